package product

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/order"
)

// summand is factor·g^exponents.
type summand[C any] struct {
	factor    sparse.Row[C]
	exponents order.Monomial
}

// substitute returns Σ f_i·g^exponents[i], for at least one f.
func (m *Multiplier[C]) substitute(exponents []order.Monomial, fs, gs []sparse.Row[C]) (sparse.Row[C], error) {
	summands := make([]summand[C], len(fs))
	for i, f := range fs {
		summands[i] = summand[C]{f, exponents[i]}
	}
	slices.SortFunc(summands, func(s, t summand[C]) int { return order.Lex.Compare(t.exponents, s.exponents) })
	return m.horner(summands, gs, 0)
}

// horner adds up summands without their powers of the g before a given one, in which they
// agree. They decrease in lex, so it is Horner's rule in one variable after another.
func (m *Multiplier[C]) horner(summands []summand[C], gs []sparse.Row[C], v int) (sum sparse.Row[C], err error) {
	for v < summands[0].exponents.Len() && summands[0].exponents.Exponent(v) == 0 {
		v++
	}
	if v >= summands[0].exponents.Len() { // then there is no other
		return summands[0].factor, nil
	}
	for len(summands) > 0 {
		e, n, next := summands[0].exponents.Exponent(v), 1, 0
		for n < len(summands) && summands[n].exponents.Exponent(v) == e {
			n++
		}
		if n < len(summands) {
			next = summands[n].exponents.Exponent(v)
		}
		inner, err := m.horner(summands[:n], gs, v+1)
		if err != nil {
			return sum, err
		}
		if sum, err = m.timesPower(m.plus(sum, inner), gs[v], e-next); err != nil {
			return sum, err
		}
		summands = summands[n:]
	}
	return sum, nil
}

func (m *Multiplier[C]) plus(f, g sparse.Row[C]) sparse.Row[C] {
	if f.Len() == 0 {
		return g
	}
	m.grow()
	one := []C{m.arithmetic.One()}
	for _, p := range [...]sparse.Row[C]{f, g} {
		m.arithmetic.AddMul(m.sums, p.Columns, one, p.Entries)
		m.support = appendUnmarked(m.support, p.Columns, m.marks)
	}
	return m.take()
}

// timesPower returns f·g^e. One factor at a time is quickest for a small e. Squaring gets
// through a huge one, if the powers stay short.
func (m *Multiplier[C]) timesPower(f, g sparse.Row[C], e int) (_ sparse.Row[C], err error) {
	for e > 0 && f.Len() > 0 && err == nil {
		if e%2 == 1 || e <= 64 && g.Len() > 1 {
			f, err = m.multiply(f, g)
			e--
		} else {
			g, err = m.multiply(g, g)
			e /= 2
		}
	}
	return f, err
}
