package laurent

import (
	"iter"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// Poly is an immutable Laurent polynomial. Its [Ring] makes it; the zero value
// belongs to no ring. Arithmetic panics with order.ErrExponent if an exponent of
// [Poly.Fraction] would pass order.MaxExponent.
type Poly[E any] polynomial

type polynomial struct {
	ring *localization
	num  poly.Poly[element]
	den  order.Monomial // in invertible variables, none of which divides num
}

// Ring returns the ring of f.
func (f Poly[E]) Ring() *Ring[E] { return (*Ring[E])(f.ring) }

// Fraction returns f in lowest terms.
func (f Poly[E]) Fraction() (numerator poly.Poly[E], denominator order.Monomial) {
	return poly.Poly[E](f.num), f.den
}

// IsZero reports whether f is 0.
func (f Poly[E]) IsZero() bool { return f.num.IsZero() }

// Len returns the number of terms.
func (f Poly[E]) Len() int { return f.num.Len() }

// Terms yields the coefficient and the exponents of each term, greatest first.
func (f Poly[E]) Terms() iter.Seq2[E, []int] {
	return func(yield func(E, []int) bool) {
		for i := range f.Len() {
			if c, exponents := polynomial(f).term(i); !yield(core.Unbox[E](c), exponents) {
				return
			}
		}
	}
}

func (f polynomial) term(k int) (c element, exponents []int) {
	t := core.Poly(f.num).Term(k)
	exponents = t.Monomial.Exponents(len(f.ring.names))
	for i := range exponents {
		exponents[i] -= f.den.Exponent(i)
	}
	return t.Coefficient, exponents
}

// Equal reports whether f and g are the same polynomial of the same ring.
func (f Poly[E]) Equal(g Poly[E]) bool { return polynomial(f).Equal(polynomial(g)) }

func (f polynomial) Equal(g polynomial) bool {
	return f.ring.Equal(g.ring) && f.den == g.den && f.num.Equal(g.num)
}

// Add returns f + g.
func (f Poly[E]) Add(g Poly[E]) Poly[E] { return Poly[E](polynomial(f).Add(polynomial(g))) }

func (f polynomial) Add(g polynomial) polynomial { return f.ring.Sum(f, g) }

// Sub returns f - g.
func (f Poly[E]) Sub(g Poly[E]) Poly[E] { return Poly[E](polynomial(f).Sub(polynomial(g))) }

func (f polynomial) Sub(g polynomial) polynomial { return f.Add(g.Neg()) }

// Neg returns -f.
func (f Poly[E]) Neg() Poly[E] { return Poly[E](polynomial(f).Neg()) }

func (f polynomial) Neg() polynomial {
	return polynomial{f.ring, f.num.Neg(), f.den}
}

// Scale returns c·f.
func (f Poly[E]) Scale(c E) Poly[E] { return Poly[E](polynomial(f).Scale(core.Box(&c))) }

func (f polynomial) Scale(c element) polynomial { return f.ring.fraction(f.num.Scale(c), f.den) }

// Mul returns f·g.
func (f Poly[E]) Mul(g Poly[E]) Poly[E] { return Poly[E](polynomial(f).Mul(polynomial(g))) }

func (f polynomial) Mul(g polynomial) polynomial {
	must(f.ring.check(g.ring))
	return f.ring.fraction(f.num.Mul(g.num), f.den.Mul(g.den))
}

// Pow returns f^n. It panics with order.ErrExponent if n is negative; [Ring.Term]
// makes the inverse of a monomial.
func (f Poly[E]) Pow(n int) Poly[E] { return Poly[E](polynomial(f).Pow(n)) }

func (f polynomial) Pow(n int) polynomial { return f.ring.fraction(f.num.Pow(n), power(f.den, n)) }

// String returns f with its greatest term first, as in 2*x - (w + 1)*x^-1*y^-2.
// [Ring.Parse] reads it back equal.
func (f Poly[E]) String() string { return polynomial(f).String() }

func (f polynomial) String() string {
	if f.den.IsOne() {
		return f.num.String()
	}
	var text []byte
	for i := range f.num.Len() {
		term := f.ring.formatTerm(f.term(i))
		if rest, negative := strings.CutPrefix(term, "-"); len(text) > 0 && negative {
			term = " - " + rest
		} else if len(text) > 0 {
			term = " + " + term
		}
		text = append(text, term...)
	}
	return string(text)
}

// formatTerm lets package poly write the coefficient, as a factor of a variable.
func (R *localization) formatTerm(c element, exponents []int) string {
	text := strings.TrimSuffix(R.polys.Term(c, order.Variable(0, 1)).String(), R.names[0])
	for i, e := range exponents {
		if e == 1 {
			text += R.names[i] + "*"
		} else if e != 0 {
			text += R.names[i] + "^" + strconv.Itoa(e) + "*"
		}
	}
	if text, ok := strings.CutSuffix(text, "*"); ok {
		return text
	}
	return text + "1"
}
