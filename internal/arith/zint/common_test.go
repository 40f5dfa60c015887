package zint_test

import (
	"io"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/testkit"
)

// composites are products of a few numbers from a short list, so they share factors.
func composites(t *rapid.T) *rapid.Generator[*big.Int] {
	factors := rapid.SliceOfN(integers.Filter(func(n *big.Int) bool { return n.Sign() != 0 }), 4, 4).Draw(t, "factors")
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(factors), 0, 3), func(some []*big.Int) *big.Int {
		n := big.NewInt(1)
		for _, f := range some {
			n.Mul(n, f)
		}
		return n
	})
}

func TestEuclidAgreesWithBig(t *testing.T) {
	var e zint.Euclid
	var q, r big.Int
	testkit.Check(t, 1000, func(t *rapid.T) {
		dense := rapid.Map(rapid.SliceOfN(rapid.Byte(), 0, 70), func(b []byte) *big.Int { return new(big.Int).SetBytes(b) })
		some := rapid.OneOf(dense, integers, composites(t))
		shared := some.Draw(t, "shared")
		x, y := new(big.Int).Mul(shared, some.Draw(t, "x")), new(big.Int).Mul(shared, some.Draw(t, "y"))
		require.Zero(t, new(big.Int).GCD(nil, nil, x, y).Cmp(e.Of(x, y)))
		if b := new(big.Int).Abs(some.Draw(t, "divisor")); b.Sign() > 0 {
			quotient, rest := new(big.Int).QuoRem(x, b, new(big.Int))
			zint.QuoRem(&q, &r, x, b)
			require.Equal(t, []int{0, 0}, []int{quotient.Cmp(&q), rest.Cmp(&r)})
		}
	})
}

func TestCommonDenominators(t *testing.T) {
	testkit.Check(t, 300, func(t *rapid.T) {
		some, lcm := composites(t), zint.One
		fractions := make([]zint.Rat, rapid.IntRange(0, 6).Draw(t, "length"))
		for i := range fractions {
			fractions[i] = zint.Fraction(zint.Copy(rapid.OneOf(some, integers).Draw(t, "n")), zint.Copy(some.Draw(t, "d")))
			lcm = zint.LCM(lcm, fractions[i].Den())
		}
		numerators, denominator := zint.Numerators(fractions)
		same(t, lcm.View(), denominator)
		extra := zint.Copy(some.Draw(t, "extra")).Abs()
		for i, f := range fractions {
			same(t, f.Num().Mul(lcm).Div(f.Den()).View(), numerators[i])
			numerators[i] = numerators[i].Mul(extra)
		}
		back, err := zint.Fractions(numerators, denominator.Mul(extra), func() error { return nil })
		require.NoError(t, err)
		for i, f := range fractions {
			require.Equal(t, string(f.Append(nil)), string(back[i].Append(nil)))
			same(t, f.Num().View(), back[i].Num())
		}
	})
	_, err := zint.Fractions([]zint.Int{zint.One}, zint.New(2), func() error { return io.EOF })
	assert.ErrorIs(t, err, io.EOF)
}
