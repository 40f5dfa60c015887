// Package enginetest has what the tests of the engine's parts share: random packed polynomials, and
// their arithmetic as a textbook defines it. Only tests import it.
//
// Its one type of entries is zint.Int, which serves ZZ and every ZZ/N, so those tests compile quickly.
package enginetest

import (
	"context"
	"math/rand/v2"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// Poly is a polynomial or a vector.
type Poly = sparse.Row[zint.Int]

// Job returns a job without limits.
func Job(options ...run.Option) *job.Job { return job.New(context.Background(), options) }

// Random returns the same numbers on every run.
func Random() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// Ring returns ZZ/n, or for 0 ZZ.
func Ring(n int64) linear.Ring[zint.Int] {
	if n == 0 {
		return linear.Integers{}
	}
	N := zint.New(n)
	parts := zint.CoprimeParts(N)
	return linear.Modular{N: N, Known: linear.Traits{Chain: len(parts) == 1, Field: N.IsPrime()}}
}

// Module is a free module over a ring in three variables.
type Module struct {
	Ring   linear.Ring[zint.Int]
	Table  *mono.Table
	Places []order.Place
}

// NewModule returns a module whose exponents have at least the given width, with ties to spare.
func NewModule(R linear.Ring[zint.Int], o order.Order, positions order.Module, rank, width int) Module {
	M, blocks := Module{Ring: R}, 1
	for i := range rank {
		M.Places = append(M.Places, positions.Place(i))
		blocks = max(blocks, M.Places[i].Block+1)
	}
	M.Table = mono.NewTable(mono.NewLayout(o, 3, width, blocks, 1<<12))
	return M
}

// Term returns c·x^exponents at a position. It panics if that does not fit.
func (M Module) Term(c int64, position int, exponents ...int) Poly {
	m := M.Table.New()
	if err := M.Table.Pack(m, order.NewMonomial(exponents...), M.Places[position]); err != nil {
		panic(err)
	}
	return M.Sum(Poly{Columns: []uint32{M.Table.ID(m)}, Entries: []zint.Int{zint.New(c)}})
}

// Draw returns a vector with at most the given terms and degree.
func (M Module) Draw(random *rand.Rand, terms, degree int) Poly {
	list := make([]Poly, terms)
	for i := range list {
		exponents := make([]int, 4) // the last takes up the unused degree
		for range degree {
			exponents[random.IntN(4)]++
		}
		list[i] = M.Term(random.Int64N(13)-6, random.IntN(len(M.Places)), exponents[:3]...)
	}
	return M.Sum(list...)
}

// Sum adds up lists of terms in any order.
func (M Module) Sum(polys ...Poly) (sum Poly) {
	at := map[uint32]zint.Int{}
	for _, p := range polys {
		for k, id := range p.Columns {
			at[id] = M.Ring.Add(at[id], p.Entries[k])
		}
	}
	for id, c := range at {
		if !c.IsZero() {
			sum.Columns = append(sum.Columns, id)
		}
	}
	M.Table.Sort(sum.Columns)
	for _, id := range sum.Columns {
		sum.Entries = append(sum.Entries, at[id])
	}
	return sum
}

// Multiple returns c·m·p, where m takes the leading monomial of p to the given one. It panics if that
// does not fit.
func (M Module) Multiple(c zint.Int, p Poly, at mono.Packed) Poly {
	by := M.Table.New()
	mono.Quo(by, at, M.Table.At(p.Columns[0]))
	ids, err := M.Table.Multiply(by, p.Columns)
	if err != nil {
		panic(err)
	}
	out := Poly{Columns: ids}
	for _, a := range p.Entries {
		out.Entries = append(out.Entries, c.Mul(a))
	}
	return M.Sum(out)
}

// Divides reports whether the leading monomial of p divides m.
func (M Module) Divides(p Poly, m mono.Packed) bool {
	leading := M.Table.At(p.Columns[0])
	return M.Table.Tie(leading) == M.Table.Tie(m) && M.Table.Divides(leading, m)
}

// Remainder returns the canonical remainder of f by a strong basis, one term after another.
func (M Module) Remainder(f Poly, basis []Poly) (rest Poly) {
	for !f.Empty() {
		id := f.Columns[0]
		var best Poly
		for _, g := range basis {
			if M.Divides(g, M.Table.At(id)) && (best.Empty() || g.Entries[0].Cmp(best.Entries[0]) < 0) {
				best = g
			}
		}
		if !best.Empty() {
			q, _ := M.Ring.QuoRem(f.Entries[0], best.Entries[0])
			f = M.Sum(f, M.Multiple(q.Neg(), best, M.Table.At(id)))
		}
		if !f.Empty() && f.Columns[0] == id {
			rest.Columns, rest.Entries, f = append(rest.Columns, id), append(rest.Entries, f.Entries[0]), f.Tail()
		}
	}
	return rest
}
