package division_test

import (
	"context"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Over ZZ, the term x*y is cancelled by 2x and 3y together, though neither divides it.
func ExampleDivide() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	h := module.FromPolys(R, R.MustParse("2*x + 1"), R.MustParse("3*y"))
	u := h.Module().Vector(R.MustParse("x*y + x"))
	q, r, err := division.Divide(context.Background(), u, h)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(q, r)
	// Output: [-y, x] [x + y]
}
