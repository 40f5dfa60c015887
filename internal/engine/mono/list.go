package mono

import "slices"

// Append gives m at another tie a new number, whether or not the table has it already. That saves
// the search where monomials are only read by their numbers. ID may not find it.
func (t *Table) Append(m Packed, tie int) uint32 {
	if len(t.words)+len(m) > cap(t.words) {
		t.words = slices.Grow(t.words, len(t.words)+len(m))
	}
	t.words = append(t.words, m...)
	t.count++
	t.SetTie(t.At(uint32(t.count-1)), tie)
	return uint32(t.count - 1)
}

// Key is the start of a monomial, as two numbers that compare as it does.
type Key struct{ High, Low uint64 }

// Key returns that of m. Monomials with equal keys are equal, if they have at most two words.
func (l *Layout) Key(m Packed) Key {
	if len(m) == 1 {
		return Key{High: m[0] ^ l.flip[0]}
	}
	return Key{m[0] ^ l.flip[0], m[1] ^ l.flip[1]}
}
