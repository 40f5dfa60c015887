package primefactor

import (
	"context"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

func primeAfter(n zint.Int) zint.Int {
	for n = n.Add(zint.One); !n.IsPrime(); {
		n = n.Add(zint.One)
	}
	return n
}

func power(base int64, e int) zint.Int { return zint.New(base).Pow(e) }

func TestPlantedPrimesAreFound(t *testing.T) {
	random, j := rand.New(rand.NewPCG(1, 2)), job.New(context.Background(), nil)
	for range 12 {
		n, want := zint.One, []zint.Power(nil)
		for _, size := range []int{3, 14, 25, 33, 38, 90} {
			if random.IntN(3) > 0 {
				p := primeAfter(power(2, size).Add(zint.New(random.Int64N(1 << min(size, 60)))))
				want = append(want, zint.Power{Base: p, Exponent: 1 + random.IntN(5)/3, Prime: true})
				n = n.Mul(want[len(want)-1].Value())
			}
		}
		got, err := Factor(j, n)
		require.NoError(t, err)
		require.Len(t, got, len(want), "%v", n)
		for i, p := range want {
			assert.Equal(t, []any{p.Base.String(), p.Exponent}, []any{got[i].Base.String(), got[i].Exponent})
		}
	}
}

func TestCurvesReachBeyondRho(t *testing.T) {
	got, err := Factor(job.New(context.Background(), nil), primeAfter(power(10, 14)).Mul(primeAfter(power(10, 30))))
	require.NoError(t, err)
	assert.Equal(t, "100000000000031", got[0].Base.String())
}

func TestTheNumberThatResistsIsNamed(t *testing.T) {
	hard := primeAfter(power(3, 100)).Mul(primeAfter(power(5, 70)))
	_, err := factor(job.New(context.Background(), nil), hard.Mul(zint.New(12)), effort/200)
	assert.ErrorContains(t, err, " "+hard.String()+" ")

	// With a deadline only the context ends the search.
	ctx, cancel := context.WithTimeout(context.Background(), time.Hour)
	defer cancel()
	_, err = factor(job.New(ctx, []run.Option{run.OnProgress(func(run.Progress) { cancel() })}), hard, 1)
	assert.ErrorIs(t, err, context.Canceled)
	assert.ErrorContains(t, err, hard.String())
}

func BenchmarkRefusal(b *testing.B) {
	hard := primeAfter(power(3, 80)).Mul(primeAfter(power(5, 55)))
	for range b.N {
		_, err := Factor(job.New(context.Background(), nil), hard)
		require.Error(b, err)
	}
}

// BenchmarkSixteenDigits reports the share of such primes that the default effort finds in 256 bits.
func BenchmarkSixteenDigits(b *testing.B) {
	found := 0
	for i := range b.N {
		p := primeAfter(power(10, 15).Mul(zint.New(int64(2 + i%8))).Add(zint.New(int64(1000 * i))))
		if _, err := Factor(job.New(context.Background(), nil), p.Mul(primeAfter(power(2, 204)))); err == nil {
			found++
		}
	}
	b.ReportMetric(float64(found)/float64(b.N), "found")
}
