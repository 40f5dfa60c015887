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
	// MaxStep is the limit on the work of one operation on coefficients, which keeps
	// a computed integer to about 600,000 digits. The unit of work is a product of
	// two terms with small coefficients and few variables.
	MaxStep = 1 << 21
	// MaxWork is the limit on the work of a text outside its expansions. Little of
	// it is needed, so it is small, and a text such as 9^999999999 is refused at once.
	MaxWork = 3 << 20
	// MaxSize is the limit on the machine words by which products and powers of
	// polynomials outgrow their operands: 256 MiB, which is millions of terms.
	MaxSize = 1 << 25
	// MaxProducts is the limit on the work of those products and powers. Reading
	// cannot be interrupted, and a small result can take very long.
	MaxProducts = 1 << 28
	// WorkPerByte is what each of these three grows by with each byte of the text,
	// so that expanded polynomials of any length pass.
	WorkPerByte = 2
)

var errDepth = fmt.Errorf("parentheses are nested deeper than the limit of %d; expand the inner ones", MaxDepth)

// ErrExpansion says that a text asks for too much work.
var ErrExpansion = errors.New("the expansion is over the size limit; check the exponents, or write the polynomial out")

// Account is an amount of work or memory that may still be spent. It is safe to share.
type Account struct{ left atomic.Int64 }

// Left returns the amount.
func (a *Account) Left() int64 { return a.left.Load() }

// Add increases the amount.
func (a *Account) Add(n int64) { a.left.Add(n) }

// Spend takes n from the amount, or takes nothing and returns [ErrExpansion].
func (a *Account) Spend(n int64) error {
	if n > 0 && a.left.Add(-n) < 0 {
		a.left.Add(n)
		return ErrExpansion
	}
	return nil
}

// Budget is what the evaluation of some texts has left of [MaxWork], [MaxProducts]
// and [MaxSize].
type Budget struct{ Work, Products, Size Account }

// NewBudget returns the budget of a text.
func NewBudget(text string) *Budget {
	b := new(Budget)
	b.Work.Add(MaxWork)
	b.Products.Add(MaxProducts)
	b.Size.Add(MaxSize)
	return b.With(text)
}

// With returns b, having added to it the allowance for the length of one more text.
func (b *Budget) With(text string) *Budget {
	allowance := WorkPerByte * int64(len(text))
	b.Work.Add(allowance)
	b.Products.Add(allowance)
	b.Size.Add(allowance)
	return b
}

// Cost returns the work of multiplying two coefficients of a and b machine words,
// beyond that of small ones.
func Cost(a, b int) int64 { return int64(a)*int64(b)/128 + (int64(a)+int64(b))/16 }
