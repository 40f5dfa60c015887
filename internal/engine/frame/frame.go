// Package frame computes a free resolution over a principal ideal ring by
// Schreyer's method, one level after another.
//
// The leading terms of the next level, its frame, come from the leading terms of
// this one alone, and only the minimal ones are kept (La Scala and Stillman). Then
// all syzygies of one degree are filled in by one matrix, whose quotients they are
// (Eröcal, Motsak, Schreyer and Steenpaß).
//
// A monomial m·e_i is stored as m times the leading monomial of element i of the
// level before, with i as its tie. The elements of a level are grouped by leading
// position, so comparing packed monomials is Schreyer's order.
package frame

import (
	"cmp"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
)

// Level is a strong Gröbner basis, with the frame of its syzygies.
type Level[C any] struct {
	*macaulay.Basis[C]
	job    *job.Job
	solver *linear.Solver[C]
	matrix *macaulay.Matrix[C]

	heads     []head[C]
	monomials *mono.Table // of the heads, at the position of their element's lead
}

// head is the leading term lead·(monomial/LM(element))·e_element of a syzygy.
type head[C any] struct {
	lead     C
	monomial uint32
	element  int32
}

// First returns the level of a minimal strong basis.
func First[C any](j *job.Job, R linear.Ring[C], table *mono.Table, basis []sparse.Row[C]) (*Level[C], error) {
	b := macaulay.NewBasis(R, table)
	b.Polys = slices.Clone(basis)
	slices.SortFunc(b.Polys, func(p, q sparse.Row[C]) int {
		x, y := table.At(p.Columns[0]), table.At(q.Columns[0])
		return cmp.Or(table.Tie(x)-table.Tie(y), byLastVariables(table.Layout, x, y))
	})
	l := &Level[C]{Basis: b, job: j, solver: linear.NewSolver(R, j), matrix: macaulay.NewMatrix(j, b)}
	return l, l.build()
}

// byLastVariables is the reordering of Theorem 7.5 of the paper on coherent rings,
// which takes a variable out of the leading terms at each level.
func byLastVariables(l *mono.Layout, x, y mono.Packed) int {
	for i := l.Variables() - 1; i >= 0; i-- {
		if c := cmp.Compare(l.Exponent(y, i), l.Exponent(x, i)); c != 0 {
			return c
		}
	}
	return 0
}

// Ended reports whether the level has no syzygy.
func (l *Level[C]) Ended() bool { return len(l.heads) == 0 }

// build finds the frame: for each element, a minimal strong basis of the colon of the
// later leading terms by its own.
func (l *Level[C]) build() error {
	if uint64(len(l.Polys)) > l.Table.MaxTie() {
		return mono.ErrOverflow
	}
	t := l.Table
	l.monomials = mono.NewTable(t.Layout)
	colon := macaulay.NewAntichain[C, struct{}](l.Ring, t.Layout)
	m := t.New()
	for i := range int32(len(l.Polys)) {
		if err := l.job.Err(); err != nil {
			return err
		}
		l.Enlist(i, func(int32) bool { return true }) // the last reducer is the best
		l.colon(colon, i)
		first := len(l.heads)
		for k, lead := range colon.Leads {
			if err := t.Raise(m, l.Leading(i), colon.Monomial(k)); err != nil {
				return err
			}
			l.heads = append(l.heads, head[C]{lead, l.monomials.ID(m), i})
		}
		slices.SortFunc(l.heads[first:], func(a, b head[C]) int {
			return byLastVariables(t.Layout, l.monomials.At(a.monomial), l.monomials.At(b.monomial))
		})
	}
	return nil
}

// later returns the end of the run of elements that lead at the position of i.
func (l *Level[C]) later(i int32) int32 {
	end, tie := i+1, l.Table.Tie(l.Leading(i))
	for int(end) < len(l.Polys) && l.Table.Tie(l.Leading(end)) == tie {
		end++
	}
	return end
}

func (l *Level[C]) colon(set *macaulay.Antichain[C, struct{}], i int32) {
	R, t, traits := l.Ring, l.Table, l.Ring.Traits()
	own, excess := l.Lead(i), t.New()
	set.Reset()
	if ann := R.Annihilator(own); !R.IsZero(ann) {
		set.Offer(ann, excess, struct{}{})
	}
	for j, end := i+1, l.later(i); j < end; j++ {
		lead := own
		if !traits.Field {
			lead, _ = R.QuoRem(l.Lead(j), R.Meet(own, l.Lead(j)))
			lead, _ = R.Associate(lead)
		}
		t.Excess(excess, l.Leading(j), l.Leading(i))
		set.Offer(lead, excess, struct{}{})
	}
	// Close the set under gcds, so that it is strong. A new term joins at the end.
	for k := 1; !traits.Chain && k < len(set.Leads); k++ {
		for j := 0; j < k; j++ {
			t.Excess(excess, set.Monomial(j), set.Monomial(k))
			for w, x := range set.Monomial(k) {
				excess[w] += x
			}
			before := len(set.Leads)
			if set.Offer(R.Meet(set.Leads[j], set.Leads[k]), excess, struct{}{}) < 0 && len(set.Leads) <= before {
				k = max(k-(before+1-len(set.Leads))-1, 0) // terms have moved down: go back
				break
			}
		}
	}
}
