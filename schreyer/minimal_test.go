package schreyer_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

func minimal[E any](t testkit.T, gens module.Matrix[E], options ...run.Option) *schreyer.Resolution[E] {
	r, err := schreyer.ResolveMinimal(context.Background(), testkit.Basis(t, gens), options...)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return r
}

// betti returns the minimal table, which must be the same by ranks and by cancelling.
func betti[E any](t *testing.T, gens module.Matrix[E]) schreyer.Betti {
	t.Helper()
	table, err := schreyer.MinimalBetti(context.Background(), testkit.Basis(t, gens))
	require.NoError(t, err)
	cancelled, err := minimal(t, gens).Betti()
	require.NoError(t, err)
	require.Equal(t, cancelled, table)
	return table
}

func TestTwistedCubic(t *testing.T) {
	for _, o := range []order.Order{order.DegRevLex, order.Lex} {
		gens := testkit.Rows(testkit.Ring(ring.Integers(), o, "y", "x", "z", "w"), "x*z - y^2", "y*w - z^2", "x*w - y*z", "x*(y*w - z^2)")
		assert.Equal(t, "       0 1 2\ntotal: 1 3 2\n    0: 1 . .\n    1: . 3 2", betti(t, gens).String())
		assert.Equal(t, []int{1, 3}, minimal(t, gens, run.Length(1)).Ranks())
	}
}

func TestIdentityHasTheZeroResolution(t *testing.T) {
	r := minimal(t, testkit.Rows(testkit.Ring(ring.Integers(), order.Lex, "x"), "[1, 0]", "[0, 1]"))
	assert.Equal(t, []int{0}, r.Ranks())
	assert.True(t, r.Ended())
}

// The minimal non-faces of the projective plane on six vertices.
func TestProjectivePlane(t *testing.T) {
	s := family.System{Variables: 6}
	for _, f := range []string{"012", "014", "023", "035", "045", "125", "134", "135", "234", "245"} {
		s.Polys = append(s.Polys, fmt.Sprintf("x%c*x%c*x%c", f[0], f[1], f[2]))
	}
	assert.Equal(t, schreyer.Betti{{0: 1}, {3: 10}, {4: 15}, {5: 6}}, betti(t, family.Over(ring.Rationals(), order.DegRevLex, s)))
	assert.Equal(t, schreyer.Betti{{0: 1}, {3: 10}, {4: 15}, {5: 6, 6: 1}, {6: 1}}, betti(t, family.Over(ring.Must(ring.GF(2)), order.DegRevLex, s)))
}

func TestDegrees(t *testing.T) {
	R := testkit.Ring(ring.Rationals(), order.DegRevLex, "x", "y")
	assert.Equal(t, schreyer.Betti{{0: 1, 1: 1}, {2: 2}}, betti(t, testkit.Rows(R, "[x^2, y]", "[y^2, x]")))
	assert.Equal(t, schreyer.Betti{{0: 1}, {2: 1}}, betti(t, testkit.Rows(R, "[x, 1]", "[y^2, 0]")))
	_, err := minimal(t, testkit.Rows(R, "x^2 + y")).Degrees()
	require.ErrorIs(t, err, schreyer.ErrNotGraded)
}

func minimalIsExact(t *rapid.T, c testkit.Case) {
	gens := c.Generators(t)
	r := minimal(t, gens, run.Length(8))
	if r.Module().Rank() == gens.Module().Rank() && r.Len() > 0 {
		testkit.SameSpan(t, gens, r.Map(0))
	}
	period, start := r.Period()
	require.True(t, r.Ended() || period > 0)
	R, _ := ring.As[ring.Bezout[ring.Any]](gens.Ring().Coefficients())
	for i, A := range r.Maps() {
		if period > 0 && i >= start+period { // it has been checked
			testkit.Equal(t, r.Map(i-period), A)
			continue
		}
		S, err := schreyer.Syzygies(context.Background(), A)
		require.NoError(t, err)
		if i+1 < r.Len() {
			testkit.SameSpan(t, S, r.Map(i+1))
		} else if r.Ended() {
			require.Zero(t, S.Len())
		}
		for _, v := range A.Rows() {
			for _, f := range v.Entries() {
				_, unit := R.Divide(R.One(), f.LeadingTerm().Coefficient)
				require.False(t, unit && f.IsConstant(), "map %d has the unit %v", i, f)
			}
		}
	}
}

func TestMinimalIsExact(t *testing.T) {
	testkit.CoreRings(t, 20, minimalIsExact)
}
