package linear

import (
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
)

// Integers is ZZ, with balanced remainders.
type Integers struct{}

func (Integers) One() zint.Int                           { return zint.One }
func (Integers) IsZero(a zint.Int) bool                  { return a.IsZero() }
func (Integers) IsOne(a zint.Int) bool                   { return a.IsOne() }
func (Integers) Add(a, b zint.Int) zint.Int              { return a.Add(b) }
func (Integers) Mul(a, b zint.Int) zint.Int              { return a.Mul(b) }
func (Integers) Neg(a zint.Int) zint.Int                 { return a.Neg() }
func (Integers) Associate(a zint.Int) (d, u zint.Int)    { return a.Abs(), zint.New(int64(a.Sign())) }
func (Integers) QuoRem(a, lead zint.Int) (q, r zint.Int) { return a.Balanced(lead) }
func (Integers) Meet(d, e zint.Int) zint.Int             { return zint.GCD(d, e) }
func (Integers) LCM(d, e zint.Int) zint.Int              { return zint.LCM(d, e) }
func (Integers) Annihilator(zint.Int) zint.Int           { return zint.Int{} }
func (Integers) Traits() Traits                          { return Traits{Swells: true} }
func (Integers) NewBlock(*job.Job) Block[zint.Int]       { return newWide(nil) }

func (Integers) Divides(d, e zint.Int) bool {
	return d.IsOne() || d.BitLen() <= e.BitLen() && e.Mod(d).IsZero()
}

func (Integers) GCD(a, lead zint.Int) core.GCD[zint.Int] {
	d, s, t := zint.Bezout(a, lead)
	return core.GCD[zint.Int]{D: d, A: a.Div(d), B: lead.Div(d), S: s, T: t}
}

// Modular is ZZ/N for N of any size, which need not be factored: where a lead is a
// zero divisor, the echelon form goes on as over any principal ideal ring.
type Modular struct {
	Integers
	N     zint.Int
	Known Traits // what is known about N
}

func (R Modular) Add(a, b zint.Int) zint.Int            { return a.Add(b).Mod(R.N) }
func (R Modular) Mul(a, b zint.Int) zint.Int            { return a.Mul(b).Mod(R.N) }
func (R Modular) Neg(a zint.Int) zint.Int               { return a.Neg().Mod(R.N) }
func (R Modular) Associate(a zint.Int) (d, u zint.Int)  { return zint.Associate(a, R.N) }
func (Modular) QuoRem(a, lead zint.Int) (q, r zint.Int) { return a.DivMod(lead) }
func (R Modular) LCM(d, e zint.Int) zint.Int            { return zint.LCM(d, e).Mod(R.N) }
func (R Modular) Annihilator(d zint.Int) zint.Int       { return R.N.Div(d).Mod(R.N) }
func (R Modular) Traits() Traits                        { return R.Known }

func (R Modular) NewBlock(*job.Job) Block[zint.Int] {
	if R.Known.Field && fitsLimbs(R.N) {
		return newLimbs(R.N)
	}
	return newWide(R.N.View())
}

func (R Modular) GCD(a, lead zint.Int) core.GCD[zint.Int] {
	g := R.Integers.GCD(a, lead)
	g.S, g.T = g.S.Mod(R.N), g.T.Mod(R.N)
	return g
}
