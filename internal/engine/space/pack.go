package space

import (
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/order"
)

// packer brings polynomials into a space, one after the other.
type packer[E any] struct {
	sp       *Space
	monomial mono.Packed
	next     sparse.Row[E] // its terms so far, with room for all later ones
	unsorted []E
}

func newPacker[E any](sp *Space, terms int) packer[E] {
	return packer[E]{sp: sp, monomial: sp.Table.New(), next: sparse.Row[E]{Columns: make([]uint32, 0, terms), Entries: make([]E, 0, terms)}}
}

// appendIDs appends the numbers of some monomials at a place. It packs each into scratch.
func (sp *Space) appendIDs(ids []uint32, monomials []order.Monomial, at order.Place, scratch mono.Packed) ([]uint32, error) {
	t := sp.Table
	for _, m := range monomials {
		if err := t.Pack(scratch, m, at); err != nil {
			return ids, err
		}
		ids = append(ids, t.ID(scratch))
	}
	return ids, sp.Job.Err()
}

func (p *packer[E]) add(monomials []order.Monomial, coefficients []E, at order.Place) (err error) {
	p.next.Entries = append(p.next.Entries, coefficients...)
	p.next.Columns, err = p.sp.appendIDs(p.next.Columns, monomials, at, p.monomial)
	return err
}

// take returns the terms so far, in decreasing order.
func (p *packer[E]) take() sparse.Row[E] {
	n := p.next.Len()
	out := sparse.Row[E]{Columns: slices.Clip(p.next.Columns), Entries: slices.Clip(p.next.Entries)}
	p.next = sparse.Row[E]{Columns: p.next.Columns[n:], Entries: p.next.Entries[n:]}
	if origins := p.sp.Table.Sort(out.Columns); origins != nil {
		p.unsorted = append(p.unsorted[:0], out.Entries...)
		for to, from := range origins {
			out.Entries[to] = p.unsorted[from]
		}
	}
	return out
}

// Pack returns the rows of A in a space whose first positions are theirs.
func Pack[E any](sp *Space, A core.Matrix) ([]sparse.Row[E], error) {
	total := 0
	for _, v := range A.Rows() {
		for _, e := range v.Entries() {
			total += e.Poly.Len()
		}
	}
	out, p := make([]sparse.Row[E], A.Len()), newPacker[E](sp, total)
	for i, v := range A.Rows() {
		for _, e := range v.Entries() {
			if err := p.add(e.Poly.Monomials(), core.View[E](e.Poly), sp.Places[e.Position]); err != nil {
				return nil, err
			}
		}
		out[i] = p.take()
	}
	return out, nil
}

// PackPolys is Pack for a space of rank one.
func PackPolys[E any](sp *Space, fs []core.Poly) ([]sparse.Row[E], error) {
	total := 0
	for _, f := range fs {
		total += f.Len()
	}
	out, p := make([]sparse.Row[E], len(fs)), newPacker[E](sp, total)
	for i, f := range fs {
		if err := p.add(f.Monomials(), core.View[E](f), order.Place{}); err != nil {
			return nil, err
		}
		out[i] = p.take()
	}
	return out, nil
}

// Transport returns polynomials of one space of rank one in another.
func Transport[C any](from, to *Space, polys []sparse.Row[C]) ([]sparse.Row[C], error) {
	out := make([]sparse.Row[C], len(polys))
	for i, f := range polys {
		ids, origins, err := to.adopt(from, f.Columns)
		if err != nil {
			return nil, err
		}
		if out[i] = (sparse.Row[C]{Columns: ids, Entries: f.Entries}); origins != nil {
			out[i].Entries = make([]C, len(ids))
			for k, origin := range origins {
				out[i].Entries[k] = f.Entries[origin]
			}
		}
	}
	return out, nil
}

// adopt returns some monomials of another space as sp numbers and sorts them, with their origins
// as mono.Table.Sort gives them.
func (sp *Space) adopt(from *Space, theirs []uint32) (ids, origins []uint32, err error) {
	monomials, err := from.Table.Unpack(theirs, nil)
	if err != nil {
		return nil, nil, err
	}
	if ids, err = sp.appendIDs(make([]uint32, 0, len(theirs)), monomials, order.Place{}, sp.Table.New()); err != nil {
		return nil, nil, err
	}
	return ids, sp.Table.Sort(ids), nil
}
