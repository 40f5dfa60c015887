package dynamic

import "github.com/coherent-go/coherent/internal/arith/zint"

// plane is the ring ZZ[w]/(w² + b·w + c) in coordinates. Its ideals are lattices.
type plane struct{ b, c zint.Int }

// point is x + y·w.
type point struct{ x, y zint.Int }

func (p point) isZero() bool           { return p.x.IsZero() && p.y.IsZero() }
func (p point) add(q point) point      { return point{p.x.Add(q.x), p.y.Add(q.y)} }
func (p point) sub(q point) point      { return point{p.x.Sub(q.x), p.y.Sub(q.y)} }
func (p point) scale(n zint.Int) point { return point{p.x.Mul(n), p.y.Mul(n)} }
func (p point) content() zint.Int      { return zint.GCD(p.x, p.y) }

// div returns p/n with each coordinate rounded, and whether it is exact.
func (p point) div(n zint.Int) (q point, exact bool) {
	x, r := p.x.Balanced(n)
	y, s := p.y.Balanced(n)
	return point{x, y}, r.IsZero() && s.IsZero()
}

func (P plane) discriminant() zint.Int { return P.b.Mul(P.b).Sub(P.c.Mul(zint.New(4))) }

func (P plane) mul(p, q point) point {
	yy := p.y.Mul(q.y)
	return point{p.x.Mul(q.x).Sub(P.c.Mul(yy)), p.x.Mul(q.y).Add(p.y.Mul(q.x)).Sub(P.b.Mul(yy))}
}

func (P plane) conj(p point) point    { return point{p.x.Sub(P.b.Mul(p.y)), p.y.Neg()} }
func (P plane) norm(p point) zint.Int { return P.mul(p, P.conj(p)).x }

// quoRem returns p/d with each coordinate rounded, and what is left of p.
func (P plane) quoRem(p, d point) (q, r point) {
	switch {
	case d.isZero():
	case d.y.IsZero():
		q, _ = p.div(d.x)
	default:
		q, _ = P.mul(p, P.conj(d)).div(P.norm(d))
	}
	return q, p.sub(P.mul(q, d))
}

// row is an element of an ideal, with its cofactors.
type row struct {
	point
	cofactors []point
}

// combine returns s·p + t·q.
func combine(s zint.Int, p row, t zint.Int, q row) row {
	sum := row{p.scale(s).add(q.scale(t)), make([]point, len(p.cofactors))}
	for j := range sum.cofactors {
		sum.cofactors[j] = p.cofactors[j].scale(s).add(q.cofactors[j].scale(t))
	}
	return sum
}

// eliminate returns a basis of the span of p and q in which the given coordinate of
// the second is 0.
func eliminate(p, q row, coordinate func(row) zint.Int) (row, row) {
	a, b := coordinate(p), coordinate(q)
	if b.IsZero() {
		return p, q
	}
	d, s, t := zint.Bezout(a, b)
	return combine(s, p, t, q), combine(b.Div(d), p, a.Div(d).Neg(), q)
}

// lattice is a triangular basis of an ideal: integer has y = 0. Both are 0 in the
// zero ideal.
type lattice struct{ integer, other row }

func (P plane) ideal(gens ...point) lattice {
	zero := row{cofactors: make([]point, len(gens))}
	L := lattice{zero, zero}
	for j, g := range gens {
		for _, unit := range []point{{x: zint.One}, {y: zint.One}} {
			r := row{P.mul(unit, g), make([]point, len(gens))}
			r.cofactors[j] = unit
			L.other, r = eliminate(L.other, r, func(r row) zint.Int { return r.y })
			L.integer, _ = eliminate(L.integer, r, func(r row) zint.Int { return r.x })
		}
		if !L.integer.isZero() {
			q, _ := L.other.x.Balanced(L.integer.x)
			L.other = combine(zint.One, L.other, q.Neg(), L.integer)
		}
	}
	return L
}

// solve returns the cofactors of p, if it lies in the ideal.
func (L lattice) solve(p point) (cofactors []point, ok bool) {
	if L.integer.isZero() {
		return L.integer.cofactors, p.isZero()
	}
	t, r := p.y.Balanced(L.other.y)
	s, rest := p.x.Sub(t.Mul(L.other.x)).Balanced(L.integer.x)
	if !r.IsZero() || !rest.IsZero() {
		return nil, false
	}
	return combine(s, L.integer, t, L.other).cofactors, true
}

// shortest returns a short element of p + L, for L ≠ 0: it reduces the basis by
// Gauss's method and rounds the coordinates of p in it.
func (P plane) shortest(p point, L lattice) point {
	weight := P.discriminant().Abs()
	dot := func(p, q point) zint.Int {
		return p.add(P.conj(p)).x.Mul(q.add(P.conj(q)).x).Add(weight.Mul(p.y).Mul(q.y))
	}
	reduce := func(p, by point) point {
		k, _ := dot(p, by).Balanced(dot(by, by))
		return p.sub(by.scale(k))
	}
	e, f := L.integer.point, L.other.point
	for f = reduce(f, e); dot(f, f).Cmp(dot(e, e)) < 0; {
		e, f = f, reduce(e, f)
	}
	cross := func(p, q point) zint.Int { return p.x.Mul(q.y).Sub(p.y.Mul(q.x)) }
	k, _ := cross(e, p).Balanced(cross(e, f))
	return reduce(p.sub(f.scale(k)), e)
}
