package ring

import (
	"math/big"

	"github.com/coherent-go/coherent/internal/arith/zint"
)

// Int is an immutable integer of any size; small ones do not allocate. The zero
// value is 0. [Integers] does the arithmetic. Compare with Cmp, not with ==.
type Int zint.Int

// NewInt returns n as an Int.
func NewInt(n int64) Int { return Int(zint.New(n)) }

// IntFromBig returns n as an Int. It does not keep n.
func IntFromBig(n *big.Int) Int { return Int(zint.Copy(n)) }

func (a Int) z() zint.Int { return zint.Int(a) }

// Big returns a as a new big.Int.
func (a Int) Big() *big.Int { return new(big.Int).Set(a.z().View()) }

// Int64 returns a, and whether |a| < 2^63. If not, the number is meaningless.
func (a Int) Int64() (int64, bool) { return a.z().Small() }

// Sign returns -1, 0 or 1.
func (a Int) Sign() int { return a.z().Sign() }

// Cmp returns the sign of a - b.
func (a Int) Cmp(b Int) int { return a.z().Cmp(b.z()) }

// String returns a in decimal.
func (a Int) String() string { return a.z().String() }

// Rat is an immutable fraction in lowest terms. The zero value is 0.
// [Rationals] does the arithmetic.
type Rat zint.Rat

// RatFromBig returns q as a Rat. It does not keep q.
func RatFromBig(q *big.Rat) Rat { return Rat(zint.Lowest(zint.Copy(q.Num()), zint.Copy(q.Denom()))) }

func (a Rat) z() zint.Rat { return zint.Rat(a) }

// Big returns a as a new big.Rat.
func (a Rat) Big() *big.Rat { return new(big.Rat).SetFrac(a.z().Num().View(), a.z().Den().View()) }

// Num returns the numerator.
func (a Rat) Num() Int { return Int(a.z().Num()) }

// Denom returns the denominator, which is positive.
func (a Rat) Denom() Int { return Int(a.z().Den()) }

// String returns a as "n" or "n/d".
func (a Rat) String() string { return string(a.z().Append(nil)) }
