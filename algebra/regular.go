package algebra

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// ResolveTerms returns the maps of a finite free resolution of the quotient of F by
// terms in a permutable weak regular sequence s1, ..., sk. A term is given by its position
// and by a monomial whose variable i stands for sequence[i]; a unit factor would not change
// the submodule. There are at most k + 1 maps, as in schreyer.Resolution. It is Theorem 3.10
// of Jabarnejad, Gröbner bases and syzygy theorem for direct product of principal ideal rings.
//
// The syzygies of such terms are those of monomials in k variables, so the maps are
// computed over ZZ, and the ring of F need only be discrete. The sequence is taken on
// trust, and otherwise the maps are a complex that may not be exact: see [CheckRegular].
func ResolveTerms[E any](ctx context.Context, F *module.Free[E], sequence []poly.Poly[E], terms []order.ModuleMonomial, options ...run.Option) ([]module.Matrix[E], error) {
	out, err := resolveTerms(ctx, (*module.Free[element])(F), core.Polys[polynomial](sequence), terms, options)
	return core.Matrices[module.Matrix[E]](out), err
}

func resolveTerms(ctx context.Context, F *module.Free[element], sequence []polynomial, terms []order.ModuleMonomial, options []run.Option) (_ []matrix, err error) {
	defer job.Catch(&err)
	if _, err := ring.Need[ring.Discrete[element]](F.Ring().Coefficients()); err != nil {
		return nil, err
	}
	R := F.Ring()
	if err := R.Check(sequence...); err != nil {
		return nil, err
	}
	res, err := resolveMonomials(ctx, F.Rank(), len(sequence), terms, options)
	if err != nil {
		return nil, err
	}
	substitute := func(f polynomial) polynomial {
		sum := R.Zero()
		for t := range f.Terms() {
			product := R.Constant(R.Coefficients().FromInt(core.Unbox[ring.Int](t.Coefficient)))
			for i, s := range sequence {
				product = product.Mul(s.Pow(t.Monomial.Exponent(i)))
			}
			sum = sum.Add(product)
		}
		return sum
	}
	maps := make([]matrix, res.Len())
	for i := range maps {
		maps[i] = module.Map(F, res.Map(i), substitute)
		F = maps[i].Source()
	}
	return maps, nil
}

// resolveMonomials resolves a monomial submodule over ZZ in k variables.
func resolveMonomials(ctx context.Context, rank, k int, terms []order.ModuleMonomial, options []run.Option) (*schreyer.Resolution[element], error) {
	names := make([]string, k)
	for i := range names {
		names[i] = "s" + strconv.Itoa(i+1)
	}
	S, err := poly.NewRing(ring.Erase(ring.Integers()), order.DegRevLex, names...)
	if err != nil {
		return nil, err
	}
	F := module.NewFree(S, rank, order.TOP)
	rows := make([]vector, len(terms))
	for i, t := range terms {
		if t.Position < 0 || t.Position >= rank || t.Monomial.Len() > k {
			return nil, fmt.Errorf("%w: term %d does not fit rank %d and a sequence of %d elements", poly.ErrMismatch, i+1, rank, k)
		}
		rows[i] = F.FromTerms(module.Term[element]{Coefficient: S.Coefficients().One(), ModuleMonomial: t})
	}
	G, err := buchberger.Basis(ctx, F.Matrix(rows...), options...)
	if err != nil {
		return nil, cause(err)
	}
	res, err := schreyer.Resolve(ctx, G, options...)
	if partial := (*schreyer.PartialError[element])(nil); errors.As(err, &partial) {
		err = partial.Err
	}
	return res, err
}

// ErrNotRegular is wrapped by the error of [CheckRegular] for a sequence that fails.
var ErrNotRegular = errors.New("not a permutable weak regular sequence")

// CheckRegular returns nil if no element of the sequence is a zero divisor modulo any of
// the others, in the ring R. It computes the syzygies of all 2^k subsets, so only ctx
// bounds the time.
func CheckRegular[E any](ctx context.Context, R *poly.Ring[E], sequence []poly.Poly[E], options ...run.Option) error {
	return typedError[E](checkRegular(ctx, (*poly.Ring[element])(R), core.Polys[polynomial](sequence), options))
}

func checkRegular(ctx context.Context, R *poly.Ring[element], sequence []polynomial, options []run.Option) error {
	if R == nil {
		return fmt.Errorf("%w: a sequence of no ring", poly.ErrMismatch)
	}
	if err := R.Check(sequence...); err != nil {
		return err
	}
	var visit func(chosen, rest []polynomial) error
	visit = func(chosen, rest []polynomial) error {
		for i, s := range rest {
			larger := append(chosen[:len(chosen):len(chosen)], s)
			if err := checkSubset(ctx, R, larger, options); err != nil {
				return err
			}
			if err := visit(larger, rest[i+1:]); err != nil {
				return err
			}
		}
		return nil
	}
	return visit(nil, sequence)
}

// checkSubset checks that each element of set is regular modulo all the others: that its
// column of the syzygies lies in their ideal.
func checkSubset(ctx context.Context, R *poly.Ring[element], set []polynomial, options []run.Option) error {
	S, err := schreyer.Syzygies(ctx, module.FromPolys(R, set...), options...)
	if err != nil {
		return err
	}
	for i, s := range set {
		others := append(set[:i:i], set[i+1:]...)
		G, err := buchberger.Basis(ctx, module.FromPolys(R, others...), options...)
		if err != nil {
			return err
		}
		rest, err := G.NormalForms(ctx, module.FromPolys(R, S.Column(i)...), options...)
		if err != nil {
			return err
		}
		if !rest.IsZero() {
			return fmt.Errorf("%w: %v is a zero divisor modulo %v", ErrNotRegular, s, others)
		}
	}
	return nil
}
