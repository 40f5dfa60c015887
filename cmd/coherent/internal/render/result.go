// Package render writes the results of tasks: as text, as JSON, as pictures, and through package
// problem as problem files and for other systems.
package render

import (
	"bufio"
	"errors"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/cmd/coherent/internal/words"
	"github.com/coherent-go/coherent/homology"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/ring"
)

// Printer writes results in one format. Its output keeps an error until it is flushed.
type Printer struct {
	*bufio.Writer
	// Sparse leaves the zeros out of vectors, in text and in JSON.
	Sparse bool
	format string
	row    []byte // scratch

	// Last, unless it is nil, gives one more field for a result in JSON.
	Last func() (Field, error)
}

// NewPrinter returns a printer for a value of --format.
func NewPrinter(out *bufio.Writer, format string) *Printer {
	return &Printer{Writer: out, format: format}
}

// Print writes text as it is.
func (p *Printer) Print(text string) { _, _ = p.WriteString(text) }

// Printf writes as package fmt does.
func (p *Printer) Printf(format string, args ...any) { fmt.Fprintf(p.Writer, format, args...) }

// Rows returns the rows of A. Those with one entry are polynomials, unless vectors is set.
func Rows(A module.Matrix[ring.Any], vectors bool) problem.List {
	list := problem.NewList(A)
	list.Vectors = vectors
	return list
}

// LaurentRows is [Rows] over a Laurent ring.
func LaurentRows(A laurent.Matrix[ring.Any], vectors bool) problem.List {
	list := problem.NewLaurentList(A)
	list.Vectors = vectors
	return list
}

// Lines writes the rows for people, one on a line.
func (p *Printer) Lines(A problem.List, indent string) {
	appendRow := A.Append
	if p.Sparse && (A.Vectors || A.Rank() != 1) {
		appendRow = A.AppendSparse
	}
	for i := range A.Len() {
		p.row = append(appendRow(append(p.row[:0], indent...), i), '\n')
		_, _ = p.Write(p.row)
	}
}

// syntaxes has every format but JSON.
var syntaxes = map[string]problem.Syntax{
	"text": problem.File, "singular": problem.Singular, "macaulay2": problem.Macaulay2, "sage": problem.Sage, "latex": problem.LaTeX,
}

// Comment writes a line that a reader of the format skips.
func (p *Printer) Comment(text string) {
	if mark, ok := map[string]string{"text": "#", "sage": "#", "singular": "//", "macaulay2": "--", "latex": "%"}[p.format]; ok {
		p.Printf("%s %s\n", mark, text)
	}
}

// isExport reports whether the format is the language of another system.
func (p *Printer) isExport() bool { return p.format != "text" && p.format != "json" }

// TextOrJSON refuses the other formats, for a result that has no form in them.
func (p *Printer) TextOrJSON() error {
	if p.isExport() {
		return fmt.Errorf("this result has no %s form; leave out --format, or use --json", p.format)
	}
	return nil
}

// document writes lists under a comment: as a problem file, or for another system.
func (p *Printer) document(h problem.Header, comment string, lists ...problem.List) error {
	err := problem.Document{Comment: comment, Header: h, Lists: lists}.Write(p.Writer, syntaxes[p.format])
	if errors.Is(err, ring.ErrUnable) {
		return fmt.Errorf("%w; use --format text, json or latex", err)
	}
	return err
}

// symbols has, for a key of JSON, the letter that names the same result in a formula or a program.
var symbols = map[string]string{"basis": "G", "generators": "A", "syzygies": "S", "cofactors": "C", "remainder": "N", "relations": "M"}

func named(key string, A problem.List) problem.List {
	A.Name = symbols[key]
	return A
}

// Generators writes an ideal or a submodule: as JSON under key, or under a comment that starts with title.
func (p *Printer) Generators(key, title string, h problem.Header, A problem.List) error {
	if p.format == "json" {
		return p.JSON(Key(key, A))
	}
	return p.document(h, title+": "+words.Count(A.Len(), "element"), named(key, A))
}

// Syzygies writes the syzygies S of the given generators. Macaulay2 gets those too,
// because their degrees grade the module that S lies in.
func (p *Printer) Syzygies(h problem.Header, generators, S problem.List) error {
	h.Position = order.TOP
	if p.Sparse && p.format == "text" {
		p.Printf("Syzygies: %s of %s\n", words.Count(S.Len(), "vector"), words.Count(S.Rank(), "entry"))
		p.Lines(S, "")
		return nil
	} else if p.format != "macaulay2" {
		return p.Generators("syzygies", "Syzygies", h, S)
	}
	return p.document(h, "Syzygies: "+words.Count(S.Len(), "element"), named("generators", generators), named("syzygies", S))
}

// Module writes a presentation. A problem file needs a position and a generator, so it has the zero
// module as the generator 1, and a free module as a zero vector.
func (p *Printer) Module(title string, h problem.Header, M *homology.Module[ring.Any]) error {
	A := M.Relations()
	if p.format == "json" {
		fields := []Field{{"rank", M.Rank()}, {"relations", Rows(A, true)}}
		if shifts, graded := M.Shifts(); graded {
			fields = append(fields, Field{"shifts", shifts})
		}
		return p.JSON(fields...)
	}
	comment := fmt.Sprintf("%s: %s, %s", title, words.Count(M.Rank(), "generator"), words.Count(A.Len(), "relation"))
	if h.Shifts, _ = M.Shifts(); !slices.ContainsFunc(h.Shifts, func(d int64) bool { return d != 0 }) ||
		slices.ContainsFunc(h.Shifts, func(d int64) bool { return max(d, -d) > order.MaxExponent }) {
		h.Shifts = nil
	}
	if M.Rank() == 0 {
		A, comment = module.FromPolys(A.Ring(), A.Ring().One()), title+": the zero module"
	}
	return p.document(h, comment, named("relations", Rows(A, A.Len() == 0)))
}

// Membership writes one row: the cofactors of a member, or else a remainder.
func (p *Printer) Membership(h problem.Header, member bool, row problem.List) error {
	key, verdict := "remainder", "not a member"
	if member {
		key, verdict = "cofactors", "a member"
	}
	switch {
	case p.format == "json":
		return p.JSON(Key("member", member), Key(key, firstRow(row)))
	case p.isExport():
		return p.document(h, verdict, named(key, row))
	}
	p.Printf("%s\n%s: ", verdict, key)
	p.Lines(row, "")
	return nil
}
