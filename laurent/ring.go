// Package laurent has polynomials in which some or all variables are invertible,
// over any ring of the library: their arithmetic, and the bases, syzygies,
// resolutions and left inverses of their matrices. It follows Amidou and Moussa
// Tessa, On syzygy modules over Laurent polynomial rings.
//
// The types mirror those of packages poly and module. All values are immutable and
// safe to share. Combining values of different rings or dimensions is a bug in the
// calling program: arithmetic panics with an error that wraps poly.ErrMismatch, and
// functions with an error result return it.
package laurent

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// Ring is a polynomial ring in which some variables are invertible.
type Ring[E any] struct {
	polys *poly.Ring[E]
	names []string
	u     order.Monomial // the product of the invertible variables
}

// NewRing returns P with the named variables inverted. To invert them all, pass
// P.Variables(). The error for a bad list wraps poly.ErrVariables.
func NewRing[E any](P *poly.Ring[E], invertible ...string) (*Ring[E], error) {
	switch {
	case P == nil:
		return nil, fmt.Errorf("%w: the polynomial ring is nil", poly.ErrMismatch)
	case len(invertible) == 0:
		return nil, fmt.Errorf("%w: no variable is named as invertible", poly.ErrVariables)
	}
	names := P.Variables()
	exponents := make([]int, len(names))
	for _, name := range invertible {
		i := slices.Index(names, name)
		if i < 0 {
			return nil, fmt.Errorf("%w: %s cannot be inverted, as it is not a declared variable", poly.ErrVariables, name)
		}
		if exponents[i]++; exponents[i] > 1 {
			return nil, fmt.Errorf("%w: %s is named twice as invertible", poly.ErrVariables, name)
		}
	}
	return &Ring[E]{P, names, order.NewMonomial(exponents...)}, nil
}

// Polynomials returns the subring with no negative exponent.
func (R *Ring[E]) Polynomials() *poly.Ring[E] { return R.polys }

// Invertible returns the names of the invertible variables, greatest first.
func (R *Ring[E]) Invertible() []string {
	var names []string
	for i, name := range R.names {
		if R.inverts(i) {
			names = append(names, name)
		}
	}
	return names
}

func (R *Ring[E]) inverts(i int) bool { return R.u.Exponent(i) > 0 }

// String returns the ring as in ZZ[x,y] (lex) with x inverted.
func (R *Ring[E]) String() string {
	if R == nil {
		return "no ring"
	}
	return fmt.Sprintf("%v with %s inverted", R.polys, strings.Join(R.Invertible(), ","))
}

// Equal reports whether R and S invert the same variables of the same ring.
func (R *Ring[E]) Equal(S *Ring[E]) bool {
	return R == S || R != nil && S != nil && R.u == S.u && R.polys.Equal(S.polys)
}

func (R *Ring[E]) check(S *Ring[E]) error {
	if R == nil || !R.Equal(S) {
		return fmt.Errorf("%w: a value of %v where one of %v is needed", poly.ErrMismatch, S, R)
	}
	return nil
}

func must(err error) {
	if err != nil {
		panic(err)
	}
}

// Zero returns the polynomial 0.
func (R *Ring[E]) Zero() Poly[E] { return R.FromPoly(R.polys.Zero()) }

// One returns the polynomial 1.
func (R *Ring[E]) One() Poly[E] { return R.FromPoly(R.polys.One()) }

// FromPoly returns f, a polynomial of [Ring.Polynomials], as an element of R.
func (R *Ring[E]) FromPoly(f poly.Poly[E]) Poly[E] {
	must(R.polys.Check(f))
	return Poly[E]{ring: R, num: f}
}

// Term returns c times the monomial with the given exponents, those left out being
// 0. It panics with order.ErrExponent if a variable that is not invertible has a
// negative one.
func (R *Ring[E]) Term(c E, exponents ...int) Poly[E] {
	up, down := make([]int, len(exponents)), make([]int, len(exponents))
	for i, e := range exponents {
		if e < 0 && R.inverts(i) {
			down[i] = -e
		} else {
			up[i] = e
		}
	}
	return R.fraction(R.polys.Term(c, order.NewMonomial(up...)), order.NewMonomial(down...))
}

// Sum returns the sum of fs.
func (R *Ring[E]) Sum(fs ...Poly[E]) Poly[E] {
	nums, den := R.common(fs)
	return R.fraction(R.polys.Sum(nums...), den)
}

// common returns the numerators of fs over their least common denominator.
func (R *Ring[E]) common(fs []Poly[E]) (nums []poly.Poly[E], den order.Monomial) {
	for _, f := range fs {
		must(R.check(f.ring))
		den = den.LCM(f.den)
	}
	nums = make([]poly.Poly[E], len(fs))
	for i, f := range fs {
		nums[i] = R.shift(f.num, den.Quo(f.den), order.Monomial{})
	}
	return nums, den
}

// fraction returns num/den in lowest terms.
func (R *Ring[E]) fraction(num poly.Poly[E], den order.Monomial) Poly[E] {
	shared := dividing(den, num)
	return Poly[E]{R, R.shift(num, order.Monomial{}, shared), den.Quo(shared)}
}

// dividing returns the greatest divisor of m that divides f.
func dividing[E any](m order.Monomial, f poly.Poly[E]) order.Monomial {
	for t := range f.Terms() {
		if m.IsOne() {
			break
		}
		m = m.GCD(t.Monomial)
	}
	return m
}

// shift returns f·up/down, where down divides f.
func (R *Ring[E]) shift(f poly.Poly[E], up, down order.Monomial) poly.Poly[E] {
	if up == down {
		return f
	}
	terms := slices.Collect(f.Terms())
	for i, t := range terms {
		terms[i].Monomial = t.Monomial.Quo(down).Mul(up)
	}
	return R.polys.FromTerms(terms...)
}

// power returns m^n.
func power(m order.Monomial, n int) order.Monomial {
	exponents := m.Exponents(m.Len())
	for i, e := range exponents {
		if int64(e)*int64(n) > order.MaxExponent {
			panic(order.ErrExponent)
		}
		exponents[i] *= n
	}
	return order.NewMonomial(exponents...)
}
