package linear

import (
	"math/bits"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/job/spare"
)

// wordArithmetic is a ring of package word.
type wordArithmetic interface {
	kernel.Arithmetic
	Add(a, b uint64) uint64
	Associate(a uint64) (d, u uint64)
}

// Words is ZZ/n, GF(p)[y]/(y^r) or GF(p^k), in lanes of type C. In each, leads divide each
// other, and leave remainders, as their words do as integers.
type Words[C kernel.Lane] struct {
	arithmetic wordArithmetic
	span       word.Mod // the lead of 0, as an integer
	traits     Traits
	kernel     *kernel.Kernel[C]
}

// Residues returns ZZ/n, where C has kernel.ResidueBits(n) bits.
func Residues[C kernel.Lane](n word.Mod, traits Traits) *Words[C] {
	return &Words[C]{n, n, traits, kernel.Residues[C](n, kernel.Best())}
}

// Series returns the ring s, packed as kernel.SeriesPacking says.
func Series[C kernel.Lane](s word.Series) *Words[C] {
	return &Words[C]{s, word.Mod(s.Mask() + 1), Traits{Chain: true}, kernel.Series[C](s, kernel.Best())}
}

// PrimePower returns a field GF(p^k) of fewer than 2^63 elements, on their numbers. C has 64 bits, or 8 for p = 2.
func PrimePower[C kernel.Lane](k *finite.Field) *Words[C] {
	scalars, size := k.Scalars(), k.Size.Residue(0)
	return &Words[C]{scalars, word.Mod(size), Traits{Chain: true, Field: true}, kernel.PrimePower[C](scalars, size, kernel.Best())}
}

func (*Words[C]) One() C                    { return 1 }
func (*Words[C]) IsZero(a C) bool           { return a == 0 }
func (*Words[C]) IsOne(a C) bool            { return a == 1 }
func (R *Words[C]) Add(a, b C) C            { return C(R.arithmetic.Add(uint64(a), uint64(b))) }
func (R *Words[C]) Mul(a, b C) C            { return C(R.arithmetic.Mul(uint64(a), uint64(b))) }
func (R *Words[C]) Neg(a C) C               { return C(R.arithmetic.Sub(0, uint64(a))) }
func (*Words[C]) QuoRem(a, lead C) (q, r C) { return a / lead, a % lead }
func (R *Words[C]) Divides(d, e C) bool     { return d <= e && (R.traits.Chain || e%d == 0) }
func (*Words[C]) Meet(d, e C) C             { return C(word.GCD(uint64(d), uint64(e))) }
func (R *Words[C]) LCM(d, e C) C            { return R.Mul(d, e/R.Meet(d, e)) }
func (R *Words[C]) Annihilator(d C) C       { return C(R.span.Cofactor(uint64(d))) }
func (R *Words[C]) Traits() Traits          { return R.traits }

func (R *Words[C]) NewBlock(*job.Job) Block[C] {
	if R.span == 2 && kernel.Lanes[C]() == 64 {
		return any(spare.Take[bitBlock]()).(Block[C])
	}
	return newLanes(R)
}

func (R *Words[C]) Associate(a C) (C, C) {
	d, u := R.arithmetic.Associate(uint64(a))
	return C(d), C(u)
}

func (R *Words[C]) GCD(a, lead C) core.GCD[C] {
	if !R.traits.Chain {
		d, s, t := R.span.Bezout(uint64(a), uint64(lead))
		return core.GCD[C]{D: C(d), A: a / C(d), B: lead / C(d), S: C(s), T: C(t)}
	}
	d, u := R.Associate(a)
	if d >= lead {
		return core.GCD[C]{D: lead, A: a / lead, B: 1, T: 1}
	}
	return core.GCD[C]{D: d, A: a / d, B: lead / d, S: u}
}

// Scale is Shoup's method, in a prime field below 2^63.
func (R *Words[C]) Scale(dst, entries []C, c C) bool {
	p, ok := R.arithmetic.(word.Mod)
	if !ok || !R.traits.Field || p >= 1<<63 {
		return false
	}
	ratio, _ := bits.Div64(uint64(c), 0, uint64(p))
	for i, e := range entries[:len(dst)] {
		q, _ := bits.Mul64(ratio, uint64(e))
		r := uint64(c)*uint64(e) - q*uint64(p)
		dst[i] = C(r - uint64(p)&^uint64(int64(r-uint64(p))>>63))
	}
	return true
}

// SmallPrime returns the characteristic of a prime field below 2^31, and otherwise 0.
func (R *Words[C]) SmallPrime() int64 {
	if p, ok := R.arithmetic.(word.Mod); ok && R.traits.Field && p < 1<<31 {
		return int64(p)
	}
	return 0
}
