package f4

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// In an order that eliminates, the tail of a reducer can have a far greater degree than its
// leading term. Then each reduction raises the degree, and a run can fill large matrices with terms of
// degree 100 on its way to an answer of degree 15.
//
// A run that strays so starts again, on its polynomials made homogeneous by a new variable h.
// There no reduction raises the degree. Setting h = 1 keeps the order of the terms, so it turns
// a reduction to zero into another, and the basis into one of the submodule, over any ring.
// As only that basis is wanted, the product criterion may ignore h, and a new element may be
// divided by h as often as it goes (the self-saturation of Bigatti, Caboara and Robbiano,
// "Computing inhomogeneous Gröbner bases").

// MayHomogenize allows the run to change its table. It must come before the first step. From
// then on only Remainders, Elements and Reduced deal in polynomials of the first table.
func (s *State[C]) MayHomogenize() {
	if !s.Table.IsBounded() {
		s.generators = int32(len(s.Polys))
	}
}

// strays reports whether the matrix of a step has a monomial above the degree of that step, and
// starting again is likely to pay.
func (s *State[C]) strays(degree int64) bool {
	if s.generators == 0 || s.matrix.Terms() < strategy.StrayTerms || !slices.ContainsFunc(s.selected, func(p pair) bool { return p.kind.isOfTwo() }) {
		return false
	}
	for c := range s.matrix.Pivots {
		if s.Table.Degree(s.matrix.Monomial(uint32(c))) > degree {
			return !s.isSubstituting()
		}
	}
	return false
}

// isSubstituting reports whether an element x - f, whose leading monomial is the variable x, has still
// to replace x by f in others. That must raise the degree, and can take a hundred times as long with h.
func (s *State[C]) isSubstituting() bool {
	solved := func(i int32) bool {
		return s.ideal && s.Table.Degree(s.Leading(i)) == 1 && (s.traits.Field || s.Ring.IsOne(s.Lead(i)))
	}
	some := slices.ContainsFunc(s.All(), solved)
	waits := func(p pair) bool {
		return solved(p.i) || p.kind.isOfTwo() && solved(p.j) || some && p.kind == pending && p.i < s.generators
	}
	return slices.ContainsFunc(s.unfinished(), waits)
}

// unfinished returns the pairs of this step and of the later ones.
func (s *State[C]) unfinished() []pair {
	all := make([]pair, len(s.selected)+len(s.pairs))
	n := copy(all, s.selected)
	for k := range s.pairs {
		all[n+k] = s.pairs[k].pair
	}
	return all
}

// homogenize starts again on the reducers and the members of pairs, which together generate
// the submodule. They keep their indices, so a trace goes on.
func (s *State[C]) homogenize() error {
	needed := slices.Clone(s.active)
	for _, p := range s.unfinished() {
		if needed[p.i] = true; p.kind.isOfTwo() {
			needed[p.j] = true
		}
	}
	polys := s.Polys
	s.affine, s.generators, s.pairs, s.size = s.Table, 0, s.pairs[:0], 0
	s.moveTo(macaulay.NewBasis(s.Ring, mono.NewTable(s.Table.Homogenized())))
	s.Polys, s.updater = polys, newUpdater(s.Ring, s.Table.Layout)
	clear(s.active)
	for i, p := range polys {
		if !needed[i] {
			continue
		}
		var err error
		if p.Columns, err = s.Table.Import(s.affine, p.Columns); err != nil {
			return err
		}
		s.sugar[i] = s.Degree(p)
		if p.Columns, err = s.Table.AtDegree(p.Columns, s.sugar[i]); err != nil {
			return err
		}
		polys[i] = p
		s.postpone(int32(i))
	}
	return nil
}

// RemaindersWithin runs a new State up to a degree on homogeneous polynomials, and reduces some others without passing
// that degree, which is at least theirs. The scales are those of Remainders.
func (s *State[C]) RemaindersWithin(degree int64, polys []sparse.Row[C], scales []C) ([]sparse.Row[C], error) {
	err := s.homogenize()
	if err == nil {
		err = s.RunTo(degree)
	}
	rows := slices.Clone(polys)
	for i := 0; i < len(rows) && err == nil; i++ {
		if rows[i].Columns, err = s.Table.Import(s.affine, rows[i].Columns); err == nil {
			rows[i].Columns, err = s.Table.AtDegree(rows[i].Columns, degree)
		}
	}
	if err == nil {
		rows, err = s.matrix.Remainders(s.solver, s.Basis, rows, scales)
	}
	for i := 0; i < len(rows) && err == nil; i++ {
		rows[i].Columns, err = s.affine.Import(s.Table, rows[i].Columns)
	}
	return rows, err
}

//go:noinline
func (s *State[C]) moveTo(b *macaulay.Basis[C]) {
	s.matrix.Release()
	s.Basis, s.matrix = b, macaulay.NewMatrix(s.job, b)
}

// withSugar returns a result of the step of a degree, and its sugar. In a homogeneous run it
// divides the result by h as often as it goes.
func (s *State[C]) withSugar(p sparse.Row[C], degree int64) (_ sparse.Row[C], _ int64, err error) {
	if s.affine == nil {
		return p, max(degree, s.Degree(p)), nil
	}
	power := degree
	for _, id := range p.Columns {
		if power = min(power, int64(s.Table.Exponent(s.Table.At(id), s.affine.Variables()))); power == 0 {
			return p, degree, nil
		}
	}
	p.Columns, err = s.Table.AtDegree(p.Columns, degree-power)
	return p, degree - power, err
}

// dehomogenize ends a homogeneous run, and returns to the first table.
func (s *State[C]) dehomogenize() error {
	if s.affine == nil {
		return nil
	}
	b, err := s.atOne()
	s.Table.Release()
	s.moveTo(b)
	s.affine = nil
	return err
}

// atOne returns the reducers at h = 1, without those whose leading term another's then divides.
// With an error it returns some of them.
func (s *State[C]) atOne() (*macaulay.Basis[C], error) {
	t := s.affine
	b, minimal := macaulay.NewBasis(s.Ring, t), macaulay.NewAntichain(s.Ring, t.Layout)
	b.Polys = make([]sparse.Row[C], len(s.Polys))
	tie := func(i int32) int { return s.Table.Tie(s.Leading(i)) }
	for all := s.All(); len(all) > 0; minimal.Reset() {
		for first := all[0]; len(all) > 0 && tie(all[0]) == tie(first); all = all[1:] {
			leading, err := t.Import(s.Table, s.Polys[all[0]].Columns[:1])
			if err != nil {
				return b, err
			}
			minimal.Offer(s.Lead(all[0]), t.At(leading[0]), macaulay.Note{Index: all[0]})
		}
		for _, note := range minimal.Notes {
			i := note.Index
			monomials, err := t.Import(s.Table, s.Polys[i].Columns)
			if err != nil {
				return b, err
			}
			b.Polys[i] = sparse.Row[C]{Columns: monomials, Entries: s.Polys[i].Entries}
			b.Enlist(i, func(other int32) bool { return len(monomials) < b.Polys[other].Len() })
		}
	}
	return b, nil
}
