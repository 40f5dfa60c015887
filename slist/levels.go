package slist

import (
	"context"
	"iter"
	"slices"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/syzygy"
)

// The proof of Theorem 4.11 asks one thing of a level: that it writes each S-list
// item of the list before it with summands no greater than the item. An expression
// for any u can then be lowered at every level, until its greatest summands give
// LT(u). So an item may be replaced by its remainder, an element that the others
// divide exactly may leave the list, and a syzygy of terms need be treated only once.

// Levels yields elements of the submodule of f, level by level, whose leading terms
// together generate its module of leading terms, even if no finite number of them
// does. It is Theorem 4.11 of the paper on coherent rings, and needs only a discrete
// coherent ring.
//
// Level 0 is f without its zero rows. Each further level has what the S-list of the
// levels before it adds to them: unlike [Iterated], it leaves out what it can show
// to be redundant. No level is empty, and nothing is computed before it is asked for.
//
// If the sequence ends without an error, the levels form a Gröbner basis. Over a
// ring with a membership test it ends exactly when there is a finite one. An error,
// from ctx, a budget or the ring, comes with no matrix and is the last pair.
func Levels[E any](ctx context.Context, f module.Matrix[E], options ...run.Option) iter.Seq2[module.Matrix[E], error] {
	return func(yield func(module.Matrix[E], error) bool) {
		yieldLevels(ctx, matrix(f), options, func(level matrix, err error) bool { return yield(module.Matrix[E](level), err) })
	}
}

func yieldLevels(ctx context.Context, f matrix, options []run.Option, yield func(matrix, error) bool) {
	l, err := firstLevel(job.New(ctx, options), f)
	for ; err == nil && l.treated < l.list.Len(); err = l.next() {
		newest := l.list.Module().Matrix(l.list.Rows()[l.treated:]...)
		if !yield(carry(f.Module(), newest), nil) {
			return
		}
	}
	if err != nil {
		yield(matrix{}, err)
	}
}

type levels struct {
	job     *job.Job
	list    matrix
	treated int // the S-list of this many first rows has been added
}

func firstLevel(j *job.Job, f matrix) (*levels, error) {
	F := f.Module()
	r, err := ring.Need[ring.Coherent[element]](F.Ring().Coefficients())
	if err != nil {
		return nil, err
	}
	if _, ok := ring.As[ring.StronglyDiscrete[element]](F.Ring().Coefficients()); !ok {
		R, err := poly.NewRing[element](evident{r}, F.Ring().Order(), F.Ring().Variables()...)
		if err != nil {
			return nil, err
		}
		f = carry(module.NewFree(R, F.Rank(), F.Order()), f)
	}
	return &levels{job: j, list: f.NonZero()}, j.Err()
}

// next adds a level.
func (l *levels) next() (err error) {
	defer job.Catch(&err)
	if err := l.prune(); err != nil {
		return err
	}
	old := l.list
	for ; l.treated < old.Len(); l.treated++ {
		S, err := syzygy.Colon(l.job.Ctx, old, l.treated)
		if err != nil {
			return err
		}
		for i, s := range S.Rows() {
			item := old.Combine(s)
			at := run.Progress{Phase: "leading terms", Degree: item.LeadingTerm().Monomial.Degree(), Pairs: S.Len() - i, Basis: l.list.Len()}
			if err := l.job.Step(at); err != nil {
				return err
			}
			_, r, err := division.Divide(l.job.Ctx, item, l.list)
			if err != nil {
				return err
			} else if !r.IsZero() {
				l.list = l.list.Append(r)
			}
		}
	}
	return nil
}

// prune drops the treated rows that the others divide exactly.
func (l *levels) prune() error {
	for k := l.treated - 1; k >= 0; k-- {
		others := l.list.Module().Matrix(slices.Delete(l.list.Rows(), k, k+1)...)
		_, r, err := division.Divide(l.job.Ctx, l.list.Row(k), others)
		if err != nil {
			return err
		} else if r.IsZero() {
			l.list, l.treated = others, l.treated-1
		}
	}
	return nil
}

// carry returns A as a matrix of F, whose ring has the same elements.
func carry(F *module.Free[element], A matrix) matrix {
	return module.Map(F, A, func(p polynomial) polynomial { return poly.Map(F.Ring(), p, func(c element) element { return c }) })
}

// evident gives a coherent ring the part of a membership test that its syzygies
// show: a lies in an ideal if some generating syzygy has the entry ±1 at a. A
// member that it misses only makes the levels longer.
type evident struct{ ring.Coherent[element] }

func (r evident) Unwrap() ring.Discrete[element] { return r.Coherent }

func (r evident) Member(ctx context.Context, a element, gens []element) ([]element, bool, error) {
	for j := range gens {
		if c, ok, err := r.solve(ctx, a, gens[j:j+1]); err != nil {
			return nil, false, err
		} else if ok {
			cofactors := slices.Repeat([]element{r.Zero()}, len(gens))
			cofactors[j] = c[0]
			return cofactors, true, nil
		}
	}
	return r.solve(ctx, a, gens)
}

func (r evident) solve(ctx context.Context, a element, gens []element) ([]element, bool, error) {
	S, err := r.Syzygies(ctx, append(slices.Clip(gens), a))
	if err != nil {
		return nil, false, err
	}
	for _, s := range S {
		if sign := s[len(gens)]; ring.Equal(r, r.Mul(sign, sign), r.One()) {
			cofactors := make([]element, len(gens))
			for j := range cofactors {
				cofactors[j] = r.Neg(r.Mul(sign, s[j]))
			}
			return cofactors, true, nil
		}
	}
	return nil, false, nil
}
