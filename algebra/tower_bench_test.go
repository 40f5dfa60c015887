package algebra_test

import (
	"testing"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Each sum and product in a tower of fractions takes gcds over QQ(u).
func BenchmarkTowerOfFractions(b *testing.B) {
	K := ring.Erase(ring.Must(algebra.Composite("u", "v")))
	R := ring.Must(poly.NewRing(K, order.Lex))
	for name, texts := range map[string][]string{
		"small": {"(u + v)/(1 + u*v)", "v/(u + v^2)"},
		"large": {"(u + v)^3/(1 + u*v + v^2)^2", "v*(u - 2*v)^2/((u + v^2)*(1 + u*v + v^2)*(3*u^2 + v + 1))"},
	} {
		x, y := R.MustParse(texts[0]).LeadingTerm().Coefficient, R.MustParse(texts[1]).LeadingTerm().Coefficient
		b.Run(name, func(b *testing.B) {
			for range b.N {
				K.Mul(K.Add(x, y), K.Sub(x, y))
			}
		})
	}
}
