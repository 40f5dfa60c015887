package verify_test

import (
	"context"
	"fmt"
	"log"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

func ExampleBasis() {
	ctx := context.Background()
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	gens := module.FromPolys(R, R.MustParse("2*x + 1"), R.MustParse("4*y"))
	basis, cofactors, err := buchberger.Certify(ctx, gens)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(verify.Basis(ctx, gens, basis, cofactors))
	fmt.Println(verify.Basis(ctx, gens, gens, gens.Source().Identity()))
	// Output:
	// <nil>
	// verification failed: not a Gröbner basis: the S-list item [2*y, -x]·basis leaves the remainder 2*y
}

func ExampleSyzygies() {
	ctx := context.Background()
	R := ring.Must(poly.NewRing(ring.Must(ring.IntegersMod(12)), order.Lex, "x"))
	gens := module.FromPolys(R, R.MustParse("2"), R.MustParse("x"))
	S, err := schreyer.Syzygies(ctx, gens)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(verify.Syzygies(ctx, gens, S, buchberger.Certify))

	obvious := ring.Must(gens.Source().ParseAll("[x, -2]"))
	fmt.Println(verify.Syzygies(ctx, gens, obvious, buchberger.Certify))
	// Output:
	// <nil>
	// verification failed: the syzygy [6, 0] is missing
}
