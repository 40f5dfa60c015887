package product_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/engine/product"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func background() *job.Job { return job.New(context.Background(), nil) }

func TestProductsAgree(t *testing.T) {
	testkit.CoreRings(t, 15, drawnProducts, drawnProducts, drawnProducts)
	testkit.Over(t, 15, testkit.NewCase(ring.Must(ring.IntegersMod(product.MaxModulus))), drawnProducts)
	testkit.Over(t, 15, testkit.NewCase(ring.Must(ring.IntegersMod(product.MaxModulus-1))), drawnProducts)
}

func drawnProducts[E any](t *rapid.T, c testkit.Case[E]) {
	R := testkit.Ring(c.Ring, testkit.Order(3).Draw(t, "order"), "x", "y", "z")
	some := testkit.Poly(R, c.Element, 6, rapid.SampledFrom([]int{2, 9}).Draw(t, "degree"))
	fs, gs := rapid.SliceOfN(some, 0, 2).Draw(t, "f"), rapid.SliceOfN(some, 3, 3).Draw(t, "g")
	productsAgree(t, R, fs, gs, rapid.IntRange(1, 2).Draw(t, "factors"))
	substitutionAgrees(t, testkit.Poly(R, c.Element, 5, 3).Draw(t, "h"), gs)
}

func productsAgree[E any](t require.TestingT, R *poly.Ring[E], fs, gs []poly.Poly[E], n int) {
	var want []poly.Poly[E]
	var wantOrigins []product.Origin
	var extend func(f poly.Poly[E], o product.Origin, n int)
	extend = func(f poly.Poly[E], o product.Origin, n int) {
		if n == 0 && !f.IsZero() {
			want, wantOrigins = append(want, f), append(wantOrigins, o)
		}
		for ; n > 0 && o.Last < len(gs); o.Last++ {
			extend(f.Mul(gs[o.Last]), o, n-1)
		}
	}
	for i, f := range fs {
		extend(f, product.Origin{First: i}, n)
	}
	got, origins, err := engine.Products(background(), R, fs, gs, n)
	require.NoError(t, err)
	require.Equal(t, fmt.Sprint(want, wantOrigins), fmt.Sprint(got, origins))
}

func substitutionAgrees[E any](t require.TestingT, h poly.Poly[E], images []poly.Poly[E]) {
	R := h.Ring()
	want := R.Zero()
	for term := range h.Terms() {
		summand := R.Constant(term.Coefficient)
		for i, g := range images {
			summand = summand.Mul(g.Pow(term.Monomial.Exponent(i)))
		}
		want = want.Add(summand)
	}
	got, err := engine.Substitute(background(), R, h, images)
	require.NoError(t, err)
	require.Equal(t, want.String(), got.String())
}

// The coefficients of these products lie on both sides of what fits a word.
func TestProductsAroundAWord(t *testing.T) {
	for bits := 17; bits <= 33; bits++ {
		aroundAWord(t, ring.Integers(), fmt.Sprintf("(2^%d - 1)*(x + y - 1)", bits))
		aroundAWord(t, ring.Rationals(), fmt.Sprintf("(2^%d - 1)*x - 2^%d*y", bits, bits))
		aroundAWord(t, ring.Rationals(), fmt.Sprintf("2^%d*x/3 + y/2", bits))
	}
}

func aroundAWord[E any](t *testing.T, r ring.Discrete[E], text string) {
	t.Helper()
	R := testkit.Ring(r, order.Lex, "x", "y")
	gs := []poly.Poly[E]{R.MustParse(text), R.MustParse(text).Neg()}
	productsAgree(t, R, gs, gs, 1)
	productsAgree(t, R, gs, gs, 2)
	substitutionAgrees(t, R.MustParse("x^2 - x*y + y^2"), gs)
}

func TestProductsAtTheLimits(t *testing.T) {
	R := testkit.Ring(ring.Must(ring.GF(2)), order.DegRevLex, "x", "y")
	list := func(texts ...string) []poly.Poly[uint64] { return ring.Must(R.ParseAll(texts...)) }
	assert.Equal(t, "x^1073741824 + y^1073741824",
		ring.Must(engine.Substitute(background(), R, R.MustParse("x^1073741824"), list("x + y", "y"))).String())
	productsAgree(t, R, list("(x + y + 1)^31", "x"), list("(x^40 + y + 1)^15", "y^99"), 1)

	_, _, err := engine.Products(background(), R, list("x^2000000000 + 1"), list("x^2000000000 + y"), 1)
	require.ErrorIs(t, err, order.ErrExponent)
	_, err = engine.Substitute(background(), R, R.MustParse("x^2000000000"), list("x^2", "y"))
	require.ErrorIs(t, err, order.ErrExponent)

	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, _, err = engine.Products(job.New(ctx, nil), R, list("1"), list("x + 1", "y + 1"), 1<<20)
	require.ErrorIs(t, err, context.Canceled)
	_, err = engine.Substitute(job.New(ctx, nil), R, R.MustParse("x^1073741823"), list("x + y + 1", "y"))
	require.ErrorIs(t, err, context.Canceled)
}
