package frame

import (
	"cmp"
	"math"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// summand is one term of a syzygy at its leading monomial.
type summand[C any] struct {
	coefficient C
	element     int32
}

// Next returns the level of the syzygies. Afterwards l is of no more use.
func (l *Level[C]) Next() (*Level[C], error) { return l.next(math.MaxInt64) }

// next is Next, but gives a syzygy above some degree only its leading term.
func (l *Level[C]) next(degree int64) (*Level[C], error) {
	next := &Level[C]{Basis: macaulay.NewBasis(l.Ring, mono.NewTable(l.Table.Layout)), job: l.job, solver: l.solver, matrix: l.matrix}
	next.Polys = make([]sparse.Row[C], len(l.leads))
	queue, bare := l.frame.split(next.Table, degree)
	for k, id := range bare {
		if id != mono.Missing {
			next.Polys[k] = sparse.Row[C]{Columns: bare[k : k+1], Entries: l.leads[l.frame.heads[k].lead:][:1]}
		}
	}
	if len(queue) > 0 {
		l.EnlistSorted(sparse.Leading(l.Polys))
		l.dropDeadTerms()
	}
	done, err := l.fillRowwise(next, queue, func(done int) error { return l.job.Step(l.frame.progress(queue[done:])) })
	if err != nil {
		return nil, err
	}
	err = l.frame.inBatches(l.job, queue[done:], func(batch []int) (columns, terms int, err error) {
		err = l.fill(next, batch)
		return len(l.matrix.Pivots), l.matrix.Terms(), err
	})
	if err != nil {
		return nil, err
	}
	return next, next.build()
}

// split returns the indices of the heads up to a degree. For each of the others, bare has the number
// of its monomial in the table of the next level.
func (f *frame) split(next *mono.Table, degree int64) (queue []int, bare []uint32) {
	bare = make([]uint32, len(f.heads))
	for k, h := range f.heads {
		if m := f.monomials.At(h.monomial); next.Degree(m) <= degree {
			queue, bare[k] = append(queue, k), mono.Missing
		} else {
			bare[k] = next.Append(m, int(h.element))
		}
	}
	return queue, bare
}

// progress says how far the level has come, given the heads that are left.
func (f *frame) progress(queue []int) run.Progress {
	degree := f.monomials.Degree(f.monomials.At(f.heads[queue[0]].monomial))
	return run.Progress{Phase: "resolution", Degree: degree, Pairs: len(queue), Basis: len(f.heads) - len(queue)}
}

// inBatches hands the indices of some heads to fill, from the least, in batches of one degree. That
// returns the size of its matrix, which decides the size of the next batch.
func (f *frame) inBatches(j *job.Job, queue []int, fill func(batch []int) (columns, terms int, err error)) error {
	t := f.monomials
	at := func(k int) mono.Packed { return t.At(f.heads[k].monomial) }
	degree := func(k int) int64 { return t.Degree(at(k)) }
	slices.SortStableFunc(queue, func(a, b int) int { return cmp.Or(cmp.Compare(degree(a), degree(b)), t.Compare(at(a), at(b))) })
	for size := strategy.FirstBatch; len(queue) > 0; {
		n := 1
		for n < min(size, len(queue)) && degree(queue[n]) == degree(queue[0]) {
			n++
		}
		if err := j.Step(f.progress(queue)); err != nil {
			return err
		}
		columns, terms, err := fill(queue[:n])
		if err != nil {
			return err
		}
		queue, size = queue[n:], strategy.NextBatch(size, n, columns, terms)
	}
	return nil
}

// dropDeadTerms drops the terms at positions where no element leads. They are never
// divided, and they cancel in the end since every remainder is zero.
func (l *Level[C]) dropDeadTerms() {
	alive := make([]bool, l.Table.Len())
	for id := range alive {
		alive[id] = len(l.At(l.Table.At(uint32(id))).Indices) > 0
	}
	l.Polys = keepTerms(l.Polys, alive)
}

// keepTerms returns the terms of some polynomials whose monomials are alive.
func keepTerms[C any](all []sparse.Row[C], alive []bool) []sparse.Row[C] {
	total := 0
	for _, p := range all {
		for _, id := range p.Columns {
			if alive[id] {
				total++
			}
		}
	}
	polys, q := make([]sparse.Row[C], len(all)), sparse.Row[C]{Columns: make([]uint32, 0, total), Entries: make([]C, 0, total)}
	for i, p := range all {
		for k, id := range p.Columns {
			if alive[id] {
				q.Columns, q.Entries = append(q.Columns, id), append(q.Entries, p.Entries[k])
			}
		}
		polys[i], q = q, sparse.Row[C]{Columns: q.Columns[q.Len():], Entries: q.Entries[q.Len():]}
	}
	return polys
}

// fill computes the syzygies of some heads.
func (l *Level[C]) fill(next *Level[C], batch []int) error {
	R, m := l.Ring, l.matrix
	m.Reset(l.Basis)
	tops := make([][]summand[C], len(batch))
	for n, k := range batch {
		tops[n] = l.top(l.frame.heads[k])
		for _, s := range tops[n] {
			m.Add(l.Polys[s.element], l.frame.monomials.At(l.frame.heads[k].monomial))
		}
	}
	if err := m.Close(); err != nil {
		return err
	}
	rows, parts := make([]sparse.Row[C], len(batch)), m.Rows
	for n, top := range tops {
		for _, s := range top {
			rows[n], parts = linear.Add(R, rows[n], linear.Scale(R, s.coefficient, parts[0])), parts[1:]
		}
	}
	if err := l.solver.Divide(m.Pivots, rows); err != nil {
		return err
	}
	ids := slices.Repeat([]uint32{mono.Missing}, len(m.Pivots))
	for n, k := range batch {
		size := len(tops[n]) + len(rows[n].Columns)
		p := sparse.Row[C]{Columns: make([]uint32, 0, size), Entries: make([]C, 0, size)}
		for _, s := range tops[n] {
			p.Columns = append(p.Columns, next.Table.Append(l.frame.monomials.At(l.frame.heads[k].monomial), int(s.element)))
			p.Entries = append(p.Entries, s.coefficient)
		}
		for i, c := range rows[n].Columns {
			if ids[c] == mono.Missing {
				ids[c] = next.Table.Append(m.Monomial(c), int(m.Reducers[c]))
			}
			p.Columns, p.Entries = append(p.Columns, ids[c]), append(p.Entries, R.Neg(rows[n].Entries[i]))
		}
		next.Polys[k], rows[n] = p, sparse.Row[C]{}
		if err := l.job.Err(); err != nil {
			return err
		}
	}
	return nil
}

// top returns the terms of a syzygy that map to the monomial of its head, by increasing element: the
// head, and multiples of later elements that cancel its image. If the pivot of that monomial is a
// later element, the division finds that multiple, and the head alone is returned.
func (l *Level[C]) top(h head) []summand[C] {
	R, at := l.Ring, l.frame.monomials.At(h.monomial)
	top := []summand[C]{{l.leads[h.lead], h.element}}
	target := R.Mul(l.leads[h.lead], l.Lead(h.element))
	if R.IsZero(target) || l.Best(at) > h.element {
		return top
	}
	// Write the gcd d of the later leads as a combination, until it divides the target.
	var d C
	for j := l.later(h.element) - 1; j > h.element; j-- {
		if !l.Table.Divides(l.Leading(j), at) {
			continue
		}
		if q, r := R.QuoRem(target, l.Lead(j)); R.IsZero(r) {
			return append(top[:1], summand[C]{R.Neg(q), j})
		}
		switch {
		case len(top) == 1:
			d, top = l.Lead(j), append(top, summand[C]{R.One(), j})
		case !R.Divides(d, l.Lead(j)):
			g := R.GCD(l.Lead(j), d)
			var u C
			d, u = R.Associate(g.D)
			scale(R, R.Mul(u, g.T), top[1:])
			top = append(top, summand[C]{R.Mul(u, g.S), j})
		}
	}
	q, _ := R.QuoRem(target, d)
	scale(R, R.Neg(q), top[1:])
	slices.Reverse(top[1:])
	return slices.DeleteFunc(top, func(s summand[C]) bool { return R.IsZero(s.coefficient) })
}

func scale[C any](R linear.Ring[C], c C, summands []summand[C]) {
	for i := range summands {
		summands[i].coefficient = R.Mul(c, summands[i].coefficient)
	}
}
