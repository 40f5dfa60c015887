package engine

import (
	"errors"
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/macaulay"
	"github.com/coherent-go/coherent/internal/mono"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
)

// space is a free module as the engine sees it: an order, a place for each
// position, and a table of the monomials met so far.
type space struct {
	job    *job.Job
	order  order.Order
	places []order.Place
	table  *mono.Table
}

func placesOf[E any](F *module.Free[E]) []order.Place {
	places := make([]order.Place, F.Rank())
	for i := range places {
		places[i] = F.Order().Place(i)
	}
	return places
}

// sizing says how large the packed monomials of a computation are at first.
type sizing struct {
	variables int
	width     int // of an exponent
	ties      int // at least
}

// sizeFor returns room for a multiple of the degrees of some matrices.
func sizeFor[E any](headroom int64, matrices ...module.Matrix[E]) sizing {
	degree := int64(1)
	for _, A := range matrices {
		graded := A.Module().Order() == order.TOP && (A.Ring().Order() == order.DegRevLex || A.Ring().Order() == order.DegLex)
		for _, v := range A.Rows() {
			if graded {
				degree = max(degree, v.LeadingTerm().Monomial.Degree())
			} else {
				degree = max(degree, v.Degree())
			}
		}
	}
	return sizing{variables: matrices[0].Ring().NumVariables(), width: bits.Len64(uint64(degree*headroom)) + 1}
}

// inSpace calls do, and again with wider monomials for as long as they overflow.
func inSpace(j *job.Job, o order.Order, places []order.Place, size sizing, do func(*space) error) error {
	defer j.Gather()()
	blocks, ties := 1, max(1, size.ties)
	for _, p := range places {
		blocks, ties = max(blocks, p.Block+1), max(ties, p.Tie+1)
	}
	for width := size.width; ; width = min(2*width, 64) {
		layout := mono.NewLayout(o, size.variables, width, blocks, ties)
		err := do(&space{j, o, places, mono.NewTable(layout)})
		if !errors.Is(err, mono.ErrOverflow) {
			return err
		}
		if width = layout.Bits; width == 64 {
			return order.ErrExponent
		}
		if size.ties > 0 {
			ties = 1 << 30
		}
	}
}

// pack returns the rows of A in a space whose first positions are theirs.
func pack[E any](sp *space, A module.Matrix[E]) ([]macaulay.Poly[E], error) {
	out, m := make([]macaulay.Poly[E], A.Len()), sp.table.New()
	for i := range out {
		n := 0
		for _, f := range A.Row(i).Entries() {
			n += f.Len()
		}
		p := macaulay.Poly[E]{Monomials: make([]uint32, 0, n), Coefficients: make([]E, 0, n)}
		for position, f := range A.Row(i).Entries() {
			for t := range f.Terms() {
				if err := sp.table.Pack(m, t.Monomial, sp.places[position]); err != nil {
					return nil, err
				}
				p.Monomials, p.Coefficients = append(p.Monomials, sp.table.ID(m)), append(p.Coefficients, t.Coefficient)
			}
		}
		out[i] = sorted(sp.table, p)
		if err := sp.job.Err(); err != nil {
			return nil, err
		}
	}
	return out, nil
}

// transport returns polynomials of one space of rank one in another.
func transport[C any](from, to *space, polys []macaulay.Poly[C]) ([]macaulay.Poly[C], error) {
	out, m, scratch := make([]macaulay.Poly[C], len(polys)), to.table.New(), make([]int, from.table.Variables())
	for i, p := range polys {
		ids := make([]uint32, p.Len())
		for k, id := range p.Monomials {
			monomial, err := from.table.Unpack(from.table.At(id), scratch)
			if err == nil {
				err = to.table.Pack(m, monomial, order.Place{})
			}
			if err != nil {
				return nil, err
			}
			ids[k] = to.table.ID(m)
		}
		out[i] = sorted(to.table, macaulay.Poly[C]{Monomials: ids, Coefficients: p.Coefficients})
	}
	return out, nil
}

// sorted returns p with its terms in decreasing order.
func sorted[C any](t *mono.Table, p macaulay.Poly[C]) macaulay.Poly[C] {
	descending := func(a, b uint32) int { return t.Compare(t.At(b), t.At(a)) }
	if slices.IsSortedFunc(p.Monomials, descending) {
		return p
	}
	index := make([]int, p.Len())
	for i := range index {
		index[i] = i
	}
	slices.SortFunc(index, func(a, b int) int { return descending(p.Monomials[a], p.Monomials[b]) })
	out := macaulay.Poly[C]{Monomials: make([]uint32, p.Len()), Coefficients: make([]C, p.Len())}
	for to, from := range index {
		out.Monomials[to], out.Coefficients[to] = p.Monomials[from], p.Coefficients[from]
	}
	return out
}

// byLeading sorts polynomials by increasing leading monomial.
func byLeading[C any](t *mono.Table, polys []macaulay.Poly[C]) {
	slices.SortStableFunc(polys, func(p, q macaulay.Poly[C]) int {
		return t.Compare(t.At(p.Monomials[0]), t.At(q.Monomials[0]))
	})
}

// convert returns polys with each coefficient sent through image, and without the
// terms that vanish, if isZero is not nil.
func convert[A, B any](polys []macaulay.Poly[A], image func(A) B, isZero func(B) bool) []macaulay.Poly[B] {
	out := make([]macaulay.Poly[B], len(polys))
	for i, p := range polys {
		q := macaulay.Poly[B]{Monomials: p.Monomials, Coefficients: make([]B, p.Len())}
		for k, c := range p.Coefficients {
			q.Coefficients[k] = image(c)
		}
		if isZero != nil && slices.ContainsFunc(q.Coefficients, isZero) {
			q.Monomials = nil
			for k, c := range q.Coefficients {
				if !isZero(c) {
					q.Monomials = append(q.Monomials, p.Monomials[k])
				}
			}
			q.Coefficients = slices.DeleteFunc(q.Coefficients, isZero)
		}
		out[i] = q
	}
	return out
}
