package ring

import (
	"fmt"
	"strconv"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
)

// IntegersMod returns ZZ/n for n ≥ 2, on the residues 0..n-1. The canonical
// associates are the divisors of n. See [IntegersModBig] for larger n.
func IntegersMod(n uint64) (Principal[uint64], error) {
	m := zint.FromUint64(n)
	if err := checkModulus(m); err != nil {
		return nil, err
	}
	return newResidues(m, residueName(m)), nil
}

// IntegersModPowerOfTwo returns ZZ/2^k for 1 ≤ k ≤ 64: machine words of k bits.
func IntegersModPowerOfTwo(k int) (Principal[uint64], error) {
	if k < 1 || k > 64 {
		return nil, fmt.Errorf("%w: a word has 1 to 64 bits, not %d", ErrInvalid, k)
	}
	m := zint.New(2).Pow(k)
	return newResidues(m, residueName(m)), nil
}

// GF returns the field with p elements, for a prime p. It is the same ring as
// IntegersMod(p). See [GFBig] for larger p.
func GF(p uint64) (Principal[uint64], error) {
	if err := checkPrime(zint.FromUint64(p)); err != nil {
		return nil, err
	}
	return IntegersMod(p)
}

func checkModulus(n zint.Int) error {
	if n.Cmp(zint.One) <= 0 {
		return fmt.Errorf("%w: ZZ/%v: the modulus must be at least 2 (ZZ/1 is the zero ring, and ZZ/0 is ZZ)", ErrInvalid, n)
	}
	return nil
}

func checkPrime(p zint.Int) error {
	if p.IsPrime() {
		return nil
	}
	if p.Cmp(zint.One) > 0 {
		if parts := zint.CoprimeParts(p); len(parts) == 1 && parts[0].Prime {
			return fmt.Errorf("%w: %v is not prime; the field of %v^%d elements is made by GFPower", ErrInvalid, p, parts[0].Base, parts[0].Exponent)
		}
	}
	return fmt.Errorf("%w: %v is not prime; ZZ/%v may be meant", ErrInvalid, p, p)
}

// residueName spells ZZ/n as a problem file does.
func residueName(n zint.Int) string {
	k := n.BitLen() - 1
	switch {
	case k >= 16 && n.View().TrailingZeroBits() == uint(k):
		return "ZZ/2^" + strconv.Itoa(k)
	case n.IsPrime():
		return "GF(" + n.String() + ")"
	}
	return "ZZ/" + n.String()
}

type residues struct {
	viaGCD[uint64]
	n       word.Mod
	modulus zint.Int
	name    string
}

func newResidues(n zint.Int, name string) *residues {
	r := &residues{n: word.Mod(n.Residue(0)), modulus: n, name: name}
	r.viaGCD = viaGCD[uint64]{r}
	return r
}

func (r *residues) String() string         { return r.name }
func (*residues) Zero() uint64             { return 0 }
func (*residues) One() uint64              { return 1 }
func (r *residues) FromInt(n Int) uint64   { return n.z().Residue(uint64(r.n)) }
func (r *residues) Add(a, b uint64) uint64 { return r.n.Add(a, b) }
func (r *residues) Sub(a, b uint64) uint64 { return r.n.Sub(a, b) }
func (r *residues) Mul(a, b uint64) uint64 { return r.n.Mul(a, b) }
func (r *residues) Neg(a uint64) uint64    { return r.n.Sub(0, a) }
func (*residues) IsZero(a uint64) bool     { return a == 0 }
func (*residues) Format(a uint64) string   { return strconv.FormatUint(a, 10) }
func (r *residues) Modulus() Int           { return Int(r.modulus) }
func (*residues) Lift(a uint64) Int        { return Int(zint.FromUint64(a)) }
func (r *residues) IsField() bool          { return r.name[0] == 'G' }
func (r *residues) IsValuation() bool      { return len(zint.CoprimeParts(r.modulus)) == 1 }
func (r *residues) Shape() core.Shape      { return core.Shape{Kind: core.WordResidues} }

func (r *residues) GCD(a, b uint64) GCD[uint64] {
	d, s, t := r.n.Bezout(a, b)
	if d == 0 {
		return GCD[uint64]{A: 1, S: 1}
	}
	return GCD[uint64]{D: d, A: a / d, B: b / d, S: s, T: t}
}

func (r *residues) Annihilator(a uint64) uint64 {
	d, _ := r.n.Associate(a)
	return r.n.Cofactor(d)
}

func (r *residues) Divide(a, b uint64) (uint64, bool) {
	q, rest := r.QuoRem(a, b)
	return q, rest == 0
}

func (r *residues) Normalize(a uint64) uint64 {
	_, u := r.n.Associate(a)
	return u
}

func (r *residues) QuoRem(a, b uint64) (uint64, uint64) {
	if b == 0 {
		return 0, a
	}
	d, u := r.n.Associate(b)
	return r.n.Mul(a/d, u), a % d
}

func (r *residues) Carry(a, b []uint64) uint64 { return residueCarry(r, a, b) }

func residueCarry[E any](r Residues[E], a, b []E) E {
	var sum zint.Int
	for j := range a {
		sum = sum.Add(r.Lift(a[j]).z().Mul(r.Lift(b[j]).z()))
	}
	return r.FromInt(Int(sum.Div(r.Modulus().z())))
}
