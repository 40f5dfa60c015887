// Package dot has the scalar product of two vectors of residues, with one division in all.
//
// The kernels of package kernel serve many rows at once. A Krylov sequence has only one vector at a
// time, and spends its time here.
package dot

import "math/bits"

// Narrow returns Σ a[i]·b[i] modulo n. The entries are below 2^31, a has fewer than 2^32 of them,
// and b has no fewer than a.
func Narrow(a, b []uint32, n uint64) uint64 {
	b = b[:len(a)]
	whole := len(a) &^ (group - 1)
	wrapped, upper := sumGroups(a[:whole], b[:whole])
	w, u := sumPlain(a[whole:], b[whole:])
	return reduce(wrapped+w, upper+u, n)
}

// group is the number of entries that the assembly takes at once.
const group = 16

// sumPlain returns a sum of products modulo 2^64, and the sum of the upper halves of its parts. Four
// products fit a word, and make a part.
func sumPlain(a, b []uint32) (wrapped, upper uint64) {
	for ; len(a) >= 4 && len(b) >= 4; a, b = a[4:], b[4:] {
		part := uint64(a[0])*uint64(b[0]) + uint64(a[1])*uint64(b[1]) + uint64(a[2])*uint64(b[2]) + uint64(a[3])*uint64(b[3])
		wrapped, upper = wrapped+part, upper+part>>32
	}
	var part uint64
	for i, x := range a {
		part += uint64(x) * uint64(b[i])
	}
	return wrapped + part, upper + part>>32
}

// reduce returns such a sum modulo n. Its lower halves add up to less than 2^64, so they carry into
// the second word just if the first has become smaller.
func reduce(wrapped, upper, n uint64) uint64 {
	high := upper >> 32
	if wrapped < upper<<32 {
		high++
	}
	return bits.Rem64(high, wrapped, n)
}

// NarrowAt is [Narrow] for a sparse vector, whose entry a[i] lies in column at[i].
func NarrowAt(a, at, b []uint32, n uint64) uint64 {
	var wrapped, upper uint64
	for i, c := range at[:len(a)] {
		part := uint64(a[i]) * uint64(b[c])
		wrapped, upper = wrapped+part, upper+part>>32
	}
	return reduce(wrapped, upper, n)
}
