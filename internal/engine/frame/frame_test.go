package frame_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/enginetest"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/frame"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/order"
)

// By Schreyer's theorem a level is a basis of the syzygies of the last, if its elements are syzygies
// and their leading terms divide those of all S-pairs and annihilators.
func TestLevelsAreBasesOfTheSyzygies(t *testing.T) {
	random, deepest := enginetest.Random(), 0
	for k := range 80 {
		n, rank := []int64{0, 7, 8, 12}[k%4], 1+k/4%2
		M := enginetest.NewModule(enginetest.Ring(n), order.DegRevLex, []order.Module{order.TOP, order.POT}[k/8%2], rank, 10)
		s := f4.New(enginetest.Job(), M.Ring, M.Table, rank, []enginetest.Poly{M.Draw(random, 2, 2), M.Draw(random, 2, 2), M.Draw(random, 2, 2)})
		require.NoError(t, s.Run())
		basis, err := s.Reduced(func(mono.Packed) bool { return true })
		require.NoError(t, err)
		l, err := frame.First(enginetest.Job(), M.Ring, M.Table, basis)
		require.NoError(t, err)
		require.ElementsMatch(t, basis, l.Polys)
		for depth := 1; depth <= 4 && !l.Ended(); depth++ {
			this := interned(l)
			M.Table = this.Table
			l, err = l.Next()
			require.NoError(t, err)
			requireSyzygies(t, M, this.Polys, interned(l))
			requireFrame(t, M, this.Polys, interned(l))
			deepest = max(deepest, depth)
		}
		require.True(t, l.Ended() || n == 8 || n == 12, "without zero divisors the length is bounded")
	}
	require.Equal(t, 4, deepest)
}

// level is the elements of a level, in a table that has each monomial once.
type level struct {
	Table *mono.Table
	Polys []enginetest.Poly
}

func interned(l *frame.Level[zint.Int]) level {
	out := level{mono.NewTable(l.Table.Layout), slices.Clone(l.Polys)}
	for i, p := range l.Polys {
		out.Polys[i].Columns = make([]uint32, p.Len())
		for k, id := range p.Columns {
			out.Polys[i].Columns[k] = out.Table.ID(l.Table.At(id))
		}
	}
	return out
}

func requireSyzygies(t *testing.T, M enginetest.Module, polys []enginetest.Poly, next level) {
	t.Helper()
	for _, s := range next.Polys {
		require.Equal(t, s, enginetest.Module{Ring: M.Ring, Table: next.Table}.Sum(s), "the terms decrease, and none is zero")
		var image enginetest.Poly
		for k, id := range s.Columns {
			at := slices.Clone(next.Table.At(id))
			p := polys[M.Table.Tie(at)]
			M.Table.SetTie(at, M.Table.Tie(M.Table.At(p.Columns[0])))
			image = M.Sum(image, M.Multiple(s.Entries[k], p, at))
		}
		require.True(t, image.Empty())
	}
}

func requireFrame(t *testing.T, M enginetest.Module, polys []enginetest.Poly, next level) {
	t.Helper()
	R, table := M.Ring, M.Table
	divisors := func(lead zint.Int, at mono.Packed) (n int) {
		for _, s := range next.Polys {
			if (enginetest.Module{Table: next.Table}).Divides(s, at) && lead.Mod(s.Entries[0]).IsZero() {
				n++
			}
		}
		return n
	}
	for i, f := range polys {
		x := table.At(f.Columns[0])
		for j, g := range polys[i:] {
			y, lcm := table.At(g.Columns[0]), table.New()
			lead := g.Entries[0].Div(zint.GCD(f.Entries[0], g.Entries[0]))
			if j == 0 {
				lead = R.Annihilator(f.Entries[0])
			}
			if table.Tie(x) != table.Tie(y) || lead.IsZero() {
				continue
			}
			table.Excess(lcm, y, x)
			require.NoError(t, table.Raise(lcm, x, lcm))
			table.SetTie(lcm, i)
			require.Positive(t, divisors(lead, lcm))
		}
	}
	for _, s := range next.Polys {
		require.Equal(t, 1, divisors(s.Entries[0], next.Table.At(s.Columns[0])), "the frame is minimal")
	}
}
