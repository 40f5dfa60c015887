package realroot

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

func background() *job.Job { return job.New(context.Background(), nil) }

func polyOf(coefficients ...int64) (f Poly) {
	for _, c := range coefficients {
		f = append(f, big.NewInt(c))
	}
	return f
}

func product(f, g Poly) Poly {
	out := polyOf(make([]int64, len(f)+len(g)-1)...)
	for i, a := range f {
		for k, b := range g {
			out[i+k].Add(out[i+k], new(big.Int).Mul(a, b))
		}
	}
	return out
}

func at(f Poly, x *big.Rat) *big.Rat {
	sum := new(big.Rat)
	for _, c := range slices.Backward(f) {
		sum.Mul(sum, x).Add(sum, new(big.Rat).SetInt(c))
	}
	return sum
}

func linear(x *big.Rat) Poly { return Poly{new(big.Int).Neg(x.Num()), x.Denom()} }

// The roots are planted: dyadic, huge, tiny and in clusters, beside complex ones near the axis.
func TestPlantedRoots(t *testing.T) {
	random, j := rand.New(rand.NewPCG(3, 4)), background()
	for range 150 {
		var want []*big.Rat
		for range random.IntN(7) {
			x, far := big.NewRat(random.Int64N(41)-20, 1+random.Int64N(8)), new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(3), random.UintN(150)))
			switch want = append(want, x); random.IntN(6) {
			case 0:
				want = append(want, far.Inv(far).Add(far, x))
			case 1:
				x.Mul(x, far)
			case 2:
				x.Quo(x, far)
			}
		}
		slices.SortFunc(want, (*big.Rat).Cmp)
		want = slices.CompactFunc(want, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 })
		f := polyOf(1)
		if random.IntN(2) == 0 {
			f = polyOf(-1<<40-1, 6<<40, -9<<40)
		}
		for _, x := range want {
			f = product(f, linear(x))
		}
		roots, err := Isolate(j, f)
		require.NoError(t, err)
		require.Len(t, roots, len(want), "%v", want)
		g, d := polyOf(random.Int64(), -random.Int64(), 0, 5), polyOf(1, 0, 7)
		for i, r := range roots {
			for k, x := range want {
				require.Equal(t, i == k, r.Is(x), "%v", want)
				is, err := r.Clone().IsRootOf(j, linear(x))
				require.NoError(t, err)
				require.Equal(t, i == k, is, "%v", want)
			}
			bits := random.IntN(300)
			q, err := r.Quotients(j, []Poly{g, polyOf(0)}, d, bits)
			require.NoError(t, err)
			require.True(t, r.Is(want[i]))
			exact := new(big.Rat).Quo(at(g, want[i]), at(d, want[i]))
			exact.Mul(exact, new(big.Rat).SetInt(new(big.Int).Lsh(one, uint(bits)))).Sub(exact, new(big.Rat).SetInt(q[0]))
			require.Negative(t, exact.Abs(exact).Cmp(big.NewRat(1, 1)), "%v", want)
			require.Zero(t, q[1].Sign())
		}
	}
}

func chebyshev(n int) Poly {
	previous, f := polyOf(1), polyOf(0, 1)
	for range n - 1 {
		next := product(f, polyOf(0, 2))
		for i, c := range previous {
			next[i].Sub(next[i], c)
		}
		previous, f = f, next
	}
	return f
}

func TestIrrationalRoots(t *testing.T) {
	mignotte := polyOf(append(append([]int64{-2, 4000, -2000000}, make([]int64, 27)...), 1)...)
	for count, f := range map[int]Poly{4: mignotte, 40: chebyshev(40), 1: polyOf(-2, 0, 0, 1), 0: polyOf(1, -1, 1)} {
		roots, err := Isolate(background(), f)
		require.NoError(t, err)
		require.Len(t, roots, count)
		for _, r := range roots {
			require.NoError(t, r.narrow(background(), 100))
			low, high := r.Interval()
			assert.Equal(t, -1, at(f, low).Sign()*at(f, high).Sign())
			assert.LessOrEqual(t, high.Sub(high, low).Cmp(new(big.Rat).SetFloat64(0x1p-100)), 0)
		}
	}
}

// Two roots agree in 2,000 bits, and halving alone would take a step for each.
func TestAClusterIsLeaptTo(t *testing.T) {
	a := new(big.Int).Exp(big.NewInt(10), big.NewInt(30), nil)
	f := append(product(product(polyOf(-2), Poly{big.NewInt(-1), a}), Poly{big.NewInt(-1), a}), polyOf(append(make([]int64, 37), 1)...)...)
	steps := 0
	roots, err := Isolate(job.New(context.Background(), []run.Option{run.OnProgress(func(run.Progress) { steps++ })}), f)
	require.NoError(t, err)
	require.Len(t, roots, 4)
	assert.Less(t, steps, 300)
	for _, r := range roots {
		low, high := r.Interval()
		assert.Equal(t, -1, at(f, low).Sign()*at(f, high).Sign())
	}
}

func TestCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, err := Isolate(job.New(ctx, nil), chebyshev(9))
	assert.ErrorIs(t, err, context.Canceled)
}

func BenchmarkChebyshev(b *testing.B) {
	f := chebyshev(300)
	for range b.N {
		_, err := Isolate(background(), f)
		require.NoError(b, err)
	}
}
