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

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// Ring is a polynomial ring in which some variables are invertible.
type Ring[E any] localization

type localization struct {
	polys *poly.Ring[element]
	names []string
	u     order.Monomial // the product of the invertible variables
}

// NewRing returns P with the named variables inverted. To invert them all, pass
// P.Variables(). The error for a bad list wraps poly.ErrVariables.
func NewRing[E any](P *poly.Ring[E], invertible ...string) (*Ring[E], error) {
	out, err := newRing((*poly.Ring[element])(P), invertible)
	return (*Ring[E])(out), err
}

func newRing(P *poly.Ring[element], invertible []string) (*localization, error) {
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
	return &localization{P, names, order.NewMonomial(exponents...)}, nil
}

// Polynomials returns the subring with no negative exponent.
func (R *Ring[E]) Polynomials() *poly.Ring[E] { return (*poly.Ring[E])(R.polys) }

// Invertible returns the names of the invertible variables, greatest first.
func (R *Ring[E]) Invertible() []string { return (*localization)(R).Invertible() }

func (R *localization) Invertible() []string {
	var names []string
	for i, name := range R.names {
		if R.inverts(i) {
			names = append(names, name)
		}
	}
	return names
}

func (R *localization) inverts(i int) bool { return R.u.Exponent(i) > 0 }

// String returns the ring as in ZZ[x,y] (lex) with x inverted.
func (R *Ring[E]) String() string { return (*localization)(R).String() }

func (R *localization) String() string {
	if R == nil {
		return "no ring"
	}
	return fmt.Sprintf("%v with %s inverted", R.polys, strings.Join(R.Invertible(), ","))
}

// Equal reports whether R and S invert the same variables of the same ring.
func (R *Ring[E]) Equal(S *Ring[E]) bool { return (*localization)(R).Equal((*localization)(S)) }

func (R *localization) Equal(S *localization) bool {
	return R == S || R != nil && S != nil && R.u == S.u && R.polys.Equal(S.polys)
}

func (R *localization) check(S *localization) error {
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
func (R *Ring[E]) Zero() Poly[E] { return Poly[E]((*localization)(R).Zero()) }

func (R *localization) Zero() polynomial {
	return R.FromPoly(R.polys.Zero())
}

// One returns the polynomial 1.
func (R *Ring[E]) One() Poly[E] { return Poly[E]((*localization)(R).One()) }

func (R *localization) One() polynomial {
	return R.FromPoly(R.polys.One())
}

// FromPoly returns f, a polynomial of [Ring.Polynomials], as an element of R.
func (R *Ring[E]) FromPoly(f poly.Poly[E]) Poly[E] {
	return Poly[E]((*localization)(R).FromPoly(poly.Poly[element](f)))
}

func (R *localization) FromPoly(f poly.Poly[element]) polynomial {
	must(R.polys.Check(f))
	return polynomial{ring: R, num: f}
}

// Term returns c times the monomial with the given exponents, those left out being
// 0. It panics with order.ErrExponent if a variable that is not invertible has a
// negative one.
func (R *Ring[E]) Term(c E, exponents ...int) Poly[E] {
	return Poly[E]((*localization)(R).Term(core.Box(&c), exponents...))
}

func (R *localization) Term(c element, exponents ...int) polynomial {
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
	return Poly[E]((*localization)(R).Sum(polysAs[polynomial](fs)...))
}

func (R *localization) Sum(fs ...polynomial) polynomial {
	nums, den := R.common(fs)
	return R.fraction(R.polys.Sum(nums...), den)
}

// common returns the numerators of fs over their least common denominator.
func (R *localization) common(fs []polynomial) (nums []poly.Poly[element], den order.Monomial) {
	for _, f := range fs {
		must(R.check(f.ring))
		den = den.LCM(f.den)
	}
	nums = make([]poly.Poly[element], len(fs))
	for i, f := range fs {
		nums[i] = R.shift(f.num, den.Quo(f.den), order.Monomial{})
	}
	return nums, den
}

// fraction returns num/den in lowest terms.
func (R *localization) fraction(num poly.Poly[element], den order.Monomial) polynomial {
	shared := dividing(den, num)
	return polynomial{R, R.shift(num, order.Monomial{}, shared), den.Quo(shared)}
}

// dividing returns the greatest divisor of m that divides f.
func dividing(m order.Monomial, f poly.Poly[element]) order.Monomial {
	for _, own := range core.Poly(f).Monomials() {
		if m.IsOne() {
			break
		}
		m = m.GCD(own)
	}
	return m
}

// shift returns f·up/down, where down divides f.
func (R *localization) shift(f poly.Poly[element], up, down order.Monomial) poly.Poly[element] {
	if up == down {
		return f
	}
	return rename(R.polys, f, func(m order.Monomial) order.Monomial { return m.Quo(down).Mul(up) })
}

// rename returns the polynomial of S with the coefficients of f at the images of its monomials.
func rename(S *poly.Ring[element], f poly.Poly[element], image func(order.Monomial) order.Monomial) poly.Poly[element] {
	monomials := make([]order.Monomial, f.Len())
	for i, m := range core.Poly(f).Monomials() {
		monomials[i] = image(m)
	}
	return poly.Poly[element]((*core.Ring)(S).Rename(core.Poly(f), monomials))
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
