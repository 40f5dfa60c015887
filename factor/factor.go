// Package factor has the gcds, square-free parts and irreducible factors of polynomials in any number
// of variables. The coefficients may be
//
//   - the integers or the rationals;
//   - a finite field of any size;
//   - a number field, or another simple extension k[t]/(f) of characteristic 0;
//   - a field of parameters over one of these, such as QQ(a,b) or GF(7)(t).
//
// [GCD] also works over every other field with canonical forms. For other rings the error wraps
// ring.ErrUnable.
//
// Results are normal: monic over a field, and over the integers with a positive leading coefficient,
// in the order of the ring. The methods make random choices, but these are seeded, and every result is
// proved. docs/factoring.md describes them.
package factor

import (
	"context"
	"iter"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Product is a polynomial, written as a constant times powers of normal polynomials that are not
// constant. Over the integers those are primitive, and the constant is not factored. The polynomial
// 0 has the constant 0 and no factors.
type Product[E any] product

// Constant returns the constant.
func (p Product[E]) Constant() E { return core.Unbox[E](p.constant) }

// Len returns the number of factors, without their multiplicities.
func (p Product[E]) Len() int { return len(p.powers) }

// Factors yields each factor with its multiplicity.
func (p Product[E]) Factors() iter.Seq2[poly.Poly[E], int] {
	return func(yield func(poly.Poly[E], int) bool) {
		for _, power := range p.powers {
			if !yield(poly.Poly[E](power.base), power.exponent) {
				return
			}
		}
	}
}

// String returns the product as in -2*x^3*(x + 1)^2, which the ring reads back.
func (p Product[E]) String() string { return product(p).String() }

// Of returns the factorization of f into irreducible polynomials. They come by increasing degree, and
// then in a fixed order.
func Of[E any](ctx context.Context, f poly.Poly[E], options ...run.Option) (Product[E], error) {
	p, err := decompose(ctx, polynomial(f), true, options)
	return Product[E](p), err
}

// SquareFree returns the square-free decomposition of f: a factor for each multiplicity that occurs,
// from the least. The factors are pairwise coprime, and no square divides one. It is quicker than [Of].
func SquareFree[E any](ctx context.Context, f poly.Poly[E], options ...run.Option) (Product[E], error) {
	p, err := decompose(ctx, polynomial(f), false, options)
	return Product[E](p), err
}

// GCD returns the normal greatest common divisor of f and g. That of 0 and 0 is 0. Over the integers it
// includes the gcd of the contents. The error wraps poly.ErrMismatch if their rings differ.
func GCD[E any](ctx context.Context, f, g poly.Poly[E], options ...run.Option) (poly.Poly[E], error) {
	d, err := commonDivisor(ctx, polynomial(f), polynomial(g), options)
	return poly.Poly[E](d), err
}
