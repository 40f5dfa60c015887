package dynamic

import (
	"slices"
)

// local is the ring of a node: the ring R with some elements inverted, and with
// 1 + u·R inverted for some others. Write s for the product of the first kind and I
// for the ideal of the second. The maximal ideals that survive are those that contain I
// and not s, so an ideal J becomes the whole ring exactly when J + I holds a power of s.
//
// The two branches of a split share no maximal ideal. That keeps the tree small: none
// is met twice.
type local struct {
	*base
	inverted, near []scalar // near generates I
	s              scalar
}

// branches returns the localisations at u and at 1 + u·R.
func (L local) branches(u scalar) (first, second local) {
	first, second, u = L, L, L.normal(u)
	first.inverted, first.s = append(slices.Clip(L.inverted), u), L.join(L.s, u)
	second.near = append(slices.Clip(L.near), u)
	return first, second
}

// method is a way to compute over the ring of a node with vectors over R. There are two:
// the method of fractions for a domain, and the method of units for any other ring.
type method interface {
	// divides reports whether a divides b in the ring of the node.
	divides(a, b fraction) bool
	// ratio returns p/q with q·b = p·a, for the leading coefficients of the vectors of
	// two divisors, of which that of a has the lesser rank or the same.
	ratio(b, a scalar) fraction
	// cancel returns the ratio of c and the leading coefficient of the vector of g, if
	// the coefficient of g divides scale·c. A nil g has the coefficient 0.
	cancel(scale fraction, c scalar, g *divisor) (ratio fraction, ok bool)
	// annihilator returns generators, none 0, of the annihilator of a ≠ 0.
	annihilator(a scalar) []scalar
	// divisor returns a unit multiple of f ≠ 0 as an element of a basis.
	divisor(f element, rank int) divisor
	// primitive returns the same element with vectors as small as are quickly found.
	primitive(f element) element
	// clear returns d·f as vectors over R, for a unit d of the ring of the node.
	clear(f element) (d scalar, vector, cofactor vector)
	// syzygy returns a syzygy over R of which the cofactor of f = 0 is a multiple.
	syzygy(f element) vector
}

func (L local) method() method {
	if r, ok := L.arithmetic.(coherent); ok {
		return byUnits{L, r.relations}
	}
	return integral{L}
}
