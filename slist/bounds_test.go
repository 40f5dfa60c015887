package slist_test

import (
	"context"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/slist"
)

// monomialsBetween counts the monomials in two variables of degree δ to d, for δ ≥ 1.
func monomialsBetween(delta, d int64) int {
	const n = 2
	return int(new(big.Int).Binomial(n+d, d).Int64() - new(big.Int).Binomial(n+delta-1, delta-1).Int64())
}

// summandDegree returns the greatest deg g[j] + deg f[j].
func summandDegree(g module.Vector[ring.Any], f module.Matrix[ring.Any]) (d int64) {
	for j, gj := range g.Entries() {
		d = max(d, gj.Degree()+f.Row(j).Degree())
	}
	return d
}

// overIdeals checks a property of ideals in orders that refine the degree. It returns a
// number of rewritings, and some case must need several, or a bound would show nothing.
func overIdeals(t *testing.T, property func(*rapid.T, module.Matrix[ring.Any]) int) {
	most := 0
	for _, r := range []ring.Ring[ring.Int]{ring.Integers(), ring.Must(ring.IntegersModBig(ring.NewInt(72)))} {
		testkit.Over(t, 60, testkit.NewCase(r), func(t *rapid.T, c testkit.Case) {
			R := testkit.Ring(c.Ring, rapid.SampledFrom([]order.Order{order.DegLex, order.DegRevLex}).Draw(t, "order"), "x", "y")
			f := module.FromPolys(R, rapid.SliceOfN(testkit.Poly(R, c.Element, 2, 3), 2, 3).Draw(t, "generators")...)
			most = max(most, property(t, f.NonZero()))
		})
	}
	assert.GreaterOrEqual(t, most, 3)
}

// rewritten returns the number q of rewritings of g·f, and leading terms of S^q.
func rewritten(t *rapid.T, g module.Vector[ring.Any], f module.Matrix[ring.Any]) (int, module.Matrix[ring.Any]) {
	last, q, err := slist.RewriteIterated(context.Background(), slist.Combination[ring.Any]{Cofactors: g, Vectors: f})
	require.NoError(t, err)
	return q, testkit.Leading(last.Vectors)
}

// The summands of the cofactors of a basis element cancel far down. Each rewriting uses up
// a monomial, and that of the result is never used up, so the bound is never reached.
func TestCoherentRemark4_13(t *testing.T) {
	overIdeals(t, func(t *rapid.T, f module.Matrix[ring.Any]) (most int) {
		G := testkit.Basis(t, f)
		for _, g := range ring.Must(G.Lift(context.Background(), G.Matrix())).Rows() {
			g = g.Mul(f.Ring().MustParse("x + 1"))
			u := f.Combine(g)
			q, leading := rewritten(t, g, f)
			testkit.Spans(t, leading, testkit.Leading(f.Module().Matrix(u)))
			require.Less(t, q, monomialsBetween(u.Degree(), summandDegree(g, f)))
			most = max(most, q)
		}
		return most
	})
}

func TestCoherentRemark4_16(t *testing.T) {
	overIdeals(t, func(t *rapid.T, f module.Matrix[ring.Any]) (q int) {
		G := testkit.Basis(t, f)
		if G.Len() == 0 || G.Matrix().Row(0).Degree() == 0 { // the remark assumes δ ≥ 1
			return 0
		}
		d, found := int64(0), f.Module().Matrix()
		for _, g := range ring.Must(G.Lift(context.Background(), G.Matrix())).Rows() {
			steps, leading := rewritten(t, g, f)
			q, d, found = max(q, steps), max(d, summandDegree(g, f)), found.Append(leading.Rows()...)
		}
		all := testkit.Leading(G.Matrix())
		testkit.SameSpan(t, all, found)
		require.Less(t, q, monomialsBetween(G.Matrix().Row(0).Degree(), d))
		if f.Len() == 2 && q <= 2 { // beyond that, the iterated S-list itself is too long
			testkit.SameSpan(t, all, testkit.Leading(ring.Must(slist.Iterated(context.Background(), f, q))))
		}
		return q
	})
}
