package modular_test

import (
	"context"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/modular"
	"github.com/coherent-go/coherent/internal/job"
)

func TestPrimesAreDistinctAndRepeat(t *testing.T) {
	primes, again, other := modular.NewPrimes([32]byte{1}), modular.NewPrimes([32]byte{1}), modular.NewPrimes([32]byte{2})
	seen := map[uint64]bool{}
	for i := range 200 {
		size := []int{31, 63}[i%2]
		p := primes.Next(size)
		require.Equal(t, size, bits.Len64(p))
		require.True(t, new(big.Int).SetUint64(p).ProbablyPrime(0))
		require.Equal(t, p, again.Next(size))
		require.NotEqual(t, p, other.Next(size))
		seen[p] = true
	}
	assert.Len(t, seen, 200)
}

func residues(vectors [][]*big.Rat, p uint64) [][]uint32 {
	out, n := make([][]uint32, len(vectors)), new(big.Int).SetUint64(p)
	for k, v := range vectors {
		for _, c := range v {
			x := new(big.Int).ModInverse(c.Denom(), n)
			out[k] = append(out[k], uint32(x.Mod(x.Mul(x, c.Num()), n).Uint64()))
		}
	}
	return out
}

// requireRecovered adds one prime at a time, and returns how many it took. No vector may ever be wrong.
func requireRecovered(t *testing.T, vectors [][]*big.Rat) int {
	t.Helper()
	lifter, primes := modular.NewLifter(job.New(context.Background(), nil)), modular.NewPrimes([32]byte{})
	for done := false; !done; {
		require.Less(t, lifter.Primes(), 200)
		p := primes.Next(31)
		lifter.Add(uint32(p), residues(vectors, p))
		var err error
		done, err = lifter.Lift()
		require.NoError(t, err)
	}
	require.Len(t, lifter.Vectors, len(vectors))
	for k, v := range vectors {
		require.Len(t, lifter.Vectors[k], len(v))
		for i, c := range v {
			require.Equal(t, c.RatString(), string(lifter.Vectors[k][i].Append(nil)))
		}
	}
	return lifter.Primes()
}

func TestFractionsAreRecovered(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	integer := func() *big.Int {
		n := big.NewInt(1)
		for range random.IntN(5) {
			n.Mul(n, big.NewInt(1+random.Int64N(1<<random.IntN(62))))
		}
		return n
	}
	for range 50 {
		vectors, denominator := make([][]*big.Rat, 1+random.IntN(4)), integer()
		for k := range vectors {
			for range random.IntN(5) {
				if random.IntN(3) == 0 {
					denominator = integer()
				}
				c := new(big.Rat).SetFrac(integer(), denominator)
				vectors[k] = append(vectors[k], c.Mul(c, big.NewRat(random.Int64N(5)-2, 1)))
			}
		}
		requireRecovered(t, vectors)
	}
}

func TestAKnownDenominatorSavesPrimes(t *testing.T) {
	denominator := new(big.Int).Exp(big.NewInt(3), big.NewInt(400), nil)
	short, long := new(big.Rat).SetFrac(big.NewInt(1), denominator), new(big.Rat).SetFrac(new(big.Int).Lsh(big.NewInt(1), 600), denominator)
	assert.Equal(t, requireRecovered(t, [][]*big.Rat{{short}}), requireRecovered(t, [][]*big.Rat{{short}, {long}}))
	assert.Less(t, requireRecovered(t, [][]*big.Rat{{short}, {long}}), requireRecovered(t, [][]*big.Rat{{long}}))
}

func TestLiftObeysItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	lifter := modular.NewLifter(job.New(ctx, nil))
	lifter.Add(1<<31-1, [][]uint32{{5}})
	_, err := lifter.Lift()
	require.ErrorIs(t, err, context.Canceled)
}
