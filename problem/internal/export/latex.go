package export

import (
	"bufio"
	"math"
	"slices"
	"strings"
)

// LaTeX writes each list as a display that needs no package.
func LaTeX(out *bufio.Writer, comment string, h Header, lists []Rows) {
	old := slices.Clone(h.Variables)
	factors, _ := h.factors() // a ring of the user's own has none
	for _, f := range factors {
		old = append(old, fieldNames(f)...)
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
	w := &writer{Writer: out}
	w.comment("%", comment)
	h.Vectors = false
	w.comment("%", strings.ReplaceAll(strings.TrimSpace(h.String()), "\n", "; "))
	for _, A := range lists {
		symbol := latexName(A.Name)
		open, columns, closing := `\left(`, strings.Repeat("c", max(A.Rank, 1)), `\right)`
		if A.Bare {
			open, columns, closing = `\left\{`, "l", `\right\}`
		}
		w.printf("\\[\n%s = %s \\begin{array}{%s}", symbol, open, columns)
		w.rows(newNotation("", " & ", "", ""), typeset(A, renaming), "\n  ", ` \\`)
		w.printf("\n\\end{array} %s\n\\]\n", closing)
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
func typeset(A Rows, names renaming) Rows {
	read := func(text []byte, limit int) formula {
		t := typesetter{names, limit, text}
		f := t.sum()
		return f.between("", string(t.text), 0) // a notation that it does not know stays as it is
	}
	widths := slices.Repeat([]int{digitWidth}, A.Rank)
	var text []byte
	for i := range A.Count {
		for k := 0; ; k++ {
			position, f := A.Entry(i, k)
			if f == nil {
				break
			}
			if widths[position] <= displayWidth {
				text = f.Append(text[:0])
				widths[position] = max(widths[position], read(text, math.MaxInt).width())
			}
		}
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
