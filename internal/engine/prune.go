package engine

import (
	"cmp"
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// pruner is what pruning asks of a run of F4, about polynomials that it knows by their indices.
type pruner struct {
	degrees []int64
	lengths []int
	runTo   func(degree int64) error
	// adopt makes a polynomial a reducer, if no leading term divides its own.
	adopt func(i int) (bool, error)
	// survivors returns those that do not reduce to zero.
	survivors func(some []int) ([]int, error)
	// extend adds a polynomial to the generators.
	extend func(i int)
}

func (d *direct[C]) prune(sp *space.Space, polys []sparse.Row[C]) ([]int, error) {
	s := d.start(sp.Limited(strategy.PruningWork), nil)
	defer s.Release()
	degrees, lengths := make([]int64, len(polys)), make([]int, len(polys))
	for i, p := range polys {
		degrees[i], lengths[i] = s.Degree(p), p.Len()
	}
	return pruner{
		degrees: degrees, lengths: lengths, runTo: s.RunTo,
		adopt: func(i int) (bool, error) {
			p := linear.Normalize(d.ring, polys[i])
			if s.Divisor(p.Entries[0], s.Table.At(p.Columns[0])) >= 0 {
				return false, nil
			}
			return true, s.Adopt(p)
		},
		survivors: func(some []int) (left []int, err error) {
			batch := make([]sparse.Row[C], len(some))
			for k, i := range some {
				batch[k] = polys[i]
			}
			remainders, err := s.Remainders(batch, nil)
			for k := range remainders {
				if !remainders[k].Empty() {
					left = append(left, some[k])
				}
			}
			return left, err
		},
		extend: func(i int) { s.Extend(polys[i : i+1]) },
	}.prune()
}

// prune goes through the polynomials by increasing degree and length. It keeps one unless that reduces
// to zero by the basis, up to its degree, of those already kept. When that basis grows too costly, it
// keeps the rest.
func (p pruner) prune() (kept []int, err error) {
	rest := make([]int, len(p.degrees))
	for i := range rest {
		rest[i] = i
	}
	slices.SortStableFunc(rest, func(i, k int) int { return cmp.Or(cmp.Compare(p.degrees[i], p.degrees[k]), p.lengths[i]-p.lengths[k]) })
	for len(rest) > 0 && err == nil {
		first := rest[0]
		if err = p.runTo(p.degrees[first]); err != nil {
			break
		}
		var adopted bool
		if adopted, err = p.adopt(first); adopted {
			kept, rest = append(kept, first), rest[1:]
			continue
		}
		n := 1
		for n < len(rest) && p.degrees[rest[n]] == p.degrees[first] {
			n++
		}
		var left []int
		if left, err = p.survivors(rest[:n]); err != nil {
			break
		}
		if rest = append(left, rest[n:]...); len(left) > 0 {
			p.extend(rest[0])
			kept, rest = append(kept, rest[0]), rest[1:]
		}
	}
	if errors.Is(err, job.ErrLimited) {
		return append(kept, rest...), nil
	}
	return kept, err
}
