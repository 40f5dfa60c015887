package laurent

import (
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// Free is a free module over a Laurent ring. Free modules of the same ring and rank
// accept each other's vectors; the order only decides the shape of a basis.
type Free[E any] free

type free struct {
	ring  *localization
	polys *module.Free[element]
}

// NewFree returns the free module of the given rank over R. It panics as
// module.NewFree does.
func NewFree[E any](R *Ring[E], rank int, o order.Module) *Free[E] {
	return (*Free[E])(newFree((*localization)(R), rank, o))
}

func newFree(R *localization, rank int, o order.Module) *free {
	must(R.check(R))
	return &free{R, module.NewFree(R.polys, rank, o)}
}

// Ring returns the Laurent ring.
func (F *Free[E]) Ring() *Ring[E] { return (*Ring[E])(F.ring) }

// Rank returns the number of positions.
func (F *Free[E]) Rank() int { return (*free)(F).Rank() }

func (F *free) Rank() int {
	return F.polys.Rank()
}

// String returns the module as in rank 2 over ZZ[x,y] (lex) with x inverted.
func (F *Free[E]) String() string { return (*free)(F).String() }

func (F *free) String() string {
	if F == nil {
		return "no module"
	}
	return fmt.Sprintf("rank %d over %v", F.Rank(), F.ring)
}

func (F *free) check(G *free) error {
	if F == nil || G == nil {
		return fmt.Errorf("%w: a matrix or vector of no module", poly.ErrMismatch)
	}
	if F.Rank() != G.Rank() || !F.ring.Equal(G.ring) {
		return fmt.Errorf("%w: a vector of %v where one of %v is needed", poly.ErrMismatch, G, F)
	}
	return nil
}

// Vector returns the vector with the given entries, one for each position.
func (F *Free[E]) Vector(entries ...Poly[E]) Vector[E] {
	return Vector[E]((*free)(F).Vector(polysAs[polynomial](entries)...))
}

func (F *free) Vector(entries ...polynomial) vector {
	nums, den := F.ring.common(entries)
	return vector{F, F.polys.Vector(nums...), den}
}

// fraction returns num/den in lowest terms.
func (F *free) fraction(num module.Vector[element], den order.Monomial) vector {
	shared := den
	for _, f := range num.Entries() {
		shared = dividing(shared, f)
	}
	return vector{F, F.divide(num, shared), den.Quo(shared)}
}

// divide returns v/m, where m divides v.
func (F *free) divide(v module.Vector[element], m order.Monomial) module.Vector[element] {
	var entries []module.Entry[element]
	for i, f := range v.Entries() {
		entries = append(entries, module.Entry[element]{Position: i, Poly: F.ring.shift(f, order.Monomial{}, m)})
	}
	return F.polys.FromEntries(entries...)
}

// Vector is an immutable vector of Laurent polynomials. Its [Free] module makes it;
// the zero value belongs to no module.
type Vector[E any] vector

type vector struct {
	free *free
	num  module.Vector[element]
	den  order.Monomial // in invertible variables, none of which divides num
}

// Module returns the free module of v.
func (v Vector[E]) Module() *Free[E] { return (*Free[E])(v.free) }

// IsZero reports whether v is 0.
func (v Vector[E]) IsZero() bool { return v.num.IsZero() }

// At returns the entry at position i. It panics if there is no such position.
func (v Vector[E]) At(i int) Poly[E] { return Poly[E](vector(v).At(i)) }

func (v vector) At(i int) polynomial { return v.free.ring.fraction(v.num.At(i), v.den) }

// Polys returns all the entries, zeros included.
func (v Vector[E]) Polys() []Poly[E] { return polysAs[Poly[E]](vector(v).Polys()) }

func (v vector) Polys() []polynomial {
	out := make([]polynomial, v.free.Rank())
	for i := range out {
		out[i] = v.At(i)
	}
	return out
}

// Equal reports whether v and w have the same ring, rank and entries.
func (v Vector[E]) Equal(w Vector[E]) bool { return vector(v).Equal(vector(w)) }

func (v vector) Equal(w vector) bool {
	return v.free.check(w.free) == nil && v.den == w.den && v.num.Equal(w.num)
}

// Add returns v + w.
func (v Vector[E]) Add(w Vector[E]) Vector[E] { return Vector[E](vector(v).Add(vector(w))) }

func (v vector) Add(w vector) vector {
	must(v.free.check(w.free))
	den := v.den.LCM(w.den)
	return v.free.fraction(v.over(den).Add(w.over(den)), den)
}

// over returns the numerator of v over den, a multiple of its denominator.
func (v vector) over(den order.Monomial) module.Vector[element] {
	if den == v.den {
		return v.num
	}
	return v.num.MulTerm(v.free.ring.polys.Coefficients().One(), den.Quo(v.den))
}

// Sub returns v - w.
func (v Vector[E]) Sub(w Vector[E]) Vector[E] { return Vector[E](vector(v).Sub(vector(w))) }

func (v vector) Sub(w vector) vector { return v.Add(w.Neg()) }

// Neg returns -v.
func (v Vector[E]) Neg() Vector[E] { return Vector[E](vector(v).Neg()) }

func (v vector) Neg() vector {
	return vector{v.free, v.num.Neg(), v.den}
}

// Mul returns f·v.
func (v Vector[E]) Mul(f Poly[E]) Vector[E] { return Vector[E](vector(v).Mul(polynomial(f))) }

func (v vector) Mul(f polynomial) vector {
	must(v.free.ring.check(f.ring))
	return v.free.fraction(v.num.Mul(f.num), v.den.Mul(f.den))
}

// String returns v as in [x^-1, 0, y + 1]. [Free.Parse] reads it back equal.
func (v Vector[E]) String() string { return vector(v).String() }

func (v vector) String() string {
	var entries []string
	if v.free != nil {
		for _, f := range v.Polys() {
			entries = append(entries, f.String())
		}
	}
	return "[" + strings.Join(entries, ", ") + "]"
}
