package schreyer

import (
	"context"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/syzygy"
)

// Relations returns the relations u^E_i of a Gröbner basis G, one for each row of
// syzygy.OfTerms(G) and with its leading term (Theorem 7.4). They are a Gröbner
// basis of the syzygies of G for the order of [Module]. It is Algorithm 7.2 of the
// paper on coherent rings, as printed. If G is not a Gröbner basis, the error is
// [ErrNotBasis].
//
// It takes all 2^p position level sets, so only ctx or run.MaxMemory ends a large
// call. [OfBasis] is the fast call.
func Relations[E any](ctx context.Context, G module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := relations(ctx, matrix(G), options)
	return module.Matrix[E](out), err
}

func relations(ctx context.Context, G matrix, options []run.Option) (none matrix, err error) {
	defer job.Catch(&err)
	if _, err := ring.Need[ring.Ring[element]](G.Ring().Coefficients()); err != nil {
		return none, err
	}
	S, err := syzygy.OfTerms(ctx, G, options...)
	if err != nil {
		return none, err
	}
	return lift(ctx, G, Module(G).Matrix(S.Rows()...))
}
