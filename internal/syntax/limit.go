package syntax

import (
	"errors"
	"fmt"
	"sync/atomic"
)

// The limits on a text.
const (
	// MaxDepth is the limit on nested parentheses.
	MaxDepth = 1000
	// MaxDigits is the limit on the length of a number.
	MaxDigits = 1_000_000
	// MaxExponent is the limit on the magnitude of an exponent.
	MaxExponent = 1<<31 - 1
	// MaxStep is the limit on the work of one multiplication. The unit of work
	// is a product of two terms with small coefficients and few variables.
	MaxStep = 1 << 21
	// MaxWork is the limit on the work of a whole text, which gets WorkPerByte
	// more for each of its bytes, so that expanded polynomials of any length pass.
	MaxWork     = 3 << 20
	WorkPerByte = 2
)

var errDepth = fmt.Errorf("parentheses are nested deeper than the limit of %d; expand the inner ones", MaxDepth)

// ErrExpansion says that a text asks for too much work.
var ErrExpansion = errors.New("the expansion is over the size limit; check the exponents, or write the polynomial out")

// Budget is the work that the evaluation of some texts may still do. It is safe to share.
type Budget struct{ left atomic.Int64 }

// NewBudget returns the budget of a text.
func NewBudget(text string) *Budget {
	b := new(Budget)
	b.left.Store(MaxWork)
	return b.With(text)
}

// With returns b, having added to it the allowance for the length of one more text.
func (b *Budget) With(text string) *Budget {
	b.left.Add(WorkPerByte * int64(len(text)))
	return b
}

// Spend accounts for one step before it is taken. It returns [ErrExpansion] if the
// step is too long or the budget is spent, and then until a text is added.
func (b *Budget) Spend(work int64) error {
	if work > MaxStep || b.left.Add(-work) < 0 {
		b.left.Store(-1)
		return ErrExpansion
	}
	return nil
}

// Cost returns the work of multiplying two coefficients of a and b machine words,
// beyond that of small ones.
func Cost(a, b int) int64 { return int64(a)*int64(b)/128 + (int64(a)+int64(b))/16 }
