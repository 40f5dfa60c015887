package tasks

import (
	"slices"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// laurentInfo describes the quotient Q over the Laurent ring, through the quotient C of the
// polynomials by the contraction. Q is C with the product u of the invertible variables
// inverted. If Q is finitely generated over the coefficients, 1/u is integral, and so
// Q = C. Over a field the two also have the same dimension. Over a ring, C can be
// finitely generated when Q is not: for x - 2 they are ZZ and ZZ[1/2].
func laurentInfo(c *call, p *laurentInput) error {
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	P := p.gens.Ring().Polynomials()
	u := P.One()
	for _, name := range p.gens.Ring().Invertible() {
		u = u.Mul(P.Variable(slices.Index(P.Variables(), name)))
	}
	// If u is a unit modulo the cleared generators, they span the contraction. That is
	// far quicker to see than to saturate.
	cleared := p.gens.Clear()
	M, err := gradedSpan(withMultiples(cleared, u))
	if err != nil {
		return err
	}
	if unit, err := isWhole(c, M); err != nil {
		return err
	} else if unit {
		return describe(c, cleared, nil)
	}
	G, err := laurent.Basis(c.ctx, p.gens, c.Options...)
	if err != nil {
		return err
	}
	contraction := G.Contraction().Matrix()
	if ring.IsField(P.Coefficients()) {
		return describe(c, contraction, nil)
	}
	if M, err = inverting(contraction, u); err != nil {
		return err
	}
	return describe(c, contraction, M)
}

// withMultiples returns the rows of A, then f at each position.
func withMultiples(A matrix, f polynomial) matrix {
	rows := A.Module().Identity().Rows()
	for i, e := range rows {
		rows[i] = e.Mul(f)
	}
	return A.Append(rows...)
}

// inverting returns the span of A and of t·u - 1 at each position, for a new variable t.
func inverting(A matrix, u polynomial) (*ideal.Submodule[element], error) {
	P, t := A.Ring(), "t"
	taken := P.Variables()
	for _, g := range ring.Generators(P.Coefficients()) {
		taken = append(taken, g.Name)
	}
	for slices.Contains(taken, t) {
		t += "t"
	}
	S, err := poly.NewRing(P.Coefficients(), order.DegRevLex, append(P.Variables(), t)...)
	if err != nil {
		return nil, err
	}
	embed := func(f polynomial) polynomial { return poly.Map(S, f, func(a element) element { return a }) }
	B := module.Map(module.NewFree(S, A.Module().Rank(), order.TOP), A, embed)
	return ideal.Span(withMultiples(B, S.Variable(P.NumVariables()).Mul(embed(u)).Sub(S.One())))
}
