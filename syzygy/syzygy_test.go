package syzygy_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/syzygy"
)

var R = testkit.Ring(ring.Integers(), order.Lex, "x", "y")

func TestGeneratorsOfAStaircaseAreItsSteps(t *testing.T) {
	var terms []string
	for i := range 40 {
		terms = append(terms, fmt.Sprintf("x^%d*y^%d", i, 40-i))
	}
	opaque := testkit.Ring(struct{ ring.Ring[ring.Int] }{ring.Integers()}, order.Lex, "x", "y")
	for _, R := range []*poly.Ring[ring.Int]{R, opaque} {
		S, err := syzygy.Generators(context.Background(), testkit.Rows(R, terms...))
		require.NoError(t, err)
		assert.Equal(t, 39, S.Len())
	}
}

func TestTheMemoryBudgetEndsTheLiteralAlgorithm(t *testing.T) {
	_, err := syzygy.OfTerms(context.Background(), testkit.Rows(R, slices.Repeat([]string{"x"}, 60)...), run.MaxMemory(1<<20))
	require.ErrorAs(t, err, new(*run.BudgetError))
}

func TestBadArgumentsAreRefused(t *testing.T) {
	ctx, T := context.Background(), testkit.Rows(R, "2*x", "3*y")
	for _, set := range [][]int{{-1}, {0, 2}, {1, 1}} {
		_, err := syzygy.Basic(ctx, T, set)
		require.ErrorIs(t, err, poly.ErrMismatch)
	}
	_, err := syzygy.Colon(ctx, T, 2)
	require.ErrorIs(t, err, poly.ErrMismatch)
	_, err = syzygy.Express(ctx, T.Row(0), T)
	require.ErrorIs(t, err, poly.ErrMismatch)
	_, err = syzygy.Express(ctx, testkit.Rows(R, "[3*y + 1, -2*x]").Row(0), T)
	require.ErrorIs(t, err, ring.ErrNotSyzygy)
}
