package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/krylov"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/order"
)

// standardMonomials is those that no leading monomial divides. They are a basis of the quotient ring,
// and the columns of its elements.
type standardMonomials struct {
	table     *mono.Table
	variables []mono.Packed
	ids       []uint32          // from the greatest
	column    map[uint32]uint32 // by number
}

func variablesOf(t *mono.Table) ([]mono.Packed, error) {
	out := make([]mono.Packed, t.Variables())
	for i := range out {
		out[i] = t.New()
		if err := t.Pack(out[i], order.Variable(i, 1), order.Place{}); err != nil {
			return nil, err
		}
	}
	return out, nil
}

// findStandard returns the standard monomials, or nil if they are infinitely many, or ErrTooMany if
// they pass a limit. It takes the leading monomials of a basis, one after the other, and the search
// for a divisor among them.
func findStandard(sp *space.Space, leading []uint64, reducer func(mono.Packed) int32, limit int) (*standardMonomials, error) {
	t := sp.Table
	variables, err := variablesOf(t)
	if err != nil {
		return nil, err
	}
	for v := range variables {
		hasPower := false
		for m := range slices.Chunk(leading, t.Words) {
			hasPower = hasPower || int64(t.Exponent(m, v)) == t.Degree(m)
		}
		if !hasPower {
			return nil, nil
		}
	}
	s := &standardMonomials{table: t, variables: variables, column: map[uint32]uint32{}}
	for layer := []uint32{t.ID(t.New())}; len(layer) > 0; {
		slices.Sort(layer)
		layer = slices.DeleteFunc(slices.Compact(layer), func(id uint32) bool { return reducer(t.At(id)) >= 0 })
		if s.ids = append(s.ids, layer...); len(s.ids) > limit {
			return nil, ErrTooMany
		}
		var next []uint32
		for _, x := range variables {
			products, err := t.Multiply(x, layer)
			if err == nil {
				err = sp.Job.Err()
			}
			if err != nil {
				return nil, err
			}
			next = append(next, products...)
		}
		layer = next
	}
	t.Sort(s.ids)
	for c, id := range s.ids {
		s.column[id] = uint32(c)
	}
	return s, nil
}

// mapColumns returns c, and then for each of some standard monomials D plus its column.
//
//go:noinline
func (s *standardMonomials) mapColumns(c int, ids []uint32) []uint32 {
	columns := append(make([]uint32, 0, 1+len(ids)), uint32(c))
	for _, id := range ids {
		columns = append(columns, uint32(len(s.ids))+s.column[id])
	}
	return columns
}

// timesTable has the coordinates of a variable times each standard monomial, and then those of some
// other monomials. The border is those of them all that are not standard, and must be reduced.
type timesTable struct {
	standard *standardMonomials
	rows     []krylov.Row
	border   []int // indices of rows
}

// newTimesTable returns a table whose border is yet to be filled, and the monomials of that border.
func (s *standardMonomials) newTimesTable(variable int, others []order.Monomial) (table *timesTable, border []uint32, err error) {
	ids, err := s.table.Multiply(s.variables[variable], s.ids)
	if err != nil {
		return nil, nil, err
	}
	if ids, err = appendIDs(ids, s.table, others); err != nil {
		return nil, nil, err
	}
	table = &timesTable{standard: s, rows: make([]krylov.Row, len(ids))}
	for i, id := range ids {
		if c, standard := s.column[id]; standard {
			table.rows[i].Columns = []uint32{c}
		} else {
			table.border, border = append(table.border, i), append(border, id)
		}
	}
	return table, border, nil
}

// appendIDs appends the numbers of some monomials.
func appendIDs(ids []uint32, t *mono.Table, monomials []order.Monomial) ([]uint32, error) {
	packed := t.New()
	for _, m := range monomials {
		if err := t.Pack(packed, m, order.Place{}); err != nil {
			return nil, err
		}
		ids = append(ids, t.ID(packed))
	}
	return ids, nil
}

// fill sets the remainder of monomial i of the border.
func (t *timesTable) fill(i int, monomials []uint32, coefficients finite.Vector) {
	columns := make([]uint32, len(monomials))
	for k, id := range monomials {
		columns[k] = t.standard.column[id]
	}
	t.rows[t.border[i]] = krylov.Row{Columns: columns, Entries: coefficients}
}
