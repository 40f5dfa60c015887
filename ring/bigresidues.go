package ring

import (
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
)

// IntegersModBig returns ZZ/n for any n ≥ 2, on the residues 0..n-1. It never
// needs the factors of n.
func IntegersModBig(n Int) (Principal[Int], error) {
	if err := checkModulus(n.z()); err != nil {
		return nil, err
	}
	r := &bigResidues{n: n.z(), name: residueName(n.z())}
	r.viaGCD = viaGCD[Int]{r}
	return r, nil
}

// GFBig returns the field with p elements, for a prime p of any size.
func GFBig(p Int) (Principal[Int], error) {
	if err := checkPrime(p.z()); err != nil {
		return nil, err
	}
	return IntegersModBig(p)
}

type bigResidues struct {
	viaGCD[Int]
	n    zint.Int
	name string
}

func (r *bigResidues) reduce(a zint.Int) Int { return Int(a.Mod(r.n)) }

func (r *bigResidues) String() string       { return r.name }
func (*bigResidues) Zero() Int              { return Int{} }
func (*bigResidues) One() Int               { return Int(zint.One) }
func (r *bigResidues) FromInt(n Int) Int    { return r.reduce(n.z()) }
func (r *bigResidues) Add(a, b Int) Int     { return r.reduce(a.z().Add(b.z())) }
func (r *bigResidues) Sub(a, b Int) Int     { return r.reduce(a.z().Sub(b.z())) }
func (r *bigResidues) Mul(a, b Int) Int     { return r.reduce(a.z().Mul(b.z())) }
func (r *bigResidues) Neg(a Int) Int        { return r.reduce(a.z().Neg()) }
func (*bigResidues) IsZero(a Int) bool      { return a.z().IsZero() }
func (*bigResidues) Format(a Int) string    { return a.String() }
func (r *bigResidues) Modulus() Int         { return Int(r.n) }
func (*bigResidues) Lift(a Int) Int         { return a }
func (r *bigResidues) IsField() bool        { return r.name[0] == 'G' }
func (r *bigResidues) Carry(a, b []Int) Int { return residueCarry(r, a, b) }

func (*bigResidues) Shape() core.Shape { return core.Shape{Kind: core.BigResidues} }

func (r *bigResidues) IsValuation() bool {
	parts := zint.CoprimeParts(r.n)
	return len(parts) == 1 && parts[0].Prime
}

func (r *bigResidues) GCD(a, b Int) GCD[Int] {
	g := integerGCD(a.z(), b.z())
	g.S, g.T = r.FromInt(g.S), r.FromInt(g.T)
	return g
}

func (r *bigResidues) Annihilator(a Int) Int { return r.reduce(r.n.Div(zint.GCD(a.z(), r.n))) }

func (r *bigResidues) Divide(a, b Int) (Int, bool) {
	q, rest := r.QuoRem(a, b)
	return q, r.IsZero(rest)
}

func (r *bigResidues) Normalize(a Int) Int {
	_, u := zint.Associate(a.z(), r.n)
	return Int(u)
}

func (r *bigResidues) QuoRem(a, b Int) (Int, Int) {
	d, u := zint.Associate(b.z(), r.n)
	q, rest := a.z().DivMod(d)
	return r.reduce(q.Mul(u)), Int(rest)
}
