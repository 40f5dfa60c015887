package mono_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
)

// Packed monomials against those of package order, in one word and in many.
func TestPackedAgrees(t *testing.T) {
	testkit.Check(t, 60, func(t *rapid.T) {
		n := rapid.SampledFrom([]int{1, 3, 9, 40}).Draw(t, "variables")
		o := testkit.Order(n).Draw(t, "order")
		l := mono.NewLayout(o, n, 14, 1, 1)
		table := mono.NewTable(l)
		var plain []order.Monomial
		var list []uint64
		for _, m := range rapid.SliceOfN(testkit.Monomial(n, 12), 300, 400).Draw(t, "monomials") {
			packed := l.New()
			require.NoError(t, l.Pack(packed, m, order.Place{}))
			if int(table.ID(packed)) == len(plain) {
				plain, list = append(plain, m), append(list, packed...)
			}
		}
		require.True(t, slices.IsSortedFunc(table.Descending(nil), func(a, b uint32) int { return o.Compare(plain[b], plain[a]) }))
		sortsAndContracts(t, table, o, plain)
		sieve, excess, lcm := l.NewSieve(list), l.New(), l.New()
		for i, m := range plain[:min(len(plain), 20)] {
			packed, other := table.At(uint32(i)), uint32(len(plain)-1-i)
			sieve.Start(packed)
			for from := 0; from >= 0; {
				want := slices.IndexFunc(plain[from:], func(d order.Monomial) bool { return d.Divides(m) })
				if want >= 0 {
					want += from
				}
				require.Equal(t, want, l.FirstDivisor(list, from, packed))
				require.Equal(t, want, sieve.Next(from))
				if from = want; want >= 0 {
					from++
				}
			}
			l.Excess(excess, table.At(other), packed)
			require.NoError(t, l.Raise(lcm, packed, excess))
			got, err := table.Unpack([]uint32{table.ID(lcm)}, nil)
			require.NoError(t, err)
			require.Equal(t, m.LCM(plain[other]), got[0])
			require.True(t, l.IsLCM(lcm, packed, table.At(other)))
			require.Equal(t, got[0] == m, l.IsLCM(lcm, packed, packed))
		}
	})
}

// sortsAndContracts checks a table on some of its monomials, in any order.
func sortsAndContracts(t *rapid.T, table *mono.Table, o order.Order, plain []order.Monomial) {
	ids := rapid.Permutation(table.Descending(nil)).Draw(t, "ids")[rapid.IntRange(0, len(plain)).Draw(t, "left out"):]
	before := slices.Clone(ids)
	ascending := table.Ascending(ids)
	origins := table.Sort(ids)
	for rank, from := range ascending {
		require.Equal(t, ids[len(ids)-1-rank], before[from])
	}
	require.True(t, slices.IsSortedFunc(ids, func(a, b uint32) int { return o.Compare(plain[b], plain[a]) }))
	require.Equal(t, slices.Equal(before, ids), origins == nil)
	for to, from := range origins {
		require.Equal(t, before[from], ids[to])
	}
	gone := rapid.SliceOfN(rapid.Bool(), table.Variables(), table.Variables()).Draw(t, "gone")
	got, err := table.Unpack(ids, gone)
	require.NoError(t, err)
	for k, id := range ids {
		var kept []int
		for i, e := range plain[id].Exponents(len(gone)) {
			if !gone[i] {
				kept = append(kept, e)
			}
		}
		require.Equal(t, order.NewMonomial(kept...), got[k])
	}
}

// Packing has a quick way for low degrees. Around its bound a monomial comes back or overflows.
func TestPackAroundOverflow(t *testing.T) {
	testkit.Check(t, 300, func(t *rapid.T) {
		table := mono.NewTable(mono.NewLayout(testkit.Order(7).Draw(t, "order"), 7, 4, 2, 3))
		m, shift := testkit.Monomial(7, 1<<table.Bits).Draw(t, "m"), testkit.Monomial(7, 9).Draw(t, "shift")
		packed, whole := table.New(), table.New()
		err := table.Pack(packed, m, order.Place{Block: 1, Tie: 2, Shift: shift})
		require.Equal(t, err, table.Pack(whole, m.Mul(shift), order.Place{Block: 1, Tie: 2}))
		if err != nil {
			require.ErrorIs(t, err, mono.ErrOverflow)
			return
		}
		require.Equal(t, whole, packed)
		got, err := table.Unpack([]uint32{table.ID(packed)}, nil)
		require.NoError(t, err)
		require.Equal(t, m.Mul(shift), got[0])
		require.Zero(t, packed[0]&table.Guard[0])
		require.Equal(t, 2, table.Tie(packed))
	})
}

// A mask never denies a divisor, and a variable's own bits are set only by more of that variable.
func TestMasks(t *testing.T) {
	testkit.Check(t, 200, func(t *rapid.T) {
		n := rapid.SampledFrom([]int{1, 3, 9, 40, 150}).Draw(t, "variables")
		l := mono.NewLayout(testkit.Order(n).Draw(t, "order"), n, rapid.IntRange(12, 20).Draw(t, "width"), 1, 1)
		pack := func(m order.Monomial) mono.Packed {
			packed := l.New()
			require.NoError(t, l.Pack(packed, m, order.Place{}))
			return packed
		}
		a, b := testkit.Monomial(n, 12).Draw(t, "a"), testkit.Monomial(n, 12).Draw(t, "b")
		require.True(t, l.Mask(pack(a)).Within(l.Mask(pack(a.Mul(b)))))
		more, excess := l.New(), l.New()
		for v := range n {
			require.NoError(t, l.TimesVariable(more, pack(b), v))
			require.Equal(t, pack(b.Mul(order.NewMonomial(append(make([]int, v), 1)...))), more)
			l.Excess(excess, more, pack(b))
			own := l.OwnBits(excess)
			require.True(t, own != 0 || n > 40)
			if l.Mask(pack(a))&^l.Mask(pack(b))&own != 0 {
				require.Greater(t, a.Exponents(n)[v], b.Exponents(n)[v])
			}
		}
		if l.Excess(excess, pack(a), pack(b)); a.LCM(b).Degree() != b.Degree()+1 {
			require.Zero(t, l.OwnBits(excess))
		}
	})
}
