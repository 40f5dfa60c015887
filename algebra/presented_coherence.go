package algebra

import (
	"context"
	"errors"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// An algebra is a polynomial ring over itself in no variable. So its membership test
// and its syzygies are those of the library, flattened as any others are.

// Member implements ring.StronglyDiscrete.
func (A *presented) Member(ctx context.Context, a element, gens []element) ([]element, bool, error) {
	cofactors := zeros(A, len(gens))
	if A.IsZero(a) {
		return cofactors, true, nil
	}
	if k := slices.IndexFunc(gens, func(g element) bool { return polyOf(g).Equal(A.ambient.One()) }); k >= 0 {
		cofactors[k] = a
		return cofactors, true, nil
	}
	if len(gens) == 0 {
		return nil, false, nil
	}
	C, err := A.solver().Lift(job.New(ctx, nil), A.column(gens), A.row(a))
	if errors.Is(err, buchberger.ErrNotMember) {
		return nil, false, nil
	} else if err != nil {
		return nil, false, err
	}
	return entries(C)[0], true, nil
}

// Syzygies implements ring.Coherent.
func (A *presented) Syzygies(ctx context.Context, a []element) ([][]element, error) {
	S, err := A.syzygies(job.New(ctx, nil), a)
	return entries(S), err
}

// relationsOf is a list with its syzygies. An algebra keeps the latest, since Express
// is mostly asked about the list that Syzygies has just seen.
type relationsOf struct{ list, syzygies matrix }

func (A *presented) syzygies(j *job.Job, a []element) (matrix, error) {
	list := A.column(a)
	if latest := A.latest.Load(); latest != nil && latest.list.Equal(list) {
		return latest.syzygies, j.Err()
	}
	S, err := A.solver().Syzygies(j, list)
	if err == nil {
		S, err = A.solver().trim(j, S)
	}
	if err == nil {
		A.latest.Store(&relationsOf{list, S})
	}
	return S, err
}

// Express implements ring.Coherent.
func (A *presented) Express(ctx context.Context, a, s []element) ([]element, error) {
	if !isSyzygy(A, a, s) {
		return nil, ring.ErrNotSyzygy
	}
	j := job.New(ctx, nil)
	S, err := A.syzygies(j, a)
	if err != nil || S.Len() == 0 {
		return nil, err
	}
	C, err := A.solver().Lift(j, S, A.row(s...))
	if err != nil {
		return nil, err
	}
	return entries(C)[0], nil
}

// row returns a as a matrix of one row.
func (A *presented) row(a ...element) matrix {
	F := module.NewFree(A.constants, len(a), order.TOP)
	return F.Matrix(F.Vector(apply(a, A.constants.Constant)...))
}

func (A *presented) column(a []element) matrix {
	return A.row(a...).Transpose()
}

// entries returns the rows of a matrix of constants.
func entries(M matrix) [][]element {
	return apply(M.Rows(), func(v vector) []element {
		return apply(v.Polys(), func(f polynomial) element { return f.LeadingTerm().Coefficient })
	})
}
