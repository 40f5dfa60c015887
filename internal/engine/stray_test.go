package engine_test

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// curve is the graph of a parametric curve. A run that is never homogenized strays on it.
var curve = family.System{Name: "curve", Variables: 3, Polys: []string{
	"x1 - (3*x0^9 - 5*x0^7 + 2*x0^4 + x0 - 7)", "x2 - (2*x0^10 + x0^9 - 4*x0^5 + 3*x0^2)",
}}

func TestStrayRunsStartAgain(t *testing.T) {
	G, gens := staysSmall(t, ring.Erase(ring.Must(ring.IntegersMod(32003*7))))
	requireCriterion(t, G, gens)
	G, gens = staysSmall(t, ring.Erase(ring.Must(ring.GF(32003))))
	requireCriterion(t, G, gens)
	modular := false
	H, _ := staysSmall(t, ring.Erase(ring.Rationals()), reconstructs(&modular))
	assert.True(t, modular, "a trace must pass through the new start")
	assert.Equal(t, G.String(), over(G.Ring().Coefficients(), G.Ring().Order(), family.System{Variables: 3, Polys: texts(H)}).String())
}

// staysSmall returns a basis of the curve that stays below a degree, and vanishes on it.
func staysSmall(t *testing.T, r ring.Discrete[ring.Any], options ...run.Option) (G, gens matrix) {
	t.Helper()
	x := space.Elimination{Variables: []bool{true, false, false}}
	o, _ := x.Orders()
	gens = over(r, o, curve)
	G = tuned(t, gens, append(options, run.MaxDegree(30))...)
	// With x1 and x2 first, the generators are a basis as they stand.
	graph := over(r, order.Weighted([]int{0, 1, 1}, order.Lex), curve)
	_, rest, err := division.DivideAll(context.Background(), over(r, graph.Ring().Order(), family.System{Variables: 3, Polys: texts(G)}), graph)
	require.NoError(t, err)
	assert.True(t, rest.IsZero())
	return G, gens
}

func TestPartialBasisHasNoH(t *testing.T) {
	r := ring.Must(ring.GF(32003))
	gens := over(r, order.Lex, curve)
	partial, err := basis(t, newJob(run.MaxBasis(12)), gens)
	var spent *run.BudgetError
	require.ErrorAs(t, err, &spent)
	require.Positive(t, partial.Len())
	_, rest, err := division.DivideAll(context.Background(), partial, tuned(t, gens))
	require.NoError(t, err)
	assert.True(t, rest.IsZero())
}

// Homogenized, these substitutions would need a basis of many elements.
func TestSubstitutionIsNotHomogenized(t *testing.T) {
	s := family.System{Variables: 4, Polys: []string{
		"x0*x1*x2 + x0^2*x3 + x1^3 + x2*x3 - 1", "x0 - (x1 + x2 - x3 + 1)^3", "x1 - (x2 + 2*x3 - 1)^4",
	}}
	gens := over(ring.Must(ring.GF(32003)), order.Lex, s)
	assert.Equal(t, plain(t, ring.Must(ring.GF(32003)), order.Lex, s), tuned(t, gens, run.MaxBasis(3)).String())
}

// Each of these is quick one way and far too slow the other.
func TestPrimePowersTakeBothWays(t *testing.T) {
	for k, rows := range map[int][]string{
		32: {"[3*x3*x1 + 3*x0, 3*x0*x3 + 5]", "[-4*x3*x3 - 1*x0*x2, -4*x3*x3 - 4]", "[-1*x3*x0 + 3*x3*x0, -4*x2*x3 + 2*x2]"},
		64: {"[6*x1*x3 - 4*x1, 2*x0*x0 + 5]", "[2*x2*x2 + 2*x2*x1, 7*x1*x1 + 3*x3]", "[2*x0*x2 + 7, 2*x1*x2 + 1*x2]"},
	} {
		r := ring.Must(ring.IntegersModPowerOfTwo(k))
		in := func(o order.Order, m order.Module, rows ...string) matrix {
			R := ring.Must(poly.NewRing(ring.Erase(r), o, "x0", "x1", "x2", "x3"))
			return ring.Must(module.NewFree(R, 2, m).ParseAll(rows...))
		}
		G, err := basis(t, newJob().Limited(1<<26), in(order.Lex, order.POT, rows...))
		require.NoError(t, err, "modulo 2^%d", k)
		graded := tuned(t, in(order.DegRevLex, order.TOP, rows...))
		assert.True(t, ring.Must(reducer(t, graded)(newJob(), in(order.DegRevLex, order.TOP, strings.Split(G.String(), "\n")...))).IsZero())
		assert.True(t, ring.Must(reducer(t, G)(newJob(), in(order.Lex, order.POT, rows...))).IsZero())
	}
}
