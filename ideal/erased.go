package ideal

import (
	"github.com/coherent-go/coherent/buchberger"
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

// typedError gives a partial basis the caller's type.
func typedError[E any](err error) error {
	if e, ok := err.(*buchberger.PartialError[element]); ok { //nolint:errorlint // it has just been made
		return &buchberger.PartialError[E]{Partial: module.Matrix[E](e.Partial), Err: e.Err}
	}
	return err
}

// typedIdeal returns a submodule of rank one as the caller's ideal.
func typedIdeal[E any](M *submodule, err error) (*Ideal[E], error) {
	I, err := asIdeal(M, err)
	return (*Ideal[E])(I), err
}
