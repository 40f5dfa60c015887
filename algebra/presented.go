package algebra

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// native is an [Algebra] on boxed elements.
type native interface {
	ring.Ring[element]
	presentation() *presented
}

// An element of an algebra is a polynomial in normal form.
func classOf(f polynomial) element { return core.Box(&f) }
func polyOf(a element) polynomial  { return core.Unbox[polynomial](a) }

func present(ctx context.Context, P *poly.Ring[element], relations []polynomial, options []run.Option) (native, error) {
	if P == nil {
		return nil, fmt.Errorf("%w: the polynomial ring is nil", ring.ErrInvalid)
	}
	if err := P.Check(relations...); err != nil {
		return nil, err
	}
	J, err := buchberger.Basis(ctx, module.FromPolys(P, relations...), options...)
	if err != nil {
		return nil, err
	}
	return newPresented(ctx, J, options)
}

// freeOn returns base[variables], with no relation.
func freeOn(base ring.Discrete[element], variables ...string) (native, error) {
	P, err := poly.NewRing(base, order.DegRevLex, variables...)
	if err != nil {
		return nil, err
	}
	return present(context.Background(), P, nil, nil)
}

func newPresented(ctx context.Context, J *buchberger.Groebner[element], options []run.Option) (native, error) {
	if J == nil || J.Matrix().Module() == nil || J.Matrix().Module().Rank() != 1 {
		return nil, fmt.Errorf("%w: the relations must be the basis of an ideal", poly.ErrMismatch)
	}
	P := J.Matrix().Ring()
	A := &presented{ambient: P, ideal: J, relations: J.Polys(), monic: true}
	if slices.ContainsFunc(A.relations, polynomial.IsConstant) {
		if one, err := J.NormalForm(ctx, P.One(), options...); err != nil {
			return nil, err
		} else if one.IsZero() {
			return nil, fmt.Errorf("%w: the relations generate 1, so %s is the zero ring", ring.ErrInvalid, spell(P, J.Generators().Column(0)))
		}
	}
	A.name = sync.OnceValue(func() string { return spell(P, A.relations) })
	K := P.Coefficients()
	for _, g := range A.relations {
		A.monic = A.monic && ring.Equal(K, g.LeadingTerm().Coefficient, K.One())
	}
	if tuned, ok := engine.For(describe(K)); ok && len(A.relations) > 0 {
		A.tuned = tuned.NewReducer(core.Matrix(J.Matrix()))
	}
	if field, ok := core.Structure[core.Simple](describe(K)); ok && P.NumVariables() == 1 {
		if err := field.Decide(job.New(ctx, options)); err != nil { // complete asks, and has no context
			return nil, err
		}
	}
	return A.complete()
}

// complete returns A with all the abilities that it can have.
func (A *presented) complete() (native, error) {
	if K := A.ambient.Coefficients(); A.ambient.NumVariables() == 1 {
		if field, ok := ring.As[ring.Canonical[element]](K); ok && ring.IsField(K) {
			return newUnivariate(A, field), nil
		}
	}
	var err error
	if A.constants, err = poly.NewRing[element](A, order.DegRevLex); err != nil {
		return nil, err
	}
	return A, nil
}

// spell names an algebra as a problem file does.
func spell(P *poly.Ring[element], relations []polynomial) string {
	name := operand(P.Coefficients()) + "[" + strings.Join(P.Variables(), ",") + "]"
	if len(relations) > 0 {
		texts := make([]string, len(relations))
		for i, g := range relations {
			texts[i] = strings.ReplaceAll(g.String(), " ", "")
		}
		name += "/(" + strings.Join(texts, ",") + ")"
	}
	if P.Order() != order.DegRevLex {
		name += fmt.Sprintf(" (%v)", P.Order())
	}
	return name
}

// operand returns the name of r as a part of a longer name.
func operand(r fmt.Stringer) string {
	if strings.Contains(r.String(), " ") {
		return "(" + r.String() + ")"
	}
	return r.String()
}

// presented is an algebra whose elements are kept in normal form.
type presented struct {
	ambient   *poly.Ring[element]
	ideal     *buchberger.Groebner[element]
	relations []polynomial
	tuned     engine.Reducer // of the relations, if there are any and the engine takes the base ring
	monic     bool           // whether each relation leads with 1, so that sums stay normal
	name      func() string
	constants *poly.Ring[element] // in no variable, where questions about elements are asked
	latest    atomic.Pointer[relationsOf]
}

func (A *presented) String() string           { return A.name() }
func (A *presented) presentation() *presented { return A }

func (A *presented) Zero() element            { return classOf(A.ambient.Zero()) }
func (A *presented) One() element             { return A.reduce(A.ambient.One()) }
func (A *presented) Add(a, b element) element { return A.linear(polyOf(a).Add(polyOf(b))) }
func (A *presented) Sub(a, b element) element { return A.linear(polyOf(a).Sub(polyOf(b))) }
func (A *presented) Neg(a element) element    { return A.linear(polyOf(a).Neg()) }
func (*presented) IsZero(a element) bool      { return polyOf(a).IsZero() }
func (*presented) Format(a element) string    { return a.String() }

func (A *presented) FromInt(n ring.Int) element {
	return A.reduce(A.ambient.Constant(A.ambient.Coefficients().FromInt(n)))
}

func (A *presented) FromPoly(f polynomial) element {
	if err := A.ambient.Check(f); err != nil {
		panic(err)
	}
	return A.reduce(f)
}

func (A *presented) Generators() (named []ring.Generator[element]) {
	P := A.ambient
	for _, g := range ring.Generators(P.Coefficients()) {
		named = append(named, ring.Generator[element]{Name: g.Name, Value: A.reduce(P.Constant(g.Value))})
	}
	for i, name := range P.Variables() {
		named = append(named, ring.Generator[element]{Name: name, Value: A.reduce(P.Variable(i))})
	}
	return named
}

// Unwrap lets ring.As find ring.Tupled, if the base ring is one.
func (A *presented) Unwrap() ring.Discrete[element] {
	if base, ok := ring.As[ring.Tupled[element]](A.ambient.Coefficients()); ok {
		return tupled{A, A, base}
	}
	return struct{ ring.Discrete[element] }{A}
}

// tupled is an algebra that reads the tuples of its base ring.
type tupled struct {
	ring.Discrete[element]
	A    *presented
	base ring.Tupled[element]
}

func (t tupled) ParseTuple(entries []string) (none element, err error) {
	c, err := t.base.ParseTuple(entries)
	if err != nil {
		return none, err
	}
	return t.A.reduce(t.A.ambient.Constant(c)), nil
}
