// This is the program whose rebuilding .ci/weight times: a basis and a resolution over three rings.
package main

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

func resolve[E any](r ring.Ring[E]) {
	R := ring.Must(poly.NewRing(r, order.DegRevLex, "x", "y"))
	I := module.FromPolys(R, R.MustParse("y^2 - x + 3"), R.MustParse("4*x^2 - 4"), R.MustParse("6*x + 6"))
	G := ring.Must(buchberger.Basis(context.Background(), I))
	fmt.Println(G.Polys(), ring.Must(schreyer.Resolve(context.Background(), G)))
}

func main() {
	resolve(ring.Integers())
	resolve(ring.Rationals())
	resolve(ring.Must(ring.GF(7)))
}
