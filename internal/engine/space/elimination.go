package space

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/order"
)

// Elimination names some variables and the first positions of a free module. In its
// orders, the elements of a basis that lead without them do not have them at all, and are
// a basis of all such elements. That holds over any ring.
type Elimination struct {
	Variables []bool // by variable, or nil for none
	Positions int
}

// Orders returns orders that eliminate. They compare first whether a position is eliminated, then
// the degree in the eliminated variables, and then as degrevlex and TOP do.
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

// Wanted reports whether m is free of the variables and positions that sp eliminates.
func (sp *Space) Wanted(m mono.Packed) bool {
	return sp.Without.spares(sp.Table.Tie(m), func(i int) bool { return sp.Table.Exponent(m, i) > 0 })
}
