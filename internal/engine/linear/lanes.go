package linear

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"unsafe"

	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job/spare"
)

// lanes is the block of the vector kernels.
type lanes[C kernel.Lane] struct {
	marks
	ring    *Words[C]
	data    []C
	scratch kernel.Column // one column
	rows    []gather[C]
	taken   gather[C]
	sums    *kernel.Scratch // once there have been bundles
}

func newLanes[C kernel.Lane](R *Words[C]) *lanes[C] {
	b := spare.Take[lanes[C]]()
	b.ring = R
	return b
}

func (b *lanes[C]) Release() {
	if b.Next(0) < 0 {
		spare.Leave(b, 256*cap(b.marks))
	}
}

func (b *lanes[C]) Lanes() int { return kernel.Lanes[C]() }

func (b *lanes[C]) Grow(columns int) {
	b.marks, b.data = resize(b.marks, columns), resize(b.data, columns*kernel.Lanes[C]())
}

func (b *lanes[C]) column(c int) []C {
	n := kernel.Lanes[C]()
	return b.data[c*n : c*n+n]
}

func (b *lanes[C]) multipliers() []C {
	return unsafe.Slice((*C)(unsafe.Pointer(&b.scratch)), kernel.Lanes[C]())
}

// packed returns a column as eight words, to test or clear many lanes at once.
func packed[C kernel.Lane](column []C) *kernel.Column {
	return (*kernel.Column)(unsafe.Pointer(&column[0]))
}

func isZero(w *kernel.Column) bool { return w[0]|w[1]|w[2]|w[3]|w[4]|w[5]|w[6]|w[7] == 0 }

func (b *lanes[C]) Load(lane int, row sparse.Row[C]) {
	data, marks, entries := b.data[lane:], b.marks, row.Entries[:len(row.Columns)]
	for i, c := range row.Columns {
		data[int(c)*kernel.Lanes[C]()], marks[c] = entries[i], 1
	}
}

// quotients sets the multipliers to the quotients of a column by a lead, and
// reports whether any is not 0.
func (b *lanes[C]) quotients(column []C, lead C) bool {
	x, w := b.multipliers(), packed(column)
	switch {
	case lead&(lead-1) == 0:
		shift := bits.TrailingZeros64(uint64(lead))
		keep := ^uint64(0) / uint64(^C(0)) * uint64(^C(0)>>shift)
		for k := range w {
			b.scratch[k] = w[k] >> shift & keep
		}
	case unsafe.Sizeof(lead) < 8:
		reciprocal := ^uint64(0)/uint64(lead) + 1 // exact on 32 bits
		for l, a := range column {
			q, _ := bits.Mul64(reciprocal, uint64(a))
			x[l] = C(q)
		}
	default:
		for l, a := range column {
			x[l] = a / lead
		}
	}
	return !isZero(&b.scratch)
}

func (b *lanes[C]) Eliminate(c int, pivot sparse.Row[C]) int {
	column := b.column(c)
	if !isZero(packed(column)) {
		if !pivot.Empty() && pivot.Entries[0] == 1 {
			b.ring.kernel.SubMultiple(b.data, b.marks, column, pivot.Columns[1:], pivot.Entries[1:])
			*packed(column), b.marks[c] = kernel.Column{}, 0
			return -1
		}
		if !pivot.Empty() && b.quotients(column, pivot.Entries[0]) {
			b.ring.kernel.SubMultiple(b.data, b.marks, b.multipliers(), pivot.Columns, pivot.Entries)
		}
		for l, a := range column {
			if a != 0 {
				return l
			}
		}
	}
	b.marks[c] = 0
	return -1
}

func (b *lanes[C]) Divide(c int, pivot sparse.Row[C]) {
	column := b.column(c)
	if pivot.Empty() || !b.quotients(column, pivot.Entries[0]) {
		*packed(column), b.marks[c] = kernel.Column{}, 0
		return
	}
	b.ring.kernel.SubMultiple(b.data, b.marks, b.multipliers(), pivot.Columns[1:], pivot.Entries[1:])
	*packed(column) = b.scratch
}

func (b *lanes[C]) Take(lane, c int) sparse.Row[C] {
	data, marks := b.data[lane:], b.marks
	for c = marks.Next(c); c >= 0; c = marks.Next(c) {
		for ; c < len(marks) && marks[c] != 0; c++ {
			if a := &data[c*kernel.Lanes[C]()]; *a != 0 {
				b.taken.add(c, *a)
				*a = 0
			}
		}
	}
	return b.taken.flush()
}

func (b *lanes[C]) Unload(rows []sparse.Row[C]) {
	b.rows = resize(b.rows, max(len(rows), len(b.rows)))
	perWord := kernel.Lanes[C]() / 8
	for c := b.Next(0); c >= 0; c = b.Next(c + 1) {
		column := b.column(c)
		for k, w := range packed(column) {
			for l := k * perWord; w != 0 && l < (k+1)*perWord; l++ {
				if a := column[l]; a != 0 {
					b.rows[l].add(c, a)
				}
			}
		}
		*packed(column), b.marks[c] = kernel.Column{}, 0
	}
	for l := range rows {
		rows[l] = b.rows[l].flush()
	}
}

func (b *lanes[C]) Contents() (marks, []kernel.Column, int) {
	return b.marks, unsafe.Slice(packed(b.data), len(b.marks)), b.ring.kernel.Together()
}

func (b *lanes[C]) SubRow(x *kernel.Column, row sparse.Row[C]) {
	b.ring.kernel.SubMultiple(b.data, b.marks, unsafe.Slice((*C)(unsafe.Pointer(x)), kernel.Lanes[C]()), row.Columns, row.Entries)
}

func (b *lanes[C]) SubRows(rows []kernel.Multiple[C], columns []uint32, back int) {
	if b.sums == nil {
		b.sums = new(kernel.Scratch)
	}
	b.ring.kernel.SubRows(b.sums, b.data, b.marks, rows, columns, back)
}

func (b *lanes[C]) Bits() float64 { return math.Log2(float64(b.ring.span)) }

func (b *lanes[C]) Mix(head, tail sparse.Row[C], random *rand.Rand) {
	x := b.multipliers()
	for l := range x {
		x[l] = C(random.Uint64N(uint64(b.ring.span)))
	}
	b.SubRow(&b.scratch, head)
	b.SubRow(&b.scratch, tail)
}
