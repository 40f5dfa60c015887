package word_test

import (
	"math"
	"math/big"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/testkit"
)

func residues(n word.Mod) *rapid.Generator[uint64] {
	return rapid.OneOf(rapid.Uint64Range(0, uint64(n-1)), rapid.Just(uint64(n-1)))
}

func TestModAgreesWithBig(t *testing.T) {
	moduli := rapid.SampledFrom([]word.Mod{0, 2, 12, 32003, 1 << 32, 1 << 63, 3 << 62, math.MaxUint64, math.MaxUint64 - 58})
	wide := func(a uint64) *big.Int { return new(big.Int).SetUint64(a) }
	testkit.Check(t, 2000, func(t *rapid.T) {
		n := moduli.Draw(t, "n")
		a, b := residues(n).Draw(t, "a"), residues(n).Draw(t, "b")
		N := new(big.Int).Add(wide(uint64(n-1)), big.NewInt(1))
		same := func(want *big.Int, got uint64) { require.Equal(t, want.Mod(want, N).Uint64(), got) }
		same(new(big.Int).Add(wide(a), wide(b)), n.Add(a, b))
		same(new(big.Int).Sub(wide(a), wide(b)), n.Sub(a, b))
		same(new(big.Int).Mul(wide(a), wide(b)), n.Mul(a, b))

		gcd := new(big.Int).GCD(nil, nil, wide(a), N)
		d, u := n.Associate(a)
		same(new(big.Int).Div(N, gcd), n.Cofactor(d))
		same(gcd, d)
		require.Equal(t, d, n.Mul(u, a))
		require.NotNil(t, new(big.Int).ModInverse(wide(u), N), "%d is not a unit", u)

		require.Equal(t, new(big.Int).GCD(nil, nil, wide(a), wide(b)).Uint64(), word.GCD(a, b))
		if d, s, u := n.Bezout(a, b); a != 0 || b != 0 {
			same(new(big.Int).GCD(nil, nil, wide(a), wide(b)), d)
			require.EqualValues(t, 1, n.Add(n.Mul(s, a/d), n.Mul(u, b/d)))
		}
	})
}

func TestSeriesAgreesWithItsDigits(t *testing.T) {
	testkit.Check(t, 500, func(t *rapid.T) {
		p := rapid.SampledFrom([]word.Mod{2, 3, 251, 2097143, 4294967291, math.MaxUint64 - 58}).Draw(t, "p")
		s := word.Series{P: p, Width: bits.Len64(uint64(p - 1))}
		s.Length = 64/s.Width - rapid.IntRange(0, 64/s.Width-1).Draw(t, "unused digits")
		pack := func(digits []uint64) (a uint64) {
			for i, digit := range digits {
				a |= digit << (i * s.Width)
			}
			return a
		}
		digits := rapid.SliceOfN(residues(p), s.Length, s.Length)
		x, y := digits.Draw(t, "x"), digits.Draw(t, "y")
		sum, product, valuation := make([]uint64, s.Length), make([]uint64, s.Length), s.Length
		for k := range s.Length {
			sum[k] = p.Add(x[k], y[k])
			for i := range k + 1 {
				product[k] = p.Add(product[k], p.Mul(x[i], y[k-i]))
			}
			if x[k] != 0 {
				valuation = min(valuation, k)
			}
		}
		a, b := pack(x), pack(y)
		require.Equal(t, pack(sum), s.Add(a, b))
		require.Equal(t, a, s.Sub(pack(sum), b))
		require.Equal(t, pack(product), s.Mul(a, b))
		require.Equal(t, valuation, s.Valuation(a))
		d, u := s.Associate(a)
		require.Equal(t, []uint64{s.Power(valuation), d}, []uint64{d, s.Mul(u, a)})
		require.Zero(t, s.Valuation(u))

		roomy := word.Series{P: p, Length: s.Length, Width: 64 / s.Length}
		require.Equal(t, s.Repack(pack(product), roomy), roomy.Mul(s.Repack(a, roomy), s.Repack(b, roomy)))
	})
}

func TestNothingAllocates(t *testing.T) {
	n, s := word.Mod(math.MaxUint64), word.Series{P: 3, Length: 32, Width: 2}
	var d, e uint64
	assert.Zero(t, testing.AllocsPerRun(10, func() {
		d, _ = n.Associate(n.Mul(n.Add(1<<63, 1<<63+4), 51))
		e, _ = s.Associate(s.Mul(s.Add(4, 9), 8))
	}))
	assert.Equal(t, []uint64{255, s.Power(1)}, []uint64{d, e})
}
