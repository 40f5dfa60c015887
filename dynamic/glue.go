package dynamic

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Syzygies returns generators over R of the module of all s with Σ s[j]·gens[j] = 0.
// They refer to the generators exactly as given, zeros and repeats included.
//
// They are the syzygies of all the leaves with their denominators cleared: what
// generates a module at comaximal localisations generates it (Lemma 1).
func Syzygies[E any](ctx context.Context, gens module.Matrix[E], options ...run.Option) (syzygies module.Matrix[E], err error) {
	out, err := glueSyzygies(ctx, matrix(gens), options)
	return module.Matrix[E](out), err
}

func glueSyzygies(ctx context.Context, gens matrix, options []run.Option) (syzygies matrix, err error) {
	defer job.Catch(&err)
	r, err := arithmeticOf(gens.Ring().Coefficients())
	if err != nil {
		return syzygies, err
	}
	R := newBase(r, job.New(ctx, options))
	_, found := R.grow(gens, withSyzygies)
	if R.err != nil {
		return syzygies, R.err
	}
	var distinct []vector
	seen := map[string]bool{}
	for _, s := range found {
		if text := s.String(); !seen[text] {
			distinct, seen[text] = append(distinct, s), true
		}
	}
	return gens.Source().Matrix(distinct...), nil
}

// Lift returns the cofactors C over R with C·T.Generators() = targets. They refer to
// the generators exactly as given, zeros and repeats included. If a target is outside
// the submodule, the error wraps buchberger.ErrNotMember.
//
// Leaf j writes d[j]·target in the generators, for one of its units d[j]. Then
// Σ c[j]·d[j] = 1 glues these into one answer.
func (T *Tree[E]) Lift(ctx context.Context, targets module.Matrix[E], options ...run.Option) (cofactors module.Matrix[E], err error) {
	out, err := (*tree)(T).Lift(ctx, matrix(targets), options...)
	return module.Matrix[E](out), err
}

func (T *tree) Lift(ctx context.Context, targets matrix, options ...run.Option) (cofactors matrix, err error) {
	defer job.Catch(&err)
	F, source := T.gens.Module(), T.gens.Source()
	if targets.Module() == nil {
		return cofactors, F.Check(vector{})
	} else if err := F.Check(targets.Module().Zero()); err != nil {
		return cofactors, err
	}
	R := newBase(T.ring, job.New(ctx, options))
	reduce := func(v vector, leaf *node) element {
		return R.at(leaf).reduce(element{fraction{R.One(), R.One()}, F.Import(v), source.Zero()}, leaf.divisors)
	}
	rows := targets.Rows()
	for _, leaf := range T.root.leaves() {
		for i, v := range rows {
			if !reduce(v, leaf).vector.IsZero() {
				R.fail(fmt.Errorf("target %d is %w", i+1, buchberger.ErrNotMember))
			}
		}
	}
	root, _ := R.grow(T.gens, withCofactors)
	leaves := root.leaves()
	for i, v := range rows {
		d, local := make([]scalar, len(leaves)), make([]vector, len(leaves))
		for j, leaf := range leaves {
			d[j], _, local[j] = R.at(leaf).method().clear(reduce(v, leaf))
		}
		rows[i] = source.Zero()
		for j, c := range R.comaximal(d) {
			rows[i] = rows[i].Sub(local[j].Scale(c))
		}
	}
	if R.err != nil {
		return cofactors, R.err
	}
	return source.Matrix(rows...), nil
}

// Member reports whether f lies in the ideal. If so, it returns a cofactor over R for
// each generator as given, with f = Σ cofactors[j]·gens[j].
func (T *Tree[E]) Member(ctx context.Context, f poly.Poly[E], options ...run.Option) (cofactors []poly.Poly[E], ok bool, err error) {
	out, ok, err := (*tree)(T).Member(ctx, polynomial(f), options...)
	return core.Polys[poly.Poly[E]](out), ok, err
}

func (T *tree) Member(ctx context.Context, f polynomial, options ...run.Option) (cofactors []polynomial, ok bool, err error) {
	if err := T.gens.Ring().Check(f); err != nil {
		return nil, false, err
	}
	switch C, err := T.Lift(ctx, module.FromPolys(f.Ring(), f), options...); {
	case err == nil:
		return C.Row(0).Polys(), true, nil
	case errors.Is(err, buchberger.ErrNotMember):
		return nil, false, nil
	default:
		return nil, false, err
	}
}
