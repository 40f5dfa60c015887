package product_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/product"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func background() *job.Job { return job.New(context.Background(), nil) }

type polynomial = poly.Poly[ring.Any]

func products(j *job.Job, R *poly.Ring[ring.Any], fs, gs []polynomial, n int) ([]polynomial, []product.Origin, error) {
	out, origins, err := product.Products(j, (*core.Ring)(R), core.Polys[core.Poly](fs), core.Polys[core.Poly](gs), n)
	return core.Polys[polynomial](out), origins, err
}

func substitute(j *job.Job, R *poly.Ring[ring.Any], h polynomial, images []polynomial) (polynomial, error) {
	out, err := product.Substitute(j, (*core.Ring)(R), core.Poly(h), core.Polys[core.Poly](images))
	return polynomial(out), err
}

// times is the definition of a product. Poly.Mul would call the package under test.
func times(f, g polynomial) polynomial {
	sum := f.Ring().Zero()
	for term := range g.Terms() {
		sum = sum.Add(polynomial(core.Poly(f).MulTerm(term.Coefficient, term.Monomial)))
	}
	return sum
}

// opaque is a ring of the user's own, whose elements are multiplied boxed.
type opaque struct{ ring.Ring[uint64] }

func TestProductsAgree(t *testing.T) {
	testkit.CoreRings(t, 15, drawnProducts)
	testkit.Over(t, 15, testkit.NewCase(opaque{ring.Must(ring.IntegersMod(18))}), drawnProducts)
	testkit.Over(t, 15, testkit.NewCase(ring.Must(ring.IntegersMod(product.MaxModulus))), drawnProducts)
	testkit.Over(t, 15, testkit.NewCase(ring.Must(ring.IntegersMod(product.MaxModulus-1))), drawnProducts)
}

func drawnProducts(t *rapid.T, c testkit.Case) {
	R := testkit.Ring(c.Ring, testkit.Order(3).Draw(t, "order"), "x", "y", "z")
	some := testkit.Poly(R, c.Element, 6, rapid.SampledFrom([]int{2, 9}).Draw(t, "degree"))
	fs, gs := rapid.SliceOfN(some, 0, 2).Draw(t, "f"), rapid.SliceOfN(some, 3, 3).Draw(t, "g")
	productsAgree(t, R, fs, gs, rapid.IntRange(1, 2).Draw(t, "factors"))
	require.Equal(t, times(gs[0], gs[1]).String(), gs[0].Mul(gs[1]).String())
	substitutionAgrees(t, testkit.Poly(R, c.Element, 5, 3).Draw(t, "h"), gs)
}

func productsAgree(t require.TestingT, R *poly.Ring[ring.Any], fs, gs []polynomial, n int) {
	var want []polynomial
	var wantOrigins []product.Origin
	var extend func(f polynomial, o product.Origin, n int)
	extend = func(f polynomial, o product.Origin, n int) {
		if n == 0 && !f.IsZero() {
			want, wantOrigins = append(want, f), append(wantOrigins, o)
		}
		for ; n > 0 && o.Last < len(gs); o.Last++ {
			extend(times(f, gs[o.Last]), o, n-1)
		}
	}
	for i, f := range fs {
		extend(f, product.Origin{First: i}, n)
	}
	got, origins, err := products(background(), R, fs, gs, n)
	require.NoError(t, err)
	require.Equal(t, fmt.Sprint(want, wantOrigins), fmt.Sprint(got, origins))
}

func substitutionAgrees(t require.TestingT, h polynomial, images []polynomial) {
	R := h.Ring()
	want := R.Zero()
	for term := range h.Terms() {
		summand := R.Constant(term.Coefficient)
		for i, g := range images {
			for range term.Monomial.Exponent(i) {
				summand = times(summand, g)
			}
		}
		want = want.Add(summand)
	}
	got, err := substitute(background(), R, h, images)
	require.NoError(t, err)
	require.Equal(t, want.String(), got.String())
}

// The coefficients of these products lie on both sides of what fits a word.
func TestProductsAroundAWord(t *testing.T) {
	for bits := 17; bits <= 33; bits++ {
		aroundAWord(t, ring.Erase(ring.Integers()), fmt.Sprintf("(2^%d - 1)*(x + y - 1)", bits))
		aroundAWord(t, ring.Erase(ring.Rationals()), fmt.Sprintf("(2^%d - 1)*x - 2^%d*y", bits, bits))
		aroundAWord(t, ring.Erase(ring.Rationals()), fmt.Sprintf("2^%d*x/3 + y/2", bits))
	}
}

func aroundAWord(t *testing.T, r ring.Discrete[ring.Any], text string) {
	t.Helper()
	R := testkit.Ring(r, order.Lex, "x", "y")
	gs := []polynomial{R.MustParse(text), R.MustParse(text).Neg()}
	productsAgree(t, R, gs, gs, 1)
	productsAgree(t, R, gs, gs, 2)
	substitutionAgrees(t, R.MustParse("x^2 - x*y + y^2"), gs)
}

func TestProductsAtTheLimits(t *testing.T) {
	R := testkit.Ring(ring.Erase(ring.Must(ring.GF(2))), order.DegRevLex, "x", "y")
	list := func(texts ...string) []polynomial { return ring.Must(R.ParseAll(texts...)) }
	assert.Equal(t, "x^1073741824 + y^1073741824",
		ring.Must(substitute(background(), R, R.MustParse("x^1073741824"), list("x + y", "y"))).String())
	productsAgree(t, R, list("(x + y + 1)^31", "x"), list("(x^40 + y + 1)^15", "y^99"), 1)

	_, _, err := products(background(), R, list("x^2000000000 + 1"), list("x^2000000000 + y"), 1)
	require.ErrorIs(t, err, order.ErrExponent)
	_, err = substitute(background(), R, R.MustParse("x^2000000000"), list("x^2", "y"))
	require.ErrorIs(t, err, order.ErrExponent)

	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, _, err = products(job.New(ctx, nil), R, list("1"), list("x + 1", "y + 1"), 1<<20)
	require.ErrorIs(t, err, context.Canceled)
	_, err = substitute(job.New(ctx, nil), R, R.MustParse("x^1073741823"), list("x + y + 1", "y"))
	require.ErrorIs(t, err, context.Canceled)
}
