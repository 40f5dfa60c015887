// Package input checks the arguments of an algorithm, once, at its boundary.
package input

import (
	"fmt"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Ring returns the coefficient ring of F as the interface A. It fails if F is nil,
// if the ring lacks A, or if one of vs does not belong to F.
func Ring[A, E any](F *module.Free[E], vs ...module.Vector[E]) (none A, err error) {
	if F == nil {
		return none, fmt.Errorf("%w: a matrix or vector of no module", poly.ErrMismatch)
	}
	if err := F.Check(vs...); err != nil {
		return none, err
	}
	return ring.Need[A](F.Ring().Coefficients())
}
