package tasks

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/words"
)

// explainOptions has the flag "explain" of gb.
var explainOptions = []flags.Option{{Name: "explain", Help: "first show each step of Buchberger's algorithm, as comments"}}

// explainSteps writes what --explain puts above the basis. The steps are comments, so the output
// is still a problem file.
func explainSteps(c *call, p *input) error {
	if c.Format != "text" {
		return errors.New("--explain writes text for people; leave out --json and --format")
	}
	show := func(v vector) string { return v.Module().Matrix(v).String() }
	leader := func(k int, v vector) string {
		if v.IsZero() {
			return fmt.Sprintf("g%d = %s", k+1, show(v))
		}
		return fmt.Sprintf("g%d = %s, which leads with %s", k+1, show(v), show(v.Module().FromTerms(v.LeadingTerm())))
	}
	c.out.Print("# Buchberger's algorithm. Each item is a combination in which the leading terms\n")
	c.out.Print("# cancel. It is divided by the list, and a remainder other than 0 joins the list.\n#\n")
	for k, g := range p.gens.Rows() {
		c.out.Printf("# %s\n", leader(k, g))
	}
	items := 0
	list, err := buchberger.Explain(c.ctx, p.gens, func(s buchberger.Step[element]) {
		items++
		c.out.Printf("#\n# item %d: %s = %s\n", items, combination(s.Syzygy), show(s.Item))
		if !s.Quotients.IsZero() {
			c.out.Printf("#   subtract: %s\n", combination(s.Quotients))
		}
		c.out.Printf("#   remainder: %s\n", show(s.Remainder))
		if !s.Remainder.IsZero() {
			c.out.Printf("#   new element: %s\n", leader(s.List.Len(), s.Remainder))
		}
	}, c.Options...)
	if err != nil {
		return cmp.Or(c.out.Flush(), err) // the steps so far show why it did not end
	}
	c.out.Printf("#\n# No item is left, so this list of %s is a Gröbner basis. Reduced, it is:\n\n", words.Count(list.Len(), "element"))
	return nil
}

// combination writes the vector v as a combination of g1, g2, ....
func combination(v vector) string {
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
