package problem

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem/internal/export"
)

// Syntax is a language that can be written.
type Syntax int

// The languages. docs/command.md says how each of the other systems gets its ring and its vectors.
const (
	File      Syntax = iota // a problem file, which [Read] reads back
	Singular                // an ideal, or a module whose generators are the rows
	Macaulay2               // an ideal, or a map whose columns are the rows
	Sage                    // an ideal or a matrix
	LaTeX                   // a display that needs no package
)

// Write writes the ring of A, then its rows. It is [Document.Write] for one list.
func Write[E any](w io.Writer, s Syntax, A module.Matrix[E]) error {
	return Document{Lists: []List{NewList(A)}}.Write(w, s)
}

// Document is a ring and lists over it.
type Document struct {
	// Comment comes first. It may have several lines, or none.
	Comment string
	// Header declares the ring. If its Ring is empty it is that of the first list, with the position
	// TOP unless the list has POT. Otherwise it may give other orders, and invert more variables.
	// Its field Vectors is not used: each list has its own. Its Shifts go only into a problem file whose
	// vectors have that many entries.
	Header Header
	// Lists has one list for a problem file, and any number for the other systems. Where the vectors
	// of a list have an entry for each vector of the list before, Macaulay2 gets maps that compose.
	Lists []List
}

// Write writes d in the syntax s. Names that the other system would not take are changed.
//
// If s cannot declare the ring, the error wraps ring.ErrUnable. A problem file takes the rings that
// [Read] does, and LaTeX takes all. The other systems take ZZ, QQ, GF(p) and ZZ/N, with any generators
// and relations. If the lists do not fit the header, the error wraps [poly.ErrMismatch]. After either,
// nothing has been written.
func (d Document) Write(w io.Writer, s Syntax) error {
	h, lists, err := d.prepare()
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	switch s {
	case File:
		if len(lists) != 1 {
			return fmt.Errorf("%w: a problem file holds one list, not %d", poly.ErrMismatch, len(lists))
		}
		err = export.File(out, d.Comment, h, lists[0])
	case Singular:
		err = export.Singular().Write(out, d.Comment, h, lists)
	case Macaulay2:
		err = export.Macaulay2().Write(out, d.Comment, h, lists)
	case Sage:
		err = export.Sage().Write(out, d.Comment, h, lists)
	case LaTeX:
		export.LaTeX(out, d.Comment, h, lists)
	default:
		err = fmt.Errorf("there is no syntax %d; use a constant such as problem.File", s)
	}
	if err != nil {
		return err
	}
	return out.Flush()
}

// prepare fills in the header, and checks the lists against it.
func (d Document) prepare() (_ export.Header, lists []export.Rows, err error) {
	h := d.Header
	if h.Ring == "" && len(d.Lists) > 0 {
		h = d.Lists[0].header
	}
	for i, l := range d.Lists {
		rows := l.export()
		switch {
		case l.header.Ring == "":
			return export.Header{}, nil, fmt.Errorf("%w: list %d has no ring", poly.ErrMismatch, i+1)
		case !h.includes(l.header):
			return export.Header{}, nil, fmt.Errorf("%w: list %d needs the header %q, not %q", poly.ErrMismatch, i+1, l.header, h)
		case !isName(rows.Name):
			return export.Header{}, nil, fmt.Errorf("%q cannot name list %d; a name is a letter, then letters, digits and _", l.Name, i+1)
		}
		lists = append(lists, rows)
	}
	return export.Header(h), lists, h.check()
}

func isName(s string) bool {
	return strings.IndexFunc(s, unicode.IsLetter) == 0 &&
		!strings.ContainsFunc(s, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) && c != '_' })
}
