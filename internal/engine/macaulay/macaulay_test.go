package macaulay_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/enginetest"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

type polynomial = enginetest.Poly

func drawAll(M enginetest.Module, random *rand.Rand, n, terms, degree int) (all []polynomial) {
	for len(all) < n {
		if p := M.Draw(random, terms, degree); !p.Empty() {
			all = append(all, linear.Normalize(M.Ring, p))
		}
	}
	return all
}

// The last cases have reducers enough for a sieve, and terms enough for workers.
func TestMatrixIsClosed(t *testing.T) {
	random := enginetest.Random()
	for k, size := range []struct{ reducers, rows, terms, degree int }{{0, 2, 3, 2}, {3, 2, 3, 2}, {5, 4, 4, 3}, {8, 6, 3, 3}, {120, 9, 2, 9}, {4, 900, 200, 9}} {
		M := enginetest.NewModule(enginetest.Ring([]int64{0, 12, 7}[k%3]), order.DegRevLex, order.TOP, 1+k%2, 10)
		reducers := drawAll(M, random, size.reducers, size.terms, size.degree)
		b := macaulay.BasisOf(M.Ring, M.Table, reducers)
		m := macaulay.NewMatrix(enginetest.Job(run.Threads(3)), b)
		for range 2 { // the second matrix lies in the memory of the first
			m.Reset(b)
			rows := drawAll(M, random, 2, size.terms, size.degree+3)
			for i := range size.rows {
				m.Add(rows[i%2], nil)
			}
			require.NoError(t, m.Close())
			for i, row := range m.Rows {
				require.Equal(t, rows[i%2], m.Poly(row))
			}
			require.Equal(t, sparse.Entries(m.Rows)+sparse.Entries(m.Pivots), m.Terms())
			requirePivots(t, M, m, reducers)
		}
		m.Release()
	}
}

func requirePivots(t *testing.T, M enginetest.Module, m *macaulay.Matrix[zint.Int], reducers []polynomial) {
	t.Helper()
	for c, pivot := range m.Pivots {
		at := m.Monomial(uint32(c))
		require.True(t, c == 0 || M.Table.Compare(m.Monomial(uint32(c-1)), at) > 0)
		require.Equal(t, slices.ContainsFunc(reducers, func(g polynomial) bool { return M.Divides(g, at) }), !pivot.Empty())
		require.Equal(t, m.Reducers[c] < 0, pivot.Empty())
		if pivot.Empty() {
			continue
		}
		require.Equal(t, M.Multiple(zint.One, reducers[m.Reducers[c]], at), m.Poly(pivot))
		require.False(t, slices.ContainsFunc(reducers, func(g polynomial) bool {
			return M.Divides(g, at) && g.Entries[0] != pivot.Entries[0] && M.Ring.Divides(g.Entries[0], pivot.Entries[0])
		}), "a smaller lead was passed over")
	}
}

func TestChosenAndRetiredReducers(t *testing.T) {
	M := enginetest.NewModule(enginetest.Ring(7), order.Lex, order.TOP, 1, 10)
	long, short := M.Sum(M.Term(1, 0, 1), M.Term(1, 0)), M.Term(1, 0, 0, 1)
	b, xy := macaulay.BasisOf(M.Ring, M.Table, []polynomial{long, short}), M.Table.At(M.Term(1, 0, 1, 1).Columns[0])
	assert.EqualValues(t, 1, b.Best(xy))
	m := macaulay.NewMatrix(enginetest.Job(), b)
	m.SetPivot(xy, 0)
	require.NoError(t, m.Close())
	assert.Equal(t, []int32{0, 1}, m.Reducers)
	b.Retire(1)
	assert.Equal(t, []int32{0}, b.All())
	assert.EqualValues(t, 0, b.Divisor(zint.One, xy))
}

func TestRemainders(t *testing.T) {
	random := enginetest.Random()
	for k := range 40 {
		M := enginetest.NewModule(enginetest.Ring([]int64{0, 7, 8, 12}[k%4]), order.DegRevLex, order.TOP, 1, 10)
		// Leading terms that are coprime make a basis.
		basis := []polynomial{M.Sum(M.Term(1, 0, 3), M.Draw(random, 4, 2)), M.Sum(M.Term(1, 0, 0, 2), M.Draw(random, 3, 1))}
		if k%4 != 1 {
			basis = append(basis, M.Term(4, 0))
		}
		b, fs := macaulay.BasisOf(M.Ring, M.Table, basis), drawAll(M, random, 2, 5, 4)
		m, solver := macaulay.NewMatrix(enginetest.Job(), b), linear.NewSolver(M.Ring, enginetest.Job())
		var product polynomial
		leading, err := M.Table.Multiply(M.Table.At(fs[0].Columns[0]), fs[1].Columns)
		require.NoError(t, err)
		for i, id := range leading {
			product = M.Sum(product, M.Multiple(fs[1].Entries[i], fs[0], M.Table.At(id)))
		}
		got, err := m.ProductRemainder(solver, b, fs[0], fs[1], nil)
		require.NoError(t, err)
		require.Equal(t, fmt.Sprint(M.Remainder(product, basis)), fmt.Sprint(got))
		all, err := m.Remainders(solver, b, []polynomial{fs[0], {}, product}, nil)
		require.NoError(t, err)
		require.Equal(t, fmt.Sprint([]polynomial{M.Remainder(fs[0], basis), {}, got}), fmt.Sprint(all))
		m.Release()
	}
}

func TestAntichainKeepsTheMinimalTerms(t *testing.T) {
	random := enginetest.Random()
	M := enginetest.NewModule(enginetest.Ring(0), order.Lex, order.TOP, 1, 30)
	divides := func(d, e polynomial) bool {
		return M.Divides(d, M.Table.At(e.Columns[0])) && e.Entries[0].Mod(d.Entries[0]).IsZero()
	}
	set := macaulay.NewAntichain(M.Ring, M.Table.Layout)
	for range 30 {
		set.Reset()
		terms := drawAll(M, random, 25, 1, 4)
		var want []macaulay.Note
		for i, e := range terms {
			set.Offer(e.Entries[0], M.Table.At(e.Columns[0]), macaulay.Note{Index: int32(i)})
			if !slices.ContainsFunc(terms[:i], func(d polynomial) bool { return divides(d, e) }) &&
				!slices.ContainsFunc(terms[i:], func(d polynomial) bool { return divides(d, e) && !divides(e, d) }) {
				want = append(want, macaulay.Note{Index: int32(i)})
			}
		}
		require.Equal(t, want, set.Notes)
		for k, note := range want {
			require.True(t, set.Is(k, terms[note.Index].Entries[0], M.Table.At(terms[note.Index].Columns[0])))
		}
	}
}
