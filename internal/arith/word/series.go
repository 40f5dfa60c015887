package word

import "math/bits"

// Series is the ring GF(P)[y]/(y^Length). The coefficient of y^i is the digit of
// Width bits at bit i·Width, so multiplying by y is a shift.
type Series struct {
	P      Mod
	Length int
	Width  int
}

// Mask has the bits that an element may use.
func (s Series) Mask() uint64 { return 1<<(s.Length*s.Width) - 1 }

// Digit returns the coefficient of y^i in a.
func (s Series) Digit(a uint64, i int) uint64 { return a >> (i * s.Width) & (1<<s.Width - 1) }

// Power returns y^i.
func (s Series) Power(i int) uint64 { return 1 << (i * s.Width) & s.Mask() }

// Valuation returns the exponent of the greatest power of y that divides a.
func (s Series) Valuation(a uint64) int {
	if a == 0 {
		return s.Length
	}
	return bits.TrailingZeros64(a) / s.Width
}

// Sub returns a - b.
func (s Series) Sub(a, b uint64) (d uint64) {
	if s.P == 2 {
		return a ^ b
	}
	for i := range s.Length {
		d |= s.P.Sub(s.Digit(a, i), s.Digit(b, i)) << (i * s.Width)
	}
	return d
}

// Add returns a + b.
func (s Series) Add(a, b uint64) uint64 { return s.Sub(a, s.Sub(0, b)) }

// Mul returns a·b.
func (s Series) Mul(a, b uint64) (c uint64) {
	if s.P == 2 {
		for ; b != 0; b &= b - 1 {
			c ^= a << bits.TrailingZeros64(b)
		}
		return c & s.Mask()
	}
	if s.Length == 1 {
		return s.P.Mul(a, b)
	}
	for k := range s.Length {
		var sum uint64 // two digits fit a word, so a residue plus a product does
		for i := 0; i <= k; i++ {
			if sum += s.Digit(a, i) * s.Digit(b, k-i); s.Width > 21 {
				sum %= uint64(s.P)
			}
		}
		c |= sum % uint64(s.P) << (k * s.Width)
	}
	return c
}

// Associate returns the power d of y and a unit u with u·a = d.
func (s Series) Associate(a uint64) (d, u uint64) {
	if a == 0 {
		return 0, 1
	}
	v := s.Valuation(a)
	a >>= v * s.Width
	_, u = s.P.Associate(s.Digit(a, 0))
	for known := 1; known < s.Length; known *= 2 { // Newton's iteration
		u = s.Add(u, s.Mul(u, s.Sub(1, s.Mul(a, u))))
	}
	return s.Power(v), u
}

// Repack returns the element a of s with the digits of width to.Width.
func (s Series) Repack(a uint64, to Series) (b uint64) {
	for i := range s.Length {
		b |= s.Digit(a, i) << (i * to.Width)
	}
	return b
}
