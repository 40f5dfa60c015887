package mono

import (
	"math/bits"

	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// Sieve finds the divisors of a monomial in a long list, 64 at a time. For each variable
// and exponent it has the set of the listed monomials that have no more of that variable.
type Sieve struct {
	layout *Layout
	list   []uint64
	words  int // of a set
	tests  []test
	sets   []uint64
	chosen []int // the offsets in sets for the monomial of Start
	target Packed
}

// test is one variable. Exponents from top on share the last set.
type test struct {
	field
	top    uint64
	offset int
}

// NewSieve indexes a list of monomials at one position, which must not change.
func (l *Layout) NewSieve(list []uint64) *Sieve {
	n := len(list) / l.Words
	s := &Sieve{layout: l, list: list, words: (n + 63) / 64}
	for _, f := range l.variables {
		t := test{field: f, offset: len(s.sets)}
		for i := range n {
			t.top = min(max(t.top, f.get(list[i*l.Words:])), strategy.SieveExponent)
		}
		if t.top == 0 || len(s.tests) == strategy.SieveVariables {
			continue
		}
		s.tests, s.sets = append(s.tests, t), append(s.sets, make([]uint64, int(t.top+1)*s.words)...)
		sets := s.sets[t.offset:]
		for i := range n {
			sets[int(min(f.get(list[i*l.Words:]), t.top))*s.words+i/64] |= 1 << (i % 64)
		}
		for k := s.words; k < len(sets); k++ {
			sets[k] |= sets[k-s.words]
		}
	}
	s.chosen = make([]int, len(s.tests))
	return s
}

// Start sets the monomial whose divisors Next finds.
func (s *Sieve) Start(m Packed) {
	s.target = m
	for k, t := range s.tests {
		s.chosen[k] = t.offset + int(min(t.get(m), t.top))*s.words
	}
}

// Next is Layout.FirstDivisor for the list and the monomial of Start.
func (s *Sieve) Next(from int) int {
	w := s.layout.Words
	for word, set := from/64, ^uint64(0)<<(from%64); word < s.words; word, set = word+1, ^uint64(0) {
		for _, offset := range s.chosen {
			set &= s.sets[offset+word]
		}
		for ; set != 0; set &= set - 1 {
			if i := 64*word + bits.TrailingZeros64(set); i*w < len(s.list) && s.layout.Divides(s.list[i*w:(i+1)*w], s.target) {
				return i
			}
		}
	}
	return -1
}
