package solve

import (
	"slices"

	"github.com/coherent-go/coherent/factor"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Along a repeated factor every point is singular, and so it is where two factors meet. The tree would
// branch along all of that. So an equation is kept as a product, if it has a repeated factor or if its
// factors may meet in a curve of solutions. Near most points all but one are units, and g^e vanishes
// modulo p^d just if g does modulo p^⌈d/e⌉. Where several cross, the solutions are sorted by the power
// of p in the first: if that is p^a, the rest must vanish modulo p^(d - a·e).

// repeated is a factor with its exponent.
type repeated struct {
	base     polynomial
	exponent int
}

// mostFactoredDegree is the degree up to which factors are looked for. That is dense work.
const mostFactoredDegree = 1 << 8

// congruenceOf returns f ≡ 0, with the factors that f has over the integers.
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
	split := factor.SquareFree[element]
	if r.loose {
		split = factor.Of[element]
	}
	product := must(split(j.Ctx, poly.Poly[element](lifted), j.Options()...))
	factors := []repeated{{r.Constant(k.FromInt(integer(product.Constant()))), 1}}
	for g, exponent := range product.Factors() {
		factors = append(factors, repeated{r.Map(polynomial(g), func(a element) element { return k.FromInt(integer(a)) }), exponent})
	}
	return r.fromFactors(j, factors, r.k)
}

// fromFactors returns the congruence of a product. It keeps the factors that still matter.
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
	if r.loose && len(kept) > 1 || slices.ContainsFunc(kept, func(g repeated) bool { return g.exponent > 1 }) {
		e.factors = kept
	}
	return e
}

// mostCrossing is the number of factors up to which the solutions are sorted. Each multiplies the classes by
// the digits.
const mostCrossing = 3

// crossing is a class with a congruence g^e·h ≡ 0 whose factors are all linear modulo p.
type crossing struct {
	*lifter
	others []congruence
	g      repeated
	h      []repeated
	digits int
}

// crossingOf returns c as a crossing, or nil.
func (l *lifter) crossingOf(c *class) *crossing {
	for i, e := range c.congruences {
		if !l.loose || len(e.factors) < 2 || len(e.factors) > mostCrossing {
			continue
		}
		residues := each(e.factors, func(g repeated) polynomial { return reduced(l.residues.Ring, g.base) })
		if !slices.ContainsFunc(residues, func(f polynomial) bool { return f.Degree() > 1 }) {
			return &crossing{l, slices.Concat(c.congruences[:i], c.congruences[i+1:]), e.factors[0], e.factors[1:], e.digits}
		}
	}
	return nil
}

// enough returns the power of p in g from which on h is free.
func (x *crossing) enough() int { return (x.digits-1)/x.g.exponent + 1 }

// with returns the class in which g ≡ value modulo p^digits, and h vanishes as it must if g has p^a.
func (x *crossing) with(value zint.Int, digits, a int) *class {
	j, all := x.search.job, slices.Clone(x.others)
	if a < x.enough() {
		all = append(all, x.fromFactors(j, x.h, x.digits-a*x.g.exponent))
	}
	return x.normalize(j, append(all, congruence{f: x.g.base.Sub(x.Constant(x.Coefficients().FromInt(value))), digits: digits}))
}

func (x *crossing) count() zint.Int {
	total := x.countOf(x.with(zint.Int{}, x.enough(), x.enough()))
	for a := range x.enough() {
		total = total.Add(x.countOf(x.with(zint.Int{}, a, a))).Sub(x.countOf(x.with(zint.Int{}, a+1, a)))
	}
	return total
}

func (x *crossing) list(place []coordinate, visit func([]element) bool) bool {
	more := x.listOf(x.with(zint.Int{}, x.enough(), x.enough()), place, visit)
	for a := 0; a < x.enough() && more; a++ {
		for unit := zint.One; unit.Cmp(x.p) < 0 && more; unit = unit.Add(zint.One) {
			more = x.listOf(x.with(unit.Mul(x.p.Pow(a)), a+1, a), place, visit)
		}
	}
	return more
}
