package tasks

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// facts is the answer of info, both for people and as JSON.
type facts struct {
	lines  []string
	fields []render.Field
}

func (f *facts) add(label string, shown any, key string, value any) {
	if yes, ok := shown.(bool); ok {
		shown = map[bool]string{true: "yes", false: "no"}[yes]
	}
	f.lines = append(f.lines, fmt.Sprintf("%s: %v\n", label, shown))
	f.fields = append(f.fields, render.Key(key, value))
}

func infoTask(c *call, p *input) error {
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	return describe(c, p.gens, nil)
}

// gradedSpan returns the span of gens in the orders degrevlex and TOP. They are the
// fastest as a rule.
func gradedSpan(gens matrix) (*ideal.Submodule[element], error) {
	P := gens.Ring()
	R, err := poly.NewRing(P.Coefficients(), order.DegRevLex, P.Variables()...)
	if err != nil {
		return nil, err
	}
	reorder := func(f polynomial) polynomial { return poly.Map(R, f, func(a element) element { return a }) }
	return ideal.Span(module.Map(module.NewFree(R, gens.Module().Rank(), order.TOP), gens, reorder))
}

// describe writes the facts about the quotient by gens. If localized is not nil, it
// presents a localization of that quotient, whose solutions and finiteness are reported.
func describe(c *call, gens matrix, localized *ideal.Submodule[element]) error {
	M, err := ideal.Span(gens)
	if err != nil {
		return err
	}
	var f facts
	subject, r := cmp.Or(localized, M), gens.Ring().Coefficients()
	if M.Module().Rank() == 1 {
		subject, err = idealFacts(c, &f, subject.Module().Ring(), subject.Generators().Column(0))
	} else {
		err = submoduleFacts(c, &f, subject)
	}
	if err != nil {
		return err
	}
	if localized == nil {
		M = subject // which has its basis by now
	}
	finite, err := subject.IsFinite(c.ctx, c.Options...)
	if err != nil {
		return err
	}
	f.add("quotient finitely generated over "+r.String(), finite, "finite", finite)
	if ring.IsField(r) {
		err = fieldFacts(c, &f, M, finite)
	} else if finite {
		err = ringFacts(c, &f, M)
	}
	if err != nil {
		return err
	}
	if c.Format == "json" {
		return c.out.JSON(f.fields...)
	}
	c.out.Print(strings.Join(f.lines, ""))
	return nil
}

// idealFacts adds the facts about solutions, and returns the ideal with its basis.
func idealFacts(c *call, f *facts, R *poly.Ring[element], gens []polynomial) (*ideal.Submodule[element], error) {
	I, err := ideal.New(R, gens...)
	if err != nil {
		return nil, err
	}
	unit, err := I.IsUnit(c.ctx, c.Options...)
	if err != nil {
		return nil, err
	}
	f.add("unit ideal", unit, "unit", unit)
	constants, err := I.Constants(c.ctx, c.Options...)
	if err != nil {
		return nil, err
	}
	texts := make([]string, len(constants))
	for i, a := range constants {
		texts[i] = R.Coefficients().Format(a)
	}
	f.add("constants", cmp.Or(strings.Join(texts, ", "), "only 0"), "constants", texts)
	few, err := I.FinitelyManySolutions(c.ctx, c.Options...)
	shown := "infinitely many"
	if unit {
		shown = "none"
	} else if few {
		shown = "finitely many"
	}
	if !unit && !ring.IsField(R.Coefficients()) {
		shown += fmt.Sprintf(" in %s field over %v", map[bool]string{true: "each", false: "some"}[few], R.Coefficients())
	}
	f.add("solutions", shown, "finitely_many_solutions", few)
	return I.Submodule(), err
}

func submoduleFacts(c *call, f *facts, M *ideal.Submodule[element]) error {
	whole, err := isWhole(c, M)
	f.add("the whole free module", whole, "unit", whole)
	return err
}

// isWhole reports whether M is the free module that it lies in.
func isWhole(c *call, M *ideal.Submodule[element]) (bool, error) {
	F, err := ideal.Span(M.Module().Identity())
	if err != nil {
		return false, err
	}
	return M.Includes(c.ctx, F, c.Options...)
}

func fieldFacts(c *call, f *facts, M *ideal.Submodule[element], finite bool) error {
	series, err := M.HilbertSeries(c.ctx, c.Options...)
	if err != nil {
		return err
	}
	dimension, degree := series.Dimension(), series.Degree().String()
	f.add("dimension", dimension, "dimension", dimension)
	f.add("degree", degree, "degree", degree)
	shown, numerator, err := c.grading.describe(c, M, series)
	if err != nil {
		return err
	}
	f.add("Hilbert series", shown, "hilbert_numerator", numerator)
	if !finite {
		return nil
	}
	f.add("standard monomials", degree, "standard_monomials", degree)
	if r, ok := ring.As[ring.Residues[element]](M.Module().Ring().Coefficients()); ok {
		size := fmt.Sprintf("%v^%s", r.Modulus(), degree) // it may have too many digits to print
		f.add("elements of the quotient", size, "size", size)
	}
	return nil
}

// maxListedFactors is the most equal factors of a group that info lists. Beyond it the order of
// the group has about a million digits, and a power says more.
const maxListedFactors = 1 << 20

// ringFacts adds the size of a finitely generated quotient over a ring that is not a
// field.
func ringFacts(c *call, f *facts, M *ideal.Submodule[element]) error {
	n, err := M.CountStandardMonomials(c.ctx, c.Options...)
	if err != nil {
		return err
	}
	f.add("standard monomials", n, "standard_monomials", n.String())
	if n.Cmp(ring.NewInt(maxListedFactors)) <= 0 {
		return groupFacts(c, f, M)
	}
	if done, err := freeGroupFacts(c, f, M, n); done || err != nil {
		return err
	}
	// There may be fewer standard monomials in degrevlex.
	if M, err = gradedSpan(M.Generators()); err == nil {
		n, err = M.CountStandardMonomials(c.ctx, c.Options...)
	}
	if err != nil {
		return err
	}
	if n.Cmp(ring.NewInt(maxListedFactors)) > 0 {
		if done, err := freeGroupFacts(c, f, M, n); done || err != nil {
			return err
		}
	}
	if n.Cmp(ring.NewInt(ideal.MaxEntries)) <= 0 {
		return groupFacts(c, f, M)
	}
	f.add(groupLabel, fmt.Sprintf("not computed, as it has over %d generators", ideal.MaxEntries), "group", nil)
	return nil
}

const groupLabel = "additive group of the quotient"

// freeGroupFacts adds the group of a quotient without listing its n standard monomials, if they are
// a basis over ZZ or some ZZ/d. They are if M has a basis of monic vectors, or is an ideal with a basis
// of monic polynomials and d. Over other rings there is nothing to add.
func freeGroupFacts(c *call, f *facts, M *ideal.Submodule[element], n ring.Int) (done bool, err error) {
	r, d := M.Module().Ring().Coefficients(), "0"
	if residues, ok := ring.As[ring.Residues[element]](r); ok {
		d = residues.Modulus().String()
	} else if r.String() != ring.Integers().String() {
		return true, nil
	}
	leading, err := M.LeadingTerms(c.ctx, c.Options...)
	if err != nil {
		return false, err
	}
	for _, t := range leading {
		switch {
		case ring.Equal(r, t.Coefficient, r.One()):
		case t.Monomial.IsOne() && M.Module().Rank() == 1:
			d = r.Format(t.Coefficient)
		default:
			return false, nil
		}
	}
	if d == "0" {
		f.add(groupLabel, fmt.Sprintf("ZZ^%v", n), "group", map[string]any{"rank": json.Number(n.String()), "invariants": []string{}})
		return true, nil
	}
	size := fmt.Sprintf("%s^%v", d, n)
	f.add(groupLabel, fmt.Sprintf("(ZZ/%s)^%v", d, n), "group", nil)
	f.add("elements of the quotient", size, "size", size)
	return true, nil
}

func groupFacts(c *call, f *facts, M *ideal.Submodule[element]) error {
	group, err := M.AbelianGroup(c.ctx, c.Options...)
	if errors.Is(err, ring.ErrUnable) {
		return nil
	} else if err != nil {
		return err
	}
	invariants := make([]string, len(group.Invariants))
	for i, d := range group.Invariants {
		invariants[i] = d.String()
	}
	f.add(groupLabel, group, "group", map[string]any{"rank": group.Rank, "invariants": invariants})
	if size, finite := group.Order(); finite {
		f.add("elements of the quotient", size, "size", size.String())
	}
	return nil
}
