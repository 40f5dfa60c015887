package algebra

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Tuple is an immutable element of a [Product]. [Projection] reads its entries.
type Tuple struct{ box }

// tuple is what a [Tuple] holds.
type tuple struct {
	of      *product
	entries []element
}

func (t tuple) String() string { return t.of.Format(core.Box(&t)) }

func (P *product) tuple(entries []element) element { return core.Box(&tuple{P, entries}) }
func entriesOf(a element) []element                { return core.Unbox[tuple](a).entries }

// Factor is a ring of any element type, as a factor of a [Product]. [FactorOf] makes one.
type Factor interface {
	String() string
	erased() ring.Ring[element]
}

// FactorOf returns r as a factor.
func FactorOf[E any](r ring.Ring[E]) Factor { return factorOf(erase(r)) }

func factorOf(r ring.Ring[element]) Factor {
	if r == nil {
		return nil
	}
	return factor{r}
}

type factor struct{ ring ring.Ring[element] }

func (f factor) String() string             { return f.ring.String() }
func (f factor) erased() ring.Ring[element] { return f.ring }

// parseElement reads an entry of a tuple.
func parseElement(r ring.Discrete[element], text string) (element, error) {
	a, err := ring.Parse(r, text)
	if err != nil { // the caller knows the place, so only the cause is kept
		return a, fmt.Errorf("the entry %.40q is not in %v: %w", strings.TrimSpace(text), r, cmp.Or(errors.Unwrap(err), err))
	}
	return a, nil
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
	return dress[Tuple](newProduct(apply(factors, Factor.erased))), nil
}

func newProduct(factors []ring.Ring[element]) *product {
	P := &product{factors: factors}
	P.zero = P.tuple(apply(factors, ring.Ring[element].Zero))
	P.name = strings.Join(apply(factors, func(r ring.Ring[element]) string {
		if strings.Contains(r.String(), " x ") {
			return operand(r)
		}
		return r.String()
	}), " x ")
	parts := make([]part, len(factors))
	for i, r := range factors {
		parts[i] = part{r, func(t element) element { return entriesOf(t)[i] }, func(a element) element {
			entries := slices.Clone(entriesOf(P.zero))
			entries[i] = a
			return P.tuple(entries)
		}}
	}
	P.split = split{P, func(element) int { return len(parts) }, func(int) []part { return parts }}
	return P
}

// Projection returns the map from a [Product] onto its factor i, counted from 0, and the
// map back, which puts zeros in the other entries. If P has no such factor with elements
// E, the error wraps poly.ErrMismatch.
func Projection[E any](P ring.Discrete[Tuple], i int) (project func(Tuple) E, embed func(E) Tuple, err error) {
	if f, ok := partOf(P, i); ok {
		if _, typed := f.ring.(ring.Discrete[E]); typed || holds[E](f.ring) {
			return func(t Tuple) E { return core.Unbox[E](f.project(t.box)) }, func(a E) Tuple { return Tuple{f.embed(core.Box(&a))} }, nil
		}
	}
	return nil, nil, fmt.Errorf("%w: %v has no factor %d with elements of type %T", poly.ErrMismatch, P, i, *new(E))
}

// holds reports whether r was given with elements E.
func holds[E any](r ring.Ring[element]) bool {
	_, ok := describe(r).Given.(ring.Discrete[E])
	return ok
}

func partOf(P ring.Discrete[Tuple], i int) (part, bool) {
	if P != nil {
		if p, ok := describe(ring.Erase(P)).Delegate.(*product); ok && i >= 0 && i < len(p.factors) {
			return p.parts(0)[i], true
		}
	}
	return part{}, false
}

type product struct {
	split
	factors []ring.Ring[element]
	zero    element
	name    string
}

func (P *product) zip(op func(r ring.Ring[element], x, y element) element, a, b element) element {
	entries := make([]element, len(P.factors))
	for i, r := range P.factors {
		entries[i] = op(r, entriesOf(a)[i], entriesOf(b)[i])
	}
	return P.tuple(entries)
}

func (P *product) String() string           { return P.name }
func (P *product) Zero() element            { return P.zero }
func (P *product) One() element             { return P.tuple(apply(P.factors, ring.Ring[element].One)) }
func (P *product) Add(a, b element) element { return P.zip(ring.Ring[element].Add, a, b) }
func (P *product) Sub(a, b element) element { return P.zip(ring.Ring[element].Sub, a, b) }
func (P *product) Mul(a, b element) element { return P.zip(ring.Ring[element].Mul, a, b) }
func (P *product) Neg(a element) element    { return P.Sub(P.zero, a) }

func (P *product) FromInt(n ring.Int) element {
	return P.tuple(apply(P.factors, func(r ring.Ring[element]) element { return r.FromInt(n) }))
}

func (P *product) IsZero(a element) bool {
	for i, r := range P.factors {
		if !r.IsZero(entriesOf(a)[i]) {
			return false
		}
	}
	return true
}

func (P *product) Format(a element) string {
	texts := make([]string, len(P.factors))
	for i, r := range P.factors {
		texts[i] = r.Format(entriesOf(a)[i])
	}
	return "(" + strings.Join(texts, ",") + ")"
}

// ParseTuple implements ring.Tupled.
func (P *product) ParseTuple(texts []string) (none element, err error) {
	if len(texts) != len(P.factors) {
		return none, fmt.Errorf("an element of %v has %d entries, not %d", P, len(P.factors), len(texts))
	}
	entries := make([]element, len(texts))
	for i, f := range P.factors {
		if entries[i], err = parseElement(f, texts[i]); err != nil {
			return none, err
		}
	}
	return P.tuple(entries), nil
}
