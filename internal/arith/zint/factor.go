package zint

import (
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/word"
)

// Power is Base^Exponent.
type Power struct {
	Base     Int
	Exponent int
	Prime    bool // whether Base is known to be prime
}

// Value returns the power itself.
func (p Power) Value() Int { return p.Base.Pow(p.Exponent) }

// CoprimeParts splits n ≥ 2 into coprime powers, as far as that is quick. Small
// primes are found by trial, and a word is factored whole. What is left of a
// larger n is one part, whose base may be composite.
func CoprimeParts(n Int) []Power {
	var parts []Power
	take := func(p Int, prime bool) {
		part := Power{Base: p, Prime: prime}
		for q, r := n.DivMod(p); r.IsZero(); q, r = n.DivMod(p) {
			n = q
			part.Exponent++
		}
		parts = append(parts, part)
	}
	if n.BitLen() <= 64 && n.IsPrime() {
		take(n, true)
	}
	for p := uint64(2); p < 1<<10 && !n.IsOne(); p++ {
		if n.Residue(p) == 0 {
			take(FromUint64(p), true)
		}
	}
	for !n.IsOne() {
		base := root(n)
		for base.BitLen() <= 64 && !base.IsPrime() {
			base = FromUint64(rho(base.Residue(0)))
		}
		take(base, base.IsPrime())
	}
	slices.SortFunc(parts, func(a, b Power) int { return a.Base.Cmp(b.Base) })
	return parts
}

// root returns the least b of which n is a power. No prime below 2^10 divides n.
func root(n Int) Int {
	for k := 2; 10*k < n.BitLen(); k++ {
		if !New(int64(k)).IsPrime() {
			continue
		}
		// Newton's iteration, from above.
		x := Adopt(new(big.Int).Lsh(big.NewInt(1), uint(n.BitLen()/k+1)))
		for {
			y := x.Mul(New(int64(k - 1))).Add(n.Div(x.Pow(k - 1))).Div(New(int64(k)))
			if y.Cmp(x) >= 0 {
				break
			}
			x = y
		}
		if x.Pow(k).Cmp(n) == 0 {
			return root(x)
		}
	}
	return n
}

// rho returns a proper factor of the odd composite n, by Pollard's method.
func rho(n uint64) uint64 {
	m := word.Mod(n)
	for c := uint64(1); ; c++ {
		next := func(x uint64) uint64 { return m.Add(m.Mul(x, x), c) }
		slow, fast, d := uint64(2), uint64(2), uint64(1)
		for d == 1 {
			slow, fast = next(slow), next(next(fast))
			d = word.GCD(m.Sub(slow, fast), n)
		}
		if d != n {
			return d
		}
	}
}
