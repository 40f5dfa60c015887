package algebra

import (
	"context"
	"math/big"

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
	D, err := ring.IntegersAt(p)
	if err != nil {
		return nil, err
	}
	base := subring[ring.Rat, ring.Rat]{
		Ring:        D,
		include:     func(c ring.Rat) ring.Rat { return c },
		restrict:    func(c ring.Rat) (ring.Rat, bool) { return D.Divide(D.FromInt(c.Num()), D.FromInt(c.Denom())) },
		denominator: commonDenominator,
	}
	r, err := newPullback(base, ring.Rationals(), name)
	if err != nil {
		return nil, err
	}
	return ring.FromBezout[Fraction[ring.Rat]](valuation{r}), nil
}

// valuation is a pullback of a valuation domain, which is one itself.
type valuation struct{ *pullback[ring.Rat, ring.Rat] }

func (valuation) IsValuation() bool { return true }

func (r valuation) GCD(a, b Fraction[ring.Rat]) ring.GCD[Fraction[ring.Rat]] {
	return valuationGCD(r, a, b)
}

func (r valuation) Divide(a, b Fraction[ring.Rat]) (Fraction[ring.Rat], bool) {
	q, exists := r.quotient(a, b)
	_, inside := r.residue(q)
	return q, exists && inside
}

// commonDenominator returns the lcm of the denominators of c.
func commonDenominator(c []ring.Rat) ring.Rat {
	d := big.NewRat(1, 1)
	for _, x := range c {
		d.Mul(d, new(big.Rat).SetInt(new(big.Rat).Mul(d, x.Big()).Denom()))
	}
	return ring.RatFromBig(d)
}

// Composite returns ZZ[u] + v·QQ(u)[v]_(v), with the given names for u and v: the
// rational functions in v over QQ(u) whose value at 0 is a polynomial over ZZ. It is
// coherent, but neither noetherian nor a Bézout ring (Example 3.6 of the paper on
// coherent rings). Its syzygies are lifts of those of ZZ[u]; docs/rings.md shows why
// none is missing.
func Composite(u, v string) (ring.Ring[Fraction[Fraction[ring.Rat]]], error) {
	QQ := ring.Rationals()
	D, err := Parse(context.Background(), ring.Integers(), []string{u})
	if err != nil {
		return nil, err
	}
	K, err := newFunctions(QQ, u)
	if err != nil {
		return nil, err
	}
	base := subring[Element[ring.Int], Fraction[ring.Rat]]{Ring: D}
	base.include = func(d Element[ring.Int]) Fraction[ring.Rat] {
		return K.whole(poly.Map(K.line.ambient, d.Poly(), QQ.FromInt))
	}
	base.restrict = func(c Fraction[ring.Rat]) (Element[ring.Int], bool) {
		d := D.FromPoly(poly.Map(D.Ambient(), c.Num(), ring.Rat.Num))
		return d, ring.Equal(K, base.include(d), c)
	}
	base.denominator = func(c []Fraction[ring.Rat]) Fraction[ring.Rat] {
		d := K.One()
		for _, x := range c {
			d = K.Mul(d, K.whole(K.Mul(d, x).Denom()))
		}
		var numbers []ring.Rat
		for _, x := range append([]Fraction[ring.Rat]{K.One()}, c...) {
			for t := range K.Mul(d, x).Num().Terms() {
				numbers = append(numbers, t.Coefficient)
			}
		}
		return K.Mul(d, K.constant(commonDenominator(numbers)))
	}
	r, err := newPullback(base, ring.FromBezout[Fraction[ring.Rat]](K), v)
	if err != nil {
		return nil, err
	}
	return composite{r}, nil
}

// composite is the ring of [Composite].
type composite struct {
	*pullback[Element[ring.Int], Fraction[ring.Rat]]
}
