package engine

import (
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/ring"
)

// Go compiles a generic function again in every package that calls it with a new
// type. To keep users' builds short, the engine is compiled once for all rings that are
// not built in, on elements in an interface; only the thin layer here is generic.

// boxedMethod returns the method of any ring.
//
//go:noinline
func boxedMethod(r boxedCanonical) method[any] { return general[any](r) }

type boxedCanonical interface {
	ring.Canonical[any]
	IsField() bool
	IsValuation() bool
}

func box[E any](a E) any { return a }

func unbox[E any](a any) E {
	e, _ := a.(E) // it fails only for a nil, which is then the right value
	return e
}

// boxedRing is a ring on boxed elements.
type boxedRing[E any] struct{ r ring.Canonical[E] }

func (b boxedRing[E]) Zero() any              { return b.r.Zero() }
func (b boxedRing[E]) One() any               { return b.r.One() }
func (b boxedRing[E]) FromInt(n ring.Int) any { return b.r.FromInt(n) }
func (b boxedRing[E]) Add(x, y any) any       { return b.r.Add(unbox[E](x), unbox[E](y)) }
func (b boxedRing[E]) Sub(x, y any) any       { return b.r.Sub(unbox[E](x), unbox[E](y)) }
func (b boxedRing[E]) Mul(x, y any) any       { return b.r.Mul(unbox[E](x), unbox[E](y)) }
func (b boxedRing[E]) Neg(x any) any          { return b.r.Neg(unbox[E](x)) }
func (b boxedRing[E]) IsZero(x any) bool      { return b.r.IsZero(unbox[E](x)) }
func (b boxedRing[E]) Format(x any) string    { return b.r.Format(unbox[E](x)) }
func (b boxedRing[E]) String() string         { return b.r.String() }
func (b boxedRing[E]) Annihilator(x any) any  { return b.r.Annihilator(unbox[E](x)) }
func (b boxedRing[E]) Normalize(x any) any    { return b.r.Normalize(unbox[E](x)) }
func (b boxedRing[E]) IsField() bool          { return ring.IsField(b.r) }
func (b boxedRing[E]) IsValuation() bool      { return ring.IsValuation(b.r) }

func (b boxedRing[E]) Divide(x, y any) (any, bool) { return b.r.Divide(unbox[E](x), unbox[E](y)) }
func (b boxedRing[E]) QuoRem(x, y any) (any, any)  { return b.r.QuoRem(unbox[E](x), unbox[E](y)) }

func (b boxedRing[E]) GCD(x, y any) ring.GCD[any] {
	g := b.r.GCD(unbox[E](x), unbox[E](y))
	return ring.GCD[any]{D: g.D, A: g.A, B: g.B, S: g.S, T: g.T}
}

// mapped is a method on other elements.
type mapped[E, X any] struct {
	inner method[X]
	to    func(E) X
	from  func(X) E
}

func (m mapped[E, X]) in(polys []macaulay.Poly[E]) []macaulay.Poly[X] {
	return convert(polys, m.to, nil)
}

func (m mapped[E, X]) out(polys []macaulay.Poly[X], err error) ([]macaulay.Poly[E], error) {
	return convert(polys, m.from, nil), err
}

func (m mapped[E, X]) basis(sp *space, gens []macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
	return m.out(m.inner.basis(sp, m.in(gens)))
}

func (m mapped[E, X]) reduction(sp *space, basis []macaulay.Poly[E]) reduction[E] {
	reduce := m.inner.reduction(sp, m.in(basis))
	return func(sp *space, targets []macaulay.Poly[E], factor macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
		all := m.in(append(targets, factor))
		return m.out(reduce(sp, all[:len(targets)], all[len(targets)]))
	}
}

func (m mapped[E, X]) cancel(sp *space, gens, targets []macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
	return m.out(m.inner.cancel(sp, m.in(gens), m.in(targets)))
}

func (m mapped[E, X]) collect(sp *space, gens []macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
	return m.out(m.inner.collect(sp, m.in(gens)))
}

func (m mapped[E, X]) prune(sp *space, polys []macaulay.Poly[E]) ([]int, error) {
	return m.inner.prune(sp, m.in(polys))
}

func (m mapped[E, X]) resolve(sp *space, basis []macaulay.Poly[E], visit func(level[E]) (bool, error)) error {
	return m.inner.resolve(sp, m.in(basis), func(l level[X]) (bool, error) {
		return visit(level[E]{l.table, convert(l.polys, m.from, nil), l.ended})
	})
}
