package order_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
)

// A monomial of a few variables is spread over a wide ring, on both sides of the last dense
// variable. Its arithmetic and its order must stay as they were.
func TestWideMonomialsActAsNarrowOnes(t *testing.T) {
	const n, width = 4, 70
	testkit.Check(t, 300, func(t *rapid.T) {
		variables := rapid.SliceOfNDistinct(rapid.SampledFrom([]int{0, 1, 30, 62, 63, 64, 65, width - 1}), n, n, rapid.ID).Draw(t, "variables")
		slices.Sort(variables)
		spread := func(m order.Monomial) order.Monomial {
			exponents, powers := make([]int, width), []order.Power(nil)
			for k, i := range slices.Backward(variables) {
				exponents[i], powers = m.Exponent(k), append(powers, order.Power{Variable: i, Exponent: m.Exponent(k)})
			}
			wide := order.FromPowers(powers...)
			require.Equal(t, order.NewMonomial(exponents...), wide)
			require.Equal(t, exponents, wide.Exponents(width))
			filled := make([]order.Monomial, 1)
			order.FillMonomials(filled, append(wide.AppendExponents(nil), make([]uint32, width-wide.Len())...))
			require.Equal(t, wide, filled[0])
			for i, e := range exponents {
				require.Equal(t, e, wide.Exponent(i))
			}
			return wide
		}
		a, b := monomials(n).Draw(t, "a"), monomials(n).Draw(t, "b")
		x, y := spread(a), spread(b)
		require.Equal(t, a.Degree(), x.Degree())
		require.Equal(t, a.Divides(b), x.Divides(y))
		require.Equal(t, spread(a.Mul(b)), x.Mul(y))
		require.Equal(t, spread(a.LCM(b)), x.LCM(y))
		require.Equal(t, spread(a.GCD(b)), x.GCD(y))
		require.Equal(t, x, x.Mul(y).Quo(y))

		o := drawOrder(t, width, 2)
		rows, err := o.Matrix(width)
		require.NoError(t, err)
		require.Equal(t, byMatrix(rows, x, y), o.Compare(x, y))
		narrow := order.Restrict(o, variables)
		_, err = narrow.Matrix(n)
		require.NoError(t, err)
		require.Equal(t, o.Compare(x, y), narrow.Compare(a, b))
	})
}

func TestPowersAddUpWithinTheLimit(t *testing.T) {
	const far = 999_999
	m := order.FromPowers(order.Power{Variable: far, Exponent: 2}, order.Power{Variable: 3, Exponent: 1}, order.Power{Variable: far, Exponent: 5})
	var got []int
	for i, e := range m.Powers() {
		got = append(got, i, e)
	}
	assert.Equal(t, []int{3, 1, far, 7}, got)
	assert.Equal(t, far+1, m.Len())
	for _, do := range []func(){
		func() { m.Mul(order.Variable(far, order.MaxExponent)) },
		func() { m.Quo(order.Variable(far-1, 1)) },
		func() { order.FromPowers(order.Power{Variable: -1, Exponent: 1}) },
		func() { order.Variable(far, -1) },
	} {
		assert.PanicsWithError(t, order.ErrExponent.Error(), do)
	}
}
