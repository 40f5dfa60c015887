package schreyer_test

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

func ExampleSyzygies() {
	R := ring.Must(poly.NewRing(ring.Must(ring.IntegersMod(12)), order.Lex, "x"))
	S, err := schreyer.Syzygies(context.Background(), module.FromPolys(R, R.MustParse("2"), R.MustParse("x")))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(S)
	// Output:
	// [6, 0]
	// [x, 10]
}

// With zero divisors a resolution is infinite, and is returned with its period.
func ExampleResolve() {
	ctx := context.Background()
	R := ring.Must(poly.NewRing(ring.Must(ring.IntegersMod(12)), order.Lex, "x"))
	G, err := buchberger.Basis(ctx, module.FromPolys(R, R.MustParse("4")))
	if err != nil {
		log.Fatal(err)
	}
	res, err := schreyer.Resolve(ctx, G)
	if err != nil {
		log.Fatal(err)
	}
	period, _ := res.Period()
	fmt.Println(period, res.Map(1000), res.Map(1001))
	// Output: 2 4 3
}
