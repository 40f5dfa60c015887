package algebra

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/verify"
)

// An algebra multiplies, tests membership and finds syzygies with the engine, and so does each
// ring that is built on one. Here each of them implements core.Twinned, for package verify.

// twinOf returns the twin of r, and that as a ring.
func twinOf(ctx context.Context, r ring.Discrete[element]) (ring.Ring[element], core.Twin, error) {
	t, err := describe(r).Twin(ctx)
	if err != nil {
		return nil, t, err
	}
	return t.Arithmetic.(ring.Ring[element]), t, nil
}

// Twin implements core.Twinned.
func (A *presented) Twin(ctx context.Context) (none core.Twin, err error) {
	B, in, out, err := A.twin(ctx)
	if err != nil {
		return none, err
	}
	r, err := B.complete()
	if err != nil {
		return none, err
	}
	return core.Twin{
		Coefficients: describe(r),
		In:           func(a element) element { return B.reduce(in(polyOf(a))) },
		Out:          func(a element) element { return classOf(out(polyOf(a))) },
	}, nil
}

// twin returns the twin of A, and the moves between the two ambient rings. The engine found the
// basis of the relations, so that is proved first.
func (A *presented) twin(ctx context.Context) (B *presented, in, out func(polynomial) polynomial, err error) {
	K, below, err := twinOf(ctx, A.ambient.Coefficients())
	if err != nil {
		return nil, nil, nil, err
	}
	P := ring.Must(poly.NewRing(K, A.ambient.Order(), A.ambient.Variables()...)) // the names have passed before
	in = func(f polynomial) polynomial { return poly.Map(P, f, below.In) }
	out = func(f polynomial) polynomial { return poly.Map(A.ambient, f, below.Out) }

	B = &presented{ambient: P, relations: apply(A.relations, in), monic: A.monic, name: A.name}
	given, J := module.FromPolys(P, apply(A.ideal.Generators().Column(0), in)...), module.FromPolys(P, B.relations...)
	if B.ideal, err = buchberger.Basis(ctx, given); err != nil {
		return nil, nil, nil, cause(err)
	}
	cofactors, err := B.ideal.Lift(ctx, J)
	if errors.Is(err, buchberger.ErrNotMember) {
		err = fmt.Errorf("%w: %w", verify.ErrWrong, err)
	} else if err == nil {
		err = verify.Basis(ctx, given, J, cofactors)
	}
	if err != nil {
		return nil, nil, nil, fmt.Errorf("the relations of %v: %w", A, err)
	}
	return B, in, out, nil
}

// Twin implements core.Twinned.
func (K *functions) Twin(ctx context.Context) (none core.Twin, err error) {
	B, in, out, err := K.free.twin(ctx)
	if err != nil {
		return none, err
	}
	return core.Twin{
		Coefficients: describe(ring.FromBezout[element](&functions{newFractions(B), K.name})),
		In:           func(a element) element { return fraction(in(num(a)), in(den(a))) },
		Out:          func(a element) element { return fraction(out(num(a)), out(den(a))) },
	}, nil
}

// Twin implements core.Twinned.
func (r *pullback) Twin(ctx context.Context) (none core.Twin, err error) {
	ZZ, _, _ := twinOf(ctx, erase(ring.Integers())) // that of a ring of package ring cannot fail
	QQ, _, _ := twinOf(ctx, rationals())
	whole, twin, err := r.rebuild(ZZ, QQ)
	if err != nil {
		return none, err
	}
	return core.Twin{Coefficients: describe(whole), In: twin.adopt, Out: r.adopt}, nil
}

// adopt returns a fraction of an equal ring as one of r, down to its rational numbers.
func (r fractions) adopt(a element) element {
	image := func(c element) element { return c }
	if K, nested := describe(r.free.ambient.Coefficients()).Twinned.(*functions); nested {
		image = K.adopt
	}
	return fraction(poly.Map(r.free.ambient, num(a), image), poly.Map(r.free.ambient, den(a), image))
}

// Twin implements core.Twinned.
func (P *product) Twin(ctx context.Context) (none core.Twin, err error) {
	n := len(P.factors)
	factors, in, out := make([]ring.Ring[element], n), make([]func(element) element, n), make([]func(element) element, n)
	for i, r := range P.factors {
		var t core.Twin
		if factors[i], t, err = twinOf(ctx, r); err != nil {
			return none, err
		}
		in[i], out[i] = t.In, t.Out
	}
	move := func(to *product, images []func(element) element) func(element) element {
		return func(a element) element {
			entries := make([]element, n)
			for i, x := range entriesOf(a) {
				entries[i] = images[i](x)
			}
			return to.tuple(entries)
		}
	}
	Q := newProduct(factors)
	return core.Twin{Coefficients: describe(Q), In: move(Q, in), Out: move(P, out)}, nil
}

// Twin implements core.Twinned.
func (S *sequences) Twin(ctx context.Context) (none core.Twin, err error) {
	r, t, err := twinOf(ctx, S.r)
	if err != nil {
		return none, err
	}
	return core.Twin{
		Coefficients: describe(newSequences(r)),
		In:           func(a element) element { return sequenceOf(apply(listOf(a), t.In)...) },
		Out:          func(a element) element { return sequenceOf(apply(listOf(a), t.Out)...) },
	}, nil
}
