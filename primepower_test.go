package coherent_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Each size of GF(p^k) has its own rows in the engine. A system of several blocks tries all their lanes.
func TestPrimePowersAgreeWithBoxedElements(t *testing.T) {
	ctx := context.Background()
	for _, q := range [][2]int{{2, 2}, {2, 8}, {2, 12}, {2, 40}, {3, 2}, {3, 5}, {251, 2}, {257, 2}} {
		K := ring.Must(ring.GFPower(ctx, ring.NewInt(int64(q[0])), q[1], "a"))
		basis := func(K ring.Ring[ring.Int], options ...run.Option) string {
			R := ring.Must(poly.NewRing(ring.Erase(K), order.DegRevLex, "x", "y", "z", "u", "v"))
			gens := ring.Must(R.ParseList(`[(x + a*y + z)*(u + 1) + v^2, x*y + a^2*z*u + v + a, (a*x + u + v)*(y + z) + 1,
				x*v + y*u + z^2 + a^5*y, x^2 + y^2 + (a + 1)*u*v + z]`))
			return ring.Must(buchberger.Basis(ctx, module.FromPolys(R, gens...), options...)).String()
		}
		want := basis(ring.FromBezout(boxedField{K, K}))
		require.Equal(t, want, basis(K), K)
		require.Equal(t, want, basis(K, run.Probabilistic(1)), K)
	}
}

// boxedField hides what the engine knows a field by.
type boxedField struct {
	ring.Canonical[ring.Int]
	field ring.Discrete[ring.Int]
}

func (boxedField) IsField() bool                            { return true }
func (f boxedField) Generators() []ring.Generator[ring.Int] { return ring.Generators(f.field) }
