package solve_test

import (
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/solve"
)

func ExamplePoints() {
	R := must(poly.NewRing(must(ring.GF(5)), order.DegRevLex, "x", "y"))
	curve := must(solve.Points(ctx, must(ideal.Parse(R, "y^2 - x^3 - 2"))))
	for point, err := range curve.All(ctx) {
		fmt.Println(must(point, err))
	}
	// Output:
	// [2 0]
	// [3 2]
	// [3 3]
	// [4 1]
	// [4 4]
}

func ExampleRepresent() {
	R := must(poly.NewRing(ring.Rationals(), order.DegRevLex, "x", "y"))
	r := must(solve.Represent(ctx, must(ideal.Parse(R, "x - y^2", "(y^3 - 2)^2"))))
	fmt.Println(r.Count(), "points, of which real:", must(r.CountReal(ctx)))
	fmt.Println(r.Eliminant(), r.Numerators())
	// Output:
	// 3 points, of which real: 1
	// t^3 - 2 [6*t 6]
}

func ExampleReal() {
	R := must(poly.NewRing(ring.Integers(), order.DegRevLex, "x", "y"))
	box := must(solve.Real(ctx, must(ideal.Parse(R, "x^3 - 2", "3*y - x^3")), 3))[0]
	fmt.Println(box, box[0].Low(), box[0].High())
	// Output: (1.259..., 2/3) 1259/1000 63/50
}

func ExampleInfiniteError() {
	R := must(poly.NewRing(ring.Integers(), order.DegRevLex, "x", "y"))
	_, err := solve.Points(ctx, must(ideal.Parse(R, "y^2 - x^3 + 2")))
	var infinite *solve.InfiniteError
	fmt.Println(errors.As(err, &infinite), infinite.Dimension)
	// Output: true 1
}
