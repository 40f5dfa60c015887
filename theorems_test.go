package coherent_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/bezout"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/slist"
	"github.com/coherent-go/coherent/syzygy"
	"github.com/coherent-go/coherent/verify"
)

// The theorems of the paper on coherent rings, as properties of the literal path.

// notPrincipal checks a property over ZZ[w]/(w^2 + 5), where pairs of terms do not
// have one syzygy each.
func notPrincipal(t *testing.T, n int, property func(*rapid.T, testkit.Case)) {
	t.Helper()
	testkit.Over(t, n, testkit.NewCase(value(algebra.Adjoin(background, zz, []string{"w"}, []string{"w^2 + 5"}))), property)
}

// withoutAbilities hides all but the interface of the ring, so that no pair
// criterion applies.
func withoutAbilities(c testkit.Case) testkit.Case {
	c.Ring = struct{ ring.Ring[ring.Any] }{c.Ring}
	return c
}

// fewOf returns a Gröbner basis small enough for all its position level sets.
func fewOf(t *rapid.T, c testkit.Case) matrix {
	G := testkit.Basis(t, c.Generators(t)).Matrix()
	if G.Len() > 5 {
		t.Skip("too many sets")
	}
	return G
}

func TestDivisionIdentityAndBounds(t *testing.T) {
	testkit.CoreRings(t, 15, divides)
	notPrincipal(t, 10, divides)
}

func divides(t *rapid.T, c testkit.Case) {
	h := c.Generators(t)
	F := h.Module()
	u := c.Vector(t, F).Add(h.Combine(c.Vector(t, h.Source())))
	check := func(q, r vector, err error) {
		require.NoError(t, err)
		require.True(t, u.Equal(h.Combine(q).Add(r)))
		if L, set := syzygy.LeadingSummands(q, h); len(set) > 0 {
			require.LessOrEqual(t, F.Compare(L, u.LeadingTerm().ModuleMonomial), 0)
		}
		for term := range r.Terms() {
			var reach []ring.Any
			for _, lead := range h.LeadingTerms() {
				if lead.Divides(term.ModuleMonomial) {
					reach = append(reach, lead.Coefficient)
				}
			}
			_, member, err := c.Ring.Member(background, term.Coefficient, reach)
			require.NoError(t, err)
			require.False(t, member, "a term of the remainder %v can be divided", r)
		}
	}
	check(division.Divide(background, u, h))
	if _, ok := ring.As[ring.Bezout[ring.Any]](c.Ring); ok {
		check(bezout.Divide(background, u, h))
	}
	if ring.IsValuation(c.Ring) {
		check(bezout.DivideValuation(background, u, h))
	}
}

func TestCoherentProposition4_4(t *testing.T) {
	testkit.CoreRings(t, 6, syzygiesOfTerms)
	notPrincipal(t, 4, syzygiesOfTerms)
}

func syzygiesOfTerms(t *rapid.T, c testkit.Case) {
	F := testkit.Free(c.Ring, 2, "x", "y", "z").Draw(t, "module")
	T := testkit.Leading(F.Matrix(rapid.SliceOfN(testkit.Vector(F, c.Element, 2, 2), 3, 4).Draw(t, "terms")...))
	S := value(syzygy.OfTerms(background, T))
	require.True(t, S.Mul(T).IsZero())
	testkit.SameSpan(t, S, value(syzygy.Generators(background, T)))
	testkit.SameSpan(t, S, over(c.Ring, value(syzygy.Generators(background, over(withoutAbilities(c).Ring, T)))))
	if _, ok := ring.As[ring.Bezout[ring.Any]](c.Ring); ok {
		testkit.SameSpan(t, S, value(bezout.SyzygiesOfTerms(background, T)))
	}

	engine := value(schreyer.Syzygies(background, T))
	testkit.Spans(t, engine, S)
	g, sum := engine.Combine(c.Vector(t, engine.Source())), T.Source().Zero()
	for _, part := range value(syzygy.Express(background, g, T)) {
		testkit.Equal(t, value(syzygy.Basic(background, T, part.Set)), part.Basic)
		sum = sum.Add(part.Basic.Combine(part.Cofactors))
	}
	require.True(t, g.Equal(sum))
}

func TestCoherentProposition4_6(t *testing.T) {
	testkit.CoreRings(t, 6, rewrites)
	notPrincipal(t, 4, rewrites)
}

func rewrites(t *rapid.T, c testkit.Case) {
	f := c.Generators(t)
	S := value(syzygy.Generators(background, f))
	g := S.Combine(testkit.Vector(S.Source(), c.Element, 1, 1).Draw(t, "cofactors"))
	if g.IsZero() {
		t.Skip("nothing cancels")
	}
	u, before := f.Combine(g), slist.Combination[ring.Any]{Cofactors: g, Vectors: f}
	L, _ := syzygy.LeadingSummands(g, f)

	after := value(slist.Rewrite(background, before))
	require.True(t, u.Equal(after.Vectors.Combine(after.Cofactors)))
	lower, set := syzygy.LeadingSummands(after.Cofactors, after.Vectors)
	require.True(t, len(set) == 0 || f.Module().Compare(lower, L) < 0)
	for _, v := range after.Vectors.Rows()[f.Len():] {
		require.True(t, slices.ContainsFunc(value(slist.Of(background, f)).Rows(), v.Equal), "%v is not in the S-list", v)
	}

	last, q, err := slist.RewriteIterated(background, before)
	require.NoError(t, err)
	require.Positive(t, q)
	require.True(t, u.Equal(last.Vectors.Combine(last.Cofactors)))
	dividesToZero(t, testkit.Leading(f.Module().Matrix(u)), testkit.Leading(last.Vectors))
}

func TestCoherentTheorem4_11(t *testing.T) {
	testkit.CoreRings(t, 6, levelsReachAll)
}

func levelsReachAll(t *rapid.T, c testkit.Case) {
	f := c.Generators(t)
	G := testkit.Basis(t, f).Matrix()
	dividesToZero(t, value(slist.Iterated(background, f, 1)), G)
	for _, r := range []ring.Discrete[ring.Any]{c.Ring, struct{ ring.Coherent[ring.Any] }{c.Ring}} {
		found, whole := f.Module().Matrix(), false
		for level, err := range slist.Levels(background, over(r, f)) {
			require.NoError(t, err)
			found = found.Append(over(c.Ring, level).Rows()...)
			_, missing, err := division.DivideAll(background, testkit.Leading(G), testkit.Leading(found))
			require.NoError(t, err)
			if whole = missing.IsZero(); whole && r != c.Ring { // with no membership test it need not end
				break
			}
		}
		require.True(t, whole || G.Len() == 0)
		dividesToZero(t, found, G)
	}
}

func TestCoherentTheorem6_1(t *testing.T) {
	testkit.CoreRings(t, 6, criterionDecides)
}

func criterionDecides(t *rapid.T, c testkit.Case) {
	G := fewOf(t, c)
	dividesToZero(t, value(slist.Of(background, G)), G)
	require.Nil(t, value(buchberger.Criterion(background, G)))

	f := c.Generators(t)
	G = testkit.Basis(t, f).Matrix()
	_, missing, err := division.DivideAll(background, testkit.Leading(G), testkit.Leading(f))
	require.NoError(t, err)
	offending := value(buchberger.Criterion(background, f))
	require.Equal(t, missing.IsZero(), offending == nil)
	if offending != nil {
		require.True(t, slices.ContainsFunc(value(slist.Of(background, f)).Rows(), offending.Item.Equal))
		require.True(t, offending.Item.Equal(f.Combine(offending.Quotients).Add(offending.Remainder)))
	}

	general := over(c.Ring, testkit.Basis(t, over(withoutAbilities(c).Ring, f)).Matrix())
	for _, literal := range []matrix{general, value(bezout.Buchberger(background, f))} {
		dividesToZero(t, literal, G)
		dividesToZero(t, G, literal)
	}
}

func TestCoherentAlgorithm6_2(t *testing.T) { testkit.CoreRings(t, 4, extends) }

// extends takes two binomials in one variable, as few others let the algorithm end.
func extends(t *rapid.T, c testkit.Case) {
	F := module.NewFree(testkit.Ring(c.Ring, order.Lex, "x"), 1, order.TOP)
	f := F.Matrix(rapid.SliceOfN(testkit.Vector(F, c.Element, 2, 2), 2, 2).Draw(t, "generators")...)
	grown := f
	G, err := buchberger.Extend(background, f, func(s buchberger.Step[ring.Any]) {
		require.True(t, s.Item.Equal(s.List.Combine(s.Syzygy)))
		if !s.Remainder.IsZero() {
			if grown = grown.Append(s.Remainder); grown.Len() > 8 {
				t.Skip("too many sets")
			}
		}
	})
	require.NoError(t, err)
	testkit.Equal(t, grown, G)
	dividesToZero(t, testkit.Basis(t, f).Matrix(), G)
	testkit.Spans(t, f, G)
}

func TestCoherentTheorem7_4(t *testing.T) {
	testkit.CoreRings(t, 5, relationsAreABasis)
}

func relationsAreABasis(t *rapid.T, c testkit.Case) {
	G := fewOf(t, c)
	u := value(schreyer.Relations(background, G))
	require.True(t, u.Mul(G).IsZero())
	for i, S := range value(syzygy.OfTerms(background, G)).Rows() {
		for r, entry := range S.Entries() {
			require.Equal(t, u.Module().FromEntries(module.Entry[ring.Any]{Position: r, Poly: entry}).String(), testkit.Leading(u).Row(i).String())
			break
		}
	}
	// The engine's syzygies, as a basis in Schreyer's order.
	all := testkit.Basis(t, u.Module().Matrix(value(schreyer.Syzygies(background, G)).Rows()...)).Matrix()
	dividesToZero(t, all, u)
	dividesToZero(t, all, value(schreyer.OfBasis(background, G)))
	dividesToZero(t, all, value(bezout.Schreyer(background, G)))
}

func TestCoherentTheorem7_5(t *testing.T) {
	testkit.CoreRings(t, 5, losesAVariable)
}

func losesAVariable(t *rapid.T, c testkit.Case) {
	u := testkit.Basis(t, c.Generators(t)).Matrix()
	for left := u.Ring().NumVariables() - 1; left >= 0; left-- {
		u = value(schreyer.OfBasis(background, schreyer.Reorder(u)))
		for _, lead := range u.LeadingTerms() {
			require.LessOrEqual(t, lead.Monomial.Len(), left)
		}
	}
}

// Over ZZ[u] the syzygy of Example 3.5 needs three entries, so pairs would miss it.
func TestCoherentExample3_5(t *testing.T) {
	R := testkit.Ring(ring.Erase(value(algebra.Adjoin(background, zz, []string{"u"}, nil))), order.Lex, "X", "Y", "Z")
	T := testkit.Rows(R, "2*X", "u*Y", "(u + 2)*Z")
	pairs := T.Source().Matrix()
	for _, set := range [][]int{{0, 1}, {0, 2}, {1, 2}} {
		pairs = pairs.Append(value(syzygy.Basic(background, T, set)).Rows()...)
	}
	require.ErrorContains(t, verify.Syzygies(background, T, pairs, buchberger.Certify), "is missing")
	all := pairs.Append(value(T.Source().Parse("[Y*Z, X*Z, -X*Y]")))
	testkit.SameSpan(t, all, value(syzygy.OfTerms(background, T)))
	testkit.SameSpan(t, all, value(syzygy.Generators(background, T)))

	f := testkit.Rows(R, "2*X + 1", "u*Y", "(u + 2)*Z")
	require.NoError(t, verify.Syzygies(background, f, value(schreyer.Syzygies(background, f)), buchberger.Certify))
	dividesToZero(t, testkit.Rows(R, "Y*Z"), value(buchberger.Explain(background, f, nil)))
}
