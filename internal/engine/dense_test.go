package engine_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// denseSystem draws quadrics and cubics with most of their terms. Some are products, or repeat the highest
// terms of another, so that the sequence is not regular, or a degree falls.
func denseSystem(t *rapid.T) family.System {
	n := rapid.IntRange(4, 5).Draw(t, "variables")
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	linear := func() string {
		terms := []string{fmt.Sprint(random.IntN(100))}
		for i := range n {
			terms = append(terms, fmt.Sprintf("%d*x%d", random.IntN(100), i))
		}
		return "(" + strings.Join(terms, "+") + ")"
	}
	quadric := func() string {
		var terms []string
		for i := range n {
			terms = append(terms, fmt.Sprintf("x%d*%s", i, linear()))
		}
		return "(" + strings.Join(terms, "+") + "+1)"
	}
	s, shared := family.System{Name: "dense", Variables: n, Polys: []string{quadric()}}, linear()
	for range rapid.IntRange(n-2, n).Draw(t, "equations") {
		s.Polys = append(s.Polys, []string{
			quadric(), quadric(), quadric(), quadric(), linear() + "*" + shared, s.Polys[0] + "*" + linear() + "+" + quadric(), quadric() + "*" + linear() + "+1",
		}[rapid.IntRange(0, 6).Draw(t, "kind")])
	}
	return s
}

// The reference does not know that the ring is a field. So it has no forecast, no random rows, no bundles and no vector kernel.
func TestDenseSteps(t *testing.T) {
	fields := []ring.Principal[ring.Any]{ring.Erase(bigModulus(mersenne(127))).(ring.Principal[ring.Any])}
	for _, p := range []uint64{2, 3, 32003, 1<<31 - 1, 1<<64 - 59} {
		fields = append(fields, ring.Erase(ring.Must(ring.GF(p))).(ring.Principal[ring.Any]))
	}
	check := func(t require.TestingT, K ring.Principal[ring.Any], s family.System) {
		of := func(r ring.Discrete[ring.Any], options ...run.Option) string {
			gens := family.Over(r, order.DegRevLex, s)
			G, err := engineOf(t, gens).Basis(newJob(options...), core.Matrix(gens))
			require.NoError(t, err)
			return matrix(G).String()
		}
		want := of(disguised[ring.Any]{K, false})
		require.Equal(t, want, of(K, run.Threads(1)))
		require.Equal(t, want, of(K, run.Threads(3), run.Probabilistic(7)))
	}
	for i, s := range []family.System{family.Katsura(5), family.Eco(9), family.Cyclic(6), family.Noon(5), family.Katsura(7), family.Katsura(6)} {
		check(t, fields[i], s)
	}
	testkit.Check(t, 12, func(t *rapid.T) { check(t, rapid.SampledFrom(fields).Draw(t, "field"), denseSystem(t)) })
}

// Trimming reduces by a run that is under way, whose pivots are in bundles.
func TestTrimmingByADenseBasis(t *testing.T) {
	const n = 7
	random := rand.New(rand.NewPCG(1, 2))
	form := func(degree int) string {
		powers := make([]string, n)
		for i := range powers {
			terms := make([]string, n)
			for k := range terms {
				terms[k] = fmt.Sprintf("%d*x%d", random.IntN(100), k)
			}
			powers[i] = fmt.Sprintf("(%s)^%d", strings.Join(terms, "+"), degree)
		}
		return "(" + strings.Join(powers, "+") + ")"
	}
	s := family.System{Variables: n, Polys: []string{form(2), form(2), form(2), form(2), form(2)}}
	s.Polys = append(s.Polys, form(2)+"*"+s.Polys[0]+"+"+form(2)+"*"+s.Polys[4], form(4))
	gens := family.Over(ring.Erase(ring.Must(ring.GF(32003))), order.DegRevLex, s)
	kept, err := engineOf(t, gens).Trim(newJob(), core.Matrix(gens), core.Matrix(gens.Module().Matrix()))
	require.NoError(t, err)
	require.ElementsMatch(t, []int{0, 1, 2, 3, 4, 6}, kept)
}
