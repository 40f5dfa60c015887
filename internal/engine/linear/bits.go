package linear

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job/spare"
)

// bitBlock is the block of GF(2), with a bit for each lane. It does not read the entries of a pivot, which are all 1.
type bitBlock struct {
	marks
	data    []kernel.Column
	rows    [][]uint32
	ones    []uint8 // to copy the entries of a row from
	picked  []uint32
	x       kernel.Column // random multipliers
	scratch *kernel.Scratch
}

func (b *bitBlock) Release() {
	if b.Next(0) < 0 {
		spare.Leave(b, 256*cap(b.marks))
	}
}

func (*bitBlock) Lanes() int    { return kernel.BitLanes }
func (*bitBlock) Bits() float64 { return 1 }

func (b *bitBlock) Grow(columns int) {
	b.marks, b.data = resize(b.marks, columns), resize(b.data, columns)
}

func (b *bitBlock) Contents() (marks, []kernel.Column, int) { return b.marks, b.data, 2 }

func (b *bitBlock) Load(lane int, row sparse.Row[uint8]) {
	word, shift := lane/64%8, lane%64
	for _, c := range b.support(row) {
		b.data[c][word] |= 1 << shift
		b.marks[c] = 1
	}
}

func (b *bitBlock) Eliminate(c int, pivot sparse.Row[uint8]) int {
	x := &b.data[c]
	for k, w := range x {
		if w != 0 {
			if pivot.Empty() {
				return 64*k + bits.TrailingZeros64(w)
			}
			kernel.XorMultiple(b.data, b.marks, x, pivot.Columns[1:])
			*x = kernel.Column{}
			break
		}
	}
	b.marks[c] = 0
	return -1
}

func (b *bitBlock) Divide(c int, pivot sparse.Row[uint8]) {
	if x := &b.data[c]; pivot.Empty() || isZero(x) {
		*x, b.marks[c] = kernel.Column{}, 0
	} else {
		kernel.XorMultiple(b.data, b.marks, x, pivot.Columns[1:])
	}
}

func (b *bitBlock) SubRow(x *kernel.Column, row sparse.Row[uint8]) {
	kernel.XorMultiple(b.data, b.marks, x, b.support(row))
}

// support returns the columns whose entry is 1, until the next call.
func (b *bitBlock) support(row sparse.Row[uint8]) []uint32 {
	b.picked = slices.Grow(b.picked[:0], row.Len())[:row.Len()]
	n, picked, entries := 0, b.picked, row.Entries[:row.Len()]
	for i, c := range row.Columns {
		picked[n] = c
		n += int(entries[i])
	}
	return picked[:n]
}

func (b *bitBlock) SubRows(rows []kernel.Multiple[uint8], columns []uint32, back int) {
	if b.scratch == nil {
		b.scratch = new(kernel.Scratch)
	}
	kernel.XorRows(b.scratch, b.data, b.marks, rows, columns, back)
}

func (b *bitBlock) Mix(head, tail sparse.Row[uint8], random *rand.Rand) {
	x := &b.x
	for k := range x {
		x[k] = random.Uint64()
	}
	kernel.XorMultiple(b.data, b.marks, x, head.Columns)
	b.SubRow(x, tail)
}

func (b *bitBlock) Take(lane, c int) sparse.Row[uint8] {
	b.rows = resize(b.rows, max(1, len(b.rows)))
	word, shift, columns := lane/64%8, lane%64, b.rows[0]
	for c = b.Next(c); c >= 0; c = b.Next(c + 1) {
		w := &b.data[c][word]
		columns = append(columns, uint32(c))[:len(columns)+int(*w>>shift&1)]
		*w &^= 1 << shift
	}
	b.rows[0] = columns
	return b.flush(0)
}

func (b *bitBlock) Unload(rows []sparse.Row[uint8]) {
	b.rows = resize(b.rows, max(len(rows), len(b.rows)))
	for c := b.Next(0); c >= 0; c = b.Next(c + 1) {
		for k, w := range &b.data[c] {
			for ; w != 0; w &= w - 1 {
				l := 64*k + bits.TrailingZeros64(w)
				b.rows[l] = append(b.rows[l], uint32(c))
			}
		}
		b.data[c], b.marks[c] = kernel.Column{}, 0
	}
	for l := range rows {
		rows[l] = b.flush(l)
	}
}

// flush returns the row that has been gathered for a lane.
func (b *bitBlock) flush(lane int) sparse.Row[uint8] {
	columns := b.rows[lane]
	if len(columns) == 0 {
		return sparse.Row[uint8]{}
	}
	for len(b.ones) < len(columns) {
		b.ones = append(b.ones, 1)
	}
	b.rows[lane] = columns[:0]
	return sparse.Row[uint8]{Columns: sparse.Join(columns, nil), Entries: sparse.Join(b.ones[:len(columns)], nil)}
}
