package ideal_test

import (
	"context"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func Example() {
	ctx := context.Background()
	R := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex, "x", "y"))
	I := ring.Must(ideal.Parse(R, "4*x", "y^2"))
	J := ring.Must(ideal.Parse(R, "6*y"))

	fmt.Println(I.Intersect(ctx, J))
	fmt.Println(I.Quotient(ctx, J))
	fmt.Println(I.Contains(ctx, R.MustParse("2*x")))
	fmt.Println(I.RadicalContains(ctx, R.MustParse("2*x")))
	// Output:
	// ⟨6*y^2, 12*x*y⟩ <nil>
	// ⟨y, 2*x⟩ <nil>
	// false <nil>
	// true <nil>
}

// The Gaussian integers modulo 2 + 2i.
func ExampleIdeal_AbelianGroup() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex, "i"))
	I := ring.Must(ideal.Parse(R, "i^2 + 1", "2 + 2*i"))
	fmt.Println(I.AbelianGroup(context.Background()))
	// Output: ZZ/2 x ZZ/4 <nil>
}

// The twisted cubic is a curve of degree 3 in projective space.
func ExampleIdeal_HilbertSeries() {
	R := ring.Must(poly.NewRing(ring.Rationals(), order.DegRevLex, "a", "b", "c", "d"))
	I := ring.Must(ideal.Parse(R, "a*c - b^2", "b*d - c^2", "a*d - b*c"))
	series, err := I.HilbertSeries(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(series)
	fmt.Println(series.Dimension(), series.Degree())
	// Output:
	// (2*t^3 - 3*t^2 + 1)/(1 - t)^4
	// 2 3
}

// Arithmetic with the cube root of 2.
func ExampleIdeal_QuotientRing() {
	ctx := context.Background()
	R := ring.Must(poly.NewRing(ring.Rationals(), order.DegRevLex, "x"))
	Q, err := ring.Must(ideal.Parse(R, "x^3 - 2")).QuotientRing(ctx)
	if err != nil {
		log.Fatal(err)
	}
	a := Q.FromPoly(R.MustParse("x^2 + 1"))
	fmt.Println(Q.Mul(a, a))
	fmt.Println(Q.Inverse(ctx, a))
	fmt.Println(Q.StandardMonomials(ctx))
	fmt.Println(Q.MultiplicationMatrix(ctx, a))
	// Output:
	// 2*x^2 + 2*x + 1
	// -1/5*x^2 + 2/5*x + 1/5 true <nil>
	// [1 x x^2] <nil>
	// [[1 0 1] [2 1 0] [0 2 1]] <nil>
}

// A symmetric polynomial is a polynomial in the sum and the product.
func ExampleMap_Preimage() {
	ctx := context.Background()
	S := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex, "s", "p"))
	R := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex, "x", "y"))
	phi := ring.Must(ideal.NewMap(S, R, R.MustParse("x + y"), R.MustParse("x*y")))

	fmt.Println(phi.Preimage(ctx, R.MustParse("x^3 + y^3")))
	_, ok, err := phi.Preimage(ctx, R.MustParse("x - y"))
	fmt.Println(ok, err)
	// Output:
	// s^3 - 3*s*p true <nil>
	// false <nil>
}
