package tasks

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
)

// Each case has one file, which stands for every FILE of its command.
func TestModulesAndQuotients(t *testing.T) {
	const cube, weighted = "ring: QQ\nvars: x, y\nmodulo: x^3\n", "ring: QQ\nvars: x, y\ndegrees: 1, 2\n"
	for _, c := range []struct{ problem, command, want string }{
		{toolboxFile("ZZ", "[1, x]", "[0, 4]", "[0, 6]"), "prune FILE", `{"rank": 1, "relations": [["2"]], "shifts": [0]}`},
		{toolboxFile("ZZ", "x", "1 - x"), "prune FILE", `{"rank": 0, "relations": []}`},
		{toolboxFile("ZZ", "[0, 0]"), "tensor FILE FILE", `{"rank": 4, "relations": [], "shifts": [0, 0, 0, 0]}`},
		{toolboxFile("ZZ", "2*x"), "hom FILE FILE", `{"rank": 1, "relations": [["2*x"]], "shifts": [0]}`},
		{toolboxFile("ZZ", "2*x"), "ext FILE FILE 1", `{"rank": 1, "relations": [["2*x"]], "shifts": [-1]}`},
		{toolboxFile("ZZ", "2*x"), "tor FILE FILE 2", `{"rank": 0, "relations": [], "shifts": []}`},
		{toolboxFile("ZZ", "[2, 0]", "[0, x]"), "annihilator FILE", `{"vars": ["x", "y"], "basis": ["2*x"]}`},
		{cube + "x^2", "homology FILE FILE", `{"rank": 1, "relations": [["x"]], "shifts": [3]}`},
		{cube + "x*y - 1", "gb FILE", `{"basis": ["1"]}`},
		{cube + "x", "syz --verify FILE", `{"syzygies": [["x^2"]]}`},
		{cube + "y", "member --verify FILE x^3+y", `{"member": true, "cofactors": ["1"]}`},
		{cube + "x\ny", "member --needed FILE y", `{"member": true, "needed": [2]}`},
		{cube + "y", "member --needed FILE x^3", `{"member": true, "needed": []}`},
		{cube + "y", "reduce FILE x^4+x", `{"remainders": ["x"]}`},
		{cube + "y - x", "eliminate FILE x", `{"vars": ["y"], "basis": ["y^3"]}`},
		{cube + "x", "res --verify FILE", `{"ranks": [1, 1, 1], "maps": [[["x"]], [["x^2"]]], "period": 2, "period_start": 0, "ended": false}`},
		{cube + "[1, x]", "res --sparse FILE", `{"ranks": [2, 1], "maps": [[[[0, "1"], [1, "x"]]]], "period": 0, "ended": true}`},
		{cube + "[1, x]", "res --minimal --verify FILE", `{"ranks": [1], "maps": [], "period": 0, "ended": true}`},
		{toolboxFile("ZZ", "x", "0"), "syz --sparse FILE", `{"syzygies": [[[1, "1"]]]}`},
		{
			weighted + "shifts: -1\ny - x^2", "res --betti FILE",
			`{"ranks": [1, 1], "betti": [{"module": 0, "degree": -1, "count": 1}, {"module": 1, "degree": 1, "count": 1}], "period": 0, "ended": true, "minimal": true}`,
		},
	} {
		args := strings.Fields(c.command + " --json")
		for i := range args {
			args[i] = strings.Replace(args[i], "FILE", tempFile(t, c.problem), 1)
		}
		assert.JSONEq(t, c.want, succeed(t, "", args...), "%s on %s", c.command, c.problem)
	}
}

func TestResultsKeepTheirHeaders(t *testing.T) {
	const problem = "ring: QQ\nvars: x, y\nmodulo: x*y\ndegrees: 1, 2\nshifts: 1\nx\ny"
	assert.Contains(t, succeed(t, problem, "gb", "-"), "modulo: x*y\ndegrees: 1, 2\nshifts: 1\n")
	assert.Contains(t, succeed(t, problem, "syz", "-"), "modulo: x*y\ndegrees: 1, 2\nshifts: 2, 3\n")
	assert.Contains(t, succeed(t, problem, "eliminate", "-", "x"), "order: degrevlex\ndegrees: 2\nshifts: 1\n")
	assert.Contains(t, succeed(t, problem, "prune", "--format", "singular", "-"), "qring R = std(ideal(x*y));")
	assert.Contains(t, succeed(t, problem, "info", "-"), "Hilbert series: (t^4 - t^3 - t^2 + t)/((1 - t)*(1 - t^2))\n")
	assert.True(t, strings.HasSuffix(succeed(t, toolboxFile("QQ", "2"), "prune", "-"), "\n\n1\n"), "the zero module")
	assert.True(t, strings.HasSuffix(succeed(t, toolboxFile("QQ", "[1, x]"), "prune", "-"), "\n[0]\n"), "a free module")
}

func TestRefusedModules(t *testing.T) {
	second := tempFile(t, toolboxFile("ZZ", "x", "y"))
	for _, c := range []struct{ problem, command, want string }{
		{toolboxFile("ZZ", "x"), "ext - FILE one", "a whole number"},
		{toolboxFile("ZZ", "x"), "homology - FILE", "have 1 entry, and need one for each of the 2 generators"},
		{toolboxFile("ZZ", "[y, x]"), "homology - FILE", "not all syzygies"},
		{toolboxFile("QQ", "x"), "hom - FILE", "the same ring"},
		{"ring: ZZ\nvars: x, y\nshifts: 0, 1\n[x, y]", "res --betti -", "stdin:3:9: with these shifts"},
		{toolboxFile("ZZ", "x"), "syz --sparse --format sage -", "--sparse has no sage form"},
	} {
		args := strings.Fields(c.command)
		for i := range args {
			args[i] = strings.Replace(args[i], "FILE", second, 1)
		}
		r := invoke(t, c.problem, args...)
		assert.Equal(t, process.ExitUsage, r.status, c.command)
		assert.Contains(t, r.stderr, c.want)
	}
}
