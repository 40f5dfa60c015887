package ring

import (
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
)

// Rationals returns the field QQ.
func Rationals() Principal[Rat] {
	r := new(rationals)
	r.viaGCD = viaGCD[Rat]{r}
	return r
}

// fractions is the arithmetic that all subrings of QQ share.
type fractions struct{}

func (fractions) Zero() Rat           { return Rat{} }
func (fractions) One() Rat            { return Rat(zint.Whole(zint.One)) }
func (fractions) FromInt(n Int) Rat   { return Rat(zint.Whole(n.z())) }
func (fractions) Add(a, b Rat) Rat    { return Rat(a.z().Add(b.z())) }
func (fractions) Sub(a, b Rat) Rat    { return Rat(a.z().Add(b.z().Neg())) }
func (fractions) Mul(a, b Rat) Rat    { return Rat(a.z().Mul(b.z())) }
func (fractions) Neg(a Rat) Rat       { return Rat(a.z().Neg()) }
func (fractions) IsZero(a Rat) bool   { return a.z().IsZero() }
func (fractions) Format(a Rat) string { return a.String() }
func (fractions) IsValuation() bool   { return true }

func (f fractions) Annihilator(a Rat) Rat {
	if f.IsZero(a) {
		return f.One()
	}
	return Rat{}
}

// quotient returns a/b in QQ, if there is one.
func (f fractions) quotient(a, b Rat) (Rat, bool) {
	if f.IsZero(b) {
		return Rat{}, f.IsZero(a)
	}
	return Rat(a.z().Mul(b.z().Inv())), true
}

type rationals struct {
	fractions
	viaGCD[Rat]
}

func (*rationals) String() string                { return "QQ" }
func (*rationals) IsField() bool                 { return true }
func (*rationals) Shape() core.Shape             { return core.Shape{Kind: core.Rationals} }
func (r *rationals) GCD(a, b Rat) GCD[Rat]       { return valuationGCD(r, a, b) }
func (r *rationals) Divide(a, b Rat) (Rat, bool) { return r.quotient(a, b) }

func (r *rationals) Normalize(a Rat) Rat {
	if r.IsZero(a) {
		return r.One()
	}
	return Rat(a.z().Inv())
}

func (r *rationals) QuoRem(a, b Rat) (Rat, Rat) {
	if q, ok := r.quotient(a, b); ok {
		return q, Rat{}
	}
	return Rat{}, a
}
