package run_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// A spent budget is an error that says which budget it was.
func Example() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex, "x", "y"))
	gens := module.FromPolys(R, R.MustParse("x^3*y - 1"), R.MustParse("x*y^3 - 2"))
	_, err := buchberger.Basis(context.Background(), gens, run.MaxDegree(4), run.Threads(1))
	if spent := new(run.BudgetError); errors.As(err, &spent) {
		fmt.Println(spent)
	}
	// Output: the degree budget of 4 is spent
}

func ExampleOnProgress() {
	R := ring.Must(poly.NewRing(ring.Must(ring.GF(7)), order.DegRevLex, "x", "y"))
	gens := module.FromPolys(R, R.MustParse("x^3*y - 1"), R.MustParse("x*y^3 - 2"))
	var highest int64
	watch := run.OnProgress(func(p run.Progress) { highest = max(highest, p.Degree) })
	if _, err := buchberger.Basis(context.Background(), gens, watch); err != nil {
		log.Fatal(err)
	}
	fmt.Println("went past the degree of the input:", highest > 4)
	// Output: went past the degree of the input: true
}
