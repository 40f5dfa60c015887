package problem_test

import (
	"encoding/json"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/ring"
)

func written(t require.TestingT, s problem.Syntax, A module.Matrix[ring.Any]) string {
	var b strings.Builder
	require.NoError(t, problem.Write(&b, s, A))
	return b.String()
}

func TestAFileReadsBack(t *testing.T) {
	testkit.CoreRings(t, 30, func(rt *rapid.T, c testkit.Case) {
		F := testkit.Free(c.Ring, rapid.IntRange(1, 3).Draw(rt, "rank"), "x", "θ").Draw(rt, "F")
		A := F.Matrix(rapid.SliceOfN(testkit.Vector(F, c.Element, 4, 3), 1, 3).Draw(rt, "rows")...)
		text := written(rt, problem.File, A)
		B := generators(rt, text)
		require.Equal(rt, A.Ring().String(), B.Ring().String())
		require.Equal(rt, A.String(), B.String())
		if F.Rank() > 1 {
			require.Equal(rt, F.Order(), B.Module().Order())
		}
	})
}

func TestALaurentFileReadsBack(t *testing.T) {
	const text = "# two\n# lines\nring: ZZ[w]/(w^2+5)\nvars: x, y\norder: lex\nposition: pot\nlaurent: y\n\n[0, x + w*y^-1]\n[y^-2, 0]\n"
	A, err := problem.LaurentGenerators[ring.Any](read(t, text))
	require.NoError(t, err)
	var b strings.Builder
	require.NoError(t, problem.Document{Comment: "two\rlines", Lists: []problem.List{problem.NewLaurentList(A)}}.Write(&b, problem.File))
	assert.Equal(t, text, b.String())
}

func TestAnEmptyMatrixKeepsItsRank(t *testing.T) {
	F := generators(t, "ring: ZZ\nvars: x\n[1, 2, 3]").Module()
	back := generators(t, written(t, problem.File, F.Matrix()))
	assert.Equal(t, 3, back.Module().Rank())
	assert.True(t, back.IsZero())
}

// quoting is a ring of a user's own, whose elements print with a quotation mark.
type quoting struct{ ring.Discrete[ring.Any] }

func (quoting) String() string             { return "inches" }
func (q quoting) Format(a ring.Any) string { return q.Discrete.Format(a) + `"` }

func inches() module.Matrix[ring.Any] {
	return testkit.Rows(testkit.Ring[ring.Any](quoting{ring.Erase(ring.Integers())}, order.Lex, "x"), "[0, 2*x, 0]")
}

func TestRowsAsTextAndJSON(t *testing.T) {
	list := problem.NewList(generators(t, "ring: ZZ\nvars: x\nx - 1\n0"))
	assert.Equal(t, `>x - 1"0"`, string(list.AppendJSON(list.Append([]byte(">"), 0), 1)))
	list.Vectors = true
	assert.Equal(t, `[0]["x - 1"]`, string(list.AppendJSON(list.Append(nil, 1), 0)))

	var entries []string
	require.NoError(t, json.Unmarshal(problem.NewList(inches()).AppendJSON(nil, 0), &entries))
	assert.Equal(t, []string{"0", `2"*x`, "0"}, entries)
}

func TestListsThatDoNotCompose(t *testing.T) {
	A := problem.NewList(generators(t, "ring: QQ\nvars: x\n[x, 1]"))
	var b strings.Builder
	require.NoError(t, problem.Document{Lists: []problem.List{A, A}}.Write(&b, problem.Macaulay2))
	assert.Contains(t, b.String(), "\nI' = map(R^2, , ")
}

func TestWriteRefuses(t *testing.T) {
	list := func(text string) problem.List { return problem.NewList(generators(t, text)) }
	ZZ := list("ring: ZZ\nvars: x\nx")
	misnamed := ZZ
	misnamed.Name = "a; b"
	for _, c := range []struct {
		syntax problem.Syntax
		lists  []problem.List
		is     error
		cause  string
	}{
		{problem.File, []problem.List{problem.NewList(inches())}, ring.ErrUnable, "inches has no problem file form"},
		{problem.Sage, []problem.List{list("ring: ZZ x ZZ\nvars: x")}, ring.ErrUnable, "has no Sage form"},
		{problem.Singular, []problem.List{list("ring: ZZ_(2) + t*QQ[t]_(t)\nvars: x")}, ring.ErrUnable, "has no Singular form"},
		{problem.File, []problem.List{ZZ, ZZ}, poly.ErrMismatch, "one list, not 2"},
		{problem.LaTeX, []problem.List{ZZ, list("ring: QQ\nvars: x")}, poly.ErrMismatch, "list 2 needs the header"},
		{problem.LaTeX, []problem.List{problem.NewList(module.Matrix[ring.Any]{})}, poly.ErrMismatch, "list 1 has no ring"},
		{problem.LaTeX, nil, poly.ErrMismatch, "needs a ring"},
		{problem.Sage, []problem.List{misnamed}, nil, "cannot name list 1"},
		{-1, []problem.List{ZZ}, nil, "no syntax -1"},
	} {
		var b strings.Builder
		err := problem.Document{Comment: "c", Lists: c.lists}.Write(&b, c.syntax)
		assert.ErrorContains(t, err, c.cause)
		if c.is != nil {
			assert.ErrorIs(t, err, c.is)
		}
		assert.Empty(t, b.String())
	}
}

func TestWriteReportsItsWritersError(t *testing.T) {
	r, w := io.Pipe()
	require.NoError(t, r.Close())
	assert.ErrorIs(t, problem.Write(w, problem.Sage, generators(t, "ring: ZZ\nvars: x\nx")), io.ErrClosedPipe)
}
