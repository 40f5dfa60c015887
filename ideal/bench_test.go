package ideal_test

import (
	"testing"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/ring"
)

func BenchmarkOperations(b *testing.B) {
	benchmarkOperations(b, must(ring.GF(32003)))
	benchmarkOperations(b, qq)
	benchmarkOperations(b, zz)
}

func benchmarkOperations[E any](b *testing.B, r ring.Discrete[E]) {
	of := over(r, "a", "b", "c", "d")
	gens := of("a^2 + 2*b^2 + 2*c^2 + 2*d^2 - a", "2*a*b + 2*b*c + 2*c*d - b", "b^2 + 2*a*c + 2*b*d - c").Generators()
	J := of("a + 2*b + 2*c + 2*d - 1", "b*d")
	for name, operation := range map[string]func(I *ideal.Ideal[E]){
		"Power":     func(I *ideal.Ideal[E]) { must(I.Power(ctx, 5)) },
		"Intersect": func(I *ideal.Ideal[E]) { must(I.Intersect(ctx, J)) },
		"Quotient":  func(I *ideal.Ideal[E]) { must(I.Quotient(ctx, J)) },
		"Saturate":  func(I *ideal.Ideal[E]) { must(I.Saturate(ctx, J)) },
		"Eliminate": func(I *ideal.Ideal[E]) { must(I.Eliminate(ctx, []string{"a"})) },
	} {
		b.Run(name+"/"+r.String(), func(b *testing.B) {
			for range b.N {
				operation(must(ideal.New(J.Ring(), gens...)))
			}
		})
	}
}
