package problem_test

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

const plane = "ring: ZZ\nvars: x, y\n"

func TestQuotientHeaders(t *testing.T) {
	p := read(t, plane+"modulo: (x+1)^2,\n  x*y -\n  2\ndegrees: [1 2]\nshifts: -1, 0\n[x, y]")
	h := p.Header()
	assert.Equal(t, []string{"x^2 + 2*x + 1", "x*y - 2"}, h.Modulo)
	assert.Equal(t, []int{1, 2}, h.Degrees)
	assert.Equal(t, []int64{-1, 0}, h.Shifts)
	assert.Equal(t, h, read(t, h.String()+"[0, 0]").Header())
	assert.Equal(t, "x*y - 2", ring.Must(problem.Modulo[ring.Any](p))[1].String())
	assert.Equal(t, 3, generators(t, plane+"shifts: 0, 1, 1").Module().Rank())
	assert.Equal(t, 1, generators(t, plane+"modulo: x,\n\ny").Len(), "a blank line ends the header")
	assert.Equal(t, 1, generators(t, "module: a title\n"+plane+"y").Len())
}

func TestBadQuotientHeaders(t *testing.T) {
	for text, want := range map[string]string{
		"modulo: x, z":           "f:3:12:",
		"modulo: x,, y":          "a polynomial is missing",
		"modulo: x\nlaurent: y":  "invertible",
		"modolu: x":              "write modulo:",
		"degrees: 1":             "the number of degrees is 1",
		"degrees: 1, 0":          `f:3:13: the degree "0"`,
		"shifts: 0, 1.5\n[x, y]": `the shift "1.5"`,
		"shifts: 0, 1\nx":        "the number of shifts is 2",
	} {
		_, err := try(plane + text)
		assert.ErrorContains(t, err, want)
	}
}

func TestSecondFileInheritsTheQuotient(t *testing.T) {
	p := read(t, plane+"modulo: x^2, y\ndegrees: 1, 2\nshifts: 3\nx")
	second := func(text string) (*problem.Problem, error) {
		return p.Read(context.Background(), "g", strings.NewReader(plane+text))
	}
	for _, text := range []string{"y", "modulo: y, x*x\ndegrees: 1, 2\ny"} {
		h := ring.Must(second(text)).Header()
		assert.Equal(t, problem.Header{Modulo: []string{"x^2", "y"}, Degrees: []int{1, 2}}, problem.Header{Modulo: h.Modulo, Degrees: h.Degrees, Shifts: h.Shifts})
	}
	for _, header := range []string{"modulo", "degrees"} {
		_, err := second(header + ": 1, 1")
		assert.ErrorContains(t, err, "the "+header+" header differs")
	}
}

func TestSparseRows(t *testing.T) {
	l := problem.NewList(generators(t, plane+"[0, x - 1, 0, 2]\n[0, 0, 0, 0]"))
	assert.Equal(t, "{1: x - 1, 3: 2}{}", string(l.AppendSparse(l.AppendSparse(nil, 0), 1)))
	assert.Equal(t, `[[1,"x - 1"],[3,"2"]][]`, string(l.AppendSparseJSON(l.AppendSparseJSON(nil, 0), 1)))
}

func TestPackedMapsPrintAsUnpackedOnes(t *testing.T) {
	testkit.CoreRings(t, 4, func(t *rapid.T, c testkit.Case) {
		r := ring.Must(schreyer.Resolve(context.Background(), testkit.Basis(t, c.Generators(t))))
		for i := range r.Len() {
			packed, plain := problem.NewMapList(r, i), problem.NewList(r.Map(i))
			require.Equal(t, plain.Len(), packed.Len())
			for k := range plain.Len() {
				require.Equal(t, string(plain.Append(nil, k)), string(packed.Append(nil, k)))
				require.Equal(t, string(plain.AppendSparseJSON(nil, k)), string(packed.AppendSparseJSON(nil, k)))
			}
		}
	})
}
