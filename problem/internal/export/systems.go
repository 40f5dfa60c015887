package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/problem/internal/source"
)

// Singular returns that system.
func Singular() System {
	return System{"Singular", "//", "_", "_", strings.Fields(singularWords), singularRing, singularResult}
}

// Macaulay2 returns that system.
func Macaulay2() System {
	return System{"Macaulay2", "--", "", "'", strings.Fields(macaulay2Words), macaulay2Ring, macaulay2Result}
}

// Sage returns that system.
func Sage() System {
	return System{"Sage", "#", "_", "_", strings.Fields(sageWords), sageRing, sageResult}
}

// isPrimeField reports whether the base is a GF(p) with p below 2^bits.
func (R *flatRing) isPrimeField(bits int) bool {
	return R.base.Kind == source.PrimeField && R.base.N.BitLen() <= bits
}

// withPosition joins the blocks of an order, with that of the position in its place.
func (R *flatRing) withPosition(position string, first, second []string) string {
	if R.Position == order.POT {
		return strings.Join(slices.Concat([]string{position}, first, second), ", ")
	}
	return strings.Join(slices.Concat(first, []string{position}, second), ", ")
}

func singularRing(w *writer, R *flatRing) {
	base := fmt.Sprintf("(integer, %v)", R.base.N)
	switch {
	case R.base.Kind == source.Integers:
		base = "integer"
	case R.base.Kind == source.Rationals:
		base = "0"
	case R.isPrimeField(29):
		base = R.base.N.String()
	}
	base = R.singularField(base)
	first, second := R.blocks(func(o order.Standard, n int) string {
		return fmt.Sprintf("%s(%d)", map[order.Standard]string{order.Lex: "lp", order.DegLex: "Dp", order.DegRevLex: "dp"}[o], n)
	}, func(rows []string) string { return "M(" + strings.Join(rows, ", ") + ")" })
	name := R.name
	if len(R.relations) > 0 {
		name = R.claim("P")
	}
	w.printf("ring %s = %s, (%s), (%s);\n", name, base, strings.Join(R.variables, ", "), R.withPosition("c", first, second))
	if len(R.relations) > 0 {
		w.printf("qring %s = std(ideal(%s));\n", R.name, strings.Join(R.relations, ", "))
	}
}

func singularResult(w *writer, _ *flatRing, A Rows) {
	kind := "module"
	if A.Bare {
		kind = "ideal"
	}
	w.printf("%s %s", kind, A.Name)
	if A.Count > 0 && A.Rank > 0 {
		w.print(" =")
		w.rows(Brackets, A, "\n  ", ",")
	}
	w.print(";\n")
	if !A.Bare {
		w.printf("attrib(%s, \"rank\", %d);\n", A.Name, A.Rank)
	}
}

func macaulay2Ring(w *writer, R *flatRing) {
	base, relations := "ZZ", R.relations
	switch {
	case R.base.Kind == source.Rationals:
		base = "QQ"
	case R.isPrimeField(63):
		base = fmt.Sprintf("(ZZ/%v)", R.base.N)
	case R.base.Kind != source.Integers:
		relations = append([]string{R.base.N.String()}, relations...)
	}
	base = R.macaulay2Field(base)
	first, second := R.blocks(func(o order.Standard, n int) string {
		lex, revlex := fmt.Sprintf("Lex => %d", n), fmt.Sprintf("GRevLex => %d", n)
		if len(R.Degrees) > 0 { // it would weigh the variables by their degrees
			revlex = fmt.Sprintf("GRevLex => toList(%d:1)", n)
		}
		return map[order.Standard]string{
			order.Lex:       lex,
			order.DegLex:    fmt.Sprintf("Weights => toList(%d:1), %s", n, lex),
			order.DegRevLex: revlex,
		}[o]
	}, func(rows []string) string {
		return fmt.Sprintf("Weights => {%s}, Lex => %d", strings.Join(rows, "}, Weights => {"), len(rows))
	})
	degrees := ""
	if len(R.Degrees) > 0 && R.extra() == 0 {
		degrees = fmt.Sprintf(", Degrees => {%s}", commas(R.Degrees))
	}
	w.printf("%s = %s[symbol %s, MonomialOrder => {%s}%s];\n", R.name, base, strings.Join(R.variables, ", symbol "),
		R.withPosition("Position => Down", first, second), degrees)
	if len(relations) > 0 {
		w.printf("%s = %[1]s / ideal matrix(%[1]s, {{%s}});\n", R.name, strings.Join(relations, ", "))
	}
}

// macaulay2Result writes an ideal, or a matrix whose columns are the vectors.
//
// Free modules are graded there, and equal only if their degrees are. So a map names its
// target and leaves the degrees of its source to be inferred. It is the list that is
// transposed: the transpose of a matrix is the dual map, with the degrees negated.
func macaulay2Result(w *writer, R *flatRing, A Rows) {
	function, target := "map", fmt.Sprintf("%s^%d", R.name, A.Rank)
	if A.Bare {
		function, A.Bare = "ideal map", false
	} else if last := R.previous; last.Name != "" && !last.Bare && last.Count == A.Rank {
		target = "source " + last.Name
	}
	if A.Count == 0 || A.Rank == 0 {
		w.printf("%s = %s(%s, %s^%d, 0);\n", A.Name, function, target, R.name, A.Count)
		return
	}
	w.printf("%s = %s(%s, , transpose {", A.Name, function, target)
	w.rows(newNotation("{", ", ", "}", ""), A, "\n  ", ",")
	w.print("});\n")
}

func sageRing(w *writer, R *flatRing) {
	base := map[source.Kind]string{
		source.Integers: "ZZ", source.Rationals: "QQ",
		source.Residues: fmt.Sprintf("Zmod(%v)", R.base.N), source.PrimeField: fmt.Sprintf("GF(%v)", R.base.N),
	}[R.base.Kind]
	base = R.sageField(w, base)
	first, second := R.blocks(func(o order.Standard, n int) string { return fmt.Sprintf(`TermOrder("%v", %d)`, o, n) },
		func(rows []string) string { return "TermOrder(matrix(ZZ, [[" + strings.Join(rows, "], [") + "]]))" })
	names := strings.Join(R.variables, ", ")
	generators := fmt.Sprintf("[%s] = %s.gens()\n", names, R.name)
	w.printf("%s = PolynomialRing(%s, %d, names=%q, order=%s)\n%s", R.name, base, len(R.variables), names,
		strings.Join(append(first, second...), " + "), generators)
	if len(R.relations) > 0 {
		w.printf("%s = %[1]s.quotient([%s], names=%[1]s.variable_names())\n%[3]s", R.name, strings.Join(R.relations, ", "), generators)
	}
}

// sageResult writes an ideal, or a matrix whose rows are the vectors.
func sageResult(w *writer, R *flatRing, A Rows) {
	if A.Bare {
		w.printf("%s = %s.ideal([", A.Name, R.name)
	} else {
		w.printf("%s = matrix(%s, %d, %d, [", A.Name, R.name, A.Count, A.Rank)
	}
	w.rows(Brackets, A, "\n    ", ",")
	w.print("])\n")
}
