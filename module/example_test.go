package module_test

import (
	"fmt"
	"log"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// A syzygy of the rows of a matrix is a vector that combines them to zero.
func Example() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	A, err := module.NewFree(R, 2, order.TOP).ParseAll("[2*x, x*y]", "[6, 3*y]")
	if err != nil {
		log.Fatal(err)
	}
	s, err := A.Source().Parse("[3, -x]")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(A.Combine(s))
	// Output: [0, 0]
}

// The order of the free module decides which term leads.
func ExampleVector_LeadingTerm() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	for _, o := range []order.Module{order.TOP, order.POT} {
		F := module.NewFree(R, 2, o)
		v := F.Vector(R.MustParse("2*y + 1"), R.MustParse("3*x"))
		fmt.Println(o, F.FromTerms(v.LeadingTerm()))
	}
	// Output:
	// top [0, 3*x]
	// pot [2*y, 0]
}

func ExampleMap() {
	F2 := ring.Must(ring.GF(2))
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x"))
	S := ring.Must(poly.NewRing(F2, order.Lex, "x"))
	A := module.FromPolys(R, R.MustParse("3*x + 2"), R.MustParse("4*x"))
	fmt.Println(module.Map(module.NewFree(S, 1, order.TOP), A, func(f poly.Poly[ring.Int]) poly.Poly[uint64] {
		return poly.Map(S, f, F2.FromInt)
	}))
	// Output:
	// x
	// 0
}
