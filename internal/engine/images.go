package engine

import (
	"math/rand/v2"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Modulo p^k a basis can have k levels, each of a greater degree than the last, where modulo p it has
// one. Over ZZ it can have huge numbers. An image modulo a small divisor often settles a question:
//
//   - What is no member there is none here.
//   - A remainder whose coefficients are canonical there is canonical here. For a leading coefficient
//     here is a multiple of the one there, at the same monomial.
//   - An ideal that is the whole ring modulo each prime of N is so modulo N, as the rest is nilpotent.

// image is the engine of ZZ/d, for a divisor d of the characteristic.
type image struct {
	Engine
	radical bool // whether d is the product of all the primes
}

func (e *door[E]) images() (list []image) {
	field := linear.Traits{Chain: true, Field: true}
	if e.ring.Kind == core.Integers {
		p := zint.New(strategy.ImagePrime)
		return []image{{Engine: &door[zint.Int]{ring: e.ring, method: bigResidues(p).modulo(p, field)}}}
	}
	m, ok := e.method.(*residues[E])
	if !ok {
		return nil
	}
	for exponent := 1; ; exponent *= 2 {
		var parts []zint.Power
		d := zint.One
		for _, p := range m.parts {
			p.Exponent = min(p.Exponent, exponent)
			parts, d = append(parts, p), d.Mul(p.Value())
		}
		if d.Cmp(m.ring.n) == 0 {
			return list
		}
		for _, p := range parts {
			if p.Prime {
				modulo := m.ring.modulo(p.Value(), linear.Traits{Chain: true, Field: p.Exponent == 1})
				list = append(list, image{&door[E]{ring: e.ring, method: modulo}, len(parts) == 1 && exponent == 1})
			}
		}
	}
}

// byImages answers as [Lazy.answer] does, or declines.
func byImages(j *job.Job, e Engine, gens, targets core.Matrix, exact bool) (core.Matrix, error) {
	if exact { // the low steps may reach the remainder, though they cannot show that
		degree := int64(1)
		for _, v := range targets.Rows() {
			degree = max(degree, v.Degree())
		}
		low, err := e.Pursue(j, gens, 0, nil, &space.Goal{Through: degree, Lazy: true})
		if err == nil {
			targets, err = e.Reducer(low)(j, targets)
		}
		if err != nil {
			return targets, err
		}
	}
	for _, im := range e.images() {
		G, err := im.Pursue(j, gens, 0, nil, &space.Goal{Lazy: true})
		if err != nil {
			return G, err
		}
		if im.radical && G.Module().Rank() == 1 && isUnit(G.Polys()) {
			return zeros(targets), nil
		}
		rest, err := im.packedReducer(G)(j, targets)
		if err != nil || exact && rest.Equal(targets) || !exact && !rest.IsZero() {
			return rest, err
		}
	}
	return targets, job.ErrDeclined
}

// bySlices returns the targets if it finds one to be no member, and otherwise declines. It gives values to all
// variables but one, then all but two, and so on. That is a map of rings, so it keeps members, and as
// soon as the slice meets the zeros of an ideal it tells most others from them.
func bySlices(j *job.Job, e Engine, gens, targets core.Matrix) (core.Matrix, error) {
	F, R := gens.Module(), gens.Ring()
	r, random := R.Coefficients(), rand.New(rand.NewPCG(0, 0)) //nolint:gosec // any values will do
	variables := core.Variables(gens.Polys()...)
	point := make([]core.Any, len(R.Variables()))
	for i := range point {
		point[i] = r.FromInt(zint.New(1 + random.Int64N(strategy.SliceValues)))
	}
	if slices.ContainsFunc(gens.Append(targets.Rows()...).Rows(), func(v core.Vector) bool { return v.Degree() > strategy.SliceDegree }) {
		return targets, job.ErrDeclined
	}
	for free := 1; free < len(variables); free += 1 + free/4 {
		slice := func(f core.Poly) core.Poly {
			terms := make([]core.Term, f.Len())
			for k := range terms {
				terms[k] = f.Term(k)
				for x, e := range terms[k].Monomial.Powers() {
					if x > variables[free-1] {
						terms[k].Coefficient = r.Mul(terms[k].Coefficient, core.Pow(point[x], uint64(e), r.One(), r.Mul))
						terms[k].Monomial = terms[k].Monomial.Quo(order.Variable(x, e))
					}
				}
			}
			return R.FromTerms(terms...)
		}
		rest, err := newLazy(e, F.Map(gens, slice), 0).byRun(j, F.Map(targets, slice))
		if err != nil || !rest.IsZero() {
			return targets, err
		}
	}
	return targets, job.ErrDeclined
}
