// Package poly has polynomial rings over any discrete ring, and their sparse
// polynomials: arithmetic, reading and printing.
//
// Rings and polynomials are immutable and safe to share. Combining polynomials of
// two different rings is a bug in the calling program: arithmetic panics with an
// error that wraps [ErrMismatch], and functions with an error result return it.
package poly

import (
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/product"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// VariableLimit is the most variables that a ring can have.
const VariableLimit = 1_000_000

// MaxVariables is a number of variables that every ring can have.
//
// Deprecated: The limit is [VariableLimit].
const MaxVariables = 10000

var (
	// ErrMismatch says that values of different rings, or of different
	// dimensions, were combined.
	ErrMismatch = core.ErrMismatch
	// ErrVariables is wrapped by the error for a bad list of variables.
	ErrVariables = core.ErrVariables
)

// Ring is a polynomial ring with a monomial order.
type Ring[E any] core.Ring

// NewRing returns the polynomials over coefficients in the named variables, the
// first being the greatest. A name is a letter or "_", then letters, digits and "_".
func NewRing[E any](coefficients ring.Discrete[E], o order.Order, variables ...string) (*Ring[E], error) {
	R, err := newRing(ring.Erase(coefficients), o, variables)
	return (*Ring[E])(R), err
}

func newRing(coefficients ring.Discrete[ring.Any], o order.Order, variables []string) (*core.Ring, error) {
	switch {
	case coefficients == nil:
		return nil, fmt.Errorf("%w: the coefficient ring is nil", ring.ErrInvalid)
	case o == nil:
		return nil, fmt.Errorf("%w: the order is nil", order.ErrInvalid)
	case len(variables) > VariableLimit:
		return nil, fmt.Errorf("%w: %d are over the limit of %d", ErrVariables, len(variables), VariableLimit)
	}
	if _, err := o.Matrix(len(variables)); err != nil {
		return nil, err
	}
	return core.NewRing(coefficients.(core.Described).Description(), o, variables, product.Pairwise{})
}

// Coefficients returns the coefficient ring, or nil if R is nil.
func (R *Ring[E]) Coefficients() ring.Discrete[E] {
	if R == nil {
		return nil
	}
	c := (*core.Ring)(R).Coefficients()
	if erased, ok := c.Arithmetic.(ring.Discrete[E]); ok {
		return erased
	}
	return c.Given.(ring.Discrete[E])
}

// Order returns the monomial order.
func (R *Ring[E]) Order() order.Order { return (*core.Ring)(R).Order() }

// Variables returns the names of the variables.
func (R *Ring[E]) Variables() []string { return slices.Clone((*core.Ring)(R).Variables()) }

// NumVariables returns the number of variables.
func (R *Ring[E]) NumVariables() int { return len((*core.Ring)(R).Variables()) }

// String returns the ring as in ZZ[y,x] (lex).
func (R *Ring[E]) String() string { return (*core.Ring)(R).String() }

// Equal reports whether R and S have the same coefficients, variables and order.
func (R *Ring[E]) Equal(S *Ring[E]) bool { return (*core.Ring)(R).Equal((*core.Ring)(S)) }

// Check returns an error that wraps [ErrMismatch] unless every f belongs to R.
func (R *Ring[E]) Check(fs ...Poly[E]) error {
	return (*core.Ring)(R).Check(core.Polys[core.Poly](fs)...)
}

// Zero returns the polynomial 0.
func (R *Ring[E]) Zero() Poly[E] { return Poly[E]((*core.Ring)(R).Zero()) }

// One returns the polynomial 1.
func (R *Ring[E]) One() Poly[E] { return Poly[E]((*core.Ring)(R).One()) }

// Constant returns c as a polynomial.
func (R *Ring[E]) Constant(c E) Poly[E] { return Poly[E]((*core.Ring)(R).Constant(core.Box(&c))) }

// Variable returns variable i. It panics if there is none.
func (R *Ring[E]) Variable(i int) Poly[E] { return Poly[E]((*core.Ring)(R).Variable(i)) }

// Term returns c·m. It panics as [Ring.FromTerms] does.
func (R *Ring[E]) Term(c E, m order.Monomial) Poly[E] {
	return Poly[E]((*core.Ring)(R).Term(core.Box(&c), m))
}

// FromTerms returns the sum of terms, which may come in any order. It panics with
// [ErrMismatch] if a monomial has a variable that R lacks.
func (R *Ring[E]) FromTerms(terms ...Term[E]) Poly[E] {
	monomials, coefficients := make([]order.Monomial, len(terms)), make([]E, len(terms))
	for i, t := range terms {
		monomials[i], coefficients[i] = t.Monomial, t.Coefficient
	}
	S := (*core.Ring)(R)
	return Poly[E](S.Collect(monomials, core.Store(S.Coefficients(), coefficients)))
}

// Sum returns the sum of fs.
func (R *Ring[E]) Sum(fs ...Poly[E]) Poly[E] {
	return Poly[E]((*core.Ring)(R).Sum(core.Polys[core.Poly](fs)...))
}

// Import returns f as a polynomial of R, matching the variables by name. The two
// rings may differ in their order and in the variables that f does not use.
func (R *Ring[E]) Import(f Poly[E]) (Poly[E], error) {
	g, err := (*core.Ring)(R).Import(core.Poly(f))
	return Poly[E](g), err
}
