package engine

import (
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
)

// mapped is a method that converts its coefficients to X, has another method compute, and converts
// the results back.
type mapped[E, X any] struct {
	inner  method[X]
	to     func(E) X
	from   func(X) E
	isZero func(X) bool // or nil, if only zero is sent to zero
}

//go:noinline
func (m *mapped[E, X]) in(polys []sparse.Row[E]) []sparse.Row[X] {
	if m.isZero == nil {
		return sparse.Convert(polys, m.to)
	}
	return sparse.DropZeros(sparse.Convert(polys, m.to), m.isZero)
}

func (m *mapped[E, X]) basis(sp *space.Space, gens []sparse.Row[E]) ([]sparse.Row[E], error) {
	out, err := m.inner.basis(sp, m.in(gens))
	return sparse.Convert(out, m.from), err
}

func (m *mapped[E, X]) reduction(sp *space.Space, basis []sparse.Row[E]) reduction[E] {
	reduce := m.inner.reduction(sp, m.in(basis))
	return func(sp *space.Space, targets []sparse.Row[E], factor sparse.Row[E]) ([]sparse.Row[E], error) {
		all := m.in(append(targets, factor))
		out, err := reduce(sp, all[:len(targets)], all[len(targets)])
		return sparse.Convert(out, m.from), err
	}
}

func (m *mapped[E, X]) cancel(sp *space.Space, gens, targets []sparse.Row[E]) ([]sparse.Row[E], error) {
	out, err := m.inner.cancel(sp, m.in(gens), m.in(targets))
	return sparse.Convert(out, m.from), err
}

func (m *mapped[E, X]) collect(sp *space.Space, gens []sparse.Row[E]) ([]sparse.Row[E], error) {
	out, err := m.inner.collect(sp, m.in(gens))
	return sparse.Convert(out, m.from), err
}

func (m *mapped[E, X]) prune(sp *space.Space, known, polys []sparse.Row[E], thorough bool) ([]int, error) {
	return m.inner.prune(sp, m.in(known), m.in(polys), thorough)
}

func (m *mapped[E, X]) resolve(sp *space.Space, basis []sparse.Row[E], visit func(level[E]) (bool, error)) error {
	return m.inner.resolve(sp, m.in(basis), func(l level[X]) (bool, error) {
		return visit(level[E]{l.outline, func() []sparse.Row[E] { return sparse.Convert(l.polys(), m.from) }})
	})
}
