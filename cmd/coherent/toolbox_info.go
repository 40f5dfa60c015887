package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// facts is the answer of info, both for people and as JSON.
type facts struct {
	lines  []string
	fields []field
}

func (f *facts) add(label string, shown any, key string, value any) {
	if yes, ok := shown.(bool); ok {
		shown = map[bool]string{true: "yes", false: "no"}[yes]
	}
	f.lines = append(f.lines, fmt.Sprintf("%s: %v\n", label, shown))
	f.fields = append(f.fields, field{key, value})
}

func infoTask[E any](c *call, p *problem[E]) error {
	if err := c.textOrJSON(); err != nil {
		return err
	}
	// No fact depends on the order, so one basis in the fastest serves them all.
	R, err := poly.NewRing(p.coefficients, order.DegRevLex, p.ring.Variables()...)
	if err != nil {
		return err
	}
	M, err := ideal.Span(p.gens)
	if err == nil {
		M, err = M.In(R)
	}
	if err != nil {
		return err
	}
	var f facts
	if M.Module().Rank() == 1 {
		M, err = idealFacts(c, &f, R, M.Generators().Column(0))
	} else {
		err = submoduleFacts(c, &f, M)
	}
	if err != nil {
		return err
	}
	finite, err := M.IsFinite(c.ctx, c.options...)
	if err != nil {
		return err
	}
	f.add("quotient finitely generated over "+p.coefficients.String(), finite, "finite", finite)
	if ring.IsField(p.coefficients) {
		err = fieldFacts(c, &f, M, finite)
	} else if finite {
		err = groupFacts(c, &f, M)
	}
	if err != nil {
		return err
	}
	if c.format == "json" {
		return c.writeJSON(f.fields...)
	}
	c.print(strings.Join(f.lines, ""))
	return nil
}

// idealFacts adds the facts about solutions, and returns the ideal with its basis.
func idealFacts[E any](c *call, f *facts, R *poly.Ring[E], gens []poly.Poly[E]) (*ideal.Submodule[E], error) {
	I, err := ideal.New(R, gens...)
	if err != nil {
		return nil, err
	}
	unit, err := I.IsUnit(c.ctx, c.options...)
	if err != nil {
		return nil, err
	}
	f.add("unit ideal", unit, "unit", unit)
	constants, err := I.Constants(c.ctx, c.options...)
	if err != nil {
		return nil, err
	}
	texts := make([]string, len(constants))
	for i, a := range constants {
		texts[i] = R.Coefficients().Format(a)
	}
	f.add("constants", cmp.Or(strings.Join(texts, ", "), "only 0"), "constants", texts)
	few, err := I.FinitelyManySolutions(c.ctx, c.options...)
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

func submoduleFacts[E any](c *call, f *facts, M *ideal.Submodule[E]) error {
	remainders, err := M.NormalForms(c.ctx, M.Module().Identity(), c.options...)
	if err == nil {
		f.add("the whole free module", remainders.IsZero(), "unit", remainders.IsZero())
	}
	return err
}

func fieldFacts[E any](c *call, f *facts, M *ideal.Submodule[E], finite bool) error {
	series, err := M.HilbertSeries(c.ctx, c.options...)
	if err != nil {
		return err
	}
	dimension, degree := series.Dimension(), series.Degree().String()
	f.add("dimension", dimension, "dimension", dimension)
	f.add("degree", degree, "degree", degree)
	f.add("Hilbert series", series, "hilbert_numerator", series.Numerator().String())
	if !finite {
		return nil
	}
	f.add("standard monomials", degree, "standard_monomials", degree)
	if r, ok := ring.As[ring.Residues[E]](M.Module().Ring().Coefficients()); ok {
		size := fmt.Sprintf("%v^%s", r.Modulus(), degree) // it may have too many digits to print
		f.add("elements of the quotient", size, "size", size)
	}
	return nil
}

func groupFacts[E any](c *call, f *facts, M *ideal.Submodule[E]) error {
	standard, err := M.StandardMonomials(c.ctx, c.options...)
	if errors.Is(err, ideal.ErrTooLarge) {
		shown := fmt.Sprintf("over %d", ideal.MaxEntries)
		f.add("standard monomials", shown, "standard_monomials", nil)
		return nil
	} else if err != nil {
		return err
	}
	f.add("standard monomials", len(standard), "standard_monomials", fmt.Sprint(len(standard)))
	group, err := M.AbelianGroup(c.ctx, c.options...)
	if errors.Is(err, ring.ErrUnable) {
		return nil
	} else if err != nil {
		return err
	}
	invariants := make([]string, len(group.Invariants))
	for i, d := range group.Invariants {
		invariants[i] = d.String()
	}
	f.add("additive group of the quotient", group, "group", map[string]any{"rank": group.Rank, "invariants": invariants})
	if size, finite := group.Order(); finite {
		f.add("elements of the quotient", size, "size", size.String())
	}
	return nil
}
