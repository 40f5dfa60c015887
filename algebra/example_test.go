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
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/slist"
)

// In ZZ[√-5] the ideal (2, 1+w) is not principal, so x takes two leading terms.
func ExampleParse() {
	ctx := context.Background()
	A := ring.Must(algebra.Adjoin(ctx, ring.Integers(), []string{"w"}, []string{"w^2 + 5"}))
	R := ring.Must(poly.NewRing(A, order.Lex, "x"))
	G, err := buchberger.Basis(ctx, module.FromPolys(R, R.MustParse("2*x"), R.MustParse("(w + 1)*x"), R.MustParse("6*x^2")))
	fmt.Println(A, err)
	fmt.Println(G)
	// Output:
	// ZZ[w]/(w^2+5) <nil>
	// 2*x
	// (w + 1)*x
}

// Over ZZ x ZZ/4 the resolution of 2 ends in one factor and repeats in the other.
func ExampleProduct() {
	ctx := context.Background()
	P := ring.Must(algebra.Product(algebra.FactorOf(ring.Integers()), algebra.FactorOf(ring.Must(ring.IntegersMod(4)))))
	R := ring.Must(poly.NewRing(P, order.Lex, "x"))
	G := ring.Must(buchberger.Basis(ctx, module.FromPolys(R, R.MustParse("2"))))
	res := ring.Must(schreyer.Resolve(ctx, G))
	fmt.Println(res)
	fmt.Println(res.Maps())
	// Output:
	// ranks [1 1 1 1], with period 2 from map 1
	// [(2,2) (0,2) (1,2)]
}

// This ideal has no finite basis, but its leading terms can be listed.
func ExampleNonarchimedean() {
	V := ring.Must(algebra.Nonarchimedean(ring.NewInt(2), "t"))
	R := ring.Must(poly.NewRing(V, order.Lex, "X"))
	levels := 0
	for level, err := range slist.Levels(context.Background(), module.FromPolys(R, R.MustParse("2*X + 1"), R.MustParse("t"))) {
		if levels++; err != nil || levels > 4 {
			break
		}
		fmt.Println(level)
	}
	// Output:
	// 2*X + 1
	// t
	// t/2
	// t/4
	// t/8
}

// The terms s1², s1·s2 and s2², for the regular sequence s1 = 2 and s2 = x + 1.
func ExampleResolveTerms() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x"))
	maps, err := algebra.ResolveTerms(context.Background(), module.NewFree(R, 1, order.TOP),
		ring.Must(R.ParseAll("2", "x + 1")),
		[]order.ModuleMonomial{{Monomial: order.NewMonomial(2, 0)}, {Monomial: order.NewMonomial(1, 1)}, {Monomial: order.NewMonomial(0, 2)}})
	fmt.Println(len(maps), maps[0].Len(), maps[1].Len(), err)
	// Output: 2 3 2 <nil>
}
