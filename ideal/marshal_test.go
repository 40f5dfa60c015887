package ideal_test

import (
	"encoding/json"
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/ring"
)

func TestMarshalWhatRebuildsAValue(t *testing.T) {
	I := over(erase(ring.Integers()), "x", "y")("x^2 + 1", "2*y")
	R := I.Ring()
	phi := must(must(ideal.NewMap(R, R, R.Variable(1), R.One())).Modulo(I))
	for _, c := range []struct {
		value interface {
			json.Unmarshaler
			MarshalText() ([]byte, error)
		}
		text, data string
	}{
		{I, "[x^2 + 1, 2*y]", `["x^2 + 1", "2*y"]`},
		{must(ideal.New(R)), "[]", "[]"},
		{new(ideal.Ideal[ring.Any]), "", "null"},
		{I.Submodule(), "x^2 + 1\n2*y", `[["x^2 + 1"], ["2*y"]]`},
		{phi, "[y, 1] modulo [x^2 + 1, 2*y]", `{"source": "ZZ[x,y] (degrevlex)", "target": "ZZ[x,y] (degrevlex)", "images": ["y", "1"], "modulo": ["x^2 + 1", "2*y"]}`},
	} {
		assert.Equal(t, c.text, string(must(c.value.MarshalText())))
		assert.JSONEq(t, c.data, string(must(json.Marshal(c.value))))
		assert.ErrorIs(t, json.Unmarshal([]byte(c.data), c.value), errors.ErrUnsupported)
	}
	Q := must(I.QuotientRing(ctx))
	assert.Equal(t, `"`+Q.String()+`"`, string(must(json.Marshal(Q))))
}

func TestGroupsReadBack(t *testing.T) {
	two, six := ring.NewInt(2), ring.NewInt(6)
	assert.Equal(t, `{"Rank":1,"Invariants":["6"]}`, string(must(json.Marshal(ideal.Group{Rank: 1, Invariants: []ring.Int{six}}))))
	for _, g := range []ideal.Group{{}, {Rank: 1}, {Rank: 3, Invariants: []ring.Int{two, two, six}}} {
		var fromText, fromJSON ideal.Group
		require.NoError(t, fromText.UnmarshalText(must(g.MarshalText())))
		require.NoError(t, json.Unmarshal(must(json.Marshal(g)), &fromJSON))
		assert.Equal(t, g, fromText)
		assert.Equal(t, g, fromJSON)
	}
	for _, text := range []string{"", "QQ", "ZZ x ZZ", "ZZ^0", "ZZ/2^3", "ZZ/1", "ZZ/x", "ZZ/2 x ZZ/3", "(ZZ/2)^999999999"} {
		assert.ErrorContains(t, new(ideal.Group).UnmarshalText([]byte(text)), "factor", text)
	}
}

func TestSeriesReadBack(t *testing.T) {
	of := over(erase(ring.Rationals()), "x", "y", "z")
	for _, gens := range [][]string{{}, {"1"}, {"x"}, {"x^2", "x*y", "y^2"}, {"x^2000000000", "y^2000000000"}} {
		want, got := must(of(gens...).HilbertSeries(ctx)), ideal.Series{}
		require.NoError(t, json.Unmarshal(must(json.Marshal(want)), &got))
		assert.Equal(t, want.String(), got.String())
		assert.Equal(t, want.Dimension(), got.Dimension())
		assert.Equal(t, want.Degree(), got.Degree())
	}
	for _, text := range []string{"", "t", "(1 + t)/(1 - t)^2", "(t + t)/(1 - t)^2", "(t^-1)/(1 - t)^2", "(x)/(1 - t)^2", "(1)/(1 - t)^-1"} {
		assert.ErrorContains(t, new(ideal.Series).UnmarshalText([]byte(text)), "not a Hilbert series", text)
	}
}
