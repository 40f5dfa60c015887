package classical

import (
	"cmp"
	"context"
	"fmt"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// Resultant returns the determinant of the Sylvester matrix of f and g in variable x.
func Resultant(ctx context.Context, f, g core.Poly, x int, options []run.Option) (_ core.Poly, err error) {
	defer job.Catch(&err)
	R := f.Ring()
	if err := cmp.Or(R.Check(f, g), R.CheckVariable(x)); err != nil {
		return core.Poly{}, err
	}
	c := newCalculator(ctx, R, "resultant", options)
	if !c.step(run.Progress{Degree: max(f.Degree(), g.Degree())}) || f.IsZero() || g.IsZero() {
		return c.result(R.Zero())
	}
	resultant, ok := c.subresultants(f, g, x)
	if !ok && c.err == nil {
		resultant = c.sylvester(f, g, x)
	}
	return c.result(resultant)
}

// subresultants is the subresultant algorithm, with the letters of Cohen, A Course in Computational
// Algebraic Number Theory, Algorithm 3.3.7. It is Euclid's algorithm in the total ring of
// fractions, and so gives up when a divisor may lead with a zero divisor.
func (c *calculator) subresultants(A, B core.Poly, x int) (resultant core.Poly, ok bool) {
	one := c.ring.One()
	g, h, s := one, one, one
	m, n := A.DegreeIn(x), B.DegreeIn(x)
	if m < n {
		if A, B, m, n = B, A, n, m; m%2 == 1 && n%2 == 1 {
			s = s.Neg()
		}
	}
	for ; n > 0; m, n = n, B.DegreeIn(x) {
		lead := B.CoefficientsIn(x)[0].Coefficient
		if !c.step(run.Progress{Degree: B.Degree(), Pairs: n}) || !c.leadsRegularly(lead) {
			return resultant, false
		}
		if m%2 == 1 && n%2 == 1 {
			s = s.Neg()
		}
		remainder, _ := c.divide(c.pseudoRemainder(A, B, lead, x), c.mul(g, c.pow(h, m-n)))
		A, B, g, h = B, remainder, lead, c.powerOver(lead, h, m-n)
	}
	if B.IsZero() {
		return B, true
	}
	return c.mul(s, c.powerOver(B, h, m)), true
}

// powerOver returns g^n / h^(n-1), which must exist.
func (c *calculator) powerOver(g, h core.Poly, n int) core.Poly {
	if n == 0 {
		return h
	}
	q, _ := c.divide(c.pow(g, n), c.pow(h, n-1))
	return q
}

// pseudoRemainder returns the remainder of lead^(m-n+1)·A by B, where m ≥ n are their degrees in x
// and lead is the coefficient of x^n in B.
func (c *calculator) pseudoRemainder(A, B, lead core.Poly, x int) core.Poly {
	n := B.DegreeIn(x)
	left := A.DegreeIn(x) - n + 1
	for ; c.err == nil && A.DegreeIn(x) >= n; left-- {
		top := A.CoefficientsIn(x)[0]
		A = c.mul(lead, A).Sub(c.mul(top.Coefficient.Shift(order.Variable(x, top.Exponent-n)), B))
	}
	return c.mul(c.pow(lead, left), A)
}

// maxSylvester is the most rows of a Sylvester matrix. It keeps the matrix within memory; the
// determinant of one so large is long past waiting for.
const maxSylvester = 1 << 12

// sylvester is the resultant by its definition.
func (c *calculator) sylvester(f, g core.Poly, x int) core.Poly {
	m, n := f.DegreeIn(x), g.DegreeIn(x)
	if m > maxSylvester-n {
		c.err = fmt.Errorf("%w: a leading coefficient may be a zero divisor in %v, and degrees %d and %d are over the limit of %d together for a Sylvester matrix",
			core.ErrUnable, c.ring.Coefficients(), m, n, maxSylvester)
		return core.Poly{}
	}
	F := core.NewFree(c.ring, m+n, order.TOP)
	var rows []core.Vector
	shifts := func(powers []core.Power, count int) {
		for k := 0; k < count && c.running(0); k++ {
			entries := make([]core.Entry, len(powers))
			for i, p := range powers {
				entries[i] = core.Entry{Position: k + powers[0].Exponent - p.Exponent, Poly: p.Coefficient}
			}
			rows = append(rows, F.Adopt(entries))
		}
	}
	shifts(f.CoefficientsIn(x), n)
	shifts(g.CoefficientsIn(x), m)
	if c.err != nil {
		return core.Poly{}
	}
	return c.determinant(F.AdoptRows(rows))
}
