package solve

import (
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// The algorithms are compiled once, for elements of any ring, and the exported functions only
// convert to these types and back: see package internal/core. Inside, an error unwinds to the door:
// see job.Recover.
type (
	element    = ring.Any
	polynomial = core.Poly
	system     = ideal.Ideal[ring.Any]
)

// check unwinds with err, unless that is nil.
func check(err error) {
	if err != nil {
		job.Abort(err)
	}
}

// must is check for a call with a result.
func must[T any](value T, err error) T {
	check(err)
	return value
}

// ringOver returns the polynomials in some variables.
func ringOver(coefficients ring.Discrete[element], o order.Order, variables ...string) *core.Ring {
	return (*core.Ring)(must(poly.NewRing(coefficients, o, variables...)))
}

// inOrder returns R with another order.
func inOrder(R *core.Ring, o order.Order) *core.Ring {
	return ringOver((*poly.Ring[element])(R).Coefficients(), o, R.Variables()...)
}

func generated(R *core.Ring, gens ...polynomial) *system {
	return must(ideal.New((*poly.Ring[element])(R), core.Polys[poly.Poly[element]](gens)...))
}

func generators(I *system) core.Matrix { return core.Matrix(I.Submodule().Generators()) }

// each returns the images of a list.
func each[A, B any](list []A, image func(A) B) []B {
	out := make([]B, len(list))
	for i, a := range list {
		out[i] = image(a)
	}
	return out
}
