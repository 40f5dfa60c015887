package main

import (
	"regexp"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
)

// writeLatex writes each result as a display that needs no package.
func (c *call) writeLatex(h header, comment string, results []named) {
	old := slices.Clone(h.variables)
	factors, _ := source.ParseRing(source.Argument("ring", h.ring))
	for _, f := range factors {
		for _, e := range f.Extensions {
			old = append(old, e.Names...)
		}
	}
	names, taken := map[string]string{}, map[string]bool{}
	for _, name := range old {
		if names[name] == "" {
			symbol := latexName(name)
			for taken[symbol] {
				symbol = `\tilde{` + symbol + "}"
			}
			names[name], taken[symbol] = symbol, true
		}
	}
	renaming := newRenaming(names)
	power, fraction := regexp.MustCompile(`\^(-?\d+)`), regexp.MustCompile(`(^|[ (,-])(\d+)/(\d+)`)
	formula := func(dst, text []byte) []byte {
		text = power.ReplaceAll(renaming.apply(dst, text), []byte("^{$1}"))
		text = fraction.ReplaceAll(text, []byte(`$1\frac{$2}{$3}`))
		return []byte(strings.ReplaceAll(string(text), "*", " "))
	}
	c.printf("%% %s\n%% %s\n", comment, strings.ReplaceAll(strings.TrimSpace(h.text(true)), "\n", "; "))
	for _, r := range results {
		symbol := latexName(r.symbol())
		open, columns, closing := `\left(`, strings.Repeat("c", max(r.rank, 1)), `\right)`
		if r.bare {
			open, columns, closing = `\left\{`, "l", `\right\}`
		}
		c.printf("\\[\n%s = %s \\begin{array}{%s}", symbol, open, columns)
		c.writeRows(newNotation("", " & ", "", ""), r.rewrite(formula), "\n  ", ` \\`)
		c.printf("\n\\end{array} %s\n\\]\n", closing)
	}
}

// latexName returns a name as one symbol, with its indices as a subscript.
func latexName(name string) string {
	symbol, indices, primes := dissect(name)
	capitals := strings.Fields("Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
	switch {
	case symbol == "":
		symbol = `\_`
	case symbol != "omicron" && slices.Contains(append(capitals, strings.Fields(greekLetters)...), symbol):
		symbol = `\` + symbol
	case len(symbol) > 1:
		symbol = `\mathit{` + symbol + "}"
	}
	if len(indices) > 0 {
		symbol += "_{" + strings.Join(indices, ",") + "}"
	}
	return symbol + strings.Repeat("'", primes)
}
