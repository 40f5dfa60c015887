package algebra

import (
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// euclid is Euclid's algorithm on polynomials in one variable over a field.
type euclid struct {
	k ring.Bezout[element]
	P *poly.Ring[element]
}

// unit returns the inverse of the leading coefficient of f, or 1 for 0.
func (e euclid) unit(f polynomial) element {
	if inverse, ok := e.k.Divide(e.k.One(), f.LeadingTerm().Coefficient); ok {
		return inverse
	}
	return e.k.One()
}

func (e euclid) monic(f polynomial) polynomial { return f.Scale(e.unit(f)) }

// quoRem returns q and r with a = q·b + r, and deg r < deg b unless b is 0.
func (e euclid) quoRem(a, b polynomial) (q, r polynomial) {
	var quotient []poly.Term[element]
	inverse, lead := e.unit(b), b.LeadingTerm().Monomial
	for !b.IsZero() && !a.IsZero() && lead.Divides(a.LeadingTerm().Monomial) {
		t := a.LeadingTerm()
		t = poly.Term[element]{Coefficient: e.k.Mul(t.Coefficient, inverse), Monomial: t.Monomial.Quo(lead)}
		a, quotient = a.Tail().Add(b.Tail().MulTerm(e.k.Neg(t.Coefficient), t.Monomial)), append(quotient, t)
	}
	return e.P.FromTerms(quotient...), a
}

func (e euclid) quo(a, b polynomial) polynomial {
	q, _ := e.quoRem(a, b)
	return q
}

func (e euclid) rem(a, b polynomial) polynomial {
	_, r := e.quoRem(a, b)
	return r
}

// gcd returns the monic gcd of a and b, or 0.
func (e euclid) gcd(a, b polynomial) polynomial {
	for !b.IsZero() {
		a, b = b, e.monic(e.rem(a, b))
	}
	return e.monic(a)
}

// bezout returns d = gcd(a, b) and s with s·a = d modulo b.
func (e euclid) bezout(a, b polynomial) (d, s polynomial) {
	s, next := e.P.One(), e.P.Zero()
	for !b.IsZero() {
		q, r := e.quoRem(a, b)
		u := e.unit(r)
		a, b, s, next = b, r.Scale(u), next, s.Sub(q.Mul(next)).Scale(u)
	}
	return e.monic(a), s.Scale(e.unit(a))
}
