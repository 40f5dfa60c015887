package dynamic

import (
	"slices"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
)

// byUnits is the method of units, for a ring that may have zero divisors. There is no
// field of fractions, so a vector is only ever multiplied by a unit q of the node, and
// every scale is 1/q. An element a divides b if the ideal (a : b) holds such a unit. For
// a = 0 this says that b vanishes at the node, as 4 does in ZZ/12 once 3 is inverted.
//
// A leading coefficient of the basis may vanish in a later branch. That does no harm: its
// annihilator is then the whole ring, so the rest of its vector is reduced as well.
type byUnits[E any] struct {
	local[E]
	relations ring.Coherent[E]
}

func (L byUnits[E]) syzygies(a ...E) [][]E {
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
func (L byUnits[E]) power(t E, gens ...E) (c []E, ok bool) {
	for L.err == nil {
		if c, ok := L.member(t, gens...); ok || L.isOne(t) {
			return c, ok
		}
		square := L.Mul(t, t)
		grows := slices.ContainsFunc(L.syzygies(append([]E{square}, gens...)...), func(s []E) bool {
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
func (L byUnits[E]) quotient(b, a E) (ratio fraction[E], ok bool) {
	if p, ok := L.member(b, a); ok {
		return fraction[E]{p[0], L.One()}, true
	}
	S := L.syzygies(b, a)
	x, y := column(S, 0), column(S, 1)
	c, ok := L.power(L.s, slices.Concat(x, L.near)...)
	if !ok {
		return ratio, false
	}
	ratio = fraction[E]{L.Neg(dot(L, c, y)), dot(L, c, x)}
	for i, q := range x { // a generator is smaller than a combination
		if _, unit := L.power(L.s, append([]E{q}, L.near...)...); unit {
			ratio = fraction[E]{L.Neg(y[i]), q}
			break
		}
	}
	if _, known := L.power(L.used, ratio.den); !known {
		L.used = L.Mul(L.used, ratio.den)
	}
	return ratio, true
}

func (L byUnits[E]) divides(a, b fraction[E]) bool {
	_, ok := L.quotient(b.num, a.num)
	return ok
}

func (L byUnits[E]) ratio(b, a E) fraction[E] {
	ratio, ok := L.quotient(b, a)
	if L.require(ok, "a quotient has left its localisation"); !ok {
		return fraction[E]{L.One(), L.One()}
	}
	return ratio
}

func (L byUnits[E]) cancel(_ fraction[E], c E, g *divisor[E]) (ratio fraction[E], ok bool) {
	if g == nil {
		return L.quotient(c, L.Zero())
	}
	return L.quotient(c, g.lead.Coefficient)
}

func (L byUnits[E]) annihilator(a E) []E {
	return slices.DeleteFunc(column(L.syzygies(a), 0), L.IsZero)
}

func (L byUnits[E]) divisor(f element[E], rank int) divisor[E] {
	lead := f.vector.LeadingTerm()
	f.scale = fraction[E]{L.One(), L.One()}
	return divisor[E]{f, lead, fraction[E]{lead.Coefficient, L.One()}, rank}
}

func (byUnits[E]) primitive(f element[E]) element[E] { return f }

func (byUnits[E]) clear(f element[E]) (d E, vector, cofactor module.Vector[E]) {
	return f.scale.den, f.vector, f.cofactor
}

func (byUnits[E]) syzygy(f element[E]) module.Vector[E] { return f.cofactor }
