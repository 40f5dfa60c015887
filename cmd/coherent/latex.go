package main

import (
	"math"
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
	c.printf("%% %s\n%% %s\n", comment, strings.ReplaceAll(strings.TrimSpace(h.text(true)), "\n", "; "))
	for _, r := range results {
		symbol := latexName(r.symbol())
		open, columns, closing := `\left(`, strings.Repeat("c", max(r.rank, 1)), `\right)`
		if r.bare {
			open, columns, closing = `\left\{`, "l", `\right\}`
		}
		c.printf("\\[\n%s = %s \\begin{array}{%s}", symbol, open, columns)
		c.writeRows(newNotation("", " & ", "", ""), typeset(r.rows, renaming), "\n  ", ` \\`)
		c.printf("\n\\end{array} %s\n\\]\n", closing)
	}
}

const (
	columnGap = 10 // in points: twice LaTeX's \arraycolsep
	// narrowestColumn holds an indented term or two. A matrix that is still too wide
	// would gain little from narrower columns but height.
	narrowestColumn = 70
)

// typeset returns A with its entries in LaTeX. Those of the widest columns are broken
// into lines, as far as it takes to fit the page.
func typeset(A rows, names renaming) rows {
	read := func(text []byte, limit int) formula {
		t := typesetter{names, limit, text}
		f := t.sum()
		return f.between("", string(t.text), 0) // a notation that it does not know stays as it is
	}
	widths := slices.Repeat([]int{digitWidth}, A.rank)
	for i := range A.count {
		A.entries(i, func(position int, text []byte) {
			if widths[position] <= displayWidth {
				widths[position] = max(widths[position], read(text, math.MaxInt).width())
			}
		})
	}
	limit := columnLimit(widths)
	return A.rewrite(func(dst, text []byte) []byte { return append(dst, read(text, limit).stack(limit).text...) })
}

// columnLimit returns the greatest width to which columns can be cut so that they fit
// side by side. The narrow ones leave the rest of their share to the others.
func columnLimit(widths []int) int {
	room := displayWidth - columnGap*(len(widths)-1)
	for i, width := range slices.Sorted(slices.Values(widths)) {
		if share := room / (len(widths) - i); width > share {
			return max(share, narrowestColumn)
		}
		room -= width
	}
	return displayWidth
}

// isGreek reports whether LaTeX has a Greek letter of that name.
func isGreek(stem string) bool {
	const capitals = "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
	return stem != "omicron" && strings.Contains(" "+capitals+" "+greekLetters+" ", " "+stem+" ")
}

// latexName returns a name as one symbol, with its indices as a subscript.
func latexName(name string) string {
	symbol, indices, primes := dissect(name)
	switch {
	case symbol == "":
		symbol = `\_`
	case isGreek(symbol):
		symbol = `\` + symbol
	case len(symbol) > 1:
		symbol = `\mathit{` + symbol + "}"
	}
	if len(indices) > 0 {
		symbol += "_{" + strings.Join(indices, ",") + "}"
	}
	return symbol + strings.Repeat("'", primes)
}
