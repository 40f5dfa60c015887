package laurent

import (
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
)

// cleared is a Laurent matrix with its denominators cleared: each row is an
// invertible monomial times a row of polynomials that no invertible variable
// divides. The polynomials do not change when a row is multiplied by such a
// monomial, and their degrees are as low as can be.
type cleared struct {
	polys  module.Matrix[element]
	up     []order.Monomial // row i is polys[i]·up[i]/down[i]
	down   []order.Monomial
	source *free
}

// Clear returns the rows of A, each multiplied by the invertible monomial that
// leaves polynomials with no invertible variable as a common factor. They generate
// the same submodule over the Laurent ring.
func (A Matrix[E]) Clear() module.Matrix[E] { return module.Matrix[E](matrix(A).Clear()) }

func (A matrix) Clear() module.Matrix[element] {
	return A.cleared().polys
}

func (A matrix) cleared() cleared {
	c := cleared{source: A.Source()}
	rows := make([]module.Vector[element], len(A.rows))
	for i, v := range A.rows {
		var up order.Monomial
		if !v.num.IsZero() {
			up = power(A.free.ring.u, order.MaxExponent)
		}
		for _, f := range v.num.Entries() {
			up = dividing(up, f)
		}
		rows[i], c.up, c.down = A.free.divide(v.num, up), append(c.up, up), append(c.down, v.den)
	}
	c.polys = A.free.polys.Matrix(rows...)
	return c
}

// restore turns cofactors of the cleared rows into cofactors of the rows as given.
func (c cleared) restore(cofactors matrix) matrix {
	R := c.source.ring
	return apply(c.source, cofactors.rows, func(_ int, v vector) vector {
		entries := v.Polys()
		for i, f := range entries {
			entries[i] = R.fraction(R.shift(f.num, c.down[i], order.Monomial{}), f.den.Mul(c.up[i]))
		}
		return c.source.Vector(entries...)
	})
}

// scale returns the rows of A, one for each cleared row, times the monomials that
// were cleared.
func (c cleared) scale(A matrix) matrix {
	one := A.free.ring.polys.Coefficients().One()
	return apply(A.free, A.rows, func(i int, v vector) vector {
		return A.free.fraction(v.num.MulTerm(one, c.up[i]), v.den.Mul(c.down[i]))
	})
}
