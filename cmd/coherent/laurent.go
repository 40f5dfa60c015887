package main

import (
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// laurentProblem is a file with a laurent header that has been read over its ring.
type laurentProblem[E any] struct {
	file   *source.File
	header header
	gens   laurent.Matrix[E]
	bare   bool // the generators are polynomials, not vectors
}

// solveLaurent runs c.task, whichever it is, on a file with a laurent header.
func solveLaurent[E any](c *call, file *source.File, P *poly.Ring[E]) (err error) {
	defer func() { // a common denominator can pass the limit on exponents
		if p := recover(); p != nil {
			if err, _ = p.(error); !errors.Is(err, order.ErrExponent) {
				panic(p)
			}
		}
	}()
	var p laurentProblem[E]
	solve, ok := map[string]func(*call) error{"gb": p.basis, "syz": p.syzygies, "res": p.resolution, "member": p.member, "info": p.info}[c.task]
	refuse := func(what string) error {
		return file.Laurent[0].Errorf("%s does not work with invertible variables", what).
			Fix("remove the laurent header, and add a variable t with a generator such as t*%s - 1", file.Laurent[0].Value)
	}
	if !ok {
		return refuse(c.task)
	}
	for _, flag := range []string{"explain", "minimal", "betti"} {
		if c.has(flag) {
			return refuse("--" + flag)
		}
	}
	R, err := laurentRing(file, P)
	if err != nil {
		return err
	}
	entries, rank, bare, err := readGenerators(file, R.ParseList)
	if err != nil {
		return err
	}
	F := laurent.NewFree(R, rank, file.Position)
	vectors := make([]laurent.Vector[E], len(entries))
	for i, row := range entries {
		vectors[i] = F.Vector(row...)
	}
	p = laurentProblem[E]{file, newHeader(P, file), F.Matrix(vectors...), bare}
	return solve(c)
}

// laurentRing returns P with the variables of the laurent header inverted.
func laurentRing[E any](file *source.File, P *poly.Ring[E]) (*laurent.Ring[E], error) {
	R, err := laurent.NewRing(P, source.Values(file.Laurent)...)
	if err != nil {
		return nil, file.Laurent[0].Locate(err)
	}
	for _, title := range file.Titles {
		if _, err := R.ParseList(title.Value); err == nil {
			return nil, source.AboveHeader(title)
		}
	}
	return R, nil
}

// laurentRows returns the rows of A.
func laurentRows[E any](A laurent.Matrix[E], bare bool) rows {
	return rows{A.Len(), A.Module().Rank(), bare, func(i int, emit func(int, []byte)) {
		for position, f := range A.Row(i).Polys() {
			emit(position, fmt.Append(nil, f))
		}
	}}
}

func (p *laurentProblem[E]) basis(c *call) error {
	if c.has("dynamic") {
		return dynamicContraction(c, p)
	}
	G, err := laurent.Basis(c.ctx, p.gens, c.options...)
	if err == nil && c.has("verify") {
		err = c.verdict(proveLaurentBasis(c, p.gens, G.Contraction().Matrix()),
			"it is a Gröbner basis, is saturated, and spans what the generators do")
	}
	if err != nil {
		return err
	}
	return c.writeGenerators("basis", "Gröbner basis", p.header, matrixRows(G.Contraction().Matrix(), p.bare))
}

func (p *laurentProblem[E]) syzygies(c *call) error {
	S, err := laurent.Syzygies(c.ctx, p.gens, c.options...)
	if err == nil && c.has("verify") {
		err = c.verdict(proveLaurentSyzygies(c, p.gens, S), "the syzygies vanish, and none is missing")
	}
	if err != nil {
		return err
	}
	h := p.header
	h.position = order.TOP
	return c.writeSyzygies(h, laurentRows(p.gens, false), laurentRows(S, false))
}

func (p *laurentProblem[E]) resolution(c *call) error {
	options, err := c.resolutionOptions()
	if err != nil {
		return err
	}
	G, err := laurent.Basis(c.ctx, p.gens, c.options...)
	if err != nil {
		return err
	}
	r, err := laurent.Resolve(c.ctx, G, options...)
	if err == nil && c.has("verify") {
		err = c.verdict(proveLaurentResolution(c, p.gens, G.Contraction().Matrix(), r), "the resolution is exact")
	}
	if err != nil {
		return err
	}
	return c.writeResolution(p.header, resolutionRows(r, p.bare))
}

func (p *laurentProblem[E]) member(c *call) error {
	F := p.gens.Module()
	entries, err := readTarget(c.args[1], F.Rank(), F.Ring().ParseList)
	if err != nil {
		return err
	}
	target := F.Matrix(F.Vector(entries...))
	G, err := laurent.Basis(c.ctx, p.gens, c.options...)
	if err != nil {
		return err
	}
	member, err := G.Includes(c.ctx, target, c.options...)
	if err != nil {
		return err
	}
	find := G.NormalForms
	if member {
		find = G.Lift
	}
	answer, err := find(c.ctx, target, c.options...)
	switch {
	case err != nil || !c.has("verify"):
	case member:
		err = c.verdict(proveProduct(c, answer, p.gens, target), "the cofactors give the target")
	default:
		err = c.verdict(proveLaurentNonMember(c, p.gens, G.Contraction().Matrix(), target, answer), "the target is outside, with this remainder")
	}
	if err != nil {
		return err
	}
	return c.writeMembership(p.header, member, laurentRows(answer, p.bare && !member))
}
