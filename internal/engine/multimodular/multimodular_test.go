package multimodular_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/modular"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/enginetest"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/multimodular"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

func reduced[C any](s *f4.State[C]) ([]sparse.Row[C], error) {
	defer s.Release()
	if err := s.Run(); err != nil {
		return nil, err
	}
	return s.Reduced(func(mono.Packed) bool { return true })
}

// requireAgrees compares the basis from the primes of the seed 0 with that of a run on integers. It
// returns how often the method has started.
func requireAgrees(t *testing.T, table *mono.Table, gens []enginetest.Poly, traced bool) (starts int) {
	t.Helper()
	j := enginetest.Job(run.Threads(2))
	got, err := multimodular.Problem{
		Job: j, Gens: gens, Primes: modular.NewPrimes([32]byte{}),
		Learn: func(field linear.Ring[uint32], gens []sparse.Row[uint32]) (basis []sparse.Row[uint32], trace *f4.Trace, err error) {
			s := f4.New(j, field, table, 1, gens)
			if starts++; traced {
				trace = s.Record()
			}
			basis, err = reduced(s)
			return basis, trace, err
		},
		Solve: func(p word.Mod, gens []sparse.Row[uint64]) ([]sparse.Row[uint64], error) {
			basis, err := reduced(f4.New(j, enginetest.Ring(int64(p)), table, 1, sparse.Convert(gens, zint.FromUint64)))
			return sparse.Convert(basis, func(a zint.Int) uint64 { return a.Residue(0) }), err
		},
	}.Basis()
	require.NoError(t, err)
	want, err := reduced(f4.New[zint.Int](j, linear.Primitive{}, table, 1, gens))
	require.NoError(t, err)
	require.Len(t, got, len(want))
	for i, p := range want {
		require.Equal(t, p.Columns, got[i].Columns)
		for k, c := range p.Entries {
			require.Equal(t, string(zint.Fraction(c, p.Entries[0]).Append(nil)), string(got[i].Entries[k].Append(nil)))
		}
	}
	return starts
}

func TestAgreesWithIntegers(t *testing.T) {
	random := enginetest.Random()
	for k := range 20 {
		M := enginetest.NewModule(linear.Integers{}, order.DegRevLex, order.TOP, 1, 10)
		requireAgrees(t, M.Table, []enginetest.Poly{M.Draw(random, 6, 2), {}, M.Draw(random, 6, 2), M.Draw(random, 5, 3)}, k%2 == 0)
	}
}

// Modulo each of the first primes the first two generators are equal, or differ in a
// lower term only, and no coefficient shows it.
func TestUnluckyPrimes(t *testing.T) {
	primes, drawn := modular.NewPrimes([32]byte{}), make([]uint64, 10)
	for i := range drawn {
		drawn[i] = primes.Next(strategy.WorkingBits)
	}
	for _, unlucky := range [][]int{{0}, {1}, {0, 1, 2}, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, {3, 4}} {
		for k := range int64(4) {
			M := enginetest.NewModule(linear.Integers{}, order.DegRevLex, order.TOP, 1, 10)
			f, hidden := M.Sum(M.Term(1, 0, 2), M.Term(1, 0, 0, 2), M.Term(3, 0)), M.Term(1, 0, 0, 2)
			for _, i := range unlucky {
				hidden.Entries[0] = hidden.Entries[0].Mul(zint.FromUint64(drawn[i]))
			}
			gens := []enginetest.Poly{f, M.Sum(f, hidden, M.Term(k%2, 0, 0, 0, 1)), M.Sum(M.Term(1, 0, 0, 0, 2), M.Term(1, 0, 1, 1), M.Term(5, 0))}
			if starts := requireAgrees(t, M.Table, gens, k < 2); unlucky[0] == 0 {
				assert.Greater(t, starts, 1)
			}
		}
	}
}

func TestSeedDependsOnTheWholeInput(t *testing.T) {
	M := enginetest.NewModule(linear.Integers{}, order.DegRevLex, order.TOP, 1, 10)
	x, one := M.Term(1, 0, 1), M.Term(1, 0)
	seeds := map[[32]byte]bool{}
	for _, gens := range [][]enginetest.Poly{{x}, {one}, {M.Term(2, 0, 1)}, {x, one}, {M.Sum(x, one)}, {M.Sum(one, x)}} {
		seeds[multimodular.Seed(M.Table, gens)] = true
	}
	assert.Len(t, seeds, 5)
}
