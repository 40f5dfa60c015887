package algebra_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// 2·X + 1 and t alone give t/2, t/4, ... for ever. With a power of X they generate 1, however
// high it is, so Theorem 6.1 of the paper on coherent rings says that the algorithm ends.
func TestAnEndlessChainStarvesNoItem(t *testing.T) {
	R := testkit.Ring(ring.Must(algebra.Nonarchimedean(ring.NewInt(2), "t")), order.DegRevLex, "X")
	for _, power := range []string{"X^2", "X^5"} {
		G, err := buchberger.Basis(ctx, testkit.Rows(R, "2*X + 1", "t", power), run.MaxBasis(100))
		require.NoError(t, err)
		assert.Equal(t, "1", G.String())
	}
}
