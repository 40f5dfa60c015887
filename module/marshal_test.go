package module_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func TestVectorsAndMatricesReadBack(t *testing.T) {
	testkit.Check(t, 100, func(t *rapid.T) {
		size := rapid.IntRange(0, 3)
		A := drawMatrix(t, testkit.Poly(plane, element, 2, 2), plane, size.Draw(t, "rows"), size.Draw(t, "columns"))
		F := A.Module()
		for _, data := range []any{A, A.Rows()} {
			B := F.Identity()
			require.NoError(t, json.Unmarshal(ring.Must(json.Marshal(data)), &B))
			testkit.Equal(t, A, B)
		}
		B := F.Identity()
		require.NoError(t, B.UnmarshalText(ring.Must(A.MarshalText())))
		testkit.Equal(t, A, B)
		for _, v := range A.Rows() {
			fromText, fromJSON := F.Zero(), F.Zero()
			require.NoError(t, fromText.UnmarshalText(ring.Must(v.MarshalText())))
			require.NoError(t, json.Unmarshal(ring.Must(json.Marshal(v)), &fromJSON))
			require.True(t, v.Equal(fromText) && v.Equal(fromJSON))
		}
	})
}

func TestFreeModulesReadBack(t *testing.T) {
	leading := []order.ModuleMonomial{{Monomial: order.NewMonomial(0, 2), Position: 1}, {}}
	for _, o := range []order.Module{order.TOP, order.POT, order.Eliminating(1), order.Schreyer(order.POT, leading)} {
		F := module.NewFree(plane, 2, o)
		G := ring.Must(module.ParseFree(plane, string(ring.Must(F.MarshalText()))))
		assert.Equal(t, F, G)
	}
	for _, text := range []string{"", "rank -1 over ZZ/12[x,y] (lex), top", "rank 2 over ZZ[x,y] (lex), top", "rank 2 over ZZ/12[x,y] (lex), schreyer()"} {
		_, err := module.ParseFree(plane, text)
		assert.ErrorIs(t, err, poly.ErrMismatch, text)
	}
}

func TestUnmarshalling(t *testing.T) {
	A := module.NewFree(plane, 2, order.TOP).Matrix()
	require.NoError(t, json.Unmarshal([]byte(`[["x", 13], "[0, y]"]`), &A))
	require.NoError(t, json.Unmarshal([]byte("null"), &A))
	for data, cause := range map[string]string{
		`[["x"]]`:              "vector 1: mismatch: 1 entries",
		`[[1, 1], [1, "z"]]`:   "vector 2: polynomial 2: line 1, column 1",
		`[["x", null]]`:        "polynomial 2: found the JSON value null",
		`[["x, y"]]`:           "1 entries",
		`[["[x]", "y"]]`:       "polynomial 1",
		`{"rows": [[1, 1]]}`:   "write an array",
		`[[1, 1], [1.5, 1]]`:   "whole number",
		`[[1, 1], "[1, 1] 2"]`: "vector 2",
	} {
		assert.ErrorContains(t, json.Unmarshal([]byte(data), &A), cause, data)
	}
	assert.JSONEq(t, `[["x", "1"], ["0", "y"]]`, string(ring.Must(json.Marshal(A))), "null and errors change nothing")

	assert.ErrorContains(t, json.Unmarshal([]byte("[]"), new(matrix)), "F.Matrix()")
	assert.ErrorContains(t, new(matrix).UnmarshalText(nil), "F.Matrix()")
	assert.ErrorContains(t, json.Unmarshal([]byte("[]"), new(module.Vector[ring.Any])), "F.Zero()")
	assert.Equal(t, "[null,null]", string(ring.Must(json.Marshal([]any{matrix{}, module.Vector[ring.Any]{}}))))
}
