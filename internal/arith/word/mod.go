// Package word has the arithmetic of finite rings whose elements fit 64 bits.
// Nothing here allocates.
package word

import "math/bits"

// Mod is the ring ZZ/n on the residues 0..n-1. The value 0 stands for 2^64.
type Mod uint64

// PowerOfTwo reports whether the modulus is a power of two.
func (n Mod) PowerOfTwo() bool { return n&(n-1) == 0 }

// Add returns a + b.
func (n Mod) Add(a, b uint64) uint64 { return n.Sub(a, uint64(n)-b) }

// Sub returns a - b.
func (n Mod) Sub(a, b uint64) uint64 {
	d, borrow := bits.Sub64(a, b, 0)
	return d + uint64(n)&-borrow
}

// Mul returns a·b.
func (n Mod) Mul(a, b uint64) uint64 {
	if n.PowerOfTwo() {
		return a * b & uint64(n-1)
	}
	hi, lo := bits.Mul64(a, b)
	_, r := bits.Div64(hi, lo, uint64(n))
	return r
}

// Reduce returns the residue of any word a.
func (n Mod) Reduce(a uint64) uint64 {
	if n == 0 {
		return a
	}
	return a % uint64(n)
}

// Cofactor returns the residue of n/d for a divisor d of n, 0 standing for n.
func (n Mod) Cofactor(d uint64) uint64 {
	if d == 0 {
		return 1
	}
	return n.Reduce(uint64(n-1)/d + 1)
}

// Bezout returns d = gcd(a, b) and residues s and t with s·(a/d) + t·(b/d) = 1.
func (n Mod) Bezout(a, b uint64) (d, s, t uint64) {
	// The cofactors alternate in sign, so only their magnitudes are kept.
	s, t = 1, 0
	s1, t1, odd := uint64(0), uint64(1), false
	for b != 0 {
		q := a / b
		a, s, t, b, s1, t1, odd = b, s1, t1, a-q*b, s+q*s1, t+q*t1, !odd
	}
	if s, t = n.Reduce(s), n.Reduce(t); odd {
		return a, n.Sub(0, s), t
	}
	return a, s, n.Sub(0, t)
}

// Associate returns the divisor d = gcd(a, n) and a unit u with u·a = d.
func (n Mod) Associate(a uint64) (d, u uint64) {
	if a == 0 {
		return 0, 1
	}
	if n.PowerOfTwo() {
		d = a & -a
		a /= d
		for u = a; a*u != 1; { // Newton's iteration doubles the correct bits
			u *= 2 - a*u
		}
		return d, u & uint64(n-1)
	}
	d, u, _ = n.Bezout(a, uint64(n))
	for step := uint64(n) / d; d != 1 && GCD(u, uint64(n)) != 1; {
		u = n.Add(u, step)
	}
	return d, u
}

// GCD returns the greatest common divisor of a and b.
func GCD(a, b uint64) uint64 {
	if a < b {
		a, b = b, a
	}
	if b == 0 {
		return a
	}
	if a %= b; a == 0 {
		return b
	}
	// From here on it is Stein's binary method.
	twos := bits.TrailingZeros64(a | b)
	b >>= bits.TrailingZeros64(b)
	for a != 0 {
		a >>= bits.TrailingZeros64(a) & 63
		a, b = max(a, b)-min(a, b), min(a, b)
	}
	return b << twos
}
