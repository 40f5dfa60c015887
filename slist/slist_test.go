package slist_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/slist"
)

// onlyCoherent has neither a membership test nor any other ability.
type onlyCoherent[E any] struct{ ring.Coherent[E] }

func (r onlyCoherent[E]) Generators() []ring.Generator[E] { return ring.Generators(r.Coherent) }

type element = algebra.Fraction[ring.Rat]

// nonarchimedean is a valuation domain with a = 2 and b = t.
var nonarchimedean = ring.Must(algebra.Nonarchimedean(ring.NewInt(2), "t"))

// leadsWith requires that the rows of A lead with the given terms, up to units.
func leadsWith(t *testing.T, A module.Matrix[element], terms ...string) {
	t.Helper()
	R := testkit.Ring(nonarchimedean, A.Ring().Order(), A.Ring().Variables()...)
	require.Equal(t, len(terms), A.Len(), "%v", A)
	for i, lead := range A.LeadingTerms() {
		testkit.SameSpan(t, testkit.Rows(R, terms[i]), module.FromPolys(R, R.Term(lead.Coefficient, lead.Monomial)))
	}
}

func TestCoherentExample4_14NeverEnds(t *testing.T) {
	for _, V := range []ring.Discrete[element]{nonarchimedean, onlyCoherent[element]{nonarchimedean}} {
		f, q := testkit.Rows(testkit.Ring(V, order.Lex, "X"), "2*X + 1", "t"), 0
		for level, err := range slist.Levels(context.Background(), f, run.MaxBasis(4)) { // the list stays short
			require.NoError(t, err)
			if q == 0 {
				testkit.Equal(t, f, level)
			} else {
				leadsWith(t, level, fmt.Sprintf("t/2^%d", q))
			}
			if q++; q > 50 {
				break
			}
		}
		assert.Equal(t, 51, q)
	}
}

func TestCoherentExample4_14Ends(t *testing.T) {
	for _, V := range []ring.Discrete[element]{nonarchimedean, onlyCoherent[element]{nonarchimedean}} {
		f := testkit.Rows(testkit.Ring(V, order.Lex, "X", "Y"), "4 + 2*X*Y", "t*Y^2")
		all := f.Module().Matrix()
		for level, err := range slist.Levels(context.Background(), f) {
			require.NoError(t, err)
			all = all.Append(level.Rows()...)
		}
		leadsWith(t, all, "2*X*Y", "t*Y^2", "2*t*Y", "4*t")
		leadsWith(t, ring.Must(slist.Iterated(context.Background(), f, 1)), "2*X*Y", "t*Y^2", "2*t*Y")
	}
}

func TestLevelsEndWithTheirError(t *testing.T) {
	R := testkit.Ring(ring.Integers(), order.Lex, "x", "y")
	var errs []error
	for _, err := range slist.Levels(context.Background(), testkit.Rows(R, "x*y - 1", "x^2 - y^9"), run.MaxDegree(3)) {
		errs = append(errs, err)
	}
	require.Len(t, errs, 3)
	assert.Equal(t, []error{nil, nil}, errs[:2])
	require.ErrorAs(t, errs[2], new(*run.BudgetError))
	for level, err := range slist.Levels(context.Background(), testkit.Rows(R, "0")) {
		t.Errorf("the zero ideal yields %v, %v", level, err)
	}
}

func TestRewriteNeedsACancellation(t *testing.T) {
	R := testkit.Ring(ring.Integers(), order.Lex, "x", "y")
	for _, g := range []string{"[y, x]", "[0, 0]"} {
		u := slist.Combination[ring.Int]{Cofactors: testkit.Rows(R, g).Row(0), Vectors: testkit.Rows(R, "x + 1", "y")}
		_, err := slist.Rewrite(context.Background(), u)
		require.ErrorIs(t, err, slist.ErrNoCancellation)
		_, q, err := slist.RewriteIterated(context.Background(), u)
		require.NoError(t, err)
		assert.Zero(t, q)
	}
}
