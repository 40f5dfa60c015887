package mono

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/order"
)

// Pack sets dst to m at a place, whose Shift is part of the packed exponents.
func (l *Layout) Pack(dst Packed, m order.Monomial, at order.Place) error {
	if l.Words == 1 && m.Degree()+at.Shift.Degree() <= l.safeDegree {
		w := uint64(at.Block)<<l.block.shift | uint64(at.Tie)<<l.tie.shift
		var room [32]uint32 // a word has no more fields
		for i, e := range m.AppendExponents(room[:0]) {
			w += l.units[i] * uint64(e)
		}
		if !at.Shift.IsOne() {
			for i, e := range at.Shift.AppendExponents(room[:0]) {
				w += l.units[i] * uint64(e)
			}
		}
		dst[0] = w
		return nil
	}
	clear(dst)
	for _, factor := range [...]order.Monomial{m, at.Shift} {
		for i, e := range factor.Powers() {
			f := l.variables[i]
			if f.get(dst)+uint64(e) > f.mask {
				return ErrOverflow
			}
			dst[f.word] += uint64(e) << f.shift
		}
	}
	dst[l.block.word] |= uint64(at.Block) << l.block.shift
	l.SetTie(dst, at.Tie)
	return l.resum(dst)
}

// findUnits prepares the quick way of Pack, for a layout of one word.
func (l *Layout) findUnits() {
	l.units = make([]uint64, len(l.variables))
	for i, f := range l.variables {
		l.units[i] = 1 << f.shift
	}
	heaviest := 1
	for _, s := range l.sums {
		for i, w := range s.Weights {
			l.units[s.First+i] += uint64(w) << s.shift
			heaviest = max(heaviest, w)
		}
	}
	l.safeDegree = int64(1<<(l.Bits-1)-1) / int64(heaviest)
}

// Unpack returns the exponents of some monomials. It leaves out each variable i with
// gone[i]; gone may be nil.
func (t *Table) Unpack(ids []uint32, gone []bool) ([]order.Monomial, error) {
	fields := t.variables
	if gone != nil {
		fields = make([]field, 0, len(gone))
		for i, f := range t.variables {
			if !gone[i] {
				fields = append(fields, f)
			}
		}
	}
	const room = strategy.SharedExponents
	out := make([]order.Monomial, len(ids))
	t.numbers = slices.Grow(t.numbers[:0], max(room, len(fields)))
	size := max(1, room/(len(fields)+2))
	for from := 0; from < len(ids); from += size {
		batch, exponents := ids[from:min(from+size, len(ids))], t.numbers
		var all uint64
		for _, id := range batch {
			m := t.At(id)
			for _, f := range fields {
				e := f.get(m)
				exponents, all = append(exponents, uint32(e)), all|e
			}
		}
		if all > order.MaxExponent {
			return nil, order.ErrExponent
		}
		order.FillMonomials(out[from:from+len(batch)], exponents)
	}
	return out, nil
}
