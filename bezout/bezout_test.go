package bezout_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/bezout"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

var R = testkit.Ring(ring.Integers(), order.Lex, "x", "y")

func TestDivideLeavesTheRemainderByTheGCD(t *testing.T) {
	h := testkit.Rows(R, "6*x", "10*y")
	q, r, err := bezout.Divide(context.Background(), testkit.Rows(R, "7*x*y + 13*x").Row(0), h)
	require.NoError(t, err)
	assert.Equal(t, "[x*y + x]", r.String())
	assert.Equal(t, "[6*x*y + 12*x]", h.Combine(q).String())
}

func TestEqualRowsHaveASyzygy(t *testing.T) {
	u, err := bezout.Schreyer(context.Background(), testkit.Rows(R, "x + 1", "x + 1", "0"))
	require.NoError(t, err)
	testkit.SameSpan(t, testkit.Rows(R, "[1, -1, 0]", "[0, 0, 1]"), u)
}

func TestWhatAnAlgorithmCannotTakeIsRefused(t *testing.T) {
	ctx, f := context.Background(), testkit.Rows(R, "2*x + 1", "4*y")
	_, err := bezout.Schreyer(ctx, f)
	require.ErrorIs(t, err, schreyer.ErrNotBasis)
	_, _, err = bezout.DivideValuation(ctx, f.Row(0), f)
	require.ErrorIs(t, err, ring.ErrUnable)
	g := testkit.Rows(testkit.Ring(ring.Must(ring.IntegersMod(12)), order.Lex, "x"), "2*x", "3")
	_, err = bezout.SPolynomialValuation(g.Row(0), g.Row(1))
	require.ErrorContains(t, err, "ZZ/12 is not a valuation ring")
	_, err = bezout.SPolynomial(f.Row(0), f.Source().Zero())
	require.ErrorIs(t, err, poly.ErrMismatch)
}
