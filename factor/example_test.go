package factor_test

import (
	"context"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/factor"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func ExampleOf() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex, "x", "y"))
	product, err := factor.Of(context.Background(), R.MustParse("6*x^5 - 6*x*y^4"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(product)
	for f, power := range product.Factors() {
		fmt.Println(power, f)
	}
	// Output:
	// 6*x*(x + y)*(x - y)*(x^2 + y^2)
	// 1 x
	// 1 x + y
	// 1 x - y
	// 1 x^2 + y^2
}

func ExampleSquareFree() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x"))
	fmt.Println(factor.SquareFree(context.Background(), R.MustParse("(x^2 - 1)*(x^2 + x)^3")))
	// Output: (x - 1)*x^3*(x + 1)^4 <nil>
}

func ExampleGCD() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex, "x", "y"))
	fmt.Println(factor.GCD(context.Background(), R.MustParse("4*x^2 - 4*y^2"), R.MustParse("6*x^3 + 6*y^3")))
	// Output: 2*x + 2*y <nil>
}
