package linear

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
)

// checkMix mixes the rows e_i + e_5 for i < 5. Each lane must be in their span, and together the lanes must fill it.
func checkMix[C any](t *testing.T, R Ring[C], one C) {
	t.Helper()
	const rank = 5
	s, random := NewSolver(R, job.New(context.Background(), nil)), rand.New(rand.NewPCG(1, 2))
	defer s.Release()
	b := R.NewBlock(s.Job)
	defer b.Release()
	b.Grow(rank + 1)
	given := Matrix[C]{Pivots: make([]sparse.Row[C], rank+1)}
	for i := range uint32(rank) {
		given.Pivots[i] = sparse.Row[C]{Columns: []uint32{i, rank}, Entries: []C{one, one}}
		b.(mixer[C]).Mix(given.Pivots[i], sparse.Row[C]{}, random)
	}
	mixed := Matrix[C]{Pivots: make([]sparse.Row[C], rank+1), Rows: make([]sparse.Row[C], b.Lanes())}
	b.Unload(mixed.Rows)
	e, err := s.Echelon(&mixed, Shortcuts{})
	require.NoError(t, err)
	require.Equal(t, []int{0, 1, 2, 3, 4}, e.Columns)
	require.Equal(t, given.Pivots, mixed.Pivots)
}

func TestCombinationsSpanTheirRows(t *testing.T) {
	field := Traits{Chain: true, Field: true}
	checkMix[uint8](t, Residues[uint8](2, field), 1)
	checkMix[uint16](t, Residues[uint16](32003, field), 1)
	checkMix[uint64](t, Residues[uint64](1<<64-59, field), 1)
	checkMix[zint.Int](t, Modular{N: zint.New(1 << 62).Mul(zint.New(1 << 27)).Sub(zint.One), Known: field}, zint.One)
}
