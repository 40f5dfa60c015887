package problem

import (
	"fmt"
	"io"
	"strings"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// WriteLean writes a theorem of Lean 4 with its proof: wherever the generators vanish, so does the target.
// The proof is the identity cofactors·gens = target, which Lean checks with the tactic grind, and it needs no
// library. This call checks nothing, so wrong cofactors give a file that Lean refuses.
//
// Over ZZ the variables have the type Int, and over QQ the type Rat. Over ZZ/N they are integers, and to vanish is
// to be a multiple of N. For other rings the error wraps ring.ErrUnable. Vectors get a theorem for each position.
func WriteLean[E any](w io.Writer, gens module.Matrix[E], target, cofactors module.Vector[E]) error {
	return writeLean(w, core.Matrix(gens), core.Vector(target), core.Vector(cofactors))
}

// lean is how a ring is written.
type lean struct {
	scalar    string
	modulus   zint.Int // or 0
	ring      *core.Ring
	lift      func(core.Poly) core.Poly // to that ring
	variables string
}

func leanFor(R *core.Ring) (l lean, err error) {
	l = lean{scalar: "Int", ring: R, lift: func(f core.Poly) core.Poly { return f }}
	switch c := R.Coefficients(); {
	case c.Kind == core.Rationals && c.BuiltIn:
		l.scalar = "Rat"
	case c.Lift != nil:
		integers, err := poly.NewRing(ring.Integers(), R.Order(), R.Variables()...)
		if err != nil {
			return l, err
		}
		S := (*core.Ring)(integers)
		l.modulus, l.ring, l.lift = c.Modulus, S, func(f core.Poly) core.Poly {
			return S.Map(f, func(a core.Any) core.Any {
				_, least := c.Lift(a).Balanced(c.Modulus)
				return S.Coefficients().FromInt(least)
			})
		}
	case c.Kind != core.Integers || !c.BuiltIn:
		return l, fmt.Errorf("%w: a theorem for Lean is over ZZ, QQ or ZZ/N, not over %v", ring.ErrUnable, c)
	}
	for i := range R.Variables() {
		l.variables += " " + l.name(i)
	}
	return l, nil
}

// name returns that of a variable. Any name but a letter and digits may be a keyword, or have marks that
// Lean reads otherwise, so it is quoted.
func (l lean) name(i int) string {
	name := l.ring.Variables()[i]
	if letter := name[0] | 0x20; 'a' <= letter && letter <= 'z' && strings.Trim(name[1:], "0123456789") == "" {
		return name
	}
	return "«" + name + "»"
}

// longestSum is the most terms that are written without brackets. Lean nests a sum as deeply as it is long.
const longestSum = 16

// text returns f in brackets.
func (l lean) text(f core.Poly) string {
	if n := f.Len(); n > longestSum {
		return "(" + l.text(f.Part(0, n/2)) + " + " + l.text(f.Part(n/2, n)) + ")"
	} else if n == 0 {
		return "(0)"
	}
	var text strings.Builder
	for k, m := range f.Monomials() {
		number, negative := strings.CutPrefix(l.ring.Coefficients().Format(f.Term(k).Coefficient), "-")
		switch {
		case k > 0 && negative:
			text.WriteString(" - ")
		case k > 0:
			text.WriteString(" + ")
		case negative:
			text.WriteString("-")
		}
		var factors []string
		if number != "1" || m.IsOne() {
			factors = append(factors, number)
		}
		for i, e := range m.Powers() {
			// With its type given, an exponent costs Lean no search.
			if factors = append(factors, l.name(i)); e > 1 {
				factors[len(factors)-1] += fmt.Sprintf("^(%d:Nat)", e)
			}
		}
		text.WriteString(strings.Join(factors, "*"))
	}
	return "(" + text.String() + ")"
}

// vanishes returns the statement that an expression does.
func (l lean) vanishes(text string) string {
	if l.modulus.IsZero() {
		return fmt.Sprintf("(%s : %s) = 0", text, l.scalar)
	}
	return fmt.Sprintf("(%v : Int) ∣ %s", l.modulus, text)
}

func writeLean(w io.Writer, gens core.Matrix, target, cofactors core.Vector) error {
	if err := gens.Module().Check(target); err != nil {
		return err
	} else if err := gens.Source().Check(cofactors); err != nil {
		return err
	}
	l, err := leanFor(gens.Ring())
	if err != nil {
		return err
	}
	var out strings.Builder
	step := "by grind"
	if !l.modulus.IsZero() {
		step = "Int.dvd_add ha (Int.dvd_trans hg (Int.dvd_mul_left c g))"
	}
	fmt.Fprintf(&out, "-- Wherever the generators vanish, so does the target.\nset_option maxHeartbeats 0\nset_option maxRecDepth 100000\n"+
		"set_option linter.unusedVariables false\n\ntheorem Coherent.step {a c g : %s} (ha : %s) (hg : %s) : %s :=\n  %s\n",
		l.scalar, l.vanishes("a"), l.vanishes("g"), l.vanishes("a + c*g"), step)
	for position := range gens.Module().Rank() {
		suffix := ""
		if gens.Module().Rank() > 1 {
			suffix = fmt.Sprint(position + 1)
		}
		l.theorem(&out, suffix, gens.Column(position), target.At(position), cofactors)
	}
	_, err = io.WriteString(w, out.String())
	return err
}

// theorem writes the identity for one position, and what follows from it. A hypothesis has a blank in its name,
// which no variable has.
func (l lean) theorem(out *strings.Builder, suffix string, gens []core.Poly, target core.Poly, cofactors core.Vector) {
	f, sum, proof := l.lift(target), "", "rfl"
	rest := f
	if !l.modulus.IsZero() {
		proof = "(Int.dvd_mul_right _ _)"
	}
	for _, e := range cofactors.Entries() {
		c, g := l.lift(e.Poly), l.lift(gens[e.Position])
		if sum += fmt.Sprintf("\n    + %s*%s", l.text(c), l.text(g)); !l.modulus.IsZero() {
			rest = rest.Sub(c.Mul(g))
		}
		proof = fmt.Sprintf("(Coherent.step %s «generator %d»)", proof, e.Position+1)
	}
	start, binders := "0", ""
	if !l.modulus.IsZero() {
		r := l.ring.Coefficients()
		start = fmt.Sprintf("%v*%s", l.modulus, l.text(l.ring.Map(rest, func(a core.Any) core.Any { return r.FromInt(core.ViewOne[zint.Int](a).Div(l.modulus)) })))
	}
	if l.variables != "" {
		binders = fmt.Sprintf(" (%s : %s)", l.variables[1:], l.scalar)
	}
	fmt.Fprintf(out, "\ntheorem Coherent.identity%s%s :\n    (%s : %s) = %s%s := by\n  grind\n", suffix, binders, l.text(f), l.scalar, start, sum)
	fmt.Fprintf(out, "\ntheorem Coherent.member%s%s\n", suffix, binders)
	for i, g := range gens {
		fmt.Fprintf(out, "    («generator %d» : %s)\n", i+1, l.vanishes(l.text(l.lift(g))))
	}
	conclude := fmt.Sprintf("(Coherent.identity%s%s).trans %s", suffix, l.variables, proof)
	if !l.modulus.IsZero() {
		conclude = fmt.Sprintf("Eq.subst (motive := fun n => (%v : Int) ∣ n) (Coherent.identity%s%s).symm %s", l.modulus, suffix, l.variables, proof)
	}
	fmt.Fprintf(out, "    : %s :=\n  %s\n", l.vanishes(l.text(f)), conclude)
}
