package source

import (
	"strings"
	"unicode/utf8"

	"github.com/coherent-go/coherent/internal/syntax"
)

// piece is a stretch of the body between two separators or line ends that lie
// outside all brackets.
type piece struct {
	Text
	closed  bool // a comma or a semicolon follows
	newLine bool // it is the first on its line
	indent  int  // of the line on which it starts
	apart   bool // an empty line comes before it
}

// splitGenerators finds the generators in the body of a file. With commasOnly, a
// line end separates nothing.
func splitGenerators(body Text, commasOnly bool) ([]Text, error) {
	body = unwrapList(body)
	pieces, err := cutPieces(body, commasOnly)
	if err != nil {
		return nil, err
	}
	var generators []Text
	punctuated := endsLinesWithCommas(pieces)
	for i := 0; i < len(pieces); {
		first, wrapped := pieces[i], false
		for i++; i < len(pieces) && !pieces[i-1].closed; i++ {
			joins, err := continues(first, pieces[i-1], pieces[i], punctuated, wrapped)
			if err != nil {
				return nil, err
			} else if !joins {
				break
			}
			wrapped = wrapped || !endsOpen(pieces[i-1].Value)
		}
		last := pieces[i-1]
		g := body.slice(first.offset-body.offset, last.offset-body.offset+len(last.Value))
		g.Value = strings.ReplaceAll(g.Value, "\\\n", " \n")
		generators = append(generators, g)
	}
	return generators, nil
}

// unwrapList removes the brackets of ideal(f, g), ⟨f, g⟩, <f, g> and {f, g}.
func unwrapList(body Text) Text {
	list := body.trim()
	list.Value = strings.TrimRight(list.Value, "; \n")
	if strings.HasPrefix(list.Value, "ideal(") || strings.HasPrefix(list.Value, "ideal (") {
		list = list.from(len("ideal")).trim()
	} else if !startsWith(list.Value, "⟨<{") {
		return body
	}
	if inside, rest, ok := list.group(); ok && rest.Value == "" {
		return inside
	}
	return body
}

func cutPieces(body Text, commasOnly bool) ([]piece, error) {
	var (
		pieces          []piece
		depth, from     int
		outermost       int // the offset of the open bracket
		next            = piece{newLine: true}
		text, lineStart = body.Value, 0
	)
	emit := func(to int, closed bool) {
		t := body.slice(from, to).trim()
		switch {
		case t.Value != "":
			if next.newLine {
				next.indent = t.offset - body.offset - from
			}
			next.Text, next.closed = t, closed
			pieces, next = append(pieces, next), piece{indent: next.indent}
		case closed && len(pieces) > 0:
			pieces[len(pieces)-1].closed = true
		case next.newLine && from > 0 && strings.TrimSpace(body.origin.content[body.offset+from:body.offset+to]) == "":
			next.apart = true
		}
		from = to + 1
	}
	for i, c := range text {
		switch change := nesting(c); {
		case change > 0:
			if depth++; depth == 1 {
				outermost = i
			}
		case change < 0:
			depth = max(depth-1, 0) // the reader of expressions reports a stray one
		case c == ':':
			line, _ := body.from(lineStart).nextLine()
			if key, _, _ := cutHeader(line); headerName(key) != "" {
				return nil, line.Errorf("a header comes after a generator").Fix("move it above the generators; a file holds one problem")
			}
			if !commasOnly || strings.TrimSpace(text[i+1:]) != "" {
				return nil, body.from(i).Errorf("a generator cannot have a colon").Fix("remove its label, or start a comment with #")
			}
			emit(i, true)
		case c == '\n':
			if lineStart = i + 1; depth == 0 && !commasOnly {
				emit(i, false)
				next.newLine = true
			}
		case depth == 0 && (c == ',' || c == ';'):
			if c == ',' && !commasOnly && splitsNumber(text[from:i], text[i+1:]) {
				return nil, body.from(i).Errorf("this comma could be part of a number, or end a generator").
					Fix("write a number without commas, as in 1000 or 3/2, or put a blank after the comma")
			}
			emit(i, true)
		}
	}
	if depth > 0 {
		c, _ := utf8.DecodeRuneInString(text[outermost:])
		what := "a bracket"
		if c == '(' {
			what = "a parenthesis"
		}
		return nil, body.from(outermost).Errorf("%s is never closed", what).Fix("add the %c that closes it", closer(c))
	}
	if from < len(text) {
		emit(len(text), false)
	}
	return pieces, nil
}

// splitsNumber reports whether a comma between the two texts may be a decimal
// comma or separate thousands: it has digits on both sides, and either the second
// number starts with 0 or the writer leaves blanks elsewhere.
func splitsNumber(before, after string) bool {
	stem := strings.TrimRight(before, "0123456789")
	if len(stem) == len(before) || !startsWith(after, "0123456789") {
		return false
	}
	if stem = strings.TrimLeft(stem, " "); stem != "" && !endsWith(stem, " +*-") || strings.HasSuffix(stem, "**") {
		return false // an exponent or an index
	}
	if len(after) > 1 && after[0] == '0' && isDigits(after[1:2]) {
		return true
	}
	if end := strings.IndexAny(after, ",\n"); end >= 0 {
		after = after[:end]
	}
	return strings.Contains(strings.TrimSpace(before+after), " ")
}

// endsLinesWithCommas reports whether separators are what ends the generators:
// some line ends with one, and every line after one that does not starts with a sign.
func endsLinesWithCommas(pieces []piece) bool {
	some := false
	for i, p := range pieces {
		switch {
		case p.closed:
			some = some || i+1 == len(pieces) || pieces[i+1].newLine
		case i+1 < len(pieces) && !endsOpen(p.Value) && !startsWith(pieces[i+1].Value, "+-*/^="):
			return false
		}
	}
	return some
}

// continues decides whether next, on a new line, goes on with the generator that
// runs from first to last. If wrapped, that one has a line that starts with a sign.
func continues(first, last, next piece, punctuated, wrapped bool) (bool, error) {
	plus, minus := startsWith(next.Value, "+"), startsWith(next.Value, "-")
	switch {
	case endsOpen(last.Value):
		return true, nil
	case startsWith(next.Value, "*/^="):
		return !next.apart, nil
	case !plus && !minus, next.apart && !punctuated:
		return false, nil
	case plus && !next.apart && !startsWith(first.Value, "+"):
		return true, nil
	case minus && punctuated && !next.apart && (next.closed || wrapped || next.indent > first.indent):
		return true, nil
	case minus && !punctuated && !wrapped && next.indent <= first.indent && (!isSpaced(next.Value) || isSpaced(first.Value)):
		return false, nil
	}
	return false, next.Errorf("%q could be a new generator, or the rest of the one on line %d", shorten(next.Value, 30), first.line()).
		Fix("to go on, move the sign to the end of the line before; to start anew, end that line with a comma")
}

// isSpaced reports whether s starts with a minus sign and a blank, as the middle of
// a sum does.
func isSpaced(s string) bool {
	_, size := utf8.DecodeRuneInString(s)
	return startsWith(s, "-") && strings.HasPrefix(s[size:], " ")
}

func endsOpen(s string) bool { return endsWith(s, `+-*/^=\`) && !strings.HasSuffix(s, `\\`) }

// among reports whether c is in set, or is another spelling of an operator in it.
func among(c rune, set string) bool {
	return strings.ContainsRune(set, c) || strings.IndexByte(set, syntax.Operator(c)) >= 0
}

func startsWith(s, set string) bool {
	c, size := utf8.DecodeRuneInString(s)
	return size > 0 && among(c, set)
}

func endsWith(s, set string) bool {
	c, size := utf8.DecodeLastRuneInString(s)
	return size > 0 && among(c, set)
}
