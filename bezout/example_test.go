package bezout_test

import (
	"context"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/bezout"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Example 6.7 of the paper.
func ExampleSchreyer() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "Y", "X"))
	g := module.FromPolys(R, R.MustParse("Y^2 - X + 3"), R.MustParse("4*X^2 - 4"), R.MustParse("6*X + 6"))
	u, err := bezout.Schreyer(context.Background(), g)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(u)
	// Output:
	// [4*X^2 - 4, -Y^2 + X - 3, 0]
	// [6*X + 6, 0, -Y^2 + X - 3]
	// [0, 3, -2*X + 2]
}

// With zero divisors, one polynomial need not be a Gröbner basis.
func ExampleBuchberger() {
	R := ring.Must(poly.NewRing(ring.Must(ring.IntegersMod(16)), order.Lex, "X"))
	G, err := bezout.Buchberger(context.Background(), module.FromPolys(R, R.MustParse("8*X + 2")))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(G.Column(0))
	// Output: [8*X + 2 4 2]
}
