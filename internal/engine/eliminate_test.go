package engine_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// reconstructs returns an option that notes whether fractions are recovered from residues.
func reconstructs(seen *bool) run.Option {
	return run.OnProgress(func(p run.Progress) { *seen = *seen || p.Phase == "reconstruction" })
}

func TestRationalsTakeBothWays(t *testing.T) {
	field := ring.Must(ring.GF(1<<61 - 1))
	for n, large := range map[int]bool{3: false, 6: true} {
		modular := false
		G := tuned(t, over(ring.Rationals(), order.DegRevLex, family.Katsura(n)), reconstructs(&modular))
		assert.Equal(t, large, modular, "katsura%d", n)
		image := over(field, order.DegRevLex, family.System{Variables: n + 1, Polys: texts(G)})
		assert.Equal(t, tuned(t, over(field, order.DegRevLex, family.Katsura(n))).String(), image.String())
	}
	starts := 0
	G, err := basis(t, secondWay(&starts), over(ring.Rationals(), order.DegRevLex, family.Katsura(5)))
	require.NoError(t, err)
	assert.Positive(t, starts, "the run on integers has given up")
	assert.Equal(t, plain(t, ring.Rationals(), order.DegRevLex, family.Katsura(5)), G.String())
}

func TestEliminateGivesAPartOfTheBasis(t *testing.T) {
	for _, s := range []family.System{family.Cyclic(4), family.Katsura(3)} {
		eliminateAgrees(t, ring.Erase(ring.Integers()), s)
		eliminateAgrees(t, ring.Erase(ring.Rationals()), s)
		eliminateAgrees(t, ring.Erase(ring.Must(ring.IntegersAt(ring.NewInt(2)))), s)
		eliminateAgrees(t, ring.Erase(ring.Must(ring.IntegersMod(360))), s)
	}
	eliminateAgrees(t, ring.Erase(ring.Must(ring.GF(32003))), family.Katsura(5))
	modular := false
	eliminateAgrees(t, ring.Erase(ring.Rationals()), family.Katsura(5), reconstructs(&modular))
	assert.True(t, modular)
}

func eliminateAgrees(t *testing.T, r ring.Discrete[ring.Any], s family.System, options ...run.Option) {
	t.Helper()
	x := space.Elimination{Variables: make([]bool, s.Variables)}
	x.Variables[0], x.Variables[2] = true, true
	o, _ := x.Orders()
	gens := over(r, o, s)
	want := slices.DeleteFunc(tuned(t, gens).Rows(), func(v module.Vector[ring.Any]) bool { return !x.Spares(v.LeadingTerm().ModuleMonomial) })
	require.NotEmpty(t, want)

	names := gens.Ring().Variables()
	S := ring.Must(poly.NewRing(r, order.DegRevLex, slices.Concat(names[1:2], names[3:])...))
	got, err := engineOf(t, gens).Eliminate(newJob(options...), core.Matrix(over(r, order.Lex, s)), x, core.NewFree((*core.Ring)(S), 1, order.TOP))
	require.NoError(t, err)
	assert.Equal(t, gens.Module().Matrix(want...).String(), got.String(), "%s over %v", s.Name, r)
}
