package engine_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// A ring of the user's own is not known to be finite, so its change of order is the plain walk.
func TestShapePositionAgreesWithTheWalk(t *testing.T) {
	extension := func(p int64, k int) ring.Discrete[ring.Any] {
		return ring.Erase(ring.Must(ring.GFPower(context.Background(), ring.NewInt(p), k, "a")))
	}
	prime := func(p uint64) ring.Discrete[ring.Any] { return ring.Erase(ring.Must(ring.GF(p))) }
	for _, r := range []ring.Discrete[ring.Any]{prime(2), prime(251), prime(32003), prime(1<<31 - 1), prime(1<<64 - 59), extension(2, 8), extension(3, 2), extension(101, 3)} {
		c := "3"
		if len(ring.Generators(r)) > 0 {
			c = "a"
		}
		s := family.System{Variables: 3, Polys: []string{"x0^3 + x1*x2 + x1 + " + c, "x1^3 + x0*x2^2 + " + c + "*x0 + 1", "x2^4 + x0*x1 + x0^2 + x2 + 1"}}
		own := disguised[ring.Any]{r.(ring.Principal[ring.Any]), true}
		want := tuned(t, over(own, order.Lex, s))

		sequences := false
		gens := over(r, order.Lex, s)
		G, ok, err := engine.ChangeOrder(newJob(run.OnProgress(func(p run.Progress) { sequences = sequences || p.Rows == 36 })),
			core.Matrix(tuned(t, over(r, order.DegRevLex, s))).Column(0), 36, core.Matrix(gens).Module())
		require.NoError(t, err)
		assert.True(t, ok && sequences, "%v", r)
		assert.Equal(t, want.String(), G.String(), "%v", r)
		assert.Equal(t, want.String(), tuned(t, gens).String(), "%v", r)
	}
}

// The quotient has 10^9 dimensions, and the input is a basis already, with a long element that is not needed.
func TestAVastQuotientIsNotListed(t *testing.T) {
	polys := []string{"x0^1000 - x1 - 1", "x1^1000 - x2", "x2^1000 - 2"}
	want := tuned(t, over(ring.Must(ring.GF(32003)), order.Lex, family.System{Variables: 3, Polys: polys}))
	for i := range 8 {
		polys = append(polys, fmt.Sprintf("(%s)*(x0 + x1 + x2 + 1)^%d", polys[i%3], i+1))
	}
	assert.Equal(t, want.String(), tuned(t, over(ring.Must(ring.GF(32003)), order.Lex, family.System{Variables: 3, Polys: polys})).String())
}

func BenchmarkChangeOfOrder(b *testing.B) {
	large := family.System{Variables: 3, Polys: []string{"x0^27 + 3*x1^2*x2 + x1 + 5", "x1^27 + 7*x0*x2 + x2^3 + x0 + 1", "x2^27 + x0*x1 + 11*x0^2 + x1 + 2"}}
	for name, s := range map[string]family.System{"katsura10": family.Katsura(10), "19683 points": large} {
		b.Run(name, func(b *testing.B) {
			gens := over(ring.Must(ring.GF(1<<31-1)), order.Lex, s)
			for range b.N {
				_, err := engineOf(b, gens).Basis(newJob(run.Threads(1)), core.Matrix(gens))
				require.NoError(b, err)
			}
		})
	}
}
