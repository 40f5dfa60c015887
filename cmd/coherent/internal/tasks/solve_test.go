package tasks

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
)

func solving(t *testing.T, ring, gens string, args ...string) outcome {
	t.Helper()
	return invoke(t, toolboxFile(ring, strings.Split(gens, ";")...), append([]string{"solve", "-"}, args...)...)
}

func TestSolveJSON(t *testing.T) {
	const head = `{"vars": ["x", "y"], "finite": true, `
	for want, got := range map[string]outcome{
		head + `"count": "2", "solutions": [["-1/2", "2"], ["1/2", "2"]]}`:                                                    solving(t, "QQ", "4*x^2 - 1;y - 2", "--json", "--verify"),
		head + `"count": "0", "solutions": []}`:                                                                               solving(t, "ZZ", "4*x^2 - 1;y - 2", "--json"),
		head + `"count": "2", "solutions": [["a", "1"]]}`:                                                                     solving(t, "GF(4)", "x^2 + x + 1;y - 1", "--json", "--limit", "1"),
		head + `"count": "4294967297", "solutions": []}`:                                                                      solving(t, "ZZ/2^64", "x^3 - x^2;y", "--json", "--limit", "0"),
		head + `"count": null, "solutions": [["0", "1"]]}`:                                                                    solving(t, "GF(2147483647)", "x^4 + y^3 - 1 + x^2*y^2", "--json", "--limit", "1"),
		head + `"count": "1", "solutions": [[["5/4", "63/50"], ["3", "3"]]]}`:                                                 solving(t, "ZZ", "x^3 - 2;y - 3", "--json", "--real", "--digits", "2"),
		head + `"count": "0", "solutions": []} `:                                                                              solving(t, "ZZ", "x^2 + 1;y", "--json", "--real"),
		`{"finite": false, "dimension": 1}`:                                                                                   solving(t, "QQ", "x*y", "--json", "--real"),
		head + `"count": "2", "form": ["0", "1"], "eliminant": "t^2 + 1", "numerators": ["2*t", "-2"], "denominator": "2*t"}`: solving(t, "QQ", "x - 1;y^2 + 1", "--json", "--complex"),
	} {
		assert.JSONEq(t, want, got.stdout, got.stderr)
	}
}

func TestSolveText(t *testing.T) {
	assert.Equal(t, "2 real solutions\nx = -1.414..., y = 1/3\nx = 1.414..., y = 1/3\n", solving(t, "QQ", "x^2 - 2;3*y - 1", "--real", "--digits", "3").stdout)
	assert.Equal(t, "1 solution in ZZ/6\nx = 5, y = 0\n", solving(t, "ZZ/6", "5*x - 1;y").stdout)
	assert.Equal(t, "3 solutions in GF(3); the first 2:\nx = 0, y = 0\nx = 1, y = 1\n", solving(t, "GF(3)", "x - y", "--limit", "2").stdout)
	assert.Contains(t, solving(t, "ZZ", "x*y").stdout, "dimension 1\nAdd 1 more equation")
}

func TestSolveRefuses(t *testing.T) {
	for message, got := range map[string]outcome{
		"need ZZ, QQ":          solving(t, "GF(7)", "x", "--real"),
		"needs a finite field": solving(t, "ZZ[u]", "x"),
		"vectors":              solving(t, "ZZ", "[x, y]"),
		"without --real":       solving(t, "ZZ", "x;y", "--digits", "3"),
		"from 1 to 100000":     solving(t, "ZZ", "x;y", "--real", "--digits", "100001"),
	} {
		assert.Equal(t, process.ExitUsage, got.status)
		assert.Contains(t, got.stderr, message)
	}
	got := solving(t, "GF(2147483647)", "y^2 - x^3 - 1", "--limit", "0")
	assert.Equal(t, process.ExitStopped, got.status)
	assert.Contains(t, got.stderr, "too many values")
}
