package coherent_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

func benchmarkBases[E any](b *testing.B, r ring.Discrete[E], o order.Order, systems ...family.System) {
	b.Helper()
	for _, s := range systems {
		b.Run(fmt.Sprint(r, "/", s.Name), func(b *testing.B) {
			benchmarkBasis(b, family.Over(r, o, s))
		})
	}
}

func benchmarkBasis[E any](b *testing.B, gens module.Matrix[E]) {
	b.Helper()
	b.ReportAllocs()
	b.ResetTimer()
	for range b.N {
		_, err := buchberger.Basis(context.Background(), gens)
		require.NoError(b, err)
	}
}

func BenchmarkBasis(b *testing.B) {
	o := order.DegRevLex
	benchmarkBases(b, ring.Must(ring.GF(1<<31-1)), o, family.Cyclic(7), family.Cyclic(8), family.Eco(11), family.Noon(8),
		family.Katsura(8), family.Katsura(9), family.Katsura(10), family.Katsura(11))
	benchmarkBases(b, ring.Must(ring.IntegersMod(12)), o, family.Eco(9), family.Katsura(8))
	benchmarkBases(b, ring.Must(ring.IntegersModPowerOfTwo(64)), o, family.Cyclic(6))
	benchmarkBases(b, ring.Integers(), o, family.Eco(8), family.Katsura(6))
	benchmarkBases(b, ring.Rationals(), o, family.Cyclic(7), family.Katsura(9))
}

func BenchmarkLex(b *testing.B) {
	benchmarkBases(b, ring.Must(ring.GF(32003)), order.Lex, family.Katsura(7), family.Cyclic(6))
}

// Lex in positive dimension, where a run must be homogenized: the equation of a parametric curve.
func BenchmarkImplicit(b *testing.B) {
	s := family.System{Name: "curve", Variables: 3, Polys: []string{
		"x1 - (3*x0^11 - 5*x0^7 + 2*x0^4 + x0 - 7)", "x2 - (2*x0^12 + x0^9 - 4*x0^5 + 3*x0^2)",
	}}
	benchmarkBases(b, ring.Must(ring.GF(32003)), order.Lex, s)
	benchmarkBases(b, ring.Rationals(), order.Lex, s)
}

// A basis of three generators, as a program that embeds the library might ask for often.
func BenchmarkSmall(b *testing.B) {
	s := family.System{Name: "three", Variables: 2, Polys: []string{"x0^2 - x1 + 3", "4*x1^2 - 4", "6*x1 + 6"}}
	benchmarkBases(b, ring.Integers(), order.DegRevLex, s)
	benchmarkBases(b, ring.Rationals(), order.DegRevLex, s)
	benchmarkBases(b, ring.Must(ring.GF(32003)), order.DegRevLex, s)
	benchmarkBases(b, ring.Must(ring.IntegersMod(12)), order.DegRevLex, s)
}

func BenchmarkResolve(b *testing.B) {
	G, err := buchberger.Basis(context.Background(), family.Over(ring.Integers(), order.DegRevLex, family.Minors(3, 6)))
	require.NoError(b, err)
	b.ResetTimer()
	for range b.N {
		_, err := schreyer.Resolve(context.Background(), G)
		require.NoError(b, err)
	}
}
