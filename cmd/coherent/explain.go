package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
)

// explainOptions has the flag "explain" of gb.
var explainOptions = []option{{"explain", "", "first show each step of Buchberger's algorithm, as comments"}}

// explainBasis is the whole of gb --explain. The steps are comments, so the output
// is still a problem file.
func explainBasis[E any](c *call, p *problem[E]) error {
	if c.format != "text" {
		return errors.New("--explain writes text for people; leave out --json and --format")
	}
	show := func(v module.Vector[E]) string { return v.Module().Matrix(v).String() }
	element := func(k int, v module.Vector[E]) string {
		if v.IsZero() {
			return fmt.Sprintf("g%d = %s", k+1, show(v))
		}
		return fmt.Sprintf("g%d = %s, which leads with %s", k+1, show(v), show(v.Module().FromTerms(v.LeadingTerm())))
	}
	c.print("# Buchberger's algorithm. Each item is a combination in which the leading terms\n")
	c.print("# cancel. It is divided by the list, and a remainder other than 0 joins the list.\n#\n")
	for k, g := range p.gens.Rows() {
		c.printf("# %s\n", element(k, g))
	}
	items := 0
	list, err := buchberger.Explain(c.ctx, p.gens, func(s buchberger.Step[E]) {
		items++
		c.printf("#\n# item %d: %s = %s\n", items, combination(s.Syzygy), show(s.Item))
		if !s.Quotients.IsZero() {
			c.printf("#   subtract: %s\n", combination(s.Quotients))
		}
		c.printf("#   remainder: %s\n", show(s.Remainder))
		if !s.Remainder.IsZero() {
			c.printf("#   new element: %s\n", element(s.List.Len(), s.Remainder))
		}
	}, c.options...)
	if err != nil {
		return cmp.Or(c.out.Flush(), err) // the steps so far show why it did not end
	}
	c.printf("#\n# No item is left, so this list of %s is a Gröbner basis. Reduced, it is:\n\n", count(list.Len(), "element"))
	delete(c.flags, "explain")
	return basisTask(c, p)
}

// combination writes the vector v as a combination of g1, g2, ....
func combination[E any](v module.Vector[E]) string {
	var parts []string
	for k, f := range v.Entries() {
		factor := f.String() + "*"
		switch {
		case factor == "1*" || factor == "-1*":
			factor = strings.TrimSuffix(factor, "1*")
		case f.Len() > 1 || f.IsConstant() && strings.Contains(factor, " "):
			factor = "(" + f.String() + ")*"
		}
		if rest, negative := strings.CutPrefix(factor, "-"); negative && len(parts) > 0 {
			parts, factor = append(parts, "-"), rest
		} else if len(parts) > 0 {
			parts = append(parts, "+")
		}
		parts = append(parts, fmt.Sprintf("%sg%d", factor, k+1))
	}
	return strings.Join(parts, " ")
}
