package algebra

import (
	"context"
	"errors"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

// part is one factor of a ring with elements T. Its methods project their arguments,
// compute in the factor, and return results that are 0 in all other factors. So the
// factors of a ring are a list of one type, whatever their own elements are.
type part[T any] interface {
	member(ctx context.Context, a T, gens []T) ([]T, bool, error)
	syzygies(ctx context.Context, a []T) ([][]T, error)
	express(ctx context.Context, a, s []T) ([]T, error)
	// solve returns the elements found, also when it fails.
	solve(j *job.Job, gens module.Matrix[T]) (module.Matrix[T], solved, error)
	// The methods below take the basis of this part, or of one with the same ring.
	normalForms(j *job.Job, G solved, targets module.Matrix[T]) (module.Matrix[T], error)
	lift(j *job.Job, G solved, targets module.Matrix[T]) (module.Matrix[T], error)
	resolve(j *job.Job, G solved, R *poly.Ring[T]) (strand[T], error)
	relations(j *job.Job, gens module.Matrix[T]) (module.Matrix[T], error)
	// bezout returns the Bézout methods of the factor, if it has them.
	bezout() (divisibility[T], bool)
	// one returns the idempotent of the factor.
	one() T
}

// solved is a *buchberger.Groebner over the ring of a part.
type solved interface{ Len() int }

// strand returns map i of the resolution over one factor: without rows once that has
// ended, and with false beyond where it was cut off.
type strand[T any] func(i int) (rows []module.Vector[T], known bool)

// factor is a part with elements E.
type factor[T, E any] struct {
	ring    ring.Ring[E]
	project func(T) E
	embed   func(E) T
}

func (p factor[T, E]) one() T { return p.embed(p.ring.One()) }

func (p factor[T, E]) member(ctx context.Context, a T, gens []T) ([]T, bool, error) {
	c, ok, err := p.ring.Member(ctx, p.project(a), apply(gens, p.project))
	return apply(c, p.embed), ok, err
}

func (p factor[T, E]) syzygies(ctx context.Context, a []T) ([][]T, error) {
	S, err := p.ring.Syzygies(ctx, apply(a, p.project))
	return apply(S, func(s []E) []T { return apply(s, p.embed) }), err
}

func (p factor[T, E]) express(ctx context.Context, a, s []T) ([]T, error) {
	c, err := p.ring.Express(ctx, apply(a, p.project), apply(s, p.project))
	return apply(c, p.embed), err
}

func (p factor[T, E]) down(M module.Matrix[T]) (module.Matrix[E], error) {
	R, err := poly.NewRing(p.ring, M.Ring().Order(), M.Ring().Variables()...)
	if err != nil {
		return module.Matrix[E]{}, err
	}
	return changeRing(R, M, p.project), nil
}

// changeRing returns the matrix over R with the coefficients of M sent through image.
func changeRing[A, B any](R *poly.Ring[B], M module.Matrix[A], image func(A) B) module.Matrix[B] {
	F := module.NewFree(R, M.Module().Rank(), M.Module().Order())
	return module.Map(F, M, func(f poly.Poly[A]) poly.Poly[B] { return poly.Map(R, f, image) })
}

func (p factor[T, E]) solve(j *job.Job, gens module.Matrix[T]) (module.Matrix[T], solved, error) {
	below, err := p.down(gens)
	if err != nil {
		return gens.Module().Matrix(), nil, err
	}
	G, found, err := basisOrPart(j, below)
	return changeRing(gens.Ring(), found, p.embed), G, err
}

// through returns the result of compute on the projection of M.
func (p factor[T, E]) through(M module.Matrix[T], compute func(module.Matrix[E]) (module.Matrix[E], error)) (none module.Matrix[T], err error) {
	below, err := p.down(M)
	if err == nil {
		below, err = compute(below)
	}
	if err != nil {
		return none, cause[E](err)
	}
	return changeRing(M.Ring(), below, p.embed), nil
}

func (p factor[T, E]) normalForms(j *job.Job, G solved, targets module.Matrix[T]) (module.Matrix[T], error) {
	return p.through(targets, func(M module.Matrix[E]) (module.Matrix[E], error) {
		return G.(*buchberger.Groebner[E]).NormalForms(j.Ctx, M, j.Options()...)
	})
}

func (p factor[T, E]) lift(j *job.Job, G solved, targets module.Matrix[T]) (module.Matrix[T], error) {
	return p.through(targets, func(M module.Matrix[E]) (module.Matrix[E], error) {
		return G.(*buchberger.Groebner[E]).Lift(j.Ctx, M, j.Options()...)
	})
}

func (p factor[T, E]) relations(j *job.Job, gens module.Matrix[T]) (module.Matrix[T], error) {
	return p.through(gens, func(M module.Matrix[E]) (module.Matrix[E], error) {
		return schreyer.Syzygies(j.Ctx, M, j.Options()...)
	})
}

func (p factor[T, E]) resolve(j *job.Job, G solved, R *poly.Ring[T]) (strand[T], error) {
	res, err := schreyer.Resolve(j.Ctx, G.(*buchberger.Groebner[E]), j.Options()...)
	if partial := (*schreyer.PartialError[E])(nil); errors.As(err, &partial) {
		res, err = partial.Partial, partial.Err
	}
	return func(i int) ([]module.Vector[T], bool) {
		if period, _ := res.Period(); period == 0 && i >= res.Len() {
			return nil, res.Ended()
		}
		return changeRing(R, res.Map(i), p.embed).Rows(), true
	}, err
}
