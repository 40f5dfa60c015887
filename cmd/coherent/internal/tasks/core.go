package tasks

import (
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/run"
)

func coreTasks() []task {
	return []task{
		{run: basisTask, runLaurent: laurentBasis, Usage: flags.Usage{
			Name: "gb", Operands: "FILE", Summary: "a Gröbner basis",
			Details: "Over a principal ideal ring it is the reduced strong basis. It is printed as a problem file.",
			Example: "coherent gb examples/integers.txt",
			Options: slices.Concat(verifyOptions, explainOptions, dynamicOptions, truncateOptions),
		}},
		{run: syzygyTask, runLaurent: laurentSyzygies, ownQuotient: true, Usage: flags.Usage{
			Name: "syz", Operands: "FILE", Summary: "the syzygies of the generators",
			Details: "Each has an entry for each generator as given. They are printed as a problem file.",
			Example: "coherent syz examples/integers.txt",
			Options: slices.Concat(sparseOptions, verifyOptions),
		}},
		{run: resolutionTask, runLaurent: laurentResolution, ownQuotient: true, Usage: flags.Usage{
			Name: "res", Operands: "FILE", Summary: "a free resolution of the quotient by the generators",
			Details: "Without --length it prints all the maps, or up to one full period, or n + 2 maps for n variables.",
			Example: "coherent res --length 6 examples/mod12.txt",
			Options: slices.Concat([]flags.Option{{Name: "length", Value: "L", Help: "print the first L maps"}}, minimalOptions, sparseOptions, verifyOptions),
		}},
		{run: memberTask, runLaurent: laurentMember, Usage: flags.Usage{
			Name: "member", Operands: "FILE TARGET", Summary: "whether a polynomial or a vector is a member, with cofactors",
			Details: "A member comes with a cofactor for each generator, anything else with its remainder.",
			Example: `coherent member examples/integers.txt "2*x^2 - 2"`,
			Options: slices.Concat(verifyOptions, memberOptions),
		}},
	}
}

func basisTask(c *call, p *input) error {
	switch {
	case c.Has("truncate"):
		return truncatedBasis(c, p)
	case c.Has("dynamic"):
		return dynamicBasis(c, p)
	case c.Has("explain"):
		if err := explainSteps(c, p); err != nil {
			return err
		}
	}
	G, err := buchberger.Basis(c.ctx, p.gens, c.Options...)
	if err == nil && c.Has("verify") {
		err = verifyBasis(c, p, G)
	}
	if err != nil {
		return err
	}
	return c.out.Generators("basis", "Gröbner basis", p.header, p.rows(G.Matrix()))
}

// sparseOptions has the flag "sparse" of syz and res.
var sparseOptions = []flags.Option{{Name: "sparse", Help: "print only the entries that are not zero, each with its position from 0"}}

func syzygyTask(c *call, p *input) error {
	h, err := p.syzygyHeader(c)
	if err != nil {
		return err
	}
	S, err := p.syzygies(c)
	if err == nil && c.Has("verify") {
		err = verifySyzygies(c, p, S)
	}
	if err != nil {
		return err
	}
	return c.out.Syzygies(h, render.Rows(p.gens, true), render.Rows(S, true))
}

// maxLength is the limit on --length. A periodic resolution has any length.
const maxLength = 10000

// resolutionOptions returns the options of the call, with that of --length.
func (c *call) resolutionOptions() ([]run.Option, error) {
	length, err := c.Integer("length", 0, 0)
	if err != nil || !c.Has("length") {
		return c.Options, err
	}
	if length > maxLength {
		return nil, fmt.Errorf("--length %d is over the limit of %d", length, maxLength)
	}
	return append(slices.Clip(c.Options), run.Length(length)), nil
}

func resolutionTask(c *call, p *input) error {
	options, err := c.resolutionOptions()
	if err != nil {
		return err
	}
	if c.Has("betti") {
		return bettiTable(c, p, options)
	}
	r, err := resolve(c, p, options)
	if err != nil {
		return err
	}
	return c.out.Resolution(p.header, r, render.EndingOf(r))
}
