package engine

import (
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
)

// longSeries is GF(p)[y] modulo at least y^2r, where a word holds only the r digits of the ring itself.
// An element is two words of bits over GF(2), and otherwise a word for each digit.
type longSeries struct{ word.Series }

func (s longSeries) words() int {
	if s.P == 2 {
		return 2
	}
	return 2 * s.Length
}

// setModulus sets a, which is zero, to y^r.
func (s longSeries) setModulus(a []uint64) {
	if s.P == 2 {
		a[s.Length/64] = 1 << (s.Length % 64)
	} else {
		a[s.Length] = 1
	}
}

// shift divides a by y^v, for v < r, and returns the first r digits of the quotient.
func (s longSeries) shift(a []uint64, v int) (short uint64) {
	if s.P == 2 {
		a[0], a[1] = a[0]>>v|a[1]<<(64-v), a[1]>>v
		return a[0] & s.Mask()
	}
	clear(a[copy(a, a[v:]):])
	for i, digit := range a[:s.Length] {
		short |= digit << (i * s.Width)
	}
	return short
}

// subMul subtracts q·b from a, for an element b of the ring itself.
func (s longSeries) subMul(a, q []uint64, b uint64) {
	if s.P == 2 {
		for ; b != 0; b &= b - 1 {
			i := bits.TrailingZeros64(b)
			a[0], a[1] = a[0]^q[0]<<i, a[1]^(q[1]<<i|q[0]>>(64-i))
		}
		return
	}
	for i := range s.Length {
		if digit := s.Digit(b, i); digit != 0 {
			for k, x := range q[:len(q)-i] { // two digits fit a word, so a residue plus a product does
				if x != 0 {
					a[i+k] = (a[i+k] + x*(uint64(s.P)-digit)) % uint64(s.P)
				}
			}
		}
	}
}

// complement is the complementer of the ring. The pivots have its own entries, so only the row that is
// being divided needs long ones.
func (s longSeries) complement(j *job.Job, t *mono.Table, A []sparse.Row[uint64]) ([]sparse.Row[uint64], error) {
	m := macaulay.NewMatrix(j, macaulay.BasisOf(linear.Series[uint64](s.Series), t, A))
	defer m.Release()
	for _, p := range A {
		m.Add(sparse.Row[uint64]{Columns: p.Columns[:1], Entries: p.Entries[:1]}, nil)
	}
	if err := m.Close(); err != nil {
		return nil, err
	}
	w := s.words()
	B, row := make([]sparse.Row[uint64], len(A)), make([]uint64, w*len(m.Pivots))
	at := func(column uint32) []uint64 { return row[int(column)*w:][:w] }
	for i := range B {
		first := m.Rows[i].Columns[0]
		s.setModulus(at(first))
		for c := first; int(c) < len(m.Pivots); c++ {
			q, pivot := at(c), m.Pivots[c]
			if !slices.ContainsFunc(q, func(x uint64) bool { return x != 0 }) {
				continue
			}
			if short := s.shift(q, s.Valuation(pivot.Entries[0])); short != 0 {
				B[i].Columns, B[i].Entries = append(B[i].Columns, c), append(B[i].Entries, short)
			}
			for k := 1; k < pivot.Len(); k++ {
				s.subMul(at(pivot.Columns[k]), q, pivot.Entries[k])
			}
			clear(q)
			if err := j.Err(); err != nil {
				return nil, err
			}
		}
		B[i] = m.Poly(B[i])
	}
	return B, nil
}
