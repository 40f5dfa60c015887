package linear

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// limbs is the block of a prime field of a few words. An entry is a sum of products at a fixed width, and is
// reduced once, when the sweep reaches its column. The lanes share the work of unpacking a pivot.
type limbs struct {
	marks
	field *kernel.Barrett
	width int          // of the prime
	lanes [][]big.Word // the sums of each lane that has been used
	ready int          // the lanes that have room for the columns

	entries []big.Word // of a pivot
	x       []big.Word
	taken   zint.List
	columns []uint32
	value   big.Int
}

// fitsLimbs reports whether a prime has such a block.
func fitsLimbs(p zint.Int) bool { return p.BitLen() > 64 && len(p.View().Bits()) <= kernel.MostLimbs }

func newLimbs(p zint.Int) *limbs {
	words := p.View().Bits()
	return &limbs{field: kernel.NewBarrett(words), width: len(words), lanes: make([][]big.Word, strategy.LimbLanes), x: make([]big.Word, len(words))}
}

func (b *limbs) Lanes() int    { return len(b.lanes) }
func (*limbs) Release()        {}
func (*limbs) Bits() float64   { return bits.UintSize }
func (b *limbs) Grow(size int) { b.marks, b.ready = resize(b.marks, size), 0 }

// use makes room in the first n lanes.
func (b *limbs) use(n int) {
	for ; b.ready < n; b.ready++ {
		b.lanes[b.ready] = resize(b.lanes[b.ready], len(b.marks)*(2*b.width+1))
	}
}

func (b *limbs) sum(lane, c int) []big.Word {
	size := 2*b.width + 1
	return b.lanes[lane][c*size : (c+1)*size]
}

// residue reduces an entry where it lies, and returns its words, or nil if it is zero.
func (b *limbs) residue(lane, c int) []big.Word {
	sum := b.sum(lane, c)
	if !b.field.Reduce(sum) {
		return nil
	}
	return sum[:b.width]
}

func (b *limbs) Load(lane int, row sparse.Row[zint.Int]) {
	b.use(lane + 1)
	for i, c := range row.Columns {
		copy(b.sum(lane, int(c)), row.Entries[i].ViewIn(&b.value).Bits())
		b.marks[c] = 1
	}
}

// unpack copies the entries of a row to b.entries, and marks its columns.
func (b *limbs) unpack(row sparse.Row[zint.Int]) {
	b.entries = slices.Grow(b.entries[:0], b.width*row.Len())[:b.width*row.Len()]
	for i, c := range row.Columns {
		words, to := row.Entries[i].ViewIn(&b.value).Bits(), b.entries[i*b.width:][:b.width]
		for k := range to { // quicker than a call of copy
			if to[k] = 0; k < len(words) {
				to[k] = words[k]
			}
		}
		b.marks[c] = 1
	}
}

// subtract subtracts the multiples of the tail of a pivot that its column calls for.
func (b *limbs) subtract(c int, pivot sparse.Row[zint.Int]) {
	tail, unpacked := pivot.Tail(), false
	for l := range b.ready {
		if x := b.residue(l, c); x != nil {
			if !unpacked {
				b.unpack(tail)
				unpacked = true
			}
			b.field.Negate(b.x, x)
			kernel.AddLimbs(b.lanes[l], b.x, tail.Columns, b.entries)
		}
	}
}

func (b *limbs) clear(c int) {
	for l := range b.ready {
		clear(b.sum(l, c))
	}
	b.marks[c] = 0
}

func (b *limbs) Eliminate(c int, pivot sparse.Row[zint.Int]) int {
	if !pivot.Empty() {
		b.subtract(c, pivot)
	} else {
		for l := range b.ready {
			if b.residue(l, c) != nil {
				return l
			}
		}
	}
	b.clear(c)
	return -1
}

func (b *limbs) Divide(c int, pivot sparse.Row[zint.Int]) {
	if pivot.Empty() {
		b.clear(c)
	} else {
		b.subtract(c, pivot)
	}
}

// Mix takes multipliers of one word.
func (b *limbs) Mix(row, _ sparse.Row[zint.Int], random *rand.Rand) {
	b.use(len(b.lanes))
	b.unpack(row)
	clear(b.x)
	for _, lane := range b.lanes {
		b.x[0] = big.Word(random.Uint64())
		kernel.AddLimbs(lane, b.x, row.Columns, b.entries)
	}
}

func (b *limbs) Take(lane, c int) sparse.Row[zint.Int] {
	for c = b.Next(c); c >= 0 && lane < b.ready; c = b.Next(c + 1) {
		if words := b.residue(lane, c); words != nil {
			var a big.Int
			b.columns = append(b.columns, uint32(c))
			b.taken.Add(a.SetBits(words))
			clear(words)
		}
	}
	if len(b.columns) == 0 {
		return sparse.Row[zint.Int]{}
	}
	row := sparse.Row[zint.Int]{Columns: slices.Clone(b.columns), Entries: b.taken.Flush()}
	b.columns = b.columns[:0]
	return row
}

func (b *limbs) Unload(rows []sparse.Row[zint.Int]) {
	for l := range rows {
		rows[l] = b.Take(l, 0)
	}
	for c := b.Next(0); c >= 0; c = b.Next(c + 1) {
		b.marks[c] = 0
	}
}
