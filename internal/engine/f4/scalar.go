package f4

import (
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// In a small step most lanes of a block are empty, and the time goes to visiting columns. So modulo a prime below 2^31
// a replay reduces such rows one at a time, straight from their shapes.

// isSmall reports whether some rows of a step go one at a time.
func (s *step) isSmall(rows int) bool {
	entries := 0
	for k := range s.pivots {
		entries += len(s.pivots[k].columns)
	}
	related := len(s.bundles) > 0 || slices.ContainsFunc(s.results, func(r result) bool { return r.family != nil })
	return !related && strategy.ReplaysRowByRow(rows, s.columns, entries)
}

// scalar is the work space for one row.
type scalar[C any] struct {
	p      int64
	sums   []int64 // by column, in 0..p² - 1, and zero between rows
	leader []int32 // by column: 0, or k + 1 for pivot k of the step, or -k - 1 for the new pivot k
	found  []span  // the new pivots, in rest
	rest   sparse.Row[C]
	used   int // of rest
}

type span struct{ from, to int }

// narrow is the types of entries that a scalar takes.
type narrow interface{ uint16 | uint32 }

func load[C narrow](w *scalar[C], columns []uint32, entries []C) {
	for i, c := range columns {
		w.sums[c] = int64(entries[i])
	}
}

// subtract subtracts x times a monic row, but for its first entry, modulo the square of the prime.
func subtract[C narrow](sums []int64, square, x int64, columns []uint32, entries []C) {
	entries = entries[1:len(columns)]
	for i, c := range columns[1:] {
		d := sums[c] - x*int64(entries[i])
		sums[c] = d + square&(d>>63)
	}
}

// sweep reduces the sums from a column on, and moves what is left to the end of rest.
func sweep[C narrow](w *scalar[C], s *step, polys []replayed[C], from uint32) span {
	if room := w.used + len(w.sums); room > w.rest.Len() {
		w.rest = sparse.Row[C]{Columns: append(w.rest.Columns, make([]uint32, room)...), Entries: append(w.rest.Entries, make([]C, room)...)}
	}
	p, sums, rest, start, end := w.p, w.sums, w.rest, w.used, w.used
	reciprocal := ^uint64(0) / uint64(p)
	for c := int(from); c < len(sums); c++ {
		if sums[c] == 0 {
			continue
		}
		q, _ := bits.Mul64(uint64(sums[c]), reciprocal) // the quotient, or one less
		x := sums[c] - int64(q)*p - p
		x, sums[c] = x+p&(x>>63), 0
		switch k := w.leader[c]; {
		case x == 0:
		case k > 0:
			subtract(sums, p*p, x, s.pivots[k-1].columns, polys[s.pivots[k-1].poly].entries)
		case k < 0:
			at := w.found[-k-1]
			subtract(sums, p*p, x, rest.Columns[at.from:at.to], rest.Entries[at.from:at.to])
		default:
			rest.Columns[end], rest.Entries[end], end = uint32(c), C(x), end+1
		}
	}
	w.used = end
	return span{start, end}
}

// rowByRow makes the results of a step, and reports whether they fit their shapes. Those of the last step go to tails,
// which is otherwise nil.
func rowByRow[C narrow](r *replayer[C], R *linear.Words[C], s *step, rows []shape, tails [][]C) bool {
	w, polys, last := &r.scalar, r.polys, tails != nil
	w.sums, w.leader = slices.Grow(w.sums[:0], s.columns)[:s.columns], append(w.leader[:0], make([]int32, s.columns)...)
	w.found, w.used = w.found[:0], 0
	for k := range s.pivots {
		w.leader[s.pivots[k].columns[0]] = int32(k + 1)
	}
	for _, row := range rows {
		var at span
		if entries := polys[row.poly].entries; len(row.columns) > 0 {
			load(w, row.columns, entries[len(entries)-len(row.columns):])
			at = sweep(w, s, polys, row.columns[0])
		}
		if last {
			w.found = append(w.found, at)
		} else if at.from < at.to {
			pivot := w.rest.Entries[at.from:at.to]
			_, unit := R.Associate(pivot[0])
			R.Scale(pivot, pivot, unit)
			w.found = append(w.found, at)
			w.leader[w.rest.Columns[at.from]] = int32(-len(w.found))
		}
	}
	terms := 0
	for _, result := range s.results {
		terms += len(result.columns)
	}
	free, fits := make([]C, terms), len(w.found) == len(s.results)
	for i := 0; i < len(s.results) && fits; i++ {
		result, at := &s.results[i], w.found[i]
		own := free[:len(result.columns):len(result.columns)]
		if last {
			tails[i] = own
		} else if k := -w.leader[result.columns[0]] - 1; k >= 0 {
			at = reduceTail(w, s, polys, k)
			polys[result.poly] = replayed[C]{entries: own, gaps: at.to-at.from < len(own)}
		} else {
			return false
		}
		fits, free = sparse.SpreadInto(own, w.rest.Columns[at.from:at.to], w.rest.Entries[at.from:at.to], result.columns), free[len(own):]
	}
	return fits
}

// reduceTail reduces the new pivot k by the others. Results come from the last column, so those are reduced already.
func reduceTail[C narrow](w *scalar[C], s *step, polys []replayed[C], k int32) span {
	at := w.found[k]
	columns := w.rest.Columns[at.from:at.to]
	if slices.ContainsFunc(columns[1:], func(c uint32) bool { return w.leader[c] != 0 }) {
		load(w, columns, w.rest.Entries[at.from:at.to])
		w.leader[columns[0]] = 0
		w.found[k] = sweep(w, s, polys, columns[0])
		w.leader[columns[0]] = -k - 1
	}
	return w.found[k]
}
