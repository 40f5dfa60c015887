package dynamic

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// QuadraticIntegers returns the ring of integers of QQ(√d), for d that is not a
// square. With m the squarefree part of d, its generator has the given name and is
// (1 + √m)/2 if m ≡ 1 modulo 4, and √m otherwise. Its error wraps ring.ErrInvalid or
// poly.ErrVariables.
func QuadraticIntegers(d int64, name string) (algebra.Algebra[ring.Int], error) {
	if isSquare(zint.New(d)) {
		return nil, fmt.Errorf("%w: %d is a square, so its root does not make a quadratic field", ring.ErrInvalid, d)
	}
	_, relation := maximalOrder(zint.New(d), name)
	return algebra.Adjoin(context.Background(), ring.Integers(), []string{name}, []string{relation})
}

func isSquare(n zint.Int) bool {
	return n.Sign() >= 0 && zint.Adopt(new(big.Int).Sqrt(n.View())).Pow(2).Cmp(n) == 0
}

// maximalOrder returns the discriminant of QQ(√d), and the relation of its ring of
// integers. It misses a square that only factoring a number over 2^64 would show.
func maximalOrder(d zint.Int, w string) (discriminant zint.Int, relation string) {
	m, four := zint.New(int64(d.Sign())), zint.New(4)
	if !d.Abs().IsOne() {
		for _, p := range zint.CoprimeParts(d.Abs()) {
			m = m.Mul(p.Base.Pow(p.Exponent % 2))
		}
	}
	if m.Mod(four).IsOne() {
		return m, fmt.Sprintf("%s^2-%s%+d", w, w, zint.One.Sub(m).Div(four).View())
	}
	return m.Mul(four), fmt.Sprintf("%s^2%+d", w, m.Neg().View())
}

// quadratic is the arithmetic of the integers of a quadratic field. It answers
// questions about ideals with lattices in the plane, not with Gröbner bases.
type quadratic struct {
	ring.Discrete[scalar]
	presentation
	plane
}

// presentation is an algebra over ZZ.
type presentation struct {
	ambient   *poly.Ring[ring.Int]
	relations []poly.Poly[ring.Int]
	class     func(poly.Poly[ring.Int]) scalar
}

// overIntegers returns r as an algebra over ZZ, if it is one. ZZ itself may have been erased.
func overIntegers(r ring.Discrete[scalar]) (presentation, bool) {
	if A, ok := presentationOf[ring.Int](r); ok {
		return A, true
	}
	return presentationOf[scalar](r)
}

func presentationOf[E any](r ring.Discrete[scalar]) (presentation, bool) {
	A, ok := given[algebra.Algebra[E]](r)
	if !ok || kindOf((*poly.Ring[scalar])(A.Ambient()).Coefficients()) != core.Integers {
		return presentation{}, false
	}
	class := func(f poly.Poly[ring.Int]) scalar {
		a := A.FromPoly(poly.Poly[E](f))
		return core.Box(&a)
	}
	return presentation{(*poly.Ring[ring.Int])(A.Ambient()), core.Polys[poly.Poly[ring.Int]](A.Relations()), class}, true
}

// quadraticOf returns the arithmetic of r if it is ZZ[w]/(f) with f monic of degree 2,
// and nil if it is not, or is ZZ x ZZ. It fails unless the order is maximal.
func quadraticOf(r ring.Discrete[scalar]) (arithmetic, error) {
	A, ok := overIntegers(r)
	if !ok || A.ambient.NumVariables() != 1 || len(A.relations) != 1 {
		return nil, nil
	}
	f := A.relations[0]
	at := func(e int) zint.Int { return zint.Int(f.Coefficient(order.Variable(0, e))) }
	if f.Degree() != 2 || !at(2).IsOne() {
		return nil, nil
	}
	p, w := plane{at(1), at(0)}, A.ambient.Variables()[0]
	d := p.discriminant()
	if d.IsOne() {
		return nil, nil
	} else if isSquare(d) {
		return nil, fmt.Errorf("%w, and %v is not one: %v has factors over ZZ that are not comaximal", ErrNotDedekind, r, f)
	}
	if field, relation := maximalOrder(d, w); field.Cmp(d) != 0 {
		return nil, fmt.Errorf("%w, and the order %v is not maximal: its discriminant is %v and that of its field is %v, whose ring of integers is ZZ[%s]/(%s)",
			ErrNotDedekind, r, d, field, w, relation)
	}
	return quadratic{r, A, p}, nil
}

var generator = order.Variable(0, 1)

func coordinates(a scalar) point {
	f := core.Unbox[algebra.Element[ring.Int]](a).Poly()
	return point{zint.Int(f.Coefficient(order.Monomial{})), zint.Int(f.Coefficient(generator))}
}

func (q quadratic) number(p point) scalar {
	return q.class(q.ambient.FromTerms(
		poly.Term[ring.Int]{Coefficient: ring.Int(p.y), Monomial: generator},
		poly.Term[ring.Int]{Coefficient: ring.Int(p.x)}))
}

func (q quadratic) Mul(a, b scalar) scalar { return q.number(q.mul(coordinates(a), coordinates(b))) }

func (q quadratic) gcd(a, b scalar) scalar {
	return q.number(point{x: zint.GCD(coordinates(a).content(), coordinates(b).content())})
}

func (q quadratic) conjugate(a scalar) scalar {
	p := coordinates(a)
	c, _ := q.conj(p).div(p.content())
	if q.norm(p).Sign() < 0 {
		c = c.scale(zint.New(-1))
	}
	return q.number(c)
}

func (q quadratic) mod(a, b scalar) scalar {
	_, r := q.quoRem(coordinates(a), coordinates(b))
	return q.number(r)
}

func (q quadratic) Member(_ context.Context, a scalar, gens []scalar) ([]scalar, bool, error) {
	target, cofactors := coordinates(a), slices.Repeat([]scalar{q.Zero()}, len(gens))
	points := make([]point, len(gens))
	for j, g := range gens {
		points[j] = coordinates(g)
		if c, r := q.quoRem(target, points[j]); r.isZero() {
			cofactors[j] = q.number(c)
			return cofactors, true, nil
		}
	}
	if len(gens) < 2 {
		return nil, len(gens) == 0 && target.isZero(), nil
	}
	c, ok := q.ideal(points...).solve(target)
	for j := range c {
		cofactors[j] = q.number(c[j])
	}
	return cofactors, ok, nil
}

// Split uses that an ideal (a, b) times its conjugate is generated by an integer n.
// With z = a·conj(b)/n, the ideal (a) : b is (N(a)/n, z), and (b) : a is
// (N(b)/n, conj(z)). These are comaximal, and u is the part of 1 in the first.
func (q quadratic) Split(_ context.Context, first, second scalar) (u, v, w scalar, err error) {
	a, b := coordinates(first), coordinates(second)
	ab := q.mul(a, q.conj(b))
	n := zint.GCD(zint.GCD(q.norm(a), q.norm(b)), ab.add(q.conj(ab)).x)
	z, whole := ab.div(n)
	A, B := point{x: q.norm(a).Div(n)}, point{x: q.norm(b).Div(n)}
	one := point{x: zint.One}
	c, ok := q.ideal(A, z, B, q.conj(z)).solve(one)
	if !whole || !ok {
		return u, v, w, fmt.Errorf("%w, and the order %v is not maximal: its ideal (%v, %v) is not invertible", ErrNotDedekind, q, first, second)
	}
	// The product of the two ideals is the freedom in u.
	freedom := q.ideal(q.mul(A, B), q.mul(A, q.conj(z)), q.mul(B, z))
	x := q.shortest(q.mul(c[0], A).add(q.mul(c[1], z)), freedom)
	y, _ := q.quoRem(q.mul(x, b), a)
	t, _ := q.quoRem(q.mul(one.sub(x), a), b)
	return q.number(x), q.number(y), q.number(t), nil
}
