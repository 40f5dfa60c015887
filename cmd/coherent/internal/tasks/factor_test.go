package tasks

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestFactor(t *testing.T) {
	const file = "ring: ZZ\nvars: x, y\n-2*x^2*y + 2*y^3\n(x + 1)^2*(x - 1)^2\n12\n0"
	assert.Equal(t, "-2*y*(x + y)*(x - y)\n(x + 1)^2*(x - 1)^2\n12\n0\n", succeed(t, file, "factor", "-"))
	assert.Equal(t, "-2*(x^2*y - y^3)\n(x^2 - 1)^2\n12\n0\n", succeed(t, file, "factor", "--square-free", "-"))
	assert.JSONEq(t, `{"factorizations": [
		{"constant": "-2", "factors": [["y", 1], ["x + y", 1], ["x - y", 1]]}, {"constant": "1", "factors": [["x + 1", 2], ["x - 1", 2]]},
		{"constant": "12", "factors": []}, {"constant": "0", "factors": []}]}`, succeed(t, file, "factor", "--json", "-"))
}

func TestRefusalsOfFactorsAndFields(t *testing.T) {
	for file, cause := range map[string]string{
		"ring: ZZ/12\nvars: x\nx^2":                             "stdin:1:7: the ring lacks an ability: gcds and factors need ZZ or a field",
		"ring: ZZ\nvars: x\n[x, 1]":                             "the generators are vectors",
		"ring: GF(7, w)\nvars: x\nx":                            "GF(7)(w) for a parameter",
		"ring: GF(9)\nvars: a\na":                               "a already names an element of GF(9)",
		"ring: ZZ(a)\nvars: x\nx":                               "parameters need a field",
		"ring: ZZ/8(a)\nvars: x\nx":                             "ZZ/8 is not known to be one",
		"ring: QQ(a)\nvars: x\nx/(a - a)":                       "stdin:3:",
		"ring: QQ(a)\nvars: x\na^2000000000*a^2000000000":       "stdin:3:",
		"ring: QQ(a)\nvars: x\n(a^100000000 + a + 1)/(a + 2)*x": "stdin:3:",
	} {
		out := invoke(t, file, "factor", "-")
		assert.NotZero(t, out.status, file)
		assert.Contains(t, out.stderr, cause, file)
	}
}

func TestSpellingsOfFields(t *testing.T) {
	for given, name := range map[string]string{
		"F_9": "GF(9)", "GF(3^2, 'w')": "GF(9, w)", "GF(256)": "GF(2^8)", "Q(a, b)": "QQ(a,b)", "QQ(a)(b)": "QQ(a,b)", "ZZ/7(t)": "GF(7)(t)",
		"GF(4)(t)": "GF(4)(t)", "QQ(a1..a3)": "QQ(a1,a2,a3)", "QQ(a)[t]/(t^2-a)": "QQ(a)[t]/(t^2-a)", "QQ(a) x GF(4, w)": "QQ(a) x GF(4, w)",
	} {
		out := succeed(t, "ring: "+given+"\nvars: x\nx^2", "gb", "-")
		assert.Contains(t, out, "ring: "+name+"\n")
		assert.Equal(t, out, succeed(t, out, "gb", "-"))
	}
	assert.Contains(t, invoke(t, "ring: QQ(i)\nvars: x\nx", "gb", "-").stderr, "write QQ[i]/(i^2+1)")
}

func TestAssumptionsAreReported(t *testing.T) {
	const file = "ring: QQ(a)\nvars: x, y\nx + a*y\nx + y"
	assert.JSONEq(t, `{"basis": ["y", "x"], "assumed": ["a - 1"]}`, succeed(t, file, "gb", "--json", "-"))
	assert.Contains(t, succeed(t, "ring: QQ(a)\nvars: x\nx + a", "gb", "--json", "-"), `"assumed": []`)
	for _, args := range [][]string{{"gb", "-"}, {"info", "-"}, {"res", "-"}, {"member", "-", "x"}} {
		assert.True(t, strings.HasSuffix(succeed(t, file, args...), "\n# Assumed not to vanish: a - 1\n"), args)
	}
	assert.Contains(t, succeed(t, strings.Replace(file, "QQ(a)", "QQ(a)[t]/(t^2+1)", 1), "gb", "-"), "vanish: a - 1\n")
}

func TestSingularAcceptsTheFields(t *testing.T) {
	singular, err := exec.LookPath("Singular")
	if err != nil {
		t.Skip("there is no Singular")
	}
	for _, field := range []string{"GF(9)", "QQ(a,b)", "GF(7)(a)"} {
		script := succeed(t, "ring: "+field+"\nvars: x, y\n(a + 1)*x^2 - y\na^3*x*y - 1", "gb", "--format=singular", "-")
		script += "ideal I = (a + 1)*x^2 - y, a^3*x*y - 1; size(reduce(G, std(I))) + size(reduce(I, std(G))); quit;"
		printed, err := exec.Command(singular, "-q", tempFile(t, script)).CombinedOutput()
		require.NoError(t, err)
		assert.Equal(t, "0\n", string(printed), field)
	}
}
