package engine

import (
	"cmp"
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
)

// prune goes through the polynomials, which start with a lead, from the least, and keeps one unless it reduces to
// zero by the basis, up to its degree, of those already kept. When that basis grows too
// costly, it keeps the rest.
func (d direct[C]) prune(sp *space.Space, polys []sparse.Row[C]) (kept []int, err error) {
	s, all := d.start(sp.Limited(firstTry), nil), polys
	defer s.Release()
	rest, degrees := make([]int, len(all)), make([]int64, len(all))
	for i, p := range all {
		rest[i], degrees[i] = i, s.Degree(p)
	}
	slices.SortStableFunc(rest, func(i, k int) int { return cmp.Or(cmp.Compare(degrees[i], degrees[k]), all[i].Len()-all[k].Len()) })
	for len(rest) > 0 && err == nil {
		first := rest[0]
		if err = s.RunTo(degrees[first]); err != nil {
			break
		}
		p := all[first]
		if s.Divisor(p.Entries[0], s.Table.At(p.Columns[0])) < 0 {
			kept, rest, err = append(kept, first), rest[1:], s.Adopt(p)
			continue
		}
		n := 1
		for n < len(rest) && degrees[rest[n]] == degrees[first] {
			n++
		}
		var left []int
		if left, err = survivors(s, all, rest[:n]); err != nil {
			break
		}
		if rest = append(left, rest[n:]...); len(left) > 0 {
			s.Extend(all[rest[0] : rest[0]+1])
			kept, rest = append(kept, rest[0]), rest[1:]
		}
	}
	if errors.Is(err, job.ErrLimited) {
		return append(kept, rest...), nil
	}
	return kept, err
}

// survivors returns the indices of those among some polynomials that do not reduce to zero.
func survivors[C any](s *f4.State[C], all []sparse.Row[C], some []int) (left []int, err error) {
	batch := make([]sparse.Row[C], len(some))
	for k, i := range some {
		batch[k] = all[i]
	}
	remainders, err := s.Remainders(batch, nil)
	for k, r := range remainders {
		if r.Len() > 0 {
			left = append(left, some[k])
		}
	}
	return left, err
}
