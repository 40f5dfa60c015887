// Package modular recovers rational numbers from their residues modulo primes of 31 bits.
package modular

import (
	"math/rand/v2"

	"github.com/coherent-go/coherent/internal/word"
)

// Primes draws distinct primes between 2^30 and 2^31, uniformly and reproducibly.
type Primes struct {
	random *rand.Rand
	used   map[uint32]bool
}

// NewPrimes returns the primes of a seed.
func NewPrimes(seed [32]byte) *Primes {
	return &Primes{rand.New(rand.NewChaCha8(seed)), map[uint32]bool{}} //nolint:gosec // it must repeat
}

// Next returns another prime.
func (s *Primes) Next() uint32 {
	for {
		if p := 1<<30 | s.random.Uint32()>>2 | 1; !s.used[p] && isPrime(uint64(p)) {
			s.used[p] = true
			return p
		}
	}
}

// isPrime is the test of Miller and Rabin, which the bases 2, 7 and 61 make exact for
// odd n between 61 and 2^32 (Jaeschke).
func isPrime(n uint64) bool {
	m := word.Mod(n)
	for _, base := range []uint64{2, 7, 61} {
		odd, twos := n-1, 0
		for ; odd%2 == 0; odd /= 2 {
			twos++
		}
		x := uint64(1)
		for ; odd > 0; odd, base = odd/2, m.Mul(base, base) {
			if odd%2 == 1 {
				x = m.Mul(x, base)
			}
		}
		passed := x == 1
		for ; twos > 0 && !passed; twos-- {
			passed, x = x == n-1, m.Mul(x, x)
		}
		if !passed {
			return false
		}
	}
	return true
}
