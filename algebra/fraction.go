package algebra

import (
	"context"
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Fraction is an immutable quotient of polynomials in one variable, over a field with
// elements E. It is in lowest terms, and its denominator is monic.
type Fraction[E any] box

func fraction[E any](num, den poly.Poly[E]) Fraction[E] {
	return Fraction[E]{value: [2]poly.Poly[E]{num, den}}
}

func (a Fraction[E]) parts() [2]poly.Poly[E] {
	parts, _ := a.value.([2]poly.Poly[E])
	return parts
}

// Num returns the numerator.
func (a Fraction[E]) Num() poly.Poly[E] { return a.parts()[0] }

// Denom returns the denominator.
func (a Fraction[E]) Denom() poly.Poly[E] { return a.parts()[1] }

// String returns a as in (t + 1)/t^2.
func (a Fraction[E]) String() string { return formatQuotient(a.Num().String(), a.Denom().String()) }

func formatQuotient(num, den string) string {
	if den == "1" {
		return num
	}
	if strings.Contains(num, " ") {
		num = "(" + num + ")"
	}
	if strings.ContainsAny(den, " */-") {
		den = "(" + den + ")"
	}
	return num + "/" + den
}

// RationalFunctions returns the field k(t), where t is called name. If k is not known
// to be a field (see ring.IsField) and a ring.Canonical, the error wraps ring.ErrInvalid.
func RationalFunctions[E any](k ring.Ring[E], name string) (ring.Ring[Fraction[E]], error) {
	K, err := newFunctions(k, name)
	if err != nil {
		return nil, err
	}
	return ring.FromBezout[Fraction[E]](K), nil
}

// functions is the field k(t).
type functions[E any] struct {
	fractions[E]
	name string
}

func newFunctions[E any](k ring.Ring[E], name string) (*functions[E], error) {
	line, err := Parse(context.Background(), k, []string{name})
	if err != nil {
		return nil, err
	}
	kt, ok := line.(*univariate[E])
	if !ok {
		return nil, fmt.Errorf("%w: rational functions need a field with canonical forms, and %v is not known to be one", ring.ErrInvalid, k)
	}
	return &functions[E]{fractions[E]{kt}, operand(k) + "(" + name + ")"}, nil
}

func (K *functions[E]) String() string            { return K.name }
func (*functions[E]) Format(a Fraction[E]) string { return a.String() }
func (*functions[E]) IsField() bool               { return true }

func (K *functions[E]) Divide(a, b Fraction[E]) (Fraction[E], bool) { return K.quotient(a, b) }

func (K *functions[E]) GCD(a, b Fraction[E]) ring.GCD[Fraction[E]] { return valuationGCD(K, a, b) }

func (K *functions[E]) Normalize(a Fraction[E]) Fraction[E] {
	if inverse, ok := K.quotient(K.One(), a); ok {
		return inverse
	}
	return K.One()
}

func (K *functions[E]) QuoRem(a, b Fraction[E]) (q, r Fraction[E]) {
	if q, ok := K.quotient(a, b); ok {
		return q, K.Zero()
	}
	return K.Zero(), a
}

func (*functions[E]) IsValuation() bool { return true }

// valuationGCD is the gcd where one of any two elements divides the other.
func valuationGCD[E any](r ring.Bezout[E], a, b E) ring.GCD[E] {
	gcd := ring.GCD[E]{D: a, A: r.One(), S: r.One(), T: r.Zero()}
	var ok bool
	if gcd.B, ok = r.Divide(b, a); !ok {
		gcd = valuationGCD(r, b, a)
		gcd.A, gcd.B, gcd.S, gcd.T = gcd.B, gcd.A, gcd.T, gcd.S
	}
	return gcd
}

// fractions is the arithmetic that all subrings of k(t) share.
type fractions[E any] struct{ line *univariate[E] }

func (r fractions[E]) whole(f poly.Poly[E]) Fraction[E] { return fraction(f, r.line.ambient.One()) }
func (r fractions[E]) constant(c E) Fraction[E]         { return r.whole(r.line.ambient.Constant(c)) }

func (r fractions[E]) lowest(num, den poly.Poly[E]) Fraction[E] {
	e := r.line.euclid
	if !den.IsConstant() {
		d := e.gcd(num, den)
		num, den = e.quo(num, d), e.quo(den, d)
	}
	u := e.unit(den)
	return fraction(num.Scale(u), den.Scale(u))
}

func (r fractions[E]) Zero() Fraction[E]                { return r.whole(r.line.Zero().Poly()) }
func (r fractions[E]) One() Fraction[E]                 { return r.whole(r.line.One().Poly()) }
func (r fractions[E]) FromInt(n ring.Int) Fraction[E]   { return r.whole(r.line.FromInt(n).Poly()) }
func (fractions[E]) IsZero(a Fraction[E]) bool          { return a.Num().IsZero() }
func (fractions[E]) Neg(a Fraction[E]) Fraction[E]      { return fraction(a.Num().Neg(), a.Denom()) }
func (r fractions[E]) Sub(a, b Fraction[E]) Fraction[E] { return r.Add(a, r.Neg(b)) }

func (r fractions[E]) Add(a, b Fraction[E]) Fraction[E] {
	switch {
	case r.IsZero(a):
		return b
	case r.IsZero(b):
		return a
	case a.Denom().Equal(b.Denom()):
		return r.lowest(a.Num().Add(b.Num()), a.Denom())
	}
	return r.lowest(a.Num().Mul(b.Denom()).Add(b.Num().Mul(a.Denom())), a.Denom().Mul(b.Denom()))
}

// Mul cancels crosswise first, which keeps the gcds small.
func (r fractions[E]) Mul(a, b Fraction[E]) Fraction[E] {
	s, t := r.lowest(a.Num(), b.Denom()), r.lowest(b.Num(), a.Denom())
	return fraction(s.Num().Mul(t.Num()), s.Denom().Mul(t.Denom()))
}

// quotient returns a/b in k(t), if there is one.
func (r fractions[E]) quotient(a, b Fraction[E]) (Fraction[E], bool) {
	if r.IsZero(b) {
		return b, r.IsZero(a)
	}
	u := r.line.euclid.unit(b.Num())
	return r.Mul(a, fraction(b.Denom().Scale(u), b.Num().Scale(u))), true
}

func (r fractions[E]) Annihilator(a Fraction[E]) Fraction[E] {
	if r.IsZero(a) {
		return r.One()
	}
	return r.Zero()
}

func (r fractions[E]) Generators() []ring.Generator[Fraction[E]] {
	return apply(r.line.Generators(), func(g ring.Generator[Element[E]]) ring.Generator[Fraction[E]] {
		return ring.Generator[Fraction[E]]{Name: g.Name, Value: r.whole(g.Value.Poly())}
	})
}
