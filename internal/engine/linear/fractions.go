package linear

import (
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
)

// Fractions is ZZ_(Prime), whose leads are the powers of the prime. If that is 0 it is QQ, whose
// only lead is 1.
type Fractions struct{ Prime zint.Int }

func (Fractions) One() zint.Rat                 { return zint.Whole(zint.One) }
func (Fractions) IsZero(a zint.Rat) bool        { return a.IsZero() }
func (Fractions) IsOne(a zint.Rat) bool         { return a.Num().IsOne() && a.Den().IsOne() }
func (Fractions) Add(a, b zint.Rat) zint.Rat    { return a.Add(b) }
func (Fractions) Mul(a, b zint.Rat) zint.Rat    { return a.Mul(b) }
func (Fractions) Neg(a zint.Rat) zint.Rat       { return a.Neg() }
func (Fractions) Divides(d, e zint.Rat) bool    { return d.Num().Cmp(e.Num()) <= 0 || e.IsZero() }
func (Fractions) Annihilator(zint.Rat) zint.Rat { return zint.Rat{} }

func (R Fractions) Traits() Traits { return Traits{Chain: true, Field: R.Prime.IsZero(), Swells: true} }

func (R Fractions) NewBlock(*job.Job) Block[zint.Rat] { return &single[zint.Rat]{ring: R} }

func (R Fractions) Associate(a zint.Rat) (d, u zint.Rat) {
	if d = R.One(); !R.Prime.IsZero() {
		d = zint.Whole(a.PowerOf(R.Prime))
	}
	return d, d.Mul(a.Inv())
}

func (R Fractions) QuoRem(a, lead zint.Rat) (q, r zint.Rat) {
	if R.IsOne(lead) {
		return a, r
	}
	r = zint.Whole(a.Balanced(lead.Num()))
	return a.Add(r.Neg()).Mul(lead.Inv()), r
}

func (R Fractions) Meet(d, e zint.Rat) zint.Rat {
	if R.Divides(d, e) {
		return d
	}
	return e
}

func (R Fractions) LCM(d, e zint.Rat) zint.Rat {
	if R.Divides(d, e) {
		return e
	}
	return d
}

func (R Fractions) GCD(a, lead zint.Rat) core.GCD[zint.Rat] {
	if d, _ := R.Associate(a); R.Divides(d, lead) {
		return core.GCD[zint.Rat]{D: a, A: R.One(), B: lead.Mul(a.Inv()), S: R.One()}
	}
	return core.GCD[zint.Rat]{D: lead, A: a.Mul(lead.Inv()), B: R.One(), T: R.One()}
}
