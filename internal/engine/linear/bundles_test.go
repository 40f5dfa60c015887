package linear_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/engine/enginetest"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/run"
)

// drawBundled returns one matrix twice: with bundles of all sizes, whose pivots lie among their columns, and without.
func drawBundled[C kernel.Lane](random *rand.Rand, p uint64, rows, columns int) (bundled, plain linear.Matrix[C]) {
	for range 12 {
		var own []uint32
		for c := random.IntN(columns / 2); c < columns; c += 1 + random.IntN(3) {
			own = append(own, uint32(c))
		}
		bundled.Bundles = append(bundled.Bundles, own)
	}
	draw := func(c int) (head, whole sparse.Row[C], tail linear.Tail[C]) {
		tail.Bundle = int32(random.IntN(1 + random.IntN(1+random.IntN(12))))
		start, _ := slices.BinarySearch(bundled.Bundles[tail.Bundle], uint32(c+1))
		head = sparse.Row[C]{Columns: []uint32{uint32(c)}, Entries: []C{1}}
		whole = sparse.WithTail(head, sparse.Row[C]{})
		for _, k := range bundled.Bundles[tail.Bundle][start:] {
			e := C(random.Uint64N(p))
			if tail.Entries = append(tail.Entries, e); e != 0 {
				whole.Columns, whole.Entries = append(whole.Columns, k), append(whole.Entries, e)
			}
		}
		if random.IntN(5) == 0 {
			return whole, whole, linear.Tail[C]{}
		}
		return head, whole, tail
	}
	bundled.Pivots, plain.Pivots, bundled.PivotTails = make([]sparse.Row[C], columns), make([]sparse.Row[C], columns), make([]linear.Tail[C], columns)
	for c := range columns {
		if random.IntN(8) > 0 {
			bundled.Pivots[c], plain.Pivots[c], bundled.PivotTails[c] = draw(c)
		}
	}
	for range rows {
		head, whole, tail := draw(random.IntN(columns))
		bundled.Rows, plain.Rows, bundled.RowTails = append(bundled.Rows, head), append(plain.Rows, whole), append(bundled.RowTails, tail)
	}
	return bundled, plain
}

func checkBundles[C kernel.Lane](t *testing.T, p uint64) {
	t.Helper()
	random := enginetest.Random()
	s := linear.NewSolver(linear.Residues[C](word.Mod(p), field), enginetest.Job(run.Threads(2)))
	defer s.Release()
	require.True(t, s.TakesBundles())
	for round, rows := range []int{1, 20, 40, 600, 150} {
		bundled, plain := drawBundled[C](random, p, rows, 500)
		if round < 2 {
			require.NoError(t, s.Remainders(&bundled, nil))
			require.NoError(t, s.Remainders(&plain, nil))
			require.Equal(t, plain.Rows, bundled.Rows)
			continue
		}
		independent := func(m linear.Matrix[C]) []int {
			m.Pivots = slices.Clone(m.Pivots)
			chosen, err := s.Independent(&m)
			require.NoError(t, err)
			return chosen
		}
		require.Equal(t, independent(plain), independent(bundled))
		want, err := s.Echelon(&plain, linear.Shortcuts{})
		require.NoError(t, err)
		got, err := s.Echelon(&bundled, linear.Shortcuts{Mix: round > 2, Most: len(want.Columns) + round%2})
		require.NoError(t, err)
		require.Equal(t, want.Columns, got.Columns)
		for _, c := range want.Columns {
			require.Equal(t, plain.Pivots[c], bundled.Pivots[c])
		}
	}
}

func TestBundlesChangeNothing(t *testing.T) {
	checkBundles[uint8](t, 2)
	checkBundles[uint8](t, 3)
	checkBundles[uint16](t, 32003)
	checkBundles[uint32](t, 1<<31-1)
	checkBundles[uint64](t, 1<<64-59)
}
