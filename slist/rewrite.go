package slist

import (
	"context"
	"errors"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/syzygy"
)

// Combination is the expression Σ Cofactors[j]·Vectors[j].
type Combination[E any] struct {
	Cofactors module.Vector[E]
	Vectors   module.Matrix[E]
}

func converted[To, From any](u Combination[From]) Combination[To] {
	return Combination[To]{module.Vector[To](u.Cofactors), module.Matrix[To](u.Vectors)}
}

// ErrNoCancellation is returned by [Rewrite] for an expression whose greatest
// summands do not cancel.
var ErrNoCancellation = errors.New("the leading summands do not cancel")

// Rewrite takes an expression whose greatest summands cancel, and returns one for
// the same vector with smaller summands. Its vectors are those of u, then items of
// their S-list. It is Algorithm 5.8 of the paper on coherent rings (Proposition 4.6).
func Rewrite[E any](ctx context.Context, u Combination[E], options ...run.Option) (Combination[E], error) {
	out, err := rewrite(ctx, converted[element](u), options)
	return converted[E](out), err
}

func rewrite(ctx context.Context, u Combination[element], options []run.Option) (none Combination[element], err error) {
	defer job.Catch(&err)
	g, f := u.Cofactors, u.Vectors
	if _, err := ring.Need[ring.Coherent[element]](f.Ring().Coefficients()); err != nil {
		return none, err
	}
	if err := f.Source().Check(g); err != nil {
		return none, err
	}
	_, set := syzygy.LeadingSummands(g, f)
	leading := make([]module.Entry[element], len(set))
	for i, j := range set {
		leading[i] = module.Entry[element]{Position: j, Poly: f.Ring().FromTerms(g.At(j).LeadingTerm())}
	}
	top := f.Source().FromEntries(leading...)
	parts, err := syzygy.Express(ctx, top, f, options...)
	if errors.Is(err, ring.ErrNotSyzygy) || len(set) == 0 {
		return none, ErrNoCancellation
	} else if err != nil {
		return none, err
	}
	cofactors, S := g.Sub(top).Polys(), parts[0] // top has one multidegree, so one part
	for i, item := range S.Basic.Mul(f).Rows() {
		if !item.IsZero() {
			cofactors, f = append(cofactors, S.Cofactors.At(i)), f.Append(item)
		}
	}
	return Combination[element]{f.Source().Vector(cofactors...), f}, nil
}

// RewriteIterated rewrites u until its greatest summands no longer cancel, and
// returns the number q of steps. The vectors of the result are items of the
// iterated S-list S^q, and their leading terms generate that of the value of u. It
// is Algorithm 5.9.
func RewriteIterated[E any](ctx context.Context, u Combination[E], options ...run.Option) (_ Combination[E], q int, err error) {
	out, q, err := rewriteIterated(ctx, converted[element](u), options)
	return converted[E](out), q, err
}

func rewriteIterated(ctx context.Context, u Combination[element], options []run.Option) (_ Combination[element], q int, err error) {
	for ; ; q++ {
		lower, err := Rewrite(ctx, u, options...)
		if errors.Is(err, ErrNoCancellation) {
			return u, q, nil
		} else if err != nil {
			return Combination[element]{}, 0, err
		}
		u = lower
	}
}
