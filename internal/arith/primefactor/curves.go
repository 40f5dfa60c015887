package primefactor

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/finite"
)

// Modulo a prime p of n, an elliptic curve is a group whose order is about p. If that order has
// only primes up to a bound B, then the product of all prime powers up to B sends a point to the
// zero of the group, whose coordinate z is a multiple of p (Lenstra, Ann. of Math. 126, 1987).
// A second stage allows the order one more prime, far beyond B.
//
// The curves are by² = x³ + ax² + x, on which multiples need only x : z (Montgomery, Math. Comp. 48,
// 1987, section 10). Suyama's choice of a makes 12 divide the order.

const (
	// firstBound is B for the first curve, and each later one adds boundStep. That stays near the best
	// bound for the least prime that the curves so far would have missed.
	firstBound, boundStep = 400, 120
	// secondStage is the reach of the second stage over B, at which both take about the same time.
	secondStage = 50
	// stride is the distance between its giant steps. Few numbers are prime to it.
	stride = 2 * 3 * 5 * 7 * 11
)

type point struct{ x, z finite.Vector }

type curve struct {
	*search
	a24     finite.Vector // (a + 2)/4
	t, u, v finite.Vector
}

func (c *curve) newPoint() point { return point{c.New(1), c.New(1)} }

func (p point) clone() point { return point{slices.Clone(p.x), slices.Clone(p.z)} }

// double sets r to 2p.
func (c *curve) double(r, p point) {
	c.Add(c.t, p.x, p.z)
	c.mul(c.t, c.t, c.t)
	c.Sub(c.u, p.x, p.z)
	c.mul(c.u, c.u, c.u)
	c.mul(r.x, c.t, c.u)
	c.Sub(c.t, c.t, c.u)
	c.mul(c.v, c.t, c.a24)
	c.Add(c.v, c.v, c.u)
	c.mul(r.z, c.t, c.v)
}

// sum sets r to p + q, given p - q.
func (c *curve) sum(r, p, q, difference point) {
	c.Sub(c.t, p.x, p.z)
	c.Add(c.v, q.x, q.z)
	c.mul(c.t, c.t, c.v)
	c.Add(c.u, p.x, p.z)
	c.Sub(c.v, q.x, q.z)
	c.mul(c.u, c.u, c.v)
	c.Add(c.v, c.t, c.u)
	c.Sub(c.u, c.t, c.u)
	c.mul(c.v, c.v, c.v)
	c.mul(c.u, c.u, c.u)
	c.mul(c.t, c.v, difference.z)
	c.mul(r.z, c.u, difference.x)
	copy(r.x, c.t)
}

// times returns k·p, for k ≥ 1.
func (c *curve) times(k int, p point) point {
	low, high := p.clone(), c.newPoint()
	c.double(high, p)
	for i := bits.Len(uint(k)) - 2; i >= 0; i-- {
		if k>>i&1 == 1 {
			c.sum(low, low, high, p)
			c.double(high, high)
		} else {
			c.sum(high, low, high, p)
			c.double(low, low)
		}
	}
	return low
}

// tryCurve returns the factor that the curve of an index finds, or nil.
func (s *search) tryCurve(index int) *big.Int {
	cube := func(a *big.Int) *big.Int { return new(big.Int).Exp(a, big.NewInt(3), nil) }
	sigma := int64(index) + 6
	u, v := big.NewInt(sigma*sigma-5), big.NewInt(4*sigma)
	denominator := new(big.Int).Mul(cube(u), big.NewInt(16*v.Int64()))
	a24 := new(big.Int).ModInverse(denominator, s.P.View())
	if a24 == nil {
		return s.proper(s.from(denominator))
	}
	a24.Mul(a24, cube(new(big.Int).Sub(v, u))).Mul(a24, big.NewInt(3*u.Int64()+v.Int64()))
	c := &curve{s, s.from(a24), s.New(1), s.New(1), s.New(1)}
	p, bound := point{s.from(cube(u)), s.from(cube(v))}, firstBound+boundStep*index
	composite := make([]bool, bound+1)
	for prime := 2; prime <= bound && !s.stopped(); prime++ {
		if composite[prime] {
			continue
		}
		power := prime
		for power <= bound/prime {
			power *= prime
		}
		for k := 2 * prime; k <= bound; k += prime {
			composite[k] = true
		}
		p = c.times(power, p)
	}
	if d := s.proper(p.z); d != nil {
		return d
	}
	return c.continuation(p, secondStage*int64(bound))
}

// continuation returns a factor modulo which q·p is zero for a prime q up to about the reach, or nil.
// With q = k·stride ± i, the points k·stride·p and i·p have the same x there.
func (c *curve) continuation(p point, reach int64) *big.Int {
	var babies []point
	twice, previous, current := c.newPoint(), p.clone(), p.clone()
	c.double(twice, p)
	for i := 1; i < stride/2 && !c.stopped(); i += 2 {
		if i%3 != 0 && i%5 != 0 && i%7 != 0 && i%11 != 0 {
			babies = append(babies, current.clone())
		}
		c.sum(previous, current, twice, previous)
		previous, current = current, previous
	}
	step := c.times(stride, p)
	current, next, product := step.clone(), c.times(2, step), c.from(big.NewInt(1))
	for k := int64(0); k < reach; k += stride {
		for _, baby := range babies {
			if c.stopped() {
				return nil
			}
			c.mul(c.t, current.x, baby.z)
			c.mul(c.u, current.z, baby.x)
			c.Sub(c.t, c.t, c.u)
			c.mul(product, product, c.t)
		}
		c.sum(current, next, step, current)
		current, next = next, current
	}
	return c.proper(product)
}
