package engine

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// pruner is what pruning asks of a run of F4, about polynomials that it knows by their indices.
type pruner struct {
	degrees  []int64
	lengths  []int
	thorough bool
	runTo    func(degree int64) error
	// adopt makes a polynomial a reducer, if no leading term divides its own.
	adopt func(i int) (bool, error)
	// survivors returns those that do not reduce to zero.
	survivors func(some []int) ([]int, error)
	// independent returns some whose remainders are a basis of the span of all remainders. It is
	// nil unless the ring is a field and all polynomials are homogeneous.
	independent func(some []int) ([]int, error)
	// extend adds a polynomial to the generators.
	extend func(i int)
}

func (d *direct[C]) prune(sp *space.Space, known, polys []sparse.Row[C], thorough bool) ([]int, error) {
	s := d.start(sp, known)
	defer s.Release()
	p := pruner{
		degrees: make([]int64, len(polys)), lengths: make([]int, len(polys)), thorough: thorough,
		runTo: func(degree int64) error {
			for !s.Done() && s.NextDegree() <= degree {
				known, before := len(s.Polys), s.Work()
				if err := s.Step(); err != nil {
					return err
				}
				if !d.ring.Traits().Scales { // such a ring counts the size of its numbers itself
					sp.Job.Spend((s.Work() - before) * swelling(s.Polys[known:]))
				}
			}
			return nil
		},
		adopt: func(i int) (bool, error) {
			f := linear.Normalize(d.ring, polys[i])
			if s.Divisor(f.Entries[0], s.Table.At(f.Columns[0])) >= 0 {
				return false, nil
			}
			return true, s.Adopt(f)
		},
		survivors: func(some []int) (left []int, err error) {
			remainders, err := s.Remainders(pick(polys, some), nil)
			for k := range remainders {
				if !remainders[k].Empty() {
					left = append(left, some[k])
				}
			}
			return left, err
		},
		extend: func(i int) { s.Extend(polys[i : i+1]) },
	}
	linearly := d.ring.Traits().Field
	for _, f := range known {
		linearly = linearly && isHomogeneous(sp.Table, f.Columns)
	}
	for i, f := range polys {
		p.degrees[i], p.lengths[i] = s.Degree(f), f.Len()
		linearly = linearly && isHomogeneous(sp.Table, f.Columns)
	}
	if linearly {
		m, solver := macaulay.NewMatrix(sp.Job, s.Basis), linear.NewSolver(d.ring, sp.Job)
		defer m.Release()
		defer solver.Release()
		p.independent = func(some []int) ([]int, error) {
			m.Reset(s.Basis)
			for _, i := range some {
				m.Add(polys[i], nil)
			}
			if err := m.Close(); err != nil {
				return nil, err
			}
			chosen, err := solver.Independent(&m.Matrix)
			return pick(some, chosen), err
		}
	}
	return p.prune()
}

// swelling returns how many times the work of a step must be counted again, for the size of the
// coefficients that it has found.
func swelling(polys any) int64 {
	bits := 0
	switch polys := polys.(type) {
	case []sparse.Row[zint.Int]:
		for _, p := range polys {
			for _, a := range p.Entries {
				bits = max(bits, a.BitLen())
			}
		}
		return strategy.Swelling(bits, false)
	case []sparse.Row[zint.Rat]:
		for _, p := range polys {
			for _, a := range p.Entries {
				bits = max(bits, a.Num().BitLen()+a.Den().BitLen())
			}
		}
		return strategy.Swelling(bits, true)
	}
	return 0
}

func isHomogeneous(t *mono.Table, monomials []uint32) bool {
	return !slices.ContainsFunc(monomials, func(id uint32) bool { return t.Degree(t.At(id)) != t.Degree(t.At(monomials[0])) })
}

// prune goes through the polynomials by increasing degree and length. It keeps one unless that reduces
// to zero by the basis of those already kept: the whole basis if it is thorough, and else the part up to
// its degree. When the work of its job is spent, it keeps the rest.
func (p pruner) prune() (kept []int, err error) {
	var rest []int
	for i, n := range p.lengths {
		if n > 0 {
			rest = append(rest, i)
		}
	}
	slices.SortStableFunc(rest, func(i, k int) int { return cmp.Or(cmp.Compare(p.degrees[i], p.degrees[k]), p.lengths[i]-p.lengths[k]) })
	for len(rest) > 0 && err == nil {
		first, degree := rest[0], p.degrees[rest[0]]
		if p.thorough {
			degree = math.MaxInt64
		}
		if err = p.runTo(degree); err != nil {
			break
		}
		if p.independent == nil {
			var adopted bool
			if adopted, err = p.adopt(first); adopted {
				kept, rest = append(kept, first), rest[1:]
				continue
			}
		}
		n := 1
		for n < len(rest) && p.degrees[rest[n]] == p.degrees[first] {
			n++
		}
		var needed, left []int
		if p.independent != nil {
			needed, err = p.independent(rest[:n])
		} else if left, err = p.survivors(rest[:n]); len(left) > 0 {
			needed, left = left[:1], left[1:]
		}
		if err != nil {
			break
		}
		for _, i := range needed {
			p.extend(i)
		}
		kept, rest = append(kept, needed...), append(left, rest[n:]...)
	}
	if errors.Is(err, job.ErrLimited) {
		return append(kept, rest...), nil
	}
	return kept, err
}
