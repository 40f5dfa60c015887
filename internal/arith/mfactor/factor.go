package mfactor

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/arith/zpoly"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// Factor returns the irreducible factors of f ≠ 0. They are normal, distinct and not constant, and the
// product of their powers is f up to a constant. It reports progress, so only the goroutine of the
// job may call it.
func Factor(R mpoly.Ring, f poly) []Power {
	f, powers := splitVariables(R, f)
	parts := coprimePowers(R, f)
	for i, part := range parts {
		if R.Job != nil {
			at := run.Progress{Phase: "factors", Degree: totalDegree(R, part.Base), Pairs: len(parts) - i, Basis: len(powers)}
			if err := R.Job.Step(at); err != nil {
				job.Abort(err)
			}
		}
		for _, g := range irreducibles(R, part.Base) {
			powers = append(powers, Power{g, part.Exponent})
		}
	}
	return powers
}

func degreeOf(monomial []uint32) (d int64) {
	for _, e := range monomial {
		d += int64(e)
	}
	return d
}

func totalDegree(R mpoly.Ring, f poly) (d int64) {
	for i := range f.Len() {
		d = max(d, degreeOf(R.Monomial(f, i)))
	}
	return d
}

// irreducibles returns the factors of a bare square-free f.
func irreducibles(R mpoly.Ring, f poly) (factors []poly) {
	if f.IsConstant() {
		return nil
	}
	degrees := R.Degrees(f)
	inseparable := func(v int) bool { return R.K != nil && R.K.P.Cmp(zint.New(int64(degrees[v]))) <= 0 }
	F := newFrame(R, func(v int) bool { return !inseparable(v) || !R.Derivative(f, v).IsZero() }, f)
	x := F.variables[0]
	var others poly // the factors without x, or with the derivative 0
	if inseparable(x) {
		others, _, _ = GCD(R, f, R.Derivative(f, x))
	} else {
		others = contentIn(R, f, x)
	}
	switch {
	case !others.IsConstant():
		return append(irreducibles(R, others), irreducibles(R, R.Quo(f, others))...)
	case degrees[x] == 1:
		return []poly{f}
	case isHomogeneous(R, f):
		return homogeneousFactors(R, f, F.variables[len(F.variables)-1])
	}
	for _, g := range separableFactors(F.inner, F.in(f)) {
		factors = append(factors, R.Normal(F.out(g)))
	}
	return factors
}

func isHomogeneous(R mpoly.Ring, f poly) bool {
	for i := range f.Len() {
		if degreeOf(R.Monomial(f, i)) != degreeOf(R.Monomial(f, 0)) {
			return false
		}
	}
	return true
}

// homogeneousFactors is irreducibles with one variable fewer: it sets variable v to 1.
func homogeneousFactors(R mpoly.Ring, f poly, v int) []poly {
	factors := irreducibles(R, R.Normal(R.Map(f, func(to, from []uint32) {
		copy(to, from)
		to[v] = 0
	})))
	for i, g := range factors {
		degree := totalDegree(R, g)
		factors[i] = R.Normal(R.Map(g, func(to, from []uint32) {
			copy(to, from)
			to[v] = uint32(degree - degreeOf(from))
		}))
	}
	return factors
}

// separableFactors returns the factors of f, which is coprime to its derivative by the first variable.
func separableFactors(R mpoly.Ring, f poly) (factors []poly) {
	switch {
	case R.N == 1 && R.K == nil:
		for _, g := range zpoly.Factor(R.Job, f.Dense()) {
			factors = append(factors, mpoly.FromDense(g))
		}
	case R.N == 1:
		D := dense.Ring{K: R.K, Job: R.Job}
		for _, g := range D.Factor(D.FromNumbers(f.Dense())) {
			factors = append(factors, mpoly.FromDense(R.K.Numbers(g)))
		}
	}
	for number := 0; factors == nil; number++ {
		s := &splitting{attempt: newAttempt(R, number, uint32(min(totalDegree(R, f), mpoly.MaxDense))), ring: R, f: f}
		if R.K == nil {
			factors = s.overIntegers()
			continue
		}
		s.ring.K = s.K
		factors = joinConjugates(s.ring, s.overField(), R.K.Size)
	}
	return factors
}

// joinConjugates takes the factors over an extension of the field of q elements, and returns those over
// that field. Each is the product of an orbit of the map from c to c^q.
func joinConjugates(R mpoly.Ring, factors []poly, q zint.Int) (joined []poly) {
	if R.K.Size.Cmp(q) == 0 {
		return factors
	}
	for len(factors) > 0 {
		first, product := R.Normal(factors[0]), R.One()
		for g := first; product.IsOne() || !g.Equal(first); g = raised(R, g, q) {
			product = R.Mul(product, g)
			factors = slices.DeleteFunc(factors, func(h poly) bool { return R.Normal(h).Equal(g) })
		}
		joined = append(joined, product)
	}
	return joined
}
