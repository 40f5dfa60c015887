package ideal_test

import (
	"testing"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func BenchmarkOperations(b *testing.B) {
	benchmarkOperations(b, must(ring.GF(32003)))
	benchmarkOperations(b, ring.Rationals())
	benchmarkOperations(b, ring.Integers())
}

func benchmarkOperations[E any](b *testing.B, r ring.Discrete[E]) {
	R := must(poly.NewRing(r, order.DegRevLex, "a", "b", "c", "d"))
	of := func(gens ...string) *ideal.Ideal[E] { return must(ideal.Parse(R, gens...)) }
	gens := of("a^2 + 2*b^2 + 2*c^2 + 2*d^2 - a", "2*a*b + 2*b*c + 2*c*d - b", "b^2 + 2*a*c + 2*b*d - c").Generators()
	J := of("a + 2*b + 2*c + 2*d - 1", "b*d")
	f := R.MustParse("(a + 2*b - c + 3)^3")
	Q := must(of("a^3 - b*c - 1", "b^3 - 2*d", "c^3 + a*d", "d^3 - a + 3").QuotientRing(ctx))
	for name, operation := range map[string]func(I *ideal.Ideal[E]){
		"Contains":    func(I *ideal.Ideal[E]) { must(I.Contains(ctx, f)) },
		"Product":     func(I *ideal.Ideal[E]) { must(I.Product(ctx, I)) },
		"Power":       func(I *ideal.Ideal[E]) { must(I.Power(ctx, 5)) },
		"Intersect":   func(I *ideal.Ideal[E]) { must(I.Intersect(ctx, J)) },
		"Quotient":    func(I *ideal.Ideal[E]) { must(I.Quotient(ctx, J)) },
		"Saturate":    func(I *ideal.Ideal[E]) { must(I.Saturate(ctx, J)) },
		"Eliminate":   func(I *ideal.Ideal[E]) { must(I.Eliminate(ctx, []string{"a"})) },
		"SameRadical": func(I *ideal.Ideal[E]) { must(I.SameRadical(ctx, must(I.Product(ctx, I)))) },
		"Apply":       func(*ideal.Ideal[E]) { must(must(ideal.NewMap(R, R, append(gens[:3:3], f)...)).Apply(ctx, f)) },

		"StandardMonomials":    func(*ideal.Ideal[E]) { must(Q.StandardMonomials(ctx)) },
		"MultiplicationMatrix": func(*ideal.Ideal[E]) { must(Q.MultiplicationMatrix(ctx, Q.FromPoly(f))) },
	} {
		b.Run(name+"/"+r.String(), func(b *testing.B) {
			for range b.N {
				operation(must(ideal.New(R, gens...)))
			}
		})
	}
}

func BenchmarkMinimalPrimes(b *testing.B) {
	for name, s := range map[string]family.System{"cyclic6": family.Cyclic(6), "katsura7": family.Katsura(7)} {
		b.Run(name, func(b *testing.B) {
			gens := family.Over(ring.Erase(ring.Rationals()), order.DegRevLex, s)
			for range b.N {
				must(must(ideal.New(gens.Ring(), gens.Column(0)...)).MinimalPrimes(ctx))
			}
		})
	}
}
