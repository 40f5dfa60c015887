package factor

import (
	"github.com/coherent-go/coherent/internal/arith/mfactor"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/scalar"
	"github.com/coherent-go/coherent/internal/job"
)

// scalars is the method of ZZ, QQ and the finite fields: that of package mfactor.
type scalars struct{ scalar.Domain }

func newScalars(j *job.Job, c *core.Coefficients) (scalars, bool) {
	d, ok := scalar.Of(j, c)
	return scalars{d}, ok
}

// variablesOf returns the variables that occur in a list of polynomials other than 0.
func variablesOf(list ...polynomial) (variables []int) {
	all := core.Poly(list[0]).Monomials()[0]
	for _, f := range list {
		for _, m := range core.Poly(f).Monomials() {
			if !m.Divides(all) {
				all = all.LCM(m)
			}
		}
	}
	for v := range all.Len() {
		if all.Exponent(v) > 0 {
			variables = append(variables, v)
		}
	}
	return variables
}

// ringOf returns the ring of the variables that occur in a list, and those variables.
func (s scalars) ringOf(j *job.Job, list ...polynomial) (mpoly.Ring, []int) {
	variables := variablesOf(list...)
	return mpoly.Ring{N: len(variables), K: s.Field, Job: j}, variables
}

func (s scalars) gcd(j *job.Job, f, g polynomial) polynomial {
	R, variables := s.ringOf(j, f, g)
	a, _ := s.In(core.Poly(f), variables)
	b, _ := s.In(core.Poly(g), variables)
	d, _, _ := mfactor.GCD(R, a, b)
	return polynomial(s.Out(core.Poly(f).Ring(), d, variables))
}

func (s scalars) split(j *job.Job, f polynomial, irreducible bool) (powers []power) {
	R, variables := s.ringOf(j, f)
	a, _ := s.In(core.Poly(f), variables)
	split := mfactor.SquareFree
	if irreducible {
		split = mfactor.Factor
	}
	for _, p := range split(R, a) {
		powers = append(powers, power{polynomial(s.Out(core.Poly(f).Ring(), p.Base, variables)), p.Exponent})
	}
	return powers
}
