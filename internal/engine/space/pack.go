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

func (p *packer[E]) addMonomials(monomials []order.Monomial, at order.Place) error {
	t := p.sp.Table
	for _, m := range monomials {
		if err := t.Pack(p.monomial, m, at); err != nil {
			return err
		}
		id := t.ID(p.monomial)
		p.next.Columns = append(p.next.Columns, id)
	}
	return nil
}

func (p *packer[E]) add(f core.Poly, at order.Place) error {
	if err := p.addMonomials(f.Monomials(), at); err != nil {
		return err
	}
	p.next.Entries = append(p.next.Entries, core.View[E](f)...)
	return p.sp.Job.Err()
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
			if err := p.add(e.Poly, sp.Places[e.Position]); err != nil {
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
		if err := p.add(f, order.Place{}); err != nil {
			return nil, err
		}
		out[i] = p.take()
	}
	return out, nil
}

// Transport returns polynomials of one space of rank one in another.
func Transport[C any](from, to *Space, polys []sparse.Row[C]) ([]sparse.Row[C], error) {
	out, p := make([]sparse.Row[C], len(polys)), newPacker[C](to, sparse.Entries(polys))
	for i, f := range polys {
		monomials, err := from.Table.Unpack(f.Columns, nil)
		if err == nil {
			err = p.addMonomials(monomials, order.Place{})
		}
		p.next.Entries = append(p.next.Entries, f.Entries...)
		if err != nil {
			return nil, err
		}
		out[i] = p.take()
	}
	return out, nil
}
