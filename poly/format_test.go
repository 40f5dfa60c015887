package poly_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func TestString(t *testing.T) {
	QQ := over(ring.Rationals(), "x y")
	for _, text := range []string{"0", "1", "-1", "x", "-x", "-x^2*y - y + 1", "-1/2*x - 11*y - 1", "10*x + 1/10*y"} {
		assert.Equal(t, text, QQ.MustParse(text).String())
	}
	series := over(ring.Must(ring.Truncated(2, "y", 5)), "x")
	for _, text := range []string{"(y + y^3)*x^2 + 1", "1 + y", "y*x + (1 + y)"} {
		assert.Equal(t, text, series.MustParse(text).String())
	}
	assert.Equal(t, "f = -x", string(QQ.MustParse("-x").Append([]byte("f = "))))
}

// A long polynomial takes another path than a short one, unless its names or its
// exponents are long too.
func TestLongPolynomialsPrintAsTheirTerms(t *testing.T) {
	exponent := rapid.SampledFrom([]int{0, 0, 1, 2, 9, 10, 99, 100, 255, 256, order.MaxExponent})
	rings := rapid.SampledFrom([]*poly.Ring[ring.Int]{
		typed(ring.Integers(), "x y z"),
		typed(ring.Integers(), "θ seven_7 x[1] eight__8"),
		typed(ring.Integers(), strings.Join(numbered(64), " ")),
	})
	testkit.Check(t, 60, func(t *rapid.T) {
		R := rings.Draw(t, "ring")
		terms := make([]poly.Term[ring.Int], rapid.SampledFrom([]int{8, 20, 90}).Draw(t, "terms"))
		for i := range terms {
			n := R.NumVariables()
			terms[i].Coefficient = ring.NewInt(rapid.Int64Range(-2, 11).Draw(t, "coefficient"))
			for range 3 {
				x := order.Variable(rapid.IntRange(0, n-1).Draw(t, "variable"), exponent.Draw(t, "exponent"))
				terms[i].Monomial = terms[i].Monomial.LCM(x)
			}
		}
		f := R.FromTerms(terms...)
		var parts []string
		for term := range f.Terms() {
			parts = append(parts, R.FromTerms(term).String())
		}
		if !f.IsZero() {
			require.Equal(t, strings.ReplaceAll(strings.Join(parts, " + "), "+ -", "- "), f.String())
		}
		require.True(t, f.Equal(R.MustParse(f.String())))
	})
}

// Expressions are drawn as trees, spelt at random, and computed beside their text.
func TestReadingAgreesWithArithmetic(t *testing.T) {
	R := typed(ring.Integers(), "x y z")
	var draw func(t *rapid.T, depth int) (string, poly.Poly[ring.Int])
	draw = func(t *rapid.T, depth int) (string, poly.Poly[ring.Int]) {
		one := func(texts ...string) string { return rapid.SampledFrom(texts).Draw(t, "spelling") }
		kind := rapid.IntRange(0, 4).Draw(t, "kind")
		if depth == 0 || kind == 4 {
			c, e := rapid.Int64Range(1, 3).Draw(t, "c"), rapid.SliceOfN(rapid.IntRange(2, 3), 2, 2).Draw(t, "e")
			switch i := rapid.IntRange(0, 4).Draw(t, "leaf"); i {
			case 3:
				return fmt.Sprint(c), R.Constant(ring.NewInt(c))
			case 4:
				format := one("%dz^%dx^%d", "%dz%dx%d", "%d*z**%d·x^{%d}")
				return fmt.Sprintf(format, c, e[0], e[1]), R.Term(ring.NewInt(c), order.NewMonomial(e[1], 0, e[0]))
			default:
				return R.Variables()[i], R.Variable(i)
			}
		}
		a, f := draw(t, depth-1)
		if kind == 3 {
			n := rapid.IntRange(0, 2).Draw(t, "power")
			return "(" + a + ")" + one(fmt.Sprint("^", n), []string{"⁰", "¹", "²"}[n]), f.Pow(n)
		}
		switch b, g := draw(t, depth-1); kind {
		case 0:
			return "(" + a + ")" + one("*", "", " ", "×") + "(" + b + ")", f.Mul(g)
		case 1:
			return a + one("-", " − ") + "(" + b + ")", f.Sub(g)
		default:
			return a + " + " + b, f.Add(g)
		}
	}
	testkit.Check(t, 500, func(t *rapid.T) {
		text, want := draw(t, 4)
		got, err := R.Parse(text)
		require.NoError(t, err, text)
		require.True(t, want.Equal(got), "%s is read as %v, not %v", text, got, want)
	})
}
