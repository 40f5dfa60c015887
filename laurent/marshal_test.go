package laurent_test

import (
	"encoding/json"
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func TestValuesReadBack(t *testing.T) {
	type record struct {
		Poly   laurent.Poly[ring.Any]
		Vector laurent.Vector[ring.Any]
		Matrix laurent.Matrix[ring.Any]
	}
	testkit.Check(t, 50, func(t *rapid.T) {
		F := laurent.NewFree(drawRing(t, mod(12)), rapid.IntRange(1, 2).Draw(t, "rank"), order.POT)
		rows := []laurent.Vector[ring.Any]{drawVector(t, F), drawVector(t, F)}
		want := record{drawPoly(t, F.Ring(), 3), drawVector(t, F), F.Matrix(rows[rapid.IntRange(0, 2).Draw(t, "dropped"):]...)}

		var names []string
		require.NoError(t, json.Unmarshal(ring.Must(json.Marshal([]any{F.Ring(), F})), &names))
		R := ring.Must(laurent.ParseRing(mod(12), names[0]))
		G := ring.Must(laurent.ParseFree(R, names[1]))
		require.Equal(t, F.String()+", pot", string(ring.Must(G.MarshalText())))

		fromText := record{R.Zero(), G.Identity().Row(0), G.Identity()}
		fromJSON := fromText
		require.NoError(t, json.Unmarshal(ring.Must(json.Marshal(want)), &fromJSON))
		require.NoError(t, fromText.Poly.UnmarshalText(ring.Must(want.Poly.MarshalText())))
		require.NoError(t, fromText.Vector.UnmarshalText(ring.Must(want.Vector.MarshalText())))
		require.NoError(t, fromText.Matrix.UnmarshalText(ring.Must(want.Matrix.MarshalText())))
		for _, got := range []record{fromText, fromJSON} {
			require.True(t, want.Poly.Equal(got.Poly) && want.Vector.Equal(got.Vector) && want.Matrix.Equal(got.Matrix))
		}
	})
	assert.JSONEq(t, `{"Poly": null, "Vector": null, "Matrix": null}`, string(ring.Must(json.Marshal(record{}))))
	for _, data := range []string{`{"Poly": 1}`, `{"Vector": [1]}`, `{"Matrix": []}`} {
		assert.ErrorIs(t, json.Unmarshal([]byte(data), new(record)), poly.ErrMismatch, data)
	}
}

func TestMarshalBasisAndBadInput(t *testing.T) {
	R := torus(mod(7), "x")
	A := matrix(R, "x - x^-1")
	G := basis(t, A)
	data := ring.Must(json.Marshal(G))
	assert.JSONEq(t, `{"generators": [["x + 6*x^-1"]], "basis": [["x^2 + 6"]]}`, string(data))
	assert.Equal(t, "x^2 + 6", string(ring.Must(G.MarshalText())))
	assert.ErrorIs(t, json.Unmarshal(data, G), errors.ErrUnsupported)

	assert.ErrorIs(t, json.Unmarshal([]byte(`[[1, 2]]`), &A), poly.ErrMismatch)
	assert.ErrorContains(t, json.Unmarshal([]byte(`["x", ["z"]]`), &A), "vector 2: polynomial 1")
	_, err := laurent.ParseRing(mod(7), "GF(7)[x] (lex)")
	assert.ErrorIs(t, err, poly.ErrMismatch)
	_, err = laurent.ParseFree(R, "rank 1 over GF(7)[x] (lex), top")
	assert.ErrorIs(t, err, poly.ErrMismatch)
}
