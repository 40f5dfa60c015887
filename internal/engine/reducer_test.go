package engine_test

import (
	"context"
	"fmt"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

func reducer(t require.TestingT, G matrix) func(*job.Job, matrix) (matrix, error) {
	reduce := engineOf(t, G).Reducer(core.Matrix(G))
	return func(j *job.Job, targets matrix) (matrix, error) {
		rest, err := reduce(j, core.Matrix(targets))
		return matrix(rest), err
	}
}

func TestReducerAgrees(t *testing.T) {
	testkit.CoreRings(t, 10, reducerAgrees)
}

// A used reducer gives what a new one does, which differs from the target by a member. The
// remainder of a product is that of the product made beforehand.
func reducerAgrees(t *rapid.T, c testkit.Case) {
	R := testkit.Ring(c.Ring, testkit.Order(2).Draw(t, "order"), "x", "y")
	G := testkit.Basis(t, module.FromPolys(R, rapid.SliceOfN(testkit.Poly(R, c.Element, 3, 2), 0, 2).Draw(t, "ideal")...)).Matrix()
	used, multiplier := reducer(t, G), engineOf(t, G).NewReducer(core.Matrix(G))
	for range 3 {
		f, g := testkit.Poly(R, c.Element, 5, 3).Draw(t, "f"), testkit.Poly(R, c.Element, 5, 3).Draw(t, "g")
		targets := module.FromPolys(R, f.Mul(g), g)
		want := ring.Must(reducer(t, G)(newJob(), targets))
		_, rest, err := division.DivideAll(context.Background(), targets.Sub(want), G)
		require.NoError(t, err)
		require.True(t, rest.IsZero())
		testkit.Equal(t, want, ring.Must(used(newJob(), targets)))
		if !f.IsZero() && !g.IsZero() {
			require.Equal(t, want.Row(0).At(0).String(), ring.Must(multiplier.Product(newJob(), core.Poly(f), core.Poly(g))).String())
		}
	}
}

// The packed basis has room for small exponents only, and must outlive a failed call.
func TestReducerOutlivesOverflowAndCancelling(t *testing.T) {
	R := testkit.Ring(ring.Erase(ring.Integers()), order.DegRevLex, "a", "b", "c", "d", "e", "f", "g", "h", "i", "j")
	reduce := reducer(t, testkit.Rows(R, "a^2 - b"))
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	for _, n := range []int{3, 70, 3, 70000, 2000000000, 2} {
		target := testkit.Rows(R, fmt.Sprintf("a^3*j^%d", n))
		assert.Equal(t, fmt.Sprintf("a*b*j^%d", n), ring.Must(reduce(newJob(), target)).String())
		_, err := reduce(job.New(ctx, nil), target)
		require.ErrorIs(t, err, context.Canceled)
	}
}

func TestReducerIsSafeToShare(t *testing.T) {
	G := testkit.Basis(t, over(ring.Rationals(), order.DegRevLex, family.Katsura(3))).Matrix()
	reduce := reducer(t, G)
	var all sync.WaitGroup
	for i := range 4 {
		all.Add(1)
		go func() {
			defer all.Done()
			for n := range 8 {
				target := module.FromPolys(G.Ring(), G.Ring().Variable(i).Pow(n))
				assert.True(t, ring.Must(reducer(t, G)(newJob(), target)).Equal(ring.Must(reduce(newJob(), target))))
			}
		}()
	}
	all.Wait()
}
