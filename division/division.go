// Package division divides a vector by a list of vectors, with quotients, over a
// strongly discrete ring.
package division

import (
	"context"

	"github.com/coherent-go/coherent/internal/input"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Divide returns q and r with u = Σ q[j]·h[j] + r, where LM(q[j])·LM(h[j]) ≤ LM(u)
// and no term of r lies in the module spanned by the leading terms of h. It is
// Algorithm 5.2 of the paper on coherent rings. A zero row of h gets the quotient 0.
//
// One term may need several divisors: over ZZ, the term x is 3x - 2x, though it
// is a multiple of neither.
func Divide[E any](ctx context.Context, u module.Vector[E], h module.Matrix[E], options ...run.Option) (q, r module.Vector[E], err error) {
	defer job.Catch(&err)
	F := h.Module()
	R, err := input.Ring[ring.StronglyDiscrete[E]](F, u)
	if err != nil {
		return q, r, err
	}
	leads := h.LeadingTerms()
	var quotient, remainder []module.Term[E]
	call, rest := job.New(ctx, options), newDividend(F, u)
	for t, more := rest.takeLeading(); more; t, more = rest.takeLeading() {
		if err := call.Err(); err != nil {
			return q, r, err
		}
		var D []int
		var c []E
		for j, lead := range leads {
			if lead.Divides(t.ModuleMonomial) && !h.Row(j).IsZero() {
				D, c = append(D, j), append(c, lead.Coefficient)
			}
		}
		a, ok, err := R.Member(ctx, t.Coefficient, c)
		if err != nil {
			return q, r, err
		}
		if !ok {
			remainder = append(remainder, t)
			continue
		}
		for i, j := range D { // the leading terms cancel, so only the tails are subtracted
			if !R.IsZero(a[i]) {
				m := module.Term[E]{Coefficient: a[i]}
				m.Monomial, m.Position = t.Monomial.Quo(leads[j].Monomial), j
				rest.add(R.Neg(a[i]), m.Monomial, h.Row(j).Tail())
				quotient = append(quotient, m)
			}
		}
	}
	return h.Source().FromTerms(quotient...), F.FromTerms(remainder...), nil
}

// DivideAll divides each row of u by h, so that u = q·h + r.
func DivideAll[E any](ctx context.Context, u, h module.Matrix[E], options ...run.Option) (q, r module.Matrix[E], err error) {
	if _, err := input.Ring[ring.StronglyDiscrete[E]](h.Module(), u.Module().Zero()); err != nil {
		return q, r, err
	}
	quotients, remainders := make([]module.Vector[E], u.Len()), u.Rows()
	for i, v := range remainders {
		if quotients[i], remainders[i], err = Divide(ctx, v, h, options...); err != nil {
			return q, r, err
		}
	}
	return h.Source().Matrix(quotients...), h.Module().Matrix(remainders...), nil
}
