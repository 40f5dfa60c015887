package tasks

import (
	"context"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/cmd/coherent/internal/words"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
)

func pictureTasks() []task {
	return []task{{run: staircaseTask, Usage: flags.Usage{
		Name: "staircase", Operands: "FILE", Summary: "an SVG picture of the leading terms of an ideal in two variables",
		Details: "Each monomial is a cell, shaded by the ideal of the leading coefficients that occur with it. With --json, the corners of the regions are listed instead.",
		Example: "coherent staircase examples/staircase.txt",
	}}}
}

// maxSteps is the limit on the different exponents of a variable in a picture.
const maxSteps = 500

func staircaseTask(c *call, p *input) error {
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	if n, rank := p.ring.NumVariables(), p.gens.Module().Rank(); n != 2 || rank != 1 {
		return fmt.Errorf("a staircase needs an ideal in two variables, and %s has rank %d and %s", p.file.Name(), rank, words.Count(n, "variable"))
	}
	G, err := buchberger.Basis(c.ctx, p.gens, c.Options...)
	if err != nil {
		return err
	}
	r, err := ring.Need[ring.StronglyDiscrete[element]](p.coefficients)
	if err != nil {
		return err
	}
	s, err := newStaircase(c.ctx, r, G.Matrix().LeadingTerms())
	if err != nil {
		return err
	}
	s.Variables = p.ring.Variables()
	return c.out.Staircase(s, "Leading terms in "+p.ring.String())
}

func newStaircase(ctx context.Context, r ring.StronglyDiscrete[element], leading []module.Term[element]) (*render.Staircase, error) {
	s := &render.Staircase{Ideals: [][]string{nil}}
	own := map[[2]int][]element{}
	for _, t := range leading {
		at := [2]int{t.Monomial.Exponent(0), t.Monomial.Exponent(1)}
		own[at] = append(own[at], t.Coefficient)
		s.Steps[0], s.Steps[1] = append(s.Steps[0], at[0]), append(s.Steps[1], at[1])
	}
	for axis, exponents := range s.Steps {
		if s.Steps[axis] = axisSteps(exponents); len(s.Steps[axis]) > maxSteps {
			return nil, fmt.Errorf("the staircase is over the limit of %d steps", maxSteps)
		}
	}
	known := idealList{r, [][]element{nil}}
	for i, x := range s.Steps[0] {
		s.Cells = append(s.Cells, make([]int, len(s.Steps[1])))
		for j, y := range s.Steps[1] {
			left, below, more := s.At(i-1, j), s.At(i, j-1), own[[2]int{x, y}]
			ideal := max(left, below)
			if len(more) > 0 || left != below && min(left, below) != 0 {
				var err error
				if ideal, err = known.find(ctx, slices.Concat(known.ideals[left], known.ideals[below], more)); err != nil {
					return nil, err
				}
			}
			if s.Cells[i][j] = ideal; ideal == len(s.Ideals) {
				s.Ideals = append(s.Ideals, known.format(ideal))
			}
		}
	}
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

// idealList numbers different ideals of a ring.
type idealList struct {
	ring   ring.StronglyDiscrete[element]
	ideals [][]element
}

// find returns the number of the ideal of gens, which it adds if it is new.
func (l *idealList) find(ctx context.Context, gens []element) (int, error) {
	var err error
	contains := func(ideal []element, elements ...element) bool {
		return !slices.ContainsFunc(elements, func(a element) bool {
			var ok bool
			if err == nil {
				_, ok, err = l.ring.Member(ctx, a, ideal)
			}
			return !ok
		})
	}
	if bezout, ok := ring.As[ring.Bezout[element]](l.ring); ok {
		d := gens[0]
		for _, a := range gens[1:] {
			d = bezout.GCD(d, a).D
		}
		// A given generator is normalised, which the gcd need not be.
		if at := slices.IndexFunc(gens, func(a element) bool { return contains([]element{a}, d) }); at >= 0 {
			d = gens[at]
		}
		gens = []element{d}
	}
	if contains(gens, l.ring.One()) {
		gens = []element{l.ring.One()}
	}
	for i := len(gens) - 1; i >= 0; i-- {
		if others := slices.Concat(gens[:i], gens[i+1:]); contains(others, gens[i]) {
			gens = others
		}
	}
	at := slices.IndexFunc(l.ideals, func(ideal []element) bool { return contains(ideal, gens...) && contains(gens, ideal...) })
	if at < 0 {
		at, l.ideals = len(l.ideals), append(l.ideals, gens)
	}
	return at, err
}

func (l *idealList) format(ideal int) (gens []string) {
	for _, a := range l.ideals[ideal] {
		gens = append(gens, l.ring.Format(a))
	}
	return gens
}
