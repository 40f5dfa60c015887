// Package verify proves that an answer is right without trusting the code that
// found it: a Gröbner basis, a membership answer, a set of syzygies, a resolution,
// or the result of an operation on ideals.
//
// It relies on the coefficient ring (see ring/ringtest), on polynomial arithmetic,
// and on packages division and syzygy. Where a proof needs a Gröbner basis that is
// not part of the answer, it asks a [Prover] and checks what it gets. So a faulty
// prover can have a right answer refused, but never a wrong one accepted.
//
// It keeps out of the tuned engine, which elsewhere makes long products and does the work
// of the rings of package algebra. For a proof, products go term by term, and those rings are
// built again from their definitions, on Buchberger's and Schreyer's algorithms alone.
//
// Each function returns nil once the answer is proved, and an error that wraps
// [ErrWrong] and names the first broken identity if it is refused. Any other error,
// such as that of the context, leaves the question open. Messages count rows from 1,
// and call the maps of a resolution d1, d2, ....
package verify

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// ErrWrong is wrapped by the error for an answer that is refused.
var ErrWrong = errors.New("verification failed")

// Prover returns a Gröbner basis of the rows of gens, and cofactors with
// cofactors·gens = basis. The library's own is buchberger.Certify.
type Prover[E any] func(ctx context.Context, gens module.Matrix[E], options ...run.Option) (basis, cofactors module.Matrix[E], err error)

func (p Prover[E]) erased() Prover[element] {
	if p == nil {
		return nil
	}
	return func(ctx context.Context, gens matrix, options ...run.Option) (matrix, matrix, error) {
		basis, cofactors, err := p(ctx, module.Matrix[E](gens), options...)
		return matrix(basis), matrix(cofactors), err
	}
}

// Basis proves that basis is a Gröbner basis of the submodule of gens, in the order
// of gens: cofactors·gens = basis, the generators divide to 0, and so do the S-list
// items (Theorem 6.1 of the paper on coherent rings). It does not ask whether the
// basis is reduced.
func Basis[E any](ctx context.Context, gens, basis, cofactors module.Matrix[E], options ...run.Option) error {
	return proveBasis(ctx, matrix(gens), matrix(basis), matrix(cofactors), options)
}

func proveBasis(ctx context.Context, gens, basis, cofactors matrix, options []run.Option) error {
	return with(ctx, gens, nil, options, func(p proof) error {
		_, err := p.certify(p.in(gens), p.in(basis), p.in(cofactors))
		return err
	})
}

// Member proves that target lies in the submodule of gens: cofactors·gens = target.
func Member[E any](ctx context.Context, gens module.Matrix[E], target, cofactors module.Vector[E], options ...run.Option) error {
	return proveMember(ctx, matrix(gens), vector(target), vector(cofactors), options)
}

func proveMember(ctx context.Context, gens matrix, target, cofactors vector, options []run.Option) error {
	return with(ctx, gens, nil, options, func(p proof) error {
		if err := gens.Module().Check(target); err != nil {
			return err
		}
		if err := gens.Source().Check(cofactors); err != nil {
			return wrong("the cofactors do not fit the generators: %v", err)
		}
		if got := p.in(gens).Combine(p.vector(cofactors)); !got.Equal(p.vector(target)) {
			return wrong("the cofactors give %s, not the target %s", show(got), show(target))
		}
		return nil
	})
}

// NonMember proves that target lies outside the submodule of gens, and that
// target - remainder lies inside.
func NonMember[E any](ctx context.Context, gens module.Matrix[E], target, remainder module.Vector[E], prover Prover[E], options ...run.Option) error {
	return proveNonMember(ctx, matrix(gens), vector(target), vector(remainder), prover.erased(), options)
}

func proveNonMember(ctx context.Context, gens matrix, target, remainder vector, prover Prover[element], options []run.Option) error {
	return with(ctx, gens, prover, options, func(p proof) error {
		F := gens.Module()
		if err := F.Check(target); err != nil {
			return err
		}
		if err := F.Check(remainder); err != nil {
			return wrong("the remainder does not fit the generators: %v", err)
		}
		c, err := p.ask(p.in(gens))
		if err != nil {
			return err
		}
		target, remainder = p.vector(target), p.vector(remainder)
		_, r, err := p.divide(c.basis.Module().Matrix(target, target.Sub(remainder)), c.basis)
		switch {
		case err != nil:
			return err
		case r.Row(0).IsZero():
			return wrong("the target %s is a member: it divides to 0", show(target))
		case !r.Row(1).IsZero():
			return wrong("the target and the remainder %s do not differ by a member", show(remainder))
		}
		return nil
	})
}

// Syzygies proves that the rows of syzygies generate all the syzygies of gens.
func Syzygies[E any](ctx context.Context, gens, syzygies module.Matrix[E], prover Prover[E], options ...run.Option) error {
	return proveSyzygies(ctx, matrix(gens), matrix(syzygies), nil, prover.erased(), options)
}

func proveSyzygies(ctx context.Context, gens, syzygies matrix, modulo []core.Poly, prover Prover[element], options []run.Option) error {
	return with(ctx, gens, prover, options, func(p proof) (err error) {
		if p, err = p.over(modulo); err != nil {
			return err
		}
		return p.exact(p.in(gens), p.in(syzygies))
	})
}

// Complex is what [Resolution] reads of a resolution. A *schreyer.Resolution is
// one, and documents the methods.
type Complex[E any] interface {
	Len() int
	Map(i int) module.Matrix[E]
	Ended() bool
	Period() (period, start int)
}

// Resolution proves that res resolves the quotient by the submodule of gens: map 0
// spans that submodule, and each further map spans the syzygies of the one before.
// If res has ended, it proves that the last map has no syzygy; if it repeats, that
// it is exact all round the period, and so for ever.
//
// If res has dropped positions, it needs the method Isomorphism of a *schreyer.Resolution. The proof
// is then that map 0 presents a module that those matrices make isomorphic to the quotient.
func Resolution[E any](ctx context.Context, gens module.Matrix[E], res Complex[E], prover Prover[E], options ...run.Option) error {
	return ResolutionModulo(ctx, gens, res, nil, prover, options...)
}

type erasedComplex[E any] struct{ Complex[E] }

func (c erasedComplex[E]) Map(i int) matrix { return matrix(c.Complex.Map(i)) }

func proveResolution(ctx context.Context, gens matrix, res Complex[element], isomorphism [2]matrix, modulo []core.Poly,
	prover Prover[element], options []run.Option,
) error {
	return with(ctx, gens, prover, options, func(p proof) (err error) {
		if p, err = p.over(modulo); err != nil {
			return err
		}
		gens, to, from := p.in(gens), p.in(isomorphism[0]), p.in(isomorphism[1])
		first := gens.Module()
		dropped := to.Module() != nil && from.Module() != nil && to.Module().Rank() != first.Rank()
		if dropped {
			first = module.NewFree(gens.Ring(), to.Module().Rank(), order.TOP)
		}
		maps, err := p.unroll(first, res)
		if err != nil || len(maps) == 0 {
			return err
		}
		if dropped {
			err = p.isomorphic(gens, maps[0], to, from)
		} else {
			err = p.sameSpan(p.withRelations(gens), p.withRelations(maps[0]))
		}
		if err != nil {
			return fmt.Errorf("d1: %w", err)
		}
		for i := 1; i < len(maps); i++ {
			if err := p.exact(maps[i-1], maps[i]); err != nil {
				return fmt.Errorf("the syzygies of d%d: %w", i, err)
			}
		}
		return nil
	})
}

// unroll lists the maps of res, and the one that its end or its period implies.
func (p proof) unroll(next *module.Free[element], res Complex[element]) (maps []matrix, err error) {
	if res == nil {
		return nil, fmt.Errorf("%w: the resolution is nil", poly.ErrMismatch)
	}
	n := res.Len()
	period, start := res.Period()
	if period < 0 || start < 0 || period > 0 && res.Ended() {
		return nil, wrong("the period %d from d%d is impossible", period, start+1)
	} else if period > 0 {
		n = max(n, start+period+1)
	}
	for i := range n {
		A := p.in(res.Map(i))
		if err := next.Check(A.Module().Zero()); err != nil {
			return nil, wrong("d%d does not fit: %v", i+1, err)
		}
		if period > 0 && i >= start+period && !A.Equal(maps[i-period]) {
			return nil, wrong("d%d does not repeat d%d", i+1, i+1-period)
		}
		maps, next = append(maps, A), A.Source()
	}
	if res.Ended() {
		maps = append(maps, next.Matrix())
	}
	return maps, nil
}

// with checks the generators, and runs a proof about them.
func with(ctx context.Context, gens matrix, prover Prover[element], options []run.Option, prove func(proof) error) (err error) {
	defer job.Catch(&err)
	if _, err := ring.Need[ring.Ring[element]](gens.Ring().Coefficients()); err != nil {
		return err
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	twin, err := twinOf(ctx, gens.Ring())
	if err != nil {
		return err
	}
	return prove(proof{job: job.New(ctx, options), prover: prover, twin: twin})
}

func wrong(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrWrong, fmt.Sprintf(format, args...))
}

// show writes a vector for a message, cut short if it is long.
func show(v vector) string {
	const limit = 200
	text := []rune(v.Module().Matrix(v).String())
	if len(text) > limit {
		return string(text[:limit]) + " ..."
	}
	return string(text)
}
