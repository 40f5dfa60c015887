// Package modular recovers rational numbers from their residues modulo primes of 31 bits.
package modular

import (
	"math/rand/v2"

	"github.com/coherent-go/coherent/internal/arith/word"
)

// Primes draws distinct primes, uniformly and reproducibly.
type Primes struct {
	random *rand.Rand
	used   map[uint64]bool
}

// NewPrimes returns the primes of a seed.
func NewPrimes(seed [32]byte) *Primes {
	return &Primes{rand.New(rand.NewChaCha8(seed)), map[uint64]bool{}} //nolint:gosec // it must repeat
}

// Next returns another prime of the given number of bits, from 31 to 63.
func (s *Primes) Next(bits int) uint64 {
	for {
		if p := (1<<63|s.random.Uint64())>>(64-bits) | 1; !s.used[p] && word.IsPrime(p) {
			s.used[p] = true
			return p
		}
	}
}
