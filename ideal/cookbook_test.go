package ideal_test

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// The Go blocks of the cookbook are the bodies of the examples below, in order.
func TestCookbookIsWhatRuns(t *testing.T) {
	blocks := func(path, pattern string) (found []string) {
		text := strings.ReplaceAll(string(must(os.ReadFile(path))), "\t", "")
		for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
			found = append(found, match[1])
		}
		return found
	}
	shown := blocks("../docs/cookbook.md", "(?s)```go\n(.*?)```")
	assert.NotEmpty(t, shown)
	assert.Equal(t, blocks("cookbook_test.go", `(?s)\nfunc Example\w+\(\) \{\n(.*?// Output:.*?\n)\}`), shown)
}

func Example_implicitEquation() {
	T := must(poly.NewRing(ring.Rationals(), order.DegRevLex, "t"))
	R := must(poly.NewRing(ring.Rationals(), order.DegRevLex, "x", "y"))
	curve := must(ideal.NewMap(R, T, T.MustParse("t^2 - 1"), T.MustParse("t^3 - t")))
	fmt.Println(must(curve.Kernel(ctx)))
	// Output: ⟨x^3 + x^2 - y^2⟩
}

func Example_rationalCurve() {
	R := must(poly.NewRing(ring.Rationals(), order.DegRevLex, "t", "x", "y"))
	graph := must(ideal.Parse(R, "(1 + t^2)*x - (1 - t^2)", "(1 + t^2)*y - 2*t"))
	graph = must(graph.Saturate(ctx, must(ideal.Parse(R, "1 + t^2"))))
	fmt.Println(must(graph.Eliminate(ctx, []string{"t"})))
	// Output: ⟨x^2 + y^2 - 1⟩
}

func Example_singularPrimes() {
	R := must(poly.NewRing(ring.Integers(), order.DegRevLex, "x", "y"))
	f := R.MustParse("y^2 + y - x^3 + x^2")
	singular := must(ideal.New(R, f, f.Derivative(0), f.Derivative(1)))
	fmt.Println(must(singular.Constants(ctx)))
	fmt.Println(must(singular.Basis(ctx)).Polys())
	// Output:
	// [11]
	// [11 y - 5 x + 3]
}

func Example_spaceCurve() {
	R := must(poly.NewRing(ring.Rationals(), order.DegRevLex, "x", "y", "z"))
	curve := must(R.ParseAll("x^2 + y^2 + z^2 - 4", "(x - 1)^2 + y^2 - 1"))
	minors := must(module.Minors(ctx, module.Jacobian(R, curve...), 2))
	singular := must(ideal.New(R, append(curve, minors...)...))
	fmt.Println(must(singular.Basis(ctx)).Polys())
	fmt.Println(must(poly.Resultant(ctx, curve[0], curve[1], 0)))
	// Output:
	// [z y x - 2]
	// z^4 + 4*y^2 - 4*z^2
}

func Example_circuits() {
	words := must(ring.IntegersModPowerOfTwo(64))
	R := must(poly.NewRing(words, order.Lex, "p", "q", "mid", "low", "a", "b", "a0", "a1", "b0", "b1"))
	gates := must(ideal.Parse(R,
		"a - (a0 + 2^32*a1)", "b - (b0 + 2^32*b1)",
		"p - a*b",
		"low - a0*b0", "mid - (a0*b1 + a1*b0)", "q - (low + 2^32*mid)"))
	fmt.Println(must(gates.Contains(ctx, R.MustParse("p - q"))))
	fmt.Println(must(gates.NormalForm(ctx, R.MustParse("p - low")))) // without the middle term
	// Output:
	// true
	// 4294967296*a0*b1 + 4294967296*a1*b0
}

func Example_multiplier() {
	const bits = 8
	var wires, equations []string
	gate := func(value string) string {
		wires = slices.Insert(wires, 0, fmt.Sprint("g", len(wires))) // before those that feed it
		equations = append(equations, wires[0]+" = "+value)
		return wires[0]
	}
	xor := func(x, y string) string { return gate(x + " + " + y + " - 2*" + x + "*" + y) }
	or := func(x, y string) string { return gate(x + " + " + y + " - " + x + "*" + y) }
	sum := slices.Repeat([]string{"0"}, 2*bits)
	for i := range bits { // add a·b_i, shifted, with a row of full adders
		carry := "0"
		for k := range bits {
			x, y := sum[i+k], gate(fmt.Sprintf("a%d*b%d", k, i))
			half := xor(x, y)
			sum[i+k], carry = xor(half, carry), or(gate(x+"*"+y), gate(half+"*"+carry))
		}
		sum[i+bits] = carry
	}
	a, b, product := "0", "0", "0"
	for i := range bits {
		wires = append(wires, fmt.Sprint("a", i), fmt.Sprint("b", i))
		equations = append(equations, fmt.Sprintf("a%[1]d^2 = a%[1]d", i), fmt.Sprintf("b%[1]d^2 = b%[1]d", i))
		a, b = a+fmt.Sprintf(" + 2^%[1]d*a%[1]d", i), b+fmt.Sprintf(" + 2^%[1]d*b%[1]d", i)
	}
	for i, wire := range sum {
		product += fmt.Sprintf(" + 2^%d*%s", i, wire)
	}
	R := must(poly.NewRing(must(ring.IntegersModPowerOfTwo(2*bits)), order.Lex, wires...))
	spec := R.MustParse(fmt.Sprintf("%s = (%s)*(%s)", product, a, b))
	fmt.Println(must(must(ideal.Parse(R, equations...)).NormalForm(ctx, spec)))

	equations[0] = "g0 = a0*b1" // a wrong wire
	wrong := must(ideal.Parse(R, equations...))
	point := must(wrong.Counterexample(ctx, spec))
	fmt.Println(must(wrong.NormalForm(ctx, spec)), spec.Evaluate(point...) != 0)
	// Output:
	// 0
	// 65535*a0*b0 + a0*b1 true
}

func Example_outputsAreDetermined() {
	R := must(poly.NewRing(must(ring.GF(1<<61-1)), order.DegRevLex, "t", "out", "out2", "inv", "inv2", "x"))
	differ := must(ideal.Parse(R, "t*(out - out2) = 1", "out = 1 - x*inv", "out2 = 1 - x*inv2"))
	fmt.Println(must(differ.IsUnit(ctx)))

	whole := must(differ.Sum(must(ideal.Parse(R, "x*out = 0", "x*out2 = 0", "out^2 = out"))))
	needed, unit, err := whole.Needed(ctx, R.One())
	fmt.Println(unit, needed, err)
	// Output:
	// false
	// true [0 1 2 3 4] <nil>
}

func Example_graphColouring() {
	R := must(poly.NewRing(must(ring.GF(7)), order.DegRevLex, "a", "b", "c", "d", "e", "f"))
	colourings := func(edges ...string) *ideal.Ideal[uint64] {
		var equations []string
		for _, v := range R.Variables() {
			equations = append(equations, v+"^3 - 1")
		}
		for _, e := range edges {
			equations = append(equations, fmt.Sprintf("%[1]c^2 + %[1]c*%[2]c + %[2]c^2", e[0], e[1]))
		}
		return must(ideal.Parse(R, equations...))
	}
	prism := colourings("ab", "bc", "ca", "de", "ef", "fd", "ad", "be", "cf")
	wheel := colourings("ab", "bc", "cd", "de", "ea", "fa", "fb", "fc", "fd", "fe")
	fmt.Println(must(prism.Degree(ctx)), must(wheel.Solvable(ctx)))

	chosen := must(prism.Sum(must(ideal.Parse(R, "a - 1", "b - 2", "d - 2"))))
	fmt.Println(must(chosen.NormalForms(ctx, must(R.ParseAll(R.Variables()...)))))
	// Output:
	// 12 false
	// [1 2 4 2 4 1]
}

func Example_linearSystem() {
	R := must(poly.NewRing(ring.Integers(), order.DegRevLex, "x"))
	A := must(module.NewFree(R, 2, order.TOP).ParseAll("[2, 0]", "[x, 3]", "[0, x + 1]"))
	kernel := must(ideal.LeftKernel(ctx, A))
	fmt.Println(must(kernel.Basis(ctx)))
	for _, b := range []string{"[x^2 + 2, 4*x + 1]", "[1, 0]"} {
		if u, ok, err := ideal.SolveLeft(ctx, A, must(A.Module().Parse(b))); ok {
			fmt.Println(must(kernel.NormalForms(ctx, A.Source().Matrix(u)))) // the least solution
		} else {
			fmt.Println("no solution", err)
		}
	}
	// Output:
	// [x^2 + x, -2*x - 2, 6]
	// [1, x, 1]
	// no solution <nil>
}

func Example_storing() {
	R := must(poly.NewRing(ring.Integers(), order.DegRevLex, "x", "y"))
	G := must(must(ideal.Parse(R, "2*x", "3*y")).Basis(ctx))
	data := must(json.Marshal(map[string]any{"ring": R, "basis": G.Polys()}))
	fmt.Println(string(data))

	var stored struct {
		Ring  string
		Basis []string
	}
	if err := json.Unmarshal(data, &stored); err == nil {
		S := must(poly.ParseRing(ring.Integers(), stored.Ring))
		fmt.Println(must(ideal.Parse(S, stored.Basis...)))
	}
	// Output:
	// {"basis":["3*y","2*x","x*y"],"ring":"ZZ[x,y] (degrevlex)"}
	// ⟨3*y, 2*x, x*y⟩
}
