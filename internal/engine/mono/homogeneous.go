package mono

import (
	"slices"

	"github.com/coherent-go/coherent/order"
)

// IsBounded reports whether the order starts with a degree in which each variable has a
// positive weight. Then only finitely many monomials are less than a given one.
func (l *Layout) IsBounded() bool {
	return l.Graded || l.blockBits == 0 && len(l.rows[0].Weights) == l.n && slices.Min(l.rows[0].Weights) > 0
}

// Homogenized returns the layout with a last variable h, which is compared last. So the terms
// of a polynomial keep their order when powers of h bring them to one degree.
func (l *Layout) Homogenized() *Layout {
	p := l.plan
	p.rows, p.n = append(slices.Clip(p.rows), order.Row{First: p.n, Weights: []int{1}}), p.n+1
	wider := p.layout()
	h := wider.variables[l.n]
	wider.affine = slices.Clone(wider.exponents)
	wider.affine[h.word] &^= h.mask << h.shift
	return wider
}

// Import returns the numbers in t of some monomials of another table. One of the two
// layouts must be the Homogenized form of the other. The variable h is set to 1.
func (t *Table) Import(from *Table, ids []uint32) ([]uint32, error) {
	out, m := make([]uint32, len(ids)), t.New()
	for k, id := range ids {
		clear(m)
		source := from.At(id)
		for i, f := range t.variables[:min(t.n, from.n)] {
			e := from.Exponent(source, i)
			if e > f.mask {
				return nil, ErrOverflow
			}
			m[f.word] |= e << f.shift
		}
		m[t.block.word] |= from.block.get(source) << t.block.shift
		t.SetTie(m, from.Tie(source))
		if err := t.resum(m); err != nil {
			return nil, err
		}
		out[k] = t.ID(m)
	}
	return out, nil
}

// AtDegree returns some monomials of a Homogenized table, each with the power of h that gives it
// a degree. That must be at least its degree in the other variables.
func (t *Table) AtDegree(ids []uint32, degree int64) ([]uint32, error) {
	out, m, h := make([]uint32, len(ids)), t.New(), t.variables[t.n-1]
	for k, id := range ids {
		copy(m, t.At(id))
		m[h.word] &^= h.mask << h.shift
		e := uint64(degree - t.Degree(m))
		if e > h.mask {
			return nil, ErrOverflow
		}
		m[h.word] |= e << h.shift
		out[k] = t.ID(m)
	}
	return out, nil
}
