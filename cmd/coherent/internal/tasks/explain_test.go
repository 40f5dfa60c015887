package tasks

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
)

const toExplain = "ring: ZZ\nvars: y, x\norder: lex\n2*x*y - 1\n3*y^2 - x\n"

func TestExplainShowsTheStepsAboveTheBasis(t *testing.T) {
	explained, plain := invoke(t, toExplain, "gb", "--explain", "-"), invoke(t, toExplain, "gb", "-")
	require.Zero(t, explained.status, explained.stderr)
	assert.Contains(t, explained.stdout, `
# item 1: 3*y*g1 - 2*x*g2 = -3*y + 2*x^2
#   remainder: -3*y + 2*x^2
#   new element: g3 = -3*y + 2*x^2, which leads with -3*y
`)
	assert.Contains(t, explained.stdout, "#   subtract: -x*g1\n#   remainder: 0\n")
	assert.True(t, strings.HasSuffix(explained.stdout, plain.stdout))
	assert.Equal(t, plain.stdout, invoke(t, explained.stdout, "gb", "-").stdout)
}

func TestExplainKeepsItsStepsWhenABudgetEndsIt(t *testing.T) {
	r := invoke(t, toExplain, "gb", "--explain", "--max-degree", "2", "-")
	assert.Equal(t, process.ExitStopped, r.status)
	assert.Contains(t, r.stdout, "# item 1")
	assert.NotContains(t, r.stdout, "ring:")
}

func TestExplainRefusesJSON(t *testing.T) {
	r := invoke(t, toExplain, "gb", "--explain", "--json", "-")
	assert.Equal(t, process.ExitUsage, r.status)
	assert.Contains(t, r.stderr, "--explain writes text")
}
