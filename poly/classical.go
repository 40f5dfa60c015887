package poly

import (
	"context"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/classical"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Substitute returns f with images[i] for its variable i, all at once. There is an image for each
// variable. They lie in one ring, which has the coefficients of f and is that of the result.
func Substitute[E any](ctx context.Context, f Poly[E], images []Poly[E], options ...run.Option) (Poly[E], error) {
	g, err := classical.Substitute(ctx, core.Poly(f), core.Polys[core.Poly](images), options)
	return Poly[E](g), err
}

// Divide reports whether g divides f, and if so returns a q with q·g = f. Unless g leads with the
// coefficient 1, the coefficients must be a ring.StronglyDiscrete.
//
// If g has several terms and its leading coefficient is a zero divisor, long division can miss a
// quotient: over ZZ/4, 2x + 1 divides 1. Then, if it finds none, the error wraps ring.ErrUnable. A
// Gröbner basis of g decides every case: see package buchberger.
func Divide[E any](ctx context.Context, f, g Poly[E], options ...run.Option) (q Poly[E], ok bool, err error) {
	quotient, ok, err := classical.Divide(ctx, core.Poly(f), core.Poly(g), options)
	return Poly[E](quotient), ok, err
}

// Resultant returns the resultant of f and g as polynomials in variable i: the determinant of their
// Sylvester matrix, with the rows of f first, or 0 if one of them is 0. It is free of that variable,
// and vanishes wherever f and g have a common zero.
//
// Any ring will do. It is far quicker while the remainders of Euclid's algorithm are known to lead
// with no zero divisor, as over a ring.Ring that is a domain. Otherwise it takes the determinant
// itself, and the two degrees may add up to 4096 at most.
func Resultant[E any](ctx context.Context, f, g Poly[E], i int, options ...run.Option) (Poly[E], error) {
	resultant, err := classical.Resultant(ctx, core.Poly(f), core.Poly(g), i, options)
	return Poly[E](resultant), err
}

// Content returns a generator of the ideal of the coefficients of f, which must be a ring.Bezout.
// Over a ring.Canonical it is the canonical one: not negative over ZZ, and 0 or 1 over a field.
func Content[E any](f Poly[E]) (E, error) {
	c, err := content(core.Poly(f))
	return core.Unbox[E](c), err
}

func content(f core.Poly) (ring.Any, error) {
	var coefficients ring.Discrete[ring.Any]
	if f.Ring() != nil {
		coefficients = f.Ring().Coefficients().Arithmetic.(ring.Discrete[ring.Any])
	}
	r, err := ring.Need[ring.Bezout[ring.Any]](coefficients)
	if err != nil {
		return ring.Any{}, err
	}
	gcd := r.Zero()
	for i := range f.Len() {
		gcd = r.GCD(gcd, f.Term(i).Coefficient).D
	}
	if canonical := f.Ring().Coefficients().Canonical; canonical != nil {
		gcd = r.Mul(canonical.Normalize(gcd), gcd)
	}
	return gcd, nil
}
