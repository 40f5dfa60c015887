// Package kernel subtracts multiples of one sparse row from a block of dense rows.
//
// The block is interleaved by column: a column is 64 bytes, with one lane for each
// row. So an entry of the sparse row costs one broadcast and one vector
// multiply-subtract, with no gather or scatter. Lanes always hold reduced values,
// which keeps them narrow: 64 rows of bytes, down to 8 rows of 64 bits.
//
// Each kernel has a plain Go twin. The twin serves other processors and the purego
// tag, and the tests hold the two equal.
package kernel

//go:generate go -C gen run . -to ..

import (
	"math/bits"
	"unsafe"

	"github.com/coherent-go/coherent/internal/arith/word"
)

// Lane is the type of one coefficient in a block.
type Lane interface {
	uint8 | uint16 | uint32 | uint64
}

// Lanes returns the number of rows in a block.
func Lanes[C Lane]() int { return 64 / int(unsafe.Sizeof(C(0))) }

// Set is an instruction set.
type Set int

// The instruction sets. Those of amd64 go from the slower.
const (
	Go Set = iota
	AVX2
	AVX512
	NEON
)

func (s Set) String() string { return [...]string{"Go", "AVX2", "AVX512", "NEON"}[s] }

type family int

const (
	odd8 family = iota
	wrap8
	binary8
	odd16
	wrap16
	odd32
	wrap32
	odd64
	wrap64
	binary64
	digits64
	plain // has no assembly
)

// constants is what the assembly reads; gen knows the offsets.
type constants struct {
	modulus, high, low uint64
	table              *byte
}

type assembly func(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

// Kernel is the row operation of one ring. It is safe to share.
type Kernel[C Lane] struct {
	constants constants
	assembly  assembly
	twin      twin[C]
	rows      rowsKernel[C] // or nil
	together  int
}

// SubMultiple subtracts x[l]·entries[i] from lane l of column columns[i] of the
// block, for all l and i, and sets marks[columns[i]] to 1. The caller makes sure that
// the columns are in range, and may pass one of them as x.
func (k *Kernel[C]) SubMultiple(block []C, marks []byte, x []C, columns []uint32, entries []C) {
	switch {
	case len(columns) == 0:
	case k.assembly != nil:
		k.assembly(unsafe.Pointer(&block[0]), unsafe.Pointer(&marks[0]), unsafe.Pointer(&x[0]),
			unsafe.Pointer(&columns[0]), unsafe.Pointer(&entries[0]), len(columns), &k.constants)
	default:
		for _, c := range columns {
			marks[c] = 1
		}
		k.twin(block, x, columns, entries[:len(columns)])
	}
}

// ResidueBits returns the width of the lanes for ZZ/n.
func ResidueBits(n word.Mod) int {
	size := bits.Len64(uint64(n - 1))
	lane := max(8, 1<<bits.Len(uint(size-1)))
	// Shoup's remainders need a spare bit, and Montgomery's form an odd modulus.
	if !n.PowerOfTwo() && (size == 32 || lane == 16 && n%2 == 0) {
		return 2 * lane
	}
	return lane
}

// Residues returns the kernel of ZZ/n, where C has ResidueBits(n) bits.
//
//   - Modulo 2^k, products wrap around and are masked.
//   - In 8 bits, the products of a coefficient with the two nibbles of a lane come
//     from tables of 16 bytes.
//   - In 16 bits, multipliers are put in Montgomery's form.
//   - In 32 and 64 bits, Shoup's method: with x' ≈ x·2^w/n, the upper half of x'·c
//     is the quotient of x·c by n, or one less. x' is short by less than 1.5 and
//     c < 2^(w-1), so the remainder is below 2n, which fits.
//   - From 2^63 on no bit is spare, and Montgomery's form serves an odd modulus.
func Residues[C Lane](n word.Mod, set Set) *Kernel[C] {
	size, m := ResidueBits(n), uint64(n)
	k := &Kernel[C]{constants: constants{modulus: m}}
	f := [...]family{odd8, odd16, odd32, odd64}[bits.Len(uint(size))-4]
	switch {
	case n.PowerOfTwo():
		f, k.constants.modulus, k.twin = f+1, m-1, wrapTwin(C(m-1))
	case size < 64:
		k.twin = smallTwin[C](m)
	case m < 1<<63:
		k.twin = shoupTwin[C](m)
	case m%2 == 1:
		f, k.twin = plain, any(laneByLane(newMontgomery(m).lane)).(twin[C])
	default:
		f, k.twin = plain, plainTwin[C](n)
	}
	if k.assembly = assemblyOf(f, set); m%2 == 1 {
		k.chooseRows(m, set)
	}
	switch f {
	case odd8, wrap8:
		k.tabulate(int(m), func(a, b uint64) uint64 { return n.Mul(a, b%m) })
	case odd16:
		_, inverse := word.Mod(1 << 16).Associate(m)
		k.constants.high, k.constants.low = 1<<32%m, inverse
	case odd32:
		ratio, _ := bits.Div64(1, 0, m)
		k.constants.high, k.constants.low = ratio>>32, ratio&(1<<32-1)
	case odd64:
		k.constants.high, k.constants.low = reciprocal(m)
	default:
	}
	return k
}

// reciprocal returns 2^128/m, rounded down.
func reciprocal(m uint64) (high, low uint64) {
	high, rest := bits.Div64(1, 0, m)
	low, _ = bits.Div64(rest, 0, m)
	return high, low
}

// tabulate stores the products of each of the first count coefficients with all
// low nibbles, then all high ones.
func (k *Kernel[C]) tabulate(count int, mul func(a, b uint64) uint64) {
	if k.assembly == nil {
		return
	}
	table := make([]byte, 32*count)
	for c := range uint64(count) {
		for nibble := range uint64(16) {
			table[32*c+nibble], table[32*c+16+nibble] = byte(mul(c, nibble)), byte(mul(c, nibble<<4))
		}
	}
	k.constants.low, k.constants.table = 15, &table[0]
}

// SeriesPacking returns the packing of s that its kernel wants, and the width of
// its lanes.
func SeriesPacking(s word.Series) (word.Series, int) {
	if s.P == 2 && s.Length <= 8 {
		return s, 8
	}
	if byteDigits(s) {
		s.Width = 8
	}
	return s, 64
}

// byteDigits reports whether a digit of a product, plus one more, fits a byte.
func byteDigits(s word.Series) bool {
	top := uint64(s.P - 1)
	return top > 1 && top < 16 && s.Length <= 8 && uint64(s.Length)*top*top+top < 256
}

// PrimePower returns the kernel of a field GF(p^k) on the numbers of its elements. In 8 bits p must be 2:
// a product is then linear in the bits of a lane, so the tables of the nibbles serve.
func PrimePower[C Lane](field Arithmetic, size uint64, set Set) *Kernel[C] {
	k := &Kernel[C]{twin: plainTwin[C](field)}
	if Lanes[C]() == 64 {
		k.assembly = assemblyOf(binary8, set)
		k.tabulate(int(size), func(a, b uint64) uint64 { return field.Mul(a, b%size) })
	}
	return k
}

// Series returns the kernel of GF(p)[y]/(y^r), packed as SeriesPacking says.
//
//   - Over GF(2), products come from tables in 8 bits, and from the carry-less
//     multiplier in 64.
//   - Over a small odd field, with a byte for each digit, the product of the
//     integers is the product of the series, and tables reduce its bytes.
func Series[C Lane](s word.Series, set Set) *Kernel[C] {
	k := &Kernel[C]{constants: constants{modulus: s.Mask()}}
	switch {
	case s.P == 2 && s.Length <= 8:
		k.assembly, k.twin = assemblyOf(binary8, set), binaryTwin[C](s)
		k.tabulate(1<<s.Length, s.Mul)
	case s.P == 2:
		k.assembly, k.twin = assemblyOf(binary64, set), binaryTwin[C](s)
	case byteDigits(s):
		k.assembly, k.twin = assemblyOf(digits64, set), digitsTwin[C](s)
		k.constants.modulus, k.constants.high = uint64(s.P), s.Mask()
		k.tabulate(1, func(_, b uint64) uint64 { return s.P.Reduce(b) })
	default:
		k.twin = plainTwin[C](s)
	}
	return k
}
