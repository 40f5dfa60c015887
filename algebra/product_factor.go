package algebra

import (
	"context"
	"errors"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

// part is one factor of a product. Its methods project their arguments, compute in the factor, and
// return results that are 0 in all other factors. Those that take a basis take that of this part,
// or of one with the same ring.
type part struct {
	ring           ring.Ring[element]
	project, embed func(element) element
}

// solved is a basis over the ring of a part.
type solved = *buchberger.Groebner[element]

// strand returns map i of the resolution over one factor: without rows once that has
// ended, and with false beyond where it was cut off.
type strand func(i int) (rows []vector, known bool)

// one returns the idempotent of the factor.
func (p part) one() element { return p.embed(p.ring.One()) }

func (p part) member(ctx context.Context, a element, gens []element) ([]element, bool, error) {
	c, ok, err := p.ring.Member(ctx, p.project(a), apply(gens, p.project))
	return apply(c, p.embed), ok, err
}

func (p part) syzygies(ctx context.Context, a []element) ([][]element, error) {
	S, err := p.ring.Syzygies(ctx, apply(a, p.project))
	return apply(S, func(s []element) []element { return apply(s, p.embed) }), err
}

func (p part) express(ctx context.Context, a, s []element) ([]element, error) {
	c, err := p.ring.Express(ctx, apply(a, p.project), apply(s, p.project))
	return apply(c, p.embed), err
}

func (p part) down(M matrix) (matrix, error) {
	R, err := poly.NewRing(p.ring, M.Ring().Order(), M.Ring().Variables()...)
	if err != nil {
		return matrix{}, err
	}
	return changeRing(R, M, p.project), nil
}

// changeRing returns the matrix over R with the coefficients of M sent through image.
func changeRing(R *poly.Ring[element], M matrix, image func(element) element) matrix {
	return matrix(core.Matrix(M).Over((*core.Ring)(R), image))
}

// solve returns the elements found, also when it fails.
func (p part) solve(j *job.Job, gens matrix) (matrix, solved, error) {
	below, err := p.down(gens)
	if err != nil {
		return gens.Module().Matrix(), nil, err
	}
	G, found, err := basisOrPart(j, below)
	return changeRing(gens.Ring(), found, p.embed), G, err
}

// through returns the result of compute on the projection of M.
func (p part) through(M matrix, compute func(matrix) (matrix, error)) (none matrix, err error) {
	below, err := p.down(M)
	if err == nil {
		below, err = compute(below)
	}
	if err != nil {
		return none, cause(err)
	}
	return changeRing(M.Ring(), below, p.embed), nil
}

func (p part) normalForms(j *job.Job, G solved, targets matrix) (matrix, error) {
	return p.through(targets, func(M matrix) (matrix, error) {
		return G.NormalForms(j.Ctx, M, j.Options()...)
	})
}

func (p part) lift(j *job.Job, G solved, targets matrix) (matrix, error) {
	return p.through(targets, func(M matrix) (matrix, error) {
		return G.Lift(j.Ctx, M, j.Options()...)
	})
}

func (p part) relations(j *job.Job, gens matrix) (matrix, error) {
	return p.through(gens, func(M matrix) (matrix, error) {
		return schreyer.Syzygies(j.Ctx, M, j.Options()...)
	})
}

func (p part) resolve(j *job.Job, G solved, R *poly.Ring[element]) (strand, error) {
	res, err := schreyer.Resolve(j.Ctx, G, j.Options()...)
	if partial := (*schreyer.PartialError[element])(nil); errors.As(err, &partial) {
		res, err = partial.Partial, partial.Err
	}
	return func(i int) ([]vector, bool) {
		if period, _ := res.Period(); period == 0 && i >= res.Len() {
			return nil, res.Ended()
		}
		return changeRing(R, res.Map(i), p.embed).Rows(), true
	}, err
}
