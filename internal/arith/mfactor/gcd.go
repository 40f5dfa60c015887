package mfactor

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// GCD returns the normal gcd d of f and g, which are not both 0, and f/d and g/d.
func GCD(R mpoly.Ring, f, g mpoly.Poly) (d, u, v mpoly.Poly) {
	switch {
	case f.IsZero():
		d = R.Normal(g)
		return d, f, R.Quo(R.Constant(g.Coefficients[0]), R.Constant(d.Coefficients[0]))
	case g.IsZero():
		d, v, u = GCD(R, g, f)
		return d, u, v
	case f.IsOne():
		return f, f, g
	case g.IsOne():
		return g, f, g
	}
	s, t := R.TermContent(f), R.TermContent(g)
	common := R.One()
	for v := range common.Exponents {
		common.Exponents[v] = min(s.Exponents[v], t.Exponents[v])
	}
	if R.K == nil {
		common.Coefficients[0] = zint.GCD(s.Coefficients[0], t.Coefficients[0])
	}
	if f.Len() > 1 && g.Len() > 1 {
		if d, u, v = bareGCD(R, R.Quo(f, s), R.Quo(g, t)); !d.IsOne() {
			return R.Mul(d, common), R.Mul(u, R.Quo(s, common)), R.Mul(v, R.Quo(t, common))
		}
	}
	return common, R.Quo(f, common), R.Quo(g, common)
}

// Content returns the normal gcd of a list of polynomials other than 0, and each over it.
func Content(R mpoly.Ring, list []mpoly.Poly) (d mpoly.Poly, quotients []mpoly.Poly) {
	order := make([]int, len(list))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return list[i].Len() - list[j].Len() })
	quotients = make([]poly, len(list))
	for done, i := range order {
		var ok bool
		if d.IsOne() {
			return d, list
		} else if done > 1 { // the gcd of two is mostly that of all
			quotients[i], ok = R.Divide(list[i], d)
		}
		if !ok {
			var lost poly
			if d, lost, quotients[i] = GCD(R, d, list[i]); !d.IsOne() {
				for _, earlier := range order[:done] {
					quotients[earlier] = R.Mul(quotients[earlier], lost)
				}
			}
		}
	}
	if d.IsOne() {
		return d, list
	}
	return d, quotients
}

// contentIn returns the gcd of the coefficients of f ≠ 0 in variable v.
func contentIn(R mpoly.Ring, f poly, v int) poly {
	d, _ := Content(R, R.CoefficientsIn(f, v))
	return d
}

// primitivePart returns the normal part of f ≠ 0 that has no content in the first variable.
func primitivePart(R mpoly.Ring, f poly) poly { return R.Normal(R.Quo(f, contentIn(R, f, 0))) }

// bareGCD is GCD for bare polynomials that are not 1.
func bareGCD(R mpoly.Ring, f, g poly) (d, u, v poly) {
	if f.Equal(g) {
		return f, R.One(), R.One()
	}
	inF, inG := R.Degrees(f), R.Degrees(g)
	degree, all := max(slices.Max(inF), slices.Max(inG)), func(int) bool { return true }
	const sparseDegree = 64 // below it, a search for strides costs more than it can save
	if used := variablesOf(inF, inG); len(used) == 1 && R.K != nil || degree > sparseDegree {
		if F := newFrame(R, all, f, g); F.deflate(f, g) || len(used) == 1 && R.K != nil {
			d, u, v = univariateOrDeflated(F.inner, F.in(f), F.in(g))
			d, u, v = F.out(d), F.out(u), F.out(v)
			unit := R.Unit(d)
			return R.Scale(d, unit), R.Normal(u), R.Normal(v)
		}
	}
	for number := 0; ; number++ {
		a := newAttempt(R, number, degree)
		bounds := a.gcdDegrees(a.imageOf(f, R.N), a.imageOf(g, R.N), inF, inG)
		if slices.Max(bounds) == 0 {
			return R.One(), f, g
		}
		if slices.Equal(bounds, inG) {
			if q, ok := R.Divide(f, g); ok {
				return g, q, R.One()
			}
		}
		if slices.Equal(bounds, inF) {
			if q, ok := R.Divide(g, f); ok {
				return f, R.One(), q
			}
		}
		if absent := slices.DeleteFunc(variablesOf(inF, inG), func(v int) bool { return bounds[v] > 0 }); len(absent) > 0 {
			d, _ = Content(R, append(R.CoefficientsIn(f, absent...), R.CoefficientsIn(g, absent...)...))
			return d, R.Quo(f, d), R.Quo(g, d)
		}
		F := newFrame(R, all, f, g)
		divides := func(candidate poly) (ok bool) {
			d = R.Normal(F.out(candidate))
			if u, ok = R.Divide(f, d); ok {
				v, ok = R.Divide(g, d)
			}
			return ok
		}
		if !a.commonFactor(F, F.in(f), F.in(g), bounds, divides) {
			continue
		}
		if !slices.Equal(R.Degrees(d), bounds) { // the contents in the main variable may have a gcd too
			var more poly
			more, u, v = GCD(R, u, v)
			d = R.Mul(d, more)
		}
		return d, u, v
	}
}

// variablesOf returns the variables that have a degree above 0 in either list.
func variablesOf(degrees, others []uint32) (used []int) {
	for v, d := range degrees {
		if d > 0 || others[v] > 0 {
			used = append(used, v)
		}
	}
	return used
}

// univariateOrDeflated is GCD inside a frame. One variable over a field needs no points.
func univariateOrDeflated(R mpoly.Ring, f, g poly) (d, u, v poly) {
	if R.N > 1 || R.K == nil {
		return GCD(R, f, g)
	}
	D := dense.Ring{K: R.K, Job: R.Job}
	a, b := D.FromNumbers(f.Dense()), D.FromNumbers(g.Dense())
	R.Spend(2 * euclidSteps(len(a), len(b)))
	common := D.GCD(a, b)
	back := func(h dense.Poly) poly { return mpoly.FromDense(R.K.Numbers(h)) }
	return back(common), back(D.Quo(a, common)), back(D.Quo(b, common))
}

// euclidSteps estimates the operations of a gcd of two lengths. The cap keeps that within an int of 32 bits.
func euclidSteps(m, n int) int { return int(min(int64(m)*int64(8+n), 1<<28)) }

// gcdDegrees bounds the degree of the gcd in each variable, given those of f and g. The image of the gcd
// divides the gcd of the images, and keeps its degree if f or g does.
func (a *attempt) gcdDegrees(f, g image, inF, inG []uint32) []uint32 {
	bounds, point := make([]uint32, f.n), a.units(f.n)
	terms := func(f image) vector {
		values := a.monomials(f, point, 0, f.n)
		a.K.Mul(values, values, f.coefficients)
		return values
	}
	x, y := terms(f), terms(g)
	for v := range bounds {
		if bounds[v] = min(inF[v], inG[v]); bounds[v] > 0 {
			if p, q := a.collect(f, x, v), a.collect(g, y, v); a.Degree(p) == int(inF[v]) || a.Degree(q) == int(inG[v]) {
				bounds[v] = min(bounds[v], uint32(a.Degree(a.GCD(p, q))))
			}
		}
	}
	return bounds
}

// commonFactor looks for the primitive part of the gcd of f and g in the main variable, and reports whether
// accept has taken it. The bounds are those of gcdDegrees, outside the frame.
//
// The gcd of two images is known only up to a factor. With the gcd γ of the leading coefficients as its own,
// it is the image of one polynomial, a multiple of the gcd.
func (a *attempt) commonFactor(F frame, f, g poly, bounds []uint32, accept func(poly) bool) bool {
	R, degree := F.inner, int(bounds[F.variables[0]])
	gamma, _, _ := GCD(R, leading(R, f), leading(R, g))
	inF, inG, inGamma := R.Degrees(f), R.Degrees(g), R.Degrees(gamma)
	solver := func(v int) planeSolver {
		points := min(bounds[F.variables[v]]+inGamma[v], inF[v], inG[v]) + 1
		return a.gcdSolver(degree, int(points), int(max(inF[v], inG[v]))+1)
	}
	images := func() []image {
		inputs, point := []image{a.imageOf(f, R.N), a.imageOf(g, R.N), a.imageOf(gamma, R.N)}, a.units(R.N)
		seed := a.scaledGCD(a.univariate(inputs[0], point), a.univariate(inputs[1], point), a.univariate(inputs[2], point), degree)
		if seed == nil {
			return nil
		}
		return a.lift(inputs, point, []dense.Poly{seed}, solver)
	}
	return a.recover(R, min(factorBits(R, f), factorBits(R, g)), images, func(found []poly) bool { return accept(primitivePart(R, found[0])) })
}

// scaledGCD returns the gcd of f and g with the given leading coefficient, or nil unless it has the degree.
func (a *attempt) scaledGCD(f, g, lead dense.Poly, degree int) dense.Poly {
	a.spend(euclidSteps(a.K.Len(f), a.K.Len(g)))
	if d := a.GCD(a.K.Trim(f), a.K.Trim(g)); a.Degree(d) == degree && len(a.K.Trim(lead)) > 0 {
		return a.K.Scaled(d, lead)
	}
	return nil
}

// gcdSolver returns the solver for the planes of f, g and γ. It interpolates from so many values of y.
func (a *attempt) gcdSolver(degree, points, length int) planeSolver {
	G := a.newGrid(points, length)
	return func(inputs []matrix, _ []dense.Poly) []matrix {
		values := a.newMatrix(degree+1, points)
		for j, tries := 0, 0; j < points; j++ {
			y := G.powers.row(j)
			if d := a.scaledGCD(a.applied(inputs[0], y), a.applied(inputs[1], y), a.applied(inputs[2], y), degree); d != nil {
				a.setColumn(values, j, d)
			} else if tries++; tries > unluckyTries {
				return nil
			} else {
				G, j = a.newGrid(points, length), -1
			}
		}
		return []matrix{a.products(values, G.inverse)}
	}
}
