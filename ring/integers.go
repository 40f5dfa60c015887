package ring

import (
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
)

// Principal is a [Ring] with canonical forms, as all the rings of this package are.
type Principal[E any] interface {
	Ring[E]
	Canonical[E]
}

// Integers returns ZZ. The canonical associates are not negative, and the
// canonical remainder by b is the r with -|b| < 2r ≤ |b|.
func Integers() Principal[Int] {
	r := new(integers)
	r.viaGCD = viaGCD[Int]{r}
	return r
}

type integers struct{ viaGCD[Int] }

func (*integers) String() string      { return "ZZ" }
func (*integers) Zero() Int           { return Int{} }
func (*integers) One() Int            { return Int(zint.One) }
func (*integers) FromInt(n Int) Int   { return n }
func (*integers) Add(a, b Int) Int    { return Int(a.z().Add(b.z())) }
func (*integers) Sub(a, b Int) Int    { return Int(a.z().Sub(b.z())) }
func (*integers) Mul(a, b Int) Int    { return Int(a.z().Mul(b.z())) }
func (*integers) Neg(a Int) Int       { return Int(a.z().Neg()) }
func (*integers) IsZero(a Int) bool   { return a.z().IsZero() }
func (*integers) Format(a Int) string { return a.String() }

func (*integers) Shape() core.Shape { return core.Shape{Kind: core.Integers} }

func (*integers) GCD(a, b Int) GCD[Int] { return integerGCD(a.z(), b.z()) }

func integerGCD(a, b zint.Int) GCD[Int] {
	d, s, t := zint.Bezout(a, b)
	if d.IsZero() {
		return GCD[Int]{A: Int(zint.One), S: Int(zint.One)}
	}
	return GCD[Int]{D: Int(d), A: Int(a.Div(d)), B: Int(b.Div(d)), S: Int(s), T: Int(t)}
}

func (r *integers) Annihilator(a Int) Int {
	if r.IsZero(a) {
		return r.One()
	}
	return Int{}
}

func (r *integers) Divide(a, b Int) (Int, bool) {
	q, rest := r.QuoRem(a, b)
	return q, r.IsZero(rest)
}

func (r *integers) Normalize(a Int) Int {
	if a.Sign() < 0 {
		return NewInt(-1)
	}
	return r.One()
}

func (r *integers) QuoRem(a, b Int) (Int, Int) {
	if r.IsZero(b) {
		return Int{}, a
	}
	q, rest := a.z().Balanced(b.z())
	return Int(q), Int(rest)
}
