package buchberger_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func ExampleGroebner_MarshalJSON() {
	ctx := context.Background()
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	G := ring.Must(buchberger.Basis(ctx, module.FromPolys(R, R.MustParse("2*x"), R.MustParse("3*y"))))
	data := ring.Must(json.Marshal(G))
	fmt.Println(string(data))
	fmt.Println(errors.Is(json.Unmarshal(data, G), errors.ErrUnsupported))

	stored := struct{ Generators, Basis module.Matrix[ring.Int] }{module.FromPolys(R), module.FromPolys(R)}
	if err := json.Unmarshal(data, &stored); err != nil {
		log.Fatal(err)
	}
	G = ring.Must(buchberger.Restore(ctx, stored.Generators, stored.Basis))
	fmt.Printf("%s\n", ring.Must(G.MarshalText()))
	// Output:
	// {"generators":[["2*x"],["3*y"]],"basis":[["3*y"],["2*x"],["x*y"]]}
	// true
	// 3*y
	// 2*x
	// x*y
}
