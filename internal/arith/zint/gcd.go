package zint

import (
	"math/big"

	"github.com/coherent-go/coherent/internal/arith/word"
)

// GCD returns the greatest common divisor of a and b, which is not negative.
func GCD(a, b Int) Int {
	if a.large != nil && b.large != nil {
		return Adopt(new(big.Int).GCD(nil, nil, a.large, b.large))
	}
	if a.large != nil {
		a, b = b, a
	}
	x := magnitude(a.small)
	if x == 0 {
		return b.Abs()
	}
	return Int{small: int64(word.GCD(x, b.Residue(x)))}
}

// LCM returns the least common multiple of a and b, which are positive.
func LCM(a, b Int) Int { return a.Mul(b.Div(GCD(a, b))) }

// Bezout returns d = GCD(a, b) and small s and t with s·a + t·b = d.
func Bezout(a, b Int) (d, s, t Int) {
	if a.large != nil || b.large != nil {
		x, y := new(big.Int), new(big.Int)
		g := new(big.Int).GCD(x, y, a.View(), b.View())
		return Adopt(g), Adopt(x), Adopt(y)
	}
	r0, s0, t0 := a.small, int64(1), int64(0)
	r1, s1, t1 := b.small, int64(0), int64(1)
	for r1 != 0 {
		q := r0 / r1
		r0, s0, t0, r1, s1, t1 = r1, s1, t1, r0-q*r1, s0-q*s1, t0-q*t1
	}
	if r0 < 0 {
		r0, s0, t0 = -r0, -s0, -t0
	}
	return Int{small: r0}, Int{small: s0}, Int{small: t0}
}

// Inverse returns the inverse of a modulo n, which must be coprime to a.
func Inverse(a, n Int) Int {
	_, s, _ := Bezout(a.Mod(n), n)
	return s.Mod(n)
}

// Associate returns d = GCD(a, n) and a unit u of ZZ/n with u·a ≡ d.
func Associate(a, n Int) (d, u Int) {
	d, u, _ = Bezout(a, n)
	step := n.Div(d)
	for u = u.Mod(step); !GCD(u, n).IsOne(); {
		u = u.Add(step)
	}
	return d, u
}

// Split returns the factors of a > 0 whose primes divide b and do not.
func Split(a, b Int) (shared, coprime Int) {
	shared = One
	for d := GCD(a, b); !d.IsOne(); d = GCD(a, d.Mul(d)) {
		shared, a = shared.Mul(d), a.Div(d)
	}
	return shared, a
}

// IsPrime reports whether a is prime. It is exact below 2^64; above, it is the
// Baillie-PSW test, which has no known exception.
func (a Int) IsPrime() bool {
	if a.Sign() > 0 && a.BitLen() <= 64 {
		return word.IsPrime(a.Residue(0))
	}
	return a.View().ProbablyPrime(0)
}
