package algebra

import (
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Fraction is an immutable quotient of polynomials in one variable, over a field with
// elements E. It is in lowest terms, and its denominator is monic.
type Fraction[E any] struct{ box }

// Num returns the numerator.
func (a Fraction[E]) Num() poly.Poly[E] { return poly.Poly[E](num(a.box)) }

// Denom returns the denominator.
func (a Fraction[E]) Denom() poly.Poly[E] { return poly.Poly[E](den(a.box)) }

// String returns a as in (t + 1)/t^2.
func (a Fraction[E]) String() string { return core.Unbox[quotient](a.box).String() }

// quotient is what a [Fraction] holds.
type quotient struct{ num, den polynomial }

func (q quotient) String() string { return formatQuotient(q.num.String(), q.den.String()) }

func fraction(num, den polynomial) element { return core.Box(&quotient{num, den}) }
func num(a element) polynomial             { return core.Unbox[quotient](a).num }
func den(a element) polynomial             { return core.Unbox[quotient](a).den }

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
	K, err := newFunctions(erase(k), name)
	if err != nil {
		return nil, err
	}
	return dress[Fraction[E]](ring.FromBezout[element](K)), nil
}

// functions is the field k(t).
type functions struct {
	fractions
	name string
}

func newFunctions(k ring.Ring[element], name string) (*functions, error) {
	line, err := freeOn(k, name)
	if err != nil {
		return nil, err
	}
	kt, ok := line.(*univariate)
	if !ok {
		return nil, fmt.Errorf("%w: rational functions need a field with canonical forms, and %v is not known to be one", ring.ErrInvalid, k)
	}
	return &functions{fractions{kt}, operand(k) + "(" + name + ")"}, nil
}

func (K *functions) String() string        { return K.name }
func (*functions) Format(a element) string { return a.String() }
func (*functions) IsField() bool           { return true }

func (K *functions) Divide(a, b element) (element, bool) { return K.quotient(a, b) }

func (K *functions) GCD(a, b element) ring.GCD[element] { return valuationGCD(K, a, b) }

func (K *functions) Normalize(a element) element {
	if inverse, ok := K.quotient(K.One(), a); ok {
		return inverse
	}
	return K.One()
}

func (K *functions) QuoRem(a, b element) (q, r element) {
	if q, ok := K.quotient(a, b); ok {
		return q, K.Zero()
	}
	return K.Zero(), a
}

func (*functions) IsValuation() bool { return true }

// valuationGCD is the gcd where one of any two elements divides the other.
func valuationGCD(r ring.Bezout[element], a, b element) ring.GCD[element] {
	gcd := ring.GCD[element]{D: a, A: r.One(), S: r.One(), T: r.Zero()}
	var ok bool
	if gcd.B, ok = r.Divide(b, a); !ok {
		gcd = valuationGCD(r, b, a)
		gcd.A, gcd.B, gcd.S, gcd.T = gcd.B, gcd.A, gcd.T, gcd.S
	}
	return gcd
}

// fractions is the arithmetic that all subrings of k(t) share.
type fractions struct{ line *univariate }

func (r fractions) whole(f polynomial) element { return fraction(f, r.line.ambient.One()) }
func (r fractions) constant(c element) element { return r.whole(r.line.ambient.Constant(c)) }

func (r fractions) lowest(num, den polynomial) element {
	e := r.line.euclid
	if !den.IsConstant() {
		d := e.gcd(num, den)
		num, den = e.quo(num, d), e.quo(den, d)
	}
	u := e.unit(den)
	return fraction(num.Scale(u), den.Scale(u))
}

func (r fractions) Zero() element              { return r.whole(r.line.ambient.Zero()) }
func (r fractions) One() element               { return r.whole(r.line.ambient.One()) }
func (r fractions) FromInt(n ring.Int) element { return r.whole(polyOf(r.line.FromInt(n))) }
func (fractions) IsZero(a element) bool        { return num(a).IsZero() }
func (fractions) Neg(a element) element        { return fraction(num(a).Neg(), den(a)) }
func (r fractions) Sub(a, b element) element   { return r.Add(a, r.Neg(b)) }

func (r fractions) Add(a, b element) element {
	switch {
	case r.IsZero(a):
		return b
	case r.IsZero(b):
		return a
	case den(a).Equal(den(b)):
		return r.lowest(num(a).Add(num(b)), den(a))
	}
	return r.lowest(num(a).Mul(den(b)).Add(num(b).Mul(den(a))), den(a).Mul(den(b)))
}

// Mul cancels crosswise first, which keeps the gcds small.
func (r fractions) Mul(a, b element) element {
	s, t := r.lowest(num(a), den(b)), r.lowest(num(b), den(a))
	return fraction(num(s).Mul(num(t)), den(s).Mul(den(t)))
}

// quotient returns a/b in k(t), if there is one.
func (r fractions) quotient(a, b element) (element, bool) {
	if r.IsZero(b) {
		return b, r.IsZero(a)
	}
	u := r.line.euclid.unit(num(b))
	return r.Mul(a, fraction(den(b).Scale(u), num(b).Scale(u))), true
}

func (r fractions) Annihilator(a element) element {
	if r.IsZero(a) {
		return r.One()
	}
	return r.Zero()
}

func (r fractions) Generators() []ring.Generator[element] {
	return apply(r.line.Generators(), func(g ring.Generator[element]) ring.Generator[element] {
		return ring.Generator[element]{Name: g.Name, Value: r.whole(polyOf(g.Value))}
	})
}
