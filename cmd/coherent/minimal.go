package main

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// minimalOptions has the flags "minimal" and "betti" of res.
var minimalOptions = []option{
	{name: "minimal", help: "cancel unit entries; minimal for graded input over a field or a local ring"},
	{name: "betti", help: "print the Betti table of the --minimal resolution of graded input, not its maps"},
}

// minimalResolution is res with --minimal, from the basis on. The options include that
// of --length.
func minimalResolution[E any](c *call, p *problem[E], G *buchberger.Groebner[E], options []run.Option) error {
	r, end, err := resolveMinimal(c, p, G, options)
	if err != nil {
		return err
	}
	out := resolutionRows(r, p.bare && r.Module().Rank() == p.gens.Module().Rank())
	out.ending = end
	return c.writeResolution(p.header(), out)
}

// resolveMinimal returns the resolution of --minimal, verified if that was asked for.
func resolveMinimal[E any](c *call, p *problem[E], G *buchberger.Groebner[E], options []run.Option) (*schreyer.Resolution[E], ending, error) {
	r, err := schreyer.ResolveMinimal(c.ctx, G, options...)
	switch {
	case err != nil || !c.has("verify"):
	case r.Module().Rank() != p.gens.Module().Rank():
		err = errors.New("--verify cannot check this resolution against the input, because --minimal has dropped positions of it; verify without --minimal")
	default:
		err = verifyResolution(c, p, r)
	}
	switch {
	case err != nil:
		return nil, ending{}, err
	case ring.IsField(p.coefficients):
		return r, endingOverField(G, r.Ranks()), nil
	}
	return r, endingOf(r), nil
}

// endingOverField returns the ending of a resolution with the given ranks. Over a domain
// the last map is injective exactly if their alternating sum is the rank of the quotient,
// which is the number of positions at which no element of G leads.
func endingOverField[E any](G *buchberger.Groebner[E], ranks []int) ending {
	led := map[int]bool{}
	for _, t := range G.Matrix().LeadingTerms() {
		led[t.Position] = true
	}
	sum := 0
	for _, rank := range slices.Backward(ranks) {
		sum = rank - sum
	}
	return ending{length: len(ranks) - 1, ended: sum == G.Matrix().Module().Rank()-len(led)}
}

// bettiTable is res with --betti.
func bettiTable[E any](c *call, p *problem[E], options []run.Option) error {
	if err := c.textOrJSON(); err != nil {
		return err
	}
	if names := p.coefficientNames(); len(names) > 0 {
		remark := p.file.Ring.Errorf("the table counts %s as degree 0, like every coefficient", strings.Join(names, ", "))
		if err := c.note(remark.Fix("for degree 1, declare a name in the vars header, not in the ring")); err != nil {
			return err
		}
	}
	table, end, err := minimalBetti(c, p, options)
	if errors.Is(err, schreyer.ErrNotGraded) {
		return fmt.Errorf("--betti needs homogeneous generators, and these are %w; --minimal gives the ranks", schreyer.ErrNotGraded)
	} else if err != nil {
		return err
	}
	local, err := isLocal(c, p)
	if err != nil {
		return err
	}
	return c.writeBetti(table, end, local)
}

// coefficientNames returns the names of the generators of the coefficient ring, or of
// those of its factors.
func (p *problem[E]) coefficientNames() (names []string) {
	for _, g := range ring.Generators(p.coefficients) {
		names = append(names, g.Name)
	}
	factors, _ := source.ParseRing(p.file.Ring) // a ring outside its grammar has none
	for _, f := range factors {
		for _, e := range f.Extensions {
			names = append(names, e.Names...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func minimalBetti[E any](c *call, p *problem[E], options []run.Option) (schreyer.Betti, ending, error) {
	G, err := buchberger.Basis(c.ctx, p.gens, c.options...)
	if err != nil {
		return nil, ending{}, err
	}
	if ring.IsField(p.coefficients) && !c.has("verify") {
		table, err := schreyer.MinimalBetti(c.ctx, G, options...)
		return table, endingOverField(G, table.Ranks()), err
	}
	r, end, err := resolveMinimal(c, p, G, options)
	if err != nil {
		return nil, end, err
	}
	table, err := r.Betti()
	return table, end, err
}

// writeBetti writes a table. It is minimal if it depends on the module alone.
func (c *call) writeBetti(table schreyer.Betti, end ending, minimal bool) error {
	if c.format != "json" {
		verdict := "the table is minimal"
		if !minimal {
			verdict = "the table may not be minimal: unless the coefficient ring is local, it can change with the order"
		}
		c.printf("%v\n%s\n%s\n", table, end.sequel(), verdict)
		return nil
	}
	type entry struct {
		Module int   `json:"module"`
		Degree int64 `json:"degree"`
		Count  int   `json:"count"`
	}
	entries := []entry{}
	for i, column := range table {
		for _, degree := range slices.Sorted(maps.Keys(column)) {
			entries = append(entries, entry{i, degree, column[degree]})
		}
	}
	return c.writeJSON(slices.Concat([]field{{"ranks", table.Ranks()}, {"betti", entries}}, end.fields(), []field{{"minimal", minimal}})...)
}
