// Package trace solves one shape of system many times, with new coefficients.
//
// Most of the time of a small Gröbner basis goes to finding out what to do: which S-pairs to reduce, and by
// which multiples. For systems with the same monomials and general coefficients, that is always the same. [Learn]
// records it on one instance, and [Replay] does only the arithmetic on another (Traverso, "Gröbner trace
// algorithms", 1988). A [Trace] is immutable, so any number of goroutines may replay it, and it can be stored.
//
// The coefficients lie in a finite field, or in a field of your own. A trace knows nothing of that field. So learn on
// random coefficients modulo a large prime, such as 2^31 - 1, where none vanishes by accident, and replay over any field.
// In a field of q elements, about one replay in q/k meets a leading coefficient that vanishes, where k is the number of
// polynomials that the run has made. It then fails with [ErrMisfit], and buchberger.Basis must take over.
//
// A trace makes no change of order, so degrevlex is by far the quickest.
package trace

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// ErrMisfit is wrapped by the error of a replay on a system whose basis the trace does not give. The system has
// another order, other variables or more terms than the one that was learnt, or one of the two is special.
var ErrMisfit = engine.ErrMisfit

// Trace is the way to the basis of one shape of system. The zero value is only for [Trace.UnmarshalBinary].
type Trace struct {
	run       *engine.Trace
	order     order.Order
	variables int
}

// Learn returns the trace of the ideal of gens, and its reduced Gröbner basis by increasing leading monomial.
// Over a ring that has no traces, the error wraps ring.ErrUnable.
func Learn[E any](ctx context.Context, gens []poly.Poly[E], options ...run.Option) (*Trace, []poly.Poly[E], error) {
	t, basis, err := learn(job.New(ctx, options), core.Polys[core.Poly](gens))
	return t, core.Polys[poly.Poly[E]](basis), err
}

// Replay returns the reduced Gröbner basis of gens, as [Learn] would, or an error that wraps [ErrMisfit]. Each generator
// may have only monomials of the one that was learnt in its place.
//
// The result is proved. The S-pairs that reduced to zero are reduced again, unless a count of standard monomials has
// shown that they must, as it does for a regular sequence. With run.Probabilistic, random combinations stand in for them.
func Replay[E any](ctx context.Context, t *Trace, gens []poly.Poly[E], options ...run.Option) ([]poly.Poly[E], error) {
	basis, err := t.replay(job.New(ctx, options), core.Polys[core.Poly](gens), false)
	return core.Polys[poly.Poly[E]](basis), err
}

// ReplayTrusted is [Replay] without the S-pairs that reduced to zero. Its result lies in the ideal. It is the basis if
// the instance that was learnt is a general member of a family to which gens belong. If not, it may be too short, with no
// error: say that three conics through a common point were learnt, and these have none.
func ReplayTrusted[E any](ctx context.Context, t *Trace, gens []poly.Poly[E], options ...run.Option) ([]poly.Poly[E], error) {
	basis, err := t.replay(job.New(ctx, options), core.Polys[core.Poly](gens), true)
	return core.Polys[poly.Poly[E]](basis), err
}

// engineFor returns the ring of some generators, and its engine.
func engineFor(gens []core.Poly) (*core.Ring, engine.Engine, error) {
	if len(gens) == 0 {
		return nil, nil, errors.New("a trace needs at least one generator")
	}
	R := gens[0].Ring()
	if err := R.Check(gens...); err != nil {
		return nil, nil, err
	}
	e, ok := engine.For(R.Coefficients())
	if !ok {
		return nil, nil, fmt.Errorf("%w: a trace needs a field, and %v has no canonical forms", core.ErrUnable, R.Coefficients())
	}
	return R, e, nil
}

func learn(j *job.Job, gens []core.Poly) (*Trace, []core.Poly, error) {
	R, e, err := engineFor(gens)
	if err != nil {
		return nil, nil, err
	}
	own, basis, err := e.Learn(j, R, gens)
	if err != nil {
		return nil, nil, err
	}
	return &Trace{own, R.Order(), len(R.Variables())}, basis, nil
}

var errEmpty = errors.New("the trace has neither been learnt nor read")

func (t *Trace) replay(j *job.Job, gens []core.Poly, trusts bool) ([]core.Poly, error) {
	if t == nil || t.run == nil {
		return nil, errEmpty
	}
	R, e, err := engineFor(gens)
	if err != nil {
		return nil, err
	}
	if n := len(R.Variables()); n != t.variables {
		return nil, fmt.Errorf("%w: it has %d variables, and the trace has %d", ErrMisfit, n, t.variables)
	}
	if !t.hasOrder(R.Order()) {
		return nil, fmt.Errorf("%w: its order is %v, and that of the trace is %v", ErrMisfit, R.Order(), t.order)
	}
	return e.Replay(j, t.run, R, gens, trusts)
}

func (t *Trace) hasOrder(o order.Order) bool {
	if o == t.order {
		return true
	}
	theirs, _ := o.Matrix(t.variables) // their rings have checked both
	own, _ := t.order.Matrix(t.variables)
	return slices.EqualFunc(own, theirs, func(a, b order.Row) bool { return a.First == b.First && slices.Equal(a.Weights, b.Weights) })
}
