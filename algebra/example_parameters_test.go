package algebra_test

import (
	"context"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// The altitudes of the triangle (0, 0), (a, 0), (b, c) meet in one point, unless it is degenerate.
func ExampleParameters() {
	ctx := context.Background()
	K := ring.Must(algebra.Parameters(ring.Rationals(), "a", "b", "c"))
	R := ring.Must(poly.NewRing(K, order.DegRevLex, "x", "y"))
	twoAltitudes := module.FromPolys(R, R.MustParse("x*(b - a) + y*c"), R.MustParse("(x - a)*b + y*c"))

	assumed := ring.Must(algebra.NewAssumptions(K))
	G, err := buchberger.Basis(ctx, twoAltitudes, assumed.Record())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(G.NormalForm(ctx, R.MustParse("x - b"))) // the third altitude
	fmt.Println(assumed.Factors(ctx))
	// Output:
	// 0 <nil>
	// [a b c] <nil>
}
