// Package frame computes a free resolution over a principal ideal ring by
// Schreyer's method, one level after another.
//
// The leading terms of the next level, its frame, come from the leading terms of
// this one alone, and only the minimal ones are kept (La Scala and Stillman). Then
// all syzygies of one degree are filled in by one matrix, whose quotients they are
// (Eröcal, Motsak, Schreyer and Steenpaß). Where those are sparse, they are
// divided one by one instead.
//
// A monomial m·e_i is stored as m times the leading monomial of element i of the
// XX elements of a level are grouped by leading
// position, so comparing packed monomials is Schreyer's order. The table of a level is only a list:
// it may have a monomial under several numbers.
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

	frame frame
	leads []C // of the heads
}

// frame is the leading terms of the syzygies of a level, but for their coefficients.
type frame struct {
	heads     []head
	monomials *mono.Table // of the heads, at the leading position of their element
}

// head is the leading term leads[lead]·(monomial/LM(element))·e_element of a syzygy.
type head struct {
	monomial      uint32
	element, lead int32
}

// add adds the head of an element that leads at m, with a multiplier.
func (f *frame) add(element int32, m, multiplier, scratch mono.Packed) error {
	if err := f.monomials.Raise(scratch, m, multiplier); err != nil {
		return err
	}
	f.heads = append(f.heads, head{f.monomials.Append(scratch, f.monomials.Tie(scratch)), element, int32(len(f.heads))})
	return nil
}

// sort puts the heads from a given one on into the order that the next level needs.
//
//go:noinline
func (f *frame) sort(from int) {
	t := f.monomials
	slices.SortFunc(f.heads[from:], func(a, b head) int { return byLastVariables(t.Layout, t.At(a.monomial), t.At(b.monomial)) })
}

// First returns the level of a minimal strong basis.
func First[C any](j *job.Job, R linear.Ring[C], table *mono.Table, basis []sparse.Row[C]) (*Level[C], error) {
	b := macaulay.NewBasis(R, table)
	b.Polys = make([]sparse.Row[C], len(basis))
	for to, from := range byPosition(table, sparse.Leading(basis)) {
		b.Polys[to] = basis[from]
	}
	l := &Level[C]{Basis: b, job: j, solver: linear.NewSolver(R, j), matrix: macaulay.NewMatrix(j, b)}
	return l, l.build()
}

// byPosition returns the indices of some monomials by position, and then byLastVariables.
func byPosition(t *mono.Table, ids []uint32) []int {
	indices := upTo(len(ids))
	slices.SortFunc(indices, func(a, b int) int {
		x, y := t.At(ids[a]), t.At(ids[b])
		return cmp.Or(t.Tie(x)-t.Tie(y), byLastVariables(t.Layout, x, y))
	})
	return indices
}

func upTo(n int) []int {
	indices := make([]int, n)
	for i := range indices {
		indices[i] = i
	}
	return indices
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
func (l *Level[C]) Ended() bool { return len(l.leads) == 0 }

// build finds the frame: for each element, a minimal strong basis of the colon of the
// later leading terms by its own.
func (l *Level[C]) build() error {
	if uint64(len(l.Polys)) > l.Table.MaxTie() {
		return mono.ErrOverflow
	}
	t := l.Table
	l.frame.monomials = mono.NewTable(t.Layout)
	colon := macaulay.NewAntichain(l.Ring, t.Layout)
	m, excess, end := t.New(), t.New(), int32(0)
	for i := range int32(len(l.Polys)) {
		if err := l.job.Err(); err != nil {
			return err
		}
		if i == end {
			end = l.later(i)
		}
		l.colon(colon, i, end, excess)
		first := len(l.leads)
		for k := range colon.Leads {
			if err := l.frame.add(i, l.Leading(i), colon.Monomial(k), m); err != nil {
				return err
			}
		}
		l.leads = append(l.leads, colon.Leads...)
		l.frame.sort(first)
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

// colon fills a set with a minimal strong basis of the ideal (LT(j) for later j) : LT(i), where j
// runs up to end. The excess is scratch.
func (l *Level[C]) colon(set *macaulay.Antichain[C], i, end int32, excess mono.Packed) {
	R, t, traits := l.Ring, l.Table, l.Ring.Traits()
	own := l.Lead(i)
	clear(excess)
	set.Reset()
	if ann := R.Annihilator(own); !R.IsZero(ann) {
		set.Offer(ann, excess, macaulay.Note{})
	}
	for j := i + 1; j < end; j++ {
		lead := own
		if !traits.Field {
			lead, _ = R.QuoRem(l.Lead(j), R.Meet(own, l.Lead(j)))
			lead, _ = R.Associate(lead)
		}
		t.Excess(excess, l.Leading(j), l.Leading(i))
		set.Offer(lead, excess, macaulay.Note{})
	}
	// Close the set under gcds, so that it is strong. A new term joins at the end.
	for k := 1; !traits.Chain && k < len(set.Leads); k++ {
		for j := 0; j < k; j++ {
			t.Excess(excess, set.Monomial(j), set.Monomial(k))
			for w, x := range set.Monomial(k) {
				excess[w] += x
			}
			before := len(set.Leads)
			if set.Offer(R.Meet(set.Leads[j], set.Leads[k]), excess, macaulay.Note{}) < 0 && len(set.Leads) <= before {
				k = max(k-(before+1-len(set.Leads))-1, 0) // terms have moved down: go back
				break
			}
		}
	}
}
