// Package zpoly factors polynomials in one variable over the integers.
//
// It factors modulo a small prime p, lifts those factors modulo a power of p by Hensel's lemma, and
// finds by lattice reduction which of them belong together.
//
// A call that its job stops unwinds: see job.Recover.
package zpoly

import (
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// Poly is the coefficients of a polynomial, from the constant one. The last is not 0.
type Poly []zint.Int

func (f Poly) degree() int    { return len(f) - 1 }
func (f Poly) lead() zint.Int { return f[len(f)-1] }

// height returns the bits of the longest coefficient.
func (f Poly) height() (bits int) {
	for _, c := range f {
		bits = max(bits, c.BitLen())
	}
	return bits
}

// Primitive returns f ≠ 0 over its content, with a positive leading coefficient.
func (f Poly) Primitive() Poly {
	var content zint.Int
	for i := 0; i < len(f) && !content.IsOne(); i++ {
		content = zint.GCD(content, f[i])
	}
	if f.lead().Sign() < 0 {
		content = content.Neg()
	}
	g := make(Poly, len(f))
	for i, c := range f {
		g[i] = c.Div(content)
	}
	return g
}

// divide returns f/g, if that is a polynomial over the integers. Neither has the root 0.
func divide(j *job.Job, f, g Poly) (Poly, bool) {
	if len(g) > len(f) || !f[0].Mod(g[0]).IsZero() {
		return nil, false
	}
	q, limit := make(Poly, len(f)-len(g)+1), factorBits(f, len(f)-len(g))
	var sum, product, x, y big.Int
	for i := f.degree(); i >= 0; i-- {
		j.Check()
		sum.Set(f[i].ViewIn(&x))
		at := i - g.degree()
		for k := max(0, at+1); k <= min(i, q.degree()); k++ {
			sum.Sub(&sum, product.Mul(q[k].ViewIn(&x), g[i-k].ViewIn(&y)))
		}
		rest := zint.Copy(&sum)
		if at >= 0 {
			q[at], rest = rest.DivMod(g.lead())
		}
		if !rest.IsZero() || at >= 0 && q[at].BitLen() > limit {
			return nil, false
		}
	}
	return q, true
}

// factorBits bounds the bits of the coefficients of g·lc(f)/lc(g), for a factor g of f of at most the
// given degree. They are at most 2^degree·‖f‖₂ (Mignotte).
func factorBits(f Poly, degree int) int {
	return degree + f.height() + zint.New(int64(len(f))).BitLen()/2 + 1
}

// Factor returns the irreducible factors of a square-free f ≠ 0. They are primitive, with positive
// leading coefficients.
func Factor(j *job.Job, f Poly) []Poly {
	switch f = f.Primitive(); {
	case f.degree() < 1:
		return nil
	case f[0].IsZero():
		return append(Factor(j, f[1:]), Poly{{}, zint.One})
	}
	// For f = g(x^p), the factors of g give coarse factors of f, at a fraction of the cost.
	var stride uint64
	for i, c := range f {
		if !c.IsZero() {
			stride = word.GCD(stride, uint64(i))
		}
	}
	if stride == 1 {
		return split(j, f)
	}
	p := 2
	for int(stride)%p != 0 {
		p++
	}
	g := make(Poly, f.degree()/p+1)
	for i := range g {
		g[i] = f[i*p]
	}
	var factors []Poly
	for _, h := range Factor(j, g) {
		coarse := make(Poly, h.degree()*p+1)
		for i, c := range h {
			coarse[i*p] = c
		}
		factors = append(factors, split(j, coarse)...)
	}
	return factors
}

const (
	// trialPrimes is how many primes are compared. One with fewer factors makes all else cheaper.
	trialPrimes = 3
	// fewFactors is the number of factors at which the lattice costs less than another prime.
	fewFactors = 8
)

// split is Factor for a primitive f without the root 0.
func split(j *job.Job, f Poly) []Poly {
	if f.degree() == 1 {
		return []Poly{f}
	}
	var best []dense.Part
	var field dense.Ring
	least := len(f)
	for p, tried := uint64(3), 0; tried < trialPrimes && (tried == 0 || least > fewFactors); p += 2 {
		if !word.IsPrime(p) || f.lead().Residue(p) == 0 {
			continue
		}
		R := dense.Ring{K: finite.Residues(zint.FromUint64(p)), Job: j}
		image := R.Monic(R.FromNumbers(f))
		if !R.IsSquareFree(image) {
			p += p / 8 * 2 // many small roots collide modulo all small primes
			continue
		}
		parts, count := R.DistinctDegrees(image), 0
		for _, part := range parts {
			count += R.Degree(part.Product) / part.Degree
		}
		if tried++; count < least {
			best, field, least = parts, R, count
		}
	}
	if least == 1 {
		return []Poly{f}
	}
	var local []dense.Poly
	for _, part := range best {
		local = append(local, field.EqualDegree(part)...)
	}
	factors := recombine(j, f, newTree(field, local))
	slices.SortStableFunc(factors, func(g, h Poly) int { return len(g) - len(h) })
	return factors
}
