package mfactor

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
)

// image is a sparse polynomial in n variables, with decreasing terms. A coefficient may be 0.
type image struct {
	n            int
	exponents    []uint32
	coefficients vector
}

func (f image) len() int                { return len(f.exponents) / f.n }
func (f image) monomial(i int) []uint32 { return f.exponents[i*f.n : (i+1)*f.n] }

func (f image) degree(v int) (d int) {
	for i := v; i < len(f.exponents); i += f.n {
		d = max(d, int(f.exponents[i]))
	}
	return d
}

// imageOf returns the image of a polynomial in n variables.
func (a *attempt) imageOf(f poly, n int) image {
	return image{n, f.Exponents, a.K.Elements(f.Coefficients)}
}

// spend counts the given number of operations on elements.
func (a *attempt) spend(operations int) {
	if a.Job != nil {
		a.Job.Spend(int64(4*a.K.Width*a.K.Width) * int64(operations))
		a.Job.Check()
	}
}

// monomials returns the values of the monomials of f, in the variables from one index up to another
// alone. The point has a coordinate for each variable.
func (a *attempt) monomials(f image, point vector, from, to int) vector {
	k, n := a.K, f.len()
	values, column := slices.Repeat(k.One(), n), k.New(n)
	for v := from; v < to; v++ {
		degree := f.degree(v)
		if degree == 0 {
			continue
		}
		a.spend(n + degree)
		powers := k.Powers(k.At(point, v), degree+1)
		for i := range n {
			put(k, column, i, powers, int(f.exponents[i*f.n+v]))
		}
		k.Mul(values, values, column)
	}
	return values
}

// put copies element j of x to element i of z.
func put(k *finite.Field, z vector, i int, x vector, j int) {
	if k.Width == 1 {
		z[i] = x[j]
	} else {
		copy(k.At(z, i), k.At(x, j))
	}
}

// substitute returns f with the point in the place of all its variables but the first n.
func (a *attempt) substitute(f image, point vector, n int) image {
	k, values := a.K, a.monomials(f, point, n, f.n)
	g, sum := image{n: n}, k.New(1)
	for from, to := 0, 1; from < f.len(); to++ {
		if to == f.len() || !slices.Equal(f.monomial(from)[:n], f.monomial(to)[:n]) {
			k.Dot(sum, k.Part(values, from, to), k.Part(f.coefficients, from, to))
			g.exponents, g.coefficients = append(g.exponents, f.monomial(from)[:n]...), append(g.coefficients, sum...)
			from = to
		}
	}
	return g
}

// collect returns Σ values[i]·x^e[i], where e[i] is the exponent of variable v in term i of f.
func (a *attempt) collect(f image, values vector, v int) dense.Poly {
	k := a.K
	g := k.New(f.degree(v) + 1)
	a.spend(f.len())
	for i := range f.len() {
		sum := k.At(g, int(f.exponents[i*f.n+v]))
		k.Add(sum, sum, k.At(values, i))
	}
	return k.Trim(g)
}

// univariate returns f in the main variable, with the point in the place of the others.
func (a *attempt) univariate(f image, point vector) dense.Poly {
	f = a.substitute(f, point, 1)
	return a.collect(f, f.coefficients, 0)
}

// sparse returns a plane as an image in two variables, or in one if that is n.
func (a *attempt) sparse(p matrix, n int) image {
	f := image{n: n}
	for i := p.rows - 1; i >= 0; i-- {
		for j := p.columns - 1; j >= 0; j-- {
			if c := a.K.At(p.row(i), j); !finite.IsZero(c) {
				f.exponents, f.coefficients = append(f.exponents, []uint32{uint32(i), uint32(j)}[:n]...), append(f.coefficients, c...)
			}
		}
	}
	return f
}

// sequence gives the planes of an image at the points β, β², ...: x is its first variable and y its
// last. A term is multiplied by the same number from each point to the next.
type sequence struct {
	rows, columns               int
	cells, ends                 []int // the runs of terms that add up to one coefficient
	coefficients, ratios, power vector
}

// newSequence returns the sequence of f. Without a y, its planes have one column.
func (a *attempt) newSequence(f image, beta vector, hasY bool) *sequence {
	k, n, last := a.K, f.len(), f.n
	s := &sequence{rows: f.degree(0) + 1, columns: 1, coefficients: k.New(n), ratios: k.New(n)}
	if hasY {
		last--
		s.columns = f.degree(last) + 1
	}
	mpoly.CheckDense(int64(s.rows), int64(s.columns))
	cell := func(i int) int {
		if hasY {
			return int(f.exponents[i*f.n])*s.columns + int(f.exponents[i*f.n+last])
		}
		return int(f.exponents[i*f.n])
	}
	next, total := make([]int32, s.rows*s.columns), 0 // a counting sort
	for i := range n {
		next[cell(i)]++
	}
	for c, count := range next {
		if next[c] = int32(total); count > 0 {
			total += int(count)
			s.cells, s.ends = append(s.cells, c), append(s.ends, total)
		}
	}
	ratios := a.monomials(f, beta, 1, last)
	for i := range n {
		at := &next[cell(i)]
		put(k, s.coefficients, int(*at), f.coefficients, i)
		put(k, s.ratios, int(*at), ratios, i)
		*at++
	}
	s.power = slices.Clone(s.ratios)
	return s
}

// next returns the next plane of a sequence.
func (a *attempt) next(s *sequence) matrix {
	k, p, from := a.K, a.newMatrix(s.rows, s.columns), 0
	a.spend(k.Len(s.power))
	for i, to := range s.ends {
		k.Dot(k.At(p.entries, s.cells[i]), k.Part(s.coefficients, from, to), k.Part(s.power, from, to))
		from = to
	}
	k.Mul(s.power, s.power, s.ratios)
	return p
}
