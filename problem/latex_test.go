package problem_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/coherent-go/coherent/problem"
)

// latexOf returns the LaTeX of a polynomial or a vector.
func latexOf(t *testing.T, ring, f string) string {
	t.Helper()
	_, body, _ := strings.Cut(written(t, problem.LaTeX, generators(t, "ring: "+ring+"\nvars: x, y, z(1)\n"+f)), "\n  ")
	return body[:strings.LastIndex(body, "\n\\end{array}")]
}

func TestLatexCoefficients(t *testing.T) {
	const valuation = "ZZ_(2) + t*QQ[t]_(t)"
	for _, c := range []struct{ ring, f, want string }{
		{valuation, "t/(t + 1)*x", `\frac{t}{t + 1} x`},
		{valuation, "x - 3*t^2/(t + 1)*y", `x - \frac{3 t^{2}}{t + 1} y`},
		{valuation, "(t + 2)/(t^2 + 3)*x + t/2", `\frac{t + 2}{t^{2} + 3} x + \frac{t}{2}`},
		{valuation, "(t + 1)*x - t^2/4*y", `(t + 1) x - \frac{t^{2}}{4} y`},
		{"ZZ_(2) + yt*QQ[yt]_(yt)", "yt/2*x + y", `\frac{\mathit{yt}}{2} x + y`},
		{"QQ", "-1/2*z(1)^10 + 3/4", `-\frac{1}{2} z_{1}^{10} + \frac{3}{4}`},
		{"QQ[θ]", "(θ/2 + 1)*x + 2/3*θ*y", `(\frac{1}{2} \theta + 1) x + \frac{2}{3} \theta y`},
		{"QQ x ZZ", "(-1/2,-3)*x", `(-\frac{1}{2},-3) x`},
	} {
		assert.Equal(t, c.want, latexOf(t, c.ring, c.f))
	}
}

func TestLatexBreaksLongLines(t *testing.T) {
	powers := func(name string, n int) string {
		terms := make([]string, n)
		for i := range terms {
			terms[i] = fmt.Sprintf("%s^%d", name, n+1-i)
		}
		return strings.Join(terms, " + ")
	}
	set := strings.NewReplacer("^", "", "{", "", "}", "", "*", " ")
	const breakSum = " \\\\\n    \\quad {} "
	const breakProduct, breakNumber = breakSum + `\cdot `, `\backslash` + breakSum
	unbroken := strings.NewReplacer(`\begin{array}[t]{@{}l@{}}`, "", `\end{array}`, "", breakNumber, "", breakProduct, " ", breakSum, " ")
	number := strings.Repeat("1234567890", 30)
	for _, c := range []struct{ ring, f, want string }{
		{"ZZ", powers("x", 60), powers("x", 60)},
		{"ZZ[u]", "(" + powers("u", 60) + ")*x", "(" + powers("u", 60) + ") x"},
		{"ZZ", number + "*x - 1", number + " x - 1"},
		{"QQ", "1/" + number, `\frac1` + number},
		{"ZZ", "[" + powers("x", 9) + ", 1, " + powers("y", 9) + "]", powers("x", 9) + " & 1 & " + powers("y", 9)},
	} {
		got := latexOf(t, c.ring, c.f)
		assert.Contains(t, got, "\n")
		for _, line := range strings.Split(got, "\n") {
			assert.Less(t, len(line), 160, line)
		}
		assert.Equal(t, set.Replace(c.want), set.Replace(unbroken.Replace(got)))
	}
	assert.NotContains(t, latexOf(t, "ZZ", "["+powers("x", 7)+", 1, y]"), "\n", "narrow columns leave their room to a wide one")
}
