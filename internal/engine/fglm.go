package engine

import (
	"cmp"
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// Over a field, the quotient by a zero-dimensional ideal is a vector space of some
// dimension D, and a basis in degrevlex gives its multiplication maps. Walk the monomials
// upwards in the wanted order, with their images in that space: an image that depends
// on the earlier ones gives an element of the new basis (Faugère, Gianni, Lazard and Mora).
// That takes up to D³ steps and D² words, so the commonest case has a way of its own: see shape.go.

// mayChangeOrder reports whether that is worth a try for some generators over a field.
func mayChangeOrder(sp *space.Space, generators int) bool {
	isIdeal := len(sp.Places) == 1 && sp.Places[0] == order.Place{}
	return isIdeal && strategy.MayChangeOrder(sp.Table.Graded, generators, sp.Table.Variables())
}

// changeOrder returns the basis of an ideal by way of degrevlex, or nil if the ideal is
// not zero-dimensional.
func (d *direct[C]) changeOrder(sp *space.Space, gens []sparse.Row[C]) (basis []sparse.Row[C], err error) {
	err = inDegRevLex(sp, func(graded *space.Space) error {
		moved, err := space.Transport(sp, graded, gens)
		if err != nil {
			return err
		}
		s := d.start(graded, moved)
		defer s.Release()
		if err := s.Run(); err != nil {
			return err
		}
		// A vast quotient may well have a small basis. So before more of it is listed, a run in the
		// wanted order gets about the work that a change of order would take at least.
		for limit := strategy.SureQuotient; ; limit = strategy.NextQuotient(limit) {
			standard, err := findStandard(graded, s.At(graded.Table.New()).Leading, s.Best, limit)
			if !errors.Is(err, ErrTooMany) {
				if standard != nil {
					basis, err = d.convert(standard, s.Basis, sp)
				}
				return err
			}
			try := sp.Afresh().Limited(strategy.RivalWork(limit))
			rival := d.startHomogenizable(try, gens)
			found, err := d.finish(try, rival, rival.Run())
			if rival.Release(); !errors.Is(err, job.ErrLimited) {
				basis = found
				return err
			}
		}
	})
	return basis, err
}

// inDegRevLex calls do with a space for the ideals of sp in degrevlex. If a monomial overflows in
// either space, both widen with that of sp.
func inDegRevLex(sp *space.Space, do func(graded *space.Space) error) (err error) {
	size := space.Size{Variables: sp.Table.Variables(), Width: sp.Table.Bits}
	outer := space.In(sp.Job, order.DegRevLex, []order.Place{{}}, size, func(graded *space.Space) error {
		err = do(graded)
		return nil
	})
	return cmp.Or(err, outer)
}

// convert returns the reduced basis in the order of sp, given one in degrevlex and its standard monomials.
func (d *direct[C]) convert(standard *standardMonomials, graded *macaulay.Basis[C], sp *space.Space) ([]sparse.Row[C], error) {
	q := quotient[C]{standard: standard, basis: graded, matrix: macaulay.NewMatrix(sp.Job, graded), solver: linear.NewSolver(d.ring, sp.Job)}
	defer q.matrix.Release()
	defer q.solver.Release()
	if basis, err := q.inShape(sp); basis != nil || err != nil {
		return basis, err
	}
	return q.walk(sp)
}

// quotient is the quotient ring as a vector space.
type quotient[C any] struct {
	standard *standardMonomials
	basis    *macaulay.Basis[C] // in degrevlex
	matrix   *macaulay.Matrix[C]
	solver   *linear.Solver[C]
	maps     [][]sparse.Row[C] // by variable, once needed
}

// remainders returns those of c times each of some monomials.
//
//go:noinline
func (q *quotient[C]) remainders(c C, ids []uint32) ([]sparse.Row[C], error) {
	rows, entries := make([]sparse.Row[C], len(ids)), []C{c}
	for i := range rows {
		rows[i] = sparse.Row[C]{Columns: ids[i : i+1], Entries: entries}
	}
	return q.matrix.Remainders(q.solver, q.basis, rows, nil)
}

// inShape returns the basis if the field is finite and the ideal is found to be in shape position, or
// else nil.
func (q *quotient[C]) inShape(sp *space.Space) ([]sparse.Row[C], error) {
	s, border, err := newShape(q.solver.Ring, q.standard, sp)
	if s == nil {
		return nil, err
	}
	rows, err := q.remainders(q.solver.Ring.One(), border)
	if err != nil {
		return nil, err
	}
	for i, row := range rows {
		s.table.fill(i, row.Columns, s.field.load(row.Entries))
	}
	found, err := s.basis()
	var basis []sparse.Row[C]
	for _, p := range found {
		entries := make([]C, len(p.Columns))
		s.field.store(entries, p.Entries)
		basis = append(basis, sparse.Row[C]{Columns: p.Columns, Entries: entries})
	}
	return basis, err
}

// multiply returns the image of x_v times the monomial of an image. The map is kept as
// pivots that replace a column below D by its image, in the columns from D on.
func (q *quotient[C]) multiply(v int, image sparse.Row[C]) (sparse.Row[C], error) {
	R, D := q.solver.Ring, uint32(len(q.standard.ids))
	if q.maps[v] == nil {
		ids, err := q.basis.Table.Multiply(q.standard.variables[v], q.standard.ids)
		if err != nil {
			return image, err
		}
		one := []C{R.One()}
		products, err := q.remainders(R.Neg(R.One()), ids)
		if err != nil {
			return image, err
		}
		q.maps[v] = make([]sparse.Row[C], 2*D)
		for c, p := range products {
			q.maps[v][c] = sparse.Row[C]{Columns: q.standard.mapColumns(c, p.Columns), Entries: sparse.Join(one, p.Entries)}
		}
	}
	rows := []sparse.Row[C]{image}
	err := q.solver.Reduce(q.maps[v], rows)
	for i := range rows[0].Columns {
		rows[0].Columns[i] -= D
	}
	return rows[0], err
}

// walk returns the reduced basis in the order of sp. The image of standard monomial k of that order
// gets a 1 in column 2D - k, its tag. So when an image reduces to zero, the tags that are left are
// the terms of an element of the ideal.
func (q *quotient[C]) walk(sp *space.Space) (basis []sparse.Row[C], err error) {
	R, D := q.solver.Ring, uint32(len(q.standard.ids))
	one, images, pivots := []C{R.One()}, make([]sparse.Row[C], D), make([]sparse.Row[C], 2*D+1)
	q.maps = make([][]sparse.Row[C], len(q.standard.variables))
	w := &walker{sp: sp, dimension: D}
	err = w.walk(func(next candidate) (standard bool, err error) {
		var image sparse.Row[C]
		if next.parent >= 0 {
			if image, err = q.multiply(next.variable, images[next.parent]); err != nil {
				return false, err
			}
		} else if D > 0 {
			image = sparse.Row[C]{Columns: []uint32{D - 1}, Entries: one}
		}
		rows := []sparse.Row[C]{linear.Add(R, image, sparse.Row[C]{Columns: []uint32{2*D - uint32(len(w.standard))}, Entries: one})}
		if err := q.solver.Reduce(pivots, rows); err != nil {
			return false, err
		}
		if first := rows[0].Columns[0]; first < D {
			pivots[first], images[len(w.standard)] = linear.Normalize(R, rows[0]), image
			return true, nil
		}
		basis = append(basis, sparse.Row[C]{Columns: w.tagged(next, rows[0].Columns), Entries: rows[0].Entries})
		return false, nil
	})
	if err != nil {
		return nil, err
	}
	return basis, nil
}

// walker goes through the monomials of the new order.
type walker struct {
	sp        *space.Space
	dimension uint32
	standard  []uint32 // those so far, from the least
}

// candidate is a monomial: a variable times the standard monomial of index parent, or for -1 it is 1.
type candidate struct {
	id               uint32
	parent, variable int
}

// walk visits, from the least, each monomial that is standard or leads an element of the new basis.
func (w *walker) walk(visit func(candidate) (standard bool, err error)) error {
	t := w.sp.Table
	variables, err := variablesOf(t)
	if err != nil {
		return err
	}
	var leading []uint64
	for queue := []candidate{{t.ID(t.New()), -1, 0}}; len(queue) > 0; { // from the greatest
		next := queue[len(queue)-1]
		if queue = queue[:len(queue)-1]; t.FirstDivisor(leading, 0, t.At(next.id)) >= 0 {
			continue
		}
		progress := run.Progress{Phase: "change of order", Degree: t.Degree(t.At(next.id)), Pairs: int(w.dimension) - len(w.standard), Basis: len(leading) / t.Words}
		if err := w.sp.Job.Step(progress); err != nil {
			return err
		}
		standard, err := visit(next)
		if err != nil {
			return err
		}
		if !standard {
			leading = append(leading, t.At(next.id)...)
			continue
		}
		w.standard = append(w.standard, next.id)
		for v, x := range variables {
			ids, err := t.Multiply(x, []uint32{next.id})
			if err != nil {
				return err
			}
			at, found := slices.BinarySearchFunc(queue, ids[0], func(c candidate, id uint32) int { return t.Compare(t.At(id), t.At(c.id)) })
			if !found {
				queue = slices.Insert(queue, at, candidate{ids[0], len(w.standard) - 1, v})
			}
		}
	}
	return nil
}

// tagged returns the monomials of some tags, of which the first is that of the candidate.
//
//go:noinline
func (w *walker) tagged(first candidate, tags []uint32) []uint32 {
	ids := append(make([]uint32, 0, len(tags)), first.id)
	for _, c := range tags[1:] {
		ids = append(ids, w.standard[2*w.dimension-c])
	}
	return ids
}
