package macaulay

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/mono"
)

// EnlistSorted makes all polynomials reducers, the later preferred. They must be sorted by the ties
// of their leading positions, and none may be a reducer yet.
func (b *Basis[C]) EnlistSorted(leading []uint32) { b.reducers = sortedPositions(b.Table, leading) }

func sortedPositions(t *mono.Table, leading []uint32) positions {
	n, w := len(leading), t.Words
	if n == 0 {
		return nil
	}
	p, indices, words := make(positions, t.Tie(t.At(leading[n-1]))+1), make([]int32, n), make([]uint64, n*w)
	for k, first := 0, 0; k < n; k++ {
		i := n - 1 - k
		m := t.At(leading[i])
		indices[k] = int32(i)
		copy(words[k*w:], m)
		if tie := t.Tie(m); i == 0 || t.Tie(t.At(leading[i-1])) != tie {
			p[tie].Indices, p[tie].Leading, first = indices[first:k+1:k+1], words[first*w:(k+1)*w:(k+1)*w], k+1
		}
	}
	return p
}

// Reducible appends the index of each of some monomials whose product with a factor has a reducer, and
// the words of that product.
func (b *Basis[C]) Reducible(indices []int32, words []uint64, factor mono.Packed, monomials []uint32) ([]int32, []uint64, error) {
	return b.reducers.reducible(b.Table, indices, words, factor, monomials)
}

func (p positions) reducible(t *mono.Table, indices []int32, words []uint64, factor mono.Packed, monomials []uint32) ([]int32, []uint64, error) {
	w, at := len(factor), len(words)
	words = slices.Grow(words, w*len(monomials))
	guard, overflow := t.Guard[:w], uint64(0)
	for i, id := range monomials {
		m, own := words[at:at+w], t.At(id)[:w]
		for k, x := range factor {
			m[k] = x + own[k]
			overflow |= m[k] & guard[k]
		}
		if tie := t.Tie(m); tie < len(p) && t.FirstDivisor(p[tie].Leading, 0, m) >= 0 {
			indices, at = append(indices, int32(i)), at+w
		}
	}
	if overflow != 0 {
		return indices, words, mono.ErrOverflow
	}
	return indices, words[:at], nil
}
