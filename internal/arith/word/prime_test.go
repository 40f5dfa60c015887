package word_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/word"
)

func TestIsPrime(t *testing.T) {
	// The middle two start at strong pseudoprimes to the first four and nine primes.
	for _, from := range []uint64{0, 3215031751, 3825123056546413051, 1<<64 - 2000} {
		for k := range uint64(2000) {
			require.Equal(t, new(big.Int).SetUint64(from+k).ProbablyPrime(0), word.IsPrime(from+k), from+k)
		}
	}
}
