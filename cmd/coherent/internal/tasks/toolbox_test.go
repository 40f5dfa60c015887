package tasks

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
)

// toolboxFile returns a problem in x and y.
func toolboxFile(ring string, gens ...string) string {
	return "ring: " + ring + "\nvars: x, y\n\n" + strings.Join(gens, "\n") + "\n"
}

func TestToolboxJSON(t *testing.T) {
	file := func(ring string, gens ...string) string { return tempFile(t, toolboxFile(ring, gens...)) }
	vectors := file("ZZ", "[2*x, 0]", "[0, 3*y]")
	const xy = `{"vars": ["x", "y"], "basis": `
	for want, args := range map[string][]string{
		`{"remainders": ["-x", "0", "y"]}`:  {"reduce", file("ZZ", "3*x"), "5*x", "-3*x*y", "y"},
		`{"remainders": [["x", "0"]]}`:      {"reduce", vectors, "[3*x, 3*y]"},
		`{"vars": ["y"], "basis": ["2*y"]}`: {"eliminate", file("ZZ", "x - y", "x + y"), "x"},
		`{"vars": [], "basis": ["5"]}`:      {"eliminate", file("ZZ", "x^2 + 1", "x - 2"), "x,y"},
		xy + `["60*x*y"]}`:                  {"intersect", file("ZZ", "4*x"), file("ZZ", "6*y"), file("ZZ", "5")},
		xy + `[]}`:                          {"intersect", file("ZZ/12", "4*x"), file("ZZ/12", "3")},
		xy + `["2*x"]}`:                     {"quotient", file("ZZ", "4*x"), file("ZZ", "2")},
		xy + `[["0", "3*y"], ["x", "0"]]}`:  {"quotient", vectors, file("ZZ", "2")},
		xy + `["6*x*y"]}`:                   {"quotient", vectors, file("ZZ", "[1, 1]")},
		xy + `["3*x"]}`:                     {"saturate", file("ZZ", "12*x*y^2"), file("ZZ", "2*y")},

		`{"unit": false, "constants": ["4"], "finitely_many_solutions": true, "finite": true, "standard_monomials": "2",
		  "group": {"rank": 0, "invariants": ["2", "4"]}, "size": "8", "dimension": 0}`: {"info", file("ZZ", "x^2 + 1", "2*x + 2", "y")},
		`{"unit": false, "constants": [], "finitely_many_solutions": true, "finite": false, "dimension": 1}`: {"info", file("ZZ", "2*x - 1", "y")},
		`{"unit": false, "constants": [], "finitely_many_solutions": true, "finite": true, "dimension": 0, "degree": "2",
		  "hilbert_numerator": "t^3 - t^2 - t + 1", "standard_monomials": "2", "size": "7^2"}`: {"info", file("GF(7)", "x^2", "y")},
		`{"unit": true, "constants": ["1"], "finitely_many_solutions": true, "finite": true, "dimension": -1, "degree": "0",
		  "hilbert_numerator": "0", "standard_monomials": "0"}`: {"info", file("QQ", "2")},
		`{"unit": false, "constants": [], "finitely_many_solutions": true, "finite": true, "standard_monomials": "2", "dimension": 1}`: {
			"info", file("ZZ_(2)", "x^2", "y"),
		},
		`{"unit": false, "finite": false, "dimension": 2}`: {"info", vectors},
	} {
		r := invoke(t, "", append(args, "--json")...)
		require.Zero(t, r.status, r.stderr)
		assert.JSONEq(t, want, r.stdout, args[0])
	}
}

func TestInfoForPeople(t *testing.T) {
	assert.Equal(t, `unit ideal: no
constants: 4
solutions: finitely many in each field over ZZ
quotient finitely generated over ZZ: yes
standard monomials: 2
additive group of the quotient: ZZ/2 x ZZ/4
elements of the quotient: 8
dimension: 0
`, invoke(t, toolboxFile("ZZ", "x^2 + 1", "2*x + 2", "y"), "info", "-").stdout)
}

// assertFacts checks some keys of the JSON of info. A key that is absent counts as null.
func assertFacts(t *testing.T, problem, want string) {
	t.Helper()
	var wanted, got map[string]json.RawMessage
	require.NoError(t, json.Unmarshal([]byte(want), &wanted))
	require.NoError(t, json.Unmarshal([]byte(succeed(t, problem, "info", "--json", "-")), &got))
	for key, value := range wanted {
		assert.JSONEq(t, string(value), cmp.Or(string(got[key]), "null"), "%s of\n%s", key, problem)
	}
}

func TestInfoCountsWithoutListing(t *testing.T) {
	assertFacts(t, toolboxFile("ZZ", "6", "x^5000", "y^5000"), `{"standard_monomials": "25000000", "size": "6^25000000"}`)
	assertFacts(t, toolboxFile("ZZ/12", "x^6000", "y^6000", "2*x"), `{"standard_monomials": "36000000", "group": null, "size": null}`)
	assertFacts(t, toolboxFile("ZZ", "x^1100000000", "y^1100000000"),
		`{"standard_monomials": "1210000000000000000", "group": {"rank": 1210000000000000000, "invariants": []}}`)
	assertFacts(t, toolboxFile("QQ", "x^1100000000", "y^1100000000"),
		`{"degree": "1210000000000000000", "hilbert_numerator": "t^2200000000 - 2*t^1100000000 + 1"}`)
	assertFacts(t, toolboxFile("ZZ[u]", "x^5000", "y^5000", "u*x", "(1 - u)*y"), `{"standard_monomials": "9999"}`)
	assertFacts(t, toolboxFile("ZZ x ZZ", "x^5000", "y^5000", "(1,0)*x", "(0,1)*y"), `{"standard_monomials": "9999"}`)
}

func TestInfoCountsInTheOrderOfTheFile(t *testing.T) {
	const ideal = "ring: ZZ\nvars: x, y\norder: %s\n2*x - y^2\nx^2\ny^3"
	assertFacts(t, fmt.Sprintf(ideal, "degrevlex"), `{"standard_monomials": "4"}`)
	assertFacts(t, fmt.Sprintf(ideal, "lex"), `{"standard_monomials": "5"}`)
	const vectors = "ring: ZZ\nvars: x\nposition: %s\n[2, x]\n[x, 0]\n[0, x^2]"
	assertFacts(t, fmt.Sprintf(vectors, "top"), `{"standard_monomials": "2"}`)
	assertFacts(t, fmt.Sprintf(vectors, "pot"), `{"standard_monomials": "3"}`)
}

func TestInfoOfLaurentFiles(t *testing.T) {
	for _, c := range []struct{ ring, generators, want string }{
		{"QQ", "x - 1/x\ny", `{"unit": false, "finite": true, "dimension": 0, "standard_monomials": "2"}`},
		{"QQ", "x*y\nx^2 - x + y", `{"finitely_many_solutions": true, "degree": "1"}`},
		{"QQ", "y - 1/x", `{"finite": false, "dimension": 1, "degree": "2"}`},
		{"QQ", "", `{"dimension": 2}`},
		{"ZZ", "x + 2\n4", `{"unit": true, "constants": ["1"], "standard_monomials": "0", "size": "1"}`},
		{"ZZ", "x - 2\ny", `{"unit": false, "finitely_many_solutions": true, "finite": false, "group": null}`},
		{"ZZ", "x - 2\n2*y", `{"finitely_many_solutions": true, "finite": false}`},
		{"ZZ", "x - 2\ny\n12", `{"constants": ["3"], "finite": true, "size": "3"}`},
		{"ZZ", "x^5000 - 1\ny^5000", `{"standard_monomials": "25000000"}`},
		{"ZZ/4", "[x - 2, 0]\n[0, 1/x - 1]\n[0, y]", `{"unit": false, "finite": true, "size": "4"}`},
	} {
		assertFacts(t, "laurent: x\n"+toolboxFile(c.ring, c.generators), c.want)
	}
}

func TestToolboxOutputReadsBack(t *testing.T) {
	constants := invoke(t, toolboxFile("ZZ", "x^2 + 1", "x - 2"), "eliminate", "-", "x", "y")
	assert.Equal(t, "2\n", invoke(t, constants.stdout, "reduce", "-", "7").stdout)

	zero := invoke(t, toolboxFile("ZZ", "[x, 0]"), "intersect", "-", tempFile(t, toolboxFile("ZZ", "[0, y]")))
	assert.Equal(t, "[x, y]\n", invoke(t, zero.stdout, "reduce", "-", "[x, y]").stdout)
}

func TestToolboxRefuses(t *testing.T) {
	vectors := tempFile(t, toolboxFile("ZZ", "[x, y]"))
	for want, args := range map[string][]string{
		`(?s)ring: ZZ\n.*ring: QQ\n`:       {"intersect", "-", tempFile(t, toolboxFile("QQ", "x"))},
		`(?s)vars: x, y\n.*vars: x\n`:      {"saturate", "-", tempFile(t, "ring: ZZ\nvars: x\n\nx\n")},
		`have 1 entry, and those of .* 2`:  {"intersect", "-", vectors},
		`generators of - have 1 entry`:     {"quotient", "-", vectors},
		`saturate needs an ideal`:          {"saturate", "-", vectors},
		`"z" is not a variable .* x, y`:    {"eliminate", "-", "z"},
		`"x\*y" is not a variable`:         {"eliminate", "-", "x*y"},
		`"" is not a variable`:             {"eliminate", "-", ""},
		`2 entries, where the generators`:  {"reduce", "-", "x", "[x, y]"},
		`only one operand can be standard`: {"quotient", "-", "-"},
		`no latex form`:                    {"info", "-", "--format", "latex"},
	} {
		r := invoke(t, toolboxFile("ZZ", "x"), args...)
		assert.Equal(t, process.ExitUsage, r.status, want)
		assert.Regexp(t, want, r.stderr)
		assert.Empty(t, r.stdout)
	}
}

func TestCookbookPipelines(t *testing.T) {
	text, err := os.ReadFile(root + "docs/cookbook.md")
	require.NoError(t, err)
	examples := regexp.MustCompile("(?m)^\\$ (.*)\n([^$`]*)").FindAllStringSubmatch(string(text), -1)
	require.NotEmpty(t, examples)
	for _, example := range examples {
		var r outcome
		for _, command := range strings.Split(example[1], "|") {
			args := regexp.MustCompile(`"[^"]*"|\S+`).FindAllString(command, -1)[1:]
			for i, arg := range args {
				args[i] = strings.Replace(strings.Trim(arg, `"`), "examples/", root+"examples/", 1)
			}
			r = invoke(t, r.stdout, args...)
			require.Zero(t, r.status, r.stderr)
		}
		assert.Equal(t, example[2], r.stdout)
	}
}
