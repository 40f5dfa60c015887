package mfactor

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
)

// Let F(x, y) have the degree d in x and the leading coefficient l(y), and let F(x, 0)/l(0) be a product
// of coprime monic polynomials. By Hensel's lemma F = l·f[1]···f[r] for monic f[i] with power series as
// coefficients. They are found one power of y at a time: what the product still lacks there is split
// into partial fractions. The products are kept as their values at d points x, which makes the whole
// lifting cubic (Monagan, "Linear Hensel lifting for Fp[x,y] and Z[x] with cubic cost", 2019).

// hensel lifts planes of one shape, around y = α.
type hensel struct {
	*attempt
	grid        grid
	there, back matrix // from y to y + α, and the inverse
	x, y        vector // the powers of the coordinates of a point that checks
}

func (a *attempt) newHensel(degree, length int, alpha vector) *hensel {
	k := a.K
	return &hensel{
		a, a.newGrid(degree, degree+1), a.taylor(alpha, length), a.taylor(k.Neg(alpha), length),
		k.Powers(k.Random(a.random, 1), degree+1), k.Powers(k.Random(a.random, 1), length),
	}
}

// shifted returns the polynomial f(y + α), as long as a plane is.
func (h *hensel) shifted(f vector) vector { return h.applied(h.there, f) }

// fractions returns, for each monic seed, the matrix that takes a polynomial e of a degree below d to
// the numerator over that seed in the partial fractions of e/F. It is nil unless the seeds are coprime.
func (h *hensel) fractions(F dense.Poly, seeds []dense.Poly) (list []matrix) {
	k, d := h.K, h.Degree(F)
	for _, f := range seeds {
		n := h.Degree(f)
		s, ok := h.Inverse(h.Quo(F, f), f)
		if !ok {
			return nil
		}
		m, minus, window := h.newMatrix(n, d), k.Neg(k.Part(f, 0, n)), k.New(d+n) // x^j·s slides down the window
		copy(window[d*k.Width:], s)
		for j := range d {
			h.setColumn(m, j, k.Part(window, d-j, d-j+n))
			k.AddMul(k.Part(window, d-j-1, d-j-1+n), minus, k.At(window, d-j-1+n))
		}
		list = append(list, m)
	}
	return list
}

// series returns the f[i] to a precision, as planes in the shifted y, or nil if the point is unlucky.
func (h *hensel) series(F matrix, seeds []dense.Poly, precision int) []matrix {
	k, d, r := h.K, F.rows-1, len(seeds)
	byPower := h.products(h.there, F) // row j is the coefficient of y^j
	lead := append(h.shifted(F.row(d)), k.New(precision)...)
	monic, total := make([]dense.Poly, r), 0
	for i, f := range seeds {
		monic[i] = h.Monic(k.Trim(f))
		total += h.Degree(monic[i])
	}
	if total != d || h.Degree(k.Trim(byPower.row(0))) != d || slices.ContainsFunc(monic, func(f dense.Poly) bool { return h.Degree(f) < 1 }) {
		return nil
	}
	numerators := h.fractions(byPower.row(0), monic)
	if numerators == nil {
		return nil
	}
	// With a row for each point: factors[i] has f[i] from its highest power of y, and partial[i] has l·f[0]···f[i-1].
	result, factors, partial := make([]matrix, r), make([]matrix, r), make([]matrix, r)
	first, firstPartial, middle := h.newMatrix(r, d), h.newMatrix(r, d), h.newMatrix(r, d)
	product, value, scratch, lacking, step := k.New(d), k.New(d), k.New(d), k.New(d), k.New(d)
	highest := make([]int, r) // the degree of f[i] in y so far, which stays low for a true factor
	start := func(j int) {
		for p := range d {
			put(k, product, p, lead, j)
		}
	}
	start(0)
	for i, f := range monic {
		result[i], factors[i], partial[i] = h.newMatrix(k.Len(f), precision), h.newMatrix(d, precision), h.newMatrix(d, precision)
		h.setColumn(result[i], 0, f)
		h.apply(first.row(i), h.grid.powers, f)
		copy(firstPartial.row(i), product)
		k.Mul(product, product, first.row(i))
	}
	for j := 1; j < precision; j++ {
		start(j)
		for i := range r {
			h.spend(d * (4 + highest[i]/2))
			for p, n := 0, highest[i]; p < d && n > 0; p++ {
				k.Dot(k.At(middle.row(i), p), k.Part(partial[i].row(p), j-n, j), factors[i].row(p)[(precision-1-n)*k.Width:])
			}
			k.Mul(product, product, first.row(i))
			k.Add(product, product, middle.row(i))
		}
		if clear(value); j < byPower.rows {
			h.apply(value, h.grid.powers, byPower.row(j))
		}
		k.Sub(value, value, product)
		h.apply(lacking, h.grid.inverse, value)
		start(j)
		for i := range r {
			correction := k.Part(step, 0, numerators[i].rows)
			h.apply(correction, numerators[i], lacking)
			if h.setColumn(result[i], j, correction); !finite.IsZero(correction) {
				highest[i] = j
			}
			h.apply(value, h.grid.powers, correction)
			h.setColumn(factors[i], precision-1-j, value)
			h.setColumn(partial[i], j, product)
			k.Mul(product, product, first.row(i))
			k.Mul(scratch, value, firstPartial.row(i))
			k.Add(product, product, scratch)
			k.Add(product, product, middle.row(i))
		}
	}
	return result
}

// polynomials returns the planes of lead[i]·f[i], in the y of F. If these are not polynomials it returns
// nil, unless the point that checks is unlucky. Each lead is a polynomial in y.
func (h *hensel) polynomials(F matrix, series []matrix, leads []vector) (planes []matrix) {
	k, n := h.K, F.columns
	at := func(p matrix) (whole, lead vector) {
		values := h.applied(p, h.y)
		whole = k.New(1)
		k.Dot(whole, values, h.x)
		return whole, k.At(values, p.rows-1)
	}
	want, got := at(F)
	for i, f := range series {
		lead, p := k.Trim(h.shifted(leads[i])), h.newMatrix(f.rows, n)
		for e := range f.rows {
			h.apply(p.row(e), h.back, h.Mul(lead, h.Low(f.row(e), n)))
		}
		whole, top := at(p)
		k.Mul(want, want, top)
		k.Mul(got, got, whole)
		planes = append(planes, p)
	}
	if !slices.Equal(want, got) {
		return nil
	}
	return planes
}

// solve is a planeSolver, for the planes of F and of the leading coefficient of each factor.
func (h *hensel) solve(inputs []matrix, seeds []dense.Poly) []matrix {
	series := h.series(inputs[0], seeds, inputs[0].columns)
	if series == nil {
		return nil
	}
	var leads []vector
	for _, p := range inputs[1:] {
		leads = append(leads, p.entries)
	}
	return h.polynomials(inputs[0], series, leads)
}
