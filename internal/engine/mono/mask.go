package mono

import "math/bits"

// A Mask sums up a monomial in one word, so that most tests for divisibility end without reading it: if a divides b,
// then the mask of a is a subset of that of b. A bit says that an exponent has reached a power of two. With very many
// variables, several share a bit.
type Mask uint64

// Within reports whether a is a subset of b.
func (a Mask) Within(b Mask) bool { return a&^b == 0 }

// findGuards prepares Mask. The bits of a field's levels lie where the field does, turned by the number of its word.
func (l *Layout) findGuards() {
	for _, f := range l.variables {
		l.guards[f.word] |= (f.mask + 1) << f.shift
	}
	l.levels = max(1, min(l.Bits/l.Words, l.Bits-1, mostLevels))
}

// mostLevels bounds the bits of a variable. Exponents above 2^3 seldom decide, and each level takes time.
const mostLevels = 4

// Mask returns the mask of a monomial or an excess.
func (l *Layout) Mask(m Packed) Mask {
	var mask uint64
	for k, g := range l.guards {
		w, ones := m[k]|g, g>>((l.Bits-1)&63)
		for level := range l.levels {
			mask |= bits.RotateLeft64((w-ones<<(level&63))&g, -(k*l.levels + level))
		}
	}
	return Mask(mask)
}

// OwnBits returns, if an excess is a single variable, the bits of a mask that belong to this variable alone. A monomial
// that has one of them which b lacks has more of the variable than b.
func (l *Layout) OwnBits(excess Packed) Mask {
	word := -1
	for k, w := range excess {
		if w != 0 {
			if word >= 0 || w&(w-1) != 0 || w&(l.guards[k]>>((l.Bits-1)&63)) == 0 {
				return 0
			}
			word = k
		}
	}
	if word < 0 {
		return 0
	}
	var own, shared uint64
	for k, g := range l.guards {
		for level := range l.levels {
			turn := -(k*l.levels + level)
			if k == word {
				guard := excess[k] << ((l.Bits - 1) & 63)
				own, shared = own|bits.RotateLeft64(guard, turn), shared|bits.RotateLeft64(g&^guard, turn)
			} else {
				shared |= bits.RotateLeft64(g, turn)
			}
		}
	}
	return Mask(own &^ shared)
}

// FirstWithin returns the index of the first mask from the given one on that is a subset of m, or -1.
func FirstWithin(masks []Mask, from int, m Mask) int {
	for i, a := range masks[from:] {
		if a&^m == 0 {
			return from + i
		}
	}
	return -1
}

// FirstAround returns the index of the first mask from the given one on of which m is a subset, or -1.
func FirstAround(masks []Mask, from int, m Mask) int {
	for i, a := range masks[from:] {
		if m&^a == 0 {
			return from + i
		}
	}
	return -1
}
