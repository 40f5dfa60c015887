package poly_test

import (
	"context"
	"encoding/json"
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

func ExamplePoly_Derivative() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	f := R.MustParse("x^2*y^3 + x*y^3 - 5*y")
	fmt.Println(f.Derivative(1))
	fmt.Println(f.Evaluate(ring.NewInt(2), ring.NewInt(-1)))
	for e, c := range poly.CoefficientsIn(f, 1) {
		fmt.Printf("y^%d: %v\n", e, c)
	}
	// Output:
	// 3*x^2*y^2 + 3*x*y^2 - 5
	// -1
	// y^3: x^2 + x
	// y^1: -5
}

func ExamplePoly_Homogenize() {
	affine := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	projective := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y", "z"))
	f, err := projective.Import(affine.MustParse("x^3 - y^2 + 1"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(f.Homogenize(2))
	// Output: x^3 - y^2*z + z^3
}

func ExampleSubstitute() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	T := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "t"))
	line := []poly.Poly[ring.Int]{T.MustParse("t"), T.MustParse("t + 1")}
	fmt.Println(poly.Substitute(context.Background(), R.MustParse("x^2 + y^2 - 1"), line))
	// Output: 2*t^2 + 2*t <nil>
}

// The resultant of a polynomial and its derivative is its discriminant, up to a sign.
func ExampleResultant() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "p", "q"))
	f := R.MustParse("x^3 + p*x + q")
	fmt.Println(poly.Resultant(context.Background(), f, f.Derivative(0), 0))
	// Output: 4*p^3 + 27*q^2 <nil>
}

func ExampleDivide() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	f := R.MustParse("4*x^2 - 4*y^2")
	fmt.Println(poly.Content(f))
	fmt.Println(poly.Divide(context.Background(), f, R.MustParse("2*x + 2*y")))
	_, ok, err := poly.Divide(context.Background(), f, R.MustParse("8*x + 8*y"))
	fmt.Println(ok, err)
	// Output:
	// 4 <nil>
	// 2*x - 2*y true <nil>
	// false <nil>
}

// A polynomial is a string in JSON. To read one, give the field a ring first, or read a string.
func Example_json() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	type curve struct {
		Equation poly.Poly[ring.Int]
		Tangents []poly.Poly[ring.Int]
	}
	data, err := json.Marshal(curve{R.MustParse("y^2 - x^3 - x^2"), ring.Must(R.ParseAll("x - y", "x + y"))})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(data))

	read := struct {
		Equation poly.Poly[ring.Int]
		Tangents []string
	}{Equation: R.Zero()}
	if err := json.Unmarshal(data, &read); err != nil {
		log.Fatal(err)
	}
	fmt.Println(read.Equation)
	fmt.Println(R.ParseAll(read.Tangents...))
	// Output:
	// {"Equation":"-x^3 - x^2 + y^2","Tangents":["x - y","x + y"]}
	// -x^3 - x^2 + y^2
	// [x - y x + y] <nil>
}
