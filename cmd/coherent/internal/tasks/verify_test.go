package tasks

import (
	"context"
	"errors"
	"io"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

func TestVerifyProvesEachAnswerAndLeavesItAlone(t *testing.T) {
	for _, name := range []string{"ZZ", "ZZ/12", "GF(2)[t]/(t^3)", "ZZ[w]/(w^2+5)", "ZZ/2 x ZZ/4"} {
		file := "ring: " + name + "\nvars: x, y\n2*x*y + y\n0\n6*y^2\n"
		for _, args := range [][]string{{"gb", "-"}, {"syz", "-"}, {"res", "-"}, {"member", "-", "6*y^3"}, {"member", "-", "x + y^2"}} {
			proved := invoke(t, file, append([]string{args[0], "--verify"}, args[1:]...)...)
			require.Zero(t, proved.status, "%v over %s: %s", args, name, proved.stderr)
			assert.Contains(t, proved.stderr, "verified: ")
			assert.Equal(t, invoke(t, file, args...).stdout, proved.stdout)
		}
	}
}

func TestAWrongAnswerIsAFailure(t *testing.T) {
	R := testkit.Ring(ring.Erase(ring.Integers()), order.Lex, "x", "y")
	c, p := &call{Line: new(flags.Line), ctx: context.Background(), stderr: io.Discard}, &input{gens: testkit.Rows(R, "x", "y")}
	G, other := testkit.Basis(t, p.gens), testkit.Basis(t, testkit.Rows(R, "x", "2*y"))
	for _, err := range []error{
		verifyBasis(c, p, other),
		verifySyzygies(c, p, testkit.Rows(R, "[2*y, -2*x]")),
		verifyResolution(c, p, ring.Must(schreyer.Resolve(c.ctx, other))),
		verifyMembership(c, G.Generators(), p.gens.Row(0), true, testkit.Rows(R, "[0, 1]").Row(0)),
		verifyMembership(c, G.Generators(), p.gens.Row(0), false, p.gens.Row(0)),
	} {
		require.ErrorIs(t, err, verify.ErrWrong)
		assert.True(t, errors.As(err, new(process.FailureError)))
	}
}
