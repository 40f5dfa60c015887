package linear_test

import (
	"fmt"
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/enginetest"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/run"
)

type row = sparse.Row[zint.Int]

// solver is a linear.Solver as one on integers, so that each test is written once.
type solver struct {
	ring                   linear.Ring[zint.Int]
	reduce, divide         func(pivots, rows []row) []row
	echelon, sampleEchelon func(pivots, rows []row) []row
}

func newSolver[C any](t *testing.T, n int64, R linear.Ring[C], in func(zint.Int) C, out func(C) zint.Int) solver {
	s := linear.NewSolver(R, enginetest.Job(run.Threads(3)))
	t.Cleanup(s.Release)
	adapt := func(result int, do func(pivots, rows []sparse.Row[C]) error) func(pivots, rows []row) []row {
		return func(pivots, rows []row) []row {
			both := [2][]sparse.Row[C]{sparse.Convert(pivots, in), sparse.Convert(rows, in)}
			require.NoError(t, do(both[0], both[1]))
			return sparse.Convert(both[result], out)
		}
	}
	echelon := func(pivots, rows []sparse.Row[C], shortcuts linear.Shortcuts) error {
		_, err := s.Echelon(&linear.Matrix[C]{Pivots: pivots, Rows: rows}, shortcuts)
		return err
	}
	return solver{
		enginetest.Ring(n), adapt(1, s.Reduce), adapt(1, s.Divide),
		adapt(0, func(pivots, rows []sparse.Row[C]) error { return echelon(pivots, rows, linear.Shortcuts{}) }),
		adapt(0, func(pivots, rows []sparse.Row[C]) error {
			return echelon(pivots, rows, linear.Shortcuts{Mix: true, Gamble: true})
		}),
	}
}

func onIntegers(t *testing.T, n int64) solver {
	same := func(a zint.Int) zint.Int { return a }
	return newSolver(t, n, enginetest.Ring(n), same, same)
}

func inLanes(t *testing.T, n int64) solver {
	return newSolver(t, n, linear.Residues[uint8](word.Mod(n), enginetest.Ring(n).Traits()),
		func(a zint.Int) uint8 { return uint8(a.Residue(0)) }, func(a uint8) zint.Int { return zint.New(int64(a)) })
}

// longPrime has three words, the last of them short.
var longPrime = zint.Adopt(new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), 130), big.NewInt(5)))

var field = linear.Traits{Chain: true, Field: true}

func inLimbs(t *testing.T) solver {
	R, same := linear.Modular{N: longPrime, Known: field}, func(a zint.Int) zint.Int { return a }
	s := newSolver[zint.Int](t, 0, R, same, same)
	s.ring = R
	return s
}

// dense is a row with all its entries.
type dense []zint.Int

func (d dense) add(R linear.Ring[zint.Int], c zint.Int, r row) dense {
	for i, column := range r.Columns {
		d[column] = R.Add(d[column], c.Mul(r.Entries[i]))
	}
	return d
}

func (d dense) row() (r row) {
	for c, a := range d {
		if !a.IsZero() {
			r.Columns, r.Entries = append(r.Columns, uint32(c)), append(r.Entries, a)
		}
	}
	return r
}

// draw returns a row that is zero before a column, with entries of up to about so many words.
func draw(random *rand.Rand, R linear.Ring[zint.Int], from, columns, words int) row {
	d := make(dense, columns)
	for c := from; c < columns; c++ {
		a := zint.New(random.Int64N(25) - 12)
		for range random.IntN(words + 1) {
			a = a.Mul(zint.New(random.Int64()))
		}
		if random.IntN(3) > 0 {
			d[c] = R.Add(a, zint.Int{})
		}
	}
	return d.row()
}

func drawMatrix(random *rand.Rand, R linear.Ring[zint.Int], n, columns, words int) (pivots, rows []row) {
	pivots, rows = make([]row, columns), make([]row, n)
	for c := range pivots {
		if p := draw(random, R, c, columns, words); !p.Empty() && p.Columns[0] == uint32(c) {
			pivots[c] = linear.Normalize(R, p)
		}
	}
	for i := range rows {
		rows[i] = draw(random, R, random.IntN(columns), columns, words)
	}
	return pivots, rows
}

// requireReduced checks that each entry is its own remainder.
func requireReduced(t *testing.T, R linear.Ring[zint.Int], r row, pivots []row) {
	t.Helper()
	for i, c := range r.Columns {
		if !pivots[c].Empty() {
			q, _ := R.QuoRem(r.Entries[i], pivots[c].Entries[0])
			require.True(t, q.IsZero())
		}
	}
}

// A row is its remainder plus its quotients times the pivots. The long entries widen the sums of a block.
func TestDivision(t *testing.T) {
	random := enginetest.Random()
	for _, s := range []solver{onIntegers(t, 0), onIntegers(t, 12), onIntegers(t, 1<<61-1), inLanes(t, 251), inLanes(t, 2), inLimbs(t), inLanes(t, 16), inLanes(t, 180)} {
		for _, words := range []int{0, 1, 3, 12} {
			pivots, rows := drawMatrix(random, s.ring, 70, 12, words)
			quotients := s.divide(pivots, rows)
			for i, r := range s.reduce(pivots, rows) {
				requireReduced(t, s.ring, r, pivots)
				sum := make(dense, len(pivots)).add(s.ring, zint.One, r)
				for k, c := range quotients[i].Columns {
					sum.add(s.ring, quotients[i].Entries[k], pivots[c])
				}
				require.Equal(t, fmt.Sprint(rows[i]), fmt.Sprint(sum.row()))
			}
		}
	}
}

// span lists all combinations of rows of three columns modulo n.
func span(n int64, rows []row) map[[3]zint.Int]bool {
	R, all := enginetest.Ring(n), map[[3]zint.Int]bool{{}: true}
	for todo := [][3]zint.Int{{}}; len(todo) > 0; todo = todo[1:] {
		for _, r := range rows {
			v := todo[0]
			if dense(v[:]).add(R, zint.One, r); !all[v] {
				all[v], todo = true, append(todo, v)
			}
		}
	}
	return all
}

// In Howell's form the pivots have the span of the rows, and all of that reduces to zero.
func TestHowellForm(t *testing.T) {
	random := enginetest.Random()
	for _, n := range []int64{5, 8, 12} {
		for _, s := range []solver{onIntegers(t, n), inLanes(t, n)} {
			for k := range 30 {
				_, rows := drawMatrix(random, s.ring, 1+k%4, 3, 0)
				pivots, want := s.echelon(make([]row, 3), rows), span(n, rows)
				require.True(t, maps.Equal(want, span(n, pivots)))
				var members []row
				for v := range want {
					members = append(members, dense(v[:]).row())
				}
				require.Zero(t, sparse.Entries(s.reduce(pivots, members)))
				for _, p := range pivots {
					if !p.Empty() {
						require.Zero(t, zint.New(n).Mod(p.Entries[0]))
						requireReduced(t, s.ring, p.Tail(), pivots)
					}
				}
			}
		}
	}
}

// Hermite's form is unique, so it must come back after row operations that can be undone.
func TestHermiteForm(t *testing.T) {
	random, s := enginetest.Random(), onIntegers(t, 0)
	for k := range 30 {
		want, _ := drawMatrix(random, s.ring, 0, 7, k%3)
		for c := len(want) - 1; c >= 0; c-- {
			if !want[c].Empty() {
				want[c] = sparse.WithTail(want[c], s.reduce(want, []row{want[c].Tail()})[0])
			}
		}
		rows := slices.Clone(want)
		for range 40 {
			if i, j := random.IntN(7), random.IntN(7); i != j {
				rows[i] = linear.Add(s.ring, rows[i], linear.Scale(s.ring, zint.New(random.Int64N(9)-4), rows[j]))
			}
		}
		require.Equal(t, fmt.Sprint(want), fmt.Sprint(s.echelon(make([]row, 7), rows)))
	}
}

// The rows fill several blocks, and span less than everything. The known pivots are enough for workers.
func TestSamplingAndWorkersFindTheSamePivots(t *testing.T) {
	const columns = 900
	random := enginetest.Random()
	for _, n := range []int64{2, 251} {
		s := inLanes(t, n)
		pivots, few := drawMatrix(random, s.ring, 9, columns, 0)
		require.Greater(t, sparse.Entries(pivots), strategy.ParallelPivotEntries)
		rows := make([]row, 3000)
		for i := range rows {
			rows[i] = few[i*len(few)/len(rows)]
		}
		want := s.echelon(pivots, few)
		require.Zero(t, sparse.Entries(s.reduce(want, few)))
		require.Equal(t, want, s.echelon(pivots, rows))
		require.Equal(t, want, s.sampleEchelon(pivots, rows))
	}
}

// Over QQ a row of integers over its scale is the remainder that fractions give.
func TestScaledRemainders(t *testing.T) {
	random, ZZ := enginetest.Random(), linear.Integers{}
	for k := range 40 {
		pivots, rows := drawMatrix(random, ZZ, 1, 8, k%8)
		want := make([]big.Rat, len(pivots))
		for i, c := range rows[0].Columns {
			want[c].SetFrac(rows[0].Entries[i].View(), big.NewInt(6))
		}
		for c, p := range pivots {
			for i := p.Len() - 1; i >= 0; i-- {
				term := new(big.Rat).SetFrac(p.Entries[i].View(), p.Entries[0].View())
				want[p.Columns[i]].Sub(&want[p.Columns[i]], term.Mul(term, &want[c]))
			}
		}
		scales := []zint.Int{zint.New(6)}
		require.NoError(t, linear.NewSolver[zint.Int](linear.Primitive{}, enginetest.Job()).Remainders(&linear.Matrix[zint.Int]{Pivots: pivots, Rows: rows}, scales))
		content := scales[0]
		for c, a := range make(dense, len(pivots)).add(ZZ, zint.One, rows[0]) {
			require.Equal(t, want[c].String(), new(big.Rat).SetFrac(a.View(), scales[0].View()).String())
			content = zint.GCD(content, a)
		}
		require.True(t, content.IsOne())
	}
}

func TestFractionsAtAPrime(t *testing.T) {
	R := linear.Fractions{Prime: zint.New(3)}
	for n := int64(-30); n <= 30; n++ {
		for _, power := range []int64{1, 3, 9} {
			a, lead := zint.Fraction(zint.New(n), zint.New(10)), zint.Whole(zint.New(power))
			q, r := R.QuoRem(a, lead)
			require.Equal(t, a, q.Mul(lead).Add(r))
			require.True(t, r.Den().IsOne() && r.Num().Abs().Cmp(zint.New(power/2)) <= 0 && q.Den().Residue(3) != 0)
			if n == 0 {
				continue
			}
			d, u := R.Associate(a)
			require.Equal(t, d, u.Mul(a))
			require.True(t, u.Num().Residue(3) != 0 && u.Den().Residue(3) != 0 && 27%d.Num().Residue(0) == 0)
			require.Equal(t, n%power == 0, R.Divides(lead, d))
			g := R.GCD(a, lead)
			require.Equal(t, []zint.Rat{a, lead, g.D}, []zint.Rat{g.A.Mul(g.D), g.B.Mul(g.D), g.S.Mul(a).Add(g.T.Mul(lead))})
			require.True(t, g.A.Den().Residue(3) != 0 && g.B.Den().Residue(3) != 0)
		}
	}
}
