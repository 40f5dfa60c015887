package mfactor

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/arith/zpoly"
)

// splitting is an attempt to factor f, in two or more variables, which is coprime to its derivative by x.
//
// It needs seeds: factors of f at a point, such that the image of each true factor is a product of
// seeds. If they all lift to factors of f, then these are irreducible. Over the integers the irreducible
// factors at a random point will mostly do, by Hilbert's theorem. Over a finite field they come from a plane.
type splitting struct {
	*attempt
	ring mpoly.Ring
	f    poly
}

// pointBits is the size of the coordinates of an integer point in the first attempt. No coefficient of a
// factor may vanish there, and each bit makes the factorization in one variable longer.
const pointBits = 10

// overIntegers returns the factors, or nil.
func (s *splitting) overIntegers() []poly {
	R, point := s.ring, make([]zint.Int, s.ring.N)
	for v := range point {
		size := int64(1) << min(pointBits+moreBits*s.number, 60)
		point[v] = zint.New(size/4 + s.random.Int64N(size))
	}
	below := make(zpoly.Poly, s.f.Exponents[0]+1)
	powers := make([]map[uint32]zint.Int, R.N)
	for v := range powers {
		powers[v] = map[uint32]zint.Int{}
	}
	for i, c := range s.f.Coefficients {
		R.Job.Check()
		m := R.Monomial(s.f, i)
		for v := 1; v < R.N; v++ {
			if powers[v][m[v]].IsZero() {
				powers[v][m[v]] = point[v].Pow(int(m[v]))
			}
			c = c.Mul(powers[v][m[v]])
		}
		below[m[0]] = below[m[0]].Add(c)
	}
	if image := s.FromNumbers(below); s.Degree(image) != len(below)-1 || !s.IsSquareFree(image) {
		return nil
	}
	factors := zpoly.Factor(R.Job, below)
	if len(factors) == 1 {
		return []poly{s.f}
	}
	return s.liftSeeds(func() (_ vector, seeds []dense.Poly) {
		for _, g := range factors {
			seeds = append(seeds, s.FromNumbers(g))
		}
		return s.K.Elements(point), seeds
	})
}

// overField returns the factors over the field of the attempt, or nil.
func (s *splitting) overField() []poly {
	R, f, point := s.ring, s.imageOf(s.f, s.ring.N), s.units(s.ring.N)
	below := s.univariate(f, point)
	if s.Degree(below) != f.degree(0) || !s.IsSquareFree(below) {
		return nil
	}
	seeds := s.Factor(below)
	if len(seeds) == 1 {
		return []poly{s.f}
	}
	var F matrix
	alpha := s.K.New(1)
	if R.N == 2 {
		F, alpha = s.next(s.newSequence(f, point, true)), s.K.At(point, 1)
	} else {
		F = s.onLine([]image{f}, point, s.units(R.N))[0]
	}
	planes := s.newHensel(F.rows-1, F.columns, alpha).factorPlane(F, seeds)
	switch {
	case planes == nil:
		return nil
	case len(planes) == 1:
		return []poly{s.f}
	case R.N == 2:
		var found []poly
		for _, p := range planes {
			g := s.sparse(p, 2)
			found = append(found, poly{Exponents: g.exponents, Coefficients: s.K.Numbers(g.coefficients)})
		}
		return s.verified(found)
	}
	seeds = nil
	for _, p := range planes {
		seeds = append(seeds, s.K.Trim(s.applied(p, s.K.One())))
	}
	return s.liftSeeds(func() (vector, []dense.Poly) { return point, seeds })
}

// liftSeeds returns the factors that the seeds lift to, or nil. The function gives the point and the seeds
// over the present field.
func (s *splitting) liftSeeds(start func() (point vector, seeds []dense.Poly)) (factors []poly) {
	R, degrees := s.ring, s.ring.Degrees(s.f)
	leads := s.leads(start())
	images := func() []image {
		point, seeds := start()
		inputs, scaled := []image{s.imageOf(s.f, R.N)}, make([]dense.Poly, len(seeds))
		for i, lead := range leads {
			inputs = append(inputs, s.imageOf(lead, R.N))
			c := s.univariate(inputs[i+1], point)
			if len(c) == 0 {
				return nil
			}
			scaled[i] = s.K.Scaled(s.Monic(seeds[i]), c)
		}
		return s.lift(inputs, point, scaled, func(v int) planeSolver {
			return s.newHensel(int(degrees[0]), int(degrees[v])+1, s.K.At(point, v)).solve
		})
	}
	s.recover(R, factorBits(R, s.f), images, func(found []poly) bool {
		factors = s.verified(found)
		return factors != nil
	})
	return factors
}

// verified returns the primitive parts of some polynomials if their product is f, or nil.
func (s *splitting) verified(found []poly) []poly {
	slices.SortStableFunc(found, func(f, g poly) int { return f.Len() - g.Len() })
	rest, last := s.f, len(found)-1
	for i, g := range found[:last] {
		var ok bool
		found[i] = primitivePart(s.ring, g)
		if rest, ok = s.ring.Divide(rest, found[i]); !ok {
			return nil
		}
	}
	found[last] = rest
	return found
}

// leads returns a multiple of the leading coefficient of each factor.
//
// That of f will do, but can multiply the terms to be interpolated. So it is factored, and its factors are
// shared out as their images are on a random line (Kaltofen, "Sparse Hensel lifting", 1985).
func (s *splitting) leads(point vector, seeds []dense.Poly) []poly {
	R, whole := s.ring, leading(s.ring, s.f)
	safe := slices.Repeat([]poly{whole}, len(seeds))
	if whole.Len() == 1 || R.N == 2 {
		return safe
	}
	content := R.TermContent(whole)
	leads, list := slices.Repeat([]poly{content}, len(seeds)), []image{s.imageOf(s.f, R.N)}
	var powers []Power
	for _, part := range coprimePowers(R, R.Quo(whole, content)) {
		for _, g := range irreducibles(R, part.Base) {
			powers, list = append(powers, Power{g, part.Exponent}), append(list, s.imageOf(g, R.N))
		}
	}
	line := s.onLine(list, point, s.units(R.N))
	F := line[0]
	top := s.K.Trim(F.row(F.rows - 1))
	lead := matrix{1, F.columns, F.stride, F.row(F.rows - 1)}
	planes := s.newHensel(F.rows-1, F.columns, s.K.New(1)).solve(append([]matrix{F}, slices.Repeat([]matrix{lead}, len(seeds))...), seeds)
	if planes == nil {
		return safe
	}
	for i, p := range planes {
		var surplus dense.Poly
		for e := range p.rows {
			surplus = s.GCD(surplus, s.K.Trim(p.row(e)))
		}
		own := s.Quo(top, surplus)
		for n := range powers {
			for g := s.K.Trim(line[n+1].entries); s.Degree(g) > 0 && len(s.Rem(own, g)) == 0; own = s.Quo(own, g) {
				leads[i] = R.Mul(leads[i], powers[n].Base)
				powers[n].Exponent--
			}
		}
	}
	if slices.ContainsFunc(powers, func(p Power) bool { return p.Exponent != 0 }) {
		return safe
	}
	return leads
}
