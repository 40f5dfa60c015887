package tasks

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
)

func TestEverySpellingWorksAndReadsBack(t *testing.T) {
	spellings := []string{
		"GF(2)[y]/(y^100)", "GF(3)[t]/(t^2+1)[s]", "QQ[t]/(t^2-2)[s]/(s^2-t)", "ZZ[u]/(u^2+1)[v]/(v^2-u)", "ZZ[u]/(2*u)",
		"ZZ/3^50[u]", "ZZ_(2)[u]", "QQ x GF(2)[y]/(y^2) x ZZ[w]/(w^2+5)", "ZZ_(3)+e*QQ[e]_(e)", "ZZ_(2) + xi*QQ[xi]_(xi)",
	}
	for _, f := range catalogue {
		spellings = append(spellings, f.Spellings...)
	}
	for _, spelling := range spellings {
		file := "ring: " + spelling + "\nvars: c, d\n\n2*c*d + d\n6*c^2\n"
		for _, args := range [][]string{{"gb", "-"}, {"syz", "-"}, {"res", "-"}, {"member", "-", "6*d"}} {
			r := invoke(t, file, append(args, "--verify")...)
			require.Zero(t, r.status, "%s over %s: %s", args[0], spelling, r.stderr)
		}
		basis := invoke(t, file, "gb", "-").stdout
		assert.Equal(t, basis, invoke(t, basis, "gb", "-").stdout, spelling)
	}
}

func TestBadRingsGetAdvice(t *testing.T) {
	for spelling, want := range map[string]string{
		"ZZZ/12":               "are ZZ/12 or",
		"FG(5)":                "are GF(7) or",
		"ZZ[sqrt(-5)]":         "coherent rings",
		"ZZ_(2) + t*QQ[s]_(t)": "are ZZ_(2) + t*QQ[t]_(t) or",
		"ZZ_(4) + t*QQ[t]_(t)": "4 is not prime",
		"ZZ x GF(6)":           "6 is not prime",
		"ZZ[u]/(u, u + 1)":     "zero ring",
		"ZZ[u]/(v)[v]":         "v is not a declared variable",
		"ZZ[u][u]":             "u is declared twice",
		"ZZ[x]":                "x already names an element",
	} {
		r := invoke(t, "ring: "+spelling+"\nvars: x\n\nx\n", "gb", "-")
		assert.Equal(t, process.ExitUsage, r.status, spelling)
		assert.Contains(t, r.stderr, want)
	}
}

func TestTheAdviceKnowsEverySpelling(t *testing.T) {
	for _, f := range catalogue {
		for _, spelling := range f.Spellings {
			_, advice, _ := strings.Cut(invoke(t, "ring: ?"+spelling+"\nvars: x\n", "gb", "-").stderr, "the nearest spellings are ")
			advice, _, _ = strings.Cut(advice, ";")
			assert.Contains(t, strings.Split(advice, " or "), spelling)
		}
	}
}

func TestTheManualHasTheTableOfRings(t *testing.T) {
	manual, err := os.ReadFile(root + "docs/rings.md")
	require.NoError(t, err)
	var listed struct{ Rings []family }
	require.NoError(t, json.Unmarshal([]byte(invoke(t, "", "rings", "--json").stdout), &listed))
	require.Equal(t, catalogue, listed.Rings)
	text := invoke(t, "", "rings").stdout
	for _, f := range catalogue {
		spelling := "library only"
		if len(f.Spellings) > 0 {
			spelling = "`" + strings.Join(f.Spellings, "`, `") + "`"
		}
		row := fmt.Sprintf("| %s | %s | `%s` | %s | %s | %s | %s |", f.Name, spelling, f.Go, f.Ends, f.Basis, f.Resolution, f.Path)
		assert.True(t, strings.Contains(string(manual), row), "the manual lacks %s", row)
		assert.Contains(t, text, f.Name)
	}
}
