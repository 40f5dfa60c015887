package tasks

import (
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

// The proofs of --verify over a Laurent ring. An inclusion is proved by cofactors,
// and every claim is handed to package verify as one about polynomials. It carries
// over because inverting variables is exact.

// proveVanishes proves that S·A = 0. Multiplying a row of S or a column of A by a monomial
// does not change that.
func proveVanishes(c *call, S, A laurent.Matrix[element], otherwise string) error {
	cleared := A.Transpose().Clear().Transpose()
	for _, s := range S.Clear().Rows() {
		if err := verify.Member(c.ctx, cleared, cleared.Module().Zero(), s); errors.Is(err, verify.ErrWrong) {
			return fmt.Errorf("%w: %s", verify.ErrWrong, otherwise)
		} else if err != nil {
			return err
		}
	}
	return nil
}

// proveProduct proves that cofactors·gens = targets.
func proveProduct(c *call, cofactors, gens, targets laurent.Matrix[element]) error {
	const otherwise = "the cofactors do not give the target"
	if cofactors.Len() != targets.Len() {
		return fmt.Errorf("%w: %s", verify.ErrWrong, otherwise)
	}
	for i, row := range cofactors.Rows() {
		stack := gens.Module().Matrix(append(gens.Rows(), targets.Row(i))...)
		relation := stack.Source().Vector(append(row.Polys(), gens.Ring().One().Neg())...)
		if err := proveVanishes(c, stack.Source().Matrix(relation), stack, otherwise); err != nil {
			return err
		}
	}
	return nil
}

// proveSpans proves that the rows of targets lie in the span of those of gens.
func proveSpans(c *call, gens, targets laurent.Matrix[element], otherwise string) error {
	G, err := laurent.Basis(c.ctx, gens, c.Options...)
	if err != nil {
		return err
	}
	cofactors, err := G.Lift(c.ctx, targets, c.Options...)
	if errors.Is(err, buchberger.ErrNotMember) {
		return fmt.Errorf("%w: %s", verify.ErrWrong, otherwise)
	} else if err != nil {
		return err
	}
	return proveProduct(c, cofactors, gens, targets)
}

func proveSameSpan(c *call, gens laurent.Matrix[element], basis matrix) error {
	B := gens.Ring().FromMatrix(basis)
	if err := proveSpans(c, gens, B, "an element of the basis is outside the submodule"); err != nil {
		return err
	}
	return proveSpans(c, B, gens, "the basis does not generate the submodule")
}

// provedSyzygies returns the syzygies of A, with none missing.
func provedSyzygies(c *call, A matrix) (matrix, error) {
	S, err := schreyer.Syzygies(c.ctx, A, c.Options...)
	if err == nil {
		err = verify.Syzygies(c.ctx, A, S, buchberger.Certify, c.Options...)
	}
	return S, err
}

// proveLaurentBasis proves that basis is a Gröbner basis of the contraction of the
// submodule of gens.
func proveLaurentBasis(c *call, gens laurent.Matrix[element], basis matrix) error {
	if err := proveSameSpan(c, gens, basis); err != nil {
		return err
	}
	if err := verify.Basis(c.ctx, basis, basis, basis.Source().Identity(), c.Options...); err != nil {
		return err
	}
	// For each invertible x, the vectors v with x·v in the span are the first
	// entries of the syzygies of x·e1, ..., x·er and the basis.
	F := basis.Module()
	for _, name := range gens.Ring().Invertible() {
		multiples := F.Identity().Rows()
		for i, e := range multiples {
			multiples[i] = e.Mul(F.Ring().MustParse(name))
		}
		S, err := provedSyzygies(c, F.Matrix(multiples...).Append(basis.Rows()...))
		if err != nil {
			return err
		}
		for _, s := range S.Rows() {
			v := F.Vector(s.Polys()[:F.Rank()]...)
			q, r, err := division.Divide(c.ctx, v, basis)
			if err != nil {
				return err
			} else if !r.IsZero() {
				return fmt.Errorf("%w: the basis is not saturated by %s", verify.ErrWrong, name)
			}
			if err := verify.Member(c.ctx, basis, v, q); err != nil {
				return err
			}
		}
	}
	return nil
}

func proveLaurentSyzygies(c *call, gens, syzygies laurent.Matrix[element]) error {
	if err := proveVanishes(c, syzygies, gens, "a syzygy does not vanish"); err != nil {
		return err
	}
	// Multiplying a column by a monomial changes no syzygy.
	all, err := provedSyzygies(c, gens.Transpose().Clear().Transpose())
	if err != nil {
		return err
	}
	return proveSpans(c, syzygies, gens.Ring().FromMatrix(all), "a syzygy is missing")
}

func proveLaurentResolution(c *call, gens laurent.Matrix[element], basis matrix, r verify.Complex[element]) error {
	if err := proveSameSpan(c, gens, basis); err != nil {
		return err
	}
	return verify.Resolution(c.ctx, basis, r, buchberger.Certify, c.Options...)
}

func proveLaurentNonMember(c *call, gens laurent.Matrix[element], basis matrix, target, remainder laurent.Matrix[element]) error {
	if err := proveLaurentBasis(c, gens, basis); err != nil {
		return err
	}
	v := target.Clear().Row(0)
	if err := verify.NonMember(c.ctx, basis, v, v, buchberger.Certify, c.Options...); err != nil {
		return err
	}
	return proveSpans(c, gens, target.Sub(remainder), "the target and the remainder do not differ by a member")
}
