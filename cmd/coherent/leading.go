package main

import (
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/slist"
)

// defaultLevels is the last level that is shown without --levels.
const defaultLevels = 5

func leadingTask[E any]() task[E] {
	return task[E]{run: leadingTerms[E], usage: usage{
		name: "leading", operands: "FILE", summary: "generators of the leading terms, level by level",
		details: "It works even where there is no finite basis. Level 0 has the leading terms of the generators, and " +
			"each further level those that its S-list adds. The result says whether the list is complete.",
		example: "coherent leading --levels 3 examples/integers.txt",
		options: []option{{"levels", "Q", "stop after level Q (default 5)"}},
	}}
}

func leadingTerms[E any](c *call, p *problem[E]) error {
	last, err := c.integer("levels", 0, defaultLevels)
	if err != nil {
		return err
	}
	if err := c.textOrJSON(); err != nil {
		return err
	}
	F, levels, complete := p.gens.Module(), []rows{}, true
	for level, err := range slist.Levels(c.ctx, p.gens, c.options...) {
		if err != nil {
			return err
		}
		terms := make([]module.Vector[E], level.Len())
		for i, t := range level.LeadingTerms() {
			terms[i] = F.FromTerms(t)
		}
		if levels = append(levels, p.rows(F.Matrix(terms...))); len(levels) > last {
			complete = false
			break
		}
	}
	if c.format == "json" {
		return c.writeJSON(field{"levels", levels}, field{"complete", complete})
	}
	verdict := "these generate all leading terms"
	if !complete {
		verdict = "further levels may add more; --levels sets the last"
	}
	c.printf("# Leading terms: %s\n%s", verdict, p.header().text(p.bare))
	for q, terms := range levels {
		c.printf("\n# level %d\n", q)
		c.writeLines(terms, "")
	}
	return nil
}
