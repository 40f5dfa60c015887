package ideal

import (
	"context"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// For J = ⟨f_1, ..., f_k⟩ and new variables t_1, ..., t_k, let u = 1 - Σ t_i·f_i. Then
//
//	M : J^∞ = (M + u·F) ∩ F,
//
// over any ring. If J^n·v ⊆ M, then v ≡ (Σ t_i·f_i)^n·v lies in the right side.
// Conversely, put t_i = 1/f_i and the other t_j = 0, and clear denominators. So
// ⟨a, 1 - t·b⟩ ∩ R is ⟨a⟩ : b^∞. Section 4 of Gamanda, Lombardi, Neuwirth and Yengui,
// "The syzygy theorem for Bézout rings", prints it with a and b exchanged.

// Saturate returns I : J^∞, the polynomials f with f·J^n ⊆ I for some n. Its
// solutions are the closure of those of I that are not solutions of J.
func (I *Ideal[E]) Saturate(ctx context.Context, J *Ideal[E], options ...run.Option) (*Ideal[E], error) {
	return asIdeal(I.sub.Saturate(ctx, J, options...))
}

// Saturate returns M : J^∞, the vectors v with J^n·v ⊆ M for some n.
func (M *Submodule[E]) Saturate(ctx context.Context, J *Ideal[E], options ...run.Option) (*Submodule[E], error) {
	if err := M.checkIdeal(J); err != nil {
		return nil, err
	}
	R, fs := J.Ring(), J.sub.gens.NonZero().Column(0)
	S, err := eliminationRing(R, freshNames(R, len(fs)), R.Variables())
	if err != nil {
		return nil, err
	}
	N, err := M.inverting(S, 0, fs)
	if err != nil {
		return nil, err
	}
	return N.dropVariables(ctx, len(fs), M.Module(), options)
}

// inverting returns M + u·F over S, where t_1 is the variable numbered first.
func (M *Submodule[E]) inverting(S *poly.Ring[E], first int, fs []poly.Poly[E]) (*Submodule[E], error) {
	u := S.One()
	for i, f := range fs {
		f, err := S.Import(f)
		if err != nil {
			return nil, err
		}
		u = u.Sub(S.Variable(first + i).Mul(f))
	}
	F := module.NewFree(S, M.Module().Rank(), order.TOP)
	gens, err := move(F, M.gens)
	if err != nil {
		return nil, err
	}
	rows := gens.Rows()
	for i := range F.Rank() {
		rows = append(rows, F.Unit(i).Mul(u))
	}
	return span(F.Matrix(rows...)), nil
}

// RadicalContains reports whether some power of f lies in I, which is to say that f
// vanishes at every solution of I, in every field over R.
func (I *Ideal[E]) RadicalContains(ctx context.Context, f poly.Poly[E], options ...run.Option) (bool, error) {
	R := I.Ring()
	if err := R.Check(f); err != nil {
		return false, err
	}
	// The question is whether I : f^∞ is the whole ring, and any order shows that.
	S, err := poly.NewRing(R.Coefficients(), order.DegRevLex, append(R.Variables(), freshNames(R, 1)...)...)
	if err != nil {
		return false, err
	}
	N, err := I.sub.inverting(S, R.NumVariables(), []poly.Poly[E]{f})
	if err != nil {
		return false, err
	}
	return (&Ideal[E]{N}).IsUnit(ctx, options...)
}

// SameRadical reports whether I and J have the same radical, and so the same
// solutions in every field over R.
func (I *Ideal[E]) SameRadical(ctx context.Context, J *Ideal[E], options ...run.Option) (bool, error) {
	if err := I.sub.checkIdeal(J); err != nil {
		return false, err
	}
	for _, pair := range [][2]*Ideal[E]{{I, J}, {J, I}} {
		for _, f := range pair[1].Generators() {
			if ok, err := pair[0].RadicalContains(ctx, f, options...); !ok {
				return false, err
			}
		}
	}
	return true, nil
}
