package dynamic_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/dynamic"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

func times(a, b ring.Ring[ring.Any]) ring.Ring[ring.Any] {
	return erase(ring.Must(algebra.Product(algebra.FactorOf(a), algebra.FactorOf(b))))
}

// splitResidues is ZZ/N with a Split of its own, that of the representatives in ZZ.
type splitResidues struct{ ring.Ring[ring.Int] }

func (r splitResidues) Split(ctx context.Context, a, b ring.Int) (u, v, w ring.Int, err error) {
	u, v, w, err = bare{ring.Integers()}.Split(ctx, a, b)
	return r.FromInt(u), r.FromInt(v), r.FromInt(w), err
}

func TestZeroDivisors(t *testing.T) {
	large, small := testkit.Size{Rows: 3, Terms: 3, Degree: 2}, testkit.Size{Rows: 3, Terms: 2, Degree: 1}
	t.Run("ZZ/8", agrees(mod(8), 30, large))
	t.Run("ZZ/12", agrees(mod(12), 60, large))
	t.Run("ZZ/360", agrees(mod(360), 60, large))
	t.Run("a user's ring", agrees(erase(splitResidues{residues(360)}), 20, small))
	t.Run("GF(3)[t]/(f)", agrees(adjoin(mod(3), "t", "t^2*(t + 1)^2"), 20, small, "t + 1"))
	t.Run("sqrt(-5) modulo 6", agrees(adjoin(zz, "w", "w^2 + 5", "6"), 10, small, "w + 1"))
	t.Run("an idempotent", agrees(adjoin(zz, "w", "w^2 - w"), 5, small))
	t.Run("ZZ x ZZ", agrees(times(zz, zz), 30, small, "(1,0)", "(0,3)", "(2,1)"))
	t.Run("ZZ x ZZ/4", agrees(times(zz, mod(4)), 30, small, "(1,0)", "(0,1)", "(3,2)"))
	t.Run("sqrt(-5) x ZZ/4", agrees(times(quadratic(-5), mod(4)), 5, small, "(1 + w,2)", "(0,1)"))
}

// No pair is needed here: 2·(2x + 1) = 2 and then 2x + 1 give 1.
func TestAnnihilatorsAreTreated(t *testing.T) {
	T := checkTree(t, testkit.Rows(testkit.Ring(mod(4), order.Lex, "x"), "2*x + 1"))
	assert.Equal(t, "1", T.Root().Basis().String())
}

// The ideal holds t + 1, which is a unit near t and no unit away from it.
func TestOneVariableOverAField(t *testing.T) {
	gens := testkit.Rows(testkit.Ring(adjoin(mod(3), "t"), order.Lex, "x"), "t*x + 1", "(t + 1)*x")
	T := checkTree(t, gens)
	require.Len(t, T.Leaves(), 2)
	assert.Equal(t, "t + 1\nt*x + 1", T.Leaves()[0].Basis().String())
	assert.Equal(t, "1", T.Leaves()[1].Basis().String())
	checkSyzygies(t, gens)
}

func TestBudgetsStopARingWithZeroDivisors(t *testing.T) {
	gens := testkit.Rows(testkit.Ring(mod(360), order.Lex, "x", "y"), "8*x^2*y + 1", "10*x^3 - 2")
	_, err := dynamic.Syzygies(ctx, gens, run.MaxBasis(1))
	require.ErrorAs(t, err, new(*run.BudgetError))

	steps := 0
	ring.Must(dynamic.Basis(ctx, gens, run.OnProgress(func(run.Progress) { steps++ })))
	for last := range steps {
		stoppable, stop := context.WithCancel(ctx)
		_, err = dynamic.Basis(stoppable, gens, run.OnProgress(func(run.Progress) {
			if last--; last < 0 {
				stop()
			}
		}))
		stop()
		require.ErrorIs(t, err, context.Canceled)
	}
}
