package solve

import (
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/arith/zpoly"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/ring"
)

// rationalPoint is a point with rational coordinates, and its root of the eliminant.
type rationalPoint struct {
	root        *big.Rat
	coordinates []*big.Rat
}

func (r *Representation) rationalPoints(j *job.Job) []rationalPoint {
	derivative := r.denominator()
	return each(zpoly.Roots(j, r.points.Eliminant), func(t *big.Rat) rationalPoint {
		below := zpoly.Poly(derivative).Cleared(j, t)
		return rationalPoint{t, each(r.points.Numerators, func(g []zint.Int) *big.Rat {
			return new(big.Rat).SetFrac(zpoly.Poly(g).Cleared(j, t), below)
		})}
	})
}

func comparePoints(p, q []*big.Rat) int { return slices.CompareFunc(p, q, (*big.Rat).Cmp) }

// rationalZeros returns the rational points of an ideal over a subring of QQ, in increasing order.
//
// If the last variable does not separate the complex points, another form would do, but its eliminant is
// long. That of the variable is short, and each of its rational roots leaves a smaller system.
func rationalZeros(j *job.Job, gens core.Matrix) (points [][]*big.Rat) {
	r, last := eliminate(j, gens, true), len(gens.Ring().Variables())-1
	if len(r.points.Numerators) > last {
		points = each(r.rationalPoints(j), func(p rationalPoint) []*big.Rat { return p.coordinates })
	} else {
		R, polys := inRationals(gens)
		S := overRationals(last)
		for _, x := range zpoly.Roots(j, r.points.Eliminant) {
			fibre := each(at(R, polys, last, rational(zint.Rat(ring.RatFromBig(x)))), func(f polynomial) polynomial { return must(S.Import(f)) })
			for _, point := range rationalZeros(j, core.FromPolys(S, fibre...)) {
				points = append(points, append(point, x))
			}
		}
	}
	slices.SortFunc(points, comparePoints)
	return points
}

// inSubring returns those of some points whose coordinates lie in a subring of QQ.
func inSubring(c *core.Coefficients, all [][]*big.Rat) (points listed) {
	for _, p := range all {
		inside := true
		point := each(p, func(x *big.Rat) element {
			a, ok := c.Canonical.Divide(c.FromInt(zint.Copy(x.Num())), c.FromInt(zint.Copy(x.Denom())))
			inside = inside && ok
			return a
		})
		if inside {
			points = append(points, point)
		}
	}
	return points
}
