package verify

import (
	"context"
	"fmt"
	"math/bits"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Decomposition proves three things about ideals, each given as a column of generators: the components intersect
// to the ideal of gens, none of them can be left out, and each has the same radical as the ideal of that index in
// radicals. It does not prove that those are prime, or that the components are primary.
func Decomposition[E any](ctx context.Context, gens module.Matrix[E], components, radicals []module.Matrix[E], prover Prover[E], options ...run.Option) error {
	return proveDecomposition(ctx, matrix(gens), core.Matrices[matrix](components), core.Matrices[matrix](radicals), prover.erased(), options)
}

func proveDecomposition(ctx context.Context, gens matrix, components, radicals []matrix, prover Prover[element], options []run.Option) error {
	return with(ctx, gens, prover, options, func(p proof) error {
		F := p.in(gens).Module()
		if F.Rank() != 1 || len(radicals) != len(components) {
			return fmt.Errorf("%w: %d components and %d radicals in %v", poly.ErrMismatch, len(components), len(radicals), F)
		}
		n := len(components)
		own := make([]matrix, n)
		for i := range own {
			own[i] = p.in(components[i])
			if err := F.Check(own[i].Module().Zero(), p.in(radicals[i]).Module().Zero()); err != nil {
				return err
			}
			if err := p.sameRadical(own[i], p.in(radicals[i])); err != nil {
				return fmt.Errorf("component %d: %w", i+1, err)
			}
		}
		after, err := p.intersections(F, own)
		if err != nil {
			return err
		} else if err := p.sameSpan(p.in(gens), after[0]); err != nil {
			return fmt.Errorf("the intersection of the components: %w", err)
		}
		before := F.Identity()
		for i, Q := range own {
			others, err := p.intersection(before, after[i+1])
			if err != nil {
				return err
			}
			if k, err := p.outside(others, Q); err != nil {
				return err
			} else if k < 0 {
				return wrong("component %d can be left out", i+1)
			}
			if before, err = p.intersection(before, Q); err != nil {
				return err
			}
		}
		return nil
	})
}

// intersections returns that of each tail of a list, the empty one included.
func (p proof) intersections(F *module.Free[element], list []matrix) (after []matrix, err error) {
	after = make([]matrix, len(list)+1)
	after[len(list)] = F.Identity()
	for i := len(list) - 1; i >= 0 && err == nil; i-- {
		after[i], err = p.intersection(list[i], after[i+1])
	}
	return after, err
}

// sameRadical proves that Q lies in P, and holds a power of each of its generators.
func (p proof) sameRadical(Q, P matrix) error {
	if i, err := p.outside(Q, P); err != nil {
		return err
	} else if i >= 0 {
		return wrong("its generator %d is not in the radical", i+1)
	}
	c, err := p.ask(Q)
	if err != nil {
		return err
	}
	// An element of the radical has a power in Q, and squaring finds it. No bound on that power is proved, so
	// an element that is not there leaves the question open.
	limit := leastSquarings
	for _, g := range c.basis.Rows() {
		limit = min(max(limit, bits.Len64(uint64(max(g.At(0).Degree(), 0)))+spareSquarings), maxSquarings)
	}
	for rest, squarings := P, 0; ; squarings++ {
		if _, rest, err = p.divide(rest, c.basis); err != nil || rest.IsZero() {
			return err
		}
		rows := rest.NonZero().Rows()
		for i, v := range rows {
			if squarings == limit || v.At(0).Len() > maxSquared {
				return fmt.Errorf("no power of the radical up to 2^%d was found in it", squarings)
			}
			rows[i] = v.Mul(v.At(0))
		}
		rest = rest.Module().Matrix(rows...)
	}
}

// The search for a power ends at an exponent well beyond the degrees of the component, but before one overflows. It
// also ends at a remainder whose square would take minutes.
const leastSquarings, spareSquarings, maxSquarings, maxSquared = 16, 4, 30, 1 << 12
