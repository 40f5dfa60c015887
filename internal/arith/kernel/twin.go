package kernel

import (
	"math/bits"
	"unsafe"

	"github.com/coherent-go/coherent/internal/arith/word"
)

// twin is Kernel.SubMultiple in plain Go, without the marks. Each goes lane by
// lane, so that a lane with the multiplier 0 costs nothing, and in strips short
// enough for their columns to stay in the first cache.
type twin[C Lane] func(block, x []C, columns []uint32, entries []C)

// laneByLane builds a twin from the update of one lane, which starts at block[0].
func laneByLane[C Lane](update func(block []C, x uint64, columns []uint32, entries []C)) twin[C] {
	const strip = 256
	return func(block, x []C, columns []uint32, entries []C) {
		var saved [64]C // x may be a column
		lanes := copy(saved[:], x[:Lanes[C]()])
		for from := 0; from < len(columns); from += strip {
			to := min(from+strip, len(columns))
			for l, m := range saved[:lanes] {
				if m != 0 {
					update(block[l:], uint64(m), columns[from:to], entries[from:to])
				}
			}
		}
	}
}

func wrapTwin[C Lane](mask C) twin[C] {
	return laneByLane(func(block []C, x uint64, columns []uint32, entries []C) {
		lanes, entries := 64/int(unsafe.Sizeof(block[0])), entries[:len(columns)]
		for i, c := range columns {
			a := &block[int(c)*lanes]
			*a = (*a - C(x)*entries[i]) & mask
		}
	})
}

// smallTwin serves m < 2^31. The fraction (m-x)/m, rounded up to 64 bits, is so exact
// that the fractional part of its product with c gives (m-x)·c modulo m at once.
func smallTwin[C Lane](m uint64) twin[C] {
	return laneByLane(func(block []C, x uint64, columns []uint32, entries []C) {
		lanes, entries := 64/int(unsafe.Sizeof(block[0])), entries[:len(columns)]
		fraction, _ := bits.Div64(m-x, 0, m)
		fraction++
		unit := ^uint64(0)/m + 1
		for i, c := range columns {
			a := &block[int(c)*lanes]
			r, _ := bits.Mul64(fraction*uint64(entries[i])+unit*uint64(*a), m)
			*a = C(r)
		}
	})
}

func shoupTwin[C Lane](m uint64) twin[C] {
	return laneByLane(func(block []C, x uint64, columns []uint32, entries []C) {
		lanes, entries := 64/int(unsafe.Sizeof(block[0])), entries[:len(columns)]
		ratio, _ := bits.Div64(x, 0, m)
		for i, c := range columns {
			a, e := &block[int(c)*lanes], uint64(entries[i])
			q, _ := bits.Mul64(ratio, e)
			*a = C(word.Mod(m).Sub(uint64(*a), word.Mod(m).Sub(x*e-q*m, m)))
		}
	})
}

func binaryTwin[C Lane](s word.Series) twin[C] {
	mask := s.Mask()
	return laneByLane(func(block []C, x uint64, columns []uint32, entries []C) {
		lanes, entries := 64/int(unsafe.Sizeof(block[0])), entries[:len(columns)]
		var multiples [16]uint64
		for n := 1; n < 16; n++ {
			multiples[n] = multiples[n/2]<<1 ^ x*uint64(n&1)
		}
		for i, c := range columns {
			var product uint64
			for e, shift := uint64(entries[i]), 0; shift < s.Length; shift += 8 {
				product ^= (multiples[e&15] ^ multiples[e>>4&15]<<4) << (shift & 63)
				e >>= 8
			}
			block[int(c)*lanes] ^= C(product & mask)
		}
	})
}

func digitsTwin[C Lane](s word.Series) twin[C] {
	const even = 0x00ff00ff00ff00ff
	p, mask := uint64(s.P), s.Mask()
	return laneByLane(func(block []C, x uint64, columns []uint32, entries []C) {
		lanes, entries := 64/int(unsafe.Sizeof(block[0])), entries[:len(columns)]
		x = s.Sub(0, x)
		ratio := 256 / p
		// reduce takes four bytes, one in each 16 bits, modulo p.
		reduce := func(t uint64) uint64 {
			t -= t * ratio >> 8 & even * p // now below 2p
			return t - (t+(256-p)*(even/255))>>8&even*p
		}
		for i, c := range columns {
			a := &block[int(c)*lanes]
			t := uint64(*a) + x*uint64(entries[i])&mask
			*a = C(reduce(t&even) | reduce(t>>8&even)<<8)
		}
	})
}

// Arithmetic is a ring on words.
type Arithmetic interface {
	Sub(a, b uint64) uint64
	Mul(a, b uint64) uint64
}

func plainTwin[C Lane](r Arithmetic) twin[C] {
	return laneByLane(func(block []C, x uint64, columns []uint32, entries []C) {
		lanes := Lanes[C]()
		for i, c := range columns {
			a := &block[int(c)*lanes]
			*a = C(r.Sub(uint64(*a), r.Mul(x, uint64(entries[i]))))
		}
	})
}
