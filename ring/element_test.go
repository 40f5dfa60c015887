package ring_test

import (
	"context"
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/ring"
)

func TestPowersInversesAndTexts(t *testing.T) {
	ctx := context.Background()
	testkit.CoreRings(t, 20, func(t *rapid.T, c testkit.Case) {
		r, a := c.Ring, c.Element.Draw(t, "a")
		product := r.One()
		for n := range uint64(9) {
			require.True(t, ring.Equal(r, product, ring.Pow(r, a, n)))
			product = r.Mul(product, a)
		}
		inverse, ok, err := ring.Inverse(ctx, r, a)
		require.NoError(t, err)
		_, unit, _ := r.Member(ctx, r.One(), []ring.Any{a})
		require.Equal(t, unit, ok)
		require.True(t, !ok || ring.Equal(r, r.One(), r.Mul(a, inverse)))
		require.True(t, ring.Equal(r, a, ring.Must(ring.Parse(r, r.Format(a)))))
		require.Equal(t, `"`+r.String()+`"`, string(ring.Must(json.Marshal(r))))
	})
	_, _, err := ring.Inverse[ring.Int](ctx, ownIntegers{zz}, ring.NewInt(2))
	assert.ErrorIs(t, err, ring.ErrUnable)
	_, err = ring.Parse[ring.Int](nil, "1")
	assert.ErrorIs(t, err, ring.ErrInvalid)
	_, err = ring.Parse(zz, "1 + x")
	assert.ErrorContains(t, err, "column 5")
}

func TestNumbersReadBack(t *testing.T) {
	for _, n := range []ring.Int{{}, ring.NewInt(-7), power(2, 63, -1), power(-2, 63, 0), power(2, 63, 0), power(-3, 9001, 0)} {
		q, _ := ring.Rationals().Divide(ring.Rationals().FromInt(n), ring.Must(ring.ParseRat("+28/2")))
		type record struct {
			N ring.Int
			Q ring.Rat
		}
		data, read := ring.Must(json.Marshal(record{n, q})), record{}
		assert.Equal(t, `{"N":"`+n.String()+`","Q":"`+q.String()+`"}`, string(data))
		require.NoError(t, json.Unmarshal(data, &read))
		assert.Equal(t, record{n, q}, read)
		require.NoError(t, json.Unmarshal([]byte(`{"N":null,"Q":`+n.String()+`}`), &read))
		assert.Equal(t, record{n, ring.Rationals().FromInt(n)}, read)
	}
	assert.Equal(t, `["ZZ","F7"]`, string(ring.Must(json.Marshal([]any{zz, ring.FromField(mod7{})}))))
}

func TestBadNumbers(t *testing.T) {
	for _, text := range []string{"", "-", "+-1", " 1", "1_000", "0x10", "1.5", "1e3", "2^3", "1/0", "1/-2", "1/", "1/2/3", strings.Repeat("9", 1_000_001)} {
		quoted := ring.Must(json.Marshal(text))
		assert.Error(t, json.Unmarshal(quoted, new(ring.Int)), "%.10s", text)
		assert.Error(t, json.Unmarshal(quoted, new(ring.Rat)), "%.10s", text)
	}
	for _, data := range []string{"1.0", "1e3", "true", "{}"} {
		assert.ErrorContains(t, json.Unmarshal([]byte(data), new(ring.Rat)), "whole number", data)
	}
}
