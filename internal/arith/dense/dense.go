// Package dense has polynomials in one variable over a finite field, as lists of all their
// coefficients: fast arithmetic, gcds, roots and factors. The methods are those of von zur Gathen and
// Gerhard, "Modern Computer Algebra", which is cited as MCA.
//
// A call that its job stops unwinds: see job.Recover.
package dense

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// Poly is the coefficients of a polynomial, from the constant one. The last is not 0. No method
// changes its operands, and a result may share their memory.
type Poly = finite.Vector

// Ring is the polynomials over K, for the length of one call. The job may be nil. Over ZZ/n, sums,
// products and divisions by monic polynomials are right too.
type Ring struct {
	K   *finite.Field
	Job *job.Job
}

// FromNumbers returns the polynomial whose coefficients have the given numbers.
func (R Ring) FromNumbers(numbers []zint.Int) Poly { return R.K.Trim(R.K.Elements(numbers)) }

// Degree returns the degree of f, or -1 for 0.
func (R Ring) Degree(f Poly) int { return R.K.Len(f) - 1 }

// Lead returns the leading coefficient of f ≠ 0.
func (R Ring) Lead(f Poly) finite.Vector { return f[len(f)-R.K.Width:] }

// Monomial returns x^n.
func (R Ring) Monomial(n int) Poly { return append(R.K.New(n), R.K.One()...) }

// Monic returns f over its leading coefficient, or 0.
func (R Ring) Monic(f Poly) Poly {
	if len(f) == 0 || slices.Equal(R.Lead(f), R.K.One()) {
		return f
	}
	return R.K.Scaled(f, R.K.Inverse(R.Lead(f)))
}

// padded returns a copy of f with at least the given number of words.
func padded(f Poly, words int) finite.Vector {
	z := make(finite.Vector, max(len(f), words))
	copy(z, f)
	return z
}

// Add returns f + g.
func (R Ring) Add(f, g Poly) Poly {
	z := padded(f, len(g))
	R.K.Add(z, z[:len(g)], g)
	return R.K.Trim(z)
}

// Sub returns f - g.
func (R Ring) Sub(f, g Poly) Poly {
	z := padded(f, len(g))
	R.K.Sub(z, z[:len(g)], g)
	return R.K.Trim(z)
}

// Mul returns f·g.
func (R Ring) Mul(f, g Poly) Poly {
	if len(f) == 0 || len(g) == 0 {
		return nil
	}
	R.Job.Check()
	return R.K.Trim(R.K.Convolve(R.Job, f, g))
}

// Product returns the product of a list.
func (R Ring) Product(list []Poly) Poly {
	switch len(list) {
	case 0:
		return R.K.One()
	case 1:
		return list[0]
	}
	return R.Mul(R.Product(list[:len(list)/2]), R.Product(list[len(list)/2:]))
}

// Low returns f modulo x^n.
func (R Ring) Low(f Poly, n int) Poly { return R.K.Trim(f[:min(len(f), n*R.K.Width)]) }

// High returns the quotient of f by x^n.
func (R Ring) High(f Poly, n int) Poly { return f[min(len(f), n*R.K.Width):] }

// Derivative returns the derivative of f.
func (R Ring) Derivative(f Poly) Poly {
	k, f := R.K, R.High(f, 1)
	z := make(Poly, len(f))
	copy(z, k.One())
	for i := 1; i < k.Len(z); i++ {
		k.Add(k.At(z, i), k.At(z, i-1), k.One())
	}
	k.Mul(z, z, f)
	return k.Trim(z)
}

// Evaluate returns f(c).
func (R Ring) Evaluate(f Poly, c finite.Vector) finite.Vector {
	z := R.K.New(1)
	R.K.Dot(z, f, R.K.Powers(c, R.K.Len(f)))
	return z
}

// Interpolate returns all the coefficients of the polynomial with the given values at 0, 1, ..., which are
// fewer than the characteristic. It is Newton's formula, by differences.
func (R Ring) Interpolate(values finite.Vector) finite.Vector {
	k, n := R.K, R.K.Len(values)
	differences, scratch, z := slices.Clone(values), k.New(n), k.New(n+1)
	for i := 1; i < n; i++ {
		R.Job.Check()
		copy(scratch, k.Part(differences, i-1, n-1))
		k.Sub(k.Part(differences, i, n), k.Part(differences, i, n), scratch)
	}
	factorial := slices.Clone(k.One())
	for i := 2; i < n; i++ {
		k.Mul(factorial, factorial, k.Integer(i))
	}
	for i, weight := n-1, k.Inverse(factorial); i >= 0; i-- { // z moves down as it is multiplied by x - i
		R.Job.Check()
		k.Mul(k.At(z, i), k.At(differences, i), weight)
		k.Mul(weight, weight, k.Integer(i))
		copy(scratch, k.Part(z, i+1, n))
		k.AddMul(k.Part(z, i, n), k.Part(scratch, 0, n-1-i), k.Integer(-i))
	}
	return k.Part(z, 0, n)
}

// Reciprocal returns 1/f modulo x^n, where f(0) is a unit. It is Newton's iteration (MCA 9.3).
func (R Ring) Reciprocal(f Poly, n int) Poly {
	if n == 1 {
		return R.K.Inverse(R.K.At(f, 0))
	}
	half := (n + 1) / 2
	g := R.Reciprocal(f, half)
	excess := R.Low(R.High(R.Mul(R.Low(f, n), g), half), n-half)
	return R.K.Trim(append(padded(g, half*R.K.Width), R.K.Neg(R.Low(R.Mul(excess, g), n-half))...))
}

// newtonProducts is what a division by a reciprocal costs.
const newtonProducts = 4

// QuoRem returns the quotient and the remainder of f by g ≠ 0.
func (R Ring) QuoRem(f, g Poly) (q, r Poly) {
	if len(f) < len(g) {
		return nil, f
	}
	k, n := R.K, R.Degree(g)
	m := k.Len(f) - n
	if min(m, n) < 4 {
		r = slices.Clone(f)
		q = k.New(m)
		return q, R.reduce(r, g, q)
	}
	reversed := k.Reversed(g)
	if k.PaysOff(newtonProducts, min(m, n)) {
		q = k.Reversed(padded(R.Low(R.Mul(k.Reversed(R.High(f, n)), R.Reciprocal(reversed, m)), m), m*k.Width))
		return q, R.Sub(R.Low(f, n), R.Low(R.Mul(R.Low(q, n), g), n))
	}
	// Each coefficient is one sum of products, which is reduced once.
	q, r = k.New(m), k.New(n)
	unit := R.leadInverse(g)
	for i := m - 1; i >= 0; i-- {
		c := k.At(q, i)
		k.Dot(c, k.Part(q, i+1, min(m, i+1+n)), reversed[k.Width:])
		if k.Sub(c, k.At(f, i+n), c); unit != nil {
			k.Mul(c, c, unit)
		}
		R.pace(i)
	}
	for i := range n {
		R.pace(i)
		k.Dot(k.At(r, i), k.Part(q, 0, min(m, i+1)), reversed[(n-i)*k.Width:])
	}
	k.Sub(r, f[:len(r)], r)
	return q, k.Trim(r)
}

// pace checks the job at every few steps of a loop, each of which is a short sum of products.
func (R Ring) pace(step int) {
	if step%16 == 15 {
		R.Job.Check()
	}
}

// leadInverse returns the inverse of the leading coefficient of g, or nil if that is 1.
func (R Ring) leadInverse(g Poly) finite.Vector {
	if slices.Equal(R.Lead(g), R.K.One()) {
		return nil
	}
	return R.K.Inverse(R.Lead(g))
}

// reduce replaces f by its remainder by g, one term of the quotient at a time. It puts those in q,
// unless that is nil.
func (R Ring) reduce(f, g Poly, q finite.Vector) Poly {
	k := R.K
	unit, scratch := R.leadInverse(g), k.New(2)
	zero, minus := k.At(scratch, 0), k.At(scratch, 1)
	for ; len(f) >= len(g); f = k.Trim(f[:len(f)-k.Width]) {
		R.Job.Check()
		c, shift := R.Lead(f), len(f)-len(g)
		if unit != nil {
			k.Mul(c, c, unit)
		}
		if q != nil {
			copy(q[shift:], c)
		}
		k.Sub(minus, zero, c)
		k.AddMul(f[shift:], g[:len(g)-k.Width], minus)
	}
	return f
}

// Quo returns the quotient of f by g ≠ 0.
func (R Ring) Quo(f, g Poly) Poly {
	if len(f) < len(g) {
		return nil
	}
	needless := max(0, 2*R.Degree(g)-R.Degree(f))
	q, _ := R.QuoRem(R.High(f, needless), R.High(g, needless))
	return q
}

// Rem returns the remainder of f by g ≠ 0.
func (R Ring) Rem(f, g Poly) Poly {
	_, r := R.QuoRem(f, g)
	return r
}
