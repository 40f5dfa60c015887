package order_test

import (
	"fmt"

	"github.com/coherent-go/coherent/order"
)

// In the variables x > y > z, the orders disagree on x·z and y².
func Example() {
	xz, yy := order.NewMonomial(1, 0, 1), order.NewMonomial(0, 2)
	for _, o := range []order.Order{order.DegLex, order.DegRevLex, order.Weighted([]int{1, 3, 1}, order.Lex)} {
		fmt.Println(o, o.Compare(xz, yy))
	}
	// Output:
	// deglex 1
	// degrevlex -1
	// weighted([1 3 1], lex) -1
}

// A block order eliminates its first block: t is greater than any power of x.
func ExampleBlocks() {
	o := order.Blocks(order.Block{Size: 1, Order: order.Lex}, order.Block{Size: 2, Order: order.DegRevLex})
	t, x100 := order.Variable(0, 1), order.Variable(1, 100)
	fmt.Println(o.Compare(t, x100))
	// Output: 1
}

// With the leading monomials y and x², the unit vector e1 counts as x².
func ExampleSchreyer() {
	x, y := order.Variable(0, 1), order.Variable(1, 1)
	induced := order.Schreyer(order.TOP, []order.ModuleMonomial{{Monomial: y}, {Monomial: x.Mul(x)}})
	a, b := order.ModuleMonomial{Monomial: x, Position: 0}, order.ModuleMonomial{Position: 1}
	fmt.Println(order.Compare(order.Lex, order.TOP, a, b), order.Compare(order.Lex, induced, a, b))
	// Output: 1 -1
}
