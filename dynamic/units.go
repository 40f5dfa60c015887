package dynamic

import (
	"slices"

	"github.com/coherent-go/coherent/ring"
)

// byUnits is the method of units, for a ring that may have zero divisors. There is no
// field of fractions, so a vector is only ever multiplied by a unit q of the node, and
// every scale is 1/q. An element a divides b if the ideal (a : b) holds such a unit. For
// a = 0 this says that b vanishes at the node, as 4 does in ZZ/12 once 3 is inverted.
//
// A leading coefficient of the basis may vanish in a later branch. That does no harm: its
// annihilator is then the whole ring, so the rest of its vector is reduced as well.
type byUnits struct {
	local
	relations ring.Coherent[scalar]
}

func (L byUnits) syzygies(a ...scalar) [][]scalar {
	if L.fail(L.job.Err()); L.err != nil {
		return nil
	}
	S, err := L.relations.Syzygies(L.job.Ctx, a)
	if L.fail(err); err != nil {
		return nil
	}
	return S
}

// power returns c that combines gens to a power of t, if their ideal J holds one. The
// ring is noetherian, so the ideals J : t, J : t², J : t⁴, ... stop growing.
func (L byUnits) power(t scalar, gens ...scalar) (c []scalar, ok bool) {
	for L.err == nil {
		if c, ok := L.member(t, gens...); ok || L.isOne(t) {
			return c, ok
		}
		square := L.Mul(t, t)
		grows := slices.ContainsFunc(L.syzygies(append([]scalar{square}, gens...)...), func(s []scalar) bool {
			return !L.inIdeal(L.Mul(s[0], t), gens...)
		})
		if !grows {
			break
		}
		t = square
	}
	return nil, false
}

// quotient returns p/q with q·b = p·a and q a unit of the node, if there is one.
func (L byUnits) quotient(b, a scalar) (ratio fraction, ok bool) {
	if p, ok := L.member(b, a); ok {
		return fraction{p[0], L.One()}, true
	}
	S := L.syzygies(b, a)
	x, y := column(S, 0), column(S, 1)
	c, ok := L.power(L.s, slices.Concat(x, L.near)...)
	if !ok {
		return ratio, false
	}
	ratio = fraction{L.Neg(dot(L, c, y)), dot(L, c, x)}
	for i, q := range x { // a generator is smaller than a combination
		if _, unit := L.power(L.s, append([]scalar{q}, L.near...)...); unit {
			ratio = fraction{L.Neg(y[i]), q}
			break
		}
	}
	if _, known := L.power(L.used, ratio.den); !known {
		L.used = L.Mul(L.used, ratio.den)
	}
	return ratio, true
}

func (L byUnits) divides(a, b fraction) bool {
	_, ok := L.quotient(b.num, a.num)
	return ok
}

func (L byUnits) ratio(b, a scalar) fraction {
	ratio, ok := L.quotient(b, a)
	if L.require(ok, "a quotient has left its localisation"); !ok {
		return fraction{L.One(), L.One()}
	}
	return ratio
}

func (L byUnits) cancel(_ fraction, c scalar, g *divisor) (ratio fraction, ok bool) {
	if g == nil {
		return L.quotient(c, L.Zero())
	}
	return L.quotient(c, g.lead.Coefficient)
}

func (L byUnits) annihilator(a scalar) []scalar {
	return slices.DeleteFunc(column(L.syzygies(a), 0), L.IsZero)
}

func (L byUnits) divisor(f element, rank int) divisor {
	lead := f.vector.LeadingTerm()
	f.scale = fraction{L.One(), L.One()}
	return divisor{f, lead, fraction{lead.Coefficient, L.One()}, rank}
}

func (byUnits) primitive(f element) element { return f }

func (byUnits) clear(f element) (d scalar, vector, cofactor vector) {
	return f.scale.den, f.vector, f.cofactor
}

func (byUnits) syzygy(f element) vector { return f.cofactor }
