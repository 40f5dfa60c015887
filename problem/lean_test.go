package problem_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/ring"
)

// theorem returns the Lean file for a member of a problem, with extra added to its first cofactor.
func theorem(t *testing.T, file string, member func(G module.Matrix[ring.Any]) module.Vector[ring.Any], extra int64) (string, error) {
	t.Helper()
	ctx := context.Background()
	gens := ring.Must(problem.Generators[ring.Any](ring.Must(problem.Read(ctx, "test", strings.NewReader(file)))))
	G := ring.Must(buchberger.Basis(ctx, gens))
	target := member(G.Matrix())
	cofactors := ring.Must(G.Lift(ctx, gens.Module().Matrix(target))).Row(0)
	cofactors = cofactors.Add(gens.Source().Unit(0).Scale(gens.Ring().Coefficients().FromInt(ring.NewInt(extra))))
	var text strings.Builder
	err := problem.WriteLean(&text, gens, target, cofactors)
	return text.String(), err
}

func lastOf(G module.Matrix[ring.Any]) module.Vector[ring.Any] { return G.Row(G.Len() - 1) }

func TestLeanStatesTheTheorem(t *testing.T) {
	text, err := theorem(t, "ring: ZZ/12\nvars: x, at\n\n4*x - 1\nat^2 + 3*x\n", lastOf, 0)
	require.NoError(t, err)
	assert.Contains(t, text, "theorem Coherent.member (x «at» : Int)\n    («generator 1» : (12 : Int) ∣ (4*x - 1))\n")
	assert.Contains(t, text, ": (12 : Int) ∣ («at»^(2:Nat)) :=")

	_, err = theorem(t, "ring: ZZ[u]\nvars: x\n\nu*x\n", lastOf, 0)
	require.ErrorIs(t, err, ring.ErrUnable)
	assert.ErrorIs(t, problem.WriteLean(os.Stdout, module.Matrix[ring.Any]{}, module.Vector[ring.Any]{}, module.Vector[ring.Any]{}), poly.ErrMismatch)
}

// TestLeanAccepts needs the path of Lean 4 in COHERENT_LEAN, as the step lean of .ci/run gives it.
func TestLeanAccepts(t *testing.T) {
	lean := os.Getenv("COHERENT_LEAN")
	if lean == "" {
		t.Skip("COHERENT_LEAN is not set")
	}
	check := func(text string) (string, error) {
		path := filepath.Join(t.TempDir(), "Member.lean")
		require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
		out, err := exec.Command(lean, path).CombinedOutput() //nolint:gosec // the tester names the program
		return string(out), err
	}
	files := []string{
		"ring: ZZ\nvars:\n\n6\n10\n",
		"ring: QQ\nvars: fun, x[1], α, y'\n\nfun^2 - x[1]/3\nfun*α - y'/2\n",
		"ring: ZZ/8\nvars: n, c, g\n\n[2*n, c]\n[c, -g]\n[0, 0]\n",
		"ring: ZZ\nvars: a, b, c\n\n(a + b + c + 1)^4 - a\na*b - 2\n",
	}
	random := rand.New(rand.NewPCG(1, 2))
	for k := range 16 {
		file := fmt.Sprintf("ring: %s\nvars: x, y, z\n\n", []string{"ZZ", "QQ", "ZZ/12", "ZZ/2^16", "GF(32003)"}[k%5])
		for range 2 + k%2 {
			for range 3 {
				file += fmt.Sprintf("%d*x^%d*y^%d*z^%d + ", 1+random.IntN(6), random.IntN(2), random.IntN(2), random.IntN(2))
			}
			file += "0\n"
		}
		files = append(files, file)
	}
	for k, file := range files {
		out, err := check(ring.Must(theorem(t, file, lastOf, 0)))
		require.NoError(t, err, "%s\n%s", file, out)
		assert.Empty(t, out, file)
		if k < 3 {
			out, err = check(ring.Must(theorem(t, file, lastOf, 1)))
			require.Error(t, err, "spoilt: %s", file)
			assert.Contains(t, out, "grind")
		}
	}
}
