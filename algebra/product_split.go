package algebra

import (
	"context"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// Over a product, a module is the product of its parts, so every question is asked in
// each factor (Jabarnejad, Gröbner bases and syzygy theorem for direct product of
// principal ideal rings, sections 6 and 7). Lists of generators are added up item by
// item: the idempotents take such a sum apart again.

// split gives the methods of ring.Ring, and those of core.Delegate, to a product.
type split struct {
	whole ring.Discrete[element]
	// width returns the number of factors that an element needs.
	width func(element) int
	// parts returns the ring as a product of n factors, for n the greatest width.
	parts func(n int) []part
}

func (s split) partsFor(lists ...[]element) []part {
	n := 1
	for _, a := range slices.Concat(lists...) {
		n = max(n, s.width(a))
	}
	return s.parts(n)
}

// overlay adds b to a item by item, where the shorter goes on with zeros.
func overlay[V any](a, b []V, add func(V, V) V) []V {
	for i := range min(len(a), len(b)) {
		a[i] = add(a[i], b[i])
	}
	return append(a, b[min(len(a), len(b)):]...)
}

func (s split) sum(a, b []element) []element { return overlay(a, b, s.whole.Add) }

// Member implements ring.StronglyDiscrete.
func (s split) Member(ctx context.Context, a element, gens []element) (cofactors []element, ok bool, err error) {
	for _, p := range s.partsFor(gens, []element{a}) {
		c, ok, err := p.member(ctx, a, gens)
		if !ok {
			return nil, false, err
		}
		cofactors = s.sum(cofactors, c)
	}
	return cofactors, true, nil
}

// Syzygies implements ring.Coherent.
func (s split) Syzygies(ctx context.Context, a []element) (all [][]element, err error) {
	for _, p := range s.partsFor(a) {
		S, err := p.syzygies(ctx, a)
		if err != nil {
			return nil, err
		}
		all = overlay(all, S, s.sum)
	}
	return all, nil
}

// Express implements ring.Coherent.
func (s split) Express(ctx context.Context, a, syzygy []element) (all []element, err error) {
	for _, p := range s.partsFor(a, syzygy) {
		c, err := p.express(ctx, a, syzygy)
		if err != nil {
			return nil, err
		}
		all = s.sum(all, c)
	}
	return all, nil
}

// Unwrap lets ring.As find ring.Bezout, if every factor is one.
func (s split) Unwrap() ring.Discrete[element] {
	for _, p := range s.parts(1) {
		if _, ok := p.bezout(); !ok {
			return struct{ ring.Discrete[element] }{s.whole}
		}
	}
	return splitBezout{s.whole, s}
}

// Solver implements core.Delegate.
func (s split) Solver() core.Solver { return newResolving(&splitSolver{split: s}) }

// splitSolver takes over computations over a product. Each computation gets a new one,
// which keeps the bases of the factors for later normal forms.
type splitSolver struct {
	split split
	bases []solved
}

func (s *splitSolver) parts(matrices ...matrix) []part {
	n := max(1, len(s.bases))
	for _, M := range matrices {
		for _, v := range M.Rows() {
			for t := range v.Terms() {
				n = max(n, s.split.width(t.Coefficient))
			}
		}
	}
	return s.split.parts(n)
}

// Basis implements method. Elements of different factors with the same leading
// monomial become one, so the result is canonical if the bases of the factors are.
func (s *splitSolver) Basis(j *job.Job, gens matrix) (_ matrix, err error) {
	type slot struct {
		lead   order.ModuleMonomial
		repeat int
	}
	var rows []vector
	var bases []solved
	index := map[slot]int{}
	for _, p := range s.parts(gens) {
		found, G, failure := p.solve(j, gens)
		repeats := map[order.ModuleMonomial]int{}
		for _, v := range found.Rows() {
			lead := v.LeadingTerm().ModuleMonomial
			at := slot{lead, repeats[lead]}
			repeats[lead]++
			if i, taken := index[at]; taken {
				rows[i] = rows[i].Add(v)
			} else {
				index[at], rows = len(rows), append(rows, v)
			}
		}
		if bases, err = append(bases, G), failure; err != nil {
			break
		}
	}
	if err == nil {
		s.bases = bases
	}
	return byLeadingMonomial(gens.Module().Matrix(rows...)), err
}

// each adds up, row by row, the results of compute on each factor and its basis of gens.
func (s *splitSolver) each(j *job.Job, gens, targets matrix, F *module.Free[element],
	compute func(part, *job.Job, solved, matrix) (matrix, error),
) (none matrix, err error) {
	if s.bases == nil {
		s = &splitSolver{split: s.split}
		if _, err := s.Basis(j, gens); err != nil {
			return none, err
		}
	}
	var rows []vector
	for i, p := range s.parts(targets) { // factors that gens do not tell apart share the last basis
		M, err := compute(p, j, s.bases[min(i, len(s.bases)-1)], targets)
		if err != nil {
			return none, err
		}
		rows = overlay(rows, M.Rows(), vector.Add)
	}
	return F.Matrix(rows...), nil
}

// NormalForms implements method.
func (s *splitSolver) NormalForms(j *job.Job, basis, targets matrix) (matrix, error) {
	return s.each(j, basis, targets, basis.Module(), part.normalForms)
}

// Lift implements method.
func (s *splitSolver) Lift(j *job.Job, gens, targets matrix) (matrix, error) {
	return s.each(j, gens, targets, gens.Source(), part.lift)
}

// Syzygies implements method.
func (s *splitSolver) Syzygies(j *job.Job, gens matrix) (none matrix, err error) {
	var rows []vector
	for _, p := range s.parts(gens) {
		S, err := p.relations(j, gens)
		if err != nil {
			return none, err
		}
		rows = overlay(rows, S.Rows(), vector.Add)
	}
	return gens.Source().Matrix(rows...), nil
}
