package lattice

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/zint"
)

// A knapsack with one solution leaves just that, in floating point and on integers.
func TestKnapsack(t *testing.T) {
	const n = 12
	random := rand.New(rand.NewPCG(1, 2))
	for _, bits := range []int{44, 47, 58} {
		rows, want := make([][]zint.Int, n), make([]zint.Int, n+2)
		var sums [2]zint.Int
		for i := range rows {
			rows[i] = make([]zint.Int, n+2)
			rows[i][i] = zint.One
			for c := range sums {
				if rows[i][n+c] = zint.New(random.Int64N(1 << bits)); i == n-1 {
					rows[i][n+c] = sums[c].Neg()
				} else if i%2 == 1 {
					sums[c] = sums[c].Add(rows[i][n+c])
				}
			}
			want[i] = zint.New(int64(i % 2))
		}
		for _, short := range [][][]zint.Int{Shorten(nil, rows, n), shortenExactly(nil, rows, zint.New(n))} {
			require.Len(t, short, 1)
			require.True(t, slices.EqualFunc(want, short[0], func(a, b zint.Int) bool { return a.Cmp(b.Abs()) == 0 }))
		}
	}
}

func TestARowOfExactlyTheBoundStays(t *testing.T) {
	rows := [][]zint.Int{{zint.One, {}}, {zint.New(7), zint.New(3)}}
	require.Len(t, Shorten(nil, rows, 9), 2)
	require.Len(t, shortenExactly(nil, rows, zint.New(9)), 2)
	require.Len(t, Shorten(nil, rows, 4), 1)
}
