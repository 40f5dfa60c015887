package main

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// minimalOptions has the flags "minimal" and "betti" of res.
var minimalOptions = []option{
	{name: "minimal", help: "cancel unit entries; minimal for graded input over a field or a local ring"},
	{name: "betti", help: "print the Betti table of the --minimal resolution of graded input, not its maps"},
}

// minimalResolution is res with --minimal or --betti, from the basis on. The options
// include that of --length.
func minimalResolution[E any](c *call, p *problem[E], G *buchberger.Groebner[E], options []run.Option) error {
	if c.has("betti") && !c.has("verify") {
		table, err := schreyer.MinimalBetti(c.ctx, G, options...)
		return c.writeBetti(table, err)
	}
	r, err := schreyer.ResolveMinimal(c.ctx, G, options...)
	if err != nil {
		return err
	}
	kept := r.Module().Rank() == p.gens.Module().Rank()
	if c.has("verify") {
		if !kept {
			return errors.New("--verify cannot check this resolution against the input, because --minimal has dropped positions of it; verify without --minimal")
		}
		if err := verifyResolution(c, p, r); err != nil {
			return err
		}
	}
	if c.has("betti") {
		return c.writeBetti(r.Betti())
	}
	return c.writeResolution(p.header(), resolutionRows(r, p.bare && kept))
}

// writeBetti writes a table, or explains why there is none.
func (c *call) writeBetti(table schreyer.Betti, err error) error {
	if errors.Is(err, schreyer.ErrNotGraded) {
		return fmt.Errorf("--betti needs homogeneous generators, and these are %w; --minimal gives the ranks", schreyer.ErrNotGraded)
	}
	if err = errors.Join(err, c.textOrJSON()); err != nil {
		return err
	}
	if c.format != "json" {
		c.printf("%v\n", table)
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
	return c.writeJSON(field{"ranks", table.Ranks()}, field{"betti", entries})
}
