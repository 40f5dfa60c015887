package algebra_test

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// In ZZ[√-5] the ideal (2, 1+w) is not principal, so x takes two leading terms.
func ExampleParse() {
	ctx := context.Background()
	A := ring.Must(algebra.Parse(ctx, ring.Integers(), []string{"w"}, "w^2 + 5"))
	R := ring.Must(poly.NewRing(A, order.Lex, "x"))
	G, err := buchberger.Basis(ctx, module.FromPolys(R, R.MustParse("2*x"), R.MustParse("(w + 1)*x"), R.MustParse("6*x^2")))
	fmt.Println(A, err)
	fmt.Println(G)
	// Output:
	// ZZ[w]/(w^2+5) <nil>
	// 2*x
	// (w + 1)*x
}
