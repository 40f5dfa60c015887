package mfactor

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
)

// matrix is a dense matrix, by rows. As a plane, row i is the coefficient of x^i, a polynomial in y.
type matrix struct {
	rows, columns, stride int
	entries               vector
}

func (a *attempt) newMatrix(rows, columns int) matrix {
	mpoly.CheckDense(int64(rows), int64(columns))
	return matrix{rows, columns, columns * a.K.Width, a.K.New(rows * columns)}
}

func (m matrix) row(i int) vector { return m.entries[i*m.stride : (i+1)*m.stride] }

// column returns a list of elements as a matrix of one column.
func (a *attempt) column(x vector) matrix { return matrix{a.K.Len(x), 1, a.K.Width, x} }

// setColumn copies x into column j of m.
func (a *attempt) setColumn(m matrix, j int, x vector) {
	for i := range a.K.Len(x) {
		put(a.K, m.entries, i*m.columns+j, x, i)
	}
}

// apply sets z[i] to the product of row i of m with x. What is missing from either counts as 0.
func (a *attempt) apply(z vector, m matrix, x vector) {
	x = x[:min(len(x), m.stride)]
	a.spend(m.rows * (4 + a.K.Len(x)/2))
	for i := range a.K.Len(z) {
		a.K.Dot(z[i*a.K.Width:], x, m.entries[i*m.stride:])
	}
}

// applied returns the product of m with x.
func (a *attempt) applied(m matrix, x vector) vector {
	z := a.K.New(m.rows)
	a.apply(z, m, x)
	return z
}

// products returns the matrix of the products of each row of m with each row of n.
func (a *attempt) products(m, n matrix) matrix {
	z := a.newMatrix(m.rows, n.rows)
	for i := range m.rows {
		a.apply(z.row(i), n, m.row(i))
	}
	return z
}

// distinct reports whether no two elements of x are equal.
func (a *attempt) distinct(x vector) bool {
	if a.K.Width == 1 {
		return len(slices.Compact(slices.Sorted(slices.Values(x)))) == len(x)
	}
	list := slices.Collect(slices.Chunk(x, a.K.Width))
	slices.SortFunc(list, slices.Compare)
	return len(slices.CompactFunc(list, slices.Equal)) == a.K.Len(x)
}

// lagrange visits the polynomials that are 0 at all the distinct points but one. For j from the
// highest, it gives the coefficient of x^j in each. It returns the factors that make each 1 at its point.
func (a *attempt) lagrange(points vector, visit func(j int, coefficients vector)) vector {
	k, n := a.K, a.K.Len(points)
	linear := make([]dense.Poly, n)
	for i := range linear {
		linear[i] = append(k.Neg(k.At(points, i)), k.One()...)
	}
	all, ones := a.Product(linear), slices.Repeat(k.One(), n)
	quotients, values := k.New(n), k.New(n) // all/(x - point), by Horner's rule, and its value at the point
	for j := n - 1; j >= 0; j-- {
		a.spend(3 * n)
		k.Mul(quotients, quotients, points)
		k.AddMul(quotients, ones, k.At(all, j+1))
		k.Mul(values, values, points)
		k.Add(values, values, quotients)
		visit(j, quotients)
	}
	return k.Inverses(values)
}

// grid is some distinct points, with the matrices that evaluate at them and interpolate.
type grid struct{ powers, inverse matrix }

// newGrid draws n points, for evaluating polynomials of the given length.
func (a *attempt) newGrid(n, length int) grid {
	k, g := a.K, grid{a.newMatrix(n, length), a.newMatrix(n, n)}
	var points vector
	for seen := map[uint64]bool{}; k.Len(points) < n; {
		x := k.Random(a.random, 1)
		if key := k.Number(x).Residue(0); !seen[key] {
			seen[key], points = true, append(points, x...)
		}
	}
	power := slices.Repeat(k.One(), n)
	for j := range length {
		a.spend(n)
		a.setColumn(g.powers, j, power)
		k.Mul(power, power, points)
	}
	weights := a.lagrange(points, func(j int, coefficients vector) { copy(g.inverse.row(j), coefficients) })
	for j := range n {
		k.Mul(g.inverse.row(j), g.inverse.row(j), weights)
	}
	return g
}

// taylor returns the matrix that takes a polynomial f(y) of length n to f(y + c).
func (a *attempt) taylor(c vector, n int) matrix {
	k, m := a.K, a.newMatrix(n, n)
	for j, power := 0, k.One(); j < n; j++ {
		a.spend(j)
		a.setColumn(m, j, power)
		next := append(k.New(1), power...)
		k.AddMul(next, power, c)
		power = next
	}
	return m
}

// kernel is a subspace, by a basis, that is cut down one equation at a time.
type kernel []vector

// restrict returns the part of the space that is orthogonal to an equation.
func (a *attempt) restrict(space kernel, equation vector) (rest kernel) {
	k, value := a.K, a.K.New(1)
	var pivot vector // with the value -1
	for _, x := range space {
		switch k.Dot(value, x, equation); {
		case finite.IsZero(value):
		case pivot == nil:
			pivot = k.Scaled(x, k.Neg(k.Inverse(value)))
			continue
		default:
			k.AddMul(x, pivot, value)
		}
		rest = append(rest, x)
	}
	a.spend(len(space) * k.Len(equation))
	return rest
}
