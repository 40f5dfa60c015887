package module_test

import (
	"context"
	"math/bits"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

var ctx = context.Background()

func drawMatrix(t *rapid.T, entry *rapid.Generator[polynomial], R *poly.Ring[ring.Any], rows, columns int) matrix {
	F := module.NewFree(R, columns, order.TOP)
	A := F.Matrix()
	for range rows {
		A = A.Append(F.Vector(rapid.SliceOfN(entry, columns, columns).Draw(t, "row")...))
	}
	return A
}

// laplace is the definition of a minor.
func laplace(A matrix, rows, columns []int) polynomial {
	if len(rows) == 0 {
		return A.Ring().One()
	}
	sum := A.Ring().Zero()
	for j := len(columns) - 1; j >= 0; j-- {
		sum = A.Row(rows[0]).At(columns[j]).Mul(laplace(A, rows[1:], slices.Delete(slices.Clone(columns), j, j+1))).Sub(sum)
	}
	return sum
}

func subsets(n, k int) (all [][]int) {
	for mask := range uint(1) << n {
		if bits.OnesCount(mask) == k {
			all = append(all, slices.DeleteFunc(upTo(n), func(i int) bool { return mask>>i&1 == 0 }))
		}
	}
	slices.SortFunc(all, slices.Compare)
	return all
}

func upTo(n int) []int {
	list := make([]int, n)
	for i := range list {
		list[i] = i
	}
	return list
}

func TestMinorsAgreeWithTheirDefinition(t *testing.T) {
	testkit.CoreRings(t, 12, func(t *rapid.T, c testkit.Case) {
		R, size := testkit.Ring(c.Ring, order.DegRevLex, "x", "y"), rapid.SampledFrom([]int{4, 3, 2, 1, 0})
		m, n, k := size.Draw(t, "rows"), size.Draw(t, "columns"), size.Draw(t, "k")
		A := drawMatrix(t, testkit.Poly(R, c.Element, 2, 1), R, m, n)
		var want []polynomial
		for _, rows := range subsets(m, k) {
			for _, columns := range subsets(n, k) {
				want = append(want, laplace(A, rows, columns))
				require.True(t, want[len(want)-1].Equal(ring.Must(module.Determinant(ctx, module.Submatrix(A, rows, columns)))))
			}
		}
		testkit.Equal(t, module.FromPolys(R, want...), module.FromPolys(R, ring.Must(module.Minors(ctx, A, k))...))
	})
}

// Large matrices take another algorithm. A product of triangular ones is dense, with a known determinant.
func TestLargeDeterminants(t *testing.T) {
	R := testkit.Ring(ring.Erase(ring.Must(ring.IntegersMod(4*101))), order.Lex, "x")
	entry := testkit.Poly(R, testkit.Element(R.Coefficients()), 1, 0)
	testkit.Check(t, 6, func(t *rapid.T) {
		n := rapid.IntRange(13, 16).Draw(t, "size")
		F, want := module.NewFree(R, n, order.TOP), R.One()
		triangular := func(diagonal polynomial) matrix {
			A := F.Matrix()
			for i := range n {
				entries := slices.Concat(rapid.SliceOfN(entry, i, i).Draw(t, "row"), []polynomial{diagonal}, F.Zero().Polys()[i+1:])
				A, want = A.Append(F.Vector(entries...)), want.Mul(diagonal)
			}
			return A
		}
		A := triangular(R.MustParse("2*x + 3")).Mul(triangular(R.MustParse("7")).Transpose())
		require.Equal(t, want.String(), ring.Must(module.Determinant(ctx, A)).String())

		// Expand along the last row, whose cofactors come by decreasing missing column.
		sum := R.Zero()
		for j, minor := range ring.Must(module.Minors(ctx, module.Submatrix(A, upTo(n-1), upTo(n)), n-1)) {
			if j%2 == 1 {
				minor = minor.Neg()
			}
			sum = sum.Add(minor.Mul(A.Row(n - 1).At(n - 1 - j)))
		}
		require.Equal(t, want.String(), sum.String())
	})
}

func TestMinorsStopAndRefuse(t *testing.T) {
	for _, n := range []int{5, 20} {
		A := module.NewFree(plane, n, order.TOP).Identity()
		stopped, cancel := context.WithCancel(ctx)
		_, err := module.Determinant(stopped, A, run.OnProgress(func(p run.Progress) {
			if p.Rows == 3 {
				cancel()
			}
		}))
		assert.ErrorIs(t, err, context.Canceled)
		_, err = module.Minors(stopped, A, n-1)
		assert.ErrorIs(t, err, context.Canceled)
		cancel()
	}
	A := testkit.Rows(plane, "[x^2000000000, 1]", "[1, x^2000000000]")
	_, err := module.Determinant(ctx, A)
	assert.ErrorIs(t, err, order.ErrExponent)
	_, err = module.Determinant(ctx, A, run.MaxDegree(10))
	assert.ErrorAs(t, err, new(*run.BudgetError))
	for _, bad := range []matrix{{}, A.Append(A.Row(0))} {
		_, err = module.Determinant(ctx, bad)
		assert.ErrorIs(t, err, poly.ErrMismatch)
	}
	_, err = module.Minors(ctx, A, -1)
	assert.ErrorIs(t, err, poly.ErrMismatch)
	_, err = module.Minors(ctx, module.NewFree(plane, 100, order.TOP).Identity(), 50)
	assert.ErrorContains(t, err, "over the limit")
}

func TestBlocksAndJacobians(t *testing.T) {
	testkit.Check(t, 100, func(t *rapid.T) {
		size, entry := rapid.IntRange(0, 3), testkit.Poly(plane, element, 2, 3)
		m, n := size.Draw(t, "rows"), size.Draw(t, "columns")
		M := drawMatrix(t, entry, plane, 3, 3)
		top, bottom, left, right := upTo(m), upTo(3)[m:], upTo(n), upTo(3)[n:]
		A, B, C, D := module.Submatrix(M, top, left), module.Submatrix(M, top, right), module.Submatrix(M, bottom, left), module.Submatrix(M, bottom, right)
		testkit.Equal(t, M, module.Stack(module.Augment(A, B), module.Augment(C, D)))
		testkit.Equal(t, module.Stack(module.Augment(A, B.Sub(B)), module.Augment(C.Sub(C), D)), module.BlockDiagonal(A, D))
		picked := module.Submatrix(M, []int{2, 0}, []int{1, 1, 0})
		require.True(t, picked.Row(0).Equal(picked.Module().Vector(M.Row(2).At(1), M.Row(2).At(1), M.Row(2).At(0))))

		J := module.Jacobian(plane, M.Column(0)...)
		for i, f := range M.Column(0) {
			require.True(t, J.Row(i).Equal(J.Module().Vector(f.Derivative(0), f.Derivative(1))))
		}
	})
}
