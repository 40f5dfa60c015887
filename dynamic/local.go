package dynamic

import (
	"slices"

	"github.com/coherent-go/coherent/module"
)

// local is the ring of a node: the ring R with some elements inverted, and with
// 1 + u·R inverted for some others. Write s for the product of the first kind and I
// for the ideal of the second. The maximal ideals that survive are those that contain I
// and not s, so an ideal J becomes the whole ring exactly when J + I holds a power of s.
//
// The two branches of a split share no maximal ideal. That keeps the tree small: none
// is met twice.
type local[E any] struct {
	*base[E]
	inverted, near []E // near generates I
	s              E
}

// branches returns the localisations at u and at 1 + u·R.
func (L local[E]) branches(u E) (first, second local[E]) {
	first, second, u = L, L, L.normal(u)
	first.inverted, first.s = append(slices.Clip(L.inverted), u), L.join(L.s, u)
	second.near = append(slices.Clip(L.near), u)
	return first, second
}

// method is a way to compute over the ring of a node with vectors over R. There are two:
// the method of fractions for a domain, and the method of units for any other ring.
type method[E any] interface {
	// divides reports whether a divides b in the ring of the node.
	divides(a, b fraction[E]) bool
	// ratio returns p/q with q·b = p·a, for the leading coefficients of the vectors of
	// two divisors, of which that of a has the lesser rank or the same.
	ratio(b, a E) fraction[E]
	// cancel returns the ratio of c and the leading coefficient of the vector of g, if
	// the coefficient of g divides scale·c. A nil g has the coefficient 0.
	cancel(scale fraction[E], c E, g *divisor[E]) (ratio fraction[E], ok bool)
	// annihilator returns generators, none 0, of the annihilator of a ≠ 0.
	annihilator(a E) []E
	// divisor returns a unit multiple of f ≠ 0 as an element of a basis.
	divisor(f element[E], rank int) divisor[E]
	// primitive returns the same element with vectors as small as are quickly found.
	primitive(f element[E]) element[E]
	// clear returns d·f as vectors over R, for a unit d of the ring of the node.
	clear(f element[E]) (d E, vector, cofactor module.Vector[E])
	// syzygy returns a syzygy over R of which the cofactor of f = 0 is a multiple.
	syzygy(f element[E]) module.Vector[E]
}

func (L local[E]) method() method[E] {
	if r, ok := L.arithmetic.(coherent[E]); ok {
		return byUnits[E]{L, r.relations}
	}
	return integral[E]{L}
}
