package algebra

import "github.com/coherent-go/coherent/ring"

// divisibility is the methods of ring.Bezout in one factor, with results that are 0 in the others.
type divisibility[T any] interface {
	GCD(a, b T) ring.GCD[T]
	Annihilator(a T) T
	Divide(a, b T) (T, bool)
}

type bezoutFactor[T, E any] struct {
	factor[T, E]
	r ring.Bezout[E]
}

func (p factor[T, E]) bezout() (divisibility[T], bool) {
	r, ok := ring.As[ring.Bezout[E]](p.ring)
	return bezoutFactor[T, E]{p, r}, ok
}

func (p bezoutFactor[T, E]) GCD(a, b T) ring.GCD[T] {
	g := p.r.GCD(p.project(a), p.project(b))
	return ring.GCD[T]{D: p.embed(g.D), A: p.embed(g.A), B: p.embed(g.B), S: p.embed(g.S), T: p.embed(g.T)}
}

func (p bezoutFactor[T, E]) Annihilator(a T) T { return p.embed(p.r.Annihilator(p.project(a))) }

func (p bezoutFactor[T, E]) Divide(a, b T) (none T, ok bool) {
	q, ok := p.r.Divide(p.project(a), p.project(b))
	if !ok {
		return none, false
	}
	return p.embed(q), true
}

// splitBezout is a product of Bézout rings, which is one itself.
type splitBezout[T any] struct {
	ring.Discrete[T]
	split split[T]
}

func (s splitBezout[T]) factors(elements ...T) []divisibility[T] {
	return apply(s.split.partsFor(elements), func(p part[T]) divisibility[T] {
		r, _ := p.bezout()
		return r
	})
}

func (s splitBezout[T]) GCD(a, b T) ring.GCD[T] {
	sum := zeros(s.Discrete, 5)
	for _, r := range s.factors(a, b) {
		g := r.GCD(a, b)
		sum = s.split.sum(sum, []T{g.D, g.A, g.B, g.S, g.T})
	}
	return ring.GCD[T]{D: sum[0], A: sum[1], B: sum[2], S: sum[3], T: sum[4]}
}

func (s splitBezout[T]) Annihilator(a T) T {
	sum := s.Zero()
	for _, r := range s.factors(a) {
		sum = s.Add(sum, r.Annihilator(a))
	}
	return sum
}

func (s splitBezout[T]) Divide(a, b T) (T, bool) {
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
