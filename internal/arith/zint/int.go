// Package zint has immutable integers and fractions that stay out of math/big
// while they fit a machine word.
package zint

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// Int is an immutable integer. The zero value is 0.
type Int struct {
	small int64    // the value, when large is nil; never math.MinInt64
	large *big.Int // never changed, and never a value that fits small
}

// One is the integer 1.
var One = Int{small: 1}

// New returns n as an Int.
func New(n int64) Int {
	if n == math.MinInt64 {
		return Int{large: big.NewInt(n)}
	}
	return Int{small: n}
}

// Init gives a zero value that no one has seen yet the value n, which is not the least
// int64. It stores no pointer, so it costs the collector nothing.
func (a *Int) Init(n int64) { a.small = n }

// FromUint64 returns n as an Int.
func FromUint64(n uint64) Int {
	if n > math.MaxInt64 {
		return Int{large: new(big.Int).SetUint64(n)}
	}
	return Int{small: int64(n)}
}

// Adopt returns n as an Int. The caller must not change n afterwards.
func Adopt(n *big.Int) Int {
	if n.BitLen() < 64 {
		return Int{small: n.Int64()}
	}
	return Int{large: n}
}

// Copy returns n as an Int and does not keep n.
func Copy(n *big.Int) Int {
	if n.BitLen() < 64 {
		return Int{small: n.Int64()}
	}
	return Int{large: new(big.Int).Set(n)}
}

// View returns a as a big.Int that must not be changed.
func (a Int) View() *big.Int {
	if a.large != nil {
		return a.large
	}
	return big.NewInt(a.small)
}

// ViewIn is like View, but holds a small value in scratch.
func (a Int) ViewIn(scratch *big.Int) *big.Int {
	if a.large != nil {
		return a.large
	}
	return scratch.SetInt64(a.small)
}

// Small returns a, and whether its magnitude is below 2^63.
func (a Int) Small() (int64, bool) { return a.small, a.large == nil }

// IsZero reports whether a is 0.
func (a Int) IsZero() bool { return a == Int{} }

// IsOne reports whether a is 1.
func (a Int) IsOne() bool { return a.small == 1 }

// Sign returns -1, 0 or 1.
func (a Int) Sign() int {
	if a.large != nil {
		return a.large.Sign()
	}
	return cmp.Compare(a.small, 0)
}

// BitLen returns the length of |a| in bits.
func (a Int) BitLen() int {
	if a.large != nil {
		return a.large.BitLen()
	}
	return bits.Len64(magnitude(a.small))
}

// Cmp returns the sign of a - b.
func (a Int) Cmp(b Int) int {
	switch {
	case a.large == nil && b.large == nil:
		return cmp.Compare(a.small, b.small)
	case b.large == nil:
		return a.large.Sign()
	case a.large == nil:
		return -b.large.Sign()
	}
	return a.large.Cmp(b.large)
}

// Neg returns -a.
func (a Int) Neg() Int {
	if a.large != nil {
		return Int{large: new(big.Int).Neg(a.large)}
	}
	return Int{small: -a.small}
}

// Abs returns |a|.
func (a Int) Abs() Int {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// Add returns a + b.
func (a Int) Add(b Int) Int {
	if a.large == nil && b.large == nil {
		if s := a.small + b.small; (s > a.small) == (b.small > 0) {
			return New(s)
		}
	}
	return Adopt(new(big.Int).Add(a.View(), b.View()))
}

// Sub returns a - b.
func (a Int) Sub(b Int) Int {
	if b.large == nil {
		return a.Add(Int{small: -b.small})
	}
	return Adopt(new(big.Int).Sub(a.View(), b.large))
}

// Mul returns a·b.
func (a Int) Mul(b Int) Int {
	switch {
	case a.large == nil && b.large == nil:
		if hi, lo := bits.Mul64(magnitude(a.small), magnitude(b.small)); hi == 0 && lo <= math.MaxInt64 {
			return Int{small: a.small * b.small}
		}
	case a.IsOne():
		return b
	case b.IsOne():
		return a
	}
	return Adopt(new(big.Int).Mul(a.View(), b.View()))
}

// Pow returns a^e.
func (a Int) Pow(e int) Int {
	return Adopt(new(big.Int).Exp(a.View(), big.NewInt(int64(e)), nil))
}

// DivMod returns q and r with a = q·b + r and 0 ≤ r < |b|, for b ≠ 0.
func (a Int) DivMod(b Int) (q, r Int) {
	if a.large == nil && b.large == nil {
		q, r := a.small/b.small, a.small%b.small
		if r < 0 {
			q, r = q-int64(b.Sign()), r+int64(magnitude(b.small))
		}
		return Int{small: q}, Int{small: r}
	}
	if b.IsOne() {
		return a, Int{}
	}
	x, y := new(big.Int).DivMod(a.View(), b.View(), new(big.Int))
	return Adopt(x), Adopt(y)
}

// Div returns the quotient of DivMod.
func (a Int) Div(b Int) Int { q, _ := a.DivMod(b); return q }

// Mod returns the remainder of DivMod.
func (a Int) Mod(b Int) Int {
	if b.large != nil && b.Sign() > 0 && a.BitLen() <= b.BitLen()+1 { // as after a sum of residues
		for a.Sign() < 0 {
			a = a.Add(b)
		}
		for a.Cmp(b) >= 0 {
			a = a.Sub(b)
		}
		return a
	}
	_, r := a.DivMod(b)
	return r
}

// Balanced returns q and r with a = q·b + r and -|b| < 2r ≤ |b|, for b ≠ 0.
func (a Int) Balanced(b Int) (q, r Int) {
	switch {
	case b.IsOne():
		return a, Int{}
	case a.BitLen()+1 < b.BitLen():
		return Int{}, a
	}
	q, r = a.DivMod(b)
	if rest := b.Abs().Sub(r); r.Cmp(rest) > 0 {
		return q.Add(New(int64(b.Sign()))), rest.Neg()
	}
	return q, r
}

// Residue returns a modulo n, where n = 0 stands for 2^64.
func (a Int) Residue(n uint64) uint64 {
	r := magnitude(a.small)
	if a.large != nil {
		words := a.large.Bits()
		for i := len(words) - 1; i >= 0; i-- {
			hi, lo := r>>(64-bits.UintSize), r<<1<<(bits.UintSize-1)|uint64(words[i])
			if r = lo; n != 0 {
				_, r = bits.Div64(hi, lo, n)
			}
		}
	} else if n != 0 {
		r %= n
	}
	if r != 0 && a.Sign() < 0 {
		return n - r
	}
	return r
}

// Append appends a in decimal.
func (a Int) Append(dst []byte) []byte {
	if a.large != nil {
		return a.large.Append(dst, 10)
	}
	return strconv.AppendInt(dst, a.small, 10)
}

// String returns a in decimal.
func (a Int) String() string { return string(a.Append(nil)) }

func magnitude(n int64) uint64 {
	if n < 0 {
		return uint64(-n)
	}
	return uint64(n)
}
