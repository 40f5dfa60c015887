package tasks

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
)

type bettiAnswer struct {
	Ranks          []int
	Ended, Minimal bool
	Period         int
}

func bettiOf(t *testing.T, problem string, flags ...string) (got bettiAnswer) {
	t.Helper()
	require.NoError(t, json.Unmarshal([]byte(succeed(t, problem, append(flags, "res", "--betti", "--json", "-")...)), &got))
	return got
}

func TestBettiSaysHowItGoesOn(t *testing.T) {
	for _, c := range []struct {
		problem, flags string
		want           bettiAnswer
		text           string
	}{
		{toolboxFile("ZZ/4", "2*x"), "", bettiAnswer{[]int{1, 1, 1}, false, true, 1}, "infinite: d2 repeats for ever\nthe table is minimal\n"},
		{toolboxFile("ZZ/6", "2*x"), "--length 3", bettiAnswer{[]int{1, 1, 1, 1}, false, false, 2}, "repeat for ever\nthe table may not be minimal"},
		{toolboxFile("ZZ", "2*x", "y"), "", bettiAnswer{[]int{1, 2, 1}, true, false, 0}, "ends, with length 2\nthe table may not be minimal"},
		{toolboxFile("QQ", "x", "y"), "", bettiAnswer{[]int{1, 2, 1}, true, true, 0}, "ends, with length 2\nthe table is minimal\n"},
		{toolboxFile("QQ", "x", "y"), "--length 1", bettiAnswer{[]int{1, 2}, false, true, 0}, "cut off after 1 map"},
		{toolboxFile("QQ", "x", "y"), "--length 2", bettiAnswer{[]int{1, 2, 1}, true, true, 0}, "ends"},
		{toolboxFile("QQ", "[x, y]"), "--length 1", bettiAnswer{[]int{2, 1}, true, true, 0}, "ends"},
		{toolboxFile("QQ", "[x, y]"), "--length 0", bettiAnswer{[]int{2}, false, true, 0}, "cut off"},
		{toolboxFile("QQ", "0"), "", bettiAnswer{[]int{1}, true, true, 0}, "ends, with length 0"},
	} {
		flags := strings.Fields(c.flags)
		assert.Equal(t, c.want, bettiOf(t, c.problem, flags...), c.problem)
		assert.Equal(t, c.want, bettiOf(t, c.problem, append(flags, "--verify")...), c.problem)
		assert.Contains(t, succeed(t, c.problem, append(flags, "res", "--betti", "-")...), c.text)
	}
}

func TestBettiIsMinimalOverLocalRings(t *testing.T) {
	for want, rings := range map[bool][]string{
		true: {
			"GF(7)", "ZZ/2^64", "ZZ/3^50", "ZZ_(2)", "GF(2)[t]/(t^3)", "GF(2)[t]/(t^4+t^2+1)", "QQ[t]/((t^2+1)^2)", "QQ[u,v]/(u^2,(v-1)^3)",
			"ZZ/4[u]/(u^2)", "ZZ/4[u]/(u^1000000)", "ZZ/9[i]/(i^2+1)", "ZZ[u]/(8,u^2-2)", "ZZ_(2)[i]/(i^2+1/3)",
		},
		false: {
			"ZZ", "ZZ/12", "ZZ/4 x ZZ/2", "QQ[t]", "QQ[t]/(t^2-t)", "GF(2)[t]/(t^3+t^2)", "QQ[u,v]/(u^2+1,v^2+1)", "QQ[u,v]/(u^2)",
			"ZZ[u]/(u^2)", "ZZ/6[u]/(u^2)", "ZZ/25[i]/(i^2+1)", "ZZ_(2)[u]/(2*u^2-u)",
		},
	} {
		for _, name := range rings {
			assert.Equal(t, want, bettiOf(t, toolboxFile(name, "x")).Minimal, name)
		}
	}
}

func TestBettiNotesGeneratorsOfTheRing(t *testing.T) {
	for _, name := range []string{"QQ[t]/(t^3)", "GF(2)[t]/(t^2)", "ZZ x ZZ[t]"} {
		r := invoke(t, toolboxFile(name, "x"), "res", "--betti", "-")
		assert.Zero(t, r.status)
		assert.Contains(t, r.stdout, "total: 1 1\n")
		assert.Regexp(t, `^coherent: note: stdin:1:7: .*\bt\b.*degree 0.*; .*vars.*\n$`, r.stderr)

		r = invoke(t, toolboxFile(name, "x"), "res", "--betti", "--strict", "-")
		assert.Equal(t, process.ExitUsage, r.status)
		assert.Empty(t, r.stdout)
		assert.Regexp(t, `stdin:1:7: .*degree 0`, r.stderr)

		assert.Empty(t, invoke(t, toolboxFile(name, "x"), "res", "--minimal", "--strict", "-").stderr)
	}
	assert.Empty(t, invoke(t, toolboxFile("ZZ/4", "x"), "res", "--betti", "--strict", "-").stderr)
}
