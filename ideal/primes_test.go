package ideal_test

import (
	"context"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/verify"
)

type anyIdeal = *ideal.Ideal[ring.Any]

func withPrimes(t *testing.T, n int, property func(*rapid.T, testkit.Case)) {
	for _, c := range []testkit.Case{
		testkit.NewCase(must(ring.GF(2))), testkit.NewCase(must(ring.GF(7))), testkit.NewCase(ring.Rationals()), testkit.NewCase(ring.Integers()),
		testkit.NewCase(must(ring.IntegersMod(12))), testkit.NewCase(must(ring.IntegersAt(ring.NewInt(2)))),
	} {
		testkit.Over(t, n, c, property)
	}
}

func meet(R *poly.Ring[ring.Any], list ...anyIdeal) anyIdeal {
	all := must(ideal.New(R, R.One()))
	for _, J := range list {
		all = must(all.Intersect(ctx, J))
	}
	return all
}

func primeTexts(primes []ideal.Prime[ring.Any]) (texts []string) {
	for _, P := range primes {
		texts = append(texts, P.Ideal.String())
	}
	return texts
}

// drawProducts draws generators that are products from a small stock, so that their components meet.
func drawProducts(t *rapid.T, c testkit.Case) anyIdeal {
	R := testkit.Ring(c.Ring, rapid.SampledFrom([]order.Order{order.DegRevLex, order.Lex}).Draw(t, "order"), "x", "y")
	small := rapid.Custom(func(t *rapid.T) ring.Any { return c.Ring.FromInt(ring.NewInt(rapid.Int64Range(-2, 3).Draw(t, "n"))) })
	stock := append(rapid.SliceOfN(testkit.Poly(R, small, 3, 2), 2, 2).Draw(t, "stock"), R.Variable(0), R.Variable(1), R.MustParse("x + 2"), R.MustParse("6"))
	var gens []poly.Poly[ring.Any]
	for range rapid.IntRange(1, 3).Draw(t, "generators") {
		f := R.One()
		for _, g := range rapid.SliceOfN(rapid.SampledFrom(stock), 2, 3).Draw(t, "factors") {
			f = f.Mul(g)
		}
		gens = append(gens, f)
	}
	return must(ideal.New(R, gens...))
}

func TestADecompositionMeetsItsDefinition(t *testing.T) {
	embedded := 0
	withPrimes(t, 25, func(t *rapid.T, c testkit.Case) {
		I := drawProducts(t, c)
		R, components, dimension := I.Ring(), must(I.Decompose(ctx)), -1
		var primaries, minimal []anyIdeal
		var primes []ideal.Prime[ring.Any]
		for _, Q := range components {
			primaries, primes, dimension = append(primaries, Q.Primary), append(primes, Q.Prime), max(dimension, Q.Prime.Dimension)
		}
		require.True(t, must(I.Equal(ctx, meet(R, primaries...))))
		for i, Q := range components {
			P := Q.Prime.Ideal
			require.False(t, must(Q.Primary.Includes(ctx, meet(R, slices.Delete(slices.Clone(primaries), i, i+1)...))))
			require.True(t, must(P.SameRadical(ctx, Q.Primary)))
			require.Equal(t, Q.Prime.Dimension, must(P.Dimension(ctx)))
			require.Equal(t, Q.Prime.Embedded, slices.ContainsFunc(primes, func(O ideal.Prime[ring.Any]) bool { return O.Ideal != P && must(P.Includes(ctx, O.Ideal)) }))
			// What lies outside P divides no zero, modulo P or modulo its component.
			if f := must(ideal.New(R, testkit.Poly(R, c.Element, 2, 1).Draw(t, "f"))); !must(P.Includes(ctx, f)) {
				require.True(t, must(P.Includes(ctx, must(P.Quotient(ctx, f)))))
				require.True(t, must(Q.Primary.Includes(ctx, must(Q.Primary.Quotient(ctx, f)))))
			}
			if Q.Prime.Embedded {
				embedded++
			} else {
				minimal = append(minimal, P)
			}
		}
		require.Equal(t, dimension, must(I.Dimension(ctx)))
		require.Equal(t, primeTexts(primes), primeTexts(must(I.AssociatedPrimes(ctx))))
		require.Equal(t, primeTexts(primes[:len(minimal)]), primeTexts(must(I.MinimalPrimes(ctx))))
		require.True(t, must(must(I.Radical(ctx)).Equal(ctx, meet(R, minimal...))))
		parts := must(I.EquidimensionalParts(ctx))
		require.Len(t, parts, dimension+1)
		require.True(t, must(I.Equal(ctx, meet(R, slices.DeleteFunc(parts, func(J anyIdeal) bool { return J == nil })...))))
	})
	assert.Greater(t, embedded, testkit.Share(20))
}

func TestKnownPrimesComeBack(t *testing.T) {
	// These are prime over each of the rings: the quotients are polynomial rings over it, or localizations.
	shapes := [][]string{{"x - y^2", "z - y^3"}, {"x*y - 1"}, {"x + 1", "y"}, {"z - x*y - 1"}, {"x", "y", "z"}, {"y - 1", "z*x - 1"}}
	withPrimes(t, 8, func(t *rapid.T, c testkit.Case) {
		R := testkit.Ring(c.Ring, order.DegRevLex, "x", "y", "z")
		numbers := map[string][]string{"ZZ": {"0", "2", "5"}, "ZZ/12": {"2", "3"}, "ZZ_(2)": {"0", "2"}}[c.Ring.String()]
		if numbers == nil {
			numbers = []string{"0"}
		}
		var planted, powers []anyIdeal
		for _, shape := range rapid.SliceOfN(rapid.SampledFrom(shapes), 1, 3).Draw(t, "shapes") {
			P := must(ideal.Parse(R, append(slices.Clone(shape), rapid.SampledFrom(numbers).Draw(t, "number"))...))
			planted, powers = append(planted, P), append(powers, must(P.Power(ctx, rapid.IntRange(1, 2).Draw(t, "power"))))
		}
		var want []string
		for _, P := range planted {
			if !slices.ContainsFunc(planted, func(O anyIdeal) bool { return must(P.Includes(ctx, O)) && !must(O.Includes(ctx, P)) }) {
				want = append(want, must(ideal.New(R, must(P.Basis(ctx)).Polys()...)).String())
			}
		}
		slices.Sort(want)
		require.ElementsMatch(t, slices.Compact(want), primeTexts(must(meet(R, powers...).MinimalPrimes(ctx))))
	})
}

func TestPrimesThatNeedCare(t *testing.T) {
	gf := func(p uint64) ring.Discrete[ring.Any] { return ring.Erase(must(ring.GF(p))) }
	zz, qq := ring.Erase(ring.Integers()), ring.Erase(ring.Rationals())
	for _, c := range []struct {
		r          ring.Discrete[ring.Any]
		gens, want []string
	}{
		{qq, nil, []string{"⟨⟩"}},
		{zz, []string{"2", "3"}, nil},
		{qq, []string{"x^2 - 2", "y^2 - 2", "z", "t"}, []string{"⟨t, z, x + y, y^2 - 2⟩", "⟨t, z, x - y, y^2 - 2⟩"}},
		{gf(2), []string{"x^2 - z", "y^2 - t"}, []string{"⟨y^2 + t, x^2 + z⟩"}},           // no element generates it over GF(2)(z, t)
		{gf(3), []string{"x^3 - t", "y^3 - t", "z"}, []string{"⟨z, x + 2*y, y^3 + 2*t⟩"}}, // each minimal polynomial is irreducible
		{gf(2), []string{"x^2 + x + 1", "y^3 + y + 1", "z^2 + z + 1", "t"}, []string{"⟨t, x + z + 1, z^2 + z + 1, y^3 + y + 1⟩", "⟨t, x + z, z^2 + z + 1, y^3 + y + 1⟩"}},
		{zz, []string{"2*x - 1"}, []string{"⟨2*x - 1⟩"}},
		{zz, []string{"6^500", "x^2"}, []string{"⟨2, x⟩", "⟨3, x⟩"}},
		// The leading coefficient is a product of two primes of 31 digits, at which nothing happens.
		{zz, []string{"(10^30 + 57)*(10^30 + 99)*x - y"}, []string{"⟨1000000000000000000000000000156000000000000000000000000005643*x - y⟩"}},
		{zz, []string{"x - y", "(2^61 - 1)*1000003*x"}, []string{"⟨y, x⟩", "⟨1000003, x - y⟩", "⟨2305843009213693951, x - y⟩"}},
	} {
		I := must(ideal.Parse(testkit.Ring(c.r, order.DegRevLex, "x", "y", "z", "t"), c.gens...))
		assert.Equal(t, c.want, primeTexts(must(I.MinimalPrimes(ctx))), "%v over %v", c.gens, c.r)
	}
}

// The first is prime, and the minimal polynomial of a general element is out of reach. The second has two primes, though
// that of each variable is irreducible.
func TestFibresTellAFieldFromAProduct(t *testing.T) {
	for _, r := range []ring.Discrete[ring.Any]{ring.Erase(must(ring.GF(7))), ring.Erase(must(ring.GF(32003))), ring.Erase(ring.Rationals())} {
		R := testkit.Ring(r, order.DegRevLex, "x", "y", "z", "u", "v")
		assert.True(t, must(must(ideal.Parse(R, "3*z^4 - v^3 + 1", "2*y*v*z^2 + 1", "u^3 + x")).IsPrime(ctx)), "%v", r)
		assert.Len(t, must(must(ideal.Parse(R, "x^2 - u", "y^2 - v", "z^2 - u*v")).MinimalPrimes(ctx)), 2, "%v", r)
	}
}

func TestKindsOfIdeals(t *testing.T) {
	zz, local := ring.Erase(ring.Integers()), ring.Erase(must(ring.IntegersAt(ring.NewInt(2))))
	for _, c := range []struct {
		r    ring.Discrete[ring.Any]
		gens []string
		want string // whether it is radical, primary, prime and maximal
	}{
		{zz, []string{"1"}, "true false false false"},
		{zz, []string{"6"}, "true false false false"},
		{zz, []string{"4", "2*x", "x^2"}, "false true false false"},
		{zz, []string{"2*x", "x^2"}, "false false false false"},
		{zz, []string{"2*x - 1"}, "true true true false"},
		{zz, []string{"3", "x^2 + 1"}, "true true true true"},
		{local, []string{"2*x - 1"}, "true true true true"},
		{local, []string{"3*x - 1"}, "true true true false"},
		{local, []string{"6", "9*x"}, "true true true true"},
	} {
		I := must(ideal.Parse(testkit.Ring(c.r, order.Lex, "x"), c.gens...))
		assert.Equal(t, c.want, fmt.Sprint(must(I.IsRadical(ctx)), must(I.IsPrimary(ctx)), must(I.IsPrime(ctx)), must(I.IsMaximal(ctx))), "%v over %v", c.gens, c.r)
	}
}

// The associated primes of a direct sum are those of its summands, in any basis.
func TestAssociatedPrimesOfAModule(t *testing.T) {
	withPrimes(t, 6, func(t *rapid.T, c testkit.Case) {
		I := drawProducts(t, c)
		R := I.Ring()
		J := must(drawProducts(t, c).In(R))
		F, shear := module.NewFree(R, 2, order.POT), testkit.Poly(R, c.Element, 2, 1).Draw(t, "shear")
		rows := F.Matrix()
		for _, f := range I.Generators() {
			rows = rows.Append(F.Vector(f, f.Mul(shear)))
		}
		for _, f := range J.Generators() {
			rows = rows.Append(F.Vector(R.Zero(), f))
		}
		want := primeTexts(slices.Concat(must(I.AssociatedPrimes(ctx)), must(J.AssociatedPrimes(ctx))))
		slices.Sort(want)
		M := must(ideal.Span(rows))
		require.ElementsMatch(t, slices.Compact(want), primeTexts(must(M.AssociatedPrimes(ctx))))
		require.Equal(t, max(must(I.Dimension(ctx)), must(J.Dimension(ctx))), must(M.Dimension(ctx)))
	})
}

func TestSpecialFibres(t *testing.T) {
	R := testkit.Ring(ring.Erase(ring.Integers()), order.DegRevLex, "x", "y", "z")
	I := must(ideal.Parse(R, "7*x - 1", "10*y", "3*z*(z - 1)"))
	assert.Equal(t, "[{2 1} {3 1} {5 1}]", fmt.Sprint(must(I.SpecialFibres(ctx))))
	assert.Equal(t, "[{2 3}]", fmt.Sprint(must(must(ideal.Parse(R, "2*x", "4*y")).SpecialFibres(ctx))))
}

func TestPrimesSayWhatStopsThem(t *testing.T) {
	const hard = "1000000000000000000000000000156000000000000000000000000005643"
	brief, cancel := context.WithTimeout(ctx, 200*time.Millisecond)
	defer cancel()
	_, err := must(ideal.Parse(testkit.Ring(ring.Erase(ring.Integers()), order.Lex, "x"), hard+"*x")).MinimalPrimes(brief)
	require.ErrorIs(t, err, context.DeadlineExceeded)
	assert.ErrorContains(t, err, hard)

	A := ring.Erase(must(algebra.Adjoin(ctx, ring.Integers(), []string{"u"}, nil)))
	_, err = must(ideal.Parse(testkit.Ring(A, order.Lex, "x"), "u*x")).Decompose(ctx)
	assert.ErrorIs(t, err, ring.ErrUnable)
}

func TestASpoiltDecompositionIsRefused(t *testing.T) {
	R := testkit.Ring(ring.Erase(ring.Integers()), order.DegRevLex, "x", "y")
	list := func(ideals ...[]string) (out []module.Matrix[ring.Any]) {
		for _, gens := range ideals {
			out = append(out, testkit.Rows(R, gens...))
		}
		return out
	}
	gens, line, thick, point := testkit.Rows(R, "2*x", "x^2"), []string{"x"}, []string{"2", "x^2"}, []string{"2", "x"}
	prove := func(components, radicals []module.Matrix[ring.Any]) error {
		return verify.Decomposition(ctx, gens, components, radicals, buchberger.Certify)
	}
	require.NoError(t, prove(list(line, thick), list(line, point)))
	assert.ErrorContains(t, prove(list(line, point), list(line, point)), "the intersection")
	assert.ErrorContains(t, prove(list(line, thick, point), list(line, point, point)), "component 3 can be left out")
	assert.ErrorContains(t, prove(list(line, thick), list(line, line)), "not in the radical")
	assert.ErrorContains(t, prove(list(line, thick), list(point, point)), "no power")
	high := list([]string{"x^100000"})
	require.NoError(t, verify.Decomposition(ctx, high[0], high, list(line), buchberger.Certify))
}
