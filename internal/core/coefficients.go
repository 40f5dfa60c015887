package core

import (
	"context"
	"reflect"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// Arithmetic is the part of ring.Discrete[Any] that names no type of package ring.
type Arithmetic interface {
	Zero() Any
	One() Any
	Add(a, b Any) Any
	Sub(a, b Any) Any
	Mul(a, b Any) Any
	Neg(a Any) Any
	IsZero(a Any) bool
	Format(a Any) string
	String() string
}

// Coefficients is a coefficient ring, as the packages below package ring see it. ring.Erase
// fills it in, and it never changes afterwards. An ability that the ring lacks is nil.
type Coefficients struct {
	// Arithmetic is the result of ring.Erase, and so a ring.Discrete[Any].
	Arithmetic
	// Given is the ring as its user gave it, a ring.Discrete[E].
	Given any
	// Wrappers is Given, and then each ring that the one before unwraps to.
	Wrappers []any
	// FromIntIn is FromInt with its result in a slab, unless that is nil.
	FromIntIn func(*Slab, zint.Int) Any
	Names     []string // of the generators
	Named     []Any

	Member     func(ctx context.Context, a Any, gens []Any) ([]Any, bool, error)
	Syzygies   func(ctx context.Context, a []Any) ([][]Any, error)
	ParseTuple func(entries []string) (Any, error)
	Split      func(ctx context.Context, a, b Any) (uvw []Any, err error) // of a dynamic.Dedekind
	Canonical  Canonical
	Carry      func(a, b []Any) Any // of a ring.Quotient
	Lift       func(Any) zint.Int   // of a ring.Residues

	// Shape is that of Canonical. BuiltIn says that it is also that of the ring itself, which is
	// not so if a user's type has wrapped it.
	Shape
	BuiltIn bool

	Delegate Delegate
	Twinned  Twinned
	// Plain marks a twin: no work over it may go to the engine.
	Plain bool
	// Erased returns the Arithmetic for a changed copy of c.
	Erased func(c *Coefficients) Arithmetic

	table *table
	null  any // a nil *E
}

// Describe returns the coefficients of r, with only their table and Given.
func Describe[E any](r Scalars[E]) *Coefficients {
	return &Coefficients{Given: r, table: newTable(r), null: (*E)(nil)}
}

// Described is the result of ring.Erase.
type Described interface{ Description() *Coefficients }

// Same reports whether c and d are the same ring: they have one type and one name.
func (c *Coefficients) Same(d *Coefficients) bool {
	return c == d || reflect.TypeOf(c.Given) == reflect.TypeOf(d.Given) && c.String() == d.String()
}

// ElementType returns the type E of the ring that was given.
func (c *Coefficients) ElementType() reflect.Type { return reflect.TypeOf(c.null).Elem() }

// FromInt returns the image of n.
func (c *Coefficients) FromInt(n zint.Int) Any { return c.FromIntIn(nil, n) }

// Equal reports whether a = b.
func (c *Coefficients) Equal(a, b Any) bool { return c.IsZero(c.Sub(a, b)) }

// GCD has the fields of ring.GCD.
type GCD[E any] struct{ D, A, B, S, T E }

// Canonical has the methods of a ring.Canonical beyond its arithmetic.
type Canonical interface {
	GCD(a, b Any) GCD[Any]
	Annihilator(a Any) Any
	Divide(a, b Any) (Any, bool)
	Normalize(a Any) Any
	QuoRem(a, b Any) (q, r Any)
	IsField() bool
	IsValuation() bool
}

// Kind is a family of the rings of package ring.
type Kind int

// The families, each with a type that has the layout of its elements.
const (
	Other        Kind = iota
	Integers          // zint.Int
	Rationals         // zint.Rat
	Local             // zint.Rat
	WordResidues      // uint64
	BigResidues       // zint.Int
	Series            // uint64
	PrimePower        // zint.Int
)

// Shape tells a ring of package ring by more than its name, so that it can be given its own code.
type Shape struct {
	Kind    Kind
	Modulus zint.Int    // of any ring.Residues; for Local, the prime
	Series  word.Series // of Series
}

// Shaped is a ring of package ring. Constructors return interfaces without this method, so a
// user's type that embeds one is not mistaken for it.
type Shaped interface{ Shape() Shape }
