// Package f4 computes reduced strong Gröbner bases over a principal ideal ring by
// Faugère's F4: all pairs of the least degree go into one matrix, and the new pivots
// of its echelon form join the basis.
//
// Over a ring, a pair is still just two rows that lead at one monomial. The echelon
// form makes both their S-polynomial and their gcd combination. A lead that is a
// zero divisor adds one more row, the multiple by its annihilator.
package f4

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

// State is one run of F4: the elements so far, and the pairs that are still to be reduced.
type State[C any] struct {
	*macaulay.Basis[C]
	job      *job.Job
	traits   linear.Traits
	solver   *linear.Solver[C]
	matrix   *macaulay.Matrix[C]
	trace    *Trace      // or nil
	pursuit  *pursuit[C] // or nil
	forecast forecast

	ideal    bool    // whether the rank is one, so that the product criterion holds
	sugared  bool    // whether pairs go by sugar, not by degree
	bound    int     // the positions from this tie on make no pairs
	sugar    []int64 // by element
	active   []bool  // by element: whether it is a reducer that makes pairs
	size     int     // the number of those
	work     int64
	pairs    []queued[C]
	selected selection
	updater[C]

	generators int32       // their number while the run may be homogenized, and otherwise 0
	affine     *mono.Table // the first table, while the run is homogeneous
}

// New starts the basis of gens, which lie in a free module of the given rank.
func New[C any](j *job.Job, R linear.Ring[C], table *mono.Table, rank int, gens []sparse.Row[C]) *State[C] {
	b := macaulay.NewBasis(R, table)
	s := &State[C]{
		Basis: b, job: j, traits: R.Traits(), solver: linear.NewSolver(R, j), matrix: macaulay.NewMatrix(j, b),
		ideal: rank == 1, bound: math.MaxInt, sugared: !table.Graded, updater: newUpdater(R, table.Layout),
	}
	s.forecast.failed = !s.ideal || !s.traits.Field || !table.Graded
	room := strategy.FirstElements(len(gens))
	s.Polys, s.sugar, s.active, s.pairs = make([]sparse.Row[C], 0, room), make([]int64, 0, room), make([]bool, 0, room), make([]queued[C], 0, room)
	s.selected = make(selection, 0, strategy.FirstItems)
	s.Extend(gens)
	return s
}

// Extend adds generators.
func (s *State[C]) Extend(gens []sparse.Row[C]) {
	for _, g := range gens {
		if g.Len() > 0 {
			s.postpone(s.store(g, s.Degree(g)))
			s.forecast.add(s.sugar[len(s.sugar)-1])
		}
	}
}

// Adopt makes a generator a reducer as it is, without a matrix. Its leading coefficient must be a lead.
func (s *State[C]) Adopt(p sparse.Row[C]) error {
	s.forecast.failed = true
	return s.insert(s.store(p, s.Degree(p)))
}

// Release hands the scratch memory on. Results stay valid, but the run cannot go on.
func (s *State[C]) Release() {
	if s.affine != nil {
		s.Table.Release()
	}
	s.matrix.Release()
	s.solver.Release()
	s.matrix, s.solver = nil, nil
}

// Collect stops forming S-pairs among the elements whose leading position has a tie of bound or
// more. They still reduce others. When the earlier positions hold some generators and the later ones
// their cofactors, these elements are syzygies. Schreyer's theorem says that in the end they generate
// all syzygies, without being completed to a basis.
func (s *State[C]) Collect(bound int) { s.bound = bound }

// Degree returns the greatest total degree of a term of p.
func (s *State[C]) Degree(p sparse.Row[C]) int64 { return degreeOf(s.Table, p.Columns) }

func degreeOf(t *mono.Table, monomials []uint32) (degree int64) {
	for _, id := range monomials {
		if degree = max(degree, t.Degree(t.At(id))); t.Graded {
			break
		}
	}
	return degree
}

// store adds an element, which is no reducer yet, and returns its index.
//
//go:noinline
func (s *State[C]) store(p sparse.Row[C], sugar int64) int32 {
	s.Polys, s.sugar, s.active = append(s.Polys, p), append(s.sugar, sugar), append(s.active, false)
	return int32(len(s.Polys) - 1)
}

// Done reports whether the reducers are a strong Gröbner basis.
func (s *State[C]) Done() bool { return len(s.pairs) == 0 }

// NextDegree returns the degree of the next step. There must be one.
//
//go:noinline
func (s *State[C]) NextDegree() int64 {
	least := s.pairs[0].degree
	for i := range s.pairs {
		least = min(least, s.pairs[i].degree)
	}
	return least
}

// Run takes steps until it is done.
//
//go:noinline
func (s *State[C]) Run() error { return s.RunTo(math.MaxInt64) }

// RunTo takes the steps up to a degree.
func (s *State[C]) RunTo(degree int64) error {
	for !s.Done() && s.NextDegree() <= degree {
		if err := s.Step(); err != nil {
			return err
		}
	}
	return nil
}

// Step reduces the pairs of the least degree.
func (s *State[C]) Step() error {
	if err := s.step(); err != nil || s.pursuit == nil {
		return err
	}
	s.truncate()
	return s.look()
}

func (s *State[C]) step() error {
	degree, m := s.NextDegree(), s.matrix
	if degree == opening {
		return s.open(s.selectPairs(degree))
	}
	progress := run.Progress{Phase: "basis", Degree: degree, Pairs: len(s.pairs), Basis: s.size}
	if err := s.job.Step(progress); err != nil {
		return err
	}
	pairs := s.selectPairs(degree)
	if s.forecast.started = true; s.areSettled(pairs) {
		return s.adoptAll(pairs, progress)
	}
	sources := s.addRows(pairs)
	terms := m.Terms()
	if s.trace.isWhole() {
		terms = max(terms, strategy.EagerForecast)
	}
	most, bounded := s.forecast.bound(s.Table, degree, terms, s.isStandard)
	if len(sources) == 0 || bounded && most == 0 {
		return nil
	}
	if err := m.Close(); err != nil {
		return err
	}
	if s.strays(degree) {
		return s.homogenize()
	}
	progress.Rows, progress.Columns = len(m.Rows), len(m.Pivots)
	if err := s.job.Step(progress); err != nil {
		return err
	}
	work := strategy.StepWork(s.solver.Passes(len(m.Rows)), m.Terms(), len(m.Rows), s.size)
	s.work += work
	s.job.Spend(work)
	if err := s.job.Err(); err != nil {
		return err
	}
	begin(s.trace, m)
	gamble := s.job.Probabilistic && s.trace == nil
	e, err := s.solver.Echelon(&m.Matrix, linear.Shortcuts{Most: most, Mix: gamble || bounded && s.trace == nil, Gamble: gamble, Seed: s.seed()})
	if err != nil {
		return err
	}
	recordRows(s.trace, m, sources, e.Useful, most)
	if err := s.admit(e.Columns, degree); err != nil {
		return err
	}
	s.trace.close()
	progress.Basis, progress.Pairs = s.size, len(s.pairs)
	return s.job.Step(progress)
}

// seed returns that of the random combinations of this step, which differs from step to step.
func (s *State[C]) seed() uint64 { return s.job.Seed*0x9e3779b97f4a7c15 + uint64(s.work) }

func (s *State[C]) isStandard(m mono.Packed) bool { return s.Best(m) < 0 }

// admit makes elements of the new pivots of the step of a degree.
func (s *State[C]) admit(columns []int, degree int64) error {
	m := s.matrix
	var families []macaulay.Kin
	if s.Table.Graded && s.affine == nil && s.solver.TakesBundles() && !s.trace.isWhole() { // in other orders a needless monomial can cost many more
		families = m.Families(columns, s.solver.IsBinary())
	}
	for k, c := range slices.Backward(columns) {
		p, sugar, err := s.withSugar(m.Poly(m.Pivots[c]), degree)
		if err != nil {
			return err
		}
		h, kin := s.store(p, sugar), macaulay.Kin{}
		if families != nil {
			kin = families[k]
		}
		s.Enrol(h, m.Pivots[c], kin)
		s.trace.result(h, m.Pivots[c].Columns, kin.Columns)
		s.forecast.failed = s.forecast.failed || s.Degree(p) < degree
		if err := s.insert(h); err != nil {
			return err
		}
	}
	return nil
}

// Entries returns the number of entries in the matrix of the last step.
func (s *State[C]) Entries() int { return s.matrix.Terms() }

// Work returns an estimate of the time so far, in the unit of job.Job.Spend.
func (s *State[C]) Work() int64 { return s.work }

// selectPairs takes the pairs of a degree from the queue, by increasing monomial.
func (s *State[C]) selectPairs(degree int64) []pair {
	selected, kept := s.selected[:0], 0
	for k := range s.pairs {
		switch p := &s.pairs[k]; {
		case p.degree != degree:
			if kept != k {
				s.pairs[kept] = *p
			}
			kept++
		case s.needed(p):
			selected = append(selected, p.pair)
		}
	}
	clear(s.pairs[kept:])
	s.pairs, s.masks, s.selected = s.pairs[:kept], s.masks[:0], selected
	selected.sort(s.Table)
	return selected
}

// selection is the pairs of a step.
type selection []pair

//go:noinline
func (pairs selection) sort(t *mono.Table) {
	slices.SortStableFunc(pairs, func(p, q pair) int { return t.Compare(t.At(p.lcm), t.At(q.lcm)) })
}

// distinct sorts a list of elements in place, and returns it without repeats.
//
//go:noinline
func distinct(elements []int32, compare func(i, j int32) int) []int32 {
	slices.SortFunc(elements, compare)
	return slices.Compact(elements)
}

// addRows starts the matrix of some pairs, and returns the polynomial of each row.
func (s *State[C]) addRows(pairs []pair) []int32 {
	R, m := s.Ring, s.matrix
	m.Reset(s.Basis)
	sources, members := make([]int32, 0, len(pairs)), make([]int32, 0, strategy.FirstItems)
	for k, p := range pairs {
		switch p.kind {
		case pending:
			m.Add(s.Polys[p.i], nil)
			sources = append(sources, p.i)
		case annihilator:
			m.Add(linear.Scale(R, R.Annihilator(s.Lead(p.i)), s.Polys[p.i]), nil)
			sources = append(sources, p.i)
		default:
			members = append(members, p.i, p.j)
		}
		if len(members) == 0 || k+1 < len(pairs) && pairs[k+1].lcm == p.lcm {
			continue
		}
		// The shortest row at a monomial serves as its pivot, unless another reducer has a smaller lead.
		members = distinct(members, func(i, j int32) int { return cmp.Or(s.Polys[i].Len()-s.Polys[j].Len(), int(i-j)) })
		at := s.Table.At(p.lcm)
		pivot := members[0]
		if !s.traits.Field {
			pivot = s.Best(at)
			if own := slices.IndexFunc(members, func(i int32) bool { return R.Divides(s.Lead(i), s.Lead(pivot)) }); own >= 0 {
				pivot = members[own]
			}
		}
		m.SetPivot(at, pivot)
		for _, i := range members {
			if i != pivot {
				m.AddMultiple(i, at)
				sources = append(sources, i)
			}
		}
		members = members[:0]
	}
	return sources
}

// Remainders reduces polynomials by the reducers so far. The scales are those of
// linear.Solver.ReduceScaled.
func (s *State[C]) Remainders(polys []sparse.Row[C], scales []C) ([]sparse.Row[C], error) {
	if s.affine == nil {
		return s.matrix.Remainders(s.solver, s.Basis, polys, scales)
	}
	rest, _, err := s.remaindersIn(s.job, polys, scales)
	return rest, err
}

// remaindersIn is Remainders in a matrix of its own, which j may limit. It returns the terms of that too.
func (s *State[C]) remaindersIn(j *job.Job, polys []sparse.Row[C], scales []C) (_ []sparse.Row[C], terms int, err error) {
	b := s.Basis
	if s.affine != nil {
		if b, err = s.atOne(); err != nil {
			return nil, 0, err
		}
	}
	m := macaulay.NewMatrix(j, b)
	defer m.Release()
	rest, err := m.Remainders(s.solver, b, polys, scales)
	return rest, m.Terms(), err
}
