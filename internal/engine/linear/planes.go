package linear

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
)

// A row over GF(p^k) is k rows over GF(p), its planes: one for each power of the generator a. With
// e = Σ e[i]·a^i, plane j of x·e is Σ (x·a^i)[j]·e[i]. So a row operation is k² of the kernel of GF(p), each
// on 64 lanes.

// Planes is GF(p^k) for an odd p, with at most finite.MaxTable elements, on their numbers.
type Planes struct {
	*Words[uint16]
	p, k   int
	prime  *kernel.Kernel[uint8]
	digits []uint8 // the k of each element
}

// NewPlanes returns the field k.
func NewPlanes(k *finite.Field) *Planes {
	p, size := int(k.P.Residue(0)), int(k.Size.Residue(0))
	R := &Planes{PrimePower[uint16](k), p, k.Degree, kernel.Residues[uint8](word.Mod(p), kernel.Best()), make([]uint8, size*k.Degree)}
	for n := 1; n < size; n++ {
		R.digits[n*R.k] = uint8(n % p)
		copy(R.digits[n*R.k+1:(n+1)*R.k], R.digits[n/p*R.k:])
	}
	return R
}

func (R *Planes) NewBlock(*job.Job) Block[uint16] {
	return &planes{ring: R, data: make([][]uint8, R.k), x: make([]uint8, R.k*planeLanes)}
}

const planeLanes = 64

// planes is the block of Planes. Its pivots lead with 1.
type planes struct {
	marks
	ring       *Planes
	data       [][]uint8
	x, entries []uint8 // the planes of the multipliers, and one plane of a pivot
	rows       [planeLanes]gather[uint16]
}

func (*planes) Lanes() int { return planeLanes }
func (*planes) Release()   {}

func (b *planes) Grow(columns int) {
	b.marks = resize(b.marks, columns)
	for j := range b.data {
		b.data[j] = resize(b.data[j], columns*planeLanes)
	}
}

func (b *planes) Load(lane int, row sparse.Row[uint16]) {
	for i, c := range row.Columns {
		b.marks[c] = 1
		for j, plane := range b.data {
			plane[int(c)*planeLanes+lane] = b.ring.digits[int(row.Entries[i])*b.ring.k+j]
		}
	}
}

// column returns the entries of a column.
func (b *planes) column(c int) (entries [planeLanes]uint16) {
	for _, plane := range slices.Backward(b.data) {
		for l, digit := range plane[c*planeLanes:][:planeLanes] {
			entries[l] = entries[l]*uint16(b.ring.p) + uint16(digit)
		}
	}
	return entries
}

func (b *planes) isZero(c int) bool {
	return !slices.ContainsFunc(b.data, func(plane []uint8) bool { return !isZero(packed(plane[c*planeLanes:])) })
}

func (b *planes) clear(c int) {
	b.marks[c] = 0
	for _, plane := range b.data {
		*packed(plane[c*planeLanes:]) = [8]uint64{}
	}
}

// subtract subtracts the multiples of the tail of a pivot that its column calls for.
func (b *planes) subtract(c int, tail sparse.Row[uint16]) {
	R, x := b.ring, b.column(c)
	b.entries = slices.Grow(b.entries[:0], tail.Len())[:tail.Len()]
	for i := range R.k {
		for l, multiplier := range &x {
			if i > 0 && multiplier != 0 {
				x[l] = R.Mul(multiplier, uint16(R.p))
			}
			for j, digit := range R.digits[int(x[l])*R.k:][:R.k] {
				b.x[j*planeLanes+l] = digit
			}
		}
		for n, e := range tail.Entries[:tail.Len()] {
			b.entries[n] = R.digits[int(e)*R.k+i]
		}
		for j, plane := range b.data {
			R.prime.SubMultiple(plane, b.marks, b.x[j*planeLanes:], tail.Columns, b.entries)
		}
	}
}

func (b *planes) Eliminate(c int, pivot sparse.Row[uint16]) int {
	switch {
	case b.isZero(c):
	case pivot.Empty():
		entries := b.column(c)
		return slices.IndexFunc(entries[:], func(a uint16) bool { return a != 0 })
	default:
		b.subtract(c, pivot.Tail())
	}
	b.clear(c)
	return -1
}

func (b *planes) Divide(c int, pivot sparse.Row[uint16]) {
	if pivot.Empty() || b.isZero(c) {
		b.clear(c)
	} else {
		b.subtract(c, pivot.Tail())
	}
}

func (b *planes) Take(lane, c int) sparse.Row[uint16] {
	for c = b.Next(c); c >= 0; c = b.Next(c + 1) {
		var a uint16
		for _, plane := range slices.Backward(b.data) {
			a, plane[c*planeLanes+lane] = a*uint16(b.ring.p)+uint16(plane[c*planeLanes+lane]), 0
		}
		if a != 0 {
			b.rows[0].add(c, a)
		}
	}
	return b.rows[0].flush()
}

func (b *planes) Unload(rows []sparse.Row[uint16]) {
	for c := b.Next(0); c >= 0; c = b.Next(c + 1) {
		for l, a := range b.column(c) {
			if a != 0 {
				b.rows[l].add(c, a)
			}
		}
		b.clear(c)
	}
	for l := range rows {
		rows[l] = b.rows[l].flush()
	}
}
