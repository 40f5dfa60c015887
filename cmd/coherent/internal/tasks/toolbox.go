package tasks

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/cmd/coherent/internal/words"
	"github.com/coherent-go/coherent/ideal"
)

// toolboxTasks returns the operations of package ideal.
func toolboxTasks() []task {
	const printed = " A basis of the result is printed as a problem file."
	return []task{
		{run: reduceTask, Usage: flags.Usage{
			Name: "reduce", Operands: "FILE TARGET...", Summary: "the normal forms of polynomials or vectors",
			Details: "There is a line for each target. It is 0 exactly for a member.",
			Example: `coherent reduce examples/integers.txt "y^3" "7*x^2"`,
			Options: truncateOptions,
		}},
		{run: eliminateTask, Usage: flags.Usage{
			Name: "eliminate", Operands: "FILE VARIABLE...", Summary: "the members in which some variables do not occur",
			Details: "The result is over the other variables." + printed,
			Example: "coherent eliminate examples/parametric.txt t",
		}},
		{run: intersectTask, Usage: flags.Usage{
			Name: "intersect", Operands: "FILE FILE...", Summary: "the intersection of ideals or submodules",
			Details: "The files have the same ring and variables." + printed,
			Example: "coherent intersect examples/axes.txt examples/line.txt",
		}},
		{run: quotientTask, Usage: flags.Usage{
			Name: "quotient", Operands: "FILE FILE", Summary: "the quotient I : J, all f with f*J inside I",
			Details: "I may be a submodule. If J is one too, the result is an ideal." + printed,
			Example: "coherent quotient examples/axes.txt examples/line.txt",
		}},
		{run: saturateTask, Usage: flags.Usage{
			Name: "saturate", Operands: "FILE FILE", Summary: "the saturation of I by J, all f with some f*J^n inside I",
			Details: "I may be a submodule, and J is an ideal." + printed,
			Example: "coherent saturate examples/axes.txt examples/line.txt",
		}},
		{run: infoTask, runLaurent: laurentInfo, Usage: flags.Usage{
			Name: "info", Operands: "FILE", Summary: "first facts: unit ideal, constants, dimension and size",
			Details: "Dimension and degree need a field, and the additive group needs ZZ or ZZ/N.",
			Example: "coherent info examples/mod12.txt",
		}},
	}
}

func reduceTask(c *call, p *input) error {
	targets, err := p.targets(c.Operands[1:]...)
	if err != nil {
		return err
	}
	remainders, err := c.remainders(p, targets)
	if err != nil {
		return err
	}
	if c.Format != "text" {
		return c.out.Generators("remainders", "", p.header, p.rows(remainders))
	}
	c.out.Lines(p.rows(remainders), "")
	return nil
}

func eliminateTask(c *call, p *input) error {
	var names []string
	known := p.ring.Variables()
	for _, operand := range c.Operands[1:] {
		// The reader knows the spellings of a name, and where a comma separates two.
		variables, err := p.ring.ParseList("[" + strings.Trim(operand, ", ") + "]")
		for _, f := range variables {
			names = append(names, f.String())
		}
		if err != nil || len(variables) == 0 || slices.ContainsFunc(names, func(s string) bool { return !slices.Contains(known, s) }) {
			return fmt.Errorf("%q is not a variable of %s, which has: %s", operand, p.file.Name(), strings.Join(known, ", "))
		}
	}
	M, err := ideal.Span(p.gens)
	if err != nil {
		return err
	}
	if M, err = M.Eliminate(c.ctx, names, c.Options...); err != nil {
		return err
	}
	return writeSubmodule(c, p, "Elimination", M, p.header.Vectors)
}

// operands returns the submodules of all the files of the call.
func (p *input) operands(c *call) ([]*ideal.Submodule[element], error) {
	all := make([]*ideal.Submodule[element], len(c.Operands))
	for i, path := range c.Operands {
		gens, err := p.gens, error(nil)
		if i > 0 {
			gens, err = p.second(c, path)
		}
		if err == nil {
			all[i], err = ideal.Span(gens)
		}
		if err != nil {
			return nil, err
		}
	}
	return all, nil
}

// sameRank refuses operand i unless its generators are as long as those of the first.
func sameRank(c *call, all []*ideal.Submodule[element], i int) error {
	if want, got := all[0].Module().Rank(), all[i].Module().Rank(); got != want {
		return fmt.Errorf("the generators of %s have %s, and those of %s have %d", c.Operands[0], words.Count(want, "entry"), c.Operands[i], got)
	}
	return nil
}

// secondIdeal returns the second operand, which must be an ideal.
func secondIdeal(c *call, all []*ideal.Submodule[element]) (*ideal.Ideal[element], error) {
	gens := all[1].Generators()
	if rank := gens.Module().Rank(); rank != 1 {
		return nil, fmt.Errorf("%s needs an ideal as its second file, and %s has vectors of %d entries", c.Task, c.Operands[1], rank)
	}
	return ideal.New(gens.Ring(), gens.Column(0)...)
}

func intersectTask(c *call, p *input) error {
	all, err := p.operands(c)
	if err != nil {
		return err
	}
	for i := range all {
		if err := sameRank(c, all, i); err != nil {
			return err
		}
	}
	M := all[0]
	for _, N := range all[1:] {
		if M, err = M.Intersect(c.ctx, N, c.Options...); err != nil {
			return err
		}
	}
	return writeSubmodule(c, p, "Intersection", M, p.header.Vectors)
}

func quotientTask(c *call, p *input) error {
	all, err := p.operands(c)
	if err != nil {
		return err
	}
	if all[1].Module().Rank() != 1 {
		if err := sameRank(c, all, 1); err != nil {
			return err
		}
		I, err := all[0].Conductor(c.ctx, all[1], c.Options...)
		if err != nil {
			return err
		}
		return writeSubmodule(c, p, "Quotient", I.Submodule(), false)
	}
	J, err := secondIdeal(c, all)
	if err != nil {
		return err
	}
	M, err := all[0].Quotient(c.ctx, J, c.Options...)
	if err != nil {
		return err
	}
	return writeSubmodule(c, p, "Quotient", M, p.header.Vectors)
}

func saturateTask(c *call, p *input) error {
	all, err := p.operands(c)
	if err != nil {
		return err
	}
	J, err := secondIdeal(c, all)
	if err != nil {
		return err
	}
	M, err := all[0].Saturate(c.ctx, J, c.Options...)
	if err != nil {
		return err
	}
	return writeSubmodule(c, p, "Saturation", M, p.header.Vectors)
}

// writeSubmodule writes the basis of M, whose ring may have fewer variables than p's.
func writeSubmodule(c *call, p *input, title string, M *ideal.Submodule[element], vectors bool) error {
	G, err := M.Basis(c.ctx, c.Options...)
	if err != nil {
		return err
	}
	R := M.Module().Ring()
	h, basis := p.headerOver(R.Variables(), R.Order()), render.Rows(G.Matrix(), vectors)
	if c.Format == "json" {
		return c.out.JSON(render.Key("vars", append([]string{}, h.Variables...)), render.Key("basis", basis))
	}
	return c.out.Generators("basis", title, h, basis)
}
