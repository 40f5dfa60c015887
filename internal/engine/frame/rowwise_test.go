package frame

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/enginetest"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/order"
)

func TestRowsAndMatricesGiveTheSameSyzygies(t *testing.T) {
	random, compared := enginetest.Random(), 0
	for k := range 40 {
		n, rank := []int64{0, 7, 8, 12}[k%4], 1+k/4%2
		M := enginetest.NewModule(enginetest.Ring(n), order.DegRevLex, order.TOP, rank, 10)
		s := f4.New(enginetest.Job(), M.Ring, M.Table, rank, []enginetest.Poly{M.Draw(random, 2, 2), M.Draw(random, 2, 2), M.Draw(random, 2, 2)})
		require.NoError(t, s.Run())
		basis, err := s.Reduced(func(mono.Packed) bool { return true })
		require.NoError(t, err)
		l, err := First(enginetest.Job(), M.Ring, M.Table, basis)
		require.NoError(t, err)
		for depth := 0; depth < 3 && !l.Ended(); depth++ {
			byRows, err := l.Next() // the divisions are far too short for a matrix
			require.NoError(t, err)
			byMatrix := &Level[zint.Int]{Basis: macaulay.NewBasis(M.Ring, mono.NewTable(M.Table.Layout))}
			byMatrix.Polys = make([]sparse.Row[zint.Int], len(l.leads))
			require.NoError(t, l.fill(byMatrix, upTo(len(l.leads))))
			for i, p := range byRows.Polys {
				q := byMatrix.Polys[i]
				require.True(t, slices.EqualFunc(p.Entries, q.Entries, func(a, b zint.Int) bool { return a.Cmp(b) == 0 }))
				require.True(t, slices.EqualFunc(p.Columns, q.Columns, func(a, b uint32) bool { return slices.Equal(byRows.Table.At(a), byMatrix.Table.At(b)) }))
				compared++
			}
			l = byRows
		}
	}
	require.Greater(t, compared, 100)
}
