package engine

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// Over a field, the quotient by a zero-dimensional ideal is a vector space of some
// dimension D, and a basis in degrevlex gives its multiplication maps. Walk the monomials
// upwards in the wanted order, with their images in that space: an image that depends
// on the earlier ones gives an element of the new basis (Faugère, Gianni, Lazard and Mora).

// maxQuotient is the greatest D for which the order is changed: the work is cubic.
const maxQuotient = 1 << 14

// changeOrder returns the basis of an ideal by way of degrevlex, or nil if the ideal is
// not zero-dimensional.
func (d direct[C]) changeOrder(sp *space.Space, gens []sparse.Row[C]) (basis []sparse.Row[C], err error) {
	size := space.Size{Variables: sp.Table.Variables(), Width: sp.Table.Bits}
	narrow := false
	err = space.In(sp.Job, order.DegRevLex, []order.Place{{}}, size, func(graded *space.Space) error {
		moved, err := space.Transport(sp, graded, gens)
		if err != nil {
			return err
		}
		s := d.start(graded, moved)
		defer s.Release()
		if err := s.Run(); err != nil {
			return err
		}
		q := quotient[C]{sp: graded, basis: s.Basis, remainders: s.Remainders, solver: linear.NewSolver(d.ring, sp.Job)}
		defer q.solver.Release()
		if finite, err := q.findStandard(); !finite || err != nil {
			return err
		}
		if basis, err = q.walk(sp); errors.Is(err, mono.ErrOverflow) {
			narrow, err = true, nil // in either space, and both widen with that of sp
		}
		return err
	})
	if narrow {
		err = mono.ErrOverflow
	}
	return basis, err
}

// quotient is the vector space of the standard monomials.
type quotient[C any] struct {
	sp         *space.Space
	basis      *macaulay.Basis[C]
	remainders func([]sparse.Row[C], []C) ([]sparse.Row[C], error)
	solver     *linear.Solver[C]

	variables []mono.Packed
	standard  []uint32          // from the greatest
	column    map[uint32]uint32 // of a standard monomial
	maps      [][]sparse.Row[C] // by variable, once needed
}

func variablesOf(sp *space.Space) ([]mono.Packed, error) {
	out := make([]mono.Packed, sp.Table.Variables())
	for i := range out {
		out[i] = sp.Table.New()
		if err := sp.Table.Pack(out[i], order.Variable(i, 1), order.Place{}); err != nil {
			return nil, err
		}
	}
	return out, nil
}

// findStandard lists the standard monomials, and reports whether they are few.
func (q *quotient[C]) findStandard() (finite bool, err error) {
	t := q.sp.Table
	if q.variables, err = variablesOf(q.sp); err != nil {
		return false, err
	}
	for v := range q.variables {
		if !slices.ContainsFunc(q.basis.All(), func(i int32) bool {
			return int64(t.Exponent(q.basis.Leading(i), v)) == t.Degree(q.basis.Leading(i))
		}) {
			return false, nil
		}
	}
	q.column, q.maps = map[uint32]uint32{}, make([][]sparse.Row[C], len(q.variables))
	for layer := []uint32{t.ID(t.New())}; len(layer) > 0; {
		slices.Sort(layer)
		layer = slices.DeleteFunc(slices.Compact(layer), func(id uint32) bool { return q.basis.Best(t.At(id)) >= 0 })
		if q.standard = append(q.standard, layer...); len(q.standard) > maxQuotient {
			return false, nil
		}
		var next []uint32
		for _, x := range q.variables {
			products, err := t.Multiply(x, layer)
			if err != nil {
				return false, err
			}
			next = append(next, products...)
		}
		layer = next
	}
	slices.SortFunc(q.standard, func(a, b uint32) int { return t.Compare(t.At(b), t.At(a)) })
	for c, id := range q.standard {
		q.column[id] = uint32(c)
	}
	return true, nil
}

// multiply returns the image of x_v times the monomial of an image. The map is kept as
// pivots that replace a column below D by its image, in the columns from D on.
func (q *quotient[C]) multiply(v int, image sparse.Row[C]) (sparse.Row[C], error) {
	R, D := q.solver.Ring, uint32(len(q.standard))
	if q.maps[v] == nil {
		ids, err := q.sp.Table.Multiply(q.variables[v], q.standard)
		if err != nil {
			return image, err
		}
		products, minusOne := make([]sparse.Row[C], D), []C{R.Neg(R.One())}
		for c := range products {
			products[c] = sparse.Row[C]{Columns: ids[c : c+1], Entries: minusOne}
		}
		if products, err = q.remainders(products, nil); err != nil {
			return image, err
		}
		q.maps[v] = make([]sparse.Row[C], 2*D)
		for c, p := range products {
			row := sparse.Row[C]{Columns: []uint32{uint32(c)}, Entries: slices.Insert(p.Entries, 0, R.One())}
			for _, id := range p.Columns {
				row.Columns = append(row.Columns, D+q.column[id])
			}
			q.maps[v][c] = row
		}
	}
	rows := []sparse.Row[C]{image}
	err := q.solver.Reduce(q.maps[v], rows)
	for i := range rows[0].Columns {
		rows[0].Columns[i] -= D
	}
	return rows[0], err
}

// walk returns the reduced basis in the order of sp. Standard monomial k of that order
// is tagged by column 2D - k, so that a row of tags is a polynomial.
func (q *quotient[C]) walk(sp *space.Space) (basis []sparse.Row[C], err error) {
	R, t, D := q.solver.Ring, sp.Table, uint32(len(q.standard))
	variables, err := variablesOf(sp)
	if err != nil {
		return nil, err
	}
	type candidate struct {
		id               uint32
		parent, variable int
	}
	var (
		queue    = []candidate{{t.ID(t.New()), -1, 0}} // from the greatest
		standard []uint32
		images   []sparse.Row[C]
		leading  []uint64
		pivots   = make([]sparse.Row[C], 2*D+1)
	)
	for len(queue) > 0 {
		next := queue[len(queue)-1]
		if queue = queue[:len(queue)-1]; t.FirstDivisor(leading, 0, t.At(next.id)) >= 0 {
			continue
		}
		err := sp.Job.Step(run.Progress{Phase: "change of order", Degree: t.Degree(t.At(next.id)), Pairs: int(D) - len(standard), Basis: len(basis)})
		var image sparse.Row[C]
		if err == nil && next.parent >= 0 {
			image, err = q.multiply(next.variable, images[next.parent])
		} else if D > 0 {
			image = sparse.Row[C]{Columns: []uint32{D - 1}, Entries: []C{R.One()}}
		}
		rows := []sparse.Row[C]{linear.Add(R, image, sparse.Row[C]{Columns: []uint32{2*D - uint32(len(standard))}, Entries: []C{R.One()}})}
		if err == nil {
			err = q.solver.Reduce(pivots, rows)
		}
		if err != nil {
			return nil, err
		}
		if row := rows[0]; row.Columns[0] >= D {
			p := sparse.Row[C]{Columns: []uint32{next.id}, Entries: row.Entries}
			for _, c := range row.Columns[1:] {
				p.Columns = append(p.Columns, standard[2*D-c])
			}
			basis, leading = append(basis, p), append(leading, t.At(next.id)...)
			continue
		}
		pivots[rows[0].Columns[0]] = linear.Normalize(R, rows[0])
		standard, images = append(standard, next.id), append(images, image)
		for v, x := range variables {
			ids, err := t.Multiply(x, []uint32{next.id})
			if err != nil {
				return nil, err
			}
			at, found := slices.BinarySearchFunc(queue, ids[0], func(c candidate, id uint32) int { return t.Compare(t.At(id), t.At(c.id)) })
			if !found {
				queue = slices.Insert(queue, at, candidate{ids[0], len(standard) - 1, v})
			}
		}
	}
	return basis, nil
}
