package dynamic

import "slices"

// local is the ring of a node: the domain R with some elements inverted, and with
// 1 + u·R inverted for some others. Write s for the product of the first kind and I
// for the ideal of the second. The primes that survive are those that contain I and
// not s, so an ideal J becomes the whole ring exactly when J + I holds a power of s.
//
// The two branches of a split share no maximal ideal. That keeps the tree small:
// all leaves but the first have finitely many primes, and none is met twice.
type local[E any] struct {
	*domain[E]
	inverted, near []E // near generates I
	s              E
}

// branches returns the localisations at u and at 1 + u·R.
func (L local[E]) branches(u E) (first, second local[E]) {
	first, second, u = L, L, L.normal(u)
	first.inverted, first.s = append(slices.Clip(L.inverted), u), L.join(L.s, u)
	second.near = append(slices.Clip(L.near), u)
	return first, second
}

// whole reports whether gens, of which the first is not 0, generate the whole ring.
// If so, c combines them and then I to a unit.
func (L local[E]) whole(gens ...E) (c []E, ok bool) {
	modulus := gens[0]
	if len(L.near) > 0 {
		modulus = L.near[0]
	}
	gens = slices.Concat(gens, L.near)
	// The quotient by gens is artinian, so the ideals of s, s², s⁴, ... stop falling.
	for t := L.mod(L.s, modulus); L.err == nil; {
		if c, ok := L.member(t, gens...); ok {
			return c, true
		}
		square := L.mod(L.Mul(t, t), modulus)
		if L.inIdeal(t, append(gens, square)...) {
			break
		}
		t = square
	}
	return nil, false
}

func (L local[E]) inverts(a E) bool {
	if L.isOne(a) {
		return true
	}
	_, ok := L.whole(a)
	return ok
}

// denominators returns generators, none 0, of the ideal of all d with d·x in R. For
// x = b/a they are the u and w of the split of a and b.
func (L local[E]) denominators(x fraction[E]) []E {
	split := L.split(x.den, x.num)
	return slices.DeleteFunc([]E{split.U, split.W}, L.IsZero)
}

// has reports whether num/den lies in the ring.
func (L local[E]) has(num, den E) bool {
	x := L.over(num, den)
	if L.inverts(x.den) {
		return true
	}
	_, ok := L.whole(L.denominators(x)...)
	return ok
}

// divides reports whether a divides b in the ring.
func (L local[E]) divides(a, b fraction[E]) bool {
	return L.has(L.Mul(b.num, a.den), L.Mul(b.den, a.num))
}

// denominator returns a unit d of the ring with d·num/den in R, where the ring has
// num/den.
func (L local[E]) denominator(num, den E) E {
	x := L.over(num, den)
	if L.inverts(x.den) {
		return x.den
	}
	J := L.denominators(x)
	if i := slices.IndexFunc(J, L.inverts); i >= 0 {
		return J[i]
	}
	c, ok := L.whole(J...)
	if L.require(ok, "a quotient has left its localisation"); !ok {
		return L.One()
	}
	if len(L.near) > 0 { // modulo I, this is a power of s
		d := L.Zero()
		for i, g := range J {
			d = L.Add(d, L.Mul(c[i], g))
		}
		return d
	}
	// Multiply inverted elements together, each for as long as it helps.
	d := L.One()
	for _, u := range L.inverted {
		for L.err == nil && !L.inIdeal(d, append(slices.Clip(J), L.Mul(d, u))...) {
			d = L.Mul(d, u)
		}
	}
	return d
}

// associate returns a small associate of x ≠ 0, an element of the ring.
func (L local[E]) associate(x fraction[E]) fraction[E] {
	if L.has(x.den, x.num) {
		return fraction[E]{L.One(), L.One()}
	}
	x = L.over(x.num, x.den)
	return fraction[E]{L.withoutUnits(x.num), L.withoutUnits(x.den)}
}

// withoutUnits returns a ≠ 0 without the factors that gcd shows to be units.
func (L local[E]) withoutUnits(a E) E {
	a = L.apart(a, L.s)
	for _, u := range L.near {
		content := L.gcd(a, a)
		if unit := L.apart(content, L.Mul(u, L.conjugate(u))); L.inverts(unit) {
			a = L.quo(a, unit)
		}
	}
	return L.normal(a)
}
