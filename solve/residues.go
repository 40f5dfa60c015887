package solve

import (
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/primefactor"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// overResidues is the solutions over ZZ/N. By the Chinese remainder theorem, they are all choices of
// one solution modulo each of some coprime factors.
type overResidues struct {
	*core.Ring
	factors []modulusFactor
}

type modulusFactor struct {
	source          // over ZZ/m, on integers
	unit   zint.Int // 1 modulo m, and 0 modulo N/m
}

// modulo returns the polynomials in the variables of R over ZZ/n, in degrevlex.
func modulo(n zint.Int, R *core.Ring) *core.Ring {
	return ringOver(ring.Erase(must(ring.IntegersModBig(ring.Int(n)))), order.DegRevLex, R.Variables()...)
}

// reduced returns f over ZZ/n as a polynomial of S, with each coefficient taken from 0..n-1.
func reduced(S *core.Ring, f polynomial) polynomial {
	from, to := f.Ring().Coefficients(), S.Coefficients()
	return S.Map(f, func(c element) element { return to.FromInt(from.Lift(c)) })
}

func reducedAll(S *core.Ring, polys []polynomial) []polynomial {
	return each(polys, func(f polynomial) polynomial { return reduced(S, f) })
}

func solveResidues(j *job.Job, R *core.Ring, polys []polynomial) source {
	o, N := overResidues{Ring: R}, R.Coefficients().Modulus
	for todo := zint.CoprimeParts(N); len(todo) > 0; {
		p := todo[0]
		todo = todo[1:]
		m := p.Value()
		S := modulo(m, R)
		var points source
		switch own := reducedAll(S, polys); {
		case p.Prime && p.Exponent == 1:
			points = residueField(S).solve(j, own)
		case p.Prime:
			points = newPrimePower(j, S, p, own)
		default:
			var smaller []zint.Power
			if points, smaller = withoutPrimes(j, S, own); points == nil {
				todo = append(todo, smaller...)
				continue
			}
		}
		if f, ok := points.(overField); ok {
			if t, ok := f.whole.(table); ok && len(t.rows) == 0 {
				return listed{} // whatever the primes of the rest are
			}
		}
		cofactor := N.Div(m)
		o.factors = append(o.factors, modulusFactor{points, cofactor.Mul(zint.Inverse(cofactor, m))})
	}
	return o
}

// withoutPrimes takes a modulus whose primes are all large. If the basis is linear and monic, or is 1,
// it returns the solutions, which need no primes. Otherwise it returns coprime factors: those that a
// leading coefficient shows, or else the prime powers.
func withoutPrimes(j *job.Job, S *core.Ring, polys []polynomial) (source, []zint.Power) {
	basis, c, plain := must(basisOf(j, S, polys)), S.Coefficients(), true
	for _, f := range basis {
		lead := c.Lift(f.LeadingTerm().Coefficient)
		if shared, rest := zint.Split(c.Modulus, lead); !shared.IsOne() && !rest.IsOne() {
			return nil, slices.Concat(zint.CoprimeParts(shared), zint.CoprimeParts(rest))
		}
		plain = plain && lead.IsOne() && f.Degree() <= 1
	}
	if plain {
		return residueField(S).solve(j, basis), nil
	}
	primes, err := primefactor.Factor(j, c.Modulus)
	if err != nil {
		job.Abort(fmt.Errorf("%w: %w", ErrUnfactored, err))
	}
	return nil, primes
}

func (o overResidues) count(j *job.Job) zint.Int {
	return countAll(len(o.factors), func(i int) zint.Int { return o.factors[i].count(j) })
}

func (o overResidues) list(j *job.Job, visit func([]element) bool) bool {
	// A later factor is gone through again for each choice before it, so a short list is kept.
	chosen, kept := make([][]element, len(o.factors)), make([]listed, len(o.factors))
	return combine(len(o.factors), func(i int, next func() bool) bool {
		points, seen := o.factors[i].source, listed(nil)
		if kept[i] != nil {
			points = kept[i]
		}
		more := points.list(j, func(point []element) bool {
			if chosen[i] = point; len(seen) <= sortedPoints {
				seen = append(seen, point)
			}
			return next()
		})
		if len(seen) <= sortedPoints {
			kept[i] = seen
		}
		return more
	}, func() bool {
		point := make([]element, len(o.Variables()))
		for v := range point {
			var sum zint.Int
			for i, f := range o.factors {
				sum = sum.Add(f.unit.Mul(integer(chosen[i][v])))
			}
			point[v] = o.Coefficients().FromInt(sum)
		}
		return visit(point)
	})
}

// integer returns an element of ZZ, or of a ring that modulo has made.
func integer(a element) zint.Int { return zint.Int(core.Unbox[ring.Int](a)) }
