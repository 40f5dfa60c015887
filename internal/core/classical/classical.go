// Package classical has the long computations on polynomials that need no Gröbner basis:
// substitution, exact division, resultants and minors. They are right over every commutative ring.
// The functions of the same names in packages poly and module document them.
package classical

import (
	"context"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/product"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// calculator is the arithmetic of a ring within one job. After the first error its results mean
// nothing and cost nothing, so a formula is written as in a book and err is read at its end.
type calculator struct {
	job   *job.Job
	ring  *core.Ring
	phase string
	err   error
}

func newCalculator(ctx context.Context, R *core.Ring, phase string, options []run.Option) *calculator {
	return &calculator{job: job.New(ctx, options), ring: R, phase: phase}
}

// step reports progress, and whether the work may go on.
func (c *calculator) step(p run.Progress) bool {
	if p.Phase = c.phase; c.err == nil {
		c.err = c.job.Step(p)
	}
	return c.err == nil
}

// running reports whether the work may go on, before it treats monomials of a degree.
func (c *calculator) running(degree int64) bool {
	if limit := c.job.MaxDegree; limit > 0 && degree > limit {
		return c.step(run.Progress{Degree: degree})
	}
	if c.err == nil {
		c.err = c.job.Err()
	}
	return c.err == nil
}

// briefProduct is the most pairs of terms that are multiplied without a look at the job. They take
// well under a millisecond, unless their coefficients are very long.
const briefProduct = 256

func (c *calculator) mul(f, g core.Poly) core.Poly {
	if f.IsZero() || g.IsZero() || !c.running(f.Degree()+g.Degree()) {
		return c.ring.Zero()
	}
	if int64(f.Len())*int64(g.Len()) <= briefProduct {
		return f.Mul(g)
	}
	products, _, err := product.Products(c.job, c.ring, []core.Poly{f}, []core.Poly{g}, 1)
	if c.err = err; err != nil {
		return c.ring.Zero()
	}
	return c.ring.Sum(products...)
}

func (c *calculator) pow(f core.Poly, n int) core.Poly {
	return core.Pow(f, uint64(n), c.ring.One(), c.mul)
}

// result returns f, unless there was an error.
func (c *calculator) result(f core.Poly) (core.Poly, error) {
	if c.err != nil {
		return core.Poly{}, c.err
	}
	return f, nil
}

// Substitute returns f with images[i] for its variable i.
func Substitute(ctx context.Context, f core.Poly, images []core.Poly, options []run.Option) (_ core.Poly, err error) {
	defer job.Catch(&err)
	if err := f.Ring().CheckPoint(len(images)); err != nil {
		return core.Poly{}, err
	}
	S := f.Ring()
	if len(images) > 0 {
		S = images[0].Ring()
	}
	if err := S.Check(images...); err != nil {
		return core.Poly{}, err
	}
	if _, err := S.Import(f.Ring().Zero()); err != nil { // the coefficients differ
		return core.Poly{}, err
	}
	c := newCalculator(ctx, S, "substitution", options)
	if c.step(run.Progress{Degree: substitutedDegree(f, images), Pairs: f.Len()}) {
		f, c.err = product.Substitute(c.job, S, f, images)
	}
	return c.result(f)
}

// substitutedDegree returns the degree of f at the images if nothing cancels. It counts no further
// than a monomial can go.
func substitutedDegree(f core.Poly, images []core.Poly) (greatest int64) {
	degrees := make([]int64, len(images))
	for i, g := range images {
		degrees[i] = min(max(g.Degree(), 0), order.MaxExponent)
	}
	for _, m := range f.Monomials() {
		var degree int64
		for i, e := range m.Powers() {
			degree = min(degree+int64(e)*degrees[i], order.MaxExponent*order.MaxExponent)
		}
		greatest = max(greatest, degree)
	}
	return greatest
}
