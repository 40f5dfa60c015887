// Package algebra has the coefficient rings that are built from other rings, with
// the library itself:
//
//   - [New] and [Adjoin]: finitely presented algebras A[u1..uk]/J, among them k[t],
//     finite fields, number fields and their orders;
//   - [Parameters] and [RationalFunctions]: the fields k(a, b, ...) and k(t);
//   - [Product] and [Sequences]: finite products, and a part of an infinite one;
//   - [Nonarchimedean] and [Composite]: two domains that are not noetherian.
//
// Each is a ring.Ring, so every algorithm runs over it, and each can be the base of
// another. Most of these rings are not principal: pairs do not give all syzygies.
package algebra

import (
	"context"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Element is an immutable element of an [Algebra] over a ring with elements E.
type Element[E any] struct{ box }

// Poly returns the normal form of a: its representative in [Algebra.Ambient].
func (a Element[E]) Poly() poly.Poly[E] { return poly.Poly[E](polyOf(a.box)) }

// String returns the normal form of a.
func (a Element[E]) String() string { return polyOf(a.box).String() }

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
// relation a ring.Quotient too; the relation need not be irreducible. Over the fields
// of package factor, ring.IsField tells whether it is. Its first call factors the relation.
//
// Bases, cofactors and syzygies over the algebra take one computation over A, in
// more variables. They end whenever A is noetherian.
func New[E any](ctx context.Context, P *poly.Ring[E], relations []poly.Poly[E], options ...run.Option) (Algebra[E], error) {
	A, err := present(ctx, (*poly.Ring[element])(P), core.Polys[polynomial](relations), options)
	return dressAlgebra[E](A), typedError[E](err)
}

// Quotient is [New] for relations whose basis J is at hand.
func Quotient[E any](ctx context.Context, J *buchberger.Groebner[E], options ...run.Option) (Algebra[E], error) {
	A, err := newPresented(ctx, (*buchberger.Groebner[element])(J), options)
	return dressAlgebra[E](A), err
}

// Adjoin is [New] from text, with the order degrevlex on the variables:
//
//	algebra.Adjoin(ctx, ring.Integers(), []string{"w"}, []string{"w^2 + 5"})
func Adjoin[E any](ctx context.Context, base ring.Ring[E], variables, relations []string, options ...run.Option) (Algebra[E], error) {
	A, err := adjoin(ctx, ring.Erase[E](base), variables, relations, options)
	return dressAlgebra[E](A), typedError[E](err)
}

func adjoin(ctx context.Context, base ring.Discrete[element], variables, relations []string, options []run.Option) (native, error) {
	P, err := poly.NewRing(base, order.DegRevLex, variables...)
	if err != nil {
		return nil, err
	}
	fs, err := P.ParseAll(relations...)
	if err != nil {
		return nil, err
	}
	return present(ctx, P, fs, options)
}

// FromBasis is [Quotient] without options.
//
// Deprecated: Use [Quotient].
func FromBasis[E any](ctx context.Context, J *buchberger.Groebner[E]) (Algebra[E], error) {
	return Quotient(ctx, J)
}

// Parse is [Adjoin] without options.
//
// Deprecated: Use [Adjoin], to which a budget can be given.
func Parse[E any](ctx context.Context, base ring.Ring[E], variables []string, relations ...string) (Algebra[E], error) {
	return Adjoin(ctx, base, variables, relations)
}
