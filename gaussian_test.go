package coherent_test

import (
	"context"
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/ring/ringtest"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

// zz does the arithmetic of the two parts of a Gaussian integer.
var zz = ring.Integers()

// gaussian is re + im·i.
type gaussian struct{ re, im ring.Int }

// gaussians is the ring ZZ[i]. It is Euclidean, so it implements ring.Bezout and
// leaves membership and syzygies to ring.FromBezout.
type gaussians struct{}

func (gaussians) String() string               { return "ZZ[i]" }
func (gaussians) Zero() gaussian               { return gaussian{} }
func (gaussians) One() gaussian                { return gaussian{re: zz.One()} }
func (gaussians) FromInt(n ring.Int) gaussian  { return gaussian{re: n} }
func (gaussians) IsZero(a gaussian) bool       { return zz.IsZero(a.re) && zz.IsZero(a.im) }
func (gaussians) Neg(a gaussian) gaussian      { return gaussian{zz.Neg(a.re), zz.Neg(a.im)} }
func (gaussians) Add(a, b gaussian) gaussian   { return gaussian{zz.Add(a.re, b.re), zz.Add(a.im, b.im)} }
func (r gaussians) Sub(a, b gaussian) gaussian { return r.Add(a, r.Neg(b)) }

func (gaussians) Mul(a, b gaussian) gaussian {
	return gaussian{zz.Sub(zz.Mul(a.re, b.re), zz.Mul(a.im, b.im)), zz.Add(zz.Mul(a.re, b.im), zz.Mul(a.im, b.re))}
}

// Generators lets polynomials be written with the name i.
func (gaussians) Generators() []ring.Generator[gaussian] {
	return []ring.Generator[gaussian]{{Name: "i", Value: gaussian{im: zz.One()}}}
}

func (gaussians) Format(a gaussian) string {
	imaginary := a.im.String() + "*i"
	if ring.Equal(zz, zz.Mul(a.im, a.im), zz.One()) {
		imaginary = strings.Replace(imaginary, "1*", "", 1)
	}
	switch {
	case a.im.Sign() == 0:
		return a.re.String()
	case a.re.Sign() == 0:
		return imaginary
	}
	return strings.Replace(a.re.String()+" + "+imaginary, "+ -", "- ", 1)
}

// nearest returns the Gaussian integer nearest to a/b, or 0 for b = 0.
func (r gaussians) nearest(a, b gaussian) gaussian {
	conjugate := gaussian{b.re, zz.Neg(b.im)}
	product, norm := r.Mul(a, conjugate), r.Mul(b, conjugate).re
	re, _ := zz.QuoRem(product.re, norm) // the remainders of ZZ are balanced
	im, _ := zz.QuoRem(product.im, norm)
	return gaussian{re, im}
}

func (r gaussians) Divide(a, b gaussian) (gaussian, bool) {
	q := r.nearest(a, b)
	return q, ring.Equal(r, r.Mul(q, b), a)
}

// GCD is Euclid's algorithm.
func (r gaussians) GCD(a, b gaussian) ring.GCD[gaussian] {
	if r.IsZero(b) {
		return ring.GCD[gaussian]{D: a, A: r.One(), S: r.One()}
	}
	q := r.nearest(a, b)
	g := r.GCD(b, r.Sub(a, r.Mul(q, b)))
	return ring.GCD[gaussian]{D: g.D, A: r.Add(r.Mul(q, g.A), g.B), B: g.A, S: g.T, T: r.Sub(g.S, r.Mul(q, g.T))}
}

func (r gaussians) Annihilator(a gaussian) gaussian {
	if r.IsZero(a) {
		return r.One()
	}
	return r.Zero()
}

// A ring of your own needs arithmetic and, if it is Euclidean, a gcd. Then every
// algorithm works over it.
func Example_gaussianIntegers() {
	ZZi := ring.FromBezout[gaussian](gaussians{})
	if err := ringtest.Check(ZZi); err != nil {
		log.Fatal(err)
	}

	ctx := context.Background()
	R, err := poly.NewRing(ZZi, order.Lex, "y", "x")
	if err != nil {
		log.Fatal(err)
	}
	gens, err := R.ParseAll("(2 + i)*x - 1", "5*y", "x*y^2 + i")
	if err != nil {
		log.Fatal(err)
	}
	G, err := buchberger.Basis(ctx, module.FromPolys(R, gens...))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(G)

	res, err := schreyer.Resolve(ctx, G)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(res)
	// Output:
	// -1 - 2*i
	// (2 + i)*x - 1
	// -y^2 + i
	// ranks [1 3 3 1]
}

// Theorem 6.6 of "The syzygy theorem for Bézout rings" needs gcds, and no canonical forms.
func TestABezoutDomainHasShortResolutions(t *testing.T) {
	ZZi := ring.FromBezout[gaussian](gaussians{})
	assert.Equal(t, []int{1, 1}, resolved(t, testkit.Rows(testkit.Ring(ZZi, order.Lex), "2", "3")).Ranks())
	c := testkit.NewCase(ZZi)
	testkit.Over(t, 30, c, func(t *rapid.T, c testkit.Case) {
		F := testkit.Free(c.Ring, 2, "x").Draw(t, "module")
		gens := testkit.Matrix(F, c.Element, testkit.Size{Rows: 4, Terms: 2, Degree: 1}).Draw(t, "generators")
		res := resolved(t, gens)
		require.True(t, res.Ended() && res.Len() <= 2, "%v", res)
		testkit.Proved(t, func(prover verify.Prover[ring.Any]) error { return verify.Resolution(background, gens, res, prover) })
	})
}
