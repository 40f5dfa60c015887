package family

import (
	"fmt"
	"slices"
	"strings"
)

// Circuit is gates and bits, with a polynomial that vanishes if it is right.
type Circuit struct {
	Variables, Equations []string // the variables from the outputs down
	Specification        string
}

// Multiplier returns an array multiplier of two words a and b, with the outputs s. Its adders have gates for
// and, or and exclusive or. With ands, each of those is made of conjunctions of wires and their negations.
func Multiplier(bits int, ands bool) Circuit {
	var c Circuit
	named := func(name, value string) string {
		c.Variables, c.Equations = append(c.Variables, name), append(c.Equations, name+" - ("+value+")")
		return name
	}
	gate := func(format string, x, y string) string {
		return named(fmt.Sprint("g", len(c.Variables)), fmt.Sprintf(format, x, y))
	}
	not := func(x string) string { return "(1 - " + x + ")" }
	and := func(x, y string) string { return gate("%s*%s", x, y) }
	or := func(x, y string) string { return gate("%[1]s + %[2]s - %[1]s*%[2]s", x, y) }
	xor := func(x, y string) string { return gate("%[1]s + %[2]s - 2*%[1]s*%[2]s", x, y) }
	if ands {
		or = func(x, y string) string { return not(and(not(x), not(y))) }
		xor = func(x, y string) string { return or(and(x, not(y)), and(not(x), y)) }
	}
	add := func(wires ...string) (sum, carry string) {
		if wires = slices.DeleteFunc(wires, func(w string) bool { return w == "" }); len(wires) == 1 {
			return wires[0], ""
		}
		if sum, carry = xor(wires[0], wires[1]), and(wires[0], wires[1]); len(wires) == 2 {
			return sum, carry
		}
		return xor(sum, wires[2]), or(carry, and(sum, wires[2]))
	}
	total := make([]string, 2*bits)
	for i := range bits {
		carry := ""
		for k := range bits {
			total[i+k], carry = add(total[i+k], and(fmt.Sprint("a", k), fmt.Sprint("b", i)), carry)
		}
		total[i+bits] = carry
	}
	for i, wire := range total {
		named(fmt.Sprint("s", i), wire)
	}
	slices.Reverse(c.Variables)
	word := func(stem string, n int) string {
		terms := make([]string, n)
		for i := range terms {
			terms[i] = fmt.Sprintf("2^%d*%s%d", i, stem, i)
		}
		return "(" + strings.Join(terms, " + ") + ")"
	}
	for _, stem := range []string{"a", "b"} {
		for i := range bits {
			x := fmt.Sprint(stem, i)
			c.Variables, c.Equations = append(c.Variables, x), append(c.Equations, x+"^2 - "+x)
		}
	}
	c.Specification = word("s", 2*bits) + " - " + word("a", bits) + "*" + word("b", bits)
	return c
}
