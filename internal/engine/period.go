package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/delegate"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// closePeriod ends a resolution over D/(N) whose last map A is steady, given the
// syzygies S of A.
//
// Lift both to D. They are triangular, with diagonals that multiply to N, so
// S·A = N·U for a unitriangular U. Then B = U⁻¹·S has B·A = A·B = N, and as N is
// regular in D, the maps A, B, A, B, ... are exact modulo N.
func closePeriod[E any](j *job.Job, R ring.Quotient[E], c delegate.Complex[E], S module.Matrix[E]) (delegate.Complex[E], error) {
	A := c.Maps[len(c.Maps)-1]
	F, B := A.Module(), S.Rows()
	terms := make([][]module.Term[E], A.Len())
	ascending := make([]int, A.Len())
	for i := range terms {
		terms[i], ascending[i] = termsOf(A.Row(i)), i
	}
	slices.SortFunc(ascending, func(a, b int) int {
		return F.Compare(order.ModuleMonomial{Position: a}, order.ModuleMonomial{Position: b})
	})
	for _, i := range ascending { // row i of U has only lesser positions beside i
		if err := j.Err(); err != nil {
			return c, err
		}
		parts := []module.Entry[E]{}
		for k, f := range carry(R, F, termsOf(S.Row(i)), terms).Entries() {
			if k == i {
				continue
			}
			for position, g := range B[k].Mul(f.Neg()).Entries() {
				parts = append(parts, module.Entry[E]{Position: position, Poly: g})
			}
		}
		B[i] = B[i].Add(S.Module().FromEntries(parts...))
	}
	return repeating(c, S.Module().Matrix(B...)), nil
}

// repeating returns c, whose last map alternates with B for ever.
func repeating[E any](c delegate.Complex[E], B module.Matrix[E]) delegate.Complex[E] {
	if c.Period = 1; !B.Equal(c.Maps[len(c.Maps)-1]) {
		c.Maps, c.Period = append(c.Maps, B), 2
	}
	return c
}

// closeResidues is closePeriod over ZZ/N, where the kernels can find B at once: it is the
// quotient of N times the identity by A, and working modulo N² fixes it modulo N. The rows
// of B lie in F, whose unit vectors are packed as the leading monomials of A are.
func closeResidues[E any](j *job.Job, R ring.Residues[E], c delegate.Complex[E], A level[E], F *module.Free[E], u *unpacker) (delegate.Complex[E], error) {
	lifted := convert(A.polys, func(a E) zint.Int { return zint.Int(R.Lift(a)) }, nil)
	quotients, err := complement(j, A.table, zint.Int(R.Modulus()), lifted)
	if err != nil {
		return c, err
	}
	u.table = A.table
	B, err := unpack(u, F, convert(quotients, func(a zint.Int) E { return R.FromInt(ring.Int(a)) }, R.IsZero))
	if err != nil {
		return c, err
	}
	return repeating(c, B), nil
}

func complement(j *job.Job, t *mono.Table, n zint.Int, A []macaulay.Poly[zint.Int]) ([]macaulay.Poly[zint.Int], error) {
	square := n.Mul(n)
	if m := word.Mod(square.Residue(0)); square.BitLen() <= 64 {
		if kernel.ResidueBits(m) == 64 {
			return complementInWords[uint64](j, t, n, m, A)
		}
		// A multiple of N² serves as well, and this one has lanes of 32 bits.
		for kernel.ResidueBits(m) < 32 {
			m *= 2
		}
		return complementInWords[uint32](j, t, n, m, A)
	}
	return divideScalar(j, linear.Modular{N: square}, t, n, A)
}

func complementInWords[C uint32 | uint64](j *job.Job, t *mono.Table, n zint.Int, m word.Mod, A []macaulay.Poly[zint.Int]) ([]macaulay.Poly[zint.Int], error) {
	small := func(a zint.Int) C { return C(a.Residue(0)) }
	B, err := divideScalar(j, linear.Residues[C](m, linear.Traits{}), t, small(n), convert(A, small, nil))
	return convert(B, func(a C) zint.Int { return zint.FromUint64(uint64(a)) }, nil), err
}

// divideScalar returns the quotients of n times each unit vector by a steady level.
func divideScalar[C any](j *job.Job, R linear.Ring[C], t *mono.Table, n C, A []macaulay.Poly[C]) ([]macaulay.Poly[C], error) {
	m := macaulay.NewMatrix(j, macaulay.BasisOf(R, t, A))
	for _, p := range A {
		m.Add(macaulay.Poly[C]{Monomials: p.Monomials[:1], Coefficients: []C{n}}, nil)
	}
	if err := m.Close(); err != nil {
		return nil, err
	}
	if err := linear.NewSolver(R, j).Divide(m.Pivots, m.Rows); err != nil {
		return nil, err
	}
	B := make([]macaulay.Poly[C], len(A))
	for i, row := range m.Rows {
		B[i] = m.Poly(row)
	}
	return B, nil
}

// termsOf returns the terms of v in no particular order.
func termsOf[E any](v module.Vector[E]) (terms []module.Term[E]) {
	for position, f := range v.Entries() {
		for t := range f.Terms() {
			terms = append(terms, module.Term[E]{Coefficient: t.Coefficient, ModuleMonomial: order.ModuleMonomial{Monomial: t.Monomial, Position: position}})
		}
	}
	return terms
}

// carry returns (s·A)/N, for a syzygy s of the rows of A.
func carry[E any](R ring.Quotient[E], F *module.Free[E], s []module.Term[E], A [][]module.Term[E]) module.Vector[E] {
	type products struct{ left, right []E }
	at := map[order.ModuleMonomial]*products{}
	for _, a := range s {
		for _, b := range A[a.Position] {
			m := b.Mul(a.Monomial)
			p := at[m]
			if p == nil {
				p = new(products)
				at[m] = p
			}
			p.left, p.right = append(p.left, a.Coefficient), append(p.right, b.Coefficient)
		}
	}
	terms := make([]module.Term[E], 0, len(at))
	for m, p := range at {
		terms = append(terms, module.Term[E]{Coefficient: R.Carry(p.left, p.right), ModuleMonomial: m})
	}
	return F.FromTerms(terms...)
}
