package poly_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func Example() {
	R, err := poly.NewRing(ring.Must(ring.IntegersMod(12)), order.DegRevLex, "x", "y")
	if err != nil {
		log.Fatal(err)
	}
	f, g := R.MustParse("4*x + y"), R.MustParse("3*x + 1")
	fmt.Println(f.Mul(g))
	// Output: 3*x*y + 4*x + y
}

func ExampleRing_Parse() {
	R := ring.Must(poly.NewRing(ring.Rationals(), order.Lex, "x", "y"))
	for _, text := range []string{"4·x²y − 4", "4x2y-4", "4*x**2*y = 4", "1/2x"} {
		f, err := R.Parse(text)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(f)
	}
	// Output:
	// 4*x^2*y - 4
	// 4*x^2*y - 4
	// 4*x^2*y - 4
	// line 1, column 1: 1/2x could be (1/2)*x or 1/(2*x); write the one that is meant
}

func ExampleParseError() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	text := "x*z - 1"
	_, err := R.Parse(text)
	if fault := new(poly.ParseError); errors.As(err, &fault) {
		fmt.Printf("%s\n%*s %v\n", text, fault.Column, "^", fault.Err)
	}
	// Output:
	// x*z - 1
	//   ^ z is not a declared variable; declare it, or use x, y
}

func ExampleMap() {
	F := ring.Must(ring.GF(3))
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x"))
	S := ring.Must(poly.NewRing(F, order.Lex, "x"))
	fmt.Println(poly.Map(S, R.MustParse("(x - 1)^3"), F.FromInt))
	// Output: x^3 + 2
}
