// Package algebra has the coefficient rings that are built from other rings, with
// the library itself:
//
//   - [New] and [Parse]: finitely presented algebras A[u1..uk]/J, among them k[t],
//     finite fields, number fields and their orders;
//   - [RationalFunctions]: the field k(t);
//   - [Product] and [Sequences]: finite products, and a part of an infinite one;
//   - [Nonarchimedean] and [Composite]: two domains that are not noetherian.
//
// Each is a ring.Ring, so every algorithm runs over it, and each can be the base of
// another. Most of these rings are not principal: pairs do not give all syzygies.
package algebra

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Element is an immutable element of an [Algebra] over a ring with elements E.
type Element[E any] box

func element[E any](f poly.Poly[E]) Element[E] { return Element[E]{value: f} }

// Poly returns the normal form of a: its representative in [Algebra.Ambient].
func (a Element[E]) Poly() poly.Poly[E] {
	f, _ := a.value.(poly.Poly[E])
	return f
}

// String returns the normal form of a.
func (a Element[E]) String() string { return a.Poly().String() }

// Algebra is a finitely presented algebra A[u1..uk]/J. Its named elements are the
// variables and those of A.
type Algebra[E any] interface {
	ring.Ring[Element[E]]
	ring.Generated[Element[E]]
	// Ambient returns A[u1..uk].
	Ambient() *poly.Ring[E]
	// Relations returns a Gröbner basis of J.
	Relations() []poly.Poly[E]
	// FromPoly returns the class of f. It panics with poly.ErrMismatch unless f
	// belongs to the ambient ring.
	FromPoly(f poly.Poly[E]) Element[E]
}

// New returns the quotient of P by the ideal of relations, which may be empty. The
// coefficients of P must be a ring.Ring. The context and the options serve the basis
// of the relations; if these generate 1, the error wraps ring.ErrInvalid.
//
// With one variable over a field that is a ring.Canonical, the result is one, and with a
// relation a ring.Quotient too; the relation need not be irreducible. Over a finite
// field or QQ, ring.IsField tells whether it is, unless it is very large.
//
// Bases, cofactors and syzygies over the algebra take one computation over A, in
// more variables. They end whenever A is noetherian.
func New[E any](ctx context.Context, P *poly.Ring[E], relations []poly.Poly[E], options ...run.Option) (Algebra[E], error) {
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
	return FromBasis(ctx, J)
}

// FromBasis is [New] for relations whose basis J is at hand.
func FromBasis[E any](ctx context.Context, J *buchberger.Groebner[E]) (Algebra[E], error) {
	if J == nil || J.Matrix().Module() == nil || J.Matrix().Module().Rank() != 1 {
		return nil, fmt.Errorf("%w: the relations must be the basis of an ideal", poly.ErrMismatch)
	}
	P := J.Matrix().Ring()
	A := &presented[E]{ambient: P, ideal: J, relations: J.Polys(), monic: true}
	if slices.ContainsFunc(A.relations, poly.Poly[E].IsConstant) {
		if one, err := J.NormalForm(ctx, P.One()); err != nil {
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
	if tuned, ok := engine.For(K); ok && len(A.relations) > 0 {
		A.tuned = tuned.NewReducer(J.Matrix())
	}
	return A.complete()
}

// complete returns A with all the abilities that it can have.
func (A *presented[E]) complete() (Algebra[E], error) {
	if K := A.ambient.Coefficients(); A.ambient.NumVariables() == 1 {
		if field, ok := ring.As[ring.Canonical[E]](K); ok && ring.IsField(K) {
			return newUnivariate(A, field), nil
		}
	}
	var err error
	A.constants, err = poly.NewRing(A, order.DegRevLex)
	return A, err
}

// Parse is [New] from text, with the order degrevlex on the variables:
//
//	algebra.Parse(ctx, ring.Integers(), []string{"w"}, "w^2 + 5")
func Parse[E any](ctx context.Context, base ring.Ring[E], variables []string, relations ...string) (Algebra[E], error) {
	P, err := poly.NewRing(base, order.DegRevLex, variables...)
	if err != nil {
		return nil, err
	}
	fs, err := P.ParseAll(relations...)
	if err != nil {
		return nil, err
	}
	return New(ctx, P, fs)
}

// spell names an algebra as a problem file does.
func spell[E any](P *poly.Ring[E], relations []poly.Poly[E]) string {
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
type presented[E any] struct {
	ambient   *poly.Ring[E]
	ideal     *buchberger.Groebner[E]
	relations []poly.Poly[E]
	tuned     *engine.Reducer[E] // of the relations, if there are any and the engine takes the base ring
	monic     bool               // whether each relation leads with 1, so that sums stay normal
	literal   bool               // whether it is a twin, which keeps out of the engine
	name      func() string
	constants *poly.Ring[Element[E]] // in no variable, where questions about elements are asked
	latest    atomic.Pointer[relationsOf[E]]
}

func (A *presented[E]) String() string            { return A.name() }
func (A *presented[E]) Ambient() *poly.Ring[E]    { return A.ambient }
func (A *presented[E]) Relations() []poly.Poly[E] { return slices.Clone(A.relations) }

func (A *presented[E]) Zero() Element[E]               { return element(A.ambient.Zero()) }
func (A *presented[E]) One() Element[E]                { return A.reduce(A.ambient.One()) }
func (A *presented[E]) Add(a, b Element[E]) Element[E] { return A.linear(a.Poly().Add(b.Poly())) }
func (A *presented[E]) Sub(a, b Element[E]) Element[E] { return A.linear(a.Poly().Sub(b.Poly())) }
func (A *presented[E]) Neg(a Element[E]) Element[E]    { return A.linear(a.Poly().Neg()) }
func (*presented[E]) IsZero(a Element[E]) bool         { return a.Poly().IsZero() }
func (*presented[E]) Format(a Element[E]) string       { return a.String() }

func (A *presented[E]) FromInt(n ring.Int) Element[E] {
	return A.reduce(A.ambient.Constant(A.ambient.Coefficients().FromInt(n)))
}

func (A *presented[E]) FromPoly(f poly.Poly[E]) Element[E] {
	if err := A.ambient.Check(f); err != nil {
		panic(err)
	}
	return A.reduce(f)
}

func (A *presented[E]) Generators() (named []ring.Generator[Element[E]]) {
	P := A.ambient
	for _, g := range ring.Generators(P.Coefficients()) {
		named = append(named, ring.Generator[Element[E]]{Name: g.Name, Value: A.reduce(P.Constant(g.Value))})
	}
	for i, name := range P.Variables() {
		named = append(named, ring.Generator[Element[E]]{Name: name, Value: A.reduce(P.Variable(i))})
	}
	return named
}

// tupled is an algebra that reads the tuples of its base ring.
type tupled[E any] struct {
	ring.Discrete[Element[E]]
	A    *presented[E]
	base ring.Tupled[E]
}

func (t tupled[E]) ParseTuple(entries []string) (none Element[E], err error) {
	c, err := t.base.ParseTuple(entries)
	if err != nil {
		return none, err
	}
	return t.A.reduce(t.A.ambient.Constant(c)), nil
}
