package zint_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/testkit"
)

// integers are near ±2^k, for the k at which the representation changes.
var integers = rapid.Custom(func(t *rapid.T) *big.Int {
	n := big.NewInt(rapid.Int64Range(-3, 3).Draw(t, "multiple"))
	n.Lsh(n, rapid.SampledFrom([]uint{0, 31, 32, 62, 63, 64, 128, 3400}).Draw(t, "bits"))
	return n.Add(n, big.NewInt(rapid.OneOf(rapid.Int64Range(-2, 2), rapid.Int64()).Draw(t, "offset")))
})

func same(t *rapid.T, want *big.Int, got zint.Int) {
	t.Helper()
	require.Equal(t, want.String(), got.String())
	_, small := got.Small()
	require.Equal(t, want.BitLen() < 64, small, "the representation of %v", want)
}

func TestIntAgreesWithBig(t *testing.T) {
	testkit.Check(t, 2000, func(t *rapid.T) {
		x, y := integers.Draw(t, "x"), integers.Draw(t, "y")
		a, b := zint.Copy(x), zint.Copy(y)
		same(t, new(big.Int).Add(x, y), a.Add(b))
		same(t, new(big.Int).Sub(x, y), a.Sub(b))
		same(t, new(big.Int).Mul(x, y), a.Mul(b))
		same(t, new(big.Int).Neg(x), a.Neg())
		require.Equal(t, []int{x.Cmp(y), x.Sign(), x.BitLen()}, []int{a.Cmp(b), a.Sign(), a.BitLen()})

		gcd := new(big.Int).GCD(nil, nil, x, y)
		d, s, u := zint.Bezout(a, b)
		same(t, gcd, zint.GCD(a, b))
		same(t, gcd, d)
		same(t, gcd, s.Mul(a).Add(u.Mul(b)))

		n := rapid.SampledFrom([]uint64{0, 1, 12, 1<<32 + 1, math.MaxUint64}).Draw(t, "n")
		modulus := new(big.Int).SetUint64(n - 1)
		same(t, new(big.Int).Mod(x, modulus.Add(modulus, big.NewInt(1))), zint.FromUint64(a.Residue(n)))

		if b.IsZero() {
			return
		}
		same(t, new(big.Int).Div(x, y), a.Div(b))
		same(t, new(big.Int).Mod(x, y), a.Mod(b))
		q, r := a.Balanced(b)
		same(t, x, q.Mul(b).Add(r))
		require.True(t, r.Add(r).Cmp(b.Abs()) <= 0 && r.Add(r).Cmp(b.Abs().Neg()) > 0)
	})
}

func TestRatAgreesWithBig(t *testing.T) {
	nonzero := integers.Filter(func(n *big.Int) bool { return n.Sign() != 0 })
	testkit.Check(t, 500, func(t *rapid.T) {
		draw := func() (*big.Rat, zint.Rat) {
			n, d := integers.Draw(t, "n"), nonzero.Draw(t, "d")
			return new(big.Rat).SetFrac(n, d), zint.Fraction(zint.Copy(n), zint.Copy(d))
		}
		same := func(want *big.Rat, got zint.Rat) { require.Equal(t, want.RatString(), string(got.Append(nil))) }
		x, a := draw()
		y, b := draw()
		same(new(big.Rat).Add(x, y), a.Add(b))
		same(new(big.Rat).Mul(x, y), a.Mul(b))
		same(new(big.Rat), a.Add(a.Neg()))
		if !a.IsZero() {
			same(new(big.Rat).Inv(x), a.Inv())
		}
	})
}

func TestAssociateAndSplit(t *testing.T) {
	for n := int64(2); n <= 60; n++ {
		for a := range n {
			A, N := zint.New(a), zint.New(n)
			d, u := zint.Associate(A, N)
			require.Equal(t, zint.GCD(A, N), d)
			require.True(t, zint.GCD(u, N).IsOne() && u.Mul(A).Sub(d).Mod(N).IsZero(), "%d modulo %d", a, n)
			require.True(t, zint.Inverse(u, N).Mul(u).Mod(N).IsOne())
			shared, coprime := zint.Split(N, A)
			require.True(t, shared.Mul(coprime) == N && zint.GCD(coprime, A).IsOne() && A.Pow(6).Mod(shared).IsZero())
		}
	}
}

func TestCoprimeParts(t *testing.T) {
	prime := func(p zint.Int, e int) zint.Power { return zint.Power{Base: p, Exponent: e, Prime: true} }
	mersenne := func(k int) zint.Int { return zint.New(2).Pow(k).Sub(zint.One) }
	for _, want := range [][]zint.Power{
		{prime(zint.New(2), 64)},
		{prime(zint.New(2), 2), prime(zint.New(3), 1)},
		{prime(zint.New(1031), 2), prime(zint.New(1033), 3)},
		{prime(zint.New(4294967279), 1), prime(zint.New(4294967291), 1)},
		{prime(zint.New(5), 3), prime(mersenne(127), 6)},
		{prime(zint.New(3), 1), {Base: mersenne(89).Mul(mersenne(107)), Exponent: 2}},
	} {
		n := zint.One
		for _, p := range want {
			n = n.Mul(p.Value())
		}
		assert.Equal(t, want, zint.CoprimeParts(n))
	}
}

func TestSmallIntegersDoNotAllocate(t *testing.T) {
	a, b := zint.New(-123456), zint.New(7890)
	assert.Zero(t, testing.AllocsPerRun(10, func() {
		q, r := a.Mul(b).Add(a).Sub(b).Balanced(b)
		d, _, _ := zint.Bezout(q, r)
		zint.Fraction(d, b).Add(zint.Fraction(a, b))
	}))
}
