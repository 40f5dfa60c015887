package poly_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func TestPolynomialsAndRingsReadBack(t *testing.T) {
	testkit.CoreRings(t, 10, func(t *rapid.T, c testkit.Case) {
		R := testkit.Ring(c.Ring, testkit.Order(3).Draw(t, "order"), "x", "a[1, 2]", "b_{i,j}")
		f := testkit.Poly(R, c.Element, 4, 3).Draw(t, "f")
		var name string
		require.NoError(t, json.Unmarshal(ring.Must(json.Marshal(R)), &name))
		S := ring.Must(poly.ParseRing(c.Ring, name))
		fromText, fromJSON := S.Zero(), S.One()
		require.NoError(t, fromText.UnmarshalText(ring.Must(f.MarshalText())))
		require.NoError(t, json.Unmarshal(ring.Must(json.Marshal(f)), &fromJSON))
		same(t, f, fromText)
		same(t, f, fromJSON)
	})
	assert.Zero(t, ring.Must(poly.ParseRing(ring.Integers(), "ZZ[] (lex)")).NumVariables())
}

func TestUnmarshalling(t *testing.T) {
	f := over(ring.Integers(), "e").Zero()
	require.NoError(t, json.Unmarshal([]byte("-123456789012345678901234567890"), &f))
	require.NoError(t, json.Unmarshal([]byte("null"), &f))
	for data, cause := range map[string]string{"2e3": "whole number", "0.5": "whole number", "{}": "write a string", `"z"`: "column 1"} {
		assert.ErrorContains(t, json.Unmarshal([]byte(data), &f), cause, data)
	}
	assert.Equal(t, "-123456789012345678901234567890", f.String(), "null and errors change nothing")

	err := json.Unmarshal([]byte(`["e"]`), new([]polynomial))
	assert.ErrorIs(t, err, poly.ErrMismatch)
	assert.ErrorContains(t, err, "R.Zero()")
	assert.Equal(t, "null", string(ring.Must(json.Marshal(polynomial{}))))

	for text, cause := range map[string]string{
		"QQ[x] (lex)": "such as ZZ[x,y]", "ZZ[x]": "such as ZZ[x,y]", "ZZ[u][x] (lex)": "not a name",
		"ZZ[x,x] (lex)": "twice", "ZZ[x] (lox)": "lox", "ZZ[x] (blocks(lex(2)))": "blocks of 2",
	} {
		_, err := poly.ParseRing(ring.Integers(), text)
		assert.ErrorContains(t, err, cause, text)
	}
	_, err = poly.ParseRing[element](nil, "ZZ[x] (lex)")
	assert.ErrorIs(t, err, ring.ErrInvalid)
}
