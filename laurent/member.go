package laurent

import (
	"context"
	"errors"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// NormalForms returns the remainder of each row of targets by G. It is 0 exactly
// for the members of the submodule. Over a ring.Canonical it depends only on the
// class of the row.
func (G *Groebner[E]) NormalForms(ctx context.Context, targets Matrix[E], options ...run.Option) (remainders Matrix[E], err error) {
	out, err := (*groebner)(G).NormalForms(ctx, matrix(targets), options...)
	return Matrix[E](out), err
}

func (G *groebner) NormalForms(ctx context.Context, targets matrix, options ...run.Option) (remainders matrix, err error) {
	defer job.Catch(&err)
	F := G.gens.free
	if err := F.check(targets.free); err != nil {
		return remainders, err
	}
	// The first reduction finds the least denominator in the class. The second
	// reduces the numerator in the order of F.
	extended, err := G.extended.NormalForms(ctx, G.extension.embed(targets), options...)
	if err != nil {
		return remainders, err
	}
	least := G.extension.project(F, extended.Rows())
	nums := apply(F, least.rows, func(_ int, v vector) vector { return vector{free: F, num: v.num} })
	polys, _ := nums.common()
	reduced, err := G.contraction.NormalForms(ctx, polys, options...)
	if err != nil {
		return remainders, err
	}
	return apply(F, least.rows, func(i int, v vector) vector { return F.fraction(reduced.Row(i), v.den) }), nil
}

// NormalForm is [Groebner.NormalForms] for one polynomial and the basis of an ideal.
func (G *Groebner[E]) NormalForm(ctx context.Context, f Poly[E], options ...run.Option) (Poly[E], error) {
	out, err := (*groebner)(G).NormalForm(ctx, polynomial(f), options...)
	return Poly[E](out), err
}

func (G *groebner) NormalForm(ctx context.Context, f polynomial, options ...run.Option) (polynomial, error) {
	if err := G.gens.free.ring.check(f.ring); err != nil {
		return polynomial{}, err
	}
	remainders, err := G.NormalForms(ctx, fromPolys(f.ring, []polynomial{f}), options...)
	if err != nil {
		return polynomial{}, err
	}
	return remainders.rows[0].At(0), nil
}

// Lift returns the cofactors C with C·G.Generators() = targets. They refer to the
// generators exactly as given, zeros and repeats included. If a target is outside
// the submodule, the error wraps buchberger.ErrNotMember.
func (G *Groebner[E]) Lift(ctx context.Context, targets Matrix[E], options ...run.Option) (cofactors Matrix[E], err error) {
	out, err := (*groebner)(G).Lift(ctx, matrix(targets), options...)
	return Matrix[E](out), err
}

func (G *groebner) Lift(ctx context.Context, targets matrix, options ...run.Option) (cofactors matrix, err error) {
	defer job.Catch(&err)
	if err := G.gens.free.check(targets.free); err != nil {
		return cofactors, err
	}
	wanted := targets.cleared()
	C, err := G.extended.Lift(ctx, G.extension.embed(targets.free.ring.FromMatrix(wanted.polys)), options...)
	if err != nil {
		return cofactors, err
	}
	return wanted.scale(G.cleared.restore(G.extension.project(G.cleared.source, C.Rows()))), nil
}

// Member reports whether f lies in the ideal. If so, it returns a cofactor for each
// generator as given, with f = Σ cofactors[j]·gens[j].
func (G *Groebner[E]) Member(ctx context.Context, f Poly[E], options ...run.Option) (cofactors []Poly[E], ok bool, err error) {
	out, ok, err := (*groebner)(G).Member(ctx, polynomial(f), options...)
	return polysAs[Poly[E]](out), ok, err
}

func (G *groebner) Member(ctx context.Context, f polynomial, options ...run.Option) (cofactors []polynomial, ok bool, err error) {
	if err := G.gens.free.ring.check(f.ring); err != nil {
		return nil, false, err
	}
	C, err := G.Lift(ctx, fromPolys(f.ring, []polynomial{f}), options...)
	if err != nil {
		return nil, false, unlessOutside(err)
	}
	return C.rows[0].Polys(), true, nil
}

// unlessOutside returns err, or nil if it only says that a target is not a member.
func unlessOutside(err error) error {
	if errors.Is(err, buchberger.ErrNotMember) {
		return nil
	}
	return err
}

// Certificate returns the two matrices that show G to span what its generators do:
//
//	T·G.Generators() = G.Matrix(),  Q·G.Matrix() = G.Generators().
//
// T can be far larger than the basis, so it is computed only here.
func (G *Groebner[E]) Certificate(ctx context.Context, options ...run.Option) (T, Q Matrix[E], err error) {
	forth, back, err := (*groebner)(G).Certificate(ctx, options...)
	return Matrix[E](forth), Matrix[E](back), err
}

func (G *groebner) Certificate(ctx context.Context, options ...run.Option) (T, Q matrix, err error) {
	defer job.Catch(&err)
	if T, err = G.Lift(ctx, G.Matrix(), options...); err != nil {
		return T, Q, err
	}
	quotients, _, err := division.DivideAll(ctx, G.cleared.polys, G.contraction.Matrix(), options...)
	if err != nil {
		return T, Q, err
	}
	return T, G.cleared.scale(G.gens.free.ring.FromMatrix(quotients)), nil
}

// Includes reports whether every row of A lies in the submodule.
func (G *Groebner[E]) Includes(ctx context.Context, A Matrix[E], options ...run.Option) (bool, error) {
	return (*groebner)(G).Includes(ctx, matrix(A), options...)
}

func (G *groebner) Includes(ctx context.Context, A matrix, options ...run.Option) (bool, error) {
	if err := G.gens.free.check(A.free); err != nil {
		return false, err
	}
	return G.contraction.Includes(ctx, A.Clear(), options...)
}

// Equal reports whether G and H are bases of the same submodule.
func (G *Groebner[E]) Equal(ctx context.Context, H *Groebner[E], options ...run.Option) (bool, error) {
	return (*groebner)(G).Equal(ctx, (*groebner)(H), options...)
}

func (G *groebner) Equal(ctx context.Context, H *groebner, options ...run.Option) (bool, error) {
	if H == nil {
		return false, G.gens.free.check(nil)
	}
	if ok, err := G.Includes(ctx, H.gens, options...); !ok {
		return false, err
	}
	return H.Includes(ctx, G.gens, options...)
}

// LeftInverse reports whether there is a matrix B with B·A = 1, that is, whether the
// rows of A generate their free module. If so, it returns one, and the syzygies S of
// the rows of A. The left inverses are then exactly the B + C·S, for any matrix C.
func LeftInverse[E any](ctx context.Context, A Matrix[E], options ...run.Option) (inverse, syzygies Matrix[E], ok bool, err error) {
	out, other, ok, err := leftInverse(ctx, matrix(A), options)
	return Matrix[E](out), Matrix[E](other), ok, typedError[E](err)
}

func leftInverse(ctx context.Context, A matrix, options []run.Option) (inverse, syzygies matrix, ok bool, err error) {
	var none matrix
	G, err := newBasis(ctx, A, options)
	if err != nil {
		return none, none, false, err
	}
	if inverse, err = G.Lift(ctx, A.free.Identity(), options...); err != nil {
		return none, none, false, unlessOutside(err)
	}
	if syzygies, err = syzygiesOf(ctx, A, options); err != nil {
		return none, none, false, err
	}
	return inverse, syzygies, true, nil
}
