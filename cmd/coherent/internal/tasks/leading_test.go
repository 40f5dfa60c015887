package tasks

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
)

func TestLeadingTermsWithoutAFiniteBasis(t *testing.T) {
	const file = "ring: ZZ_(2) + t*QQ[t]_(t)\nvars: X\n\n2*X + 1\nt\n"
	r := invoke(t, file, "leading", "--levels", "3", "--json", "-")
	assert.JSONEq(t, `{"levels": [["2*X", "t"], ["t/2"], ["t/4"], ["t/8"]], "complete": false}`, r.stdout)

	text := invoke(t, file, "leading", "--levels", "1", "-").stdout
	assert.Contains(t, text, "further levels may add more")
	assert.Contains(t, text, "# level 1\nt/2\n")
	assert.Zero(t, invoke(t, text, "gb", "-").status, "it is a problem file")

	assert.Equal(t, process.ExitStopped, invoke(t, file, "gb", "--max-basis", "20", "-").status)
	assert.Equal(t, process.ExitUsage, invoke(t, file, "leading", "--levels", "-1", "-").status)
}

func TestLeadingTermsThatEnd(t *testing.T) {
	r := invoke(t, "ring: ZZ/4\nvars: x\n\n2*x + 1\n", "leading", "--json", "-")
	assert.JSONEq(t, `{"levels": [["2*x"], ["2"], ["1"]], "complete": true}`, r.stdout)
}
