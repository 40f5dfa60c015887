package verify

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// SyzygiesModulo is [Syzygies] over the quotient of the polynomial ring by some polynomials.
func SyzygiesModulo[E any](ctx context.Context, gens, syzygies module.Matrix[E], modulo []poly.Poly[E], prover Prover[E], options ...run.Option) error {
	return proveSyzygies(ctx, matrix(gens), matrix(syzygies), core.Polys[core.Poly](modulo), prover.erased(), options)
}

// ResolutionModulo is [Resolution] over the quotient of the polynomial ring by some polynomials.
func ResolutionModulo[E any](ctx context.Context, gens module.Matrix[E], res Complex[E], modulo []poly.Poly[E], prover Prover[E], options ...run.Option) error {
	var erased Complex[element]
	var to, from module.Matrix[E]
	if res != nil {
		erased = erasedComplex[E]{res}
	}
	if pruned, ok := res.(interface {
		Isomorphism() (to, from module.Matrix[E])
	}); ok {
		to, from = pruned.Isomorphism()
	}
	return proveResolution(ctx, matrix(gens), erased, [2]matrix{matrix(to), matrix(from)}, core.Polys[core.Poly](modulo), prover.erased(), options)
}

// over returns the proof for the quotient by some polynomials of the caller's ring.
func (p proof) over(modulo []core.Poly) (proof, error) {
	if err := p.given.Check(modulo...); err != nil {
		return p, err
	}
	p.modulo = core.Matrix(p.in(matrix(core.FromPolys(p.given, modulo...)))).Column(0)
	return p, nil
}

// withRelations returns A, and below it the polynomials of the quotient at each position.
func (p proof) withRelations(A matrix) matrix {
	own := core.Matrix(A)
	return matrix(own.Append(own.Module().Multiples(p.modulo).Rows()...))
}

// nonZero returns the index of a row of A that is not 0 over the quotient, or -1.
func (p proof) nonZero(A matrix) (int, error) {
	if len(p.modulo) == 0 {
		return firstNonZero(A), nil
	}
	return p.outside(A, p.withRelations(A.Module().Matrix()))
}

// isomorphic proves that two matrices induce inverse maps between the quotients by gens and by A.
func (p proof) isomorphic(gens, A, to, from matrix) error {
	if err := errors.Join(A.Module().Check(to.Module().Zero()), gens.Module().Check(from.Module().Zero())); err != nil {
		return wrong("the isomorphism does not fit: %v", err)
	} else if to.Len() != gens.Module().Rank() || from.Len() != A.Module().Rank() {
		return wrong("the isomorphism does not have a row for each position")
	}
	if err := p.halfIsomorphic(gens, A, to, from); err != nil {
		return fmt.Errorf("from the generators to d1: %w", err)
	}
	if err := p.halfIsomorphic(A, gens, from, to); err != nil {
		return fmt.Errorf("from d1 to the generators: %w", err)
	}
	return nil
}

// halfIsomorphic proves that there takes the rows of A into the span of B, and undoes back modulo B.
func (p proof) halfIsomorphic(A, B, there, back matrix) error {
	images, err := p.mul(A, there)
	if err != nil {
		return err
	}
	round, err := p.mul(back, there)
	if err != nil {
		return err
	}
	i, err := p.outside(B.Module().Matrix(images.Append(round.Sub(B.Module().Identity()).Rows()...).Rows()...), p.withRelations(B))
	switch {
	case err != nil || i < 0:
		return err
	case i < A.Len():
		return wrong("the image of relation %d is not a relation", i+1)
	}
	return wrong("position %d does not come back to itself", i-A.Len()+1)
}
