package algebra

import (
	"cmp"
	"errors"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/schreyer"
)

// solver takes over computations over an algebra, by flattening them. Each
// computation gets a new one, which keeps its flat basis for later normal forms.
type solver struct {
	A *presented

	flat  flat
	basis *buchberger.Groebner[element]
}

func (A *presented) solver() *solver { return &solver{A: A} }

// Solver implements core.Delegate.
func (A *presented) Solver() core.Solver { return trimming{delegated{weakSolver{A.solver()}}, A} }

// Basis implements method. Over k[t] and k[t]/(f), the image of the reduced
// basis over k is the reduced strong basis.
func (s *solver) Basis(j *job.Job, gens matrix) (matrix, error) {
	F := gens.Module()
	t, below, err := s.A.flattenInOrder(F)
	if err != nil {
		return F.Matrix(), err
	}
	G, found, err := basisOrPart(unseen(j), t.preimage(below, gens))
	s.flat, s.basis = t, G
	return byLeadingMonomial(t.up(F, found).NonZero()), err
}

// basisOrPart is buchberger.Basis as core.Bases wants it: with the elements
// found, also when it fails, and with the bare cause of an interruption.
func basisOrPart(j *job.Job, gens matrix) (*buchberger.Groebner[element], matrix, error) {
	G, err := buchberger.Basis(j.Ctx, gens, j.Options()...)
	var partial *buchberger.PartialError[element]
	switch {
	case errors.As(err, &partial):
		return nil, partial.Partial, partial.Err
	case err != nil:
		return nil, gens.Module().Matrix(), err
	}
	return G, G.Matrix(), nil
}

// NormalForms implements method.
func (s *solver) NormalForms(j *job.Job, basis, targets matrix) (none matrix, err error) {
	if s.basis == nil {
		s = s.A.solver()
		if _, err := s.Basis(j, basis); err != nil {
			return none, err
		}
	}
	rest, err := s.basis.NormalForms(j.Ctx, s.flat.down(s.basis.Matrix().Module(), targets), j.Options()...)
	if err != nil {
		return none, err
	}
	return s.flat.up(basis.Module(), rest), nil
}

// span returns a flat basis of the rows of gens, in the fastest order, and targets as
// vectors of its module.
func (s *solver) span(j *job.Job, gens, targets matrix) (t flat, G *buchberger.Groebner[element], below matrix, err error) {
	if t, err = s.A.flatten(gens.Ring()); err != nil {
		return t, nil, below, err
	}
	F := t.free(gens.Module().Rank())
	G, _, err = basisOrPart(unseen(j), t.preimage(F, gens))
	return t, G, t.down(F, targets), err
}

// Lift implements method. For a target outside the span of gens, the error
// wraps buchberger.ErrNotMember.
func (s *solver) Lift(j *job.Job, gens, targets matrix) (none matrix, err error) {
	t, G, below, err := s.span(j, gens, targets)
	if err != nil {
		return none, err
	}
	C, err := G.Lift(j.Ctx, below, j.Options()...)
	if err != nil {
		return none, err
	}
	return t.up(gens.Source(), C), nil
}

// outside returns the rows of targets that are not in the span of gens.
func (s *solver) outside(j *job.Job, gens, targets matrix) ([]vector, error) {
	_, G, below, err := s.span(j, gens, targets)
	if err != nil {
		return nil, err
	}
	rest, err := G.NormalForms(j.Ctx, below, j.Options()...)
	var rows []vector
	for i, r := range rest.Rows() {
		if !r.IsZero() {
			rows = append(rows, targets.Row(i))
		}
	}
	return rows, err
}

// Syzygies implements method.
func (s *solver) Syzygies(j *job.Job, gens matrix) (none matrix, err error) {
	t, err := s.A.flatten(gens.Ring())
	if err != nil {
		return none, err
	}
	S, err := schreyer.Syzygies(j.Ctx, t.preimage(t.free(gens.Module().Rank()), gens), j.Options()...)
	if err != nil {
		return none, cause(err)
	}
	return t.up(gens.Source(), S).NonZero(), nil
}

// cause strips a partial basis over another ring from err.
func cause(err error) error {
	var partial *buchberger.PartialError[element]
	if errors.As(err, &partial) {
		return partial.Err
	}
	return err
}

// trim returns the rows of M, small ones first, that are not in the span of those
// before them.
func (s *solver) trim(j *job.Job, M matrix) (_ matrix, err error) {
	F, rows := M.Module(), M.Rows()
	slices.SortStableFunc(rows, func(v, w vector) int {
		d, m := size(v)
		e, n := size(w)
		return cmp.Or(cmp.Compare(d, e), cmp.Compare(m, n))
	})
	kept := F.Matrix()
	for len(rows) > 0 && err == nil {
		if kept, rows = kept.Append(rows[0]), rows[1:]; len(rows) > 0 {
			rows, err = s.outside(j, kept, F.Matrix(rows...))
		}
	}
	return kept, err
}

// size returns the degree and the number of terms of v, over the base ring.
func size(v vector) (degree int64, terms int) {
	for _, f := range v.Entries() {
		for t := range f.Terms() {
			degree, terms = max(degree, t.Monomial.Degree()+polyOf(t.Coefficient).Degree()), terms+polyOf(t.Coefficient).Len()
		}
	}
	return degree, terms
}
