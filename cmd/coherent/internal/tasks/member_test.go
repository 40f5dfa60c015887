package tasks

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestQuestionsWithoutCofactors(t *testing.T) {
	const (
		gate     = "ring: ZZ\nvars: c, a, b\norder: lex\n\nc - a*b\na^2 - a\nb^2 - b\n"
		cubic    = "ring: QQ\nvars: x, y\n\nx^2 - y\nx*y - 1\n"
		quadrics = "ring: ZZ\nvars: x, y\n\n2*x^2 - y^2\nx*y\n"
	)
	for _, c := range []struct {
		file string
		args []string
		want string
	}{
		{gate, []string{"member", "--needed", "--json", "c*a - c"}, `{"member": true, "needed": [1, 2]}`},
		{gate, []string{"member", "--needed", "--json", "0"}, `{"member": true, "needed": []}`},
		{gate, []string{"member", "--needed", "--json", "c"}, `{"member": false}`},
		{gate, []string{"member", "--counterexample", "--json", "3*c"}, `{"counterexample": ["1", "1", "1"], "value": "3"}`},
		{gate, []string{"member", "--counterexample", "--json", "c*a - c"}, `{"counterexample": null}`},
		{cubic, []string{"gb", "--truncate", "2", "--json"}, `{"basis": ["x*y - 1", "x^2 - y"], "truncated": true}`},
		{cubic, []string{"gb", "--truncate", "9", "--json"}, `{"basis": ["y^2 - x", "x*y - 1", "x^2 - y"], "truncated": false}`},
		{cubic, []string{"reduce", "--truncate", "3", "--json", "y^2 - x"}, `{"remainders": ["0"]}`},
		{quadrics, []string{"reduce", "--truncate", "2", "--json", "2*x^2 + x"}, `{"remainders": ["y^2 + x"]}`},
	} {
		got := invoke(t, c.file, append([]string{c.args[0], "-"}, c.args[1:]...)...)
		assert.Empty(t, got.stderr)
		assert.JSONEq(t, c.want, got.stdout, "%v", c.args)
	}
	for _, c := range []struct {
		file string
		args []string
		want string
	}{
		{cubic, []string{"reduce", "--truncate", "2", "y^2 - x"}, "cannot tell whether target 1 is a member"},
		{cubic, []string{"gb", "--truncate", "0"}, "--truncate"},
		{cubic, []string{"gb", "--truncate", "3", "--verify"}, "--truncate and --verify cannot be used together"},
		{quadrics, []string{"member", "--counterexample", "x"}, "not all gates and bits"},
		{"ring: ZZ\nvars: x\n\n[x, 1]\n", []string{"member", "--counterexample", "[x, 0]"}, "has vectors"},
		{"ring: ZZ\nvars: x\nlaurent: x\n\nx - 2\n", []string{"member", "--needed", "x"}, "invertible variables"},
	} {
		got := invoke(t, c.file, append([]string{c.args[0], "-"}, c.args[1:]...)...)
		assert.NotZero(t, got.status)
		assert.Contains(t, got.stderr, c.want)
	}
}
