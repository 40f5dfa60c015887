package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/schreyer"
)

// header is what a result says of its ring.
type header struct {
	ring      string
	variables []string
	order     order.Order
	position  order.Precedence
	laurent   []string
}

// newHeader returns the header of R, with the position and the invertible
// variables of file.
func newHeader[E any](R *poly.Ring[E], file *source.File) header {
	return header{R.Coefficients().String(), R.Variables(), R.Order(), file.Position, source.Values(file.Laurent)}
}

// text returns h as the start of a problem file.
func (h header) text(bare bool) string {
	text := strings.TrimSpace(fmt.Sprintf("ring: %s\nvars: %s", h.ring, strings.Join(h.variables, ", ")))
	text += fmt.Sprintf("\norder: %v\n", h.order)
	if !bare {
		text += fmt.Sprintf("position: %v\n", h.position)
	}
	if len(h.laurent) > 0 {
		text += fmt.Sprintf("laurent: %s\n", strings.Join(h.laurent, ", "))
	}
	return text
}

// rows is a list of vectors that are turned into text one entry at a time, so that
// a large result is never held as text.
type rows struct {
	count, rank int
	bare        bool // the rank is one, and brackets are left out
	// entries calls emit with the entries of row i by increasing position. It may
	// skip zeros, and reuse text.
	entries func(i int, emit func(position int, text []byte))
}

// matrixRows returns the rows of A.
func matrixRows[E any](A module.Matrix[E], bare bool) rows {
	var text []byte
	return rows{A.Len(), A.Module().Rank(), bare, func(i int, emit func(int, []byte)) {
		for position, f := range A.Row(i).Entries() {
			text = f.Append(text[:0])
			emit(position, text)
		}
	}}
}

// notation says how a vector is written.
type notation struct {
	open, separator, close string
	quote                  string // round each entry
	zeros                  string // many times the separator, then 0
}

func newNotation(open, separator, closing, quote string) notation {
	return notation{open, separator, closing, quote, strings.Repeat(separator+quote+"0"+quote, 512)}
}

// writeRow writes row i. Resolutions are mostly zeros, so these are copied in bulk.
func (c *call) writeRow(n notation, A rows, i int) {
	next, step := 0, len(n.separator)+2*len(n.quote)+1
	pad := func(to int) {
		for next < to {
			run, skip := min(to-next, len(n.zeros)/step), 0
			if next == 0 {
				skip = len(n.separator)
			}
			c.print(n.zeros[skip : run*step])
			next += run
		}
	}
	if !A.bare {
		c.print(n.open)
	}
	A.entries(i, func(position int, text []byte) {
		if pad(position); position > 0 {
			c.print(n.separator)
		}
		c.print(n.quote)
		_, _ = c.out.Write(text)
		c.print(n.quote)
		next++
	})
	if pad(A.rank); !A.bare {
		c.print(n.close)
	}
}

// writeRows writes each row after before, with between from one to the next.
func (c *call) writeRows(n notation, A rows, before, between string) {
	for i := range A.count {
		if i > 0 {
			c.print(between)
		}
		c.print(before)
		c.writeRow(n, A, i)
	}
}

// writeLines writes the rows for people, one on a line.
func (c *call) writeLines(A rows, indent string) {
	if A.count > 0 {
		c.writeRows(newNotation("[", ", ", "]", ""), A, indent, "\n")
		c.print("\n")
	}
}

// print and printf write to the output, which keeps an error until it is flushed.
func (c *call) print(text string)                 { _, _ = c.out.WriteString(text) }
func (c *call) printf(format string, args ...any) { fmt.Fprintf(c.out, format, args...) }

// count returns "1 pair" or "2 pairs".
func count(n int, noun string) string {
	if stem, ok := strings.CutSuffix(noun, "y"); ok && n != 1 {
		noun = stem + "ies"
	} else if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// field is a key of a JSON result. Its value is a rows, a []rows, a firstRow, or
// something small that encoding/json takes.
type field struct {
	key   string
	value any
}

// firstRow is one polynomial or vector.
type firstRow rows

// writeJSON writes one object. The text of a polynomial never needs an escape.
func (c *call) writeJSON(fields ...field) error {
	n := newNotation("[", ",", "]", `"`)
	list := func(A rows) {
		c.print("[")
		c.writeRows(n, A, "\n", ",")
		c.print("]")
	}
	c.print("{")
	for i, f := range fields {
		if i > 0 {
			c.print(", ")
		}
		c.printf("%q: ", f.key)
		switch v := f.value.(type) {
		case firstRow:
			c.writeRow(n, rows(v), 0)
		case rows:
			list(v)
		case []rows:
			c.print("[")
			for k, A := range v {
				if k > 0 {
					c.print(", ")
				}
				list(A)
			}
			c.print("]")
		default:
			text, err := json.Marshal(v)
			if err != nil {
				return err
			}
			c.print(string(text))
		}
	}
	c.print("}\n")
	return nil
}

// isExport reports whether the format is the language of another system.
func (c *call) isExport() bool { return c.format != "text" && c.format != "json" }

// textOrJSON refuses the other formats, for a result that has no form in them.
func (c *call) textOrJSON() error {
	if c.isExport() {
		return fmt.Errorf("this result has no %s form; leave out --format, or use --json", c.format)
	}
	return nil
}

// writeGenerators writes an ideal or a submodule: as JSON under key, or as a problem
// file whose first comment is title.
func (c *call) writeGenerators(key, title string, h header, A rows) error {
	switch {
	case c.format == "json":
		return c.writeJSON(field{key, A})
	case c.isExport():
		return c.export(h, title+": "+count(A.count, "element"), named{key, A})
	}
	c.printf("# %s: %s\n%s\n", title, count(A.count, "element"), h.text(A.bare))
	if A.count == 0 && !A.bare {
		c.print("# The zero vector only records the rank.\n")
		A.count, A.entries = 1, func(int, func(int, []byte)) {}
	}
	c.writeLines(A, "")
	return nil
}

// writeMembership writes one row: the cofactors of a member, or else a remainder.
func (c *call) writeMembership(h header, member bool, row rows) error {
	key, verdict := "remainder", "not a member"
	if member {
		key, verdict = "cofactors", "a member"
	}
	switch {
	case c.format == "json":
		return c.writeJSON(field{"member", member}, field{key, firstRow(row)})
	case c.isExport():
		return c.export(h, verdict, named{key, row})
	}
	c.printf("%s\n%s: ", verdict, key)
	c.writeLines(row, "")
	return nil
}

// ending is how a resolution goes on after its last map.
type ending struct {
	length        int // the number of maps
	period, start int // as in [schreyer.Resolution.Period]
	ended         bool
}

func endingOf[E any](r *schreyer.Resolution[E]) ending {
	period, start := r.Period()
	return ending{r.Len(), period, start, r.Ended()}
}

// sequel says it in words.
func (e ending) sequel() string {
	switch {
	case e.ended:
		return fmt.Sprintf("the resolution ends, with length %d", e.length)
	case e.period == 1:
		return fmt.Sprintf("the resolution is infinite: d%d repeats for ever", e.start+1)
	case e.period == 2:
		return fmt.Sprintf("the resolution is infinite: d%d and d%d repeat for ever", e.start+1, e.start+2)
	}
	return fmt.Sprintf("the resolution is cut off after %s; --length sets their number", count(e.length, "map"))
}

// fields says it in JSON.
func (e ending) fields() []field {
	fields := []field{{"period", e.period}, {"ended", e.ended}}
	if e.period > 0 {
		fields = append(fields, field{"period_start", e.start})
	}
	return fields
}

// resolution is a free resolution, ready to be written.
type resolution struct {
	rank int // of F0
	maps []rows
	ending
}

// resolutionRows returns r for writing. If bare, its first map lists polynomials.
func resolutionRows[E any](r *schreyer.Resolution[E], bare bool) resolution {
	out := resolution{rank: r.Module().Rank(), ending: endingOf(r)}
	for i, A := range r.Maps() {
		out.maps = append(out.maps, matrixRows(A, bare && i == 0))
	}
	return out
}

// writeResolution writes the ranks, then the maps. JSON also gets the extra fields.
func (c *call) writeResolution(h header, r resolution, extra ...field) error {
	ranks, maps := []int{r.rank}, make([]named, len(r.maps))
	for i, A := range r.maps {
		A.bare = false
		ranks, maps[i] = append(ranks, A.count), named{"d_" + strconv.Itoa(i+1), A}
	}
	switch {
	case c.format == "json":
		vectors := make([]rows, len(maps))
		for i, m := range maps {
			vectors[i] = m.rows
		}
		return c.writeJSON(slices.Concat([]field{{"ranks", ranks}, {"maps", vectors}}, r.fields(), extra)...)
	case c.isExport():
		return c.export(h, r.sequel(), maps...)
	}
	c.printf("ranks: %s\n%s\n", strings.Trim(fmt.Sprint(ranks), "[]"), r.sequel())
	for i, A := range r.maps {
		c.printf("\nd%d: R^%d -> R^%d", i+1, A.count, A.rank)
		if r.period > 0 && i >= r.start+r.period {
			c.printf(" is d%d again\n", r.start+(i-r.start)%r.period+1)
			continue
		}
		c.print("\n")
		c.writeLines(A, "  ")
	}
	return nil
}
