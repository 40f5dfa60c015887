package homology

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/chain"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// Ring is a polynomial ring modulo an ideal, which may be 0. Each variable has a degree.
type Ring[E any] quotient

type quotient struct {
	given []core.Poly // the generators of the ideal
	chain *chain.Ring
}

// NewRing returns P modulo some polynomials, or P itself if there are none. Each variable has degree 1.
func NewRing[E any](ctx context.Context, P *poly.Ring[E], modulo []poly.Poly[E], options ...run.Option) (*Ring[E], error) {
	R, err := newRing(ctx, (*core.Ring)(P), nil, core.Polys[core.Poly](modulo), options)
	return (*Ring[E])(R), err
}

// NewGradedRing is [NewRing] with a degree from 1 to order.MaxWeight for each variable.
func NewGradedRing[E any](ctx context.Context, P *poly.Ring[E], degrees []int, modulo []poly.Poly[E], options ...run.Option) (*Ring[E], error) {
	R, err := newRing(ctx, (*core.Ring)(P), append([]int{}, degrees...), core.Polys[core.Poly](modulo), options)
	return (*Ring[E])(R), err
}

func newRing(ctx context.Context, P *core.Ring, degrees []int, modulo []core.Poly, options []run.Option) (_ *quotient, err error) {
	defer job.Catch(&err)
	switch {
	case P == nil:
		return nil, errNil
	case degrees != nil && len(degrees) != len(P.Variables()):
		return nil, mismatch("%d degrees for the %d variables of %v", len(degrees), len(P.Variables()), P)
	case slices.ContainsFunc(degrees, func(d int) bool { return d < 1 || d > order.MaxWeight }):
		return nil, mismatch("one of the degrees %v is outside 1..%d", degrees, order.MaxWeight)
	}
	if _, err := ring.Need[ring.Ring[ring.Any]]((*poly.Ring[ring.Any])(P).Coefficients()); err != nil {
		return nil, err
	}
	if err := P.Check(modulo...); err != nil {
		return nil, err
	}
	papers := chain.NewPapers(buchberger.Basis[ring.Any], schreyer.Syzygies[ring.Any])
	Q, err := chain.NewRing(P, degrees, papers).Quotient(job.New(ctx, options), modulo)
	if err != nil {
		return nil, err
	}
	return &quotient{slices.Clone(modulo), Q}, nil
}

// Ambient returns the polynomial ring.
func (R *Ring[E]) Ambient() *poly.Ring[E] { return (*poly.Ring[E])(R.chain.P) }

// Modulo returns the polynomials that are 0 in R, as they were given.
func (R *Ring[E]) Modulo() []poly.Poly[E] { return core.Polys[poly.Poly[E]](slices.Clone(R.given)) }

// String returns the ring as in ZZ[x] (degrevlex) modulo x^2 - 1.
func (R *Ring[E]) String() string { return (*quotient)(R).String() }

func (R *quotient) String() string {
	text := R.chain.P.String()
	if R.chain.Weights != nil {
		text += fmt.Sprintf(" with the degrees %v", R.chain.Weights)
	}
	if len(R.given) > 0 {
		text += " modulo " + strings.ReplaceAll(core.FromPolys(R.chain.P, R.given...).String(), "\n", ", ")
	}
	return text
}

// equal reports whether R and S have been made from the same arguments.
func (R *quotient) equal(S *quotient) bool {
	return R == S || R.chain.P.Equal(S.chain.P) && slices.Equal(R.chain.Weights, S.chain.Weights) && slices.EqualFunc(R.given, S.given, core.Poly.Equal)
}

// own returns A in the order TOP, if it lies over the polynomial ring of R.
func (R *quotient) own(A matrix) (matrix, error) {
	if R == nil || A.Module() == nil {
		return A, errNil
	} else if !R.chain.P.Equal(A.Ring()) {
		return A, mismatch("a matrix over %v where one over %v is needed", A.Ring(), R.chain.P)
	}
	return R.chain.Free(A.Module().Rank()).Matrix(A.Rows()...), nil
}

// Syzygies returns few generators of the vectors s with s·gens = 0 over R. They refer to the generators
// exactly as given.
func (R *Ring[E]) Syzygies(ctx context.Context, gens module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	S, err := (*quotient)(R).syzygies(job.New(ctx, options), matrix(gens))
	return module.Matrix[E](S), err
}

func (R *quotient) syzygies(j *job.Job, gens matrix) (_ matrix, err error) {
	defer job.Catch(&err)
	if gens, err = R.own(gens); err != nil {
		return matrix{}, err
	}
	return R.chain.Syzygies(j, gens)
}
