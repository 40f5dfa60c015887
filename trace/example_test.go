package trace_test

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/trace"
)

// Where does a line meet a circle?
func Example() {
	ctx := context.Background()
	R := ring.Must(poly.NewRing(ring.Must(ring.GF(101)), order.DegRevLex, "x", "y"))
	learnt, _, err := trace.Learn(ctx, ring.Must(R.ParseAll("x^2 + y^2 - 17", "5*x + 23*y - 42")))
	if err != nil {
		panic(err)
	}
	for _, line := range []string{"x + y - 7", "x - y - 1", "y - 3"} {
		basis, err := trace.Replay(ctx, learnt, ring.Must(R.ParseAll("x^2 + y^2 - 25", line)))
		fmt.Println(basis, errors.Is(err, trace.ErrMisfit))
	}
	// Output:
	// [x + y + 94 y^2 + 94*y + 12] false
	// [x + 100*y + 100 y^2 + y + 89] false
	// [] true
}
