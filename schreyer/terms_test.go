package schreyer_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

func TestSyzygiesOfTerms(t *testing.T) {
	for _, c := range []testkit.Case{testkit.NewCase(ring.Must(ring.GF(7))), testkit.NewCase(ring.Rationals()), testkit.NewCase(ring.Must(ring.IntegersMod(12)))} {
		testkit.Over(t, 30, c, func(t *rapid.T, c testkit.Case) {
			F := testkit.Free(c.Ring, 2, "x", "y", "z").Draw(t, "module")
			gens := F.Matrix()
			for range 8 {
				m := order.ModuleMonomial{Monomial: testkit.Monomial(3, 4).Draw(t, "monomial"), Position: rapid.IntRange(0, F.Rank()-1).Draw(t, "position")}
				a := c.Ring.FromInt(ring.NewInt(rapid.SampledFrom([]int64{1, 2, -3}).Draw(t, "coefficient")))
				gens = gens.Append(F.FromTerms(module.Term[ring.Any]{Coefficient: a, ModuleMonomial: m}))
			}
			S := ring.Must(schreyer.Syzygies(context.Background(), gens))
			require.NoError(t, verify.Syzygies(context.Background(), gens, S, buchberger.Certify))
		})
	}
}
