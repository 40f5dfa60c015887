package render

import (
	"encoding/json"
	"iter"
	"slices"

	"github.com/coherent-go/coherent/problem"
)

// Field is a key of a JSON result, with its value.
type Field struct {
	key   string
	value any
}

// Key returns a field. Its value is a problem.List, a slice of those, or something small that
// encoding/json takes.
func Key(key string, value any) Field { return Field{key, value} }

// firstRow is one polynomial or vector.
type firstRow problem.List

// JSON writes one object.
func (p *Printer) JSON(fields ...Field) error {
	if p.Last != nil {
		last, err := p.Last()
		if err != nil {
			return err
		}
		fields = append(fields, last)
	}
	p.Print("{")
	for i, f := range fields {
		if i > 0 {
			p.Print(", ")
		}
		p.Printf("%q: ", f.key)
		switch v := f.value.(type) {
		case firstRow:
			_, _ = p.Write(problem.List(v).AppendJSON(nil, 0))
		case problem.List:
			p.array(v)
		case []problem.List:
			p.arrays(slices.All(v))
		case iter.Seq2[int, problem.List]:
			p.arrays(v)
		default:
			text, err := json.Marshal(v)
			if err != nil {
				return err
			}
			p.Print(string(text))
		}
	}
	p.Print("}\n")
	return nil
}

func (p *Printer) arrays(lists iter.Seq2[int, problem.List]) {
	p.Print("[")
	for k, A := range lists {
		if k > 0 {
			p.Print(", ")
		}
		p.array(A)
	}
	p.Print("]")
}

// array writes the rows, each on a new line.
func (p *Printer) array(A problem.List) {
	appendRow := A.AppendJSON
	if p.Sparse {
		appendRow = A.AppendSparseJSON
	}
	p.Print("[")
	for i := range A.Len() {
		if i > 0 {
			p.Print(",")
		}
		p.row = appendRow(append(p.row[:0], '\n'), i)
		_, _ = p.Write(p.row)
	}
	p.Print("]")
}
