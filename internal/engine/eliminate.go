package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
)

// Elimination names some variables and the first positions of a free module. In its
// orders, the elements of a basis that lead without them do not have them at all, and are
// a basis of all such elements. That holds over any ring.
type Elimination struct {
	Variables []bool // by variable, or nil for none
	Positions int
}

// Orders returns degrevlex and TOP, after the positions and the degree in the variables.
// That is usually quicker than an order of two blocks (Bayer and Stillman).
func (x Elimination) Orders() (o order.Order, m order.Module) {
	o, m = order.DegRevLex, order.TOP
	if slices.Contains(x.Variables, true) && slices.Contains(x.Variables, false) {
		weights := make([]int, len(x.Variables))
		for i, gone := range x.Variables {
			if gone {
				weights[i] = 1
			}
		}
		o = order.Weighted(weights, o)
	}
	if x.Positions > 0 {
		m = order.Eliminating(x.Positions)
	}
	return o, m
}

// Spares reports whether m is free of the variables and positions.
func (x Elimination) Spares(m order.ModuleMonomial) bool {
	return x.spares(m.Position, func(i int) bool { return m.Monomial.Exponent(i) > 0 })
}

func (x Elimination) spares(position int, has func(variable int) bool) bool {
	for i, gone := range x.Variables {
		if gone && has(i) {
			return false
		}
	}
	return position >= x.Positions
}

// wanted reports whether a basis in sp is to have the elements that lead at m.
func (sp *space) wanted(m mono.Packed) bool {
	return sp.without.spares(sp.table.Tie(m), func(i int) bool { return sp.table.Exponent(m, i) > 0 })
}

func onlyWanted[C any](sp *space, polys []macaulay.Poly[C]) []macaulay.Poly[C] {
	return slices.DeleteFunc(polys, func(p macaulay.Poly[C]) bool { return !isWanted(sp, p) })
}

func isWanted[C any](sp *space, p macaulay.Poly[C]) bool {
	return p.Len() == 0 || sp.wanted(sp.table.At(p.Monomials[0]))
}

// Eliminate returns the elements of the span of gens that x spares, as their reduced strong
// basis in degrevlex and TOP. F has the other variables and positions. The rest of the basis is
// never reduced, nor recovered from its residues.
func (e *Engine[E]) Eliminate(j *job.Job, gens module.Matrix[E], x Elimination, F *module.Free[E]) (out module.Matrix[E], err error) {
	o, m := x.Orders()
	err = inSpace(j, o, placesOf(m, gens.Module().Rank()), sizeFor(16, gens), func(sp *space) error {
		sp.without = x
		polys, err := pack(sp, gens)
		if err != nil {
			return err
		}
		if polys, err = e.method.basis(sp, polys); err != nil {
			return err
		}
		sp.order = order.DegRevLex // on what is left
		out, err = unpackAll(sp, F, polys)
		return err
	})
	return out, err
}
