package poly

import (
	"iter"
	"slices"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// Term is a coefficient times a monomial.
type Term[E any] struct {
	Coefficient E
	Monomial    order.Monomial
}

// Poly is an immutable polynomial. Its [Ring] makes it; the zero value belongs to
// no ring. A product whose exponent would pass order.MaxExponent panics with
// order.ErrExponent.
type Poly[E any] struct {
	ring  *Ring[E]
	terms []Term[E] // decreasing, with no zero coefficient
}

// Ring returns the ring of f.
func (f Poly[E]) Ring() *Ring[E] { return f.ring }

// IsZero reports whether f is 0.
func (f Poly[E]) IsZero() bool { return len(f.terms) == 0 }

// IsConstant reports whether f has no variable.
func (f Poly[E]) IsConstant() bool { return f.IsZero() || f.terms[0].Monomial.IsOne() }

// Len returns the number of terms.
func (f Poly[E]) Len() int { return len(f.terms) }

// Terms yields the terms, greatest first.
func (f Poly[E]) Terms() iter.Seq[Term[E]] { return slices.Values(f.terms) }

// LeadingTerm returns the greatest term. That of 0 is 0·1.
func (f Poly[E]) LeadingTerm() Term[E] {
	if f.IsZero() {
		return Term[E]{Coefficient: f.ring.coefficients.Zero()}
	}
	return f.terms[0]
}

// Tail returns f without its leading term.
func (f Poly[E]) Tail() Poly[E] { return Poly[E]{f.ring, f.terms[min(1, len(f.terms)):]} }

// Coefficient returns the coefficient of m.
func (f Poly[E]) Coefficient(m order.Monomial) E {
	i, found := slices.BinarySearchFunc(f.terms, m, func(t Term[E], m order.Monomial) int {
		return f.ring.order.Compare(m, t.Monomial)
	})
	if !found || f.terms[i].Monomial != m {
		return f.ring.coefficients.Zero()
	}
	return f.terms[i].Coefficient
}

// Degree returns the greatest total degree of a term, or -1 for 0.
func (f Poly[E]) Degree() int64 {
	degree := int64(-1)
	for _, t := range f.terms {
		degree = max(degree, t.Monomial.Degree())
	}
	return degree
}

// Equal reports whether f and g are the same polynomial of the same ring.
func (f Poly[E]) Equal(g Poly[E]) bool {
	return f.ring.Equal(g.ring) && slices.EqualFunc(f.terms, g.terms, func(s, t Term[E]) bool {
		return s.Monomial == t.Monomial && ring.Equal(f.ring.coefficients, s.Coefficient, t.Coefficient)
	})
}

// Add returns f + g.
func (f Poly[E]) Add(g Poly[E]) Poly[E] {
	R := f.ring
	R.must(g)
	a, b := f.terms, g.terms
	if len(a) == 0 {
		return g
	} else if len(b) == 0 {
		return f
	}
	sum := make([]Term[E], 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch R.order.Compare(a[0].Monomial, b[0].Monomial) {
		case 1:
			sum, a = append(sum, a[0]), a[1:]
		case -1:
			sum, b = append(sum, b[0]), b[1:]
		default:
			if c := R.coefficients.Add(a[0].Coefficient, b[0].Coefficient); !R.coefficients.IsZero(c) {
				sum = append(sum, Term[E]{c, a[0].Monomial})
			}
			a, b = a[1:], b[1:]
		}
	}
	return Poly[E]{R, append(append(sum, a...), b...)}
}

// Neg returns -f.
func (f Poly[E]) Neg() Poly[E] {
	terms := slices.Clone(f.terms)
	for i := range terms {
		terms[i].Coefficient = f.ring.coefficients.Neg(terms[i].Coefficient)
	}
	return Poly[E]{f.ring, terms}
}

// Sub returns f - g.
func (f Poly[E]) Sub(g Poly[E]) Poly[E] { return f.Add(g.Neg()) }

// MulTerm returns c·m·f.
func (f Poly[E]) MulTerm(c E, m order.Monomial) Poly[E] {
	f.ring.mustHave(m)
	r := f.ring.coefficients
	terms := make([]Term[E], 0, len(f.terms))
	for _, t := range f.terms {
		if product := r.Mul(c, t.Coefficient); !r.IsZero(product) {
			terms = append(terms, Term[E]{product, m.Mul(t.Monomial)})
		}
	}
	return Poly[E]{f.ring, terms}
}

// Scale returns c·f.
func (f Poly[E]) Scale(c E) Poly[E] { return f.MulTerm(c, order.Monomial{}) }

// Mul returns f·g.
func (f Poly[E]) Mul(g Poly[E]) Poly[E] {
	f.ring.must(g)
	if len(f.terms) > len(g.terms) {
		f, g = g, f
	}
	switch n := len(f.terms); n {
	case 0:
		return f
	case 1:
		return g.MulTerm(f.terms[0].Coefficient, f.terms[0].Monomial)
	default:
		return Poly[E]{f.ring, f.terms[:n/2]}.Mul(g).Add(Poly[E]{f.ring, f.terms[n/2:]}.Mul(g))
	}
}

// Pow returns f^n. It panics with order.ErrExponent if n is negative.
func (f Poly[E]) Pow(n int) Poly[E] {
	switch {
	case n < 0:
		panic(order.ErrExponent)
	case n == 0:
		return f.ring.One()
	case n%2 == 1:
		return f.Pow(n - 1).Mul(f)
	}
	half := f.Pow(n / 2)
	return half.Mul(half)
}

// Map returns the polynomial of S with the coefficients of f sent through image.
// Variable i of f becomes variable i of S.
func Map[E, F any](S *Ring[F], f Poly[E], image func(E) F) Poly[F] {
	terms := make([]Term[F], len(f.terms))
	for i, t := range f.terms {
		S.mustHave(t.Monomial)
		terms[i] = Term[F]{image(t.Coefficient), t.Monomial}
	}
	return S.collect(terms)
}
