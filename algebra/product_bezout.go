package algebra

import "github.com/coherent-go/coherent/ring"

// bezoutFactor has the methods of ring.Bezout in one factor, with results that are 0 in the others.
type bezoutFactor struct {
	part
	r ring.Bezout[element]
}

// bezout returns those methods, if the factor has them.
func (p part) bezout() (bezoutFactor, bool) {
	r, ok := ring.As[ring.Bezout[element]](p.ring)
	return bezoutFactor{p, r}, ok
}

func (p bezoutFactor) GCD(a, b element) ring.GCD[element] {
	g := p.r.GCD(p.project(a), p.project(b))
	return ring.GCD[element]{D: p.embed(g.D), A: p.embed(g.A), B: p.embed(g.B), S: p.embed(g.S), T: p.embed(g.T)}
}

func (p bezoutFactor) Annihilator(a element) element { return p.embed(p.r.Annihilator(p.project(a))) }

func (p bezoutFactor) Divide(a, b element) (none element, ok bool) {
	q, ok := p.r.Divide(p.project(a), p.project(b))
	if !ok {
		return none, false
	}
	return p.embed(q), true
}

// splitBezout is a product of Bézout rings, which is one itself.
type splitBezout struct {
	ring.Discrete[element]
	split split
}

func (s splitBezout) factors(elements ...element) []bezoutFactor {
	return apply(s.split.partsFor(elements), func(p part) bezoutFactor {
		r, _ := p.bezout()
		return r
	})
}

func (s splitBezout) GCD(a, b element) ring.GCD[element] {
	sum := zeros(s.Discrete, 5)
	for _, r := range s.factors(a, b) {
		g := r.GCD(a, b)
		sum = s.split.sum(sum, []element{g.D, g.A, g.B, g.S, g.T})
	}
	return ring.GCD[element]{D: sum[0], A: sum[1], B: sum[2], S: sum[3], T: sum[4]}
}

func (s splitBezout) Annihilator(a element) element {
	sum := s.Zero()
	for _, r := range s.factors(a) {
		sum = s.Add(sum, r.Annihilator(a))
	}
	return sum
}

func (s splitBezout) Divide(a, b element) (element, bool) {
	sum := s.Zero()
	for _, r := range s.factors(a, b) {
		q, ok := r.Divide(a, b)
		if !ok {
			return s.Zero(), false
		}
		sum = s.Add(sum, q)
	}
	return sum, true
}
