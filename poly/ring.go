// Package poly has polynomial rings over any discrete ring, and their sparse
// polynomials: arithmetic, reading and printing.
//
// Rings and polynomials are immutable and safe to share. Combining polynomials of
// two different rings is a bug in the calling program: arithmetic panics with an
// error that wraps [ErrMismatch], and functions with an error result return it.
package poly

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// MaxVariables is the limit on the variables of a ring.
const MaxVariables = 10000

var (
	// ErrMismatch says that values of different rings, or of different
	// dimensions, were combined.
	ErrMismatch = errors.New("mismatch")
	// ErrVariables is wrapped by the error for a bad list of variables.
	ErrVariables = errors.New("invalid variables")
)

// Ring is a polynomial ring with a monomial order.
type Ring[E any] struct {
	coefficients ring.Discrete[E]
	order        order.Order
	names        []string
	symbols      map[string]Term[E] // the variables, and the generators of the coefficients
	budget       *syntax.Budget     // of all texts together, or nil for one each
}

// NewRing returns the polynomials over coefficients in the named variables, the
// first being the greatest. A name is a letter or "_", then letters, digits and "_".
func NewRing[E any](coefficients ring.Discrete[E], o order.Order, variables ...string) (*Ring[E], error) {
	switch {
	case coefficients == nil:
		return nil, fmt.Errorf("%w: the coefficient ring is nil", ring.ErrInvalid)
	case o == nil:
		return nil, fmt.Errorf("%w: the order is nil", order.ErrInvalid)
	case len(variables) > MaxVariables:
		return nil, fmt.Errorf("%w: %d are over the limit of %d", ErrVariables, len(variables), MaxVariables)
	}
	if _, err := o.Matrix(len(variables)); err != nil {
		return nil, err
	}
	R := &Ring[E]{coefficients, o, slices.Clone(variables), make(map[string]Term[E], len(variables)), nil}
	for _, g := range ring.Generators(coefficients) {
		if !syntax.IsName(g.Name) {
			return nil, fmt.Errorf("%w: %q in %v is not a name", ErrVariables, g.Name, coefficients)
		}
		R.symbols[g.Name] = Term[E]{Coefficient: g.Value}
	}
	for i, name := range variables {
		switch earlier, taken := R.symbols[name]; {
		case !syntax.IsName(name):
			return nil, fmt.Errorf("%w: %q is not a name", ErrVariables, name)
		case taken && earlier.Monomial.IsOne():
			return nil, fmt.Errorf("%w: %s already names an element of %v", ErrVariables, name, coefficients)
		case taken:
			return nil, fmt.Errorf("%w: %s is declared twice", ErrVariables, name)
		}
		R.symbols[name] = Term[E]{coefficients.One(), order.Variable(i, 1)}
	}
	return R, nil
}

// Coefficients returns the coefficient ring.
func (R *Ring[E]) Coefficients() ring.Discrete[E] { return R.coefficients }

// Order returns the monomial order.
func (R *Ring[E]) Order() order.Order { return R.order }

// Variables returns the names of the variables.
func (R *Ring[E]) Variables() []string { return slices.Clone(R.names) }

// NumVariables returns the number of variables.
func (R *Ring[E]) NumVariables() int { return len(R.names) }

// String returns the ring as in ZZ[y,x] (lex).
func (R *Ring[E]) String() string {
	if R == nil {
		return "no ring"
	}
	return fmt.Sprintf("%v[%s] (%v)", R.coefficients, strings.Join(R.names, ","), R.order)
}

// Equal reports whether R and S have the same coefficients, variables and order.
func (R *Ring[E]) Equal(S *Ring[E]) bool {
	return R == S || R != nil && S != nil && R.sameCoefficients(S) && slices.Equal(R.names, S.names) &&
		R.order.String() == S.order.String()
}

func (R *Ring[E]) sameCoefficients(S *Ring[E]) bool {
	return reflect.TypeOf(R.coefficients) == reflect.TypeOf(S.coefficients) && R.coefficients.String() == S.coefficients.String()
}

// Check returns an error that wraps [ErrMismatch] unless every f belongs to R.
func (R *Ring[E]) Check(fs ...Poly[E]) error {
	for _, f := range fs {
		if R == nil || !R.Equal(f.ring) {
			return fmt.Errorf("%w: a polynomial of %v where one of %v is needed", ErrMismatch, f.ring, R)
		}
	}
	return nil
}

func (R *Ring[E]) must(f Poly[E]) {
	if R != f.ring || R == nil {
		if err := R.Check(f); err != nil {
			panic(err)
		}
	}
}

// Zero returns the polynomial 0.
func (R *Ring[E]) Zero() Poly[E] { return Poly[E]{ring: R} }

// One returns the polynomial 1.
func (R *Ring[E]) One() Poly[E] { return R.Constant(R.coefficients.One()) }

// Constant returns c as a polynomial.
func (R *Ring[E]) Constant(c E) Poly[E] { return R.Term(c, order.Monomial{}) }

// Variable returns variable i. It panics if there is none.
func (R *Ring[E]) Variable(i int) Poly[E] { return R.FromTerms(R.symbols[R.names[i]]) }

// Term returns c·m. It panics as [Ring.FromTerms] does.
func (R *Ring[E]) Term(c E, m order.Monomial) Poly[E] { return R.FromTerms(Term[E]{c, m}) }

// FromTerms returns the sum of terms, which may come in any order. It panics with
// [ErrMismatch] if a monomial has a variable that R lacks.
func (R *Ring[E]) FromTerms(terms ...Term[E]) Poly[E] {
	for _, t := range terms {
		R.mustHave(t.Monomial)
	}
	return R.collect(slices.Clone(terms))
}

func (R *Ring[E]) mustHave(m order.Monomial) {
	if m.Len() > len(R.names) {
		panic(fmt.Errorf("%w: the monomial %v is not in %v", ErrMismatch, m, R))
	}
}

// collect sorts and adds up terms in place.
func (R *Ring[E]) collect(terms []Term[E]) Poly[E] {
	descending := func(s, t Term[E]) int { return R.order.Compare(t.Monomial, s.Monomial) }
	if !slices.IsSortedFunc(terms, descending) {
		slices.SortFunc(terms, descending)
	}
	kept := terms[:0]
	for i := 0; i < len(terms); {
		t := terms[i]
		for i++; i < len(terms) && terms[i].Monomial == t.Monomial; i++ {
			t.Coefficient = R.coefficients.Add(t.Coefficient, terms[i].Coefficient)
		}
		if !R.coefficients.IsZero(t.Coefficient) {
			kept = append(kept, t)
		}
	}
	return Poly[E]{R, kept}
}

// Sum returns the sum of fs.
func (R *Ring[E]) Sum(fs ...Poly[E]) Poly[E] {
	switch len(fs) {
	case 0:
		return R.Zero()
	case 1:
		R.must(fs[0])
		return fs[0]
	}
	return R.Sum(fs[:len(fs)/2]...).Add(R.Sum(fs[len(fs)/2:]...))
}

// Import returns f as a polynomial of R, matching the variables by name. The two
// rings may differ in their order and in the variables that f does not use.
func (R *Ring[E]) Import(f Poly[E]) (Poly[E], error) {
	if f.ring == nil || !R.sameCoefficients(f.ring) {
		return Poly[E]{}, R.Check(f)
	}
	terms := slices.Clone(f.terms)
	if n := len(f.ring.names); n <= len(R.names) && slices.Equal(R.names[:n], f.ring.names) {
		return R.collect(terms), nil
	}
	exponents := make([]int, len(R.names))
	for k, t := range terms {
		clear(exponents)
		for i, name := range f.ring.names[:t.Monomial.Len()] {
			if e := t.Monomial.Exponent(i); e > 0 {
				to := R.symbols[name].Monomial.Len() - 1
				if to < 0 {
					return Poly[E]{}, fmt.Errorf("%w: %s is not a variable of %v", ErrMismatch, name, R)
				}
				exponents[to] = e
			}
		}
		terms[k].Monomial = order.NewMonomial(exponents...)
	}
	return R.collect(terms), nil
}
