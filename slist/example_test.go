package slist_test

import (
	"context"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/slist"
)

func ExampleOf() {
	R := ring.Must(poly.NewRing(ring.Must(ring.IntegersMod(12)), order.Lex, "x", "y"))
	S, err := slist.Of(context.Background(), module.FromPolys(R, R.MustParse("4*x + 1"), R.MustParse("y + 2")))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(S)
	// Output:
	// 3
	// 4*x + y
}

// Every power of 2 divides t in this ring, so the leading terms never end (Example
// 4.14 of the paper on coherent rings).
func ExampleLevels() {
	V := ring.Must(algebra.Nonarchimedean(ring.NewInt(2), "t"))
	R := ring.Must(poly.NewRing(V, order.Lex, "X"))
	q := 0
	for level, err := range slist.Levels(context.Background(), module.FromPolys(R, R.MustParse("2*X + 1"), R.MustParse("t"))) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(q, level.Column(0))
		if q++; q == 4 {
			break
		}
	}
	// Output:
	// 0 [2*X + 1 t]
	// 1 [t/2]
	// 2 [t/4]
	// 3 [t/8]
}

func ExampleRewriteIterated() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.DegLex, "x", "y", "z"))
	f := module.FromPolys(R, R.MustParse("x^2*y"), R.MustParse("x*y^2 - z"))
	g := ring.Must(f.Source().Parse("[y^3, -x*y^2 - z]")) // g·f = z^2
	u, q, err := slist.RewriteIterated(context.Background(), slist.Combination[ring.Int]{Cofactors: g, Vectors: f})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(q, u.Cofactors, u.Vectors.Column(0))
	// Output: 2 [0, 0, 0, -1] [x^2*y x*y^2 - z x*z -z^2]
}
