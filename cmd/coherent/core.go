package main

import (
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

func coreTasks[E any]() []task[E] {
	return []task[E]{
		{run: basisTask[E], usage: usage{
			name: "gb", operands: "FILE", summary: "a Gröbner basis",
			details: "Over a principal ideal ring it is the reduced strong basis. It is printed as a problem file.",
			example: "coherent gb examples/integers.txt",
			options: slices.Concat(verifyOptions, explainOptions, dynamicOptions),
		}},
		{run: syzygyTask[E], usage: usage{
			name: "syz", operands: "FILE", summary: "the syzygies of the generators",
			details: "Each has an entry for each generator as given. They are printed as a problem file.",
			example: "coherent syz examples/integers.txt",
			options: verifyOptions,
		}},
		{run: resolutionTask[E], usage: usage{
			name: "res", operands: "FILE", summary: "a free resolution of the quotient by the generators",
			details: "Without --length it prints all the maps, or up to one full period, or n + 2 maps for n variables.",
			example: "coherent res --length 6 examples/mod12.txt",
			options: slices.Concat([]option{{"length", "L", "print the first L maps"}}, minimalOptions, verifyOptions),
		}},
		{run: memberTask[E], usage: usage{
			name: "member", operands: "FILE TARGET", summary: "whether a polynomial or a vector is a member, with cofactors",
			details: "A member comes with a cofactor for each generator, anything else with its remainder.",
			example: `coherent member examples/integers.txt "2*x^2 - 2"`,
			options: verifyOptions,
		}},
	}
}

func basisTask[E any](c *call, p *problem[E]) error {
	switch {
	case c.has("dynamic"):
		return dynamicBasis(c, p)
	case c.has("explain"):
		return explainBasis(c, p)
	}
	G, err := buchberger.Basis(c.ctx, p.gens, c.options...)
	if err == nil && c.has("verify") {
		err = verifyBasis(c, p, G)
	}
	if err != nil {
		return err
	}
	return c.writeGenerators("basis", "Gröbner basis", p.header(), p.rows(G.Matrix()))
}

func syzygyTask[E any](c *call, p *problem[E]) error {
	S, err := schreyer.Syzygies(c.ctx, p.gens, c.options...)
	if err == nil && c.has("verify") {
		err = verifySyzygies(c, p, S)
	}
	if err != nil {
		return err
	}
	h := p.header()
	h.position = order.TOP
	return c.writeSyzygies(h, matrixRows(p.gens, false), matrixRows(S, false))
}

// maxLength is the limit on --length. A periodic resolution has any length.
const maxLength = 10000

// resolutionOptions returns the options of the call, with that of --length.
func (c *call) resolutionOptions() ([]run.Option, error) {
	length, err := c.integer("length", 0, 0)
	if err != nil || !c.has("length") {
		return c.options, err
	}
	if length > maxLength {
		return nil, fmt.Errorf("--length %d is over the limit of %d", length, maxLength)
	}
	return append(slices.Clip(c.options), run.Length(length)), nil
}

func resolutionTask[E any](c *call, p *problem[E]) error {
	options, err := c.resolutionOptions()
	if err != nil {
		return err
	}
	if c.has("betti") {
		return bettiTable(c, p, options)
	}
	G, err := buchberger.Basis(c.ctx, p.gens, c.options...)
	if err != nil {
		return err
	}
	if c.has("minimal") {
		return minimalResolution(c, p, G, options)
	}
	r, err := schreyer.Resolve(c.ctx, G, options...)
	if err == nil && c.has("verify") {
		err = verifyResolution(c, p, r)
	}
	if err != nil {
		return err
	}
	return c.writeResolution(p.header(), resolutionRows(r, p.bare))
}

func memberTask[E any](c *call, p *problem[E]) error {
	v, err := p.target(c.args[1])
	if err != nil {
		return err
	}
	G, err := buchberger.Basis(c.ctx, p.gens, c.options...)
	if err != nil {
		return err
	}
	target := p.gens.Module().Matrix(v)
	answer, err := G.NormalForms(c.ctx, target, c.options...)
	if err != nil {
		return err
	}
	member := answer.IsZero()
	if member {
		answer, err = G.Lift(c.ctx, target, c.options...)
	}
	if err == nil && c.has("verify") {
		err = verifyMembership(c, G, v, member, answer.Row(0))
	}
	if err != nil {
		return err
	}
	return c.writeMembership(p.header(), member, matrixRows(answer, p.bare && !member))
}
