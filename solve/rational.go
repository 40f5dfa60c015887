package solve

import (
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/arith/zpoly"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
)

// rationalPoint is a point with rational coordinates, and its root of the eliminant.
type rationalPoint struct {
	root        *big.Rat
	coordinates []*big.Rat
}

func (r *Representation) rationalPoints(j *job.Job) []rationalPoint {
	derivative := r.derivative()
	return each(zpoly.Roots(j, r.points.Eliminant), func(t *big.Rat) rationalPoint {
		below := zpoly.Poly(derivative).Cleared(j, t)
		return rationalPoint{t, each(r.points.Numerators, func(g []zint.Int) *big.Rat {
			return new(big.Rat).SetFrac(zpoly.Poly(g).Cleared(j, t), below)
		})}
	})
}

// pointsIn returns the points with coordinates in a subring of QQ, in increasing order.
func (r *Representation) pointsIn(j *job.Job, c *core.Coefficients) (points listed) {
	all := r.rationalPoints(j)
	slices.SortFunc(all, func(p, q rationalPoint) int { return slices.CompareFunc(p.coordinates, q.coordinates, (*big.Rat).Cmp) })
	for _, p := range all {
		inside := true
		point := each(p.coordinates, func(x *big.Rat) element {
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
