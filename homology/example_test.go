package homology_test

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/homology"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// The integral cohomology of C2 x C4 is Ext of the trivial module over the group ring.
func ExampleExt() {
	ctx := context.Background()
	P := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex, "g", "h"))
	R := ring.Must(homology.NewRing(ctx, P, ring.Must(P.ParseList("[g^2 - 1, h^4 - 1]"))))
	Z := ring.Must(R.Present(module.FromPolys(P, P.MustParse("g - 1"), P.MustParse("h - 1"))))
	for i := 2; i <= 4; i++ {
		H := ring.Must(homology.Ext(ctx, Z, Z, i))
		fmt.Println(i, ring.Must(ring.Must(ideal.Span(H.Module().Relations())).AbelianGroup(ctx)))
	}
	// Output:
	// 2 ZZ/2 x ZZ/4
	// 3 ZZ/2
	// 4 (ZZ/2)^2 x ZZ/4
}

// The Klein bottle is one vertex, the loops a and b, and a disc along a + b - a + b.
func ExampleComplex_Homology() {
	ctx := context.Background()
	P := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex))
	R := ring.Must(homology.NewRing(ctx, P, nil))
	vertices, edges, discs := R.Free(1), R.Free(2), R.Free(1)
	d1 := ring.Must(homology.NewMap(ctx, edges, vertices, ring.Must(vertices.Relations().Module().ParseAll("0", "0"))))
	d2 := ring.Must(homology.NewMap(ctx, discs, edges, ring.Must(edges.Relations().Module().ParseAll("[0, 2]"))))
	H := ring.Must(ring.Must(homology.NewComplex(ctx, []*homology.Map[ring.Int]{d1, d2})).Homology(ctx, 1))
	fmt.Println(H.Module())
	fmt.Println(H.Representatives())
	// Output:
	// rank 2 modulo
	// [0, 2]
	// [1, 0]
	// [0, 1]
}

func ExampleModule_Prune() {
	ctx := context.Background()
	P := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex, "x"))
	relations := ring.Must(module.NewFree(P, 2, order.TOP).ParseAll("[2, 0]", "[0, 3]"))
	M := ring.Must(ring.Must(homology.NewRing(ctx, P, nil)).Present(relations))
	to, _, err := M.Prune(ctx)
	if err != nil {
		panic(err)
	}
	fmt.Println(to.Target().Rank(), ring.Must(ring.Must(M.Annihilator(ctx)).Basis(ctx)))
	// Output: 1 6
}

func ExampleModule_Betti() {
	ctx := context.Background()
	P := ring.Must(poly.NewRing(ring.Rationals(), order.DegRevLex, "x"))
	R := ring.Must(homology.NewRing(ctx, P, ring.Must(P.ParseList("x^3"))))
	table := ring.Must(ring.Must(R.Present(module.FromPolys(P, P.Variable(0)))).Betti(ctx))
	fmt.Println(table.Betti)
	fmt.Println("period", table.Period)
	// Output:
	//        0 1 2
	// total: 1 1 1
	//     0: 1 1 .
	//     1: . . 1
	// period 2
}
