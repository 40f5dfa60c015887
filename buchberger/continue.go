package buchberger

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Continue returns a [Basis] of the generators of G followed by the rows of more. It starts from the
// elements of G, and over a ring.Canonical it forms no pair among them again. G stays as it is, so to
// take an equation back is to use G again.
func Continue[E any](ctx context.Context, G *Groebner[E], more module.Matrix[E], options ...run.Option) (*Groebner[E], error) {
	H, err := (*groebner)(G).with(ctx, core.Matrix(more), options)
	return (*Groebner[E])(H), typedError[E](err)
}

func (G *groebner) with(ctx context.Context, more core.Matrix, options []run.Option) (_ *groebner, err error) {
	defer job.Catch(&err)
	if G == nil {
		return nil, fmt.Errorf("%w: the basis is nil", poly.ErrMismatch)
	}
	if more, err = inModuleOf(G.gens(), more); err != nil {
		return nil, err
	}
	gens, start := G.gens().Append(more.Rows()...), G.basis().Append(more.Rows()...)
	method, err := choose(matrix(gens))
	if err != nil {
		return nil, err
	}
	if tuned, ok := method.(engine.Engine); ok {
		basis, err := engine.Continue(job.New(ctx, options), tuned, start, G.basis().Len())
		return finished(gens, basis, method, err)
	}
	H, err := newBasis(ctx, start, options)
	if err != nil {
		return nil, err
	}
	return (*groebner)(core.NewBasis(gens, H.basis(), method, (*core.Basis)(H).Reducer())), nil
}
