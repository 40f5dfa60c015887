package schreyer_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

func TestSchreyersAlgorithmNeedsABasis(t *testing.T) {
	f := testkit.Rows(testkit.Ring(ring.Integers(), order.Lex, "x", "y"), "2*x + 1", "4*y")
	_, err := schreyer.OfBasis(context.Background(), f)
	require.ErrorIs(t, err, schreyer.ErrNotBasis)
	_, err = schreyer.Relations(context.Background(), f)
	require.ErrorIs(t, err, schreyer.ErrNotBasis)
}

func TestLengthSetsTheNumberOfMaps(t *testing.T) {
	ctx := context.Background()
	for modulus, longest := range map[uint64]int{7: 2, 8: 9, 12: 9} {
		gens := testkit.Rows(testkit.Ring(ring.Must(ring.IntegersMod(modulus)), order.Lex, "x", "y"), "2*x + 2", "y^2")
		for length := range 10 {
			res, err := schreyer.Resolve(ctx, testkit.Basis(t, gens), run.Length(length))
			require.NoError(t, err)
			assert.Len(t, res.Maps(), min(length, longest))
			require.NoError(t, verify.Resolution(ctx, gens, res, buchberger.Certify))
		}
	}
}
