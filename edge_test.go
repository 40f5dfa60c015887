package coherent_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

// solves requires the basis of gens, and proves it, the syzygies and the resolution.
func solves[E any](t *testing.T, gens module.Matrix[E], basis ...string) {
	t.Helper()
	G, T, err := buchberger.Certify(background, gens)
	require.NoError(t, err)
	isRows(t, G, basis...)
	require.NoError(t, verify.Basis(background, gens, G, T))
	S := value(schreyer.Syzygies(background, gens))
	require.Equal(t, gens.Len(), S.Module().Rank())
	require.NoError(t, verify.Syzygies(background, gens, S, buchberger.Certify))
	res := resolved(t, gens)
	period, _ := res.Period()
	require.True(t, res.Ended() || period > 0, "%v", res)
}

func degenerate(t *testing.T, r ring.Discrete[ring.Any]) {
	t.Run(r.String(), func(t *testing.T) {
		solves(t, inYX(r))
		assert.Equal(t, []int{1}, resolved(t, inYX(r)).Ranks())
		solves(t, inYX(r, "0"))
		solves(t, inYX(r, "0", "X", "X", "0", "Y", "X"), "X", "Y")
		solves(t, inYX(r, "X*Y + 1", "X"), "1")
		solves(t, inYX(r, "-1"), "1")
		solves(t, inYX(r, "[0, 0]"))
		solves(t, inYX(r, "[X, 1]", "[0, 0]", "[X, 1]"), "[X, 1]")
		solves(t, testkit.Rows(testkit.Ring(r, order.DegRevLex), "[1, 1]", "[0, 0]", "[0, 1]"), "[0, 1]", "[1, 0]")
		nothing := module.NewFree(inYX(r).Ring(), 0, order.POT)
		solves(t, nothing.Matrix(nothing.Zero(), nothing.Zero()))

		gens := inYX(r, "0", "X", "X")
		cofactors, ok, err := testkit.Basis(t, gens).Member(background, gens.Ring().MustParse("X*Y"))
		require.NoError(t, err)
		require.True(t, ok)
		assert.Equal(t, "Y", cofactors[1].Add(cofactors[2]).String())
		for f, want := range map[string]bool{"0": true, "1": false} {
			cofactors, ok, err = testkit.Basis(t, inYX(r)).Member(background, gens.Ring().MustParse(f))
			require.NoError(t, err)
			assert.Equal(t, want, ok)
			assert.Empty(t, cofactors)
		}
	})
}

func TestDegenerateGenerators(t *testing.T) {
	degenerate(t, ring.Erase(zz))
	degenerate(t, ring.Erase(ring.Rationals()))
	degenerate(t, ring.Erase(value(ring.IntegersAt(ring.NewInt(2)))))
	degenerate(t, ring.Erase(mod(7)))
	degenerate(t, ring.Erase(mod(12)))
	degenerate(t, ring.Erase(value(ring.IntegersModPowerOfTwo(64))))
	degenerate(t, ring.Erase(value(ring.IntegersModBig(ring.NewInt(360)))))
	degenerate(t, ring.Erase(value(ring.Truncated(2, "y", 4))))
}

func TestConstantsOnly(t *testing.T) {
	solves(t, inYX(zz, "12", "-18", "8"), "2")
	solves(t, inYX(mod(360), "84", "270"), "6")
	solves(t, inYX(ring.Rationals(), "2/3", "5"), "1")
	solves(t, inYX(value(ring.IntegersAt(ring.NewInt(2))), "12/5", "40"), "4")
	solves(t, inYX(value(ring.Truncated(2, "y", 4)), "y^3", "y^2 + y^3"), "y^2")
	solves(t, inYX(zz, "[2, 4]", "[6, 3]"), "[0, 9]", "[2, 4]")
}

func TestGeneratorThatVanishesModuloN(t *testing.T) {
	gens := inYX(mod(12), "12*X + 24", "12*Y + X")
	solves(t, gens, "X")
	spansRows(t, value(schreyer.Syzygies(background, gens)), "[1, 0]")
	solves(t, inYX(value(ring.IntegersModPowerOfTwo(64)), "2^64*X", "2^63*Y"), "2^63*Y")
}

func TestCoefficientsOfAThousandDigits(t *testing.T) {
	solves(t, inYX(zz, "10^1000*X", "(10^1000 + 1)*X + 7"), "7*10^1000", "X + 7")
	solves(t, inYX(ring.Rationals(), "10^1000*X - 3", "X*Y - 1"), "X - 3/10^1000", "Y - 10^1000/3")
	solves(t, inYX(value(ring.IntegersAt(ring.NewInt(2))), "10^1000*X", "X*Y - 1"), "2^1000", "Y*X - 1")
	N := inYX(zz, "10^1000").Row(0).LeadingTerm().Coefficient
	solves(t, inYX(value(ring.IntegersModBig(N)), "3*2^999*X", "7*5^999*X", "11*10^500*Y"), "X", "10^500*Y")
}

func TestThreeHundredVariables(t *testing.T) {
	names := make([]string, 300)
	for i := range names {
		names[i] = fmt.Sprint("x", i)
	}
	for _, o := range []order.Order{order.Lex, order.DegRevLex} {
		solves(t, testkit.Rows(testkit.Ring(mod(12), o, names...), "x0*x299 - 1", "x150 - x299", "4*x299"), "4", "x150 + 3*x299", "x0*x299 + 3")
		product := strings.Join(names, "*")
		solves(t, testkit.Rows(testkit.Ring(zz, o, names...), product+" - 6", "x299"), "6", "x299")
	}
}

func hugeExponents(t *testing.T, r ring.Discrete[ring.Any]) {
	t.Helper()
	for _, e := range []int{200, 1<<15 + 1, 1<<16 + 1, 1 << 29} {
		solves(t, inYX(r, fmt.Sprintf("Y - X^%d", e), "Y^2"), fmt.Sprintf("X^%d", 2*e), fmt.Sprintf("Y - X^%d", e))
	}
	isVector(t, testkit.Basis(t, inYX(r, "Y - X^1073741823", "Y^2*X")).Matrix().Row(0), "X^2147483647")
	_, err := buchberger.Basis(background, inYX(r, "Y - X^1073741824", "Y^2"))
	require.ErrorIs(t, err, order.ErrExponent)
	assert.ErrorContains(t, err, "2^31")
	_, err = testkit.Basis(t, inYX(r, "Y - X^2147483647")).NormalForms(background, inYX(r, "Y*X"))
	require.ErrorIs(t, err, order.ErrExponent)
	_, err = inYX(r).Ring().Parse("X^2147483648")
	assert.ErrorContains(t, err, "2^31")
}

func TestExponentsNeverWrapAround(t *testing.T) {
	hugeExponents(t, ring.Erase(zz))
	hugeExponents(t, ring.Erase(mod(7)))
	hugeExponents(t, ring.Erase(ring.Rationals()))
}

func TestMixedRingsAreRefused(t *testing.T) {
	G := testkit.Basis(t, inYX(mod(12), "X"))
	for _, other := range []module.Matrix[uint64]{inYX(mod(7), "X"), inYX(mod(12), "[X, 1]"), {}} {
		_, err := G.NormalForms(background, other)
		require.ErrorIs(t, err, poly.ErrMismatch)
		_, err = G.Lift(background, other)
		require.ErrorIs(t, err, poly.ErrMismatch)
	}
	_, _, err := G.Member(background, poly.Poly[uint64]{})
	require.ErrorIs(t, err, poly.ErrMismatch)
	_, err = schreyer.Resolve[uint64](background, nil)
	require.ErrorIs(t, err, poly.ErrMismatch)
}
