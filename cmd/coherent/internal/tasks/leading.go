package tasks

import (
	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/slist"
)

// defaultLevels is the last level that is shown without --levels.
const defaultLevels = 5

func leadingTask() task {
	return task{run: leadingTerms, Usage: flags.Usage{
		Name: "leading", Operands: "FILE", Summary: "generators of the leading terms, level by level",
		Details: "It works even where there is no finite basis. Level 0 has the leading terms of the generators, and " +
			"each further level those that its S-list adds. The result says whether the list is complete.",
		Example: "coherent leading --levels 3 examples/integers.txt",
		Options: []flags.Option{{Name: "levels", Value: "Q", Help: "stop after level Q (default 5)"}},
	}}
}

func leadingTerms(c *call, p *input) error {
	last, err := c.Integer("levels", 0, defaultLevels)
	if err != nil {
		return err
	}
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	F, levels, complete := p.gens.Module(), []problem.List{}, true
	for level, err := range slist.Levels(c.ctx, p.gens, c.Options...) {
		if err != nil {
			return err
		}
		terms := make([]vector, level.Len())
		for i, t := range level.LeadingTerms() {
			terms[i] = F.FromTerms(t)
		}
		if levels = append(levels, p.rows(F.Matrix(terms...))); len(levels) > last {
			complete = false
			break
		}
	}
	if c.Format == "json" {
		return c.out.JSON(render.Key("levels", levels), render.Key("complete", complete))
	}
	verdict := "these generate all leading terms"
	if !complete {
		verdict = "further levels may add more; --levels sets the last"
	}
	c.out.Printf("# Leading terms: %s\n%s", verdict, p.header)
	for q, terms := range levels {
		c.out.Printf("\n# level %d\n", q)
		c.out.Lines(terms, "")
	}
	return nil
}
