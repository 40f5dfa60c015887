package poly

import (
	"iter"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/order"
)

// Term is a coefficient times a monomial.
type Term[E any] struct {
	Coefficient E
	Monomial    order.Monomial
}

// Poly is an immutable polynomial. Its [Ring] makes it; the zero value belongs to
// no ring. A product whose exponent would pass order.MaxExponent panics with
// order.ErrExponent.
type Poly[E any] core.Poly

// Ring returns the ring of f.
func (f Poly[E]) Ring() *Ring[E] { return (*Ring[E])(core.Poly(f).Ring()) }

// IsZero reports whether f is 0.
func (f Poly[E]) IsZero() bool { return core.Poly(f).IsZero() }

// IsConstant reports whether f has no variable.
func (f Poly[E]) IsConstant() bool { return core.Poly(f).IsConstant() }

// Len returns the number of terms.
func (f Poly[E]) Len() int { return core.Poly(f).Len() }

// Terms yields the terms, greatest first.
func (f Poly[E]) Terms() iter.Seq[Term[E]] {
	return func(yield func(Term[E]) bool) {
		for i := range f.Len() {
			if !yield(typed[E](core.Poly(f).Term(i))) {
				return
			}
		}
	}
}

func typed[E any](t core.Term) Term[E] { return Term[E]{core.Unbox[E](t.Coefficient), t.Monomial} }

// LeadingTerm returns the greatest term. That of 0 is 0·1.
func (f Poly[E]) LeadingTerm() Term[E] { return typed[E](core.Poly(f).LeadingTerm()) }

// Tail returns f without its leading term.
func (f Poly[E]) Tail() Poly[E] { return Poly[E](core.Poly(f).Tail()) }

// Coefficient returns the coefficient of m.
func (f Poly[E]) Coefficient(m order.Monomial) E { return core.Unbox[E](core.Poly(f).Coefficient(m)) }

// Degree returns the greatest total degree of a term, or -1 for 0.
func (f Poly[E]) Degree() int64 { return core.Poly(f).Degree() }

// Equal reports whether f and g are the same polynomial of the same ring.
func (f Poly[E]) Equal(g Poly[E]) bool { return core.Poly(f).Equal(core.Poly(g)) }

// Add returns f + g.
func (f Poly[E]) Add(g Poly[E]) Poly[E] { return Poly[E](core.Poly(f).Add(core.Poly(g))) }

// Neg returns -f.
func (f Poly[E]) Neg() Poly[E] { return Poly[E](core.Poly(f).Neg()) }

// Sub returns f - g.
func (f Poly[E]) Sub(g Poly[E]) Poly[E] { return Poly[E](core.Poly(f).Sub(core.Poly(g))) }

// MulTerm returns c·m·f.
func (f Poly[E]) MulTerm(c E, m order.Monomial) Poly[E] {
	return Poly[E](core.Poly(f).MulTerm(core.Box(&c), m))
}

// Scale returns c·f.
func (f Poly[E]) Scale(c E) Poly[E] { return f.MulTerm(c, order.Monomial{}) }

// Mul returns f·g.
func (f Poly[E]) Mul(g Poly[E]) Poly[E] { return Poly[E](core.Poly(f).Mul(core.Poly(g))) }

// Pow returns f^n. It panics with order.ErrExponent if n is negative.
func (f Poly[E]) Pow(n int) Poly[E] { return Poly[E](core.Poly(f).Pow(n)) }

// String returns f with its greatest term first, as in (y + y^3)*x^2 - 2*x + 1.
// [Ring.Parse] reads it back equal.
func (f Poly[E]) String() string { return core.Poly(f).String() }

// Append appends the text of [Poly.String] to dst. It may use the rest of the
// capacity of dst as scratch.
func (f Poly[E]) Append(dst []byte) []byte { return core.Poly(f).Append(dst) }

// Map returns the polynomial of S with the coefficients of f sent through image.
// Variable i of f becomes variable i of S.
func Map[E, F any](S *Ring[F], f Poly[E], image func(E) F) Poly[F] {
	return Poly[F]((*core.Ring)(S).Map(core.Poly(f), func(a core.Any) core.Any {
		b := image(core.Unbox[E](a))
		return core.Box(&b)
	}))
}
