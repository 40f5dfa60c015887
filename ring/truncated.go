package ring

import (
	"fmt"
	"math/bits"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
)

// Truncated returns GF(p)[y]/(y^r), where y is called name. An element is packed
// into a word: with w the length of p-1 in bits, the coefficient of y^i starts at
// bit i·w. So r·w must not pass 64; over GF(2), r can be 64. The canonical
// associates are the powers of y.
func Truncated(p uint64, name string, r int) (Principal[uint64], error) {
	if err := checkPrime(zint.FromUint64(p)); err != nil {
		return nil, err
	}
	width := bits.Len64(p - 1)
	if r < 1 || r > 64/width {
		return nil, fmt.Errorf("%w: a word holds 1 to %d coefficients of GF(%d), not %d", ErrInvalid, 64/width, p, r)
	}
	t := &truncated{s: word.Series{P: word.Mod(p), Length: r, Width: width}, name: name}
	t.viaGCD = viaGCD[uint64]{t}
	return t, nil
}

type truncated struct {
	viaGCD[uint64]
	s    word.Series
	name string
}

func (r *truncated) String() string {
	return fmt.Sprintf("GF(%d)[%s]/(%s^%d)", r.s.P, r.name, r.name, r.s.Length)
}

func (*truncated) Zero() uint64                  { return 0 }
func (*truncated) One() uint64                   { return 1 }
func (r *truncated) FromInt(n Int) uint64        { return n.z().Residue(uint64(r.s.P)) }
func (r *truncated) Add(a, b uint64) uint64      { return r.s.Add(a, b) }
func (r *truncated) Sub(a, b uint64) uint64      { return r.s.Sub(a, b) }
func (r *truncated) Mul(a, b uint64) uint64      { return r.s.Mul(a, b) }
func (r *truncated) Neg(a uint64) uint64         { return r.s.Sub(0, a) }
func (*truncated) IsZero(a uint64) bool          { return a == 0 }
func (r *truncated) IsField() bool               { return r.s.Length == 1 }
func (*truncated) IsValuation() bool             { return true }
func (r *truncated) Shape() core.Shape           { return core.Shape{Kind: core.Series, Series: r.s} }
func (r *truncated) GCD(a, b uint64) GCD[uint64] { return valuationGCD(r, a, b) }
func (r *truncated) Annihilator(a uint64) uint64 { return r.s.Power(r.s.Length - r.s.Valuation(a)) }

func (r *truncated) Generators() []Generator[uint64] {
	return []Generator[uint64]{{r.name, r.s.Power(1)}}
}

func (r *truncated) Format(a uint64) string {
	if a == 0 {
		return "0"
	}
	var terms []string
	for i := range r.s.Length {
		if c := r.s.Digit(a, i); c != 0 {
			terms = append(terms, formatTerm(strconv.FormatUint(c, 10), r.name, i))
		}
	}
	return strings.Join(terms, " + ")
}

func (r *truncated) Divide(a, b uint64) (uint64, bool) {
	q, rest := r.QuoRem(a, b)
	return q, rest == 0
}

func (r *truncated) Normalize(a uint64) uint64 {
	_, u := r.s.Associate(a)
	return u
}

func (r *truncated) QuoRem(a, b uint64) (uint64, uint64) {
	d, u := r.s.Associate(b)
	return r.s.Mul(a>>bits.TrailingZeros64(d), u), a & (d - 1)
}

func (r *truncated) Carry(a, b []uint64) (carry uint64) {
	s := r.s
	for k := range s.Length {
		var digit uint64 // of y^(Length+k)
		for j := range a {
			for i := k + 1; i < s.Length; i++ {
				digit = s.P.Add(digit, s.P.Mul(s.Digit(a[j], i), s.Digit(b[j], s.Length+k-i)))
			}
		}
		carry |= digit << (k * s.Width)
	}
	return carry
}
