package tasks

import (
	"encoding/xml"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
)

func TestExportOfAnIdeal(t *testing.T) {
	const problem = "ring: QQ\nvars: x[1], θ\norder: lex\nx[1]^12 - 2/3*θ"
	for format, want := range map[string]string{
		"singular": `// Gröbner basis: 1 element
// x_1 stands for x[1]
// theta stands for θ
ring R = 0, (x_1, theta), (lp(2), c);
ideal G =
  x_1^12 - 2/3*theta;
`,
		"macaulay2": `-- Gröbner basis: 1 element
-- x1 stands for x[1]
-- theta stands for θ
R = QQ[symbol x1, symbol theta, MonomialOrder => {Lex => 2, Position => Down}];
G = ideal map(R^1, , transpose {
  {x1^12 - 2/3*theta}});
`,
		"sage": `# Gröbner basis: 1 element
# x_1 stands for x[1]
# theta stands for θ
R = PolynomialRing(QQ, 2, names="x_1, theta", order=TermOrder("lex", 2))
[x_1, theta] = R.gens()
G = R.ideal([
    x_1^12 - 2/3*theta])
`,
		"latex": `% Gröbner basis: 1 element
% ring: QQ; vars: x[1], θ; order: lex
\[
G = \left\{ \begin{array}{l}
  x_{1}^{12} - \frac{2}{3} \theta
\end{array} \right\}
\]
`,
	} {
		assert.Equal(t, want, succeed(t, problem, "gb", "--format", format, "-"))
	}
}

func TestANameStaysAName(t *testing.T) {
	const problem = "ring: ZZ\nvars: ring, π, lambda, x[1], x1, R, y', cost, QQ\nring*π*lambda*x[1]*x1*R*y'*cost*QQ"
	for format, want := range map[string]string{
		"singular":  "ring_*pi*lambda*x_1*x1*R*yp*cost*QQ_;",
		"macaulay2": "map(R'^1, , transpose {\n  {ring'*pi'*lambda*x1'*x1*R*yp*cost*QQ'}",
		"sage":      "R_.ideal([\n    ring*pi*lambda_*x_1*x1*R*yp*cost*QQ_]",
		"latex":     `\mathit{ring} \pi \lambda x_{1} \tilde{x_{1}} R y' \mathit{cost} \mathit{QQ}`,
	} {
		assert.Contains(t, succeed(t, problem, "gb", "--format", format, "-"), want)
	}
}

func TestExportOfRings(t *testing.T) {
	for headers, want := range map[string]string{
		"ring: ZZ/12":                          "ring R = (integer, 12), (x, y), (dp(2), c);",
		"ring: GF(2)[t]/(t^3)\nposition: pot":  "ring P = 2, (x, y, t), (c, dp(2), dp(1));\nqring R = std(ideal(t^3));",
		"ring: ZZ\norder: weighted([1 1], dp)": "(M(1,1, 0,-1), c)",
	} {
		assert.Contains(t, succeed(t, headers+"\nvars: x, y\nx", "gb", "--format=singular", "-"), want)
	}
	assert.Contains(t, succeed(t, "ring: ZZ/12\nvars: x\n2", "syz", "--format=m2", "-"), "R = R / ideal matrix(R, {{12}});\nA = map(R^1, , transpose {\n  {2}});\nS = map(source A, , transpose {\n  {6}});")
	r := invoke(t, "ring: ZZ_(2)\nvars: x\nx", "gb", "--format=sage", "-")
	assert.Equal(t, outcome{process.ExitUsage, "", "coherent: the ring ZZ_(2) has no Sage form; use --format text, json or latex\n"}, r)
}

func TestStaircase(t *testing.T) {
	const problem = "ring: ZZ\nvars: x, y\n4*x\n6*y^2\nx^900*y"
	assert.JSONEq(t, `{"corners": [{"exponents": [0, 2], "ideal": ["6"]}, {"exponents": [1, 0], "ideal": ["4"]},
		{"exponents": [1, 2], "ideal": ["2"]}, {"exponents": [900, 1], "ideal": ["1"]}]}`, succeed(t, problem, "staircase", "--json", "-"))

	texts := func(problem string) []string {
		var picture struct {
			Text []string `xml:"text"`
		}
		require.NoError(t, xml.Unmarshal([]byte(succeed(t, problem, "staircase", "-")), &picture))
		return picture.Text
	}
	assert.Subset(t, texts("ring: ZZ\nvars: x, y\n8*y\n12*x"), []string{"(8)", "(12)", "(4)"})
	assert.Subset(t, texts(problem), []string{"x", "y", "900", "(4)", "(6)", "(2)", "(1)"})
	assert.Subset(t, texts("ring: ZZ\nvars: x', y\n10^15*y"), []string{"x'", "I1", "I1 = (1000000000000000)"})
	assert.Contains(t, texts("ring: ZZ\nvars: x, y"), "Leading terms in ZZ[x,y] (degrevlex)")
	assert.Contains(t, invoke(t, "ring: ZZ\nvars: x\nx", "staircase", "-").stderr, "an ideal in two variables")
}
