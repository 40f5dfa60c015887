package ideal_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

func countIsLength(s sampler) {
	F := s.free()
	box := must(ideal.Parse(s.R, "x^4", "y^5"))
	M := must(must(ideal.Span(F.Identity())).Product(ctx, box))
	terms := testkit.Matrix(F, s.element(), testkit.Size{Rows: 6, Terms: rapid.IntRange(1, 2).Draw(s.T, "terms"), Degree: 4})
	M = must(M.Sum(must(ideal.Span(terms.Draw(s.T, "generators")))))
	require.Equal(s, ring.NewInt(int64(len(must(M.StandardMonomials(ctx))))), must(M.CountStandardMonomials(ctx)))
}

// plainIntegers has no ability beyond ring.Ring, so its bases are not strong.
type plainIntegers struct{ ring.Ring[ring.Any] }

func TestCountIsTheLengthOfTheList(t *testing.T) {
	holds(t, zz, 60, countIsLength)
	holds(t, zz12, 60, countIsLength)
	holds(t, gf7, 20, countIsLength)
	holds(t, plainIntegers{zz}, 40, countIsLength)
}

func TestCountStandardMonomials(t *testing.T) {
	count := func(I *ideal.Ideal[ring.Any]) string { return must(I.Submodule().CountStandardMonomials(ctx)).String() }
	assert.Equal(t, "8000000000000000000000000000", count(over(zz, "x", "y", "z")("6", "x^2000000000", "y^2000000000", "z^2000000000")))
	assert.Equal(t, "9999", count(over(plainIntegers{zz}, "x", "y")("x^5000", "y^5000", "2*x", "3*y")))
	assert.Equal(t, "0", count(over(zz)("2", "3")))
	assert.Equal(t, "1", count(over(zz)("2")))
	_, err := over(zz, "x")("2*x - 1").Submodule().CountStandardMonomials(ctx)
	assert.ErrorIs(t, err, ideal.ErrInfinite)
}

func TestSeriesPastTheLimitOnExponents(t *testing.T) {
	of := over(gf7, "x", "y", "z")
	series := must(of("x^1100000000", "y^1100000000").HilbertSeries(ctx))
	assert.Equal(t, "(t^2200000000 - 2*t^1100000000 + 1)/(1 - t)^3", series.String())
	assert.Equal(t, int64(2200000000), series.NumeratorDegree())
	assert.Equal(t, "1210000000000000000", series.Degree().String())
	assert.Equal(t, 1, series.Dimension())
	assert.Equal(t, ring.NewInt(6), series.Coefficient(2))
	assert.PanicsWithValue(t, order.ErrExponent, func() { series.Numerator() })
	assert.Equal(t, "4000000000", must(of("x^2000000000*y^2000000000").Degree(ctx)).String())
}

func TestNumeratorIsSpelledAsAPolynomial(t *testing.T) {
	holds(t, gf7, 50, func(s sampler) {
		series := must(s.submodule(s.free()).HilbertSeries(ctx))
		require.Equal(s, series.Numerator().String(), series.NumeratorString())
		require.Equal(s, series.Numerator().Degree(), series.NumeratorDegree())
	})
}
