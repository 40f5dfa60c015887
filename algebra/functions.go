package algebra

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Fraction is an immutable quotient of polynomials over a field with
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

// String writes a true fraction over QQ with integers, since fractions within it are hard to read.
func (q quotient) String() string {
	if !q.den.IsConstant() && describe(q.den.Ring().Coefficients()).Kind == core.Rationals {
		d := commonDenominator(q.coefficients())
		q = quotient{q.num.Scale(d), q.den.Scale(d)}
	}
	return formatQuotient(q.num.String(), q.den.String())
}

// coefficients returns those of the numerator and the denominator.
func (q quotient) coefficients() (list []element) {
	for _, t := range slices.AppendSeq(slices.Collect(q.num.Terms()), q.den.Terms()) {
		list = append(list, t.Coefficient)
	}
	return list
}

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

// Parameters returns the field k(a, b, ...) of the fractions of polynomials in the named parameters. If k
// is not known to be a field (see ring.IsField) and a ring.Canonical, the error wraps ring.ErrInvalid.
//
// A result over it holds for almost all values of the parameters, and [Assumptions] tells for which. Over
// QQ and the finite fields, bases are computed without fractions.
func Parameters[E any](k ring.Ring[E], names ...string) (ring.Ring[Fraction[E]], error) {
	K, err := newFunctions(erase(k), names...)
	if err != nil {
		return nil, err
	}
	return dress[Fraction[E]](ring.FromBezout[element](K)), nil
}

// RationalFunctions returns the field k(t), where t is called name. It is [Parameters] with one name.
func RationalFunctions[E any](k ring.Ring[E], name string) (ring.Ring[Fraction[E]], error) {
	return Parameters(k, name)
}

// functions is the field k(a, b, ...).
type functions struct {
	fractions
	name string
}

func newFunctions(k ring.Ring[element], names ...string) (*functions, error) {
	if len(names) == 0 {
		return nil, fmt.Errorf("%w: a field of parameters needs a name for at least one", ring.ErrInvalid)
	}
	free, err := freeOn(k, names...)
	if err != nil {
		return nil, err
	}
	if describe(k).Canonical == nil || !ring.IsField(k) {
		return nil, fmt.Errorf("%w: rational functions need a field with canonical forms, and %v is not known to be one", ring.ErrInvalid, k)
	}
	return &functions{newFractions(free.presentation()), operand(k) + "(" + strings.Join(names, ",") + ")"}, nil
}

// Polynomials implements core.Fractions.
func (K *functions) Polynomials() *core.Ring { return (*core.Ring)(K.free.ambient) }

// Parts implements core.Fractions.
func (*functions) Parts(a element) (_, _ core.Poly) { return core.Poly(num(a)), core.Poly(den(a)) }

// Fraction implements core.Fractions.
func (K *functions) Fraction(num, den core.Poly) element {
	return K.withMonicDenominator(K.cancel(polynomial(num), polynomial(den)))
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
