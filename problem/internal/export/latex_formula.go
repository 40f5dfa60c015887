package export

import (
	"slices"
	"strings"
)

// Widths, in points, of what TeX sets in its default fonts at 10pt.
const (
	digitWidth  = 5
	italicWidth = 6  // on average
	scriptWidth = 4  // of a character in an exponent or an index
	markWidth   = 4  // of a parenthesis or a comma
	signWidth   = 13 // of + or -, with the space round it
	indentWidth = 23 // of the \quad that continues a line, and a sign or a dot after it
	// displayWidth is the 345 of the article class, less "d_1 =" and the brackets.
	displayWidth = 290
)

// What ends a line and starts the next: before a sign, a factor, or more digits.
const (
	breakSum     = " \\\\\n    \\quad {} "
	breakProduct = breakSum + `\cdot `
	breakNumber  = `\backslash` + breakSum
)

// piece is a part of a formula that stays on one line.
type piece struct {
	text  string
	width int
	// What comes before it: on the same line, and if it starts a new one.
	joint, broken string
}

// formula is LaTeX that may be broken between any two of its pieces.
type formula []piece

func (f formula) width() (sum int) {
	for _, p := range f {
		sum += p.width
	}
	return sum
}

// after sets what separates f from the formula before it.
func (f formula) after(joint, broken string) formula {
	f[0].joint, f[0].broken = joint, broken
	return f
}

// between puts text of the given width, in all, round f.
func (f formula) between(left, right string, width int) formula {
	f[0].text, f[0].width = left+f[0].text, f[0].width+width
	f[len(f)-1].text += right
	return f
}

// stack returns f as one piece: an array of lines if it is wider than limit.
func (f formula) stack(limit int) piece {
	var b strings.Builder
	line, widest, lines := 0, 0, 1
	for i, p := range f {
		if i > 0 && line+p.width > limit {
			b.WriteString(p.broken)
			line, lines = indentWidth, lines+1
		} else {
			b.WriteString(p.joint)
		}
		b.WriteString(p.text)
		line += p.width
		widest = max(widest, line)
	}
	if lines == 1 {
		return piece{text: b.String(), width: widest}
	}
	return piece{text: `\begin{array}[t]{@{}l@{}}` + b.String() + `\end{array}`, width: widest}
}

// typesetter turns the text of a polynomial, as the library prints it, into a formula.
// Each of its methods sum, term and factor takes one from the start of text.
type typesetter struct {
	names renaming
	limit int // on the width of a line
	text  []byte
}

// take removes prefix from the text, if it is there.
func (t *typesetter) take(prefix string) bool {
	found := len(t.text) >= len(prefix) && string(t.text[:len(prefix)]) == prefix
	if found {
		t.text = t.text[len(prefix):]
	}
	return found
}

// takeWhile removes and returns the bytes at the start of the text that pass a test.
func (t *typesetter) takeWhile(passes func(byte) bool) string {
	n := 0
	for n < len(t.text) && passes(t.text[n]) {
		n++
	}
	taken := string(t.text[:n])
	t.text = t.text[n:]
	return taken
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func continuesName(c byte) bool { return strings.IndexByte(" */^,)", c) < 0 }

// sum also takes the entries of a tuple, with their commas.
func (t *typesetter) sum() formula {
	f := t.term()
	for {
		switch {
		case t.take(" + "):
			f = append(f, t.term().between("+ ", "", signWidth).after(" ", breakSum)...)
		case t.take(" - "):
			f = append(f, t.term().between("- ", "", signWidth).after(" ", breakSum)...)
		case t.take(","):
			f = append(f.between("", ",", markWidth), t.term().after("", breakSum)...)
		default:
			return f
		}
	}
}

// term sets a*b/c*x as the fraction of a*b by c, times x. It is broken only if it
// would not fit on a line of its own.
func (t *typesetter) term() formula {
	negative := t.take("-")
	f, bare := t.factor()
	for {
		if t.take("*") {
			next, _ := t.factor()
			f = append(f, next.after(" ", breakProduct)...)
			bare = f
		} else if t.take("/") {
			_, divisor := t.factor()
			above, below := bare.stack(t.limit-indentWidth), divisor.stack(t.limit-indentWidth)
			f = formula{{text: `\frac{` + above.text + "}{" + below.text + "}", width: max(above.width, below.width) + markWidth}}
			bare = f
		} else {
			break
		}
	}
	if negative {
		f = f.between("-", "", signWidth)
	}
	if f.width() <= t.limit-indentWidth {
		return formula{f.stack(t.limit)}
	}
	return f
}

// factor also returns the formula without the parentheses that a fraction bar makes needless.
func (t *typesetter) factor() (f, bare formula) {
	if symbol, n := t.names.match(t.text); n > 0 && (n == len(t.text) || !continuesName(t.text[n])) {
		f, t.text = formula{{text: symbol, width: nameWidth(string(t.text[:n]))}}, t.text[n:]
	} else if t.take("(") {
		bare = t.sum()
		t.take(")")
		f = slices.Clone(bare).between("(", ")", 2*markWidth)
	} else if digits := t.takeWhile(isDigit); digits != "" {
		f = numberFormula(digits)
	} else { // the generator of a valuation domain
		name := t.takeWhile(continuesName)
		f = formula{{text: latexName(name), width: nameWidth(name)}}
	}
	if t.take("^") {
		exponent := t.takeWhile(func(c byte) bool { return c == '-' || isDigit(c) })
		f, bare = f.between("", "^{"+exponent+"}", scriptWidth*len(exponent)), nil
	}
	if bare == nil {
		bare = f
	}
	return f, bare
}

// numberFormula splits a number only if no line could hold it.
func numberFormula(digits string) (f formula) {
	const perLine = (displayWidth - 2*indentWidth - signWidth) / digitWidth // with room to be in a fraction
	for part := range slices.Chunk([]byte(digits), perLine) {
		f = append(f, piece{text: string(part), width: digitWidth * len(part), broken: breakNumber})
	}
	return f
}

func nameWidth(name string) int {
	stem, indices, primes := dissect(name)
	letters := len(stem)
	if isGreek(stem) {
		letters = 1
	}
	return italicWidth*letters + scriptWidth*(len(strings.Join(indices, ","))+primes)
}
