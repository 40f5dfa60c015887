package buchberger

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// ErrUndecided is wrapped by the error for a question that a [Truncated] basis cannot answer.
var ErrUndecided = errors.New("a truncated basis cannot tell")

// Truncated is a Gröbner basis up to a degree d. It reduces to zero each sum of multiples of the
// generators in which no multiple has a total degree above d. For homogeneous generators those are all
// members up to degree d. It is immutable and safe to share.
type Truncated[E any] truncated

// The generators are made homogeneous by a last variable h. A run that leaves out the steps above degree
// d then finds the elements of their basis up to that degree, and setting h = 1 gives the result.
type truncated struct {
	free                  *core.Free
	raised                core.Matrix // the basis with h
	reduce                core.Reducer
	degree                int64
	complete, homogeneous bool
}

// Truncate returns the basis of gens up to a total degree, which must be positive. Over a ring.Canonical
// it depends only on the order and the sums that it covers. Where [run.MaxDegree] ends a run with an
// error, this is a result.
func Truncate[E any](ctx context.Context, gens module.Matrix[E], degree int64, options ...run.Option) (*Truncated[E], error) {
	T, err := truncate(ctx, core.Matrix(gens), degree, options)
	return (*Truncated[E])(T), err
}

func truncate(ctx context.Context, gens core.Matrix, degree int64, options []run.Option) (_ *truncated, err error) {
	defer job.Catch(&err)
	method, err := choose(matrix(gens))
	if err != nil {
		return nil, err
	} else if degree < 1 || degree > order.MaxExponent {
		return nil, fmt.Errorf("a basis cannot be truncated at degree %d, only at 1 to %d", degree, order.MaxExponent)
	}
	F := gens.Module()
	raised, err := raisedModule(F)
	if err != nil {
		return nil, err
	}
	T := &truncated{free: F, degree: degree, homogeneous: true}
	var rows []core.Vector
	for _, g := range gens.NonZero().Rows() {
		T.homogeneous = T.homogeneous && !slices.ContainsFunc(g.TermsByPosition(), func(t core.ModuleTerm) bool { return t.Monomial.Degree() != g.Degree() })
		rows = append(rows, raise(raised, g, g.Degree()))
	}
	j, goal := job.New(ctx, options), space.Goal{Through: degree}
	if tuned, ok := method.(engine.Engine); ok {
		T.raised, err = tuned.Pursue(j, raised.AdoptRows(rows), 0, nil, &goal)
	} else {
		method = general{&goal}
		T.raised, err = method.Basis(j, raised.AdoptRows(rows))
	}
	if err != nil {
		return nil, err
	}
	// Modulo N, the bases of its parts are combined in higher degrees too.
	low := slices.DeleteFunc(slices.Clone(T.raised.Rows()), func(g core.Vector) bool { return goal.Cut && g.Degree() > degree })
	T.raised, T.complete = raised.AdoptRows(low), !goal.Cut
	if T.complete {
		G, err := restoreTrusted(ctx, gens, T.lower(T.raised), options)
		if err != nil {
			return nil, err
		}
		T.raised, T.reduce = G.basis(), (*core.Basis)(G).Reducer()
		return T, nil
	}
	T.reduce = method.Reducer(T.raised)
	return T, nil
}

// raisedModule returns F over one more variable, in an order that agrees with its own among the terms
// of a homogeneous vector.
func raisedModule(F *core.Free) (*core.Free, error) {
	R := F.Ring()
	n, name := len(R.Variables()), "h"
	for _, taken := R.Symbol(name); taken; _, taken = R.Symbol(name) {
		name += "_"
	}
	o := order.Blocks(order.Block{Size: n, Order: R.Order()}, order.Block{Size: 1, Order: order.Lex})
	positions := F.Order()
	if _, plain := positions.(order.Precedence); !plain {
		// Where two shifted monomials are equal, h must not decide before the position does.
		shifts, top := make([]order.ModuleMonomial, F.Rank()), int64(0)
		for i := range shifts {
			top = max(top, positions.Place(i).Shift.Degree())
		}
		for i := range shifts {
			shifts[i] = order.ModuleMonomial{Monomial: power(n, top-positions.Place(i).Shift.Degree()), Position: i}
		}
		positions = order.Schreyer(positions, shifts)
	} else if R.Order() == order.DegRevLex {
		o = order.DegRevLex
	}
	S, err := core.NewRing(R.Coefficients(), o, append(slices.Clip(R.Variables()), name), nil)
	if err != nil {
		return nil, err
	}
	return core.NewFree(S, F.Rank(), positions), nil
}

// power is order.Variable for an exponent that may not fit an int.
func power(variable int, exponent int64) order.Monomial {
	if exponent > order.MaxExponent {
		panic(order.ErrExponent)
	}
	return order.Variable(variable, int(exponent))
}

// raise returns v as a vector of F, with each term brought to a degree by the last variable.
func raise(F *core.Free, v core.Vector, degree int64) core.Vector {
	h, terms := len(F.Ring().Variables())-1, v.TermsByPosition()
	for i, t := range terms {
		terms[i].Monomial = t.Monomial.Mul(power(h, degree-t.Monomial.Degree()))
	}
	return F.FromTerms(terms)
}

// lower returns A at h = 1.
func (T *truncated) lower(A core.Matrix) core.Matrix {
	R := T.free.Ring()
	return T.free.Map(A, func(f core.Poly) core.Poly {
		return R.Renumber(f, func(i int) int {
			if i == len(R.Variables()) {
				return -1
			}
			return i
		})
	})
}

// Degree returns the degree at which the run was to stop.
func (T *Truncated[E]) Degree() int64 { return T.degree }

// IsComplete reports whether the run was seen to end by that degree. The elements are then those of a
// [Basis], and every question has an answer.
func (T *Truncated[E]) IsComplete() bool { return T.complete }

// Matrix returns the elements, by increasing leading term. Unless they are complete they may not
// generate the submodule, and one leading term may divide another.
func (T *Truncated[E]) Matrix() module.Matrix[E] {
	return module.Matrix[E]((*truncated)(T).lower(T.raised).ByLeadingMonomial())
}

// NormalForms returns the remainders that the whole basis would give, if it can vouch for them all: for a
// target that it reduces to zero, and with homogeneous generators for any target up to the degree.
// Otherwise the error wraps [ErrUndecided].
func (T *Truncated[E]) NormalForms(ctx context.Context, targets module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := (*truncated)(T).NormalForms(ctx, core.Matrix(targets), options)
	return module.Matrix[E](out), err
}

func (T *truncated) NormalForms(ctx context.Context, targets core.Matrix, options []run.Option) (none core.Matrix, err error) {
	defer job.Catch(&err)
	if targets, err = inModuleOf(T.free.Matrix(), targets); err != nil {
		return none, err
	} else if T.complete {
		return T.reduce(job.New(ctx, options), targets)
	}
	F, rows := T.raised.Module(), make([]core.Vector, targets.Len())
	for i, v := range targets.Rows() {
		rows[i] = raise(F, v, max(v.Degree(), T.degree))
	}
	rest, err := T.reduce(job.New(ctx, options), F.AdoptRows(rows))
	if err != nil {
		return none, err
	}
	rest = T.lower(rest)
	for i, r := range rest.Rows() {
		if !r.IsZero() && (!T.homogeneous || r.Degree() > T.degree) {
			return none, fmt.Errorf("%w whether target %d is a member: it does not vanish by the steps up to degree %d", ErrUndecided, i+1, T.degree)
		}
	}
	return rest, nil
}
