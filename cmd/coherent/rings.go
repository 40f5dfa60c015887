package main

import (
	"errors"

	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
)

// ringTasks returns the tasks that are about rings.
func ringTasks[E any]() []task[E] { return nil }

// extendedRing returns a product, or a ring with generators other than a
// GF(p)[y]/(y^r) that fits a word. See baseRing for the base of a factor.
func extendedRing(_ *call, _ []source.Factor) (coefficients, error) {
	return nil, errors.ErrUnsupported
}

// namedRing returns a ring whose name is outside the grammar of source.ParseRing,
// or the error for an unknown ring.
func namedRing(_ *call, name source.Text) (coefficients, error) {
	return nil, name.Errorf("there is no ring %q", name.Value).Fix("write ZZ, QQ, ZZ/12, GF(7) or ZZ_(2)")
}
