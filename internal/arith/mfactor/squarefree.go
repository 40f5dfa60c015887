package mfactor

import (
	"cmp"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// Power is Base^Exponent.
type Power struct {
	Base     poly
	Exponent int
}

// SquareFree returns the square-free parts of f ≠ 0, by increasing exponent. They are normal, primitive,
// pairwise coprime and not constant, and the product of their powers is f up to a constant.
func SquareFree(R mpoly.Ring, f poly) (parts []Power) {
	f, powers := splitVariables(R, f)
	powers = append(powers, coprimePowers(R, f)...)
	slices.SortStableFunc(powers, func(p, q Power) int { return cmp.Compare(p.Exponent, q.Exponent) })
	for _, p := range powers {
		if last := len(parts) - 1; last >= 0 && parts[last].Exponent == p.Exponent {
			parts[last].Base = R.Mul(parts[last].Base, p.Base)
		} else {
			parts = append(parts, p)
		}
	}
	return parts
}

// splitVariables returns the bare part of f ≠ 0, and the powers of variables in the rest.
func splitVariables(R mpoly.Ring, f poly) (bare poly, powers []Power) {
	content := R.TermContent(f)
	for v, e := range content.Exponents {
		if e > 0 {
			powers = append(powers, Power{R.Variable(v), int(e)})
		}
	}
	return R.Quo(f, content), powers
}

// coprimePowers writes a bare f as a product of powers of coprime square-free polynomials.
//
// The quotient f/gcd(f, ∂f/∂x) has, once each, the factors whose derivative is not 0 and whose exponent
// the characteristic p does not divide. Gcds with the rest sort them by exponent (Musser, "Algorithms for
// polynomial factorization", 1971). What no variable takes has only zero derivatives, so it is a p-th power.
func coprimePowers(R mpoly.Ring, f poly) (powers []Power) {
	for v := 0; v < R.N && !f.IsConstant(); v++ {
		derivative := R.Derivative(f, v)
		if derivative.IsZero() {
			continue
		}
		var w poly
		f, w, _ = GCD(R, f, derivative)
		for e := 1; !w.IsConstant(); e++ {
			var part poly
			if q, ok := R.Divide(f, w); ok {
				f = q
			} else if w, part, f = GCD(R, w, f); !part.IsConstant() {
				powers = append(powers, Power{part, e})
			}
		}
	}
	if f.IsConstant() {
		return powers
	}
	p := uint32(R.K.P.Residue(0))
	root := R.Map(raised(R, f, R.K.Size.Div(R.K.P)), func(to, from []uint32) {
		for v, e := range from {
			to[v] = e / p
		}
	})
	for _, power := range coprimePowers(R, root) {
		powers = append(powers, Power{power.Base, power.Exponent * int(p)})
	}
	return powers
}

// raised returns f with each coefficient raised to the power e.
func raised(R mpoly.Ring, f poly, e zint.Int) poly {
	g := poly{Exponents: f.Exponents}
	for _, c := range f.Coefficients {
		R.Job.Check()
		g.Coefficients = append(g.Coefficients, R.K.Number(R.K.Pow(R.K.Element(c), e)))
	}
	return g
}
