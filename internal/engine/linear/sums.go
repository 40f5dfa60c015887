package linear

import (
	"math/big"
	"math/bits"

	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// sums is a dense row of integers of any size.
//
// A column is two sums of magnitudes, one to add and one to subtract, at a fixed
// width in one flat array. So a product is accumulated in place, with no sign to
// extend and nothing to allocate or normalise; the difference is taken once, when the
// sweep reaches the column. The width keeps a word above the longest product, which
// 2^32 terms cannot overflow.
type sums struct {
	marks
	width int // of a sum, in words
	words []big.Word
	other []big.Word // all zero: the memory to widen into

	entry, product big.Int
	factor         []big.Word
}

func (b *sums) Grow(columns int) {
	b.width = 4
	b.marks, b.words = resize(b.marks, columns), resize(b.words, 2*columns*b.width)
}

// widen makes room for products of the given length.
func (b *sums) widen(length int) {
	old, width := b.words, length+length/2+1
	b.words = resize(b.other, 2*len(b.marks)*width)
	for c := b.Next(0); c >= 0; c = b.Next(c + 1) {
		for k := 2 * c; k < 2*c+2; k++ {
			sum := old[k*b.width : (k+1)*b.width]
			copy(b.words[k*width:], sum)
			clear(sum)
		}
	}
	b.width, b.other = width, old
}

// sum returns the sum of a column to which a product of that sign is added.
func (b *sums) sum(c int, negative bool) []big.Word {
	at := 2 * c * b.width
	if negative {
		at += b.width
	}
	return b.words[at : at+b.width : at+b.width]
}

// put sets a column that is zero.
func (b *sums) put(c int, magnitude []big.Word, negative bool) {
	if len(magnitude) > 0 {
		if len(magnitude) >= b.width {
			b.widen(len(magnitude))
		}
		copy(b.sum(c, negative), magnitude)
		b.marks[c] = 1
	}
}

func (b *sums) Load(_ int, row sparse.Row[zint.Int]) {
	for i, c := range row.Columns {
		if e, ok := row.Entries[i].Small(); ok && bits.UintSize == 64 {
			b.putWord(int(c), e)
		} else {
			a := row.Entries[i].ViewIn(&b.entry)
			b.put(int(c), a.Bits(), a.Sign() < 0)
		}
	}
}

// settle takes the lesser sum of a column from the greater, and returns that where it
// lies, without its leading zeros.
func (b *sums) settle(c int) (magnitude []big.Word, negative bool) {
	greater, lesser, n := b.sum(c, false), b.sum(c, true), b.width
	for ; n > 0 && greater[n-1] == lesser[n-1]; n-- {
		greater[n-1], lesser[n-1] = 0, 0
	}
	if n == 0 {
		b.marks[c] = 0
		return nil, false
	}
	if negative = greater[n-1] < lesser[n-1]; negative {
		greater, lesser = lesser, greater
	}
	var borrow, w uint
	for i := range lesser[:n] {
		w, borrow = bits.Sub(uint(greater[i]), uint(lesser[i]), borrow)
		greater[i], lesser[i] = big.Word(w), 0
	}
	for greater[n-1] == 0 {
		n--
	}
	return greater[:n], negative
}

// pullWord is pull for a column whose sums are both below 2^62. It leaves any other alone.
func (b *sums) pullWord(c int) (value int64, ok bool) {
	plus, minus := b.sum(c, false), b.sum(c, true)
	above := uint64(plus[0]|minus[0]) >> 62
	for i := 1; i < len(plus); i++ {
		above |= uint64(plus[i] | minus[i])
	}
	if above != 0 || bits.UintSize < 64 {
		return 0, false
	}
	value = int64(plus[0]) - int64(minus[0])
	plus[0], minus[0], b.marks[c] = 0, 0, 0
	return value, true
}

// putWord is put for a word, where that has 64 bits.
func (b *sums) putWord(c int, value int64) {
	if value != 0 {
		b.words[(2*c+int(uint64(value)>>63))*b.width], b.marks[c] = big.Word(max(value, -value)), 1
	}
}

// pull moves a column to dst and reports whether it is not zero.
func (b *sums) pull(c int, dst *big.Int) bool {
	magnitude, negative := b.settle(c)
	words := dst.Bits()[:0]
	for i, w := range magnitude {
		words, magnitude[i] = append(words, w), 0
	}
	if dst.SetBits(words); negative {
		dst.Neg(dst)
	}
	b.marks[c] = 0
	return len(words) > 0
}

// subtract subtracts q·row.
func (b *sums) subtract(q *big.Int, row sparse.Row[zint.Int]) {
	x, positive := q.Bits(), q.Sign() > 0
	flip := uint64(1+q.Sign()) / 2 // a positive product goes to the second sum
	var one [1]big.Word
	for i, c := range row.Columns {
		var y []big.Word
		var above bool
		switch e, small := row.Entries[i].Small(); {
		case !small || bits.UintSize < 64:
			e := row.Entries[i].ViewIn(&b.entry)
			y, above = e.Bits(), e.Sign() > 0
		case len(x) > 1:
			one[0], above = big.Word(max(e, -e)), e > 0
			y = one[:]
		default: // the usual case
			at := (2*int(c) + int(uint64(e)>>63^flip)) * b.width
			sum := b.words[at : at+b.width]
			hi, lo := bits.Mul(uint(x[0]), uint(max(e, -e)))
			lo, carry := bits.Add(uint(sum[0]), lo, 0)
			hi, carry = bits.Add(uint(sum[1]), hi, carry)
			if sum[0], sum[1], b.marks[c] = big.Word(lo), big.Word(hi), 1; carry != 0 {
				kernel.Propagate(sum[2:], carry)
			}
			continue
		}
		if len(x)+len(y) >= b.width {
			b.widen(len(x) + len(y))
		}
		b.marks[c] = 1
		if sum := b.sum(int(c), positive == above); isLong(x, y) {
			kernel.AddMul(sum, b.product.Mul(q, row.Entries[i].ViewIn(&b.entry)).Bits(), 1)
		} else {
			addProduct(sum, x, y)
		}
	}
}

// scale multiplies the columns before a given one, or all if that is -1, by m > 0. It
// returns the work that this took.
func (b *sums) scale(m *big.Int, before int) (work int) {
	y := m.Bits()
	for c := b.Next(0); c >= 0 && c != before; c = b.Next(c + 1) {
		// Two short sums are multiplied as they are, without finding out which is greater.
		if both := b.words[2*c*b.width:][:2*b.width]; len(y) == 1 && len(both) == 8 && both[2]|both[3]|both[6]|both[7] == 0 {
			both[2], both[6], work = mulWord(both[:2], y[0]), mulWord(both[4:6], y[0]), work+strategy.ShortScalingWork
			continue
		}
		x, negative := b.settle(c)
		if len(x)+len(y) >= b.width {
			b.widen(len(x) + len(y))
			x, _ = b.settle(c)
		}
		sum := b.sum(c, negative)
		if work += strategy.ScalingWork(len(x), len(y)); len(y) == 1 {
			sum[len(x)] = mulWord(x, y[0])
			continue
		}
		b.factor = append(b.factor[:0], x...)
		if clear(x); isLong(x, y) {
			var a big.Int
			copy(sum, b.product.Mul(a.SetBits(b.factor), m).Bits())
		} else {
			addProduct(sum, b.factor, y)
		}
	}
	return work
}

// isLong reports whether a product is better left to math/big.
func isLong(x, y []big.Word) bool {
	return len(x)*len(y) >= strategy.LongProduct && len(x) > 1 && len(y) > 1
}

// addProduct adds x·y to sum, which is long enough for the carry.
func addProduct(sum, x, y []big.Word) {
	if len(x) < len(y) {
		x, y = y, x
	}
	for k, w := range y {
		kernel.AddMul(sum[k:], x, w)
	}
}

// mulWord multiplies x by w in place, and returns the word that does not fit.
func mulWord(x []big.Word, w big.Word) big.Word {
	var carry uint
	for i, v := range x {
		hi, lo := bits.Mul(uint(v), uint(w))
		lo, c := bits.Add(lo, carry, 0)
		carry, _ = bits.Add(hi, 0, c)
		x[i] = big.Word(lo)
	}
	return big.Word(carry)
}
