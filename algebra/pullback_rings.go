package algebra

import (
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Nonarchimedean returns ZZ_(p) + t·QQ[t]_(t), where t is called name: the rational
// functions whose value at 0 is a fraction with a denominator prime to p. It is a
// ring.Valuation in which every power of p divides t, as in Example 4.14 of the paper
// on coherent rings. Write t/2, since 1/2*t starts outside the ring when p = 2.
//
// An ideal such as (p·X + 1, t) has no finite Gröbner basis, so give buchberger.Basis a
// budget or a deadline.
func Nonarchimedean(p ring.Int, name string) (ring.Ring[Fraction[ring.Rat]], error) {
	r, _, err := nonarchimedean(p, name, rationals())
	return dress[Fraction[ring.Rat]](r), err
}

func nonarchimedean(p ring.Int, name string, QQ ring.Ring[element]) (ring.Ring[element], *pullback, error) {
	D, err := ring.IntegersAt(p)
	if err != nil {
		return nil, nil, err
	}
	base := subring{
		Ring:    erase(D),
		include: func(c element) element { return c },
		restrict: func(c element) (element, bool) {
			q, ok := D.Divide(D.FromInt(rat(c).Num()), D.FromInt(rat(c).Denom()))
			return core.Box(&q), ok
		},
		denominator: commonDenominator,
	}
	r, err := newPullback(base, QQ, name)
	if err != nil {
		return nil, nil, err
	}
	r.rebuild = func(_, QQ ring.Ring[element]) (ring.Ring[element], *pullback, error) {
		return nonarchimedean(p, name, QQ)
	}
	return ring.FromBezout[element](valuation{r}), r, nil
}

func rationals() ring.Ring[element] { return erase(ring.Rationals()) }
func rat(c element) ring.Rat        { return core.Unbox[ring.Rat](c) }

// valuation is a pullback of a valuation domain, which is one itself.
type valuation struct{ *pullback }

func (valuation) IsValuation() bool { return true }

func (r valuation) GCD(a, b element) ring.GCD[element] { return valuationGCD(r, a, b) }

func (r valuation) Divide(a, b element) (element, bool) {
	q, exists := r.quotient(a, b)
	_, inside := r.residue(q)
	return q, exists && inside
}

// commonDenominator returns the lcm of the denominators of some rational numbers.
func commonDenominator(c []element) element {
	d := zint.One
	for _, x := range c {
		d = zint.LCM(d, zint.Rat(rat(x)).Den())
	}
	lcm := ring.Rat(zint.Whole(d))
	return core.Box(&lcm)
}

// Composite returns ZZ[u] + v·QQ(u)[v]_(v), with the given names for u and v: the
// rational functions in v over QQ(u) whose value at 0 is a polynomial over ZZ. It is
// coherent, but neither noetherian nor a Bézout ring (Example 3.6 of the paper on
// coherent rings). Its syzygies are lifts of those of ZZ[u]; docs/rings.md shows why
// none is missing.
func Composite(u, v string) (ring.Ring[Fraction[Fraction[ring.Rat]]], error) {
	r, _, err := composite(u, v, erase(ring.Integers()), rationals())
	return dress[Fraction[Fraction[ring.Rat]]](r), err
}

func composite(u, v string, ZZ, QQ ring.Ring[element]) (ring.Ring[element], *pullback, error) {
	D, err := freeOn(ZZ, u)
	if err != nil {
		return nil, nil, err
	}
	K, err := newFunctions(QQ, u)
	if err != nil {
		return nil, nil, err
	}
	base := subring{Ring: D}
	base.include = func(d element) element {
		return K.whole(poly.Map(K.free.ambient, polyOf(d), func(n element) element { return QQ.FromInt(core.Unbox[ring.Int](n)) }))
	}
	base.restrict = func(c element) (element, bool) {
		d := classOf(poly.Map(D.presentation().ambient, num(c), func(q element) element { return ZZ.FromInt(rat(q).Num()) }))
		return d, ring.Equal[element](K, base.include(d), c)
	}
	base.denominator = func(c []element) element {
		d := K.One()
		for _, x := range c {
			d = K.Mul(d, K.whole(den(K.Mul(d, x))))
		}
		var numbers []element
		for _, x := range append([]element{K.One()}, c...) {
			for t := range num(K.Mul(d, x)).Terms() {
				numbers = append(numbers, t.Coefficient)
			}
		}
		return K.Mul(d, K.constant(commonDenominator(numbers)))
	}
	// The field is dressed, since the user sees it as the coefficients of a numerator.
	field := erase(dress[Fraction[ring.Rat]](ring.FromBezout[element](K)))
	if describe(QQ).Plain {
		field = describe(field).AsPlain().Arithmetic.(ring.Ring[element])
	}
	r, err := newPullback(base, field, v)
	if err != nil {
		return nil, nil, err
	}
	r.rebuild = func(ZZ, QQ ring.Ring[element]) (ring.Ring[element], *pullback, error) { return composite(u, v, ZZ, QQ) }
	return r, r, nil
}
