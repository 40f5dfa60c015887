package algebra

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/internal/delegate"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Tuple is an immutable element of a [Product]. [Projection] reads its entries.
type Tuple box

func tuple(entries []any) Tuple { return Tuple{value: entries} }

func (t Tuple) entries() []any { return t.value.([]any) }

// Factor is a ring of any element type, as a factor of a [Product]. [FactorOf] makes one.
type Factor interface {
	String() string
	arithmetic() ring.Discrete[any]
	part(P *product, i int) part[Tuple]
	parse(text string) (any, error)
	twin(ctx context.Context) (Factor, delegate.Moves[any], error)
}

// FactorOf returns r as a factor.
func FactorOf[E any](r ring.Ring[E]) Factor {
	if r == nil {
		return nil
	}
	return boxed[E]{r}
}

// boxed is a ring whose elements are the entries of tuples.
type boxed[E any] struct{ r ring.Ring[E] }

func (b boxed[E]) String() string                 { return b.r.String() }
func (b boxed[E]) Zero() any                      { return b.r.Zero() }
func (b boxed[E]) One() any                       { return b.r.One() }
func (b boxed[E]) FromInt(n ring.Int) any         { return b.r.FromInt(n) }
func (b boxed[E]) Add(x, y any) any               { return b.r.Add(x.(E), y.(E)) }
func (b boxed[E]) Sub(x, y any) any               { return b.r.Sub(x.(E), y.(E)) }
func (b boxed[E]) Mul(x, y any) any               { return b.r.Mul(x.(E), y.(E)) }
func (b boxed[E]) Neg(x any) any                  { return b.r.Neg(x.(E)) }
func (b boxed[E]) IsZero(x any) bool              { return b.r.IsZero(x.(E)) }
func (b boxed[E]) Format(x any) string            { return b.r.Format(x.(E)) }
func (b boxed[E]) arithmetic() ring.Discrete[any] { return b }
func (b boxed[E]) parse(text string) (any, error) { return parseElement(b.r, text) }

func (b boxed[E]) part(P *product, i int) part[Tuple] {
	return factor[Tuple, E]{b.r, func(t Tuple) E { return t.entries()[i].(E) }, func(a E) Tuple {
		entries := slices.Clone(P.zero.entries())
		entries[i] = a
		return tuple(entries)
	}}
}

// parseElement reads an entry of a tuple.
func parseElement[E any](r ring.Discrete[E], text string) (none E, err error) {
	constants, err := poly.NewRing(r, order.DegRevLex)
	if err != nil {
		return none, err
	}
	f, err := constants.Parse(text)
	if err != nil {
		if fault := (*poly.ParseError)(nil); errors.As(err, &fault) {
			err = fault.Err // the caller knows the place
		}
		return none, fmt.Errorf("the entry %.40q is not in %v: %w", strings.TrimSpace(text), r, err)
	}
	return f.LeadingTerm().Coefficient, nil
}

// Product returns the direct product of two or more rings. Its elements are written
// (0,2,2), with each entry in the syntax of its factor.
//
// Computations run factor by factor. A basis has the elements of the factors' bases,
// with those of equal leading monomial added up, so it is canonical if they are. A
// resolution ends or repeats if that of each factor does.
func Product(factors ...Factor) (ring.Ring[Tuple], error) {
	if len(factors) < 2 || slices.Contains(apply(factors, func(f Factor) bool { return f == nil }), true) {
		return nil, fmt.Errorf("%w: a product needs at least two factors, none of them nil", ring.ErrInvalid)
	}
	P := &product{factors: slices.Clone(factors), rings: apply(factors, Factor.arithmetic)}
	P.zero = tuple(apply(P.rings, ring.Discrete[any].Zero))
	P.name = strings.Join(apply(factors, func(f Factor) string {
		if strings.Contains(f.String(), " x ") {
			return operand(f)
		}
		return f.String()
	}), " x ")
	parts := make([]part[Tuple], len(factors))
	for i, f := range factors {
		parts[i] = f.part(P, i)
	}
	P.split = split[Tuple]{P, func(Tuple) int { return len(parts) }, func(int) []part[Tuple] { return parts }}
	return P, nil
}

// Projection returns the map from a [Product] onto its factor i, counted from 0, and the
// map back, which puts zeros in the other entries. If P has no such factor with elements
// E, the error wraps poly.ErrMismatch.
func Projection[E any](P ring.Discrete[Tuple], i int) (project func(Tuple) E, embed func(E) Tuple, err error) {
	if p, ok := ring.As[*product](P); ok && i >= 0 && i < len(p.factors) {
		if f, ok := p.factors[i].part(p, i).(factor[Tuple, E]); ok {
			return f.project, f.embed, nil
		}
	}
	return nil, nil, fmt.Errorf("%w: %v has no factor %d with elements of type %T", poly.ErrMismatch, P, i, *new(E))
}

type product struct {
	split[Tuple]
	factors []Factor
	rings   []ring.Discrete[any]
	zero    Tuple
	name    string
}

func (P *product) zip(op func(r ring.Discrete[any], x, y any) any, a, b Tuple) Tuple {
	entries := make([]any, len(P.rings))
	for i, r := range P.rings {
		entries[i] = op(r, a.entries()[i], b.entries()[i])
	}
	return tuple(entries)
}

func (P *product) String() string       { return P.name }
func (P *product) Zero() Tuple          { return P.zero }
func (P *product) One() Tuple           { return tuple(apply(P.rings, ring.Discrete[any].One)) }
func (P *product) Add(a, b Tuple) Tuple { return P.zip(ring.Discrete[any].Add, a, b) }
func (P *product) Sub(a, b Tuple) Tuple { return P.zip(ring.Discrete[any].Sub, a, b) }
func (P *product) Mul(a, b Tuple) Tuple { return P.zip(ring.Discrete[any].Mul, a, b) }
func (P *product) Neg(a Tuple) Tuple    { return P.Sub(P.zero, a) }

func (P *product) FromInt(n ring.Int) Tuple {
	return tuple(apply(P.rings, func(r ring.Discrete[any]) any { return r.FromInt(n) }))
}

func (P *product) IsZero(a Tuple) bool {
	for i, r := range P.rings {
		if !r.IsZero(a.entries()[i]) {
			return false
		}
	}
	return true
}

func (P *product) Format(a Tuple) string {
	texts := make([]string, len(P.rings))
	for i, r := range P.rings {
		texts[i] = r.Format(a.entries()[i])
	}
	return "(" + strings.Join(texts, ",") + ")"
}

// ParseTuple implements ring.Tupled.
func (P *product) ParseTuple(texts []string) (none Tuple, err error) {
	if len(texts) != len(P.factors) {
		return none, fmt.Errorf("an element of %v has %d entries, not %d", P, len(P.factors), len(texts))
	}
	entries := make([]any, len(texts))
	for i, f := range P.factors {
		if entries[i], err = f.parse(texts[i]); err != nil {
			return none, err
		}
	}
	return tuple(entries), nil
}
