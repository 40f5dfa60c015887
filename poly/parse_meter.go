package poly

import (
	"strings"

	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/internal/zint"
	"github.com/coherent-go/coherent/ring"
)

// meter is a coefficient ring that pays for its arithmetic from the budget of a
// text. After a fault it does no more work, and its results are meaningless.
type meter[E any] struct {
	ring.Discrete[E]
	budget    *syntax.Budget
	account   *syntax.Account // the one of budget that pays for work at present
	size      func(E) int     // about the machine words that an element takes
	fractions bool            // whether sums cost as much as products
	overhead  int64           // the work of a product of two terms with small coefficients
	err       error
}

// formatOverhead is the overhead of a ring whose elements are measured by printing them.
const formatOverhead = 8

func newMeter[E any](r ring.Discrete[E], budget *syntax.Budget) *meter[E] {
	m := &meter[E]{Discrete: r, budget: budget, account: &budget.Work, overhead: 1}
	words := func(a ring.Int) int { return zint.Int(a).BitLen() / 64 }
	switch size := any(&m.size).(type) {
	case *func(uint64) int:
		*size = func(uint64) int { return 0 }
	case *func(ring.Int) int:
		*size = words
	case *func(ring.Rat) int:
		*size, m.fractions = func(a ring.Rat) int { return words(a.Num()) + 2*words(a.Denom()) }, true
	default:
		// Of other rings only the text is known. Each term in it counts so much
		// that a product of two costs about one unit of work.
		m.overhead = formatOverhead
		m.size = func(a E) int {
			s := r.Format(a)
			return 11*(1+strings.Count(s, "+")+strings.Count(s, "-")) + len(s)/16
		}
	}
	return m
}

func (m *meter[E]) fail(err error) {
	if m.err == nil {
		m.err = err
	}
}

// spend reports whether a step of the given work may be taken.
func (m *meter[E]) spend(work int64) bool {
	if work > syntax.MaxStep {
		m.fail(syntax.ErrExpansion)
	}
	return m.pay(work)
}

// pay is spend for many steps together.
func (m *meter[E]) pay(work int64) bool {
	if m.err == nil {
		m.err = m.account.Spend(work)
	}
	return m.err == nil
}

func (m *meter[E]) Add(a, b E) E {
	if m.err != nil {
		return a
	}
	x, y := m.size(a), m.size(b)
	work := syntax.Cost(x+y, 0)
	if m.fractions {
		work = 1 + syntax.Cost(x+4, y+4)
	}
	if !m.spend(work) {
		return a
	}
	return m.Discrete.Add(a, b)
}

func (m *meter[E]) Mul(a, b E) E {
	if m.err != nil || !m.spend(syntax.Cost(m.size(a), m.size(b))) {
		return m.Zero()
	}
	return m.Discrete.Mul(a, b)
}

func (m *meter[E]) Neg(a E) E {
	if m.err != nil || !m.spend(syntax.Cost(m.size(a), 0)) {
		return a
	}
	return m.Discrete.Neg(a)
}
