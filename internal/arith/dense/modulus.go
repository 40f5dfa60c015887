package dense

import (
	"math"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// Modulus computes modulo one polynomial f of a degree n > 0. It is not safe to share.
//
// The quotient of a product by f is the upper part of its product with x^(2n-2)/f. The remainder has
// a degree below n, so it can be computed modulo x^size + 1 for any size ≥ n.
type Modulus struct {
	ring          Ring
	f             Poly
	n             int
	inverse, self *finite.Multiplier // nil for a short f
}

// shortQuotient is the length of a quotient or a factor below which the plain way is quicker, whatever f is.
const shortQuotient = 8

// Modulo returns the arithmetic modulo f.
func (R Ring) Modulo(f Poly) *Modulus {
	k, n := R.K, R.Degree(f)
	m := &Modulus{ring: R, f: f, n: n}
	if n > shortQuotient && k.PaysOff(1, n) {
		inverse := k.Reversed(padded(R.Reciprocal(k.Reversed(f), n-1), (n-1)*k.Width))
		m.inverse, m.self = k.Multiplier(R.Job, inverse, finite.CycleSize(2*n-3)), k.Multiplier(R.Job, f, finite.CycleSize(n))
	}
	return m
}

// Reduce returns the remainder of a.
func (m *Modulus) Reduce(a Poly) Poly {
	R, k, n := m.ring, m.ring.K, m.n
	terms := k.Len(a) - n // of the quotient
	if m.inverse == nil || terms < shortQuotient || terms >= n {
		return R.Rem(a, m.f)
	}
	r := m.self.Times(m.inverse.Times(R.High(a, n), n-2, n-2+terms), 0, n)
	k.Sub(r, k.Fold(a, finite.CycleSize(n))[:len(r)], r)
	return k.Trim(r)
}

// Mul returns the product of two remainders.
func (m *Modulus) Mul(a, b Poly) Poly { return m.Reduce(m.ring.Mul(a, b)) }

// times returns the multiplication of remainders by the remainder b.
func (m *Modulus) times(b Poly) func(Poly) Poly {
	k := m.ring.K
	if m.inverse == nil || k.Len(b) < shortQuotient {
		return func(a Poly) Poly { return m.Mul(a, b) }
	}
	multiplier := k.Multiplier(m.ring.Job, b, finite.CycleSize(2*m.n-1))
	return func(a Poly) Poly {
		if m.ring.Job.Check(); len(a) == 0 {
			return nil
		}
		return m.Reduce(multiplier.Times(a, 0, k.Len(a)+k.Len(b)-1))
	}
}

// Pow returns the power e ≥ 0 of a remainder.
func (m *Modulus) Pow(a Poly, e zint.Int) Poly {
	if e.IsZero() {
		return m.ring.K.One()
	}
	z, exponent := a, e.View()
	for i := exponent.BitLen() - 2; i >= 0; i-- {
		if z = m.Mul(z, z); exponent.Bit(i) == 1 {
			z = m.Mul(z, a)
		}
	}
	return z
}

// x returns the remainder of the variable.
func (m *Modulus) x() Poly { return m.Reduce(m.ring.Monomial(1)) }

// maxPowerWords bounds the table of a composition, at 128 MB.
const maxPowerWords = 1 << 24

// composer returns the map from a to a(h), for about the given number of uses. It is the method of
// Brent and Kung (MCA 12.2): a is cut into blocks, each of which is a combination of the first powers
// of h, and these are joined by Horner's rule.
func (m *Modulus) composer(h Poly, uses int) func(a Poly) Poly {
	R, k, n := m.ring, m.ring.K, m.n
	block := max(1, min(n, int(math.Sqrt(float64(n)*float64(uses))), maxPowerWords/(n*k.Width)))
	table, power, next := k.New(n*block), k.One(), m.times(h) // row i has the coefficients of x^i
	for j := range block {
		for i := range k.Len(power) {
			copy(k.At(table, i*block+j), k.At(power, i))
		}
		power = next(power)
	}
	shift := m.times(power)
	return func(a Poly) (z Poly) {
		sums := k.New((k.Len(a) + block - 1) / block * n)
		for i := range n { // each row of the table is read once
			for from := 0; from < k.Len(a); from += block {
				k.Dot(k.At(sums, from/block*n+i), k.Part(a, from, min(from+block, k.Len(a))), table[i*block*k.Width:])
			}
			R.pace(i)
		}
		for from := k.Len(sums) - n; from >= 0; from -= n {
			z = R.Add(shift(z), k.Part(sums, from, from+n))
		}
		return z
	}
}

// frobenius returns the map from a to a^e, for a power e of the size of the field, given x^e. It
// composes or raises to the power, whichever takes fewer products in about so many uses.
func (m *Modulus) frobenius(image Poly, e zint.Int, uses int) func(Poly) Poly {
	if powering := float64(e.BitLen()-1) * 1.5; powering <= 2+2*math.Sqrt(float64(m.n)/float64(max(uses, 1))) {
		return func(a Poly) Poly { return m.Pow(a, e) }
	}
	return m.composer(image, uses)
}
