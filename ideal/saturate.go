package ideal

import (
	"context"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// For a new variable t, let u = 1 - t·f. Then
//
//	M : f^∞ = (M + u·F) ∩ F,
//
// over any ring. If f^n·v lies in M, then v ≡ (t·f)^n·v lies in the right side.
// Conversely, put t = 1/f and clear denominators. So ⟨a, 1 - t·b⟩ ∩ R is ⟨a⟩ : b^∞.
// Section 4 of Gamanda, Lombardi, Neuwirth and Yengui, "The syzygy theorem for Bézout
// rings", prints it with a and b exchanged.
//
// M : J^∞ is the intersection of these, for the generators f of J. One elimination with a
// variable for each would do too, but is often ten times as slow.

// Saturate returns I : J^∞, the polynomials f with f·J^n ⊆ I for some n. Its
// solutions are the closure of those of I that are not solutions of J.
func (I *Ideal[E]) Saturate(ctx context.Context, J *Ideal[E], options ...run.Option) (*Ideal[E], error) {
	return typedIdeal[E](I.sub.Saturate(ctx, (*ideal)(J), options...))
}

// Saturate returns M : J^∞, the vectors v with J^n·v ⊆ M for some n.
func (M *Submodule[E]) Saturate(ctx context.Context, J *Ideal[E], options ...run.Option) (*Submodule[E], error) {
	out, err := (*submodule)(M).Saturate(ctx, (*ideal)(J), options...)
	return (*Submodule[E])(out), err
}

func (M *submodule) Saturate(ctx context.Context, J *ideal, options ...run.Option) (*submodule, error) {
	if err := M.checkIdeal(J); err != nil {
		return nil, err
	}
	all, n := span(M.gens.Module().Identity()), J.ring().NumVariables()
	for i, f := range J.sub.gens.NonZero().Column(0) {
		gens, err := inverting(M.gens, f)
		if err != nil {
			return nil, err
		}
		next, err := eliminate(ctx, gens, variableRange(n, n+1, n+1), M.gens.Module(), options)
		if err == nil && i > 0 && !next.gens.Equal(all.gens) {
			next, err = all.Intersect(ctx, next, options...)
		}
		if err != nil {
			return nil, err
		}
		all = next
	}
	return all, nil
}

// inverting returns generators of M + u·F, with t as the last variable.
func inverting(M matrix, f polynomial) (matrix, error) {
	R := M.Ring()
	S, err := poly.NewRing(R.Coefficients(), order.DegRevLex, append(R.Variables(), freshNames(R, 1)...)...)
	if err != nil {
		return M, err
	}
	u := S.One().Sub(S.Variable(R.NumVariables()).Mul(rename(S, f)))
	F := module.NewFree(S, M.Module().Rank(), order.TOP)
	rows := module.Map(F, M, func(f polynomial) polynomial { return rename(S, f) }).Rows()
	for i := range F.Rank() {
		rows = append(rows, F.FromEntries(module.Entry[element]{Position: i, Poly: u}))
	}
	return F.Matrix(rows...), nil
}

// RadicalContains reports whether some power of f lies in I, which is to say that f
// vanishes at every solution of I, in every field over R.
func (I *Ideal[E]) RadicalContains(ctx context.Context, f poly.Poly[E], options ...run.Option) (bool, error) {
	return (*ideal)(I).RadicalContains(ctx, polynomial(f), options...)
}

func (I *ideal) RadicalContains(ctx context.Context, f polynomial, options ...run.Option) (bool, error) {
	R := I.ring()
	if err := R.Check(f); err != nil {
		return false, err
	}
	return inRadical(ctx, I.sub.gens, f, options)
}

// inRadical asks whether gens : f^∞ is the whole ring, which its constants show.
func inRadical(ctx context.Context, gens matrix, f polynomial, options []run.Option) (bool, error) {
	gens, err := inverting(gens, f)
	if err != nil {
		return false, err
	}
	n := gens.Ring().NumVariables()
	C, err := eliminate(ctx, gens, variableRange(0, n, n), gens.Module(), options)
	if err != nil {
		return false, err
	}
	return generateOne(ctx, gens.Ring(), constantsOf(C.gens))
}

// SameRadical reports whether I and J have the same radical, and so the same
// solutions in every field over R.
func (I *Ideal[E]) SameRadical(ctx context.Context, J *Ideal[E], options ...run.Option) (bool, error) {
	return (*ideal)(I).SameRadical(ctx, (*ideal)(J), options...)
}

func (I *ideal) SameRadical(ctx context.Context, J *ideal, options ...run.Option) (bool, error) {
	if err := I.sub.checkIdeal(J); err != nil {
		return false, err
	}
	if ok, err := I.radicalIncludes(ctx, J, options); !ok {
		return false, err
	}
	return J.radicalIncludes(ctx, I, options)
}

// radicalIncludes reports whether J lies in the radical of I.
func (I *ideal) radicalIncludes(ctx context.Context, J *ideal, options []run.Option) (bool, error) {
	gens, own := I.sub.gens, I.generators()
	open := slices.DeleteFunc(J.generators(), func(f polynomial) bool { return slices.ContainsFunc(own, f.Equal) })
	if len(open) > 1 { // then a basis is a start that they share, and settles the easy ones
		G, err := I.sub.gradedBasis(ctx, options)
		if err != nil {
			return false, err
		}
		gens = G.Matrix()
		targets, err := move(gens.Module(), module.FromPolys(J.ring(), open...))
		if err != nil {
			return false, err
		}
		if open, err = unsettled(ctx, G, targets, options); err != nil {
			return false, err
		}
	}
	for _, f := range open {
		if ok, err := inRadical(ctx, gens, f, options); !ok {
			return false, err
		}
	}
	return true, nil
}

// unsettled returns the remainders of targets, without those that are 0, or are short and
// have the square 0.
func unsettled(ctx context.Context, G *buchberger.Groebner[element], targets matrix, options []run.Option) ([]polynomial, error) {
	rest, err := G.NormalForms(ctx, targets, options...)
	if err != nil || rest.IsZero() {
		return nil, err
	}
	var open, short, squares []polynomial
	for _, f := range rest.NonZero().Column(0) {
		if f.Len() > 16 || f.Degree() > 64 {
			open = append(open, f)
		} else {
			short, squares = append(short, f), append(squares, f.Mul(f))
		}
	}
	if rest, err = G.NormalForms(ctx, module.FromPolys(rest.Ring(), squares...), options...); err != nil {
		return nil, err
	}
	for i, f := range short {
		if !rest.Row(i).IsZero() {
			open = append(open, f)
		}
	}
	return open, nil
}
