package problem

import (
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem/internal/export"
	"github.com/coherent-go/coherent/problem/internal/source"
)

// Version is the version of the file format.
const Version = source.Version

// Header is what a problem file says above its generators. Later versions may add fields.
type Header struct {
	Ring      string   // the coefficients, as their method String spells them
	Variables []string // greatest first
	Order     order.Order
	Position  order.Precedence
	Laurent   []string // the invertible variables
	Vectors   bool     // whether the generators stand in brackets
	Modulo    []string // the relations of a quotient ring, as they print: see [Modulo]
	Degrees   []int    // of the variables, or nil for 1 each
	Shifts    []int64  // the degrees of the positions, or nil to find them from the generators
}

// String returns the lines that start a problem file. They give the position only for vectors.
func (h Header) String() string { return export.Header(h).String() }

// headerOf returns the header of the vectors of F. A file knows no order on them but TOP and POT.
func headerOf(F *core.Free) Header {
	R := F.Ring()
	h := Header{Ring: R.Coefficients().String(), Variables: R.Variables(), Order: R.Order(), Position: order.TOP, Vectors: F.Rank() != 1}
	if position, ok := F.Order().(order.Precedence); ok {
		h.Position = position
	}
	return h
}

func (h Header) clone() Header {
	h.Variables, h.Laurent = slices.Clone(h.Variables), slices.Clone(h.Laurent)
	h.Modulo, h.Degrees, h.Shifts = slices.Clone(h.Modulo), slices.Clone(h.Degrees), slices.Clone(h.Shifts)
	return h
}

// check refuses a header that describes no ring.
func (h Header) check() error {
	if h.Ring == "" || h.Order == nil {
		return fmt.Errorf("%w: the header needs a ring and an order", poly.ErrMismatch)
	}
	for _, name := range h.Laurent {
		if !slices.Contains(h.Variables, name) {
			return fmt.Errorf("%w: %s is invertible in the header, but not among its variables", poly.ErrVariables, name)
		}
	}
	if len(h.Degrees) > 0 && len(h.Degrees) != len(h.Variables) {
		return fmt.Errorf("%w: the header has %d degrees for %d variables", poly.ErrMismatch, len(h.Degrees), len(h.Variables))
	}
	_, err := h.Order.Matrix(len(h.Variables))
	return err
}

// includes reports whether the polynomials of the ring of g belong to that of h, in any order.
func (h Header) includes(g Header) bool {
	return h.Ring == g.Ring && slices.Equal(h.Variables, g.Variables) &&
		!slices.ContainsFunc(g.Laurent, func(name string) bool { return !slices.Contains(h.Laurent, name) })
}
