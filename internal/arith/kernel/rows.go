package kernel

import (
	"math"
	"math/bits"
	"unsafe"

	"github.com/coherent-go/coherent/internal/arith/word"
)

// When several rows lie in the same columns, their products can be added up as integers, and reduced
// once. That is the delayed reduction of dense linear algebra, and takes a third of the instructions.

// Column is the lanes of one column of a block.
type Column = [8]uint64

// Multiple is a row with a multiplier for each lane. Its entries, which may be zero, lie in the last columns of a list.
type Multiple[C any] struct {
	X       *Column
	Entries []C
}

// Scratch is the memory of SubRows, for one goroutine. Its zero value is ready.
type Scratch struct {
	sums   [3 * strip]Column // zero between calls
	tables [tablesPerPass][16]Column
	keys   [tablesPerPass][bitStrip]byte
	last   [4]Multiple[byte]
}

const (
	// strip is the columns whose sums are kept at once: they fill up to half of the first cache.
	strip = 128
	// summedRows is the least number of rows that pays for reducing sums, and summedAfterFew that number where
	// up to four rows can be subtracted without them.
	summedRows, summedAfterFew = 5, 16
	// mostRows keeps sums of three words from overflowing.
	mostRows = 1 << 14
)

// rowsKernel is SubRows for from Kernel.Together to mostRows rows.
type rowsKernel[C Lane] func(s *Scratch, block []C, marks []byte, rows []Multiple[C], columns []uint32, back int)

// Together returns the least number of rows that SubRows subtracts more quickly than one by one.
func (k *Kernel[C]) Together() int {
	if k.rows == nil {
		return math.MaxInt
	}
	return k.together
}

// SubRows is SubMultiple for each of some rows, on a stretch of their columns that starts back places
// before their end. No multiplier may lie in that stretch.
func (k *Kernel[C]) SubRows(s *Scratch, block []C, marks []byte, rows []Multiple[C], columns []uint32, back int) {
	for len(rows) >= k.Together() {
		n := min(len(rows), mostRows)
		k.rows(s, block, marks, rows[:n], columns, back)
		rows = rows[n:]
	}
	for _, row := range rows {
		k.SubMultiple(block, marks, unsafe.Slice((*C)(unsafe.Pointer(row.X)), Lanes[C]()), columns, row.Entries[len(row.Entries)-back:])
	}
}

// chooseRows sets the kernel of many rows for an odd modulus m, if there is one that beats that of one row.
func (k *Kernel[C]) chooseRows(m uint64, set Set) {
	k.together = summedRows
	switch own := any(&k.rows).(type) {
	case *rowsKernel[uint16]:
		if m < 1<<15 { // the products are those of signed words
			*own = vectorRows[uint16](rowsAssemblyOf(odd16, set), m)
		}
	case *rowsKernel[uint32]:
		a := rowsAssemblyOf(odd32, set)
		if *own = vectorRows[uint32](a, m); a != nil && a.few != nil {
			k.together = 2
		}
	case *rowsKernel[uint64]:
		if k.assembly == nil {
			*own, k.together = newMontgomery(m).rows, 2*summedRows
		}
	}
}

// rowsAssembly works on one vector of each column, which starts part bytes into it. accumulate adds the products
// of four rows at a time to the sums of n columns, and settle subtracts these from the block and clears them.
type rowsAssembly struct {
	bytes      int // of a vector
	accumulate func(sums, rows unsafe.Pointer, fours, back, n, part int)
	settle     func(sums, block, marks, columns unsafe.Pointer, n int, k *powers)
	few        []fewAssembly // for two, three and four rows, or nil
}

// fewAssembly subtracts a few rows without sums in memory.
type fewAssembly func(block, marks, rows, columns unsafe.Pointer, back, n, part int, k *powers)

// powers is what settle reads; gen knows the offsets. With lanes of w bits, they are the inverse of the
// modulus modulo 2^w, and the residues of 2^w, 2^2w and 2^(5w/2).
type powers struct{ modulus, inverse, low, middle, high uint64 }

// vectorRows returns the kernel for lanes of w = 16 or 32 bits, and an odd modulus m below 2^(w-1).
//
// Four products fit 2w bits. Such sums t are added modulo 2^2w, and their top w/2 bits are added in a
// separate lane h. The low parts of the t sum to less than 2^(2w-3), so their sum r is known from the two,
// and the whole is h·2^(3w/2) + r. Each of h and the halves of r is multiplied by the residue of its
// weight times 2^w, which gives less than (1 + 1/4)·m·2^w, and Montgomery's reduction ends the work.
func vectorRows[C uint16 | uint32](a *rowsAssembly, m uint64) rowsKernel[C] {
	if a == nil {
		return nil
	}
	w, n := 512/Lanes[C](), word.Mod(m)
	_, inverse := word.Mod(1 << w).Associate(m)
	low := n.Reduce(1 << w)
	k := &powers{m, inverse, low, n.Mul(low, low), n.Mul(n.Mul(low, low), n.Reduce(1<<(w/2)))}
	most := 4 << (w/2 - 3)
	return func(s *Scratch, block []C, marks []byte, rows []Multiple[C], columns []uint32, back int) {
		for ; len(rows) > 0; rows = rows[min(most, len(rows)):] {
			some := unsafe.Slice((*Multiple[byte])(unsafe.Pointer(&rows[0])), min(most, len(rows)))
			a.run(s, unsafe.Pointer(&block[0]), marks, some, columns, back, k)
		}
	}
}

// zeroColumn is the multiplier of the rows that fill up the last four.
var zeroColumn Column

// run takes rows with entries of any type, which only the assembly reads.
func (a *rowsAssembly) run(s *Scratch, block unsafe.Pointer, marks []byte, rows []Multiple[byte], columns []uint32, back int, k *powers) {
	if a.few != nil && len(rows) < summedAfterFew && len(rows) > 1 {
		for len(rows) > 0 {
			n := min(4, len(rows))
			if len(rows) == n+1 { // no row is left alone
				n--
			}
			for part := 0; part < 64; part += a.bytes {
				a.few[n-2](block, unsafe.Pointer(&marks[0]), unsafe.Pointer(&rows[0]), unsafe.Pointer(&columns[0]), back, len(columns), part, k)
			}
			rows = rows[n:]
		}
		return
	}
	sums, whole := unsafe.Pointer(&s.sums), len(rows)&^3
	last := &s.last
	for i := range last {
		if last[i] = (Multiple[byte]{&zeroColumn, rows[0].Entries}); whole+i < len(rows) {
			last[i] = rows[whole+i]
		}
	}
	for from := 0; from < len(columns); from += strip {
		n := min(strip, len(columns)-from)
		for part := 0; part < 64; part += a.bytes {
			if whole > 0 {
				a.accumulate(sums, unsafe.Pointer(&rows[0]), whole/4, back-from, n, part)
			}
			if whole < len(rows) {
				a.accumulate(sums, unsafe.Pointer(last), 1, back-from, n, part)
			}
			a.settle(sums, unsafe.Add(block, part), unsafe.Pointer(&marks[0]), unsafe.Pointer(&columns[from]), n, k)
		}
	}
	clear(last[:])
}

// montgomery is the arithmetic modulo an odd word m, with R = 2^64.
type montgomery struct {
	m, inverse uint64 // m·inverse = 1 modulo R
	square     uint64 // R² modulo m
}

func newMontgomery(m uint64) *montgomery {
	_, inverse := word.Mod(0).Associate(m)
	return &montgomery{m, inverse, word.Mod(m).Mul(-m%m, -m%m)}
}

// sub returns a - b modulo m.
func (k *montgomery) sub(a, b uint64) uint64 {
	d, borrow := bits.Sub64(a, b, 0)
	return d + k.m&-borrow
}

// reduce returns (high·R + low)/R modulo m, for high < m.
func (k *montgomery) reduce(high, low uint64) uint64 {
	q, _ := bits.Mul64(low*k.inverse, k.m)
	return k.sub(high, q)
}

// mul returns a·b/R modulo m, for b < m.
func (k *montgomery) mul(a, b uint64) uint64 { return k.reduce(bits.Mul64(a, b)) }

// lane is the update of one lane for laneByLane.
func (k *montgomery) lane(block []uint64, x uint64, columns []uint32, entries []uint64) {
	own, entries := *k, entries[:len(columns)]
	x = own.mul(x, own.square)
	for i, c := range columns {
		a := &block[int(c)*8]
		*a = own.sub(*a, own.mul(entries[i], x))
	}
}

// rows is the kernel for lanes of 64 bits. A sum has three words.
func (k *montgomery) rows(s *Scratch, block []uint64, marks []byte, rows []Multiple[uint64], columns []uint32, back int) {
	sums := (*[strip][3]uint64)(unsafe.Pointer(&s.sums))
	for from := 0; from < len(columns); from += strip {
		part := columns[from:min(from+strip, len(columns))]
		for l := range 8 {
			addProducts(sums[:len(part)], rows, back-from, l)
			for i, c := range part {
				t := &sums[i]
				sum := k.mul(k.reduce(t[2], t[1]), k.square) // the residue of the upper two words
				a := &block[int(c)*8+l]
				*a, *t, marks[c] = k.sub(*a, k.mul(k.reduce(sum, t[0]), k.square)), [3]uint64{}, 1
			}
		}
	}
}

// addProductsTwin adds to each sum the products of one lane of the multipliers with the entries of its column.
func addProductsTwin(sums [][3]uint64, rows []Multiple[uint64], back, lane int) {
	for _, row := range rows {
		x, entries := row.X[lane], row.Entries[len(row.Entries)-back:][:len(sums)]
		for i, e := range entries {
			t := &sums[i]
			high, low := bits.Mul64(x, e)
			var carry uint64
			t[0], carry = bits.Add64(t[0], low, 0)
			t[1], carry = bits.Add64(t[1], high, carry)
			t[2] += carry
		}
	}
}
