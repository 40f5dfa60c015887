package ideal

import (
	"slices"
)

// Let Q be the intersection of the components of M at some of its associated primes, among which are all that lie
// below any of them. Then the associated primes of Q/M are exactly the others, so the minimal primes of M : Q are
// the next layer, and none of them is redundant.
//
// A component at such a prime P is the P-primary part of M + P^[k]·F, for any k that is great enough, where P^[k]
// has the k-th powers of the generators of P (Eisenbud, Huneke and Vasconcelos, "Direct methods for primary
// decomposition"). It is great enough once the new M : Q no longer lies in P. So k is doubled until then.

// component is a primary component.
type component struct {
	*prime
	primary *submodule
	powers  []polynomial // the generators of P^[k], modulo the annihilator
}

// components returns an irredundant primary decomposition of a submodule of the ground.
func (g ground) components(M *submodule) (list []*component) {
	n := constantOf(M)
	if !isEasy(n) {
		n = constantOf(g.settled(M))
	}
	if n.IsZero() {
		return g.layers(M)
	}
	for _, p := range g.primeFactors(n) { // the Chinese remainder theorem takes the ideal apart
		list = append(list, g.layers(span(M.gens.Append(M.gens.Module().Vector(constant(g.ring, p.Value())))))...)
	}
	return list
}

func (g ground) layers(given *submodule) (list []*component) {
	M, F := g.settled(given), given.gens.Module()
	annihilator, Q := M, g.intersect(F, nil)
	if F.Rank() != 1 {
		annihilator = g.conductor(M, Q)
		given = annihilator
	}
	for primes := g.primes(given); len(primes) > 0; {
		var open []*component
		for _, P := range primes {
			P.embedded = len(list) > 0
			open = append(open, &component{prime: P, powers: P.gens.Column(0)})
		}
		if list = append(list, open...); len(list) == len(open) && !slices.ContainsFunc(primes, g.isNotMaximal) {
			for _, c := range open {
				g.isolate(M, annihilator, c)
			}
			return list
		}
		var C *submodule
		for len(open) > 0 {
			parts := []*submodule{}
			for _, c := range open {
				c.primary = g.hull(M, c)
				parts = append(parts, c.primary)
			}
			if next := g.intersect(F, parts); isWhole(Q) {
				Q = next
			} else {
				Q = g.intersect(F, []*submodule{Q, next})
			}
			C = g.conductor(M, Q)
			open = slices.DeleteFunc(open, func(c *component) bool { return !g.includes(c.submodule, C) })
			for _, c := range open {
				c.powers = g.squares(annihilator, c.powers)
			}
		}
		primes = g.primes(C)
	}
	return list
}

// isNotMaximal reports whether P lies in another prime of the ring of the ground.
func (g ground) isNotMaximal(P *prime) bool {
	return slices.Contains(P.parameters, true) || isIntegers(g.ring) && P.number.IsZero()
}

func (g ground) squares(I *submodule, fs []polynomial) (squares []polynomial) {
	for _, f := range fs {
		f = g.remainder(I, f)
		if f = g.remainder(I, f.Mul(f)); !f.IsZero() {
			squares = append(squares, f)
		}
	}
	return squares
}

// isolate finds the component at a prime that is both minimal and maximal. By Nakayama's lemma k is great enough
// when P^[k]·F lies in M + P^[2k]·F, and that needs no intersection.
func (g ground) isolate(M, annihilator *submodule, c *component) {
	for {
		lower := c.powers
		c.powers = g.squares(annihilator, lower)
		c.primary = g.plus(M, c.powers...)
		if sure(c.primary.includes(g.ctx, multiples(M.gens.Module(), lower), g.options)) {
			return
		}
	}
}

// hull returns the primary part of M + P^[k]·F.
func (g ground) hull(M *submodule, c *component) *submodule {
	if c.primary == nil && M.gens.Module().Rank() == 1 { // for k = 1 that is P
		return c.submodule
	}
	Q := g.plus(M, c.powers...)
	if g.isNotMaximal(c.prime) {
		for _, h := range g.denominators(g.localLeads(Q, c.parameters, c.number)) {
			Q = g.saturate(Q, h)
		}
	}
	return Q
}
