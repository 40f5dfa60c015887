package factor

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// The algorithms are compiled once, for elements of any ring, and the exported functions only
// convert to these types and back: see package internal/core.
type (
	element     = ring.Any
	polynomial  = poly.Poly[ring.Any]
	polynomials = poly.Ring[ring.Any]
)

func describe(R *polynomials) *core.Coefficients { return (*core.Ring)(R).Coefficients() }

// must returns a value, or unwinds with the error: see job.Recover.
func must[T any](value T, err error) T {
	if err != nil {
		job.Abort(err)
	}
	return value
}
