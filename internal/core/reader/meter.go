package reader

import (
	"errors"
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/order"
)

// meter is a coefficient ring that pays for its arithmetic from the budget of a
// text. After a fault it does no more work, and its results are meaningless.
type meter struct {
	*core.Coefficients
	budget    *syntax.Budget
	account   *syntax.Account    // the one of budget that pays for work at present
	size      func(core.Any) int // about the machine words that an element takes
	fractions bool               // whether sums cost as much as products
	overhead  int64              // the work of a product of two terms with small coefficients
	err       error
}

// formatOverhead is the overhead of a ring whose elements are measured by printing them.
const formatOverhead = 8

func newMeter(r *core.Coefficients, budget *syntax.Budget) *meter {
	m := &meter{Coefficients: r, budget: budget, account: &budget.Work, overhead: 1}
	words := func(a zint.Int) int { return a.BitLen() / 64 }
	switch r.Layout() {
	case core.Word:
		m.size = func(core.Any) int { return 0 }
	case core.Integer:
		m.size = func(a core.Any) int { return words(core.ViewOne[zint.Int](a)) }
	case core.Fraction:
		m.fractions = true
		m.size = func(a core.Any) int {
			q := core.ViewOne[zint.Rat](a)
			return words(q.Num()) + 2*words(q.Den())
		}
	default:
		// Of other rings only the text is known. Each term in it counts so much
		// that a product of two costs about one unit of work.
		m.overhead = formatOverhead
		m.size = func(a core.Any) int {
			s := r.Format(a)
			return 11*(1+strings.Count(s, "+")+strings.Count(s, "-")) + len(s)/16
		}
	}
	return m
}

func (m *meter) fail(err error) {
	if m.err == nil {
		m.err = err
	}
}

// spend reports whether a step of the given work may be taken.
func (m *meter) spend(work int64) bool {
	if work > syntax.MaxStep {
		m.fail(syntax.ErrExpansion)
	}
	return m.pay(work)
}

// pay is spend for many steps together.
func (m *meter) pay(work int64) bool {
	if m.err == nil {
		m.err = m.account.Spend(work)
	}
	return m.err == nil
}

// catch turns the panic of an exponent that is too large for a coefficient into a fault.
func (m *meter) catch(result *core.Any) {
	if p := recover(); p != nil {
		err, _ := p.(error)
		if !errors.Is(err, order.ErrExponent) {
			panic(p)
		}
		m.fail(fmt.Errorf("%w; write smaller powers", err))
		*result = m.Zero()
	}
}

func (m *meter) Add(a, b core.Any) (sum core.Any) {
	if m.overhead == formatOverhead {
		defer m.catch(&sum)
	}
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
	return m.Coefficients.Add(a, b)
}

func (m *meter) Mul(a, b core.Any) (product core.Any) {
	if m.overhead == formatOverhead {
		defer m.catch(&product)
	}
	if m.err != nil || !m.spend(syntax.Cost(m.size(a), m.size(b))) {
		return m.Zero()
	}
	return m.Coefficients.Mul(a, b)
}

func (m *meter) Neg(a core.Any) core.Any {
	if m.err != nil || !m.spend(syntax.Cost(m.size(a), 0)) {
		return a
	}
	return m.Coefficients.Neg(a)
}
