package verify

import (
	"context"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Each operation is done again from proved bases and proved syzygies, by its definition, and the answer
// is shown to span the same.

// NormalForms proves that each row of remainders differs from that of targets by a member of the submodule
// of gens, and that it is 0 exactly if that target is a member. It does not ask whether a remainder is reduced.
func NormalForms[E any](ctx context.Context, gens, targets, remainders module.Matrix[E], prover Prover[E], options ...run.Option) error {
	return proveNormalForms(ctx, matrix(gens), matrix(targets), matrix(remainders), prover.erased(), options)
}

func proveNormalForms(ctx context.Context, gens, targets, remainders matrix, prover Prover[element], options []run.Option) error {
	return with(ctx, gens, prover, options, func(p proof) error {
		F := gens.Module()
		if err := F.Check(targets.Module().Zero(), remainders.Module().Zero()); err != nil {
			return err
		} else if targets.Len() != remainders.Len() {
			return wrong("%d targets have %d remainders", targets.Len(), remainders.Len())
		}
		gens, rest := p.in(gens), p.in(F.Matrix(remainders.Rows()...))
		if i, err := p.outside(p.in(F.Matrix(targets.Rows()...)).Sub(rest), gens); err != nil {
			return err
		} else if i >= 0 {
			return wrong("target %d and its remainder do not differ by a member", i+1)
		} else if rest.IsZero() {
			return nil
		}
		c, err := p.ask(gens)
		if err != nil {
			return err
		}
		_, r, err := p.divide(rest, c.basis)
		for i := 0; err == nil && i < r.Len(); i++ {
			if r.Row(i).IsZero() && !rest.Row(i).IsZero() {
				return wrong("target %d is a member, and its remainder is not 0", i+1)
			}
		}
		return err
	})
}

// Intersection proves that the rows of result generate the intersection of the submodules of one or more matrices.
func Intersection[E any](ctx context.Context, parts []module.Matrix[E], result module.Matrix[E], prover Prover[E], options ...run.Option) error {
	return proveIntersection(ctx, core.Matrices[matrix](parts), matrix(result), prover.erased(), options)
}

func proveIntersection(ctx context.Context, parts []matrix, result matrix, prover Prover[element], options []run.Option) error {
	return operation(ctx, result, prover, options, func(p proof, F *module.Free[element]) (all matrix, err error) {
		all = F.Identity()
		for _, part := range parts {
			if part, err = p.fit(F, part); err == nil {
				all, err = p.intersection(part, all)
			}
			if err != nil {
				break
			}
		}
		return all, err
	})
}

// Quotient proves that the rows of result generate M : N. If N has one column it is an ideal, and that is the
// vectors v with N·v ⊆ M. Otherwise it is a submodule, and that is the ideal of the f with f·N ⊆ M.
func Quotient[E any](ctx context.Context, M, N, result module.Matrix[E], prover Prover[E], options ...run.Option) error {
	return proveQuotient(ctx, matrix(M), matrix(N), matrix(result), prover.erased(), options)
}

func proveQuotient(ctx context.Context, M, N, result matrix, prover Prover[element], options []run.Option) error {
	return operation(ctx, result, prover, options, func(p proof, F *module.Free[element]) (none matrix, err error) {
		if err := core.CheckMatrices(core.Matrix(result), core.Matrix(M), core.Matrix(N)); err != nil {
			return none, err
		}
		return p.quotient(F, p.in(M), p.in(N))
	})
}

// Saturation proves that the rows of result generate M : J^∞, for an ideal J in one column.
func Saturation[E any](ctx context.Context, M, J, result module.Matrix[E], prover Prover[E], options ...run.Option) error {
	return proveSaturation(ctx, matrix(M), matrix(J), matrix(result), prover.erased(), options)
}

func proveSaturation(ctx context.Context, M, J, result matrix, prover Prover[element], options []run.Option) error {
	return operation(ctx, result, prover, options, func(p proof, F *module.Free[element]) (all matrix, err error) {
		if all, err = p.fit(F, M); err == nil {
			J, err = p.fit(module.NewFree(F.Ring(), 1, order.TOP), J)
		}
		for err == nil { // the quotients by powers of J grow until one is the saturation
			var next matrix
			if next, err = p.quotient(F, all, J); err != nil {
				break
			}
			i, err := p.outside(next, all)
			if all = next; i < 0 || err != nil {
				return all, err
			}
		}
		return all, err
	})
}

// Elimination proves that the rows of result generate the vectors of the submodule of gens that have only the
// variables of the ring of result, which are matched by name.
func Elimination[E any](ctx context.Context, gens, result module.Matrix[E], prover Prover[E], options ...run.Option) error {
	return proveElimination(ctx, core.Matrix(gens), core.Matrix(result), prover.erased(), options)
}

func proveElimination(ctx context.Context, gens, result core.Matrix, prover Prover[element], options []run.Option) (err error) {
	R, small := gens.Ring(), result.Ring()
	if R == nil || small == nil || gens.Module().Rank() != result.Module().Rank() {
		return fmt.Errorf("%w: generators of %v, and a result of %v", poly.ErrMismatch, gens.Module(), result.Module())
	}
	weights := make([]int, len(R.Variables()))
	for i, name := range R.Variables() {
		if _, kept := small.Symbol(name); !kept {
			weights[i] = 1
		}
	}
	// In this order, an element of a basis that leads without the other variables has none.
	F := core.NewFree(R.Reordered(order.Weighted(weights, order.DegRevLex)), gens.Module().Rank(), order.TOP)
	_, err = F.Ring().Import(small.Zero())
	moved := F.Map(result, func(f core.Poly) core.Poly {
		if err == nil {
			f, err = F.Ring().Import(f)
		}
		if err != nil {
			return F.Ring().Zero()
		}
		return f
	})
	if err != nil {
		return err
	}
	return operation(ctx, matrix(moved), prover, options, func(p proof, own *module.Free[element]) (matrix, error) {
		c, err := p.ask(p.in(matrix(F.Reordered(gens))))
		return own.Matrix(slices.DeleteFunc(c.basis.Rows(), func(v vector) bool { return core.Weights(weights).Of(v.LeadingTerm().Monomial) > 0 })...), err
	})
}

// operation proves that result spans what find returns, which is given the module of result in the twin.
func operation(ctx context.Context, result matrix, prover Prover[element], options []run.Option, find func(proof, *module.Free[element]) (matrix, error)) error {
	return with(ctx, result, prover, options, func(p proof) error {
		result := p.in(result)
		want, err := find(p, result.Module())
		if err != nil {
			return err
		}
		if i, err := p.outside(want, result); err != nil {
			return err
		} else if i >= 0 {
			return wrong("%s is missing from the result", show(want.Row(i)))
		}
		i, err := p.outside(result, want)
		if err == nil && i >= 0 {
			return wrong("row %d of the result, %s, does not belong to it", i+1, show(result.Row(i)))
		}
		return err
	})
}

// fit returns a matrix of the caller as one of a module of the twin.
func (p proof) fit(F *module.Free[element], A matrix) (matrix, error) {
	A = p.in(A)
	if err := F.Check(A.Module().Zero()); err != nil {
		return A, err
	}
	return F.Matrix(A.Rows()...), nil
}

// preimage returns generators of the x in F with x·A in the span of B.
func (p proof) preimage(F *module.Free[element], A, B matrix) (matrix, error) {
	S, err := p.syzygies(A.Append(B.Rows()...))
	if err != nil {
		return S, err
	}
	return matrix(core.Matrix(S).Moved((*core.Free)(F), 0)).NonZero(), nil
}

// intersection returns a proved basis of that of the spans of A and B.
func (p proof) intersection(A, B matrix) (none matrix, err error) {
	common, err := p.preimage(A.Source(), A, B)
	if err == nil {
		common, err = p.mul(common, A)
	}
	if err != nil {
		return none, err
	}
	c, err := p.ask(common.NonZero())
	return c.basis, err
}

// quotient returns a proved basis of M : N, which lies in F.
func (p proof) quotient(F *module.Free[element], M, N matrix) (all matrix, err error) {
	isIdeal := N.Module().Rank() == 1
	if rank := M.Module().Rank(); isIdeal && F.Rank() != rank || !isIdeal && (F.Rank() != 1 || N.Module().Rank() != rank) {
		return all, fmt.Errorf("%w: a quotient of %v by %v in %v", poly.ErrMismatch, M.Module(), N.Module(), F)
	}
	all = F.Identity()
	for _, v := range N.NonZero().Rows() {
		images := N.Module().Matrix(v)
		if isIdeal {
			images = matrix((*core.Free)(M.Module()).Multiples([]core.Poly{core.Poly(v.At(0))}))
		}
		part, err := p.preimage(F, images, M)
		if err == nil {
			all, err = p.intersection(part, all)
		}
		if err != nil {
			return all, err
		}
	}
	return all, nil
}
