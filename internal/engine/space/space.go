// Package space is the way into the engine and out of it. It packs the monomials of polynomials
// and vectors into a table, starts again when they outgrow their fields, and unpacks the results.
//
// Its functions are generic in the type in which the engine sees a coefficient: the layout of a
// built-in ring (core.View), or core.Any.
package space

import (
	"errors"
	"math/bits"
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Space is a free module as the engine sees it: an order, a place for each
// position, and a table of the monomials met so far.
type Space struct {
	Job    *job.Job
	Order  order.Order
	Places []order.Place
	Table  *mono.Table
	// Without names the variables and positions that are eliminated. Only the elements of a basis
	// that are free of them are wanted.
	Without Elimination
	// Goal is that of a basis, or nil for the reduced one from generators. The run fills it in.
	Goal *Goal
}

// Entries grows whenever the engine starts on some work. It lets tests show that a proof
// keeps out, which the import graph cannot: a ring may call the engine from its own methods.
var Entries atomic.Int64

// Limited returns sp for a try with a limit on its work: see job.Job.Limited.
func (sp *Space) Limited(work int64) *Space {
	try := *sp
	try.Job = sp.Job.Limited(work)
	return &try
}

// Places returns the place of each position.
func Places(m order.Module, rank int) []order.Place {
	places := make([]order.Place, rank)
	for i := range places {
		places[i] = m.Place(i)
	}
	return places
}

// Size says how large the packed monomials of a computation are at first.
type Size struct {
	Variables int
	Width     int // of an exponent
	Ties      int // at least
}

// SizeFor returns room for a multiple of the degrees of some matrices.
func SizeFor(headroom int64, matrices ...core.Matrix) Size {
	degree := int64(1)
	for _, A := range matrices {
		graded := A.Module().Order() == order.TOP && (A.Ring().Order() == order.DegRevLex || A.Ring().Order() == order.DegLex)
		for _, v := range A.Rows() {
			for _, e := range v.Entries() {
				if graded {
					degree = max(degree, e.Poly.Monomials()[0].Degree())
				} else {
					degree = max(degree, e.Poly.Degree())
				}
			}
		}
	}
	return SizeOf(len(matrices[0].Ring().Variables()), degree*headroom)
}

// SizeOf returns room for a degree.
func SizeOf(variables int, degree int64) Size {
	return Size{Variables: variables, Width: bits.Len64(uint64(degree)) + 1}
}

// In calls do, and again with wider monomials for as long as they overflow.
func In(j *job.Job, o order.Order, places []order.Place, size Size, do func(*Space) error) error {
	Entries.Add(1)
	blocks, ties := 1, max(1, size.Ties)
	for _, p := range places {
		blocks, ties = max(blocks, p.Block+1), max(ties, p.Tie+1)
	}
	for width := size.Width; ; width = min(2*width, 64) {
		layout := mono.NewLayout(o, size.Variables, width, blocks, ties)
		table := mono.NewTable(layout)
		err := do(&Space{Job: j, Order: o, Places: places, Table: table})
		table.Release()
		if !errors.Is(err, mono.ErrOverflow) {
			return err
		}
		if width = layout.Bits; width == 64 {
			return order.ErrExponent
		}
		if size.Ties > 0 {
			ties = strategy.MostTies
		}
	}
}
