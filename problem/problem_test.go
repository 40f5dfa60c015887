package problem_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

func try(text string, options ...run.Option) (*problem.Problem, error) {
	return problem.Read(context.Background(), "f", strings.NewReader(text), options...)
}

func read(t require.TestingT, text string) *problem.Problem {
	p, err := try(text)
	require.NoError(t, err, text)
	return p
}

func generators(t require.TestingT, text string) module.Matrix[ring.Any] {
	A, err := problem.Generators[ring.Any](read(t, text))
	require.NoError(t, err)
	return A
}

func TestHeader(t *testing.T) {
	p := read(t, "ring: Z/6Z\nvars: x1..x2, y\norder: lp\nposition: pot\nlaurent: y, x1\n[1/y]")
	want := problem.Header{Ring: "ZZ/6", Variables: []string{"x1", "x2", "y"}, Order: order.Lex, Position: order.POT, Laurent: []string{"y", "x1"}, Vectors: true}
	assert.Equal(t, want, p.Header())
	p.Header().Variables[0] = "z"
	assert.Equal(t, want, read(t, p.Header().String()+"[0]").Header())
	assert.Equal(t, "ring: GF(7)\nvars: x, y\norder: degrevlex\n", read(t, "x, y\n7\nx*y\n-1").Header().String(), "a file of msolve")
}

// takes reports whether a file over the named ring gives elements E, and if so computes with one.
func takes[E any](t *testing.T, name string) bool {
	A, err := problem.Generators[E](read(t, "ring: "+name+"\nvars: x\nx"))
	if err != nil {
		assert.ErrorIs(t, err, poly.ErrMismatch)
		assert.Regexp(t, `^f:1:7: .*have the type .*; name that type, or ring.Any$`, err.Error())
		return false
	}
	r := A.Ring().Coefficients()
	return ring.Equal(r, r.One(), A.Row(0).LeadingTerm().Coefficient)
}

func TestElementTypes(t *testing.T) {
	types := map[string]func(*testing.T, string) bool{
		"Int": takes[ring.Int], "Rat": takes[ring.Rat], "uint64": takes[uint64],
		"Element": takes[algebra.Element[ring.Any]], "Tuple": takes[algebra.Tuple], "Fraction": takes[algebra.Fraction[ring.Rat]],
	}
	for name, own := range map[string]string{
		"ZZ": "Int", "ZZ/2^65": "Int", "GF(2^89-1)": "Int", "QQ": "Rat", "ZZ_(2)": "Rat", "GF(7)": "uint64", "ZZ/2^64": "uint64",
		"GF(2)[y]/(y^5)": "uint64", "GF(2)[y]/(y^100)": "Element", "QQ[t]/(t^2-2)[s]": "Element", "ZZ x QQ": "Tuple",
		"ZZ_(2) + xi*QQ[xi]_(xi)": "Fraction",
	} {
		assert.True(t, takes[ring.Any](t, name))
		for elements, test := range types {
			assert.Equal(t, elements == own, test(t, name), "%s with %s", name, elements)
		}
	}
}

func TestTypedGeneratorsMixWithTheCallersOwn(t *testing.T) {
	A, err := problem.Generators[ring.Int](read(t, "ring: ZZ\nvars: x\norder: lex\nx + 1"))
	require.NoError(t, err)
	R := ring.Must(poly.NewRing(ring.Integers(), order.Lex, "x"))
	assert.Equal(t, "x^2 - 1", A.Column(0)[0].Mul(R.MustParse("x - 1")).String())
}

func TestLaurentFilesAreNotMisread(t *testing.T) {
	_, err := problem.Generators[ring.Any](read(t, "ring: ZZ\nvars: x\nlaurent: x\nx"))
	assert.ErrorIs(t, err, poly.ErrMismatch)
	assert.Regexp(t, `^f:3:10: .*LaurentGenerators`, err.Error())
	_, err = problem.LaurentGenerators[ring.Any](read(t, "ring: ZZ\nvars: x\nx"))
	assert.ErrorIs(t, err, poly.ErrMismatch)
}

func TestTowers(t *testing.T) {
	for name, want := range map[string]struct {
		base  string
		names []string
	}{
		"QQ[t]/(t^2-2)[s]":          {"QQ[t]/(t^2-2)", []string{"s"}},
		"QQ[t]/(t^2-1)[s]":          {"QQ", []string{"t", "s"}},
		"ZZ[u]/(u^2+1)[v]/(v^2-u)":  {"ZZ", []string{"u", "v"}},
		"GF(3)[t]/(t^2+1)[s]/(s^2)": {"GF(3)[t]/(t^2+1)", []string{"s"}},
	} {
		A, ok := read(t, "vars:\nring: "+name).Algebra()
		require.True(t, ok, name)
		assert.Equal(t, want.base, A.Ambient().Coefficients().String())
		assert.Equal(t, want.names, A.Ambient().Variables())
	}
	p := read(t, "vars:\nring: ZZ[u] x QQ[t]/(t^2-2)[s] x ZZ[t]")
	_, ok := p.Algebra()
	assert.False(t, ok)
	assert.Equal(t, []string{"s", "t", "u"}, p.CoefficientNames())
}

func TestFaultsHaveAPlaceAndAFix(t *testing.T) {
	for _, c := range []struct {
		text         string
		line, column int
		fix          string
	}{
		{"ring: ZZZ/12\nvars: x", 1, 7, "ZZ/12 or"},
		{"ring: ZZ\nvars: x, 2y", 2, 10, "rename it"},
		{"ring: ZZ\nvars: x\n1/2*x", 3, 3, "clear the denominators"},
		{"ring: ZZ\nvars: x\n[x, 1]\nx", 4, 1, "the same length"},
		{"1/x\nring: ZZ\nvars: x\nlaurent: x", 1, 1, "move a generator"},
		{"ring: ZZ\nvars: x\nlaurent: x\n[x^2000000000, x^-2000000000]", 4, 1, ""},
	} {
		_, err := try(c.text)
		var fault *problem.Error
		require.ErrorAs(t, err, &fault, c.text)
		assert.Equal(t, []any{"f", c.line, c.column}, []any{fault.Name, fault.Line, fault.Column}, c.text)
		assert.Contains(t, fault.Fix, c.fix)
		assert.NotContains(t, err.Error(), "\n")
		if c.fix != "" {
			assert.Equal(t, 1, strings.Count(err.Error(), fault.Fix))
			assert.True(t, strings.HasSuffix(fault.Report(), "^\n  fix: "+fault.Fix))
		}
	}
}

func TestLocate(t *testing.T) {
	p, cause := read(t, "vars: x\nField: QQ"), errors.New("a finite field is needed")
	fault := p.Locate("ring", cause)
	fault.Fix = "write GF(7)"
	assert.EqualError(t, fault, "f:2:8: a finite field is needed; write GF(7)")
	assert.ErrorIs(t, fault, cause)
	assert.EqualError(t, p.Locate("order", cause), "f:1:1: a finite field is needed")
}

func TestASecondFile(t *testing.T) {
	p := read(t, "ring: ZZ\nvars: x, y\norder: lex\nx")
	q, err := p.Read(context.Background(), "g", strings.NewReader("ring: Z\nvars: x y\n[y^2 + x, 1]"))
	require.NoError(t, err)
	assert.Equal(t, "g", q.Name())
	assert.Equal(t, "[x + y^2, 1]", ring.Must(problem.Generators[ring.Any](q)).Row(0).String())
	assert.Equal(t, []bool{false, true}, []bool{p.Header().Vectors, q.Header().Vectors})
	for _, other := range []string{"ring: QQ\nvars: x, y", "ring: ZZ\nvars: y, x", "ring: ZZ\nvars: x, y\nlaurent: x"} {
		_, err := p.Read(context.Background(), "g", strings.NewReader(other))
		assert.ErrorContains(t, err, "the same ring and variables")
	}
}

func TestParse(t *testing.T) {
	p := read(t, "ring: ZZ\nvars: x\n[x, 1]")
	q, err := p.Parse("target", "[x², 0]", "[0, 2]")
	require.NoError(t, err)
	assert.True(t, generators(t, "ring: ZZ\nvars: x\n[x^2, 0]\n[0, 2]").Equal(ring.Must(problem.Generators[ring.Any](q))))
	assert.Equal(t, 1, ring.Must(problem.Generators[ring.Any](p)).Len())
	_, err = p.Parse("target", "x")
	assert.EqualError(t, err, "target:1:1: 1 entry, where the generators have 2")
}

func TestTheLimitOfAFileEndsWithIt(t *testing.T) {
	const head, line = "ring: ZZ\nvars: x, y\n", "2^64000*(x + y + 1)^40*0\n"
	_, err := try(head + strings.Repeat(line, 100))
	var fault *problem.Error
	require.ErrorAs(t, err, &fault)
	R := generators(t, head+line).Ring()
	for range fault.Line {
		_, err := R.Parse(line)
		require.NoError(t, err)
	}
}

func TestReadObeysItsContextAndBudgets(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, err := problem.Read(ctx, "f", strings.NewReader("ring: ZZ\nvars: x\nx"))
	assert.ErrorIs(t, err, context.Canceled)
	_, err = try("ring: ZZ[u,v]/(u^2-v, u*v-1)\nvars: x", run.MaxBasis(1))
	assert.ErrorAs(t, err, new(*run.BudgetError))
}
