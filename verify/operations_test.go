package verify_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/verify"
)

// A result is accepted exactly when it spans what the true one does, also when it has lost or gained a row.
func TestOperationsAreProvedAndSpoiltOnesRefused(t *testing.T) {
	type rows = module.Matrix[ring.Any]
	refusals := 0
	for _, c := range []testkit.Case{testkit.NewCase(ring.Integers()), testkit.NewCase(ring.Must(ring.IntegersMod(12))), testkit.NewCase(ring.Must(ring.GF(5)))} {
		testkit.Over(t, 8, c, func(t *rapid.T, c testkit.Case) {
			F, size := module.NewFree(testkit.Ring(c.Ring, order.DegRevLex, "x", "y"), rapid.IntRange(1, 2).Draw(t, "rank"), order.TOP), testkit.Size{Rows: 2, Terms: 2, Degree: 2}
			A, B := testkit.Matrix(F, c.Element, size).Draw(t, "A"), testkit.Matrix(F, c.Element, size).Draw(t, "B")
			f := testkit.Poly(F.Ring(), c.Element, 2, 1).Draw(t, "f")
			M, N, J := ring.Must(ideal.Span(A)), ring.Must(ideal.Span(B)), ring.Must(ideal.New(F.Ring(), f, F.Ring().Variable(0).Mul(f)))
			column := J.Submodule().Generators()
			check := func(want *ideal.Submodule[ring.Any], prove func(result rows, prover verify.Prover[ring.Any]) error) {
				G := ring.Must(want.Basis(ctx)).Matrix()
				testkit.Proved(t, func(prover verify.Prover[ring.Any]) error { return prove(G, prover) })
				for _, other := range []rows{G.Append(G.Module().Unit(0)), G.Module().Matrix(G.Rows()[min(1, G.Len()):]...)} {
					if err := prove(other, buchberger.Certify); ring.Must(want.Equal(ctx, ring.Must(ideal.Span(other)))) {
						require.NoError(t, err)
					} else {
						require.ErrorIs(t, err, verify.ErrWrong)
						refusals++
					}
				}
			}
			check(ring.Must(M.Intersect(ctx, N)), func(r rows, p verify.Prover[ring.Any]) error { return verify.Intersection(ctx, []rows{A, B}, r, p) })
			check(ring.Must(M.Quotient(ctx, J)), func(r rows, p verify.Prover[ring.Any]) error { return verify.Quotient(ctx, A, column, r, p) })
			check(ring.Must(M.Conductor(ctx, N)).Submodule(), func(r rows, p verify.Prover[ring.Any]) error { return verify.Quotient(ctx, A, B, r, p) })
			check(ring.Must(M.Saturate(ctx, J)), func(r rows, p verify.Prover[ring.Any]) error { return verify.Saturation(ctx, A, column, r, p) })
			check(ring.Must(M.Eliminate(ctx, []string{"x"})), func(r rows, p verify.Prover[ring.Any]) error { return verify.Elimination(ctx, A, r, p) })
			rest := ring.Must(M.NormalForms(ctx, B))
			testkit.Proved(t, func(p verify.Prover[ring.Any]) error { return verify.NormalForms(ctx, A, B, rest, p) })
		})
	}
	assert.Greater(t, refusals, testkit.Share(100))
}

func TestSpoiltRemaindersAreRefused(t *testing.T) {
	gens, targets := rows("2*x", "3*y"), rows("x*y", "x + 3*y")
	prove := func(remainders matrix) error {
		return verify.NormalForms(ctx, gens, targets, remainders, buchberger.Certify)
	}
	require.NoError(t, prove(rows("0", "x")))
	refused(t, prove(rows("0", "0")), "target 2 and its remainder")
	refused(t, prove(rows("x*y", "x")), "target 1 is a member")
	refused(t, prove(rows("0")), "2 targets have 1")
	assert.ErrorIs(t, verify.Saturation(ctx, gens, rows("[x, y]"), gens, buchberger.Certify), poly.ErrMismatch)
	assert.ErrorIs(t, verify.Quotient(ctx, gens, rows("[x, y]"), gens, buchberger.Certify), poly.ErrMismatch)
	assert.ErrorIs(t, verify.Elimination(ctx, gens, matrix{}, buchberger.Certify), poly.ErrMismatch)
}
