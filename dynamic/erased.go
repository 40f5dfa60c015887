package dynamic

import (
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// The algorithms are compiled once, for elements of any ring, and the exported functions only
// convert to these types and back: see package internal/core.
type (
	scalar     = ring.Any
	polynomial = poly.Poly[ring.Any]
	vector     = module.Vector[ring.Any]
	matrix     = module.Matrix[ring.Any]
)
