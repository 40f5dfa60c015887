package f4

import (
	"encoding/binary"

	"github.com/coherent-go/coherent/internal/wire"
)

// A whole trace is stored as docs/traces.md describes. The kernels check no index, so the reader checks all.

// Append writes a whole trace.
func (t *Trace) Append(out []byte) []byte {
	number := func(n int) { out = binary.AppendUvarint(out, uint64(n)) }
	row := func(poly int32, columns []uint32) {
		number(int(poly))
		number(len(columns))
		next := uint32(0)
		for _, c := range columns {
			number(int(c - next))
			next = c + 1
		}
	}
	number(len(t.steps))
	for _, s := range t.steps {
		number(s.columns)
		for _, list := range [][]shape{s.pivots, s.rows} {
			number(len(list))
			for _, r := range list {
				row(r.poly, r.columns)
			}
		}
		number(len(s.results))
		for _, r := range s.results {
			row(r.poly, r.columns)
		}
	}
	return out
}

// ReadTrace reads what Append wrote, given the number of terms of each generator, and of each tail of the basis.
// A fault is left in r.
func ReadTrace(r *wire.Reader, gens, tails []int) *Trace {
	t, terms := &Trace{whole: true, steps: make([]step, r.Count("steps"))}, gens // by polynomial
	r.Require(len(t.steps) > 0, "there is no step")
	for k := range t.steps {
		s, final := &t.steps[k], k == len(t.steps)-1
		s.columns = r.Count("columns")
		s.pivots = readShapes(r, s.columns, "pivots", func(_, poly, length int) bool {
			return poly >= len(gens) && poly < len(terms) && length == terms[poly]
		})
		s.rows = readShapes(r, s.columns, "rows", func(_, poly, length int) bool {
			return poly < len(terms) && (!final && length == terms[poly] || final && length == terms[poly]-1)
		})
		results := readShapes(r, s.columns, "results", func(i, poly, length int) bool {
			if final {
				return i < len(tails) && length == tails[i]
			}
			terms = append(terms, length)
			return poly == len(terms)-1 && length > 0
		})
		for _, own := range results {
			s.results = append(s.results, result{poly: own.poly, columns: own.columns})
		}
		r.Require(len(results) <= len(s.rows), "a step has more results than rows")
		r.Require(!final || len(s.rows) == len(tails) && len(results) == len(tails), "the last step does not give the basis")
	}
	t.polys = len(terms)
	return t
}

// readShapes reads a list of rows in so many columns, each of which must fit.
func readShapes(r *wire.Reader, columns int, what string, fits func(i, poly, length int) bool) []shape {
	list := make([]shape, r.Count(what))
	for i := 0; i < len(list) && r.Err() == nil; i++ {
		poly, own, next := r.Below(1<<31-1, "a polynomial"), make([]uint32, r.Count("entries")), 0
		r.Require(fits(i, poly, len(own)), "one of the "+what+" does not fit its polynomial")
		for k := range own {
			next += r.Below(columns-next, "a column")
			own[k], next = uint32(next), next+1
		}
		list[i] = shape{poly: int32(poly), columns: own}
	}
	return list
}
