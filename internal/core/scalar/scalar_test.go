package scalar_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/scalar"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func TestConversionKeepsProducts(t *testing.T) {
	ctx := context.Background()
	for text, k := range map[string]ring.Discrete[ring.Any]{
		"z^2/6 - x/4 + 1":   ring.Erase(ring.Rationals()),
		"3*z^2 + 5*x":       ring.Erase(ring.Must(ring.GF(7))),
		"a*z^2 + (a + 2)*x": ring.Erase(ring.Must(ring.GFPower(ctx, ring.NewInt(3), 3, "a"))),
		"t*z^2 + (t + 2)*x": ring.Erase(ring.Must(algebra.Adjoin(ctx, ring.Must(ring.GF(3)), []string{"t"}, []string{"t^2 + 1"}))),
	} {
		f, variables := core.Poly(ring.Must(poly.NewRing(k, order.DegRevLex, "x", "y", "z")).MustParse(text)), []int{0, 2}
		c := f.Ring().Coefficients()
		d, ok := scalar.Of(nil, c)
		require.True(t, ok)
		g, denominator := d.In(f, variables)
		square := d.Out(f.Ring(), mpoly.Ring{N: 2, K: d.Field}.Mul(g, g), variables)
		require.Equal(t, f.MulTerm(c.FromInt(denominator), order.Monomial{}).Pow(2).String(), square.String())
	}
	_, ok := scalar.Of(nil, ring.Erase(ring.Must(ring.IntegersMod(9))).(core.Described).Description())
	require.False(t, ok)
}
