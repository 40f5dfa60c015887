package coherent_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// targetsFor draws a member and another vector.
func targetsFor(t *rapid.T, c testkit.Case, gens matrix) matrix {
	return gens.Module().Matrix(gens.Combine(c.Vector(t, gens.Source())), c.Vector(t, gens.Module()))
}

func TestLazyAnswersAreThoseOfTheReducedBasis(t *testing.T) {
	testkit.CoreRings(t, 10, func(t *rapid.T, c testkit.Case) {
		gens := c.Generators(t)
		G, targets := testkit.Basis(t, gens), targetsFor(t, c, gens)
		want := value(G.NormalForms(background, targets))
		testkit.Equal(t, want, value(value(ideal.Span(gens)).NormalForms(background, targets)))
		require.Equal(t, fmt.Sprint(G.Matrix().LeadingTerms()), fmt.Sprint(value(value(ideal.Span(gens)).LeadingTerms(background))))

		M := value(ideal.Span(gens))
		for i, v := range targets.Rows() {
			require.Equal(t, want.Row(i).IsZero(), value(M.Contains(background, v)))
		}
		member := gens.Module().Matrix(targets.Row(0))
		testkit.Equal(t, member, value(M.Lift(background, member)).Mul(gens))
		testkit.Equal(t, G.Matrix(), value(M.Basis(background)).Matrix())
	})
}

func TestAContinuedBasisIsThatOfAllGenerators(t *testing.T) {
	property := func(t *rapid.T, c testkit.Case) {
		gens := c.Generators(t)
		F, n := gens.Module(), rapid.IntRange(0, gens.Len()).Draw(t, "first")
		first, more := F.Matrix(gens.Rows()[:n]...), F.Matrix(gens.Rows()[n:]...)
		G, want := testkit.Basis(t, first), testkit.Basis(t, gens)
		before := G.String()
		H := value(buchberger.Continue(background, G, more))
		require.Equal(t, before, G.String())
		testkit.Equal(t, gens, H.Generators())
		testkit.SameSpan(t, testkit.Leading(want.Matrix()), testkit.Leading(H.Matrix()))
		testkit.Equal(t, H.Matrix(), value(H.Lift(background, H.Matrix())).Mul(gens))
		if _, canonical := ring.As[ring.Canonical[ring.Any]](c.Ring); !canonical {
			return
		}
		testkit.Equal(t, want.Matrix(), H.Matrix())

		M := value(ideal.Span(first))
		if rapid.Bool().Draw(t, "reduced") {
			value(M.Basis(background))
		} else {
			value(M.LeadingTerms(background))
		}
		sum, targets := value(M.Sum(value(ideal.Span(more)))), targetsFor(t, c, gens)
		testkit.Equal(t, value(want.NormalForms(background, targets)), value(sum.NormalForms(background, targets)))
		testkit.Equal(t, want.Matrix(), value(sum.Basis(background)).Matrix())
	}
	testkit.CoreRings(t, 8, property)
	testkit.Over(t, 8, withoutAbilities(testkit.NewCase(value(ring.IntegersMod(12)))), property)
}

func TestNeededGeneratorsSufficeAndNoneIsNeedless(t *testing.T) {
	property := func(t *rapid.T, c testkit.Case) {
		gens := c.Generators(t)
		F, targets := gens.Module(), targetsFor(t, c, gens)
		gens = gens.Append(gens.Rows()...)
		includes := func(indices []int, v vector) bool {
			rows := F.Matrix()
			for _, i := range indices {
				rows = rows.Append(gens.Row(i))
			}
			return value(testkit.Basis(t, rows).Includes(background, F.Matrix(v)))
		}
		for _, v := range targets.Rows() {
			needed, ok, err := value(ideal.Span(gens)).Needed(background, F.Matrix(v))
			require.NoError(t, err)
			require.Equal(t, value(testkit.Basis(t, gens).Includes(background, F.Matrix(v))), ok)
			require.Equal(t, ok, includes(needed, v))
			for k := range needed {
				require.False(t, includes(slices.Delete(slices.Clone(needed), k, k+1), v))
			}
		}
	}
	for _, c := range []testkit.Case{
		testkit.NewCase(ring.Integers()), testkit.NewCase(ring.Rationals()), testkit.NewCase(value(ring.IntegersMod(72))),
		withoutAbilities(testkit.NewCase(value(ring.IntegersMod(4)))),
	} {
		testkit.Over(t, 10, c, property)
	}
}

func TestATruncatedBasisAnswersWhatItCan(t *testing.T) {
	property := func(t *rapid.T, c testkit.Case) {
		gens, homogeneous := c.Generators(t), rapid.Bool().Draw(t, "homogeneous")
		F, rows := gens.Module(), gens.Rows()
		for i, g := range rows {
			if homogeneous {
				rows[i] = F.FromTerms(slices.DeleteFunc(slices.Collect(g.Terms()), func(t module.Term[ring.Any]) bool { return t.Monomial.Degree() < g.Degree() })...)
			}
		}
		gens = F.Matrix(rows...)
		degree := int64(rapid.IntRange(1, 6).Draw(t, "degree"))
		G, T := testkit.Basis(t, gens), value(buchberger.Truncate(background, gens, degree))
		_, canonical := ring.As[ring.Canonical[ring.Any]](c.Ring)
		require.True(t, value(G.Includes(background, T.Matrix())))
		if T.IsComplete() {
			testkit.SameSpan(t, testkit.Leading(G.Matrix()), testkit.Leading(T.Matrix()))
		}

		covered := F.Zero()
		for _, g := range rows {
			if f := testkit.Poly(F.Ring(), c.Element, 2, 2).Draw(t, "cofactor"); f.Degree()+g.Degree() <= degree {
				covered = covered.Add(g.Mul(f))
			}
		}
		require.True(t, value(T.NormalForms(background, F.Matrix(covered))).IsZero())
		other := F.Matrix(c.Vector(t, F))
		got, err := T.NormalForms(background, other)
		if err != nil {
			require.ErrorIs(t, err, buchberger.ErrUndecided)
			require.False(t, T.IsComplete() || homogeneous && other.Row(0).Degree() <= degree)
		} else if want := value(G.NormalForms(background, other)); canonical {
			testkit.Equal(t, want, got)
		} else {
			require.Equal(t, want.IsZero(), got.IsZero())
		}
	}
	testkit.CoreRings(t, 8, property)
	testkit.Over(t, 20, withoutAbilities(testkit.NewCase(value(ring.IntegersMod(12)))), property)
}

// A problem in three variables is moved among hundreds, where it must have the same answers.
func TestUnusedVariablesChangeNothing(t *testing.T) {
	testkit.Over(t, 30, testkit.NewCase(ring.Integers()), func(t *rapid.T, c testkit.Case) {
		o := rapid.SampledFrom([]order.Order{order.Lex, order.DegLex, order.DegRevLex}).Draw(t, "order")
		F := module.NewFree(testkit.Ring(c.Ring, o, "x", "y", "z"), rapid.IntRange(1, 2).Draw(t, "rank"), order.POT)
		names := make([]string, 300)
		for i := range names {
			names[i] = fmt.Sprint("u", i)
		}
		names[7], names[100], names[299] = "x", "y", "z"
		S := value(poly.NewRing(c.Ring, o, names...))
		spread := func(A matrix) matrix {
			return module.Map(module.NewFree(S, A.Module().Rank(), A.Module().Order()), A, func(f poly.Poly[ring.Any]) poly.Poly[ring.Any] { return value(S.Import(f)) })
		}
		gens := testkit.Matrix(module.NewFree(testkit.Ring(c.Ring, o, "x", "z"), F.Rank(), order.POT), c.Element, testkit.Size{Rows: 3, Terms: 2, Degree: 2}).Draw(t, "generators")
		gens = module.Map(F, gens, func(f poly.Poly[ring.Any]) poly.Poly[ring.Any] { return value(F.Ring().Import(f)) })
		G, H, targets := testkit.Basis(t, gens), testkit.Basis(t, spread(gens)), targetsFor(t, c, gens)
		testkit.Equal(t, spread(G.Matrix()), H.Matrix())
		testkit.Equal(t, spread(value(G.NormalForms(background, targets))), value(H.NormalForms(background, spread(targets))))
		testkit.Equal(t, H.Matrix(), value(H.Lift(background, H.Matrix())).Mul(H.Generators()))
		long := F.Ring().MustParse("(x + y + z + 1)^3")
		require.Equal(t, long.Mul(long).String(), value(S.Import(long)).Pow(2).String())
	})
}
