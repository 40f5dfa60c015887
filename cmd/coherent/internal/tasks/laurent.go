package tasks

import (
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/problem"
)

// laurentInput is a problem with invertible variables.
type laurentInput struct {
	file   *problem.Problem
	header problem.Header
	gens   laurent.Matrix[element]
}

// solveLaurent runs a task, whichever it is, on a file with a laurent header.
func (c *call) solveLaurent(t task, file *problem.Problem) (err error) {
	defer func() { // a common denominator can pass the limit on exponents
		if p := recover(); p != nil {
			if err, _ = p.(error); !errors.Is(err, order.ErrExponent) {
				panic(p)
			}
		}
	}()
	p := &laurentInput{file: file, header: file.Header()}
	refuse := func(what string) error {
		return locate(file, "laurent", fmt.Errorf("%s does not work with invertible variables", what),
			"remove the laurent header, and add a variable t with a generator such as t*"+p.header.Laurent[0]+" - 1")
	}
	if t.runLaurent == nil {
		return refuse(t.Name)
	}
	for _, flag := range []string{"explain", "minimal", "betti", "truncate", "needed", "counterexample"} {
		if c.Has(flag) {
			return refuse("--" + flag)
		}
	}
	if p.gens, err = problem.LaurentGenerators[element](file); err != nil {
		return err
	}
	return t.runLaurent(c, p)
}

func laurentBasis(c *call, p *laurentInput) error {
	if c.Has("dynamic") {
		return dynamicContraction(c, p)
	}
	G, err := laurent.Basis(c.ctx, p.gens, c.Options...)
	if err == nil && c.Has("verify") {
		err = c.verdict(proveLaurentBasis(c, p.gens, G.Contraction().Matrix()),
			"it is a Gröbner basis, is saturated, and spans what the generators do")
	}
	if err != nil {
		return err
	}
	return c.out.Generators("basis", "Gröbner basis", p.header, render.Rows(G.Contraction().Matrix(), p.header.Vectors))
}

func laurentSyzygies(c *call, p *laurentInput) error {
	S, err := laurent.Syzygies(c.ctx, p.gens, c.Options...)
	if err == nil && c.Has("verify") {
		err = c.verdict(proveLaurentSyzygies(c, p.gens, S), "the syzygies vanish, and none is missing")
	}
	if err != nil {
		return err
	}
	p.header.Shifts = nil
	return c.out.Syzygies(p.header, render.LaurentRows(p.gens, true), render.LaurentRows(S, true))
}

func laurentResolution(c *call, p *laurentInput) error {
	options, err := c.resolutionOptions()
	if err != nil {
		return err
	}
	G, err := laurent.Basis(c.ctx, p.gens, c.Options...)
	if err != nil {
		return err
	}
	r, err := laurent.Resolve(c.ctx, G, options...)
	if err == nil && c.Has("verify") {
		first := G.Contraction().Matrix()
		if r.Len() > 0 {
			first = r.Map(0)
		}
		err = c.verdict(proveLaurentResolution(c, p.gens, first, r), "the resolution is exact")
	}
	if err != nil {
		return err
	}
	return c.out.Resolution(p.header, r, render.EndingOf(r))
}

func laurentMember(c *call, p *laurentInput) error {
	q, err := p.file.Parse("target", c.Operands[1])
	if err != nil {
		return err
	}
	target, err := problem.LaurentGenerators[element](q)
	if err != nil {
		return err
	}
	G, err := laurent.Basis(c.ctx, p.gens, c.Options...)
	if err != nil {
		return err
	}
	member, err := G.Includes(c.ctx, target, c.Options...)
	if err != nil {
		return err
	}
	find := G.NormalForms
	if member {
		find = G.Lift
	}
	answer, err := find(c.ctx, target, c.Options...)
	switch {
	case err != nil || !c.Has("verify"):
	case member:
		err = c.verdict(proveProduct(c, answer, p.gens, target), "the cofactors give the target")
	default:
		err = c.verdict(proveLaurentNonMember(c, p.gens, G.Contraction().Matrix(), target, answer), "the target is outside, with this remainder")
	}
	if err != nil {
		return err
	}
	return c.out.Membership(p.header, member, render.LaurentRows(answer, p.header.Vectors || member))
}
