package laurent_test

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Clearing denominators gives x + 2 and 4, which do not generate 1 among the
// polynomials. But x is invertible, and x² is a combination of them.
func ExampleBasis() {
	P := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x"))
	R := ring.Must(laurent.NewRing(P, "x"))
	gens := laurent.FromPolys(R, R.MustParse("1 + 2/x"), R.MustParse("4"))
	fmt.Println(ring.Must(laurent.Basis(context.Background(), gens)))
	// Output: 1
}

func ExampleSyzygies() {
	ctx := context.Background()
	P := ring.Must(poly.NewRing(ring.Rationals(), order.Lex, "x", "y"))
	R := ring.Must(laurent.NewRing(P, "x", "y"))
	gens := laurent.FromPolys(R, R.MustParse("1 - x^-1"), R.MustParse("1 - y^-1"))
	S := ring.Must(laurent.Syzygies(ctx, gens))
	koszul := ring.Must(gens.Source().ParseAll("[1 - y^-1, x^-1 - 1]"))
	fmt.Println(ring.Must(laurent.Basis(ctx, S)).Equal(ctx, ring.Must(laurent.Basis(ctx, koszul))))
	// Output: true <nil>
}

// A two-dimensional FIR filter bank with two channels, each keeping every other
// column of an image. Row i of its polyphase matrix has the filters that channel i
// applies to the even and the odd columns, where x and y are shifts. A left inverse
// is a bank of FIR synthesis filters.
func ExampleLeftInverse() {
	ctx := context.Background()
	R := ring.Must(laurent.NewRing(ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y")), "x", "y"))
	F := laurent.NewFree(R, 2, order.TOP)
	analysis := ring.Must(F.ParseAll(
		"[-y - x^-1*y - y^-1 - x^-1*y^-1 + 1, y + y^-1]",
		"[-1 - x^-1, 1]"))
	synthesis, others, ok, err := laurent.LeftInverse(ctx, analysis)
	fmt.Println("invertible over ZZ:", ok, err)
	fmt.Println(synthesis)
	fmt.Println("the only inverse:", others.Len() == 0)

	// The image 3 1 4 1 as its even and its odd columns.
	//           5 9 2 6
	image := laurent.FromPolys(R, R.MustParse("3 + 4*x + 5*y + 2*x*y"), R.MustParse("1 + x + 9*y + 6*x*y"))
	channels := analysis.Mul(image)
	fmt.Println("reconstructed:", synthesis.Mul(channels).Transpose())

	// Sums and differences lose one bit, so this bank needs the coefficient 1/2.
	haar := []string{"[1, y^-1]", "[x, -x*y^-1]"}
	_, _, ok, err = laurent.LeftInverse(ctx, ring.Must(F.ParseAll(haar...)))
	fmt.Println("invertible over ZZ:", ok, err)
	Q := ring.Must(laurent.NewRing(ring.Must(poly.NewRing(ring.Rationals(), order.Lex, "x", "y")), "x", "y"))
	halves, _, ok, err := laurent.LeftInverse(ctx, ring.Must(laurent.NewFree(Q, 2, order.TOP).ParseAll(haar...)))
	fmt.Println("invertible over QQ:", ok, err)
	fmt.Println(halves)
	// Output:
	// invertible over ZZ: true <nil>
	// [1, -y - y^-1]
	// [1 + x^-1, -y + 1 - y^-1 - x^-1*y - x^-1*y^-1]
	// the only inverse: true
	// reconstructed: [2*x*y + 4*x + 5*y + 3, 6*x*y + x + 9*y + 1]
	// invertible over ZZ: false <nil>
	// invertible over QQ: true <nil>
	// [1/2, 1/2*x^-1]
	// [1/2*y, -1/2*x^-1*y]
}
