package bezout

import (
	"context"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// Buchberger returns a Gröbner basis that begins with the rows of g. It is
// Algorithm 2.5, with the speed-up that the paper notes for its line 7: an
// S-polynomial is divided by all the elements found so far.
func Buchberger[E any](ctx context.Context, g module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := complete(ctx, matrix(g), options)
	return module.Matrix[E](out), err
}

func complete(ctx context.Context, g matrix, options []run.Option) (none matrix, err error) {
	defer job.Catch(&err)
	j := job.New(ctx, options)
	for {
		round := g
		S, err := SyzygiesOfTerms(ctx, round)
		if err != nil {
			return none, err
		}
		for i, s := range S.Rows() {
			item := round.Combine(s)
			at := run.Progress{Phase: "basis", Degree: item.LeadingTerm().Monomial.Degree(), Pairs: S.Len() - i, Basis: g.Len()}
			if err := j.Step(at); err != nil {
				return none, err
			}
			_, r, err := Divide(ctx, item, g)
			if err != nil {
				return none, err
			} else if !r.IsZero() {
				g = g.Append(r)
			}
		}
		if g.Len() == round.Len() {
			return g, nil
		}
	}
}

// Schreyer returns the relations u_ij of a Gröbner basis g, one for each row of
// [SyzygiesOfTerms]. They are a Gröbner basis of the syzygies of g for the order of
// schreyer.Module. It is Algorithm 2.8. If g is not a Gröbner basis, the error is
// schreyer.ErrNotBasis.
func Schreyer[E any](ctx context.Context, g module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := relations(ctx, matrix(g), options)
	return module.Matrix[E](out), err
}

func relations(ctx context.Context, g matrix, options []run.Option) (none matrix, err error) {
	defer job.Catch(&err)
	S, err := SyzygiesOfTerms(ctx, g, options...)
	if err != nil {
		return none, err
	}
	u := S.Rows()
	for i, s := range u {
		q, r, err := Divide(ctx, g.Combine(s), g, options...)
		if err != nil {
			return none, err
		} else if !r.IsZero() {
			return none, schreyer.ErrNotBasis
		}
		u[i] = s.Sub(q)
	}
	return schreyer.Module(g).Matrix(u...), nil
}
