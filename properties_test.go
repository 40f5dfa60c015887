package coherent_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/bezout"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

// The properties of the tuned path, over every core ring.

// over returns A over another ring with the same elements.
func over(r ring.Discrete[ring.Any], A matrix) matrix {
	R := testkit.Ring(r, A.Ring().Order(), A.Ring().Variables()...)
	return module.Map(module.NewFree(R, A.Module().Rank(), A.Module().Order()), A, func(f polynomial) polynomial {
		return poly.Map(R, f, func(c ring.Any) ring.Any { return c })
	})
}

// dividesToZero requires that plain division of A by G leaves nothing.
func dividesToZero(t require.TestingT, A, G matrix) {
	_, r, err := division.DivideAll(background, A, G)
	require.NoError(t, err)
	require.True(t, r.IsZero(), "dividing\n%v\nby\n%v\nleaves\n%v", A, G, r)
}

func TestPrintedTextReadsBack(t *testing.T) {
	testkit.CoreRings(t, 10, readsBack)
}

func readsBack(t *rapid.T, c testkit.Case) {
	F := testkit.Free(c.Ring, 3, "x", "y", "z").Draw(t, "module")
	v := c.Vector(t, F)
	require.True(t, v.Equal(value(F.Parse(v.String()))), v.String())
}

func TestTunedBasisIsTheLiteralOneReduced(t *testing.T) {
	testkit.CoreRings(t, 20, tunedIsLiteral)
}

func tunedIsLiteral(t *rapid.T, c testkit.Case) {
	gens := c.Generators(t)
	G := testkit.Basis(t, gens)
	literal := value(buchberger.Explain(background, gens, nil))
	dividesToZero(t, literal, G.Matrix())
	dividesToZero(t, G.Matrix(), literal)

	R, _ := ring.As[ring.Principal[ring.Any]](c.Ring)
	leads := G.Matrix().LeadingTerms()
	for i, g := range G.Matrix().Rows() {
		lc := leads[i].Coefficient
		require.True(t, ring.Equal(R, lc, R.Mul(R.Normalize(lc), lc)), "%v is not normalised", g)
		require.True(t, i == 0 || g.Module().Compare(leads[i-1].ModuleMonomial, leads[i].ModuleMonomial) < 0, "the order of\n%v", G)
		for _, earlier := range leads[:i] { // strong and minimal
			if earlier.Divides(leads[i].ModuleMonomial) {
				_, smaller := R.Divide(earlier.Coefficient, lc)
				_, larger := R.Divide(lc, earlier.Coefficient)
				require.True(t, smaller && !larger, "%v in\n%v", g, G)
			}
		}
		isReduced(t, R, g.Tail(), leads)
	}
	for _, v := range literal.NonZero().LeadingTerms() {
		for _, w := range leads {
			if v.Position == w.Position { // the gcd of two leading terms has one divisor
				gcd := module.Term[ring.Any]{Coefficient: R.GCD(v.Coefficient, w.Coefficient).D}
				gcd.Monomial, gcd.Position = v.Monomial.LCM(w.Monomial), v.Position
				require.True(t, slices.ContainsFunc(leads, func(lead module.Term[ring.Any]) bool {
					_, ok := R.Divide(gcd.Coefficient, lead.Coefficient)
					return ok && lead.Divides(gcd.ModuleMonomial)
				}), "not strong:\n%v", G)
			}
		}
	}

	// A user's copy of the ring cannot take the kernels, and must get the same basis.
	copied := testkit.Basis(t, over(struct{ ring.Principal[ring.Any] }{R}, gens))
	require.Equal(t, G.String(), copied.String())
}

// isReduced requires that each coefficient of v is its own remainder by the ideal
// of the leading coefficients that can reach it.
func isReduced(t *rapid.T, R ring.Canonical[ring.Any], v vector, leads []module.Term[ring.Any]) {
	for term := range v.Terms() {
		d := R.Zero()
		for _, lead := range leads {
			if lead.Divides(term.ModuleMonomial) {
				d = R.GCD(d, lead.Coefficient).D
			}
		}
		_, r := R.QuoRem(term.Coefficient, d)
		require.True(t, ring.Equal(R, r, term.Coefficient), "%v is not reduced", v)
	}
}

func TestBasisDependsOnTheSubmoduleAlone(t *testing.T) {
	testkit.CoreRings(t, 10, invariant)
}

func invariant(t *rapid.T, c testkit.Case) {
	R, _ := ring.As[ring.Canonical[ring.Any]](c.Ring)
	gens := c.Generators(t)
	rows := append(gens.Rows(), gens.Row(0), gens.Combine(c.Vector(t, gens.Source())))
	for i := range rows {
		rows[i] = rows[i].Scale(R.Normalize(c.Element.Draw(t, "unit")))
	}
	other := gens.Module().Matrix(rapid.Permutation(rows).Draw(t, "shuffled")...)
	threads := run.Threads(rapid.IntRange(1, 4).Draw(t, "threads"))
	testkit.Equal(t, testkit.Basis(t, gens).Matrix(), value(buchberger.Basis(background, other, threads)).Matrix())
}

func TestCertificatesAndNormalForms(t *testing.T) {
	testkit.CoreRings(t, 10, certified)
}

func certified(t *rapid.T, c testkit.Case) {
	gens := c.Generators(t)
	F, G := gens.Module(), testkit.Basis(t, gens)
	T, Q, err := G.Certificate(background)
	require.NoError(t, err)
	testkit.Equal(t, gens, Q.Mul(G.Matrix()))
	require.NoError(t, verify.Basis(background, gens, G.Matrix(), T))

	u, member := c.Vector(t, F), gens.Combine(c.Vector(t, gens.Source()))
	require.NoError(t, verify.Member(background, gens, member, value(G.Lift(background, F.Matrix(member))).Row(0)))
	forms := value(G.NormalForms(background, F.Matrix(u, u.Add(member))))
	if R, ok := ring.As[ring.Canonical[ring.Any]](c.Ring); ok {
		require.Equal(t, forms.Row(0).String(), forms.Row(1).String())
		isReduced(t, R, forms.Row(0), G.Matrix().LeadingTerms())
	}
	if forms.IsZero() {
		dividesToZero(t, F.Matrix(u), G.Matrix())
	} else {
		require.NoError(t, verify.NonMember(background, gens, u, forms.Row(0), buchberger.Certify))
	}
}

func TestSyzygiesVanishAndAreAll(t *testing.T) {
	testkit.CoreRings(t, 8, allSyzygies)
}

func allSyzygies(t *rapid.T, c testkit.Case) {
	gens := c.Generators(t)
	S := value(schreyer.Syzygies(background, gens))
	require.True(t, S.Mul(gens).IsZero())
	require.NoError(t, verify.Syzygies(background, gens, S, buchberger.Certify))
}

// Theorems 5.5 and 6.6 of "The syzygy theorem for Bézout rings" bound the length
// over a domain; Theorems 5.8 and 6.9 give the period with zero divisors.
func TestBezoutSyzygyTheorems(t *testing.T) {
	testkit.CoreRings(t, 8, syzygyTheorem)
}

func syzygyTheorem(t *rapid.T, c testkit.Case) {
	gens := c.Generators(t)
	n, res := gens.Ring().NumVariables(), resolved(t, gens)
	period, start := res.Period()
	for i := 1; i < res.Len()+period; i++ {
		require.True(t, res.Map(i).Mul(res.Map(i-1)).IsZero())
	}
	if _, quotient := ring.As[ring.Quotient[ring.Any]](c.Ring); !quotient || ring.IsField(c.Ring) {
		require.True(t, res.Ended())
		require.LessOrEqual(t, res.Len(), n+1)
	} else {
		require.True(t, res.Ended() || period > 0 && start <= n+2, "%v", res)
	}

	// The proofs themselves: after n steps only constants lead, one at a position,
	// and from then on each step takes their annihilators.
	R, _ := ring.As[ring.Bezout[ring.Any]](c.Ring)
	u := testkit.Basis(t, gens).Matrix()
	for range n {
		u = testkit.Basis(t, value(bezout.Schreyer(background, schreyer.Reorder(u)))).Matrix()
	}
	for range 2 {
		var annihilators []vector
		for j, lead := range u.LeadingTerms() {
			require.True(t, lead.Monomial.IsOne())
			annihilators = append(annihilators, u.Source().Unit(j).Scale(R.Annihilator(lead.Coefficient)))
		}
		want := u.Source().Matrix(annihilators...).NonZero()
		u = value(bezout.Schreyer(background, u))
		testkit.Equal(t, want, testkit.Leading(u))
	}
}
