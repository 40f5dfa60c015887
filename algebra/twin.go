package algebra

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/delegate"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/job/settings"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/verify"
)

// An algebra multiplies, tests membership and finds syzygies with the engine, and so does each
// ring that is built on one. Here each of them implements delegate.Twinned, for package verify.

// literally is the option that keeps a basis or its syzygies out of the engine.
func literally(s *settings.Settings) { s.Literal = true }

// job returns the job for a question about elements of A.
func (A *presented[E]) job(ctx context.Context, options ...run.Option) *job.Job {
	if A.literal {
		options = append(options, literally)
	}
	return job.New(ctx, options)
}

// Twin implements delegate.Twinned.
func (A *presented[E]) Twin(ctx context.Context) (ring.Ring[Element[E]], delegate.Moves[Element[E]], error) {
	B, moves, err := A.twin(ctx)
	if err != nil {
		return nil, delegate.Moves[Element[E]]{}, err
	}
	r, err := B.complete()
	return r, delegate.Moves[Element[E]]{
		In:  func(a Element[E]) Element[E] { return B.reduce(moves.In(a.Poly())) },
		Out: func(a Element[E]) Element[E] { return element(moves.Out(a.Poly())) },
	}, err
}

// twin returns the twin of A, and the moves between the two ambient rings. The engine found the
// basis of the relations, so that is proved first.
func (A *presented[E]) twin(ctx context.Context) (_ *presented[E], moves delegate.Moves[poly.Poly[E]], err error) {
	K, err := ring.Need[ring.Ring[E]](A.ambient.Coefficients())
	if err != nil {
		return nil, moves, err
	}
	K, below, err := delegate.Twin(ctx, K)
	if err != nil {
		return nil, moves, err
	}
	P, err := poly.NewRing(K, A.ambient.Order(), A.ambient.Variables()...)
	if err != nil {
		return nil, moves, err
	}
	moves.In = func(f poly.Poly[E]) poly.Poly[E] { return poly.Map(P, f, below.In) }
	moves.Out = func(f poly.Poly[E]) poly.Poly[E] { return poly.Map(A.ambient, f, below.Out) }

	B := &presented[E]{ambient: P, relations: apply(A.relations, moves.In), monic: A.monic, literal: true, name: A.name}
	given, J := module.FromPolys(P, apply(A.ideal.Generators().Column(0), moves.In)...), module.FromPolys(P, B.relations...)
	if B.ideal, err = buchberger.Basis(ctx, given, literally); err != nil {
		return nil, moves, cause[E](err)
	}
	cofactors, err := B.ideal.Lift(ctx, J, literally)
	if errors.Is(err, buchberger.ErrNotMember) {
		err = fmt.Errorf("%w: %w", verify.ErrWrong, err)
	} else if err == nil {
		err = verify.Basis(ctx, given, J, cofactors)
	}
	if err != nil {
		return nil, moves, fmt.Errorf("the relations of %v: %w", A, err)
	}
	return B, moves, nil
}

// Twin implements delegate.Twinned.
func (K *functions[E]) Twin(ctx context.Context) (ring.Ring[Fraction[E]], delegate.Moves[Fraction[E]], error) {
	B, moves, err := K.line.twin(ctx)
	if err != nil {
		return nil, delegate.Moves[Fraction[E]]{}, err
	}
	k, err := ring.Need[ring.Bezout[E]](B.ambient.Coefficients())
	line := &univariate[E]{presented: B, euclid: euclid[E]{k, B.ambient}}
	return ring.FromBezout[Fraction[E]](&functions[E]{fractions[E]{line}, K.name}), delegate.Moves[Fraction[E]]{
		In:  func(a Fraction[E]) Fraction[E] { return fraction(moves.In(a.Num()), moves.In(a.Denom())) },
		Out: func(a Fraction[E]) Fraction[E] { return fraction(moves.Out(a.Num()), moves.Out(a.Denom())) },
	}, err
}

// Twin implements delegate.Twinned. Only the questions that go to ZZ[u] reach the engine, and
// that ring has no relation, so its twin can take its elements as they are.
func (r composite) Twin(ctx context.Context) (ring.Ring[Fraction[Fraction[ring.Rat]]], delegate.Moves[Fraction[Fraction[ring.Rat]]], error) {
	twin := *r.pullback
	var err error
	twin.base.Ring, _, err = delegate.Twin(ctx, r.base.Ring)
	return &twin, delegate.Stay[Fraction[Fraction[ring.Rat]]](), err
}

func (b boxed[E]) twin(ctx context.Context) (Factor, delegate.Moves[any], error) {
	r, moves, err := delegate.Twin(ctx, b.r)
	return boxed[E]{r}, delegate.Moves[any]{
		In:  func(x any) any { return moves.In(x.(E)) },
		Out: func(x any) any { return moves.Out(x.(E)) },
	}, err
}

// Twin implements delegate.Twinned.
func (P *product) Twin(ctx context.Context) (_ ring.Ring[Tuple], moves delegate.Moves[Tuple], err error) {
	n := len(P.factors)
	factors, in, out := make([]Factor, n), make([]func(any) any, n), make([]func(any) any, n)
	for i, f := range P.factors {
		var own delegate.Moves[any]
		if factors[i], own, err = f.twin(ctx); err != nil {
			return nil, moves, err
		}
		in[i], out[i] = own.In, own.Out
	}
	entrywise := func(images []func(any) any) func(Tuple) Tuple {
		return func(a Tuple) Tuple {
			entries := make([]any, n)
			for i, x := range a.entries() {
				entries[i] = images[i](x)
			}
			return tuple(entries)
		}
	}
	r, err := Product(factors...)
	return r, delegate.Moves[Tuple]{In: entrywise(in), Out: entrywise(out)}, err
}

// Twin implements delegate.Twinned.
func (S *sequences[E]) Twin(ctx context.Context) (ring.Ring[Sequence[E]], delegate.Moves[Sequence[E]], error) {
	r, moves, err := delegate.Twin(ctx, S.r)
	if err != nil {
		return nil, delegate.Moves[Sequence[E]]{}, err
	}
	twin, err := Sequences(r)
	return twin, delegate.Moves[Sequence[E]]{
		In:  func(a Sequence[E]) Sequence[E] { return Sequence[E]{value: apply(a.entries(), moves.In)} },
		Out: func(a Sequence[E]) Sequence[E] { return Sequence[E]{value: apply(a.entries(), moves.Out)} },
	}, err
}
