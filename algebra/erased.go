package algebra

import (
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// The algorithms are compiled once, for elements of any ring, and the exported functions only
// convert to these types and back: see package internal/core.
type (
	element    = ring.Any
	polynomial = poly.Poly[ring.Any]
	vector     = module.Vector[ring.Any]
	matrix     = module.Matrix[ring.Any]
)

// box is what every element type of this package consists of. Each ring is written on the
// element inside, and package algebra only dresses it in the type that its user sees: see [skin].
type box = ring.Any

// typedError gives a partial basis the caller's type.
func typedError[E any](err error) error {
	if e, ok := err.(*buchberger.PartialError[element]); ok { //nolint:errorlint // it has just been made
		return &buchberger.PartialError[E]{Partial: module.Matrix[E](e.Partial), Err: e.Err}
	}
	return err
}

// erase returns r on boxed elements, or nil if it is nil.
func erase[E any](r ring.Ring[E]) ring.Ring[element] {
	erased, _ := ring.Erase[E](r).(ring.Ring[element])
	return erased
}

// describe returns what the packages below know of r.
func describe(r ring.Discrete[element]) *core.Coefficients {
	return ring.Erase(r).(core.Described).Description()
}
