package ring_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"strconv"

	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/ring/ringtest"
)

// The ring does the arithmetic, and its elements are plain values.
func Example() {
	r := ring.Must(ring.IntegersMod(12))
	fmt.Println(r.Mul(3, 4), r.Annihilator(8), r.GCD(8, 6).D)
	// Output: 0 3 2
}

func ExamplePow() {
	fmt.Println(ring.Pow(ring.Integers(), ring.NewInt(2), 100))
	fmt.Println(ring.Pow(ring.Must(ring.GF(101)), 2, 100))
	// Output:
	// 1267650600228229401496703205376
	// 1
}

func ExampleInverse() {
	r := ring.Must(ring.IntegersMod(12))
	fmt.Println(ring.Inverse(context.Background(), r, 5))
	_, ok, err := ring.Inverse(context.Background(), r, 4)
	fmt.Println(ok, err)
	// Output:
	// 5 true <nil>
	// false <nil>
}

func ExampleParse() {
	r := ring.Must(ring.Truncated(2, "y", 4))
	a, err := ring.Parse(r, "1/(1 + y)")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(r.Format(a))
	// Output: 1 + y + y^2 + y^3
}

func ExampleAs() {
	if r, ok := ring.As[ring.Residues[uint64]](ring.Must(ring.IntegersModPowerOfTwo(64))); ok {
		fmt.Println(r.Modulus())
	}
	// Output: 18446744073709551616
}

// Numbers are written as strings, and read from strings or whole numbers.
func ExampleRat_UnmarshalJSON() {
	var fractions []ring.Rat
	if err := json.Unmarshal([]byte(`["-6/4", 12345678901234567890]`), &fractions); err != nil {
		log.Fatal(err)
	}
	data, err := json.Marshal(fractions)
	fmt.Println(string(data), err)
	// Output: ["-3/2","12345678901234567890"] <nil>
}

// mod7 is the field with seven elements.
type mod7 struct{}

func (mod7) String() string      { return "F7" }
func (mod7) One() int            { return 1 }
func (mod7) Add(a, b int) int    { return (a + b) % 7 }
func (mod7) Sub(a, b int) int    { return (a + 7 - b) % 7 }
func (mod7) Mul(a, b int) int    { return a * b % 7 }
func (mod7) Inverse(a int) int   { return a * a * a * a * a % 7 }
func (mod7) IsZero(a int) bool   { return a == 0 }
func (mod7) Format(a int) string { return strconv.Itoa(a) }

func ExampleFromField() {
	F := ring.FromField(mod7{})
	fmt.Println(ringtest.Check(F))
	fmt.Println(ring.Parse(F, "100/3"))
	// Output:
	// <nil>
	// 3 <nil>
}

var zz = ring.Integers()

// gaussian is re + im·i.
type gaussian struct{ re, im ring.Int }

// gaussians is the ring ZZ[i].
type gaussians struct{}

func (gaussians) String() string             { return "ZZ[i]" }
func (gaussians) One() gaussian              { return gaussian{re: zz.One()} }
func (gaussians) IsZero(a gaussian) bool     { return zz.IsZero(a.re) && zz.IsZero(a.im) }
func (gaussians) Add(a, b gaussian) gaussian { return gaussian{zz.Add(a.re, b.re), zz.Add(a.im, b.im)} }
func (gaussians) Sub(a, b gaussian) gaussian { return gaussian{zz.Sub(a.re, b.re), zz.Sub(a.im, b.im)} }
func (gaussians) Format(a gaussian) string   { return fmt.Sprintf("%v%+d*i", a.re, a.im.Big()) }

func (gaussians) Mul(a, b gaussian) gaussian {
	return gaussian{zz.Sub(zz.Mul(a.re, b.re), zz.Mul(a.im, b.im)), zz.Add(zz.Mul(a.re, b.im), zz.Mul(a.im, b.re))}
}

func (gaussians) Generators() []ring.Generator[gaussian] {
	return []ring.Generator[gaussian]{{Name: "i", Value: gaussian{im: zz.One()}}}
}

// Quo rounds each part of a/b to the nearest integer, and a half always the same way.
func (r gaussians) Quo(a, b gaussian) gaussian {
	conjugate := gaussian{b.re, zz.Neg(b.im)}
	product, norm := r.Mul(a, conjugate), r.Mul(b, conjugate).re
	re, _ := zz.QuoRem(product.re, norm)
	im, _ := zz.QuoRem(product.im, norm)
	return gaussian{re, im}
}

// Normalize turns a into the first quadrant.
func (r gaussians) Normalize(a gaussian) gaussian {
	u, i := r.One(), gaussian{im: zz.One()}
	for a.re.Sign() <= 0 || a.im.Sign() < 0 {
		a, u = r.Mul(a, i), r.Mul(u, i)
	}
	return u
}

func ExampleFromEuclidean() {
	ZZi := ring.FromEuclidean(gaussians{})
	if err := ringtest.Check(ZZi); err != nil {
		log.Fatal(err)
	}
	d := ZZi.GCD(ring.Must(ring.Parse(ZZi, "5")), ring.Must(ring.Parse(ZZi, "3 + 4*i"))).D
	fmt.Println(ZZi.Format(ZZi.Mul(ZZi.Normalize(d), d)))
	// Output: 2+1*i
}
