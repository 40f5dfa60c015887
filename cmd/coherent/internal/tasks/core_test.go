package tasks

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// succeed returns the output of a run that must give an answer.
func succeed(t testing.TB, stdin string, args ...string) string {
	t.Helper()
	r := invoke(t, stdin, args...)
	require.Zero(t, r.status, r.stderr)
	return r.stdout
}

func TestBasisEdgeCases(t *testing.T) {
	huge := strings.Repeat("1234567890", 100)
	for _, c := range []struct{ ring, generators, want string }{
		{"ZZ", "", `[]`},
		{"ZZ", "0\nx\nx\n0", `["x"]`},
		{"ZZ", "2*x + 1\nx", `["1"]`},
		{"ZZ", "12\n-6\n-4", `["2"]`},
		{"ZZ", huge + "*x\n0", `["` + huge + `*x"]`},
		{"ZZ/12", "12*x + 24", `[]`},
		{"ZZ/2^64", "2^64*y + x - 1", `["x + 18446744073709551615"]`},
		{"ZZ/2^65", "x + 2^64", `["x + 18446744073709551616"]`},
		{"GF(2^89 - 1)", "x + 2^89", `["x + 1"]`},
		{"ZZ_(2)", "x + 1/3", `["x + 1/3"]`},
		{"GF(2)[t]/(t^2)", "x + t^2 + t", `["x + t"]`},
		{"QQ", "[0, 0]\n[x, y]", `[["x", "y"]]`},
		{"QQ", "[x]", `[["x"]]`},
		{"GF(7)", "x^70000 - y\ny", `["y", "x^70000"]`},
	} {
		out := succeed(t, fmt.Sprintf("ring: %s\nvars: x, y\n%s", c.ring, c.generators), "gb", "--json", "-")
		assert.JSONEq(t, `{"basis": `+c.want+`}`, out, c.generators)
	}
}

func TestBasisIsAProblemFile(t *testing.T) {
	for _, problem := range []string{
		"ring: Z/12Z\nvars: θ, x[1]\norder: blocks(lex(1), dp(1))\nθ*x[1] - 2\n3*θ^2",
		"ring: ZZ\nvars: x, y\nposition: pot\n[x, -y]\n[-y, 2]",
		"ring: QQ\nvars: x\n[0, 0, 0]",
		"ring: ZZ\nvars:\n6\n4",
	} {
		once := succeed(t, problem, "gb", "-")
		assert.Equal(t, once, succeed(t, once, "gb", "-"))
	}
}

func TestSyzygiesAreAProblemFile(t *testing.T) {
	const problem = "ring: ZZ\nvars: x, y\nposition: pot\nx\n0\ny"
	syzygies := succeed(t, problem, "syz", "-")
	assert.Contains(t, succeed(t, syzygies, "member", "-", "[y, 5, -x]"), "a member\ncofactors")
	assert.Contains(t, succeed(t, syzygies, "member", "-", "[y, 5, x]"), "not a member")
	assert.JSONEq(t, `{"syzygies": []}`, succeed(t, "ring: ZZ\nvars: x\nx", "syz", "--json", "-"))
}

func TestMemberAnswers(t *testing.T) {
	const ideal, submodule = "ring: ZZ\nvars: x, h\n2*x", "ring: ZZ\nvars: x\n[x, 1]"
	for _, c := range []struct{ problem, target, want string }{
		{ideal, "-2*x^2", `{"member": true, "cofactors": ["-x"]}`},
		{ideal, "0", `{"member": true, "cofactors": ["0"]}`},
		{ideal, "-h", `{"member": false, "remainder": "-h"}`},
		{submodule, "[x^2, x]", `{"member": true, "cofactors": ["x"]}`},
		{submodule, "[0, 1]", `{"member": false, "remainder": ["0", "1"]}`},
	} {
		assert.JSONEq(t, c.want, succeed(t, c.problem, "member", "--json", "-", c.target))
	}
	assert.Equal(t, "not a member\nremainder: h\n", succeed(t, ideal, "member", "-", "h + 2x"))
}

func TestResolutionAnswers(t *testing.T) {
	const problem = "ring: ZZ\nvars: x\nx"
	assert.Equal(t, "ranks: 1 1\nthe resolution ends, with length 1\n\nd1: R^1 -> R^1\n  x\n", succeed(t, problem, "res", "-"))
	assert.JSONEq(t, `{"ranks": [1, 1], "maps": [[["x"]]], "period": 0, "ended": true}`, succeed(t, problem, "res", "--json", "-"))
	assert.Contains(t, succeed(t, problem, "res", "--length=0", "-"), "ranks: 1\nthe resolution is cut off")
}

func TestRepeatingResolution(t *testing.T) {
	const problem = "ring: ZZ/12\nvars: x\n3"
	assert.Equal(t, `ranks: 1 1 1 1
the resolution is infinite: d1 and d2 repeat for ever

d1: R^1 -> R^1
  3

d2: R^1 -> R^1
  [4]

d3: R^1 -> R^1 is d1 again
`, succeed(t, problem, "res", "--length", "3", "-"))
	assert.JSONEq(t, `{"ranks": [1, 1, 1, 1], "maps": [[["3"]], [["4"]], [["3"]]], "period": 2, "period_start": 0, "ended": false}`,
		succeed(t, problem, "res", "--length", "3", "--json", "-"))
	assert.Contains(t, succeed(t, "ring: ZZ/4\nvars: x\n2", "res", "-"), "d1 repeats for ever")
}

// Whatever the places of the zeros, the JSON is that of the dense matrix.
func TestSparseRows(t *testing.T) {
	R := testkit.Ring(ring.Erase(ring.Integers()), order.Lex, "x")
	testkit.Check(t, 50, func(rt *rapid.T) {
		F := module.NewFree(R, rapid.SampledFrom([]int{1, 2, 511, 512, 513, 1500}).Draw(rt, "rank"), order.TOP)
		var entries []module.Entry[element]
		for _, position := range rapid.SliceOfN(rapid.IntRange(0, F.Rank()-1), 0, 4).Draw(rt, "positions") {
			entries = append(entries, module.Entry[element]{Position: position, Poly: R.MustParse("x - 1")})
		}
		v := F.FromEntries(entries...)
		var got struct{ Remainder []string }
		out := succeed(t, "ring: ZZ\nvars: x\n"+F.Zero().String(), "member", "--json", "-", v.Add(F.Unit(0)).String())
		require.NoError(rt, json.Unmarshal([]byte(out), &got))
		require.Equal(rt, v.Add(F.Unit(0)).String(), "["+strings.Join(got.Remainder, ", ")+"]")
		if !v.IsZero() {
			require.Contains(rt, succeed(t, "ring: ZZ\nvars: x\n"+F.Zero().String(), "member", "-", v.String()), v.String())
		}
	})
}

func TestBadInput(t *testing.T) {
	const head = "ring: ZZ\nvars: x, y\n"
	for _, c := range []struct{ problem, place, cause string }{
		{head + "x\n\ty + z", "4:6", "z is not a declared variable"},
		{head + "x +\n  1/2*y", "4:5", "2 is not invertible in ZZ"},
		{head + "x^4294967297", "3:3", "2^31"},
		{head + "[x, y]\nx", "4:1", "1 entry, where the first generator has 2"},
		{head + "x + y)", "3:6", "')'"},
		{"2x\n" + head, "1:1", "a title or a generator"},
		{"ring: ZZ/1\nvars: x", "1:7", "zero ring"},
		{"ring: GF(12)\nvars: x", "1:7", "12 is not prime; ZZ/12 may be meant"},
		{"ring: ZZ\nvars: x, 2y, z", "2:10", "not a name"},
		{"ring: GF(2)[y]/(y^2)\nvars: x, y", "2:10", "y already names"},
	} {
		r := invoke(t, c.problem, "gb", "-")
		assert.Equal(t, process.ExitUsage, r.status, c.problem)
		assert.Empty(t, r.stdout)
		assert.Contains(t, r.stderr, "stdin:"+c.place+": ")
		assert.Contains(t, r.stderr, c.cause)
	}
	assert.Contains(t, invoke(t, head, "member", "-", "x + z").stderr, "target:1:5: z is not")
	assert.Contains(t, invoke(t, head, "member", "-", "[x, y]").stderr, "2 entries, where the generators have 1")
}

func TestExpansionOfAllGenerators(t *testing.T) {
	const head, line = "ring: ZZ\nvars: x, y\n", "2^64000*(x + y + 1)^40*0\n"
	assert.Zero(t, invoke(t, head+line, "gb", "-").status)
	r := invoke(t, head+strings.Repeat(line, 100), "gb", "-")
	assert.Equal(t, 2, r.status)
	assert.Contains(t, r.stderr, "over the size limit")
}
