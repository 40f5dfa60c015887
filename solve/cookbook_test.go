package solve_test

import (
	"fmt"
	"testing"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/solve"
)

func TestCookbookIsWhatRuns(t *testing.T) {
	testkit.ShowsExamples(t, "../docs/solving.md", "cookbook_test.go")
}

func Example_robotArm() {
	R := must(poly.NewRing(ring.Rationals(), order.DegRevLex, "c1", "s1", "c2", "s2"))
	arm := must(ideal.Parse(R,
		"c1^2 + s1^2 - 1",
		"c2^2 + s2^2 - 1",
		"3*c1 + 2*(c1*c2 - s1*s2) - 4",
		"3*s1 + 2*(s1*c2 + c1*s2) - 1",
	))
	for _, pose := range must(solve.Real(ctx, arm, 8)) {
		fmt.Println(pose)
	}
	// Output:
	// (0.75182638..., 0.65936111..., 1/3, -0.94280904...)
	// (0.97366380..., -0.22798856..., 1/3, 0.94280904...)
}

func Example_congruence() {
	words := must(ring.IntegersModPowerOfTwo(64))
	R := must(poly.NewRing(words, order.DegRevLex, "x"))

	roots := must(solve.Points(ctx, must(ideal.Parse(R, "x^2 - 17"))))
	for point, err := range roots.All(ctx) {
		fmt.Printf("%#016x\n", must(point, err)[0])
	}

	many := must(solve.Points(ctx, must(ideal.Parse(R, "x^3 - x^2"))))
	fmt.Println(must(many.Count(ctx)))
	// Output:
	// 0x05a241f333d326e9
	// 0x7a5dbe0ccc2cd917
	// 0x85a241f333d326e9
	// 0xfa5dbe0ccc2cd917
	// 4294967297
}
