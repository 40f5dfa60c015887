// Package export writes lists of polynomials and vectors: as problem files, and in the
// languages of other systems. It sees a polynomial only as the text that the library prints.
package export

import (
	"bufio"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/problem/internal/source"
)

// Entry is a polynomial.
type Entry interface {
	Append(dst []byte) []byte
}

// Rows is a list of vectors that are turned into text one at a time, so that a large result
// is never held as text.
type Rows struct {
	Name        string
	Count, Rank int
	Bare        bool // the rank is one, and brackets are left out
	Plain       bool // the text of an entry is known to need no escape in JSON
	// Entry returns entry k of row i, or nil after the last. The positions increase with k,
	// and may skip zeros.
	Entry func(i, k int) (position int, f Entry)
	// Print, unless it is nil, is a quicker way to the texts of the entries of row i.
	Print func(i int, visit func(position int, text []byte))
}

// appendEntries appends the entries of row i of A in quotes, each after what before appends. It returns the
// position after the last. If sparse is set, an entry that is 0 is left out.
func (n *Notation) appendEntries(dst []byte, A Rows, i int, sparse bool, before func(dst []byte, next, position int) []byte) (_ []byte, next int) {
	if A.Print != nil {
		A.Print(i, func(position int, text []byte) {
			dst, next = append(append(append(before(dst, next, position), n.quote...), text...), n.quote...), position+1
		})
		return dst, next
	}
	for k := 0; ; k++ {
		position, f := A.Entry(i, k)
		if f == nil {
			return dst, next
		}
		mark := len(dst)
		dst = before(dst, next, position)
		start := len(dst)
		if dst = f.Append(append(dst, n.quote...)); sparse && string(dst[start+len(n.quote):]) == "0" {
			dst = dst[:mark]
			continue
		}
		if dst, next = append(dst, n.quote...), position+1; n == JSON && !A.Plain {
			dst = escape(dst, start)
		}
	}
}

// Notation says how a vector is written.
type Notation struct {
	open, separator, close string
	quote                  string // round each entry
	zeros                  string // many times the separator, then 0
}

// zeroRun is how many zeros are copied at once: enough to hide the cost of a call.
const zeroRun = 512

func newNotation(open, separator, closing, quote string) *Notation {
	return &Notation{open, separator, closing, quote, strings.Repeat(separator+quote+"0"+quote, zeroRun)}
}

// The notations of a problem file and of JSON.
var (
	Brackets = newNotation("[", ", ", "]", "")
	JSON     = newNotation("[", ",", "]", `"`)
)

// Append appends row i of A.
func (n *Notation) Append(dst []byte, A Rows, i int) []byte {
	if !A.Bare {
		dst = append(dst, n.open...)
	}
	dst, next := n.appendEntries(dst, A, i, false, func(dst []byte, next, position int) []byte {
		if dst = n.pad(dst, next, position); position > 0 {
			dst = append(dst, n.separator...)
		}
		return dst
	})
	if dst = n.pad(dst, next, A.Rank); !A.Bare {
		dst = append(dst, n.close...)
	}
	return dst
}

// AppendSparse appends the entries of row i that are not zero, each with its position from 0: in JSON
// as [[0,"x"],[5,"y"]], and otherwise as {0: x, 5: y}.
func (n *Notation) AppendSparse(dst []byte, A Rows, i int) []byte {
	empty, open, between, colon, closing := "{}", "{", ", ", ": ", "}"
	if n == JSON {
		empty, open, between, colon, closing = "[]", "[[", "],[", ",", "]]"
	}
	dst, next := n.appendEntries(dst, A, i, true, func(dst []byte, next, position int) []byte {
		if next == 0 {
			dst = append(dst, open...)
		} else {
			dst = append(dst, between...)
		}
		return append(strconv.AppendInt(dst, int64(position), 10), colon...)
	})
	if next == 0 {
		return append(dst, empty...)
	}
	return append(dst, closing...)
}

// pad appends the zeros of the positions from..to-1. Resolutions are mostly zeros, so these are
// copied in bulk.
func (n *Notation) pad(dst []byte, from, to int) []byte {
	for from < to {
		run, skip := min(to-from, zeroRun), 0
		if from == 0 {
			skip = len(n.separator)
		}
		dst, from = append(dst, n.zeros[skip:run*(len(n.zeros)/zeroRun)]...), from+run
	}
	return dst
}

// escape makes a JSON string of the text in quotes at dst[start:].
func escape(dst []byte, start int) []byte {
	text := dst[start+1 : len(dst)-1]
	if !slices.ContainsFunc(text, func(c byte) bool { return c < ' ' || c == '"' || c == '\\' }) {
		return dst
	}
	quoted, _ := json.Marshal(string(text)) // no string is refused
	return append(dst[:start], quoted...)
}

// rewritten is an entry whose text is passed through change.
type rewritten struct {
	original Entry
	change   func(dst, text []byte) []byte
	text     []byte
}

func (r *rewritten) Append(dst []byte) []byte {
	r.text = r.original.Append(r.text[:0])
	return r.change(dst, r.text)
}

// rewrite returns A with the text of each entry passed through change. An entry of the result
// lasts until the next is asked for.
func (A Rows) rewrite(change func(dst, text []byte) []byte) Rows {
	entry, r := A.Entry, &rewritten{change: change}
	A.Print = nil
	A.Entry = func(i, k int) (position int, f Entry) {
		if position, r.original = entry(i, k); r.original == nil {
			return 0, nil
		}
		return position, r
	}
	return A
}

// writer is an output that keeps its first error until it is flushed.
type writer struct {
	*bufio.Writer
	row []byte
}

func (w *writer) print(text string)                 { _, _ = w.WriteString(text) }
func (w *writer) printf(format string, args ...any) { fmt.Fprintf(w, format, args...) }

// comment writes each line of text, if it has any, after the mark.
func (w *writer) comment(mark, text string) {
	for _, line := range strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(source.LineEnds, c) }) {
		w.printf("%s %s\n", mark, line)
	}
}

// rows writes each row after before, with between from one to the next.
func (w *writer) rows(n *Notation, A Rows, before, between string) {
	for i := range A.Count {
		if i > 0 {
			w.print(between)
		}
		w.row = n.Append(append(w.row[:0], before...), A, i)
		if _, err := w.Write(w.row); err != nil {
			return
		}
	}
}
