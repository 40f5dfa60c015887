package mono

import (
	"math/bits"

	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// Sieve finds the divisors of a monomial in a long list, 64 at a time. The variables are put in groups. For each group
// and each choice of exponents for it, the sieve has the set of the listed monomials that have no greater ones.
type Sieve struct {
	layout *Layout
	list   []uint64
	words  int // of a set, a multiple of sieveWords
	digits []digit
	groups []int // the offset of the first set of each
	sets   []uint64
	at     []uint8 // by word and bit of a guard: its digit plus 1, or 0
	guards Packed  // of the digits

	chosen []int // the offsets in sets for the monomial of Start
	target Packed
}

// digit is a variable, as a digit in the number of a set of its group. Exponents from top on count as top.
type digit struct {
	field
	top           uint64
	group, stride int
}

// sieveWords is the words of the sets that Next takes at once.
const sieveWords = 4

// NewSieve indexes a list of monomials at one position, which must not change.
func (l *Layout) NewSieve(list []uint64) *Sieve {
	n := len(list) / l.Words
	s := &Sieve{layout: l, list: list, words: (n + 64*sieveWords - 1) / (64 * sieveWords) * sieveWords, at: make([]uint8, 64*l.Words), guards: l.New()}
	var sizes []int // of the groups, in sets
	for _, f := range l.variables {
		d := digit{field: f}
		for i := range n {
			d.top = min(max(d.top, f.get(list[i*l.Words:])), strategy.SieveExponent)
		}
		if d.top == 0 || len(s.digits) == strategy.SieveVariables {
			continue
		}
		if len(sizes) == 0 || sizes[len(sizes)-1]*int(d.top+1) > strategy.SieveSets {
			if len(sizes) == strategy.SieveGroups {
				break
			}
			sizes = append(sizes, 1)
		}
		d.group = len(sizes) - 1
		d.stride, sizes[d.group] = sizes[d.group]*s.words, sizes[d.group]*int(d.top+1)
		s.digits, s.guards[f.word] = append(s.digits, d), s.guards[f.word]|(f.mask+1)<<f.shift
		s.at[64*f.word+int(f.shift)+l.Bits-1] = uint8(len(s.digits))
	}
	total := 0
	for _, size := range sizes {
		s.groups, total = append(s.groups, total), total+size*s.words
	}
	s.sets, s.chosen = make([]uint64, total), make([]int, len(sizes))
	for i := range n {
		s.Start(list[i*l.Words:])
		for _, offset := range s.chosen {
			s.sets[offset+i/64] |= 1 << (i % 64)
		}
	}
	for _, d := range s.digits { // each set takes in the one that has less of this variable
		sets, period := s.sets[s.groups[d.group]:][:sizes[d.group]*s.words], d.stride*int(d.top+1)
		for ; len(sets) > 0; sets = sets[period:] {
			for k := d.stride; k < period; k++ {
				sets[k] |= sets[k-d.stride]
			}
		}
	}
	return s
}

// Start sets the monomial whose divisors Next finds.
func (s *Sieve) Start(m Packed) {
	s.target = m
	copy(s.chosen, s.groups)
	for k, g := range s.guards {
		w := m[k]
		for present := (w | g - g>>((s.layout.Bits-1)&63)) & g; present != 0; present &= present - 1 {
			d := &s.digits[s.at[64*k+bits.TrailingZeros64(present)]-1]
			s.chosen[d.group] += int(min(w>>(d.shift&63)&d.mask, d.top)) * d.stride
		}
	}
}

// Next is Layout.FirstDivisor for the list and the monomial of Start.
func (s *Sieve) Next(from int) int {
	w := s.layout.Words
	for word := from / 64 &^ (sieveWords - 1); word < s.words; word += sieveWords {
		a, b, c, d, sets := ^uint64(0), ^uint64(0), ^uint64(0), ^uint64(0), s.sets[word:]
		for _, offset := range s.chosen {
			set := (*[sieveWords]uint64)(sets[offset:])
			a, b, c, d = a&set[0], b&set[1], c&set[2], d&set[3]
		}
		if a|b|c|d == 0 {
			continue
		}
		for k, set := range [sieveWords]uint64{a, b, c, d} {
			for ; set != 0; set &= set - 1 {
				if i := 64*(word+k) + bits.TrailingZeros64(set); i >= from && i*w < len(s.list) && s.layout.Divides(s.list[i*w:(i+1)*w], s.target) {
					return i
				}
			}
		}
	}
	return -1
}
