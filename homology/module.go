package homology

import (
	"context"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/chain"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// Module is a finitely presented module: a free module over a [Ring], modulo some relations.
type Module[E any] presented

type presented struct {
	ring      *quotient
	relations matrix
	shifts    []int64 // or nil, if it is not graded
	chosen    bool    // whether the shifts are more than a guess from the relations
	span      atomic.Pointer[chain.Span]
}

// Present returns the module that has a generator for each column of the matrix, and its rows as
// relations. It is graded if the ring and the relations allow: see [Module.Shifts].
func (R *Ring[E]) Present(relations module.Matrix[E]) (*Module[E], error) {
	M, err := (*quotient)(R).present(matrix(relations))
	return (*Module[E])(M), err
}

func (R *quotient) present(relations matrix) (*presented, error) {
	relations, err := R.own(relations)
	if err != nil {
		return nil, err
	}
	return &presented{ring: R, relations: relations, shifts: R.chain.Shifts(relations)}, nil
}

// Free returns the free module of a rank. It panics with poly.ErrMismatch if that is negative.
func (R *Ring[E]) Free(rank int) *Module[E] { return (*Module[E])((*quotient)(R).free(rank)) }

func (R *quotient) free(rank int) *presented {
	return R.module(R.chain.Free(rank).Matrix(), make([]int64, rank))
}

// module returns a module that has the given shifts if they grade it, and else none.
func (R *quotient) module(relations matrix, shifts []int64) *presented {
	if !R.chain.IsGraded() || R.chain.Degrees(relations, shifts) == nil {
		shifts = nil
	}
	return &presented{ring: R, relations: relations, shifts: shifts, chosen: shifts != nil}
}

// Ring returns the ring of M.
func (M *Module[E]) Ring() *Ring[E] { return (*Ring[E])(M.ring) }

// Rank returns the number of generators.
func (M *Module[E]) Rank() int { return (*presented)(M).rank() }

func (M *presented) rank() int { return M.relations.Module().Rank() }

// Relations returns the relations. Their free module is where the elements of M are written.
func (M *Module[E]) Relations() module.Matrix[E] { return module.Matrix[E](M.relations) }

// Shifts returns the degree of each generator, and whether M is graded. [Ring.Present] takes the least
// natural numbers for which the relations are homogeneous. The results of operations inherit theirs.
func (M *Module[E]) Shifts() (shifts []int64, graded bool) {
	return slices.Clone(M.shifts), M.shifts != nil
}

// WithShifts returns M with other degrees for its generators. If the relations of M or of its ring
// are then not homogeneous, the error wraps schreyer.ErrNotGraded.
func (M *Module[E]) WithShifts(shifts ...int64) (*Module[E], error) {
	N, err := (*presented)(M).withShifts(shifts)
	return (*Module[E])(N), err
}

func (M *presented) withShifts(shifts []int64) (*presented, error) {
	if len(shifts) != M.rank() {
		return nil, mismatch("%d shifts for %d generators", len(shifts), M.rank())
	} else if slices.ContainsFunc(shifts, func(d int64) bool { return max(d, -d) > order.MaxExponent || d == -d && d != 0 }) {
		return nil, fmt.Errorf("a shift is too large: %w", order.ErrExponent)
	}
	N := M.ring.module(M.relations, append([]int64{}, shifts...))
	if N.shifts == nil {
		return nil, fmt.Errorf("%w: the relations are not homogeneous for these shifts", schreyer.ErrNotGraded)
	}
	return N, nil
}

// String returns the number of generators, and then the relations, one on a line.
func (M *Module[E]) String() string { return (*presented)(M).String() }

func (M *presented) String() string {
	if M.relations.Len() == 0 {
		return fmt.Sprintf("free of rank %d", M.rank())
	}
	return fmt.Sprintf("rank %d modulo\n%v", M.rank(), M.relations)
}

// sameRing returns an error unless some modules have one ring.
func sameRing(modules ...*presented) error {
	for _, M := range modules {
		if M == nil || M.ring == nil {
			return errNil
		} else if !M.ring.equal(modules[0].ring) {
			return mismatch("modules over %v and over %v", modules[0].ring, M.ring)
		}
	}
	return nil
}

// same reports whether M and N, which have one ring, have the same generators and relations.
func (M *presented) same(N *presented) bool { return M == N || M.relations.Equal(N.relations) }

// elements returns A, if its rows can be elements of M.
func (M *presented) elements(A matrix) (matrix, error) {
	if err := sameRing(M); err != nil {
		return A, err
	}
	A, err := M.ring.own(A)
	if err == nil && A.Module().Rank() != M.rank() {
		err = mismatch("vectors of %d entries for a module with %d generators", A.Module().Rank(), M.rank())
	}
	return A, err
}

// basis returns the span of the relations, which is kept for later calls.
func (M *presented) basis(j *job.Job) (*chain.Span, error) {
	if s := M.span.Load(); s != nil {
		return s, nil
	}
	s, err := M.ring.chain.Span(j, M.relations)
	if err == nil {
		M.span.Store(s)
	}
	return s, err
}

// firstNonZero returns the index of the first row of A that is not 0 in M, or -1.
func (M *presented) firstNonZero(j *job.Job, A matrix) (int, error) {
	if A.IsZero() {
		return -1, nil
	}
	s, err := M.basis(j)
	if err != nil {
		return -1, err
	}
	return s.Outside(j, A)
}

// NormalForms returns a representative of each row, which is 0 exactly if the row is 0 in M. Over a
// ring.Canonical it depends only on the class of the row.
func (M *Module[E]) NormalForms(ctx context.Context, elements module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	A, err := (*presented)(M).normalForms(job.New(ctx, options), matrix(elements))
	return module.Matrix[E](A), err
}

func (M *presented) normalForms(j *job.Job, A matrix) (none matrix, err error) {
	defer job.Catch(&err)
	if A, err = M.elements(A); err != nil {
		return none, err
	}
	s, err := M.basis(j)
	if err != nil {
		return none, err
	}
	return s.Reduce(j, A)
}

// IsZero reports whether M is the zero module.
func (M *Module[E]) IsZero(ctx context.Context, options ...run.Option) (bool, error) {
	return (*presented)(M).identity().isZero(job.New(ctx, options))
}

// Prune returns an isomorphism from M to a module with a small presentation, and its inverse.
//
// No generator of that module is a combination of the others, so the zero module has none. The
// presentation is minimal if M is graded over a field. Over a principal ideal ring with no variables,
// it has the least number of generators.
func (M *Module[E]) Prune(ctx context.Context, options ...run.Option) (to, from *Map[E], err error) {
	f, g, err := (*presented)(M).prune(job.New(ctx, options))
	return (*Map[E])(f), (*Map[E])(g), err
}

func (M *presented) prune(j *job.Job) (to, from *morphism, err error) {
	defer job.Catch(&err)
	if err := sameRing(M); err != nil {
		return nil, nil, err
	}
	p, err := M.ring.chain.Prune(j, chain.Presentation{Relations: M.relations, Shifts: M.shifts})
	if err != nil {
		return nil, nil, err
	}
	N := M.ring.module(p.Relations, p.Shifts)
	return &morphism{M, N, p.To}, &morphism{N, M, p.From}, nil
}

// Sum returns the direct sum, with the generators of M and then those of the others.
func Sum[E any](M *Module[E], others ...*Module[E]) (*Module[E], error) {
	all := []*presented{(*presented)(M)}
	for _, N := range others {
		all = append(all, (*presented)(N))
	}
	S, err := sum(all)
	return (*Module[E])(S), err
}

func sum(all []*presented) (*presented, error) {
	if err := sameRing(all...); err != nil {
		return nil, err
	}
	blocks, shifts := make([]matrix, len(all)), []int64{}
	for i, M := range all {
		blocks[i], shifts = M.relations, append(shifts, M.shifts...)
	}
	relations := blocks[0].BlockDiagonal(blocks[1:])
	if len(shifts) != relations.Module().Rank() {
		shifts = nil
	}
	return all[0].ring.module(relations, shifts), nil
}
