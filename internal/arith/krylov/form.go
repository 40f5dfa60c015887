package krylov

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dot"
	"github.com/coherent-go/coherent/internal/arith/finite"
)

// form is a linear form ℓ on an algebra, kept as its values on the basis.
type form interface {
	atOne(value finite.Vector)
	atElements(values finite.Vector)
	// advance replaces ℓ(v) by ℓ(T·v).
	advance()
}

func newForm(A Algebra, values finite.Vector) form {
	k := A.K
	if p, _ := k.P.Small(); k.Degree == 1 && k.P.BitLen() <= 31 {
		room := max(len(A.Times), len(A.Elements))
		return &narrowForm{A, uint64(p), newNarrowMatrix(A.Times), newNarrowMatrix(A.Elements), slices.Grow(narrow(values), room)[:room], make([]uint32, room)}
	}
	return &generalForm{A, values, k.New(len(A.Times)), k.New(len(A.Times))}
}

// entriesPerCheck is the entries of the matrix between two looks at the context.
const entriesPerCheck = 1 << 14

// generalForm serves any field.
type generalForm struct {
	Algebra
	values, next, gathered finite.Vector
}

func (f *generalForm) atOne(value finite.Vector)       { copy(value, f.K.At(f.values, len(f.Times)-1)) }
func (f *generalForm) atElements(values finite.Vector) { f.apply(values, f.Elements) }

func (f *generalForm) advance() {
	f.apply(f.next, f.Times)
	f.values, f.next = f.next, f.values
}

func (f *generalForm) apply(out finite.Vector, rows []Row) {
	k, work := f.K, entriesPerCheck
	for i, row := range rows {
		n := len(row.Columns)
		switch {
		case n == 0:
			clear(k.At(out, i))
		case row.Entries == nil:
			copy(k.At(out, i), k.At(f.values, int(row.Columns[0])))
		case int(row.Columns[n-1]-row.Columns[0]) == n-1:
			k.Dot(k.At(out, i), row.Entries, f.values[int(row.Columns[0])*k.Width:])
		default:
			for at, c := range row.Columns {
				copy(k.At(f.gathered, at), k.At(f.values, int(c)))
			}
			k.Dot(k.At(out, i), row.Entries, f.gathered)
		}
		if work += n; work >= entriesPerCheck {
			f.Job.Check()
			work = 0
		}
	}
}

// narrowForm serves a prime field below 2^31, in half the memory and with vector instructions.
type narrowForm struct {
	Algebra
	p               uint64
	times, elements narrowMatrix
	values, next    []uint32
}

// narrowMatrix has the first column of each row, which is all of one without an entry, and the other rows.
type narrowMatrix struct {
	first []uint32
	rows  []narrowRow
}

// narrowRow has its entries at the given columns, or if those are nil at all from the first on.
type narrowRow struct {
	index            int
	columns, entries []uint32
}

// sparseRatio is how many columns a row may span for each entry and still be stored with its zeros.
// An entry that must be looked up costs about as much as those do.
const sparseRatio = 10

func narrow(v finite.Vector) []uint32 {
	out := make([]uint32, len(v))
	for i, a := range v {
		out[i] = uint32(a)
	}
	return out
}

func newNarrowMatrix(rows []Row) narrowMatrix {
	m := narrowMatrix{first: make([]uint32, len(rows))}
	for i, row := range rows {
		n, r := len(row.Columns), narrowRow{index: i}
		if n > 0 {
			m.first[i] = row.Columns[0]
			switch span := int(row.Columns[n-1]-row.Columns[0]) + 1; {
			case row.Entries == nil:
				continue
			case span > sparseRatio*n:
				r.columns, r.entries = row.Columns, narrow(row.Entries)
			default:
				r.entries = make([]uint32, span)
				for k, c := range row.Columns {
					r.entries[c-m.first[i]] = uint32(row.Entries[k])
				}
			}
		}
		m.rows = append(m.rows, r)
	}
	return m
}

// apply sets the first of f.next to the values at the rows of m.
func (f *narrowForm) apply(m narrowMatrix) {
	values, out, work := f.values, f.next[:len(m.first)], entriesPerCheck
	for i, c := range m.first {
		out[i] = values[c]
	}
	for i := range m.rows {
		r := &m.rows[i]
		if r.columns != nil {
			out[r.index] = uint32(dot.NarrowAt(r.entries, r.columns, values, f.p))
		} else {
			out[r.index] = uint32(dot.Narrow(r.entries, values[m.first[r.index]:], f.p))
		}
		if work += len(r.entries); work >= entriesPerCheck {
			f.Job.Check()
			work = 0
		}
	}
}

func (f *narrowForm) atOne(value finite.Vector) { value[0] = uint64(f.values[len(f.Times)-1]) }

func (f *narrowForm) atElements(values finite.Vector) {
	f.apply(f.elements)
	for i := range values {
		values[i] = uint64(f.next[i])
	}
}

func (f *narrowForm) advance() {
	f.apply(f.times)
	f.values, f.next = f.next, f.values
}
