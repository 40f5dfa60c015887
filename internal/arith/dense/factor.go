package dense

import (
	"cmp"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
)

// Over the field of q elements, x^(q^d) - x is the product of the irreducible polynomials whose
// degrees divide d. Gcds with these sort the factors by degree. Those of one degree are then told
// apart by a random element of the quotient ring, which is a square modulo about half of them
// (Cantor and Zassenhaus; MCA 14.2 and 14.3). What is drawn changes only the time.

// Part is the product of the irreducible factors of one degree.
type Part struct {
	Product Poly
	Degree  int
}

// DistinctDegrees returns the parts of a monic square-free f, by increasing degree.
//
// It takes baby steps x^(q^i) for i < l and giant steps x^(q^(l·j)). A factor divides the difference
// of two when its degree divides l·j - i, so one gcd serves l degrees (Shoup, "A new polynomial
// factorization algorithm and its implementation", 1995).
func (R Ring) DistinctDegrees(f Poly) (parts []Part) {
	if R.Degree(f) < 1 {
		return nil
	}
	m, q := R.Modulo(f), R.K.Size
	l := max(1, int(math.Sqrt(float64(m.n)/2)))
	baby := []Poly{m.x(), m.Pow(m.x(), q)}
	if l > 1 {
		for step := m.frobenius(baby[1], q, l-1); len(baby) <= l; {
			baby = append(baby, step(baby[len(baby)-1]))
		}
	}
	giant := baby[l]
	var stride func(Poly) Poly
	for done := 0; 2*(done+1) <= R.Degree(f); done += l { // no factor of f has a degree up to done
		if 4*R.Degree(f) <= 3*m.n { // f has shrunk enough to pay for new tables
			m, stride, giant = R.Modulo(f), nil, R.Rem(giant, f)
			for i := range baby {
				baby[i] = R.Rem(baby[i], f)
			}
		}
		if done > 0 {
			if stride == nil {
				stride = m.frobenius(baby[l], q.Pow(l), (R.Degree(f)/2-done)/l+1)
			}
			giant = stride(giant)
		}
		product := R.K.One()
		for d := done + 1; d <= min(done+l, R.Degree(f)/2); d++ {
			product = m.Mul(product, R.Sub(giant, baby[done+l-d]))
		}
		g := R.GCD(f, product)
		f = R.Quo(f, g)
		for d := done + 1; R.Degree(g) > 0; d++ {
			if R.Degree(g) < 2*d {
				parts = append(parts, Part{g, R.Degree(g)})
				break
			}
			if h := R.GCD(g, R.Sub(giant, baby[done+l-d])); R.Degree(h) > 0 {
				parts, g = append(parts, Part{h, d}), R.Quo(g, h)
			}
		}
	}
	if R.Degree(f) > 0 {
		parts = append(parts, Part{f, R.Degree(f)})
	}
	slices.SortFunc(parts, func(a, b Part) int { return cmp.Compare(a.Degree, b.Degree) })
	return parts
}

// EqualDegree returns the monic irreducible factors of a part.
func (R Ring) EqualDegree(part Part) []Poly {
	if R.Degree(part.Product) == part.Degree {
		return []Poly{part.Product}
	}
	var image Poly
	if m := R.Modulo(part.Product); part.Degree > 1 {
		image = m.Pow(m.x(), R.K.Size)
	}
	return R.split(nil, part.Product, part.Degree, image, rand.New(rand.NewPCG(1, 1)))
}

// split appends the factors of f, which have the degree d. The image is x^q modulo a multiple of f.
func (R Ring) split(factors []Poly, f Poly, d int, image Poly, random *rand.Rand) []Poly {
	k, n := R.K, R.Degree(f)
	if n == d {
		return append(factors, f)
	}
	m, image := R.Modulo(f), R.Rem(image, f)
	for {
		// The trace lies in the field of q elements, modulo each factor. For d = 1, so does x + c.
		a := append(k.Random(random, 1), k.One()...)
		if d > 1 || k.P.BitLen() == 2 {
			a = m.trace(k.Trim(k.Random(random, n)), d, image)
		}
		if k.Size.Residue(2) == 1 {
			a = R.Sub(m.Pow(a, k.Size.Div(zint.New(2))), k.One())
		} else { // the trace down to GF(2)
			for i, power := 1, a; i < k.Degree; i++ {
				power = m.Mul(power, power)
				a = R.Add(a, power)
			}
		}
		if g := R.GCD(f, a); R.Degree(g) > 0 && R.Degree(g) < n {
			return R.split(R.split(factors, g, d, image, random), R.Quo(f, g), d, image, random)
		}
	}
}

// trace returns a + a^q + ... with d terms, given the image x^q. A long sum is doubled, by a composition.
func (m *Modulus) trace(a Poly, d int, image Poly) Poly {
	if d == 1 {
		return a
	}
	const longTrace = 32 // below this, the tables for doubling cost more than they save
	R, sum := m.ring, a
	if d < longTrace {
		step := m.frobenius(image, R.K.Size, d-1)
		for range d - 1 {
			sum = R.Add(a, step(sum))
		}
		return sum
	}
	step, power := m.frobenius(image, R.K.Size, 2*bits.OnesCount(uint(d))), image
	for i := bits.Len(uint(d)) - 2; i >= 0; i-- {
		double := m.composer(power, 2)
		if sum, power = R.Add(sum, double(sum)), double(power); d>>i&1 == 1 {
			sum, power = R.Add(a, step(sum)), step(power)
		}
	}
	return sum
}

// Factor returns the monic irreducible factors of a square-free f, by increasing degree.
func (R Ring) Factor(f Poly) (factors []Poly) {
	for _, part := range R.DistinctDegrees(R.Monic(f)) {
		factors = append(factors, R.EqualDegree(part)...)
	}
	return factors
}

// Roots returns the numbers of the distinct roots of f ≠ 0, from the least.
func (R Ring) Roots(f Poly) (roots []zint.Int) {
	if f = R.Monic(f); R.Degree(f) > 1 {
		m := R.Modulo(f)
		f = R.GCD(f, R.Sub(m.Pow(m.x(), R.K.Size), m.x()))
	}
	if R.Degree(f) < 1 {
		return nil
	}
	for _, g := range R.EqualDegree(Part{f, 1}) {
		roots = append(roots, R.K.Number(R.K.Neg(R.K.At(g, 0))))
	}
	slices.SortFunc(roots, zint.Int.Cmp)
	return roots
}

// IsIrreducible reports whether f is irreducible. Most polynomials have a small factor, so it looks
// for those first.
func (R Ring) IsIrreducible(f Poly) bool {
	if f = R.Monic(f); R.Degree(f) < 2 {
		return R.Degree(f) == 1
	}
	m := R.Modulo(f)
	power := m.Pow(m.x(), R.K.Size)
	step, small := m.frobenius(power, R.K.Size, 2), min(m.n/2, 2*bits.Len(uint(m.n)))
	for range small {
		if R.Degree(R.GCD(f, R.Sub(power, m.x()))) > 0 {
			return false
		}
		power = step(power)
	}
	return small == m.n/2 || R.IsSquareFree(f) && R.DistinctDegrees(f)[0].Degree == m.n
}
