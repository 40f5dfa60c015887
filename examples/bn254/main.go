// Command bn254 computes with the field elements of gnark-crypto. It asks whether the constraints
// of a circuit determine its output, which is what keeps a prover from cheating.
package main

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// scalars is the scalar field of the curve BN254. Each method works on its own copy of a.
type scalars struct{}

func (scalars) String() string                  { return "BN254" }
func (scalars) One() fr.Element                 { return fr.One() }
func (scalars) Add(a, b fr.Element) fr.Element  { return *a.Add(&a, &b) }
func (scalars) Sub(a, b fr.Element) fr.Element  { return *a.Sub(&a, &b) }
func (scalars) Mul(a, b fr.Element) fr.Element  { return *a.Mul(&a, &b) }
func (scalars) Inverse(a fr.Element) fr.Element { return *a.Inverse(&a) }
func (scalars) IsZero(a fr.Element) bool        { return a.IsZero() }
func (scalars) Format(a fr.Element) string      { return a.String() }

// These are optional. They tell the library that this is a prime field, and how to convert quickly.

func (scalars) Modulus() ring.Int             { return ring.IntFromBig(fr.Modulus()) }
func (scalars) Lift(a fr.Element) ring.Int    { return ring.IntFromBig(a.BigInt(new(big.Int))) }
func (scalars) FromInt(n ring.Int) fr.Element { return *new(fr.Element).SetBigInt(n.Big()) }

func main() {
	if err := check(context.Background()); err != nil {
		log.Fatal(err)
	}
}

// check takes two witnesses of the gadget "out is 1 if x is 0, and 0 if not" for the same input.
// The output is determined if the difference of their outputs lies in the ideal of the constraints.
func check(ctx context.Context) error {
	R, err := poly.NewRing(ring.FromField(scalars{}), order.DegRevLex, "x", "inv", "out", "inv2", "out2")
	if err != nil {
		return err
	}
	constraints, err := R.ParseAll("out = 1 - x*inv", "out2 = 1 - x*inv2", "x*out = 0", "x*out2 = 0")
	if err != nil {
		return err
	}
	for _, n := range []int{4, 2} {
		G, err := buchberger.Basis(ctx, module.FromPolys(R, constraints[:n]...))
		if err != nil {
			return err
		}
		difference, err := G.NormalForms(ctx, module.FromPolys(R, R.MustParse("out - out2")))
		if err != nil {
			return err
		}
		fmt.Printf("with %d constraints, out - out2 reduces to %v\n", n, difference)
	}

	// Coefficients and points are gnark-crypto's own values.
	x, zero := fr.NewElement(5), fr.Element{}
	value := constraints[0].Evaluate(x, *new(fr.Element).Inverse(&x), zero, zero, zero)
	fmt.Println("the witness for x = 5 holds:", value.IsZero())
	return nil
}
