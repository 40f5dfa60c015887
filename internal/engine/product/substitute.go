package product

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/order"
)

// summand is f_index·g^exponents.
type summand struct {
	index     int
	exponents order.Monomial
}

// summandsOf returns the summands of a plan, decreasing in lex.
func summandsOf(exponents []order.Monomial) []summand {
	summands := make([]summand, len(exponents))
	for i, e := range exponents {
		summands[i] = summand{i, e}
	}
	slices.SortFunc(summands, func(s, t summand) int { return order.Lex.Compare(t.exponents, s.exponents) })
	return summands
}

// horner returns the sum of some summands by Horner's rule, in one variable after another. They have
// the same exponents before variable v, and it leaves those powers out.
func (m *Multiplier[C]) horner(summands []summand, fs, gs []sparse.Row[C], v int) (sum sparse.Row[C], err error) {
	for v < summands[0].exponents.Len() && summands[0].exponents.Exponent(v) == 0 {
		v++
	}
	if v >= summands[0].exponents.Len() { // then there is no other
		return fs[summands[0].index], nil
	}
	for len(summands) > 0 {
		e, n, next := summands[0].exponents.Exponent(v), 1, 0
		for n < len(summands) && summands[n].exponents.Exponent(v) == e {
			n++
		}
		if n < len(summands) {
			next = summands[n].exponents.Exponent(v)
		}
		inner, err := m.horner(summands[:n], fs, gs, v+1)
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

// timesPower returns f·g^e.
func (m *Multiplier[C]) timesPower(f, g sparse.Row[C], e int) (_ sparse.Row[C], err error) {
	for e > 0 && f.Len() > 0 && err == nil {
		if e%2 == 1 || !strategy.Squares(e, g.Len()) {
			f, err = m.multiply(f, g)
			e--
		} else {
			g, err = m.multiply(g, g)
			e /= 2
		}
	}
	return f, err
}
