package problem_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/ring"
)

// A program that takes a file over any ring, and prints a basis as another file.
func Example() {
	const file = `
ring: Z/12Z
vars: y, x
order: lex

y + 1
x³ + x² + 6
9
`
	ctx := context.Background()
	p, err := problem.Read(ctx, "mod12.txt", strings.NewReader(file))
	if err != nil {
		log.Fatal(err)
	}
	gens, err := problem.Generators[ring.Any](p)
	if err != nil {
		log.Fatal(err)
	}
	G, err := buchberger.Basis(ctx, gens)
	if err != nil {
		log.Fatal(err)
	}
	if err := problem.Write(os.Stdout, problem.File, G.Matrix()); err != nil {
		log.Fatal(err)
	}
	// Output:
	// ring: ZZ/12
	// vars: y, x
	// order: lex
	//
	// 3
	// x^3 + x^2
	// y + 1
}

func ExampleGenerators() {
	p := ring.Must(problem.Read(context.Background(), "f.txt", strings.NewReader("ring: ZZ\nvars: x\n2^70*x + 1")))
	gens := ring.Must(problem.Generators[ring.Int](p))
	fmt.Println(gens.Row(0).LeadingTerm().Coefficient.Big().BitLen())

	_, err := problem.Generators[uint64](p)
	fmt.Println(errors.Is(err, poly.ErrMismatch))
	// Output:
	// 71
	// true
}

func ExampleLaurentGenerators() {
	p := ring.Must(problem.Read(context.Background(), "f.txt", strings.NewReader("ring: QQ\nvars: x, y\nlaurent: x\ny/x + 1")))
	gens := ring.Must(problem.LaurentGenerators[ring.Any](p))
	fmt.Println(gens.Row(0).At(0))
	// Output: 1 + x^-1*y
}

func ExampleError() {
	_, err := problem.Read(context.Background(), "curve.txt", strings.NewReader("ring: ZZ\nvars: x, y\n\n1/2*x + y"))
	var fault *problem.Error
	if errors.As(err, &fault) {
		fmt.Println(fault.Report())
	}
	// Output:
	// curve.txt:4:3: 2 is not invertible in ZZ
	//     1/2*x + y
	//       ^
	//   fix: clear the denominators, or use a ring in which it is, such as QQ
}

func ExampleWrite() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "θ"))
	if err := problem.Write(os.Stdout, problem.Singular, module.FromPolys(R, R.MustParse("2x - θ^2"))); err != nil {
		log.Fatal(err)
	}
	// Output:
	// // theta stands for θ
	// ring R = integer, (x, theta), (lp(2), c);
	// ideal I =
	//   2*x - theta^2;
}

func ExampleDocument() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex, "x", "y"))
	A := module.FromPolys(R, R.MustParse("x"), R.MustParse("y"))
	d1, d2 := problem.NewList(A), problem.NewList(ring.Must(A.Source().ParseAll("[y, -x]")))
	d1.Name, d1.Vectors, d2.Name = "d_1", true, "d_2"
	koszul := problem.Document{Comment: "A Koszul complex", Lists: []problem.List{d1, d2}}
	if err := koszul.Write(os.Stdout, problem.Macaulay2); err != nil {
		log.Fatal(err)
	}
	// Output:
	// -- A Koszul complex
	// R = ZZ[symbol x, symbol y, MonomialOrder => {GRevLex => 2, Position => Down}];
	// d1 = map(R^1, , transpose {
	//   {x},
	//   {y}});
	// d2 = map(source d1, , transpose {
	//   {y, -x}});
}
