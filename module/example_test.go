package module_test

import (
	"context"
	"encoding/json"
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

// The twisted cubic is where a matrix has rank one.
func ExampleMinors() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y", "z", "w"))
	A, err := module.NewFree(R, 3, order.TOP).ParseAll("[x, y, z]", "[y, z, w]")
	if err != nil {
		log.Fatal(err)
	}
	minors, err := module.Minors(context.Background(), A, 2)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(module.FromPolys(R, minors...))
	// Output:
	// x*z - y^2
	// x*w - y*z
	// y*w - z^2
}

func ExampleJacobian() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	J := module.Jacobian(R, R.MustParse("x + y"), R.MustParse("x*y"))
	fmt.Println(J)
	fmt.Println(module.Determinant(context.Background(), J))
	// Output:
	// [1, 1]
	// [y, x]
	// x - y <nil>
}

// A slice of polynomials reads back as a matrix of one column.
func ExampleMatrix_UnmarshalJSON() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	A := module.FromPolys(R)
	if err := json.Unmarshal([]byte(`["x*y - 1", 12]`), &A); err != nil {
		log.Fatal(err)
	}
	fmt.Println(A.Column(0))
	// Output: [x*y - 1 12]
}
