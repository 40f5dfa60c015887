package factor

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// parameters is the method of a field of fractions k(a, b, ...). By Gauss's lemma, the factors over it
// are those over k, with the parameters as further variables, that are not in the parameters alone.
type parameters struct{ field core.Fractions }

// flatRing returns the polynomials over k in the variables of R, and then those of P.
func flatRing(R, P *polynomials) *polynomials {
	return must(poly.NewRing(P.Coefficients(), order.DegRevLex, append(R.Variables(), P.Variables()...)...))
}

// flatten returns a polynomial of the flat ring S, given the coefficients of f as polynomials.
func flatten(S *polynomials, f polynomial, coefficient func(element) polynomial) polynomial {
	var terms []poly.Term[element]
	n := f.Ring().NumVariables()
	for outer := range f.Terms() {
		exponents := outer.Monomial.Exponents(S.NumVariables())
		for inner := range coefficient(outer.Coefficient).Terms() {
			for i := range exponents[n:] {
				exponents[n+i] = inner.Monomial.Exponent(i)
			}
			terms = append(terms, poly.Term[element]{Coefficient: inner.Coefficient, Monomial: order.NewMonomial(exponents...)})
		}
	}
	return S.FromTerms(terms...)
}

// gather undoes flatten, given the map from the polynomials of P to coefficients of R.
func gather(R, P *polynomials, f polynomial, coefficient func(polynomial) element) polynomial {
	var outer []poly.Term[element]
	inner, n := map[order.Monomial][]poly.Term[element]{}, R.NumVariables()
	for t := range f.Terms() {
		exponents := t.Monomial.Exponents(n + P.NumVariables())
		m := order.NewMonomial(exponents[:n]...)
		if inner[m] == nil {
			outer = append(outer, poly.Term[element]{Monomial: m})
		}
		inner[m] = append(inner[m], poly.Term[element]{Coefficient: t.Coefficient, Monomial: order.NewMonomial(exponents[n:]...)})
	}
	for i, t := range outer {
		outer[i].Coefficient = coefficient(P.FromTerms(inner[t.Monomial]...))
	}
	return R.FromTerms(outer...)
}

func (p parameters) ring() *polynomials { return (*polynomials)(p.field.Polynomials()) }

// down returns f times a common denominator, in the flat ring.
func (p parameters) down(j *job.Job, S *polynomials, f polynomial) polynomial {
	common := p.ring().One()
	for t := range f.Terms() {
		if _, den := p.field.Parts(t.Coefficient); !den.IsConstant() {
			common = common.Mul(quotient(j, polynomial(den), gcd(j, common, polynomial(den))))
		}
	}
	return flatten(S, f, func(c element) polynomial {
		num, den := p.field.Parts(c)
		return polynomial(num).Mul(quotient(j, common, polynomial(den)))
	})
}

func (p parameters) up(R *polynomials, f polynomial) polynomial {
	return gather(R, p.ring(), f, func(c polynomial) element { return p.field.Fraction(core.Poly(c), core.Poly(p.ring().One())) })
}

func (p parameters) gcd(j *job.Job, f, g polynomial) polynomial {
	S := flatRing(f.Ring(), p.ring())
	return p.up(f.Ring(), gcd(j, p.down(j, S, f), p.down(j, S, g)))
}

func (p parameters) split(j *job.Job, f polynomial, irreducible bool) (powers []power) {
	S := flatRing(f.Ring(), p.ring())
	for _, part := range methodFor(j, describe(S)).split(j, p.down(j, S, f), irreducible) {
		if g := p.up(f.Ring(), part.base); !g.IsConstant() {
			powers = append(powers, power{g, part.exponent})
		}
	}
	return powers
}
