package dynamic_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/dynamic"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// laurentRows reads a matrix in x and y, which are both inverted.
func laurentRows(r ring.Ring[ring.Any], rows ...string) laurent.Matrix[ring.Any] {
	R := ring.Must(laurent.NewRing(testkit.Ring(r, order.Lex, "x", "y"), "x", "y"))
	return ring.Must(laurent.NewFree(R, len(ring.Must(R.ParseList(rows[0]))), order.TOP).ParseAll(rows...))
}

// wholeMethod requires that the method of the paper gives syzygies, and all those that
// clearing denominators does.
func wholeMethod(t *testing.T, r ring.Ring[ring.Any], rows ...string) {
	gens := laurentRows(r, rows...)
	S, err := laurent.SyzygiesWith(ctx, gens, dynamic.Syzygies)
	require.NoError(t, err)
	require.True(t, S.Mul(gens).IsZero(), "over %v", r)
	all := ring.Must(laurent.Syzygies(ctx, gens))
	require.False(t, all.IsZero())
	assert.True(t, ring.Must(ring.Must(laurent.Basis(ctx, S)).Includes(ctx, all)), "over %v", r)
}

// The first three are Examples 1 to 3.
func TestTheWholeMethod(t *testing.T) {
	wholeMethod(t, zz, "10*y^-1 + 1", "6*x^2*y + 3*x^-1*y^-1", "12*x - y + 6*x^-2*y^-2 - 10")
	wholeMethod(t, quadratic(-5), "(8 + 4*w)/y - 1/x + 15/(x*y)", "1 + 3/y", "(4 + 2*w)*x + 9")
	wholeMethod(t, zz, "8*y^-1 + x^-2*y^-2", "10*x*y^-2 - 2*x^-2*y^-2")
	wholeMethod(t, zz, "[2/x, y]", "[3, 1/y]", "[0, 0]", "[x + 1, 6]")
	wholeMethod(t, mod(12), "4/x + 2*y", "3*x + 6/y", "6")
	wholeMethod(t, adjoin(mod(3), "t"), "t/x + y", "(t + 1)*x - 1/y")
	wholeMethod(t, times(zz, mod(4)), "(2,2)/x + (0,2)", "(3,0)*y")
}

func TestTheWholeMethodPassesErrorsOn(t *testing.T) {
	gens := laurentRows(zz, "2/x + y", "3*x")
	_, err := laurent.SyzygiesWith(ctx, gens, dynamic.Syzygies, run.MaxBasis(1))
	require.ErrorAs(t, err, new(*run.BudgetError))
	_, err = laurent.SyzygiesWith(ctx, laurentRows(adjoin(zz, "u"), "1/x"), dynamic.Syzygies)
	require.ErrorIs(t, err, dynamic.ErrNotDedekind)
	_, err = laurent.SyzygiesWith(ctx, gens, nil)
	require.ErrorIs(t, err, poly.ErrMismatch)
	_, err = laurent.SyzygiesWith(ctx, gens, func(_ context.Context, A module.Matrix[ring.Any], _ ...run.Option) (module.Matrix[ring.Any], error) {
		return A, nil
	})
	require.ErrorIs(t, err, poly.ErrMismatch)
}
