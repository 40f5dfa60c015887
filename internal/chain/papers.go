package chain

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// Papers is the solver for a ring that has no quicker one: the algorithms of the papers. They lie
// in public packages, which stand above this one and so must hand them down.
type Papers core.Solver

// Groebner is a *buchberger.Groebner, whose matrices are M.
type Groebner[M any] interface {
	Matrix() M
	NormalForms(ctx context.Context, targets M, options ...run.Option) (M, error)
	Lift(ctx context.Context, targets M, options ...run.Option) (M, error)
}

// NewPapers takes buchberger.Basis and schreyer.Syzygies.
func NewPapers[M core.MatrixHandle, G Groebner[M]](basis func(context.Context, M, ...run.Option) (G, error),
	syzygies func(context.Context, M, ...run.Option) (M, error),
) Papers {
	return papers[M, G]{basis, syzygies}
}

type papers[M core.MatrixHandle, G Groebner[M]] struct {
	basis    func(context.Context, M, ...run.Option) (G, error)
	syzygies func(context.Context, M, ...run.Option) (M, error)
}

// stored returns a result as it is stored. It strips an error of its partial basis, which belongs to
// a problem that the caller has not posed.
func stored[M core.MatrixHandle](A M, err error) (core.Matrix, error) {
	if cause := errors.Unwrap(err); job.Interrupted(cause) {
		err = cause
	}
	return core.Matrix(A), err
}

// ask returns the answer of the basis of gens to a question.
func (p papers[M, G]) ask(j *job.Job, gens core.Matrix, question func(G) (M, error)) (core.Matrix, error) {
	basis, err := p.basis(j.Ctx, M(gens), j.Options()...)
	if err != nil {
		return stored(M(gens), err)
	}
	return stored(question(basis))
}

func (p papers[M, G]) Basis(j *job.Job, gens core.Matrix) (core.Matrix, error) {
	return p.ask(j, gens, func(basis G) (M, error) { return basis.Matrix(), nil })
}

func (p papers[M, G]) Reducer(basis core.Matrix) core.Reducer {
	var known atomic.Pointer[G]
	return func(j *job.Job, targets core.Matrix) (core.Matrix, error) {
		reduce := func(own G) (M, error) {
			known.Store(&own)
			return own.NormalForms(j.Ctx, M(targets), j.Options()...)
		}
		if own := known.Load(); own != nil {
			return stored(reduce(*own))
		}
		return p.ask(j, basis, reduce)
	}
}

func (p papers[M, G]) Lift(j *job.Job, gens, targets core.Matrix) (core.Matrix, error) {
	return p.ask(j, gens, func(basis G) (M, error) { return basis.Lift(j.Ctx, M(targets), j.Options()...) })
}

func (p papers[M, G]) Syzygies(j *job.Job, gens core.Matrix) (core.Matrix, error) {
	return stored(p.syzygies(j.Ctx, M(gens), j.Options()...))
}

// solverFor returns the best solver for one computation over a ring.
func solverFor(c *core.Coefficients, papers Papers) core.Solver {
	if own, ok := engine.SolverFor(c); ok {
		return own
	}
	return papers
}

// TrimmerFor returns the best trimmer for a ring.
func TrimmerFor(c *core.Coefficients, papers Papers) core.Trimmer {
	if own, ok := solverFor(c, papers).(core.Trimmer); ok {
		return own
	}
	return byBases{func() core.Solver { return solverFor(c, papers) }}
}

// byBases is a core.Trimmer that follows the definitions, with any solver.
type byBases struct{ solver func() core.Solver }

func (t byBases) Preimage(j *job.Job, gens, modulo, known core.Matrix) (core.Matrix, error) {
	S, err := t.solver().Syzygies(j, gens.Append(modulo.Rows()...))
	if err != nil {
		return S, err
	}
	S = S.Moved(gens.Source(), 0)
	kept, err := t.Trim(j, S, known)
	return S.Pick(kept), err
}

// Trim keeps each row, from the smallest, that is outside the span of those before it.
func (t byBases) Trim(j *job.Job, gens, known core.Matrix) (kept []int, err error) {
	for rest := bySize(gens.Rows()); len(rest) > 0; {
		solver := t.solver()
		if known, err = solver.Basis(j, known); err != nil {
			return nil, err
		}
		remainders, err := solver.Reducer(known)(j, known.Module().Matrix(gens.Pick(rest).Rows()...))
		if err != nil {
			return nil, err
		}
		var left []int
		for k, v := range remainders.Rows() {
			if !v.IsZero() {
				left = append(left, rest[k])
			}
		}
		if len(left) == 0 {
			break
		}
		kept, known, rest = append(kept, left[0]), known.Append(gens.Row(left[0])), left[1:]
	}
	slices.Sort(kept)
	return kept, nil
}
