package solve

import (
	"slices"

	"github.com/coherent-go/coherent/factor"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Along a repeated factor every point is singular, and the tree would branch along all of it. So an
// equation with such factors is kept as their product. Near most points all but one are units, and
// g^e vanishes modulo p^d just if g does modulo p^⌈d/e⌉.

// repeated is a factor with its exponent.
type repeated struct {
	base     polynomial
	exponent int
}

// mostFactoredDegree is the degree up to which repeated factors are looked for. That is dense work.
const mostFactoredDegree = 1 << 8

// congruenceOf returns f ≡ 0, with the repeated factors that f has over the integers.
func (r *primePower) congruenceOf(j *job.Job, f polynomial) congruence {
	k := r.Coefficients()
	if f.IsConstant() || f.Degree() > mostFactoredDegree {
		return congruence{f: f, digits: r.k}
	}
	Z := ringOver(ring.Erase(ring.Integers()), r.Order(), r.Variables()...)
	lifted := Z.Map(f, func(a element) element {
		_, least := integer(a).Balanced(k.Modulus)
		return Z.Coefficients().FromInt(least)
	})
	product := must(factor.SquareFree(j.Ctx, poly.Poly[element](lifted), j.Options()...))
	factors := []repeated{{r.Constant(k.FromInt(integer(product.Constant()))), 1}}
	for g, exponent := range product.Factors() {
		factors = append(factors, repeated{r.Map(polynomial(g), func(a element) element { return k.FromInt(integer(a)) }), exponent})
	}
	return r.fromFactors(j, factors, r.k)
}

// fromFactors returns the congruence of a product. It keeps the factors if one is still repeated.
func (r *primePower) fromFactors(j *job.Job, factors []repeated, digits int) congruence {
	var kept []repeated
	var root uint64
	for _, g := range factors {
		own := r.primitive(congruence{f: g.base, digits: digits})
		lost := int64(g.exponent) * int64(digits-own.digits)
		if lost >= int64(digits) {
			return congruence{f: r.Zero()}
		}
		if digits -= int(lost); !own.residue.IsConstant() {
			kept, root = append(kept, repeated{own.f, g.exponent}), word.GCD(root, uint64(g.exponent))
		}
	}
	root = max(root, 1)
	e := congruence{f: r.One(), digits: (digits-1)/int(root) + 1}
	for i := range kept {
		j.Check()
		kept[i].exponent /= int(root)
		e.f = e.f.Mul(kept[i].base.Pow(kept[i].exponent))
	}
	if slices.ContainsFunc(kept, func(g repeated) bool { return g.exponent > 1 }) {
		e.factors = kept
	}
	return e
}
