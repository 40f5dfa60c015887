// Package division divides a vector by a list of vectors, with quotients, over a
// strongly discrete ring.
package division

import (
	"cmp"
	"context"

	"github.com/coherent-go/coherent/internal/core"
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
	out, other, err := divide(ctx, vector(u), matrix(h), options)
	return module.Vector[E](out), module.Vector[E](other), err
}

func divide(ctx context.Context, u vector, h matrix, options []run.Option) (q, r vector, err error) {
	defer job.Catch(&err)
	F := h.Module()
	R, err := ring.Need[ring.StronglyDiscrete[element]](h.Ring().Coefficients())
	if err = cmp.Or(err, F.Check(u)); err != nil {
		return q, r, err
	}
	leads := h.LeadingTerms()
	var quotient, remainder []module.Term[element]
	var D []int
	var c []element
	call, rest := job.New(ctx, options), (*core.Free)(F).NewAccumulator(core.Vector(u))
	for t, more := rest.TakeLeading(); more; t, more = rest.TakeLeading() {
		if err := call.Err(); err != nil {
			return q, r, err
		}
		D, c = D[:0], c[:0]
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
			remainder = append(remainder, module.Term[element](t))
			continue
		}
		for i, j := range D { // the leading terms cancel, so only the tails are subtracted
			if !R.IsZero(a[i]) {
				m := module.Term[element]{Coefficient: a[i]}
				m.Monomial, m.Position = t.Monomial.Quo(leads[j].Monomial), j
				rest.Add(R.Neg(a[i]), m.Monomial, core.Vector(h.Row(j).Tail()))
				quotient = append(quotient, m)
			}
		}
	}
	return h.Source().FromTerms(quotient...), F.FromTerms(remainder...), nil
}

// DivideAll divides each row of u by h, so that u = q·h + r.
func DivideAll[E any](ctx context.Context, u, h module.Matrix[E], options ...run.Option) (q, r module.Matrix[E], err error) {
	out, other, err := divideAll(ctx, matrix(u), matrix(h), options)
	return module.Matrix[E](out), module.Matrix[E](other), err
}

func divideAll(ctx context.Context, u, h matrix, options []run.Option) (q, r matrix, err error) {
	_, err = ring.Need[ring.StronglyDiscrete[element]](h.Ring().Coefficients())
	if err = cmp.Or(err, h.Module().Check(u.Module().Zero())); err != nil {
		return q, r, err
	}
	quotients, remainders := make([]vector, u.Len()), u.Rows()
	for i, v := range remainders {
		if quotients[i], remainders[i], err = divide(ctx, v, h, options); err != nil {
			return q, r, err
		}
	}
	return h.Source().Matrix(quotients...), h.Module().Matrix(remainders...), nil
}
