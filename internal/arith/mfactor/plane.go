package mfactor

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
)

// Over a finite field, the factors of F(x, 0) are more than those of F. For a true factor g, the product
// F·(∂g/∂x)/g is a polynomial of no higher degree in y than F. It is also the sum of the same products
// for the power series f[i] that make up g. So the higher coefficients of these give linear equations,
// which the vector of each true factor solves. At the precision 2·deg_x·deg_y no other solutions are left,
// and mostly none just above deg_y (Belabas, van Hoeij, Klüners and Steel, "Factoring polynomials over
// global fields", 2009). The equations are taken at a few random x, where the series have one variable.

// idlePoints is how many points in a row must give no new equation before the precision is blamed.
const idlePoints = 2

// factorPlane returns the factors of F, each with the leading coefficient of F, or nil. The seeds are the
// irreducible factors of F(x, α). No factor of F has only a part of the seeds of one of these.
func (h *hensel) factorPlane(F matrix, seeds []dense.Poly) []matrix {
	for extra := 2; extra <= 4*F.rows*F.columns; extra *= 2 {
		series := h.series(F, seeds, F.columns+extra)
		if series == nil {
			return nil
		}
		classes := h.classes(F, series)
		if len(classes) == 1 {
			return []matrix{F}
		}
		var products []matrix
		for _, class := range classes {
			products = append(products, h.multiply(class, F.columns))
		}
		if planes := h.polynomials(F, products, slices.Repeat([]vector{F.row(F.rows - 1)}, len(classes))); planes != nil && classes != nil {
			return planes
		}
	}
	return nil
}

// classes returns the sets of series that the equations join, or nil if more solutions are left than these explain.
func (h *hensel) classes(F matrix, series []matrix) (classes [][]matrix) {
	k, r, precision := h.K, len(series), series[0].columns
	space := make(kernel, r)
	for i := range space {
		space[i] = k.New(r)
		copy(k.At(space[i], i), k.One())
	}
	// at returns the sum of the rows of a plane, with weights.
	at := func(p matrix, weights vector) dense.Poly {
		sum := k.New(p.columns)
		for e := range min(p.rows, k.Len(weights)) {
			k.AddMul(sum, p.row(e), k.At(weights, e))
		}
		return sum
	}
	for idle := 0; idle < idlePoints && len(space) > 1; idle++ {
		powers := k.Powers(k.Random(h.random, 1), F.rows)
		slopes := append(k.New(1), h.Derivative(append(k.New(1), k.Part(powers, 0, F.rows-1)...))...)
		whole := h.shifted(at(F, powers))
		if finite.IsZero(k.At(whole, 0)) {
			continue
		}
		equations := h.newMatrix(precision-F.columns, r)
		for i, f := range series {
			cofactor := h.Low(h.Mul(whole, h.Reciprocal(at(f, powers), precision)), precision)
			h.setColumn(equations, i, h.High(h.Low(h.Mul(cofactor, at(f, slopes)), precision), F.columns))
		}
		for j := range equations.rows {
			if before := len(space); before > 1 {
				if space = h.restrict(space, equations.row(j)); len(space) < before {
					idle = -1
				}
			}
		}
	}
	var firsts []int
	for i, f := range series {
		c := slices.IndexFunc(firsts, func(first int) bool {
			return !slices.ContainsFunc(space, func(x vector) bool { return !slices.Equal(k.At(x, i), k.At(x, first)) })
		})
		if c < 0 {
			c, firsts, classes = len(firsts), append(firsts, i), append(classes, nil)
		}
		classes[c] = append(classes[c], f)
	}
	if len(classes) > len(space) {
		return nil
	}
	return classes
}

// multiply returns the product of some series to the precision n, by Kronecker's substitution.
func (h *hensel) multiply(list []matrix, n int) matrix {
	if len(list) == 1 {
		return list[0]
	}
	spread := func(p matrix) dense.Poly {
		wide := h.newMatrix(p.rows, 2*n-1)
		for e := range p.rows {
			copy(wide.row(e), h.K.Part(p.row(e), 0, n))
		}
		return h.K.Trim(wide.entries)
	}
	f, g := h.multiply(list[:len(list)/2], n), h.multiply(list[len(list)/2:], n)
	product, p := h.Mul(spread(f), spread(g)), h.newMatrix(f.rows+g.rows-1, n)
	for e := range p.rows {
		copy(p.row(e), h.High(product, e*(2*n-1)))
	}
	return p
}

// onLine returns the planes of some images, with point + y·direction in the place of all variables but x.
// An irreducible polynomial most likely stays so there, by Bertini's theorem.
func (a *attempt) onLine(list []image, point, direction vector) (planes []matrix) {
	length := 2
	for _, f := range list {
		for i := range f.len() {
			total := 1
			for _, e := range f.monomial(i)[1:] {
				total += int(e)
			}
			length = max(length, total)
		}
	}
	G := a.newGrid(length, 2)
	for _, f := range list {
		values := a.newMatrix(f.degree(0)+1, length)
		for j := range length {
			at := slices.Clone(point)
			a.K.AddMul(at, direction, a.K.At(G.powers.row(j), 1))
			a.setColumn(values, j, a.univariate(f, at))
		}
		planes = append(planes, a.products(values, G.inverse))
	}
	return planes
}
