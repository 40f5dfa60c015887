package algebra_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/slist"
	"github.com/coherent-go/coherent/syzygy"
	"github.com/coherent-go/coherent/verify"
)

// pairsMiss checks that the pairwise syzygies of (2, u, u+2) miss (1, 1, -1), and that
// those of the whole list do not.
func pairsMiss[E any](t *testing.T, r ring.Ring[E]) {
	R := testkit.Ring(r, order.Lex)
	terms, missed := testkit.Rows(R, "2", "u", "u + 2"), testkit.Rows(R, "[1, 1, -1]")
	require.True(t, missed.Mul(terms).IsZero())

	pairs := terms.Source().Matrix()
	for i, set := range [][]int{{0, 1}, {0, 2}, {1, 2}} {
		S := ring.Must(syzygy.Basic(ctx, terms, set))
		testkit.SameSpan(t, testkit.Rows(R, []string{"[u, -2, 0]", "[u + 2, 0, -2]", "[0, u + 2, -u]"}[i]), S)
		pairs = pairs.Append(S.Rows()...)
	}
	_, err := testkit.Basis(t, pairs).Lift(ctx, missed)
	require.ErrorIs(t, err, buchberger.ErrNotMember)
	testkit.SameSpan(t, pairs.Append(missed.Row(0)), ring.Must(syzygy.Generators(ctx, terms)))

	// So no pair shows that 1 is in this ideal: its S-pairs give only 2 and u.
	G := testkit.Basis(t, testkit.Rows(testkit.Ring(r, order.Lex, "x"), "2*x", "u*x", "(u + 2)*x + 1"))
	testkit.SameSpan(t, testkit.Rows(G.Matrix().Ring(), "1"), testkit.Leading(G.Matrix()))
}

func TestCoherentRingsExample3_5(t *testing.T) { pairsMiss(t, adjoin(zz, "u")) }

func TestCoherentRingsExample3_6(t *testing.T) {
	r := erased(ring.Must(algebra.Composite("u", "v")))
	pairsMiss(t, r)

	// The chain (v) ⊂ (v/u) ⊂ (v/u²) ⊂ ... never stops.
	for q := range 5 {
		chain := elements(r, fmt.Sprintf("v/u^%d", q), fmt.Sprintf("v/u^%d", q+1))
		_, up, _ := r.Member(ctx, chain[0], chain[1:])
		_, down, _ := r.Member(ctx, chain[1], chain[:1])
		assert.True(t, up && !down)
	}
}

// In Example 4.14, a = 3 and b = t.
var valuation = ring.Must(algebra.Nonarchimedean(ring.NewInt(3), "t"))

func TestCoherentRingsExample4_14_1(t *testing.T) {
	R := testkit.Ring(valuation, order.Lex, "X")
	gens, q := testkit.Rows(R, "3*X + 1", "t"), 0
	for level, err := range slist.Levels(ctx, gens) {
		require.NoError(t, err)
		want := testkit.Rows(R, fmt.Sprintf("t/3^%d", q))
		if q == 0 {
			want = testkit.Rows(R, "3*X", "t")
		}
		require.Equal(t, want.Len(), level.Len())
		testkit.SameSpan(t, want, testkit.Leading(level))
		if q++; q == 30 {
			break
		}
	}
	assert.Equal(t, 30, q)

	var partial *buchberger.PartialError[algebra.Fraction[ring.Rat]]
	var budget *run.BudgetError
	_, err := buchberger.Basis(ctx, gens, run.MaxBasis(10))
	require.ErrorAs(t, err, &budget)
	require.ErrorAs(t, err, &partial)
	testkit.Spans(t, testkit.Leading(partial.Partial), testkit.Rows(R, "3*X", "t/3^8"))

	stoppable, stop := context.WithCancel(ctx)
	defer stop()
	_, err = buchberger.Basis(stoppable, gens, run.OnProgress(func(p run.Progress) {
		if p.Basis > 5 {
			stop()
		}
	}))
	require.ErrorIs(t, err, context.Canceled)
	require.ErrorAs(t, err, &partial)
	assert.Greater(t, partial.Partial.Len(), 5)
}

func TestCoherentRingsExample4_14_2(t *testing.T) {
	R := testkit.Ring(valuation, order.Lex, "X", "Y")
	G := testkit.Basis(t, testkit.Rows(R, "9 + 3*X*Y", "t*Y^2"))
	require.Equal(t, 4, G.Len())
	for i, term := range []string{"9*t", "3*t*Y", "t*Y^2", "3*X*Y"} {
		testkit.SameSpan(t, testkit.Rows(R, term), testkit.Leading(G.Matrix().Module().Matrix(G.Matrix().Row(i))))
	}
	res := ring.Must(schreyer.Resolve(ctx, G))
	assert.True(t, res.Ended())
	assert.NoError(t, verify.Resolution(ctx, G.Generators(), res, buchberger.Certify))
}

var twoFourEight = times(mod(2), mod(4), algebra.FactorOf(mod(8)))

func TestProductRingsExample2_1(t *testing.T) {
	F := module.NewFree(testkit.Ring(twoFourEight, order.Lex, "x1", "x2", "x3"), 3, order.POT)
	lead := ring.Must(F.Parse("[(0,2,3)*x1^3*x2, 0, -x1^4*x2*x3]")).LeadingTerm()
	assert.Equal(t, order.ModuleMonomial{Monomial: order.NewMonomial(3, 1), Position: 0}, lead.ModuleMonomial)
	assert.Equal(t, "(0,2,3)", twoFourEight.Format(lead.Coefficient))
}

// The printed f4, and the steps after it, are wrong; the final ideal is right.
func TestProductRingsExample7_6(t *testing.T) {
	R := testkit.Ring(twoFourEight, order.Lex, "X", "Y")
	gens := testkit.Rows(R, "(0,2,2)*X^2 + (1,1,0)", "(1,2,4)*Y + (0,3,0)", "(1,0,0)")
	G := testkit.Basis(t, gens).Matrix()
	assert.Equal(t, "(1,1,0)\n(0,0,4)*Y\n(0,0,2)*X^2", G.String())
	testkit.SameSpan(t, testkit.Leading(gens.Append(testkit.Rows(R, "(0,-1,0)").Row(0))), testkit.Leading(G))
}

func TestProductRingsExample7_7(t *testing.T) {
	F := module.NewFree(testkit.Ring(twoFourEight, order.Lex, "X", "Y"), 2, order.POT)
	gens := ring.Must(F.ParseAll("[0, (0,2,1)*X*Y^2 + (0,1,0)]", "[(1,2,2)*X^2*Y, (0,1,4)*X]", "[0, (1,0,1)]"))
	G := testkit.Basis(t, gens).Matrix()
	assert.Equal(t, "[0, (1,1,1)]\n[(1,2,2)*X^2*Y, 0]", G.String())
	printed := F.Matrix(gens.Row(1), gens.Row(2), ring.Must(F.Parse("[0, (0,1,0)]")))
	testkit.SameSpan(t, printed, G)
	testkit.SameSpan(t, testkit.Leading(printed), testkit.Leading(G))
}

func TestProductRingsExample7_8(t *testing.T) {
	R := testkit.Ring(times(zz, zz), order.Lex, "x", "y")
	gens := testkit.Rows(R, "(2,0)*x^2*y + (1,2)", "(0,3)*x*y^2 + (1,1)*y", "(3,4)*x")
	printed := testkit.Rows(R, "(0,3)*x*y^2 + (1,1)*y", "(0,2)", "(1,0)")
	G := testkit.Basis(t, gens)
	assert.Equal(t, "(1,2)\n(0,1)*x*y^2 + (0,1)*y", G.String())
	testkit.SameSpan(t, printed, G.Matrix())
	testkit.SameSpan(t, testkit.Leading(printed), testkit.Leading(G.Matrix()))

	testkit.SameSpan(t,
		testkit.Rows(R, "[(1,2), -(0,3)*x*y^2 - y, -y]", "[0, (1,0), 0]", "[0, 0, (0,1)]"),
		ring.Must(schreyer.Syzygies(ctx, printed)))

	// The paper's resolution is infinite. Both factors have the Euler characteristic 0, so ours ends.
	res := ring.Must(schreyer.Resolve(ctx, G))
	assert.Equal(t, "ranks [1 2 1]", res.String())
	assert.NoError(t, verify.Resolution(ctx, gens, res, buchberger.Certify))
}
