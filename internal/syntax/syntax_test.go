package syntax_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/syntax"
)

// The spellings and the messages are tested through package poly.

// trees evaluates an expression to its tree, written with every parenthesis.
type trees struct{ names []string }

func (trees) Integer(n zint.Int) string           { return n.String() }
func (trees) Neg(a string) string                 { return "-" + a }
func (trees) Sum(terms []string) string           { return "(" + strings.Join(terms, "+") + ")" }
func (trees) Mul(a, b string) (string, error)     { return "(" + a + "*" + b + ")", nil }
func (trees) Div(a, b string) (string, error)     { return "(" + a + "/" + b + ")", nil }
func (trees) Pow(a string, e int) (string, error) { return fmt.Sprintf("(%s^%d)", a, e), nil }
func (trees) Tuple(parts []string) (string, error) {
	return "<" + strings.Join(parts, "|") + ">", nil
}

func (in trees) Name(name string) (string, error) {
	if !slices.Contains(in.names, name) {
		return "", errors.New("no " + name)
	}
	return name, nil
}

type named struct{ trees }

func (in named) Spellings() *syntax.Spellings { return syntax.NewSpellings(in.names) }

func TestTrees(t *testing.T) {
	in := named{trees{[]string{"x", "y", "a[1,2]"}}}
	for text, want := range map[string]string{
		"1 - 2 - 3":           "(1+-2+-3)",
		"8/4/2*x":             "(((8/4)/2)*x)",
		"-2^2":                "-(2^2)",
		"2xy^-3":              "(2*(x*(y^-3)))",
		"x⁻¹y":                "((x^-1)*y)",
		"x = y + 1":           "(x+-(y+1))",
		"(0,2,2)*x":           "(<0|2|2>*x)",
		"x(0,2)":              "(x*<0|2>)",
		"((1,2), u[1,2] + 1)": "<(1,2)| u[1,2] + 1>",
		"((1,2) + (3,4))y":    "((<1|2>+<3|4>)*y)",
		"(a_{1,2} + a(1,2))":  "(a[1,2]+a[1,2])",
	} {
		got, fault := syntax.Read(text, in)
		if assert.Nil(t, fault, text) {
			assert.Equal(t, want, got, text)
		}
	}
}

func TestWordsStayWholeWithoutNames(t *testing.T) {
	in := trees{[]string{"x", "y", "xy"}}
	got, fault := syntax.Read("2xy", in)
	require.Nil(t, fault)
	assert.Equal(t, "(2*xy)", got)
	_, fault = syntax.Read("1 + yx", in)
	require.NotNil(t, fault)
	assert.Equal(t, 4, fault.Offset)
}

func TestLongSumsKeepEveryTermInOrder(t *testing.T) {
	terms := make([]string, 2000)
	for i := range terms {
		terms[i] = fmt.Sprint(i)
	}
	text := strings.Join(terms, "+")
	got, fault := syntax.Read(text+"+("+text+")", trees{})
	require.Nil(t, fault)
	assert.Equal(t, text+"+"+text, strings.NewReplacer("(", "", ")", "").Replace(got))
}

func TestIsName(t *testing.T) {
	for _, name := range []string{"x", "_t", "x12", "x_1", "x[1]", "x[1][2]", "x(1)", "x_{1,2}", "x_(1,2)", "x₁", "θ", "x'", "e\u0301"} {
		assert.True(t, syntax.IsName(name), name)
	}
	for _, name := range []string{"", "1x", "x y", "x²", "x-1", "x[", "x[]", "x[i]", "x{1}", "x[1]y", "₁", "'", "xˆ", "\xff"} {
		assert.False(t, syntax.IsName(name), name)
	}
}

func TestBudget(t *testing.T) {
	b := syntax.NewBudget("xyz")
	for account, limit := range map[*syntax.Account]int64{&b.Work: syntax.MaxWork, &b.Products: syntax.MaxProducts, &b.Size: syntax.MaxSize} {
		require.NoError(t, account.Spend(limit))
		require.ErrorIs(t, account.Spend(3*syntax.WorkPerByte+1), syntax.ErrExpansion)
		require.NoError(t, account.Spend(3*syntax.WorkPerByte), "a refusal takes nothing")
		assert.Zero(t, account.Left())
	}
}
