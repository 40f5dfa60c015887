package mpoly

import (
	"math/big"
	"math/bits"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// isExtension reports whether the numbers of the coefficients cannot be computed with as integers.
func (R Ring) isExtension() bool { return R.K != nil && R.K.Degree > 1 }

// Integer returns the image of n among the coefficients.
func (R Ring) Integer(n zint.Int) zint.Int {
	if R.K == nil {
		return n
	}
	return n.Mod(R.K.P)
}

func (R Ring) add(a, b zint.Int) zint.Int {
	if R.isExtension() {
		return R.K.Apply(R.K.Add, a, b)
	}
	return R.Integer(a.Add(b))
}

func (R Ring) mul(a, b zint.Int) zint.Int {
	switch {
	case R.K == nil:
		return a.Mul(b)
	case R.isExtension():
		return R.K.Apply(R.K.Mul, a, b)
	}
	if p, ok := R.K.P.Small(); ok {
		return zint.FromUint64(word.Mod(p).Mul(a.Residue(0), b.Residue(0)))
	}
	return a.Mul(b).Mod(R.K.P)
}

func (R Ring) inverse(a zint.Int) zint.Int {
	if a.IsOne() {
		return a
	}
	return R.K.Number(R.K.Inverse(R.K.Element(a)))
}

// divider returns the exact division of coefficients by d ≠ 0.
func (R Ring) divider(d zint.Int) func(zint.Int) (zint.Int, bool) {
	if R.K != nil {
		u := R.inverse(d)
		return func(a zint.Int) (zint.Int, bool) { return R.mul(a, u), true }
	}
	return func(a zint.Int) (zint.Int, bool) {
		q, r := a.DivMod(d)
		return q, r.IsZero()
	}
}

// sums adds up multiples of one list of coefficients, in numbered slots. Products of words stay in
// three words, and are reduced once.
type sums struct {
	ring   Ring
	list   []zint.Int
	words  []int64 // the list, if all of it fits
	short  []triple
	long   []big.Int // empty until it is needed
	spares [3]big.Int

	elements, values, row finite.Vector // over an extension: the list, the sums, and scratch
}

// triple is a signed integer of 192 bits.
type triple struct{ lo, hi, top uint64 }

func (R Ring) newSums(list []zint.Int) *sums {
	s := &sums{ring: R, list: list}
	if R.isExtension() {
		s.elements, s.row = R.K.Elements(list), R.K.New(len(list))
		return s
	}
	s.words = make([]int64, len(list))
	for i, c := range list {
		var ok bool
		if s.words[i], ok = c.Small(); !ok {
			s.words = nil
			break
		}
	}
	return s
}

func grow[T any](list []T, n int) []T { return append(list, make([]T, max(0, n-len(list)))...) }

// add adds c·list[i] to slot at[i]. There are the given number of slots by now.
func (s *sums) add(at []int32, slots int, c zint.Int) {
	if k := s.ring.K; s.ring.isExtension() {
		s.values = grow(s.values, slots*k.Width)
		for i, slot := range at {
			copy(k.At(s.row, i), k.At(s.values, int(slot)))
		}
		k.AddMul(s.row, s.elements, k.Element(c))
		for i, slot := range at {
			copy(k.At(s.values, int(slot)), k.At(s.row, i))
		}
		return
	}
	if a, ok := c.Small(); ok && s.words != nil {
		s.short = grow(s.short, slots)
		for i, b := range s.words {
			hi, lo := bits.Mul64(uint64(a), uint64(b))
			hi -= uint64(a>>63&b + b>>63&a)
			t := &s.short[at[i]]
			var carry uint64
			t.lo, carry = bits.Add64(t.lo, lo, 0)
			t.hi, carry = bits.Add64(t.hi, hi, carry)
			t.top += carry - hi>>63
		}
		return
	}
	s.long = grow(s.long, slots)
	a := c.ViewIn(&s.spares[0])
	s.ring.Spend(len(at) * (40 + len(a.Bits())*(1+s.list[0].BitLen()/64)))
	for i, b := range s.list {
		sum := &s.long[at[i]]
		sum.Add(sum, s.spares[2].Mul(a, b.ViewIn(&s.spares[1])))
	}
}

// take returns a sum, which must not be used again.
func (s *sums) take(slot int) (sum zint.Int) {
	if k := s.ring.K; s.ring.isExtension() {
		if slot < k.Len(s.values) {
			sum = k.Number(k.At(s.values, slot))
		}
		return sum
	}
	if slot < len(s.short) {
		sum = s.short[slot].integer()
	}
	if slot < len(s.long) {
		sum = sum.Add(zint.Copy(&s.long[slot]))
		s.long[slot] = big.Int{}
	}
	return s.ring.Integer(sum)
}

func (t triple) integer() zint.Int {
	if sign := uint64(int64(t.lo) >> 63); t.hi == sign && t.top == sign {
		return zint.New(int64(t.lo))
	}
	z, w := big.NewInt(int64(t.top)), new(big.Int)
	z.Add(z.Lsh(z, 64), w.SetUint64(t.hi))
	return zint.Adopt(z.Add(z.Lsh(z, 64), w.SetUint64(t.lo)))
}
