package tasks

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestMacaulay2MapsFormAComplex(t *testing.T) {
	out := succeed(t, "ring: QQ\nvars: x, y\nx^2\nx*y\ny^3", "res", "--format=m2", "-")
	assert.Contains(t, out, "d1 = map(R^1, , transpose {\n")
	assert.Contains(t, out, "d2 = map(source d1, , transpose {\n")
	assert.Contains(t, succeed(t, "ring: QQ\nvars: x\n[0, 0]", "gb", "--format=m2", "-"), "G = map(R^2, R^0, 0);")
}

func TestMacaulay2AcceptsTheOutput(t *testing.T) {
	m2, err := exec.LookPath("M2")
	if err != nil {
		t.Skip("there is no Macaulay2")
	}
	var script, want strings.Builder
	for _, ring := range []string{"QQ", "GF(7)", "ZZ", "ZZ/12", "GF(2)[t]/(t^3)", "ZZ[u]"} {
		for _, c := range []struct {
			generators, matrix string
			graded             bool
		}{
			{"x^2\nx*y\ny^3", "matrix(R, {{x^2, x*y, y^3}})", true},
			{"2*x\n0\n3*y^2\nx*y", "matrix(R, {{2*x, 0, 3*y^2, x*y}})", true},
			{"x^2 - y\n2*x*y - 2", "matrix(R, {{x^2 - y, 2*x*y - 2}})", false},
			{"[x, y]\n[y^2, 0]\n[0, x^3]", "map(R^2, , {{x, y^2, 0}, {y, 0, x^3}})", true},
			{"[x, 1]\n[y, x^2]\n[2, y]", "map(R^2, , {{x, y, 2}, {1, x^2, y}})", false},
			{"3", "matrix(R, {{3}})", true},
			{"[0, 0]", "map(R^2, R^1, 0)", true},
		} {
			problem := "ring: " + ring + "\nvars: x, y\n" + c.generators
			load := func(args ...string) string {
				out := succeed(t, problem, append(args, "--format=m2", "-")...)
				script.WriteString(out + "input' = " + c.matrix + ";\n")
				return out
			}
			claim := func(test string) {
				label := strings.ReplaceAll(problem, "\n", "; ") + ": " + test
				script.WriteString(`print("` + label + ` " | toString(` + test + "));\n")
				want.WriteString(label + " true\n")
			}
			image := "image input'"
			for _, m := range regexp.MustCompile(`(?m)^(d\d+) =`).FindAllStringSubmatch(load("res"), -1) {
				claim(image + " == image " + m[1])
				if image = "ker " + m[1]; c.graded && !strings.Contains(ring, "[") {
					claim("isHomogeneous " + m[1])
				}
			}
			if load("gb"); strings.HasPrefix(c.generators, "[") {
				claim("image G == image input'")
			} else {
				claim("G == ideal input'")
			}
			load("syz")
			claim("image S == ker input'")
			if c.graded && !strings.Contains(ring, "[") {
				claim("isHomogeneous S")
			}
		}
	}
	printed, err := exec.Command(m2, "--script", tempFile(t, script.String())).CombinedOutput()
	require.NoError(t, err, string(printed))
	assert.Equal(t, want.String(), string(printed))
}
