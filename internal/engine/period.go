package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// closePeriod ends a resolution over D/(N) whose last map A is steady, given the
// syzygies S of A.
//
// Lift both to D. They are triangular, with diagonals that multiply to N, so
// S·A = N·U for a unitriangular U. Then B = U⁻¹·S has B·A = A·B = N, and as N is
// regular in D, the maps A, B, A, B, ... are exact modulo N.
func closePeriod(j *job.Job, c core.Complex, S core.Matrix) (core.Complex, error) {
	A := c.Maps[len(c.Maps)-1].Matrix()
	F, B := A.Module(), slices.Clone(S.Rows())
	terms := make([][]core.ModuleTerm, A.Len())
	ascending := make([]int, A.Len())
	for i := range terms {
		terms[i], ascending[i] = A.Row(i).TermsByPosition(), i
	}
	slices.SortFunc(ascending, func(a, b int) int {
		return F.Compare(order.ModuleMonomial{Position: a}, order.ModuleMonomial{Position: b})
	})
	for _, i := range ascending { // row i of U has only lesser positions beside i
		if err := j.Err(); err != nil {
			return c, err
		}
		parts := []core.Entry{}
		for _, e := range carry(F, S.Row(i).TermsByPosition(), terms).Entries() {
			if e.Position != i {
				parts = append(parts, B[e.Position].Mul(e.Poly.Neg()).Entries()...)
			}
		}
		B[i] = B[i].Add(S.Module().Collect(parts))
	}
	return repeating(c, S.Module().Matrix(B...)), nil
}

// repeating returns c, whose last map alternates with B for ever.
func repeating(c core.Complex, B core.Matrix) core.Complex {
	if c.Period = 1; !B.Equal(c.Maps[len(c.Maps)-1].Matrix()) {
		c.Maps, c.Period = append(c.Maps, core.MapOf(B)), 2
	}
	return c
}

// complementer returns the B with B·A = N in D, as a matrix over D/(N), for a steady level A. It is the
// quotient of N times the identity by A, and working modulo N² fixes it modulo N.
type complementer[E any] func(j *job.Job, t *mono.Table, A []sparse.Row[E]) ([]sparse.Row[E], error)

// complement returns the complementer of the ring, or nil if it is one that only closePeriod serves.
func (e *door[E]) complement() complementer[E] {
	if R := e.residues; R != nil {
		return func(j *job.Job, t *mono.Table, A []sparse.Row[E]) ([]sparse.Row[E], error) {
			B, err := complementOfResidues(j, t, R.n, sparse.Convert(A, R.lift))
			B = sparse.DropZeros(sparse.Convert(B, func(a zint.Int) zint.Int { return a.Mod(R.n) }), zint.Int.IsZero)
			return sparse.Convert(B, R.reduce), err
		}
	}
	if e.ring.Kind != core.Series {
		return nil
	}
	own, _ := any(complementOfSeries(e.ring.Series)).(complementer[E])
	return own
}

// closeAtOnce is closePeriod without the syzygies of A. The rows of B lie in F, whose unit vectors are
// packed as the leading monomials of A are.
func closeAtOnce[E any](j *job.Job, complement complementer[E], c core.Complex, A level[E], F *core.Free, u *space.Unpacker) (core.Complex, error) {
	quotients, err := complement(j, A.table, A.polys())
	if err != nil {
		return c, err
	}
	u.Table = A.table
	B, err := space.Unpack(u, F, quotients)
	if err != nil {
		return c, err
	}
	return repeating(c, B), nil
}

// complementOfSeries returns the complementer of GF(p)[y]/(y^r). It works with twice as many digits, in
// the kernels if those fit a word.
func complementOfSeries(s word.Series) complementer[uint64] {
	long := s
	if long.Length *= 2; long.Length*long.Width > 64 {
		return longSeries{s}.complement
	}
	packing, size := kernel.SeriesPacking(long)
	if size == 8 {
		return seriesInLanes[uint8](s, packing)
	}
	return seriesInLanes[uint64](s, packing)
}

func seriesInLanes[C uint8 | uint64](s, long word.Series) complementer[uint64] {
	short := long
	short.Length = s.Length
	return func(j *job.Job, t *mono.Table, A []sparse.Row[uint64]) ([]sparse.Row[uint64], error) {
		in := func(a uint64) C { return C(s.Repack(a, long)) }
		B, err := divideScalar(j, linear.Series[C](long), t, C(long.Power(s.Length)), sparse.Convert(A, in))
		return withoutZeros(sparse.Convert(B, func(a C) uint64 { return short.Repack(uint64(a), s) })), err
	}
}

func withoutZeros(rows []sparse.Row[uint64]) []sparse.Row[uint64] {
	return sparse.DropZeros(rows, func(a uint64) bool { return a == 0 })
}

// complementOfResidues returns the B with B·A = n, modulo n² or a multiple of it.
func complementOfResidues(j *job.Job, t *mono.Table, n zint.Int, A []sparse.Row[zint.Int]) ([]sparse.Row[zint.Int], error) {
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

func complementInWords[C uint32 | uint64](j *job.Job, t *mono.Table, n zint.Int, m word.Mod, A []sparse.Row[zint.Int]) ([]sparse.Row[zint.Int], error) {
	small := func(a zint.Int) C { return C(a.Residue(0)) }
	B, err := divideScalar(j, linear.Residues[C](m, linear.Traits{}), t, small(n), sparse.Convert(A, small))
	return sparse.Convert(B, func(a C) zint.Int { return zint.FromUint64(uint64(a)) }), err
}

// divideScalar returns the quotients of n times each unit vector by a steady level.
func divideScalar[C any](j *job.Job, R linear.Ring[C], t *mono.Table, n C, A []sparse.Row[C]) ([]sparse.Row[C], error) {
	m := macaulay.NewMatrix(j, macaulay.BasisOf(R, t, A))
	for _, p := range A {
		m.Add(sparse.Row[C]{Columns: p.Columns[:1], Entries: []C{n}}, nil)
	}
	if err := m.Close(); err != nil {
		return nil, err
	}
	if err := linear.NewSolver(R, j).Divide(m.Pivots, m.Rows); err != nil {
		return nil, err
	}
	B := make([]sparse.Row[C], len(A))
	for i, row := range m.Rows {
		B[i] = m.Poly(row)
	}
	return B, nil
}

// carry returns (s·A)/N, for a syzygy s of the rows of A.
func carry(F *core.Free, s []core.ModuleTerm, A [][]core.ModuleTerm) core.Vector {
	type products struct{ left, right []core.Any }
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
	terms := make([]core.ModuleTerm, 0, len(at))
	for m, p := range at {
		terms = append(terms, core.ModuleTerm{Coefficient: F.Ring().Coefficients().Carry(p.left, p.right), ModuleMonomial: m})
	}
	return F.FromTerms(terms)
}
