package engine

import (
	"context"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/engine/wide"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Engine computes over one ring with canonical forms.
type Engine interface {
	core.Solver
	core.Resolver
	core.Trimmer
	// Betti returns the minimal Betti numbers of the quotient by a homogeneous basis over a field.
	Betti(j *job.Job, basis core.Matrix, limit int) ([]map[int64]int, error)
	// Pursue is a run of F4 with a goal, which it fills in. The first rows of gens, as many as known,
	// are a strong basis of their span. The targets are watched.
	Pursue(j *job.Job, gens core.Matrix, known int, targets []core.Vector, goal *space.Goal) (core.Matrix, error)
	// Learn returns the reduced basis of the ideal of some polynomials of R, and the trace of its run.
	Learn(j *job.Job, R *core.Ring, gens []core.Poly) (*Trace, []core.Poly, error)
	// Replay returns the reduced basis of other polynomials of the same shape. For trusts see f4.Replay.
	Replay(j *job.Job, t *Trace, R *core.Ring, gens []core.Poly, trusts bool) ([]core.Poly, error)
	// packedReducer is Reducer on monomials that have a field for every variable.
	packedReducer(basis core.Matrix) core.Reducer
	// images returns engines for some quotients of the ring, in which work is cheaper. They take and
	// give representatives.
	images() []image
	// NewReducer returns the reducer of products by a strong basis.
	NewReducer(basis core.Matrix) Reducer
	// Eliminate returns the elements of the span of gens that x spares, as their reduced strong
	// basis in degrevlex and TOP. F has the other variables and positions. The rest of the basis is
	// never reduced, nor recovered from its residues.
	Eliminate(j *job.Job, gens core.Matrix, x space.Elimination, F *core.Free) (core.Matrix, error)
	// Multiplication returns the remainder of f times each standard monomial, given the strong
	// basis of an ideal and those monomials.
	Multiplication(j *job.Job, basis core.Matrix, f core.Poly, standard []order.ModuleMonomial) ([]Coordinates, error)
}

// door implements Engine. It sees a coefficient as an E: see package space.
type door[E any] struct {
	ring     *core.Coefficients
	method   method[E]
	residues *residueRing[E] // or nil, if the ring is no ZZ/N
}

// Basis returns the reduced strong basis.
func (e *door[E]) Basis(j *job.Job, gens core.Matrix) (core.Matrix, error) {
	return Continue(j, e, gens, 0)
}

// Reducer returns the function that gives the canonical remainders by a strong basis.
func (e *door[E]) Reducer(basis core.Matrix) core.Reducer {
	return wide.Reducer(basis, e.packedReducer)
}

func (e *door[E]) Pursue(j *job.Job, gens core.Matrix, known int, targets []core.Vector, goal *space.Goal) (core.Matrix, error) {
	if len(targets) > 0 {
		gens = gens.Append(targets...)
	}
	return wide.Within(gens, func(gens core.Matrix) (core.Matrix, error) { return e.pursue(j, gens, known, len(targets), goal) })
}

// pursue is Pursue with the targets as the last rows.
func (e *door[E]) pursue(j *job.Job, rows core.Matrix, known, targets int, goal *space.Goal) (G core.Matrix, err error) {
	F := rows.Module()
	G = F.Matrix()
	err = space.In(j, F.Ring().Order(), space.Places(F.Order(), F.Rank()), space.SizeFor(strategy.BasisHeadroom, rows), func(sp *space.Space) error {
		polys, err := space.Pack[E](sp, rows)
		if err != nil {
			return err
		}
		if goal != nil {
			sp.Goal = &space.Goal{Known: sparse.Leading(polys[:known]), Targets: targets, Work: goal.Work, Through: goal.Through, Lazy: goal.Lazy, Exact: goal.Exact}
		}
		if polys, err = e.method.basis(sp, polys); err == nil {
			G, err = space.UnpackAll(sp, F, polys)
		}
		if goal != nil && err == nil {
			*goal = *sp.Goal
		}
		if job.Interrupted(err) {
			sp.Job = job.New(context.Background(), nil)
			if partial, fault := space.UnpackAll(sp, F, firstTerms(polys)); fault == nil {
				G = partial
			}
		}
		return err
	})
	return G, err
}

// firstTerms returns as many of the first polynomials as a partial result may have.
func firstTerms[C any](polys []sparse.Row[C]) []sparse.Row[C] {
	limit := strategy.PartialTerms
	for i, p := range polys {
		if limit -= p.Len(); limit < 0 {
			return polys[:i]
		}
	}
	return polys
}
