package tasks

import (
	"context"
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

const laurentFile = "ring: ZZ\nvars: x, y, z\norder: lex\nlaurent: x, y\n\n2 + 2x⁻¹\ny^2 + y\nz/x\n"

func TestLaurentAnswers(t *testing.T) {
	gb := invoke(t, laurentFile, "gb", "-")
	assert.Contains(t, gb.stdout, "laurent: x, y\n\nz\ny + 1\n2*x + 2\n")
	assert.Equal(t, gb, invoke(t, gb.stdout, "gb", "-"))
	assert.Equal(t, 0, invoke(t, invoke(t, laurentFile, "syz", "-").stdout, "gb", "-").status)
	assert.Contains(t, invoke(t, laurentFile, "res", "-").stdout, "ranks: 1 3 3 1\n")
	assert.Equal(t, "a member\ncofactors: [0, 0, x*y^-1]\n", invoke(t, laurentFile, "member", "-", "z/y").stdout)
	assert.Equal(t, "not a member\nremainder: -x^-1\n", invoke(t, "ring: QQ\nvars: x\nlaurent: x\n0", "member", "-", "(-1/x)").stdout)
}

func TestLaurentVerify(t *testing.T) {
	vectors := "ring: ZZ/12\nvars: x, y\nposition: pot\nlaurent: x\n[2/x, y]\n[3, 1 + x]\n[0, 0]\n"
	empty := "ring: QQ\nvars: x\nlaurent: x\n"
	for file, targets := range map[string][]string{laurentFile: {"1 + 1/y", "1 + 1/x"}, vectors: {"[2, x*y]", "[1/x, 0]"}, empty: {"0", "1/x"}} {
		for _, args := range [][]string{{"gb", "-"}, {"syz", "-"}, {"res", "-"}, {"member", "-", targets[0]}, {"member", "-", targets[1]}} {
			r := invoke(t, file, append(args, "--verify")...)
			require.Equal(t, 0, r.status, "%v on\n%s%s", args, file, r.stderr)
			assert.Contains(t, r.stderr, "verified")
		}
	}
}

func TestLaurentProofsRefuseWrongAnswers(t *testing.T) {
	c := &call{Line: new(flags.Line), ctx: context.Background()}
	P := testkit.Ring(ring.Erase(ring.Integers()), order.Lex, "x", "y")
	R := ring.Must(laurent.NewRing(P, "x"))
	rows := func(texts ...string) laurent.Matrix[element] { return R.FromMatrix(testkit.Rows(P, texts...)) }
	gens, basis := rows("x*y + 2", "2"), testkit.Rows(P, "2", "y")
	other := ring.Must(schreyer.Resolve(c.ctx, testkit.Basis(t, testkit.Rows(P, "2", "y^2"))))
	for reason, err := range map[string]error{
		"not saturated":     proveLaurentBasis(c, gens, testkit.Rows(P, "2", "x*y")),
		"outside":           proveLaurentBasis(c, gens, testkit.Rows(P, "1")),
		"does not generate": proveLaurentBasis(c, gens, testkit.Rows(P, "2")),
		"S-list":            proveLaurentBasis(c, gens, testkit.Rows(P, "2*y + 2", "y")),
		"does not vanish":   proveLaurentSyzygies(c, gens, rows("[2, x*y]")),
		"is missing":        proveLaurentSyzygies(c, gens, rows("[4, -2*x*y - 4]")),
		"not in the span":   proveLaurentResolution(c, gens, basis, other),
		"is a member":       proveLaurentNonMember(c, gens, basis, rows("y"), rows("y")),
		"do not differ":     proveLaurentNonMember(c, gens, basis, rows("1"), rows("x")),
		"do not give":       proveProduct(c, rows("[1, 1]"), gens, rows("y")),
	} {
		require.ErrorIs(t, err, verify.ErrWrong, reason)
		assert.ErrorContains(t, err, reason)
	}
}

func TestLaurentAndDynamicRefusals(t *testing.T) {
	for _, c := range []struct{ file, args, message string }{
		{"ring: ZZ\nvars: x\nlaurent: x, q\nx", "gb", "q is not a declared variable"},
		{"ring: ZZ\nvars: x, y\nlaurent: x\n1/y", "gb", "y is not invertible"},
		{"x^-1 + 1\nring: ZZ\nvars: x\nlaurent: x\nx", "gb", "above"},
		{"ring: ZZ\nvars: x\nlaurent: x\n[x^2000000000, x^-2000000000]", "gb", "exponent"},
		{laurentFile, "gb --explain", "--explain does not work with invertible variables"},
		{laurentFile, "leading --levels 1", "leading does not work with invertible variables"},
		{laurentFile, "gb --dynamic --verify", "--verify does not work with --dynamic"},
		{"ring: ZZ[w]/(w^2+3)\nvars: x\nx", "gb --dynamic", "not maximal"},
		{"ring: ZZ[u]\nvars: x\nlaurent: x\nx", "gb --dynamic", "Dedekind"},
		{"ring: ZZ_(2) + t*QQ[t]_(t)\nvars: x\nx", "gb --dynamic", "leave out --dynamic"},
	} {
		r := invoke(t, c.file, append(strings.Fields(c.args), "-")...)
		assert.Equal(t, 2, r.status, c.message)
		assert.Contains(t, r.stderr, c.message)
		assert.Empty(t, r.stdout)
	}
}

func TestDynamicTree(t *testing.T) {
	assert.Contains(t, invoke(t, "ring: ZZ\nvars: x, y\nlaurent: y\n2*x/y\n3", "gb", "--dynamic", "-").stdout, "R has the basis\n  3\n  x\n")

	r := invoke(t, "ring: ZZ[w]/(w^2+5)\nvars: x\n2*x\n(1 + w)*x + 2", "gb", "--dynamic", "--json", "-")
	var got struct {
		Tree             jsonNode
		Bases            [][]string
		Units, Cofactors []string
	}
	require.NoError(t, json.Unmarshal([]byte(r.stdout), &got), r.stderr)
	assert.Equal(t, "w + 1", got.Tree.Split["b"])
	assert.Equal(t, []string{"2"}, got.Tree.Branches[0].Inverted)
	assert.Equal(t, []string{"2"}, got.Tree.Branches[1].Near)
	assert.Equal(t, []string{"2*w - 2", "(w + 1)*x + 2"}, got.Bases[*got.Tree.Branches[1].Leaf])
	assert.Equal(t, [][]string{{"2", "3"}, {"-1", "1"}}, [][]string{got.Units, got.Cofactors})
}

// At each leaf the basis lies in the ideal, and the units of the leaves are comaximal.
func TestDynamicTakesEveryDedekindRing(t *testing.T) {
	for name, coefficients := range map[string][2]string{
		"ZZ/12": {"4", "3"}, "ZZ/2^64": {"4", "6"}, "GF(7)": {"2", "3"}, "QQ": {"2", "3"}, "ZZ_(2)": {"4", "6"}, "QQ[t]": {"t", "t + 1"},
		"GF(2)[t]/(t^3)": {"t", "t^2"}, "GF(3)[t]/(t^2-t)": {"t", "t - 1"}, "ZZ x ZZ/4": {"(2,1)", "(3,2)"}, "ZZ[w]/(w^2+5,6)": {"2", "w + 1"},
	} {
		file := toolboxFile(name, "("+coefficients[0]+")*x*y + 1", "("+coefficients[1]+")*x^2")
		var got struct {
			Bases            [][]string
			Units, Cofactors []string
		}
		require.NoError(t, json.Unmarshal([]byte(succeed(t, file, "gb", "--dynamic", "--json", "-")), &got), name)
		require.NotEmpty(t, got.Bases, name)
		sum := "-1"
		for i, basis := range got.Bases {
			sum += " + (" + got.Units[i] + ")*(" + got.Cofactors[i] + ")"
			for _, g := range basis {
				assert.Contains(t, succeed(t, file, "member", "--json", "-", "("+got.Units[i]+")^9*("+g+")"), `"member": true`, name)
			}
		}
		assert.Equal(t, "0\n", succeed(t, toolboxFile(name), "reduce", "-", sum), name)
	}
}
