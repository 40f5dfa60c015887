package algebra

import (
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// euclid is Euclid's algorithm on polynomials in one variable over a field.
type euclid[E any] struct {
	k ring.Bezout[E]
	P *poly.Ring[E]
}

// unit returns the inverse of the leading coefficient of f, or 1 for 0.
func (e euclid[E]) unit(f poly.Poly[E]) E {
	if inverse, ok := e.k.Divide(e.k.One(), f.LeadingTerm().Coefficient); ok {
		return inverse
	}
	return e.k.One()
}

func (e euclid[E]) monic(f poly.Poly[E]) poly.Poly[E] { return f.Scale(e.unit(f)) }

// quoRem returns q and r with a = q·b + r, and deg r < deg b unless b is 0.
func (e euclid[E]) quoRem(a, b poly.Poly[E]) (q, r poly.Poly[E]) {
	var quotient []poly.Term[E]
	inverse, lead := e.unit(b), b.LeadingTerm().Monomial
	for !b.IsZero() && !a.IsZero() && lead.Divides(a.LeadingTerm().Monomial) {
		t := a.LeadingTerm()
		t = poly.Term[E]{Coefficient: e.k.Mul(t.Coefficient, inverse), Monomial: t.Monomial.Quo(lead)}
		a, quotient = a.Tail().Add(b.Tail().MulTerm(e.k.Neg(t.Coefficient), t.Monomial)), append(quotient, t)
	}
	return e.P.FromTerms(quotient...), a
}

func (e euclid[E]) quo(a, b poly.Poly[E]) poly.Poly[E] {
	q, _ := e.quoRem(a, b)
	return q
}

func (e euclid[E]) rem(a, b poly.Poly[E]) poly.Poly[E] {
	_, r := e.quoRem(a, b)
	return r
}

// gcd returns the monic gcd of a and b, or 0.
func (e euclid[E]) gcd(a, b poly.Poly[E]) poly.Poly[E] {
	for !b.IsZero() {
		a, b = b, e.monic(e.rem(a, b))
	}
	return e.monic(a)
}

// bezout returns d = gcd(a, b) and s with s·a = d modulo b.
func (e euclid[E]) bezout(a, b poly.Poly[E]) (d, s poly.Poly[E]) {
	s, next := e.P.One(), e.P.Zero()
	for !b.IsZero() {
		q, r := e.quoRem(a, b)
		u := e.unit(r)
		a, b, s, next = b, r.Scale(u), next, s.Sub(q.Mul(next)).Scale(u)
	}
	return e.monic(a), s.Scale(e.unit(a))
}
