// Package sparse has the engine's one type of sparse row, which also serves as its polynomial.
package sparse

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// Row is some columns, each with an entry that is not zero. Rows share their slices, which never
// change.
//
// In a matrix the columns increase, and column 0 is the greatest monomial. In a polynomial or a
// vector they are the numbers of its monomials in a table, from the greatest monomial down, and
// the entries are its coefficients.
type Row[C any] struct {
	Columns []uint32
	Entries []C
}

// Len returns the number of entries.
func (r Row[C]) Len() int { return len(r.Columns) }

// Empty reports whether r is zero.
func (r Row[C]) Empty() bool { return len(r.Columns) == 0 }

// Tail returns r without its first entry.
func (r Row[C]) Tail() Row[C] { return Row[C]{r.Columns[1:], r.Entries[1:]} }

// WithTail returns the first entry of r, then those of tail.
//
//go:noinline
func WithTail[C any](r, tail Row[C]) Row[C] {
	return Row[C]{Join(r.Columns[:1], tail.Columns), Join(r.Entries[:1], tail.Entries)}
}

// Join returns a new slice with the items of a, then those of b.
//
//go:noinline
func Join[T any](a, b []T) []T { return append(append(make([]T, 0, len(a)+len(b)), a...), b...) }

// Entries returns the number of entries in all rows.
func Entries[C any](rows []Row[C]) (n int) {
	for i := range rows {
		n += rows[i].Len()
	}
	return n
}

// Leading returns the first column of each row. None may be zero.
func Leading[C any](rows []Row[C]) []uint32 {
	first := make([]uint32, len(rows))
	for i := range rows {
		first[i] = rows[i].Columns[0]
	}
	return first
}

// Convert returns rows with each entry sent through image. It shares their columns, and
// keeps an entry that becomes zero.
func Convert[A, B any](rows []Row[A], image func(A) B) []Row[B] {
	out := make([]Row[B], len(rows))
	var room []B
	left := Entries(rows)
	for i, row := range rows {
		n := row.Len()
		if len(room) < n {
			room = make([]B, max(n, min(left, strategy.SharedEntries)))
		}
		for k, c := range row.Entries {
			room[k] = image(c)
		}
		out[i], room, left = Row[B]{row.Columns, room[:n:n]}, room[n:], left-n
	}
	return out
}

// DropZeros removes the zeros from rows, and returns them. It overwrites their entries, which must
// not be shared yet, but not their columns.
func DropZeros[C any](rows []Row[C], isZero func(C) bool) []Row[C] {
	for i, row := range rows {
		if slices.ContainsFunc(row.Entries, isZero) {
			kept := Row[C]{Entries: row.Entries[:0]}
			for k, c := range row.Entries {
				if !isZero(c) {
					kept.Columns, kept.Entries = append(kept.Columns, row.Columns[k]), append(kept.Entries, c)
				}
			}
			rows[i] = kept
		}
	}
	return rows
}

// ClearDenominators multiplies each polynomial by the lcm of its denominators, its scale.
func ClearDenominators(polys []Row[zint.Rat]) (whole []Row[zint.Int], scales []zint.Int) {
	whole, scales = make([]Row[zint.Int], len(polys)), make([]zint.Int, len(polys))
	for i, p := range polys {
		whole[i].Columns = p.Columns
		whole[i].Entries, scales[i] = zint.Numerators(p.Entries)
	}
	return whole, scales
}

// Spread returns the values of a sparse vector at the wanted keys, if its own keys are
// a subsequence of those.
func Spread[C any](keys []uint32, values []C, wanted []uint32) ([]C, bool) {
	if slices.Equal(keys, wanted) {
		return values, true
	}
	out := make([]C, len(wanted))
	return out, SpreadInto(out, keys, values, wanted)
}

// SpreadInto is Spread into some zeros.
func SpreadInto[C any](out []C, keys []uint32, values []C, wanted []uint32) bool {
	for i, key := range wanted {
		if len(keys) > 0 && keys[0] == key {
			out[i], keys, values = values[0], keys[1:], values[1:]
		}
	}
	return len(keys) == 0
}
