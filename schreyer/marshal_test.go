package schreyer_test

import (
	"context"
	"encoding/json"
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

func TestMarshalResolution(t *testing.T) {
	R := testkit.Ring(ring.Erase(ring.Must(ring.IntegersMod(4))), order.Lex, "x")
	r := ring.Must(schreyer.Resolve(context.Background(), testkit.Basis(t, testkit.Rows(R, "2*x"))))
	data := ring.Must(json.Marshal(r))
	assert.JSONEq(t, `{"ranks": [1, 1, 1], "maps": [[["2*x"]], [["2"]]], "ended": false, "period": 1, "start": 1}`, string(data))
	assert.Equal(t, r.String()+"\n\n2*x\n\n2", string(ring.Must(r.MarshalText())))
	assert.ErrorIs(t, json.Unmarshal(data, r), errors.ErrUnsupported)
}

func TestBettiTablesReadBack(t *testing.T) {
	assert.Equal(t, `[{"0":1},{"2":3}]`, string(ring.Must(json.Marshal(schreyer.Betti{{0: 1}, {2: 3}}))))
	for _, b := range []schreyer.Betti{{}, {{}}, {{0: 1}, {2: 3}, {3: 2}}, {{-5: 1, 1 << 40: 20}, {}}} {
		var fromText, fromJSON schreyer.Betti
		require.NoError(t, fromText.UnmarshalText(ring.Must(b.MarshalText())))
		require.NoError(t, json.Unmarshal(ring.Must(json.Marshal(b)), &fromJSON))
		assert.Equal(t, b, fromText)
		assert.Equal(t, b, fromJSON)
	}
	for _, text := range []string{"", "0\ntotal: 2\n0: 1", "0\ntotal: 1\n0: 1 1", "0\ntotal: 1\nx: 1", "0\ntotal: -1\n0: -1"} {
		assert.ErrorContains(t, new(schreyer.Betti).UnmarshalText([]byte(text)), "Betti table", text)
	}
}
