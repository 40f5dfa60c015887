package coherent_test

import (
	"context"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

func Example() {
	ctx := context.Background()
	R, err := poly.NewRing(ring.Integers(), order.Lex, "y", "x")
	if err != nil {
		log.Fatal(err)
	}
	gens, err := R.ParseAll("y^2 - x + 3", "4*x^2 - 4", "6*x + 6")
	if err != nil {
		log.Fatal(err)
	}
	G, err := buchberger.Basis(ctx, module.FromPolys(R, gens...))
	if err != nil {
		log.Fatal(err)
	}
	res, err := schreyer.Resolve(ctx, G)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(res.Ranks())
	// Output: [1 3 3 1]
}
