package dynamic_test

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/dynamic"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func ExampleBasis() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	gens := module.FromPolys(R, R.MustParse("8*x^2*y + 1"), R.MustParse("10*x^3 - 2"))
	fmt.Println(ring.Must(dynamic.Basis(context.Background(), gens)))
	// Output:
	// R = ZZ
	// R splits at a = 8, b = 10, with u = -4, v = -5, w = 4
	// +- R[1/4] has the basis
	// |    512*y^3 + 25
	// |    5*x + 8*y
	// |    64*x*y^2 - 5
	// |    8*x^2*y + 1
	// `- R[1/(1 + 4*R)] has the basis
	//      512*y^3 + 25
	//      5*x + 8*y
	// comaximal: (-1)*4 + 1*5 = 1
}

func ExampleTree_Member() {
	ctx := context.Background()
	O := ring.Must(dynamic.QuadraticIntegers(-5, "w"))
	R := ring.Must(poly.NewRing(O, order.Lex, "x"))
	T := ring.Must(dynamic.Basis(ctx, module.FromPolys(R, R.MustParse("2*x"), R.MustParse("(1 + w)*x + 2"))))
	fmt.Println(T)
	cofactors, ok, err := T.Member(ctx, R.MustParse("4"))
	fmt.Println(T.Generators().Source().Vector(cofactors...), ok, err)
	// Output:
	// R = ZZ[w]/(w^2+5)
	// R splits at a = 2, b = w + 1, with u = -2, v = -w - 1, w = -w + 1
	// +- R[1/2] has the basis
	// |    1
	// `- R[1/(1 + 2*R)] has the basis
	//      2*w - 2
	//      (w + 1)*x + 2
	// comaximal: (-1)*2 + 1*3 = 1
	// [-w - 1, 2] true <nil>
}

// The two leaves are ZZ/3, where 3x vanishes, and ZZ/4, where 4x does.
func ExampleBasis_zeroDivisors() {
	R := ring.Must(poly.NewRing(ring.Must(ring.IntegersModBig(ring.NewInt(12))), order.Lex, "x", "y"))
	fmt.Println(ring.Must(dynamic.Basis(context.Background(), module.FromPolys(R, R.MustParse("4*x + 2*y"), R.MustParse("3*x")))))
	// Output:
	// R = ZZ/12
	// R splits at a = 4, b = 6, with u = 10, v = 9, w = 2
	// +- R[1/10] has the basis
	// |    4*x + 2*y
	// `- R[1/(1 + 10*R)] has the basis
	//      6*y
	//      3*x
	// comaximal: 11*2 + 1*3 = 1
}

// The whole method of the paper: the extra variable, then dynamical syzygies.
func ExampleSyzygies_laurent() {
	R := ring.Must(laurent.NewRing(ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x")), "x"))
	gens := laurent.FromPolys(R, R.MustParse("2/x"), R.MustParse("3*x + 3"))
	fmt.Println(laurent.SyzygiesWith(context.Background(), gens, dynamic.Syzygies))
	// Output: [3*x^2 + 3*x, -2] <nil>
}
