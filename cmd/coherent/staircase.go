package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
)

func pictureTasks[E any]() []task[E] {
	return []task[E]{{run: staircaseTask[E], usage: usage{
		name: "staircase", operands: "FILE", summary: "an SVG picture of the leading terms of an ideal in two variables",
		details: "Each monomial is a cell, shaded by the ideal of the leading coefficients that occur with it. With --json, the corners of the regions are listed instead.",
		example: "coherent staircase examples/staircase.txt",
	}}}
}

// maxSteps is the limit on the different exponents of a variable in a picture.
const maxSteps = 500

// staircase is the plane of monomials, cut into cells on each of which the ideal of
// leading coefficients is constant.
type staircase struct {
	variables []string
	steps     [2][]int   // the exponents at which cells start
	cells     [][]int    // for each column and row, an index in ideals
	ideals    [][]string // by their generators; the first is 0
	heights   []int      // for each ideal, the longest chain of those below it in the plane
}

// isCorner reports whether the ideal of a cell is new, seen from the origin.
func (s *staircase) isCorner(i, j int) bool {
	return s.cells[i][j] != s.at(i-1, j) && s.cells[i][j] != s.at(i, j-1)
}

// at returns the ideal of a cell, which is 0 outside the plane.
func (s *staircase) at(i, j int) int {
	if i < 0 || j < 0 {
		return 0
	}
	return s.cells[i][j]
}

func staircaseTask[E any](c *call, p *problem[E]) error {
	if err := c.textOrJSON(); err != nil {
		return err
	}
	if n, rank := p.ring.NumVariables(), p.gens.Module().Rank(); n != 2 || rank != 1 {
		return fmt.Errorf("a staircase needs an ideal in two variables, and %s has rank %d and %s", p.file.Name, rank, count(n, "variable"))
	}
	G, err := buchberger.Basis(c.ctx, p.gens, c.options...)
	if err != nil {
		return err
	}
	s, err := newStaircase(c.ctx, p.coefficients, G.Matrix().LeadingTerms())
	if err != nil {
		return err
	}
	s.variables = p.ring.Variables()
	if c.format != "json" {
		c.drawStaircase(s, "Leading terms in "+p.ring.String())
		return nil
	}
	type corner struct {
		Exponents [2]int   `json:"exponents"`
		Ideal     []string `json:"ideal"`
	}
	corners := []corner{}
	for i, column := range s.cells {
		for j, ideal := range column {
			if s.isCorner(i, j) {
				corners = append(corners, corner{[2]int{s.steps[0][i], s.steps[1][j]}, s.ideals[ideal]})
			}
		}
	}
	return c.writeJSON(field{"corners", corners})
}

func newStaircase[E any](ctx context.Context, r ring.Ring[E], leading []module.Term[E]) (*staircase, error) {
	s := &staircase{ideals: [][]string{nil}, heights: []int{0}}
	own := map[[2]int][]E{}
	for _, t := range leading {
		at := [2]int{t.Monomial.Exponent(0), t.Monomial.Exponent(1)}
		own[at] = append(own[at], t.Coefficient)
		s.steps[0], s.steps[1] = append(s.steps[0], at[0]), append(s.steps[1], at[1])
	}
	for axis, exponents := range s.steps {
		if s.steps[axis] = axisSteps(exponents); len(s.steps[axis]) > maxSteps {
			return nil, fmt.Errorf("the staircase is over the limit of %d steps", maxSteps)
		}
	}
	known := idealList[E]{r, [][]E{nil}}
	for i, x := range s.steps[0] {
		s.cells = append(s.cells, make([]int, len(s.steps[1])))
		for j, y := range s.steps[1] {
			left, below, more := s.at(i-1, j), s.at(i, j-1), own[[2]int{x, y}]
			ideal := max(left, below)
			if len(more) > 0 || left != below && min(left, below) != 0 {
				var err error
				if ideal, err = known.find(ctx, slices.Concat(known.ideals[left], known.ideals[below], more)); err != nil {
					return nil, err
				}
			}
			if s.cells[i][j] = ideal; ideal == len(s.ideals) {
				s.ideals, s.heights = append(s.ideals, known.format(ideal)), append(s.heights, 0)
			}
		}
	}
	s.measureHeights()
	return s, nil
}

// axisSteps returns every exponent up to a little past the greatest, or, if that
// is far, only 0 and those that occur.
func axisSteps(exponents []int) (steps []int) {
	const near = 16
	exponents = append(exponents, 0)
	if greatest := slices.Max(exponents); greatest <= near {
		for e := range max(greatest+3, 4) {
			steps = append(steps, e)
		}
		return steps
	}
	slices.Sort(exponents)
	return slices.Compact(exponents)
}

// measureHeights makes each ideal higher than those next to it that it contains.
func (s *staircase) measureHeights() {
	for changed := true; changed; {
		changed = false
		for i, column := range s.cells {
			for j, ideal := range column {
				for _, lower := range []int{s.at(i-1, j), s.at(i, j-1)} {
					if lower != ideal && s.heights[ideal] <= s.heights[lower] {
						s.heights[ideal], changed = s.heights[lower]+1, true
					}
				}
			}
		}
	}
}

// idealList numbers different ideals of a ring.
type idealList[E any] struct {
	ring   ring.Ring[E]
	ideals [][]E
}

// find returns the number of the ideal of gens, which it adds if it is new.
func (l *idealList[E]) find(ctx context.Context, gens []E) (int, error) {
	var err error
	contains := func(ideal []E, elements ...E) bool {
		return !slices.ContainsFunc(elements, func(a E) bool {
			var ok bool
			if err == nil {
				_, ok, err = l.ring.Member(ctx, a, ideal)
			}
			return !ok
		})
	}
	if bezout, ok := ring.As[ring.Bezout[E]](l.ring); ok {
		d := gens[0]
		for _, a := range gens[1:] {
			d = bezout.GCD(d, a).D
		}
		// A given generator is normalised, which the gcd need not be.
		if at := slices.IndexFunc(gens, func(a E) bool { return contains([]E{a}, d) }); at >= 0 {
			d = gens[at]
		}
		gens = []E{d}
	}
	if contains(gens, l.ring.One()) {
		gens = []E{l.ring.One()}
	}
	for i := len(gens) - 1; i >= 0; i-- {
		if others := slices.Concat(gens[:i], gens[i+1:]); contains(others, gens[i]) {
			gens = others
		}
	}
	at := slices.IndexFunc(l.ideals, func(ideal []E) bool { return contains(ideal, gens...) && contains(gens, ideal...) })
	if at < 0 {
		at, l.ideals = len(l.ideals), append(l.ideals, gens)
	}
	return at, err
}

func (l *idealList[E]) format(ideal int) (gens []string) {
	for _, a := range l.ideals[ideal] {
		gens = append(gens, l.ring.Format(a))
	}
	return gens
}

// label returns an ideal as in (2, w + 1).
func (s *staircase) label(ideal int) string { return "(" + strings.Join(s.ideals[ideal], ", ") + ")" }
