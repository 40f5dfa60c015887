package buchberger_test

import (
	"context"
	"fmt"
	"log"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

type (
	rows     = module.Matrix[ring.Any]
	restorer = func(context.Context, rows, rows, ...run.Option) (*buchberger.Groebner[ring.Any], error)
)

var (
	ctx       = context.Background()
	integers  = testkit.NewCase(ring.Integers()).Ring
	restorers = []restorer{buchberger.Restore[ring.Any], buchberger.RestoreTrusted[ring.Any]}
)

func ExampleRestoreTrusted() {
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x", "y"))
	text := "2*x\n-3*y" // a Gröbner basis from elsewhere, which is not strong
	stored := ring.Must(module.NewFree(R, 1, order.TOP).ParseAll(strings.Split(text, "\n")...))
	G, err := buchberger.RestoreTrusted(context.Background(), stored, stored)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(G.Polys())
	fmt.Println(G.NormalForm(context.Background(), R.MustParse("x*y + 5*x")))
	// Output:
	// [3*y 2*x x*y]
	// x <nil>
}

// everyKindOfRing checks a property over the rings of the engine, those with a solver of their own,
// and one that has neither.
func everyKindOfRing(t *testing.T, n int, property func(*rapid.T, testkit.Case)) {
	testkit.CoreRings(t, n, property)
	testkit.Over(t, 10*n, testkit.NewCase(integers), property)
	mod := func(n int64) ring.Ring[ring.Any] {
		return testkit.NewCase(ring.Must(ring.IntegersModBig(ring.NewInt(n)))).Ring
	}
	product := testkit.NewCase(ring.Must(algebra.Product(algebra.FactorOf(integers), algebra.FactorOf(mod(4)))))
	idempotent := testkit.Ring(product.Ring, order.Lex).MustParse("(1,0)").LeadingTerm().Coefficient
	for _, c := range []testkit.Case{
		testkit.NewCase[ring.Any](struct{ ring.Ring[ring.Any] }{mod(12)}),
		testkit.NewCase(ring.Must(algebra.Adjoin(ctx, mod(3), []string{"t"}, nil))),
		testkit.NewCase(ring.Must(algebra.Adjoin(ctx, mod(4), []string{"u"}, []string{"u^2"}))),
		testkit.NewCase(product.Ring, idempotent),
	} {
		testkit.Over(t, n, c, property)
	}
}

// disguised returns another Gröbner basis of the submodule of G. It is pseudo-reduced, and so seldom
// strong, and then has other signs, longer tails, needless rows and any order.
func disguised(t *rapid.T, c testkit.Case, G rows) rows {
	F, list := G.Module(), ring.Must(buchberger.PseudoReduce(ctx, G)).Rows()
	for i, g := range slices.Clone(list) {
		other := rapid.SampledFrom(list).Draw(t, "other").Scale(c.Element.Draw(t, "factor"))
		if other.IsZero() || F.Compare(other.LeadingTerm().ModuleMonomial, g.LeadingTerm().ModuleMonomial) < 0 {
			list[i] = other.Sub(g)
		}
	}
	list = append(list, F.Zero(), G.Combine(testkit.Vector(G.Source(), c.Element, 1, 1).Draw(t, "cofactors")))
	return F.Matrix(rapid.Permutation(list).Draw(t, "rows")...)
}

func TestARestoredBasisAnswersAsTheFirst(t *testing.T) {
	everyKindOfRing(t, 6, func(t *rapid.T, c testkit.Case) {
		gens := c.Generators(t)
		F, G := gens.Module(), testkit.Basis(t, gens)
		_, canonical := ring.As[ring.Canonical[ring.Any]](c.Ring)
		members := F.Matrix(gens.Combine(testkit.Vector(gens.Source(), c.Element, 2, 1).Draw(t, "cofactors")))
		targets, other := members.Append(c.Vector(t, F)), disguised(t, c, G.Matrix())
		for _, restore := range restorers {
			testkit.Equal(t, G.Matrix(), ring.Must(restore(ctx, gens, G.Matrix())).Matrix())
			H, err := restore(ctx, gens, other)
			require.NoError(t, err)
			testkit.Equal(t, gens, H.Generators())
			testkit.Equal(t, members, ring.Must(H.Lift(ctx, members)).Mul(gens))
			require.Nil(t, ring.Must(buchberger.Criterion(ctx, H.Matrix())))
			require.True(t, ring.Must(H.Equal(ctx, G)))
			remainders := ring.Must(H.NormalForms(ctx, targets))
			require.True(t, remainders.Row(0).IsZero() && ring.Must(G.Includes(ctx, targets.Sub(remainders))))
			if canonical {
				testkit.Equal(t, G.Matrix(), H.Matrix())
				testkit.Equal(t, ring.Must(G.NormalForms(ctx, targets)), remainders)
			}
		}
	})
}

func TestRestoreAcceptsExactlyTheBases(t *testing.T) {
	everyKindOfRing(t, 6, func(t *rapid.T, c testkit.Case) {
		gens := c.Generators(t)
		G := testkit.Basis(t, gens)
		list := rapid.SampledFrom([]rows{gens, G.Matrix(), G.Matrix().Append(c.Vector(t, gens.Module()))}).Draw(t, "rows").Rows()
		stored := gens.Module().Matrix(list[min(rapid.IntRange(0, 1).Draw(t, "dropped"), len(list)):]...)
		_, err := buchberger.Restore(ctx, gens, stored)
		if ring.Must(buchberger.Criterion(ctx, stored)) == nil && ring.Must(G.Equal(ctx, testkit.Basis(t, stored))) {
			require.NoError(t, err)
		} else {
			require.ErrorIs(t, err, buchberger.ErrNotBasis)
		}
	})
}

// The answers are meaningless then, but every call must come back.
func TestMisplacedTrustDoesNotPanic(t *testing.T) {
	everyKindOfRing(t, 6, func(t *rapid.T, c testkit.Case) {
		stored := c.Generators(t)
		gens := stored.Module().Matrix(c.Vector(t, stored.Module()))
		require.NotPanics(t, func() {
			G := ring.Must(buchberger.RestoreTrusted(ctx, gens, stored))
			_, _ = G.Lift(ctx, G.Matrix())
			_, _ = schreyer.Resolve(ctx, G, run.Length(3))
		})
	})
}

func TestABasisThatIsNotStrongServesResolutionsAndAlgebras(t *testing.T) {
	R := testkit.Ring(integers, order.DegRevLex, "x", "y")
	stored := testkit.Rows(R, "-2*x + 9*y", "3*y", "4*x^2")
	for _, restore := range restorers {
		G := ring.Must(restore(ctx, stored, stored))
		res := ring.Must(schreyer.Resolve(ctx, G))
		require.True(t, res.Ended())
		testkit.SameSpan(t, stored, res.Map(0))
		testkit.SameSpan(t, ring.Must(schreyer.Syzygies(ctx, res.Map(0))), res.Map(1))
		A := ring.Must(algebra.Quotient(ctx, G))
		assert.Equal(t, "ZZ[x,y]/(3*y,2*x,x*y)", A.String())
		assert.True(t, A.IsZero(A.Mul(A.FromPoly(R.Variable(0)), A.FromPoly(R.Variable(1)))))
	}
}

// The one S-pair has the degree 8.
func TestTrustFormsNoPair(t *testing.T) {
	stored := testkit.Rows(testkit.Ring(integers, order.DegRevLex, "x", "y", "z"), "x^4*z", "y^3*z + z")
	_, err := buchberger.RestoreTrusted(ctx, stored, stored, run.MaxDegree(5))
	require.NoError(t, err)
	_, err = buchberger.Restore(ctx, stored, stored, run.MaxDegree(5))
	require.ErrorAs(t, err, new(*run.BudgetError))
}

func TestRestoreSaysWhatIsWrong(t *testing.T) {
	R := testkit.Ring(integers, order.Lex, "x", "y")
	gens := testkit.Rows(R, "x*y - 1", "x - 2")
	_, err := buchberger.Restore(ctx, gens, gens)
	require.EqualError(t, err, "not a Gröbner basis of the submodule: the leading terms do not generate 2*y")
	_, err = buchberger.Restore(ctx, gens, testkit.Rows(R, "0", "y"))
	require.EqualError(t, err, "not a Gröbner basis of the submodule: row 2 lies outside it")

	stopped, cancel := context.WithCancel(ctx)
	cancel()
	for _, restore := range restorers {
		for _, other := range []rows{{}, testkit.Rows(R, "[x, y]"), testkit.Rows(testkit.Ring(integers, order.DegLex, "x", "y"), "x")} {
			_, err = restore(ctx, gens, other)
			require.ErrorIs(t, err, poly.ErrMismatch)
			_, err = restore(ctx, other, gens)
			require.ErrorIs(t, err, poly.ErrMismatch)
		}
		_, err = restore(stopped, gens, gens)
		require.ErrorIs(t, err, context.Canceled)
	}
}

func TestIncludesAndEqual(t *testing.T) {
	R := testkit.Ring(integers, order.Lex, "x", "y")
	gens := testkit.Rows(R, "[2*y, x]", "[0, 3]")
	G, smaller := testkit.Basis(t, gens), testkit.Basis(t, testkit.Rows(R, "[6*y, 0]"))
	assert.True(t, ring.Must(G.Includes(ctx, smaller.Matrix())))
	assert.False(t, ring.Must(smaller.Includes(ctx, gens)))
	assert.False(t, ring.Must(G.Equal(ctx, smaller)) || ring.Must(smaller.Equal(ctx, G)))
	assert.True(t, ring.Must(G.Equal(ctx, testkit.Basis(t, module.NewFree(R, 2, order.POT).Matrix(gens.Rows()...)))))
	for _, H := range []*buchberger.Groebner[ring.Any]{nil, {}, testkit.Basis(t, testkit.Rows(R, "x"))} {
		_, err := G.Equal(ctx, H)
		require.ErrorIs(t, err, poly.ErrMismatch)
	}
}
