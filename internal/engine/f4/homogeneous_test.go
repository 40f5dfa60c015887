package f4_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/enginetest"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/order"
)

// The plain run is held equal to the literal algorithm at the root of the module.
func TestHomogenizingChangesNothing(t *testing.T) {
	random := enginetest.Random()
	for _, n := range []int64{0, 2, 251, 8, 32, 12, 360} {
		for k := range 64 {
			o := []order.Order{order.Lex, order.Weighted([]int{0, 1, 0}, order.DegRevLex)}[k%2]
			rank := 1 + k/2%2
			M := enginetest.NewModule(enginetest.Ring(n), o, []order.Module{order.TOP, order.POT}[k/4%2], rank, []int{10, 20}[k/8%2])
			gens := make([]enginetest.Poly, 2+random.IntN(2))
			for i := range gens {
				gens[i] = M.Draw(random, 1+random.IntN(3), 2)
			}
			want := finish(t, f4.New(enginetest.Job(), M.Ring, M.Table, rank, gens))

			s := f4.New(enginetest.Job(), M.Ring, M.Table, rank, gens)
			for steps := random.IntN(6); steps > 0 && !s.Done(); steps-- {
				require.NoError(t, s.Step())
			}
			require.NoError(t, s.Homogenize())
			require.NoError(t, s.Run())
			target := M.Draw(random, 4, 3)
			rest, err := s.Remainders([]enginetest.Poly{target}, nil)
			require.NoError(t, err)
			require.Equal(t, fmt.Sprint(M.Remainder(target, want)), fmt.Sprint(rest[0]), "case %d modulo %d", k, n)
			require.Equal(t, fmt.Sprint(want), fmt.Sprint(finish(t, s)), "case %d modulo %d", k, n)
		}
	}
}

func finish(t *testing.T, s *f4.State[zint.Int]) []enginetest.Poly {
	t.Helper()
	defer s.Release()
	require.NoError(t, s.Run())
	basis, err := s.Reduced(func(mono.Packed) bool { return true })
	require.NoError(t, err)
	return basis
}
