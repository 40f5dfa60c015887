package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// packer brings polynomials into a space, one after the other.
type packer[E any] struct {
	sp       *space
	monomial mono.Packed
	next     macaulay.Poly[E] // its terms so far, with room for all later ones
	unsorted []E
}

func newPacker[E any](sp *space, terms int) packer[E] {
	return packer[E]{sp: sp, monomial: sp.table.New(), next: macaulay.Poly[E]{Monomials: make([]uint32, 0, terms), Coefficients: make([]E, 0, terms)}}
}

func (p *packer[E]) addTerm(c E, m order.Monomial, at order.Place) error {
	if err := p.sp.table.Pack(p.monomial, m, at); err != nil {
		return err
	}
	id := p.sp.table.ID(p.monomial)
	p.next.Monomials = append(p.next.Monomials, id)
	p.next.Coefficients = append(p.next.Coefficients, c)
	return nil
}

func (p *packer[E]) add(f poly.Poly[E], at order.Place) error {
	for t := range f.Terms() {
		if err := p.addTerm(t.Coefficient, t.Monomial, at); err != nil {
			return err
		}
	}
	return p.sp.job.Err()
}

// take returns the terms so far, in decreasing order.
func (p *packer[E]) take() macaulay.Poly[E] {
	n := p.next.Len()
	out := macaulay.Poly[E]{Monomials: slices.Clip(p.next.Monomials), Coefficients: slices.Clip(p.next.Coefficients)}
	p.next = macaulay.Poly[E]{Monomials: p.next.Monomials[n:], Coefficients: p.next.Coefficients[n:]}
	if origins := p.sp.table.Sort(out.Monomials); origins != nil {
		p.unsorted = append(p.unsorted[:0], out.Coefficients...)
		for to, from := range origins {
			out.Coefficients[to] = p.unsorted[from]
		}
	}
	return out
}

// pack returns the rows of A in a space whose first positions are theirs.
func pack[E any](sp *space, A module.Matrix[E]) ([]macaulay.Poly[E], error) {
	total := 0
	for i := range A.Len() {
		for _, f := range A.Row(i).Entries() {
			total += f.Len()
		}
	}
	out, p := make([]macaulay.Poly[E], A.Len()), newPacker[E](sp, total)
	for i := range out {
		for position, f := range A.Row(i).Entries() {
			if err := p.add(f, sp.places[position]); err != nil {
				return nil, err
			}
		}
		out[i] = p.take()
	}
	return out, nil
}

// packPolys is pack for a space of rank one.
func packPolys[E any](sp *space, fs []poly.Poly[E]) ([]macaulay.Poly[E], error) {
	total := 0
	for _, f := range fs {
		total += f.Len()
	}
	out, p := make([]macaulay.Poly[E], len(fs)), newPacker[E](sp, total)
	for i, f := range fs {
		if err := p.add(f, order.Place{}); err != nil {
			return nil, err
		}
		out[i] = p.take()
	}
	return out, nil
}

// transport returns polynomials of one space of rank one in another.
func transport[C any](from, to *space, polys []macaulay.Poly[C]) ([]macaulay.Poly[C], error) {
	out, p := make([]macaulay.Poly[C], len(polys)), newPacker[C](to, terms(polys))
	for i, f := range polys {
		monomials, err := from.table.Unpack(f.Monomials, nil)
		for k := 0; err == nil && k < len(monomials); k++ {
			err = p.addTerm(f.Coefficients[k], monomials[k], order.Place{})
		}
		if err != nil {
			return nil, err
		}
		out[i] = p.take()
	}
	return out, nil
}
