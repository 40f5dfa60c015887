package schreyer

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/chain"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// ResolveMinimal returns a small resolution of the quotient by the submodule of G. For graded input
// over a field or a local ring, it is the minimal resolution.
//
// It starts from few of the generators, keeps few syzygies at each level, and cancels units, also those
// that entries such as 2 and 3 combine to. A regular sequence gets its Koszul complex. It ends or repeats
// where [Resolve] is sure to, and is cut off as that is.
//
// Cancelling may drop positions of F0, and then the first map presents an isomorphic module: see
// [Resolution.Isomorphism]. The quotient by an identity matrix has the ranks [0].
func ResolveMinimal[E any](ctx context.Context, G *buchberger.Groebner[E], options ...run.Option) (*Resolution[E], error) {
	out, err := resolveMinimal(ctx, inputOf(G), options)
	return (*Resolution[E])(out), typedError[E](err)
}

func resolveMinimal(ctx context.Context, in input, options []run.Option) (_ *chain.Resolution, err error) {
	defer job.Catch(&err)
	R, q, err := in.request()
	if err != nil {
		return nil, err
	}
	return R.Resolve(job.New(ctx, options), q)
}

// input is a basis with its generators.
type input struct{ gens, basis core.Matrix }

// inputOf returns the parts of G, or no matrices at all if that is nil.
func inputOf[E any](G *buchberger.Groebner[E]) input {
	if G == nil {
		return input{}
	}
	return input{core.Matrix(G.Generators()), core.Matrix(G.Matrix())}
}

// request returns the question for a small resolution, and whom to ask.
func (in input) request() (R *chain.Ring, q chain.Request, err error) {
	if in.basis.Module() == nil {
		return nil, q, fmt.Errorf("%w: a basis of no module", poly.ErrMismatch)
	}
	q = chain.Request{Presentation: chain.Presentation{Relations: in.gens}, Basis: in.basis, FindShifts: true}
	if _, ok := ring.As[ring.Bezout[element]](matrix(in.basis).Ring().Coefficients()); ok {
		q.Fallback = general{}
	}
	return chain.NewRing(in.basis.Ring(), nil, chain.NewPapers(buchberger.Basis[element], Syzygies[element])), q, nil
}
