// Package slist has the S-lists of a list of vectors: the combinations in which
// the leading terms cancel. It needs only a discrete coherent ring.
package slist

import (
	"context"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/syzygy"
)

// Of returns the S-list of f: each syzygy of its leading terms applied to f,
// without the items that vanish. It is Algorithm 5.6 of the paper on coherent rings.
//
// It takes all 2^p position level sets, so only ctx or run.MaxMemory ends a large
// call. The fast way to an equivalent list is to apply syzygy.Generators to f.
func Of[E any](ctx context.Context, f module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := of(ctx, matrix(f), options)
	return module.Matrix[E](out), err
}

func of(ctx context.Context, f matrix, options []run.Option) (_ matrix, err error) {
	defer job.Catch(&err)
	call := job.New(ctx, options)
	S, err := syzygy.OfTerms(ctx, f, options...)
	if err != nil {
		return matrix{}, err
	}
	var items []vector
	for _, s := range S.Rows() {
		if err := call.Err(); err != nil {
			return matrix{}, err
		}
		if item := f.Combine(s); !item.IsZero() {
			items = append(items, item)
		}
	}
	return f.Module().Matrix(items...), nil
}

// Iterated returns the iterated S-list S^q(f): q times, the list is extended by its
// S-list. It is Algorithm 5.7, and exponential at each step as [Of] is.
// [Levels] is the fast call.
func Iterated[E any](ctx context.Context, f module.Matrix[E], q int, options ...run.Option) (module.Matrix[E], error) {
	out, err := iterated(ctx, matrix(f), q, options)
	return module.Matrix[E](out), err
}

func iterated(ctx context.Context, f matrix, q int, options []run.Option) (matrix, error) {
	if _, err := ring.Need[ring.Coherent[element]](f.Ring().Coefficients()); err != nil {
		return matrix{}, err
	}
	for range q {
		S, err := Of(ctx, f, options...)
		if err != nil {
			return matrix{}, err
		}
		if S.Len() == 0 { // and so it is at every later step
			break
		}
		f = f.Append(S.Rows()...)
	}
	return f, nil
}
