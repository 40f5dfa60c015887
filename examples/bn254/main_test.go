package main

import (
	"testing"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/ring/ringtest"
)

func Example() {
	main()
	// Output:
	// with 4 constraints, out - out2 reduces to 0
	// with 2 constraints, out - out2 reduces to out - out2
	// the witness for x = 5 holds: true
}

func TestScalarsKeepTheLaws(t *testing.T) {
	seventh := scalars{}.Inverse(fr.NewElement(7))
	if err := ringtest.Check(ring.FromField(scalars{}), seventh); err != nil {
		t.Fatal(err)
	}
}
