// Package scalar converts polynomials over ZZ, QQ and the finite fields to the form of package mpoly,
// and back.
package scalar

import (
	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Domain is one of those rings.
type Domain struct {
	// Field is nil for ZZ and QQ.
	Field *finite.Field
	// Number returns an element as an integer, a fraction, or its number in the field.
	Number func(core.Any) zint.Rat
	// Element undoes Number, for integers.
	Element func(zint.Int) core.Any
}

// Of returns c as a domain, if it is one. It unwinds when the job stops: see job.Recover.
func Of(j *job.Job, c *core.Coefficients) (d Domain, ok bool) {
	d.Element = c.FromInt
	switch {
	case c.Kind == core.Integers:
		d.Number = func(a core.Any) zint.Rat { return zint.Whole(core.ViewOne[zint.Int](a)) }
	case c.Kind == core.Rationals:
		d.Number = core.ViewOne[zint.Rat]
	case c.Kind == core.Series && c.Series.Length == 1:
		d.Field = finite.Residues(zint.FromUint64(uint64(c.Series.P)))
		d.Number = func(a core.Any) zint.Rat { return zint.Whole(zint.FromUint64(core.ViewOne[uint64](a))) }
	case c.Lift != nil && (c.Canonical.IsField() || c.Modulus.IsPrime()):
		d.Field, d.Number = finite.Residues(c.Modulus), func(a core.Any) zint.Rat { return zint.Whole(c.Lift(a)) }
	case c.Kind == core.PrimePower:
		K, _ := core.Structure[core.Numbered](c)
		d.Field, d.Element = K.Finite(), K.Element
		d.Number = func(a core.Any) zint.Rat { return zint.Whole(core.ViewOne[zint.Int](a)) }
	default:
		if K, ok := core.Structure[core.Simple](c); ok {
			return extension(j, K)
		}
	}
	return d, d.Number != nil
}

// extension returns k[t]/(f) as a domain, if it is a finite field.
func extension(j *job.Job, K core.Simple) (d Domain, ok bool) {
	P := K.Defining().Ring()
	base, ok := Of(j, P.Coefficients())
	if !ok || base.Field == nil {
		return d, false
	}
	coefficients := func(f core.Poly) []zint.Int {
		list := make([]zint.Int, f.Degree()+1)
		for i, m := range f.Monomials() {
			list[m.Degree()] = base.Number(f.Term(i).Coefficient).Num()
		}
		return list
	}
	R, q := dense.Ring{K: base.Field, Job: j}, base.Field.Size
	mpoly.CheckDense(K.Defining().Degree()+1, 1)
	modulus := R.FromNumbers(coefficients(K.Defining()))
	if d.Field = R.K; !R.IsIrreducible(modulus) {
		return d, false
	} else if R.Degree(modulus) > 1 {
		d.Field = R.K.Extend(modulus)
	}
	d.Number = func(a core.Any) zint.Rat {
		var n zint.Int
		for list := coefficients(K.Representative(a)); len(list) > 0; list = list[:len(list)-1] {
			n = n.Mul(q).Add(list[len(list)-1])
		}
		return zint.Whole(n)
	}
	d.Element = func(n zint.Int) core.Any {
		var terms []core.Term
		for !n.IsZero() {
			var digit zint.Int
			n, digit = n.DivMod(q)
			terms = append(terms, core.Term{Coefficient: base.Element(digit), Monomial: order.Variable(0, len(terms))})
		}
		return K.Class(P.FromTerms(terms...))
	}
	return d, true
}

// In returns f times the common denominator of its coefficients, and that. Variable i of the result is
// variables[i] of f, which has no others.
func (d Domain) In(f core.Poly, variables []int) (g mpoly.Poly, denominator zint.Int) {
	fractions := make([]zint.Rat, f.Len())
	g.Exponents = make([]uint32, 0, f.Len()*len(variables))
	for i, m := range f.Monomials() {
		fractions[i] = d.Number(f.Term(i).Coefficient)
		for _, v := range variables {
			g.Exponents = append(g.Exponents, uint32(m.Exponent(v)))
		}
	}
	g.Coefficients, denominator = zint.Numerators(fractions)
	return mpoly.Ring{N: len(variables)}.Sort(g), denominator
}

// Out undoes In, but for the denominator.
func (d Domain) Out(R *core.Ring, f mpoly.Poly, variables []int) core.Poly {
	terms, exponents := make([]core.Term, f.Len()), make([]int, len(R.Variables()))
	for i, c := range f.Coefficients {
		for k, v := range variables {
			exponents[v] = int(f.Exponents[i*len(variables)+k])
		}
		terms[i] = core.Term{Coefficient: d.Element(c), Monomial: order.NewMonomial(exponents...)}
	}
	return R.FromTerms(terms...)
}
