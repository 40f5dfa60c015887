package division_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// lemma7_2 is the algorithm as printed: it tries all 2^m tuples in turn for each term.
func lemma7_2(R ring.Ring[ring.Any], g module.Vector[ring.Any], h module.Matrix[ring.Any]) (q, r module.Vector[ring.Any]) {
	q, r = h.Source().Zero(), h.Module().Zero()
	leads := h.LeadingTerms()
terms:
	for !g.IsZero() {
		t := g.LeadingTerm()
		for tuple := range 1 << len(leads) {
			var set []int
			var gens []ring.Any
			for j, lead := range leads {
				if tuple>>(len(leads)-1-j)&1 == 1 && lead.Divides(t.ModuleMonomial) {
					set, gens = append(set, j), append(gens, lead.Coefficient)
				}
			}
			if c, ok, _ := R.Member(context.Background(), t.Coefficient, gens); ok {
				for i, j := range set {
					step := h.Source().Unit(j).MulTerm(c[i], t.Monomial.Quo(leads[j].Monomial))
					q, g = q.Add(step), g.Sub(h.Combine(step))
				}
				continue terms
			}
		}
		r, g = r.Add(h.Module().FromTerms(t)), g.Tail()
	}
	return q, r
}

func TestProductRingsLemma7_2(t *testing.T) {
	for _, R := range []ring.Ring[ring.Int]{ring.Integers(), ring.Must(ring.IntegersModBig(ring.NewInt(360)))} {
		testkit.Over(t, 200, testkit.NewCase(R, ring.NewInt(5), ring.NewInt(3)), func(t *rapid.T, c testkit.Case) {
			F := testkit.Free(c.Ring, 2, "x", "y").Draw(t, "module")
			h := F.Matrix(rapid.SliceOfN(testkit.Vector(F, c.Element, 2, 1), 0, 6).Draw(t, "divisors")...)
			u := c.Vector(t, F)
			q, r, err := division.DivideLeast(context.Background(), u, h)
			require.NoError(t, err)
			require.True(t, h.Combine(q).Add(r).Equal(u))
			wantQ, wantR := lemma7_2(c.Ring, u, h)
			require.True(t, q.Equal(wantQ) && r.Equal(wantR), "got %v and %v, want %v and %v", q, r, wantQ, wantR)
		})
	}
}

// The tuple (0, 1, 1) comes before (1, 0, 0), though it has more divisors.
func TestDivideLeastPrefersLaterRows(t *testing.T) {
	R := testkit.Ring(ring.Integers(), order.Lex, "x")
	h := testkit.Rows(R, "x", "2*x", "3*x + 1")
	q, r, err := division.DivideLeast(context.Background(), h.Row(0), h)
	require.NoError(t, err)
	assert.Equal(t, "[0, -1, 1] [-1]", q.String()+" "+r.String())

	canceled, cancel := context.WithCancel(context.Background())
	cancel()
	_, _, err = division.DivideLeast(canceled, h.Row(0), h)
	require.ErrorIs(t, err, context.Canceled)
	_, _, err = division.DivideLeast(context.Background(), q, h)
	require.ErrorIs(t, err, poly.ErrMismatch)
	weak := testkit.Rows(testkit.Ring(struct{ ring.Discrete[ring.Int] }{ring.Integers()}, order.Lex, "x"), "x")
	_, _, err = division.DivideLeast(context.Background(), weak.Row(0), weak)
	require.ErrorIs(t, err, ring.ErrUnable)
}
