package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/internal/testkit/family"
)

// coefficients is a ring as each program is told it. A peer that cannot be told it has the empty text.
type coefficients struct {
	ours, singular, macaulay2, msolve string
	field                             bool
	relation                          string // joins the generators in Macaulay2, or in both peers if it is a power of y
}

func prime(p int) coefficients {
	return coefficients{fmt.Sprintf("GF(%d)", p), fmt.Sprint(p), fmt.Sprint("ZZ/", p), fmt.Sprint(p), true, ""}
}

// residues takes a number, or a power such as 2^64.
func residues(n string) coefficients {
	return coefficients{ours: "ZZ/" + n, singular: "(integer," + strings.Replace(n, "^", ",", 1) + ")", macaulay2: "ZZ", relation: n}
}

func truncated(p, length int) coefficients {
	c := prime(p)
	c.relation, c.msolve, c.field = fmt.Sprint("y^", length), "", false
	c.ours += "[y]/(" + c.relation + ")"
	return c
}

func (c coefficients) hasY() bool { return strings.HasPrefix(c.relation, "y") }

var (
	integers  = coefficients{ours: "ZZ", singular: "integer", macaulay2: "ZZ"}
	rationals = coefficients{"QQ", "0", "QQ", "0", true, ""}
	// bn254 is the field of scalars of the curve of that name.
	bn254 = residues("21888242871839275222246405745257275088548364400416034343698204186575808495617")
)

// system is generators over a ring, in degrevlex.
type system struct {
	family.System
	ring coefficients
}

func (s system) variables() []string {
	return list(s.Variables, func(i int) string { return fmt.Sprint("x", i) })
}

func (s system) header() string {
	return fmt.Sprintf("ring: %s\nvars: %s\norder: degrevlex\n\n", s.ring.ours, strings.Join(s.variables(), ", "))
}

// group is systems whose ratios are averaged.
type group struct {
	name     string
	systems  []system
	resolves bool // the task is a resolution, and not a basis
	modes    bool // two threads and --probabilistic are timed too
	gambling bool // the only peer is msolve's probabilistic mode, since no other would finish
}

func over(c coefficients, all ...family.System) (systems []system) {
	for _, s := range all {
		systems = append(systems, system{s, c})
	}
	return systems
}

// named is over, for a group in which the rings differ.
func named(c coefficients, all ...family.System) []system {
	systems := over(c, all...)
	for i := range systems {
		systems[i].Name += " over " + c.ours
	}
	return systems
}

func groups(seed int) []group {
	cyclic, katsura, eco, noon, minors := family.Cyclic, family.Katsura, family.Eco, family.Noon, family.Minors
	s, large := newSource(seed), prime(1<<31-1)
	series := func(p, length, variables int) []system {
		return named(truncated(p, length), dense("quadrics", variables, variables, 0, 2, func() string {
			return "(" + strings.Join(list(length, func(i int) string { return fmt.Sprintf("%d*y^%d", s.IntN(p), i) }), "+") + ")"
		}))
	}
	number := func() string { return fmt.Sprint(1 + s.IntN(32002)) }
	return []group{
		{name: "GF(2^31 - 1)", modes: true, systems: over(large, cyclic(8), eco(12), katsura(10), katsura(11), noon(8), reimer(7))},
		{name: "GF(2^31 - 1), large", modes: true, gambling: true, systems: over(large, cyclic(9), eco(13), katsura(12), noon(9), reimer(8))},
		{name: "GF(32003)", systems: over(prime(32003), cyclic(8), eco(12), katsura(10))},
		{name: "GF(2)", systems: over(prime(2), cyclic(8), eco(13), boolean(dense("quadrics", 16, 16, 0, 2, func() string { return fmt.Sprint(s.IntN(2)) })))},
		{name: "A prime of 254 bits", systems: over(bn254, cyclic(6), eco(9), katsura(7))},
		{name: "QQ", systems: over(rationals, cyclic(7), eco(11), katsura(9), noon(7))},
		{name: "ZZ", systems: over(integers, eco(8), katsura(5), katsura(6), reimer(4))},
		{name: "ZZ/N", systems: slices.Concat(
			named(residues("12"), eco(9), katsura(8)), named(residues("3^10"), cyclic(6), eco(9)), named(residues("2^64"), cyclic(6)))},
		{name: "GF(p)[y]/(y^r)", systems: slices.Concat(series(2, 32, 4), series(2, 8, 6), series(3, 5, 6))},
		{name: "Resolutions over GF(32003)", resolves: true, systems: over(prime(32003),
			dense("cubics", 6, 6, 3, 3, number), dense("quadrics", 8, 8, 2, 2, number), minors(3, 7), minors(4, 5))},
		{name: "Resolutions over ZZ", resolves: true, systems: over(integers, minors(3, 6), minors(4, 4), minors(4, 5))},
	}
}

// reimer returns Reimer's system in n variables.
func reimer(n int) family.System {
	return family.System{Name: fmt.Sprint("reimer", n), Variables: n, Polys: list(n, func(d int) string {
		return "-1" + strings.Join(list(n, func(i int) string { return fmt.Sprintf("%c2*x%d^%d", "+-"[i%2], i, d+2) }), "")
	})}
}

// dense returns polynomials that have a drawn coefficient at every monomial of a degree from least to most.
func dense(stem string, variables, count, least, most int, coefficient func() string) family.System {
	var monomials []string
	var extend func(m string, first, degree int)
	extend = func(m string, first, degree int) {
		if degree >= least {
			monomials = append(monomials, m)
		}
		for i := first; i < variables && degree < most; i++ {
			extend(fmt.Sprint(m, "*x", i), i, degree+1)
		}
	}
	extend("", 0, 0)
	return family.System{Name: fmt.Sprint(stem, variables), Variables: variables, Polys: list(count, func(int) string {
		return strings.Join(list(len(monomials), func(i int) string { return coefficient() + monomials[i] }), "+")
	})}
}

// boolean adds the equations of bits.
func boolean(s family.System) family.System {
	s.Polys = append(s.Polys, list(s.Variables, func(i int) string { return fmt.Sprintf("x%d^2+x%[1]d", i) })...)
	return s
}
