package syzygy_test

import (
	"context"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/syzygy"
)

// Example 4.5 of the paper on coherent rings.
func ExampleOfTerms() {
	R := ring.Must(poly.NewRing(ring.Must(ring.IntegersMod(8)), order.Lex, "X", "Y"))
	T := ring.Must(module.NewFree(R, 2, order.TOP).ParseAll("[2*X^2*Y, 0]", "[X*Y^2, 0]", "[0, 4*X]"))
	S, err := syzygy.OfTerms(context.Background(), T)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(S)
	// Output:
	// [4, 0, 0]
	// [Y, 6*X, 0]
	// [0, 0, 2]
}

// Example 4.7 of the paper on coherent rings.
func ExampleExpress() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.DegLex, "X", "Y", "Z"))
	T := module.FromPolys(R, R.MustParse("6*X*Y^2"), R.MustParse("15*X^2*Y*Z"), R.MustParse("10*Z^2"))
	g := ring.Must(T.Source().Parse("[5*X*Z + 10*Z^2, -2*Y + 2*Z, -3*X^2*Y - 6*X*Y^2]"))
	parts, err := syzygy.Express(context.Background(), g, T)
	if err != nil {
		log.Fatal(err)
	}
	for _, part := range parts {
		fmt.Println(part.Set, part.Cofactors, "times", part.Basic)
	}
	// Output:
	// [0 1] [1] times [5*X*Z, -2*Y, 0]
	// [1 2] [1] times [0, 2*Z, -3*X^2*Y]
	// [0 2] [2] times [5*Z^2, 0, -3*X*Y^2]
}
