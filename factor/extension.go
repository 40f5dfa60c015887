package factor

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/arith/zpoly"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// The norm of a polynomial over k(α) is the product of its conjugates, a polynomial over k. If the norm
// of f is square-free, each irreducible factor of it is the norm of just one factor of f, which a gcd
// finds. In characteristic 0 the norm of a square-free f(x + s·α) is square-free for almost every s
// (Trager, "Algebraic factoring and rational function integration", 1976).

// otherField is the method of the remaining fields. Its gcds come from Gröbner bases, which over a number
// field are computed by way of primes.
type otherField struct{}

func (otherField) gcd(j *job.Job, f, g polynomial) polynomial {
	R := f.Ring()
	if f.IsConstant() || g.IsConstant() {
		return R.One()
	}
	if len(variablesOf(f, g)) == 1 {
		return must(buchberger.Basis(j.Ctx, module.FromPolys(R, f, g), j.Options()...)).Polys()[0]
	}
	// The multiples of (f, 1) and (g, 0) that start with 0 are those of (0, g/gcd).
	F := module.NewFree(R, 2, order.POT)
	G := must(buchberger.Basis(j.Ctx, F.Matrix(F.Vector(f, R.One()), F.Vector(g, R.Zero())), j.Options()...)).Matrix()
	at := slices.IndexFunc(G.Column(0), polynomial.IsZero)
	return quotient(j, g, G.Column(1)[at])
}

func (m otherField) split(j *job.Job, f polynomial, irreducible bool) (powers []power) {
	c := describe(f.Ring())
	K, ok := core.Structure[core.Simple](c)
	if !ok || !hasCharacteristicZero(c) {
		job.Abort(fmt.Errorf("%w: there is no method for factors over %v", ring.ErrUnable, c))
	}
	rest := f
	for _, v := range variablesOf(f) {
		rest = gcd(j, rest, f.Derivative(v))
	}
	for w, e := quotient(j, f, rest), 1; !w.IsConstant(); e++ {
		again := gcd(j, w, rest)
		part := quotient(j, w, again)
		switch w, rest = again, quotient(j, rest, again); {
		case part.IsConstant():
		case irreducible:
			for _, g := range m.byNorm(j, K, normal(part)) {
				powers = append(powers, power{g, e})
			}
		default:
			powers = append(powers, power{part, e})
		}
	}
	return powers
}

// hasCharacteristicZero reports whether c is known to be built on QQ.
func hasCharacteristicZero(c *core.Coefficients) bool {
	if K, ok := core.Structure[core.Simple](c); ok {
		return hasCharacteristicZero(K.Defining().Ring().Coefficients())
	}
	if K, ok := core.Structure[core.Fractions](c); ok {
		return hasCharacteristicZero(K.Polynomials().Coefficients())
	}
	return c.Kind == core.Rationals
}

// normOf returns the resultant of m and f in their last variable, up to a constant. With one other variable
// over QQ it goes by way of primes.
func normOf(j *job.Job, m, f polynomial) polynomial {
	S := f.Ring()
	t, x := S.NumVariables()-1, variablesOf(f)
	if x = slices.DeleteFunc(x, func(v int) bool { return v == t }); len(x) > 1 || describe(S).Kind != core.Rationals {
		return must(poly.Resultant(j.Ctx, m, f, t, j.Options()...))
	}
	mpoly.CheckDense(f.Degree()+1, m.Degree())
	s, _ := newScalars(j, describe(S))
	defining, _ := s.In(core.Poly(m), []int{t})
	whole, _ := s.In(core.Poly(f), []int{t, x[0]})
	rows := make([]zpoly.Poly, whole.Exponents[0]+1)
	for i, c := range whole.Coefficients {
		row := &rows[whole.Exponents[2*i]]
		if *row == nil {
			*row = make(zpoly.Poly, whole.Exponents[2*i+1]+1)
		}
		(*row)[whole.Exponents[2*i+1]] = c
	}
	return polynomial(s.Out((*core.Ring)(S), mpoly.FromDense(zpoly.Norm(j, defining.Dense(), rows)), x))
}

// byNorm returns the irreducible factors of a square-free f.
func (otherField) byNorm(j *job.Job, K core.Simple, f polynomial) (factors []polynomial) {
	if f.Degree() == 1 {
		return []polynomial{f}
	}
	R, defining := f.Ring(), polynomial(K.Defining())
	P, c := defining.Ring(), describe(f.Ring())
	S, alpha := flatRing(R, P), K.Class(core.Poly(P.Variable(0)))
	below, random := methodFor(j, describe(S)), rand.New(rand.NewPCG(1, 1))
	for size := int64(0); ; size++ {
		there, back := make([]polynomial, R.NumVariables()), make([]polynomial, R.NumVariables())
		for v := range there {
			shift := R.Constant(c.Mul(alpha, R.Coefficients().FromInt(ring.NewInt(random.Int64N(2*size+1)-size))))
			there[v], back[v] = R.Variable(v).Add(shift), R.Variable(v).Sub(shift)
		}
		rest := must(poly.Substitute(j.Ctx, f, there, j.Options()...))
		norm := normOf(j, must(S.Import(defining)), flatten(S, rest, func(a element) polynomial { return polynomial(K.Representative(a)) }))
		if parts := below.split(j, norm, false); parts[len(parts)-1].exponent > 1 {
			continue
		}
		parts := below.split(j, norm, true)
		slices.SortStableFunc(parts, func(g, h power) int { return compare(g.base, h.base) })
		for _, part := range parts[:len(parts)-1] {
			g := gcd(j, rest, gather(R, P, part.base, func(a polynomial) element { return K.Class(core.Poly(a)) }))
			rest, factors = quotient(j, rest, g), append(factors, g)
		}
		factors = append(factors, rest)
		for i, g := range factors {
			factors[i] = must(poly.Substitute(j.Ctx, g, back, j.Options()...))
		}
		return factors
	}
}
