package poly_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/ring"
)

func expandsAsArithmeticDoes(t *testing.T, r ring.Discrete[element]) {
	testkit.Check(t, 40, func(t *rapid.T) {
		R := testkit.Ring(r, testkit.Order(3).Draw(t, "order"), "x", "y", "z")
		polys := testkit.Poly(R, testkit.Element(r), 5, 3)
		f, g, n := polys.Draw(t, "f"), polys.Draw(t, "g"), rapid.IntRange(0, 6).Draw(t, "n")
		require.Equal(t, f.Pow(n).String(), R.MustParse(fmt.Sprintf("(%v)^%d", f, n)).String())
		dense := R.MustParse("x + y + z + 1").Pow(4) // too long to be merged
		f, g = f.Add(dense), g.Sub(dense)
		require.Equal(t, f.Mul(g).String(), R.MustParse(fmt.Sprintf("(%v)*(%v)", f, g)).String())
	})
}

func TestExpansionsAgreeWithArithmetic(t *testing.T) {
	expandsAsArithmeticDoes(t, ring.Erase(ring.Integers()))
	expandsAsArithmeticDoes(t, ring.Erase(ring.Rationals()))
	expandsAsArithmeticDoes(t, ring.Erase(ring.Must(ring.IntegersMod(12))))
}

func TestLargeExpansions(t *testing.T) {
	QQ, GF := over(ring.Rationals(), "x y z"), over(ring.Must(ring.GF(32003)), "x y z")
	for text, terms := range map[string]int{
		"(x + y + z + 2)^36":                  9139,
		"(x/2 + y/3 + z/5 + 1)^36":            9139,
		"(x + 1)^5000":                        5001,
		"(1 + x*y + x^2*y^2 + x^3*y^3)^250":   751,
		strings.Repeat("(x + y + z + 2)", 36): 9139,
	} {
		f, err := QQ.Parse(text)
		require.NoError(t, err, text)
		assert.Equal(t, terms, f.Len(), text)
	}
	assert.True(t, GF.MustParse("(x + y + z + 2)^20*(x + y + z + 2)^20 - (x + y + z + 2)^40").IsZero())
	assert.Equal(t, "x^32003 + 1", GF.MustParse("(x + 1)^32003").String())
	assert.Equal(t, 9139, over[boxed](formatted{ring.Integers()}, "x y z").MustParse("(x + y + z + 2)^36").Len())
}

func TestPowersThatCollapse(t *testing.T) {
	assert.Equal(t, "x^1073741824 + y^1073741824", over(ring.Must(ring.GF(2)), "x y").MustParse("(x + y)^1073741824").String())
	assert.Equal(t, "2*x^2 + 1", over(ring.Must(ring.IntegersMod(4)), "x").MustParse("(2*x^2 + 1)^1999999999").String())
}
