package dense

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// Extension returns some field of the given degree over K, in which the elements of K keep their numbers.
func (R Ring) Extension(degree int) *finite.Field {
	if degree == 1 {
		return R.K
	}
	return R.K.Larger(degree, func() Poly {
		random := rand.New(rand.NewPCG(1, 1))
		for try := 0; ; try++ { // few terms make reduction cheap, but may not be enough
			f := R.Monomial(degree)
			if copy(f, R.K.Random(random, min(degree, 2+try/degree))); R.IsIrreducible(f) {
				return f
			}
		}
	})
}

// Defining returns the polynomial that defines the field of p^degree elements over the prime field K.
// Up to the size finite.MaxTable it is Conway's. Above, it is the first monic irreducible polynomial
// when these are sorted by their greatest coefficient, and then by the coefficients from the top.
func (R Ring) Defining(degree int) Poly {
	if size, ok := R.K.Size.Pow(degree).Small(); ok && size <= finite.MaxTable {
		return R.conway(degree)
	}
	for height := int64(1); ; height++ {
		for digits := make([]int64, degree); increment(digits, height+1); {
			R.Job.Check()
			if f := R.monicOf(digits); digits[0] != 0 && slices.Max(digits) == height && R.isSparseIrreducible(f) {
				return f
			}
		}
	}
}

// isSparseIrreducible is IsIrreducible for a polynomial with few terms, all low but the first. Over GF(2)
// it is then quick to test on bits that x^(2^n) = x modulo f, which few others pass.
func (R Ring) isSparseIrreducible(f Poly) bool {
	if two := zint.New(2); R.K.Size.Cmp(two) == 0 {
		if R.hasFactorUpTo(f, bits.Len(uint(len(f)))-2) {
			return false
		}
		L := R.K.Extend(f)
		x, power := L.Element(two), L.Element(two)
		for range R.Degree(f) {
			R.Job.Check()
			L.Mul(power, power, power)
		}
		if !slices.Equal(power, x) {
			return false
		}
	}
	return R.IsIrreducible(f)
}

// hasFactorUpTo reports whether f has a factor of at most the given degree, over a field so small that
// x^(q^degree) - x can be written out.
func (R Ring) hasFactorUpTo(f Poly, degree int) bool {
	for d := 1; d <= degree; d++ {
		if R.Degree(R.GCD(f, R.Sub(R.Monomial(int(R.K.Size.Pow(d).Residue(0))), R.Monomial(1)))) > 0 {
			return true
		}
	}
	return false
}

// increment adds 1 to a number with the given digits, from the lowest, unless that makes it longer.
func increment(digits []int64, base int64) bool {
	for i := range digits {
		if digits[i] = (digits[i] + 1) % base; digits[i] != 0 {
			return true
		}
	}
	return false
}

func (R Ring) monicOf(lower []int64) Poly {
	f := R.Monomial(len(lower))
	for i, c := range lower {
		R.K.Load(R.K.At(f, i), zint.New(c))
	}
	return f
}

// conway returns the first x^n - c[n-1]·x^(n-1) + c[n-2]·x^(n-2) - ..., by the c from the top, whose
// root generates the units, and has as its norm to each subfield a root of that field's polynomial.
func (R Ring) conway(n int) Poly {
	p, _ := R.K.Size.Small()
	order, smaller := R.K.Size.Pow(n).Sub(zint.One), make([]Poly, n)
	for d := 1; d < n; d++ {
		if n%d == 0 {
			smaller[d] = R.conway(d)
		}
	}
	digits, free := make([]int64, n), 0
	if n > 1 { // the norm to the prime field is c[0]
		digits[0], free = int64(R.K.Neg(smaller[1])[0]), 1
	}
	for ; ; increment(digits[free:], p) {
		signed := slices.Clone(digits)
		for i := n - 1; i >= 0; i -= 2 {
			signed[i] = -signed[i]
		}
		f := R.monicOf(signed)
		if digits[0] == 0 || !R.IsIrreducible(f) {
			continue
		}
		m := R.Modulo(f)
		fits := order.IsOne() || !slices.ContainsFunc(zint.CoprimeParts(order), func(prime zint.Power) bool {
			return slices.Equal(m.Pow(m.x(), order.Div(prime.Base)), R.K.One())
		})
		for d, g := range smaller {
			if g != nil && fits {
				norm := m.Pow(m.x(), order.Div(R.K.Size.Pow(d).Sub(zint.One)))
				fits = len(m.composer(norm, 1)(g)) == 0
			}
		}
		if fits {
			return f
		}
	}
}
