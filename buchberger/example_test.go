package buchberger_test

import (
	"context"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func ExampleBasis() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "y", "x"))
	gens := module.FromPolys(R, R.MustParse("y^2 - x + 3"), R.MustParse("4*x^2 - 4"), R.MustParse("6*x + 6"))
	G, err := buchberger.Basis(context.Background(), gens)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(G)
	// Output:
	// 6*x + 6
	// 2*x^2 - 2
	// y^2 - x + 3
}

func ExampleGroebner_Member() {
	ctx := context.Background()
	R := ring.Must(poly.NewRing(ring.Integers(), order.DegLex, "x", "y", "z"))
	G, err := buchberger.Basis(ctx, module.FromPolys(R, R.MustParse("x^2*y"), R.MustParse("x*y^2 - z")))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(G.Member(ctx, R.MustParse("x*z")))
	fmt.Println(G.Member(ctx, R.MustParse("y*z")))
	// Output:
	// [y -x] true <nil>
	// [] false <nil>
}

func ExampleGroebner_Certificate() {
	ctx := context.Background()
	R := ring.Must(poly.NewRing(ring.Must(ring.IntegersMod(12)), order.Lex, "x"))
	gens := module.FromPolys(R, R.MustParse("4*x + 1"), R.MustParse("x^2 + 2"))
	G, err := buchberger.Basis(ctx, gens)
	if err != nil {
		log.Fatal(err)
	}
	T, Q, err := G.Certificate(ctx)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(T.Mul(gens).Equal(G.Matrix()), Q.Mul(G.Matrix()).Equal(gens))
	// Output: true true
}

func ExampleCriterion() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	offending, err := buchberger.Criterion(context.Background(), module.FromPolys(R, R.MustParse("2*x + 1"), R.MustParse("4*y")))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(offending.Syzygy, "gives", offending.Item)
	// Output: [2*y, -x] gives [2*y]
}

// Example 20 of Vogel, "Gröbner Bases".
func ExampleExplain() {
	R := ring.Must(poly.NewRing(ring.Rationals(), order.DegLex, "x", "y"))
	gens := module.FromPolys(R, R.MustParse("x*y - y"), R.MustParse("y^2 - x"))
	_, err := buchberger.Explain(context.Background(), gens, func(s buchberger.Step[ring.Rat]) {
		fmt.Println(s.Item, "leaves", s.Remainder)
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output: [x^2 - y^2] leaves [x^2 - x]
}
