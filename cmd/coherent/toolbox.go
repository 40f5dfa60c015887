package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/module"
)

// toolboxTasks returns the operations of package ideal.
func toolboxTasks[E any]() []task[E] {
	const printed = " A basis of the result is printed as a problem file."
	return []task[E]{
		{run: reduceTask[E], usage: usage{
			name: "reduce", operands: "FILE TARGET...", summary: "the normal forms of polynomials or vectors",
			details: "There is a line for each target. It is 0 exactly for a member.",
			example: `coherent reduce examples/integers.txt "y^3" "7*x^2"`,
		}},
		{run: eliminateTask[E], usage: usage{
			name: "eliminate", operands: "FILE VARIABLE...", summary: "the members in which some variables do not occur",
			details: "The result is over the other variables." + printed,
			example: "coherent eliminate examples/parametric.txt t",
		}},
		{run: intersectTask[E], usage: usage{
			name: "intersect", operands: "FILE FILE...", summary: "the intersection of ideals or submodules",
			details: "The files have the same ring and variables." + printed,
			example: "coherent intersect examples/axes.txt examples/line.txt",
		}},
		{run: quotientTask[E], usage: usage{
			name: "quotient", operands: "FILE FILE", summary: "the quotient I : J, all f with f*J inside I",
			details: "I may be a submodule. If J is one too, the result is an ideal." + printed,
			example: "coherent quotient examples/axes.txt examples/line.txt",
		}},
		{run: saturateTask[E], usage: usage{
			name: "saturate", operands: "FILE FILE", summary: "the saturation of I by J, all f with some f*J^n inside I",
			details: "I may be a submodule, and J is an ideal." + printed,
			example: "coherent saturate examples/axes.txt examples/line.txt",
		}},
		{run: infoTask[E], usage: usage{
			name: "info", operands: "FILE", summary: "first facts: unit ideal, constants, dimension and size",
			details: "Dimension and degree need a field, and the additive group needs ZZ or ZZ/N.",
			example: "coherent info examples/mod12.txt",
		}},
	}
}

func reduceTask[E any](c *call, p *problem[E]) error {
	var targets []module.Vector[E]
	for _, text := range c.args[1:] {
		v, err := p.target(text)
		if err != nil {
			return err
		}
		targets = append(targets, v)
	}
	M, err := ideal.Span(p.gens)
	if err != nil {
		return err
	}
	remainders, err := M.NormalForms(c.ctx, M.Module().Matrix(targets...), c.options...)
	if err != nil {
		return err
	}
	if c.format != "text" {
		return c.writeGenerators("remainders", "", p.header(), p.rows(remainders))
	}
	c.writeLines(p.rows(remainders), "")
	return nil
}

func eliminateTask[E any](c *call, p *problem[E]) error {
	var names []string
	known := p.ring.Variables()
	for _, operand := range c.args[1:] {
		// The reader knows the spellings of a name, and where a comma separates two.
		variables, err := p.ring.ParseList("[" + strings.Trim(operand, ", ") + "]")
		for _, f := range variables {
			names = append(names, f.String())
		}
		if err != nil || len(variables) == 0 || slices.ContainsFunc(names, func(s string) bool { return !slices.Contains(known, s) }) {
			return fmt.Errorf("%q is not a variable of %s, which has: %s", operand, p.file.Name, strings.Join(known, ", "))
		}
	}
	M, err := ideal.Span(p.gens)
	if err != nil {
		return err
	}
	if M, err = M.Eliminate(c.ctx, names, c.options...); err != nil {
		return err
	}
	return writeSubmodule(c, p, "Elimination", M, p.bare)
}

// operands returns the submodules of all the files of the call.
func (p *problem[E]) operands(c *call) ([]*ideal.Submodule[E], error) {
	all := make([]*ideal.Submodule[E], len(c.args))
	for i, path := range c.args {
		q, err := p, error(nil)
		if i > 0 {
			q, err = p.second(c, path)
		}
		if err == nil {
			all[i], err = ideal.Span(q.gens)
		}
		if err != nil {
			return nil, err
		}
	}
	return all, nil
}

// sameRank refuses operand i unless its generators are as long as those of the first.
func sameRank[E any](c *call, all []*ideal.Submodule[E], i int) error {
	if want, got := all[0].Module().Rank(), all[i].Module().Rank(); got != want {
		return fmt.Errorf("the generators of %s have %s, and those of %s have %d", c.args[0], count(want, "entry"), c.args[i], got)
	}
	return nil
}

// secondIdeal returns the second operand, which must be an ideal.
func secondIdeal[E any](c *call, all []*ideal.Submodule[E]) (*ideal.Ideal[E], error) {
	gens := all[1].Generators()
	if rank := gens.Module().Rank(); rank != 1 {
		return nil, fmt.Errorf("%s needs an ideal as its second file, and %s has vectors of %d entries", c.task, c.args[1], rank)
	}
	return ideal.New(gens.Ring(), gens.Column(0)...)
}

func intersectTask[E any](c *call, p *problem[E]) error {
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
		if M, err = M.Intersect(c.ctx, N, c.options...); err != nil {
			return err
		}
	}
	return writeSubmodule(c, p, "Intersection", M, p.bare)
}

func quotientTask[E any](c *call, p *problem[E]) error {
	all, err := p.operands(c)
	if err != nil {
		return err
	}
	if all[1].Module().Rank() != 1 {
		if err := sameRank(c, all, 1); err != nil {
			return err
		}
		I, err := all[0].Conductor(c.ctx, all[1], c.options...)
		if err != nil {
			return err
		}
		return writeSubmodule(c, p, "Quotient", I.Submodule(), true)
	}
	J, err := secondIdeal(c, all)
	if err != nil {
		return err
	}
	M, err := all[0].Quotient(c.ctx, J, c.options...)
	if err != nil {
		return err
	}
	return writeSubmodule(c, p, "Quotient", M, p.bare)
}

func saturateTask[E any](c *call, p *problem[E]) error {
	all, err := p.operands(c)
	if err != nil {
		return err
	}
	J, err := secondIdeal(c, all)
	if err != nil {
		return err
	}
	M, err := all[0].Saturate(c.ctx, J, c.options...)
	if err != nil {
		return err
	}
	return writeSubmodule(c, p, "Saturation", M, p.bare)
}

// writeSubmodule writes the basis of M, whose ring may have fewer variables than p's.
func writeSubmodule[E any](c *call, p *problem[E], title string, M *ideal.Submodule[E], bare bool) error {
	G, err := M.Basis(c.ctx, c.options...)
	if err != nil {
		return err
	}
	h, basis := newHeader(M.Module().Ring(), p.file), matrixRows(G.Matrix(), bare)
	if c.format == "json" {
		return c.writeJSON(field{"vars", append([]string{}, h.variables...)}, field{"basis", basis})
	}
	return c.writeGenerators("basis", title, h, basis)
}
