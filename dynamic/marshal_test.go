package dynamic_test

import (
	"context"
	"encoding/json"
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/coherent-go/coherent/dynamic"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

func TestMarshalTree(t *testing.T) {
	R := testkit.Ring(erase(ring.Must(dynamic.QuadraticIntegers(-5, "w"))), order.Lex, "x")
	T := ring.Must(dynamic.Basis(context.Background(), testkit.Rows(R, "2*x", "(1 + w)*x + 2")))
	data := ring.Must(json.Marshal(T))
	const leaf = `{"inverted": ["2"], "near": [], "basis": [["1"]]}`
	assert.JSONEq(t, `{
		"generators": [["2*x"], ["(w + 1)*x + 2"]],
		"root": {
			"inverted": [], "near": [],
			"split": {"A": "2", "B": "w + 1", "U": "-2", "V": "-w - 1", "W": "-w + 1"},
			"first": `+leaf+`,
			"second": {"inverted": [], "near": ["2"], "basis": [["2*w - 2"], ["(w + 1)*x + 2"]]}
		},
		"cofactors": ["-1", "1"], "units": ["2", "3"]
	}`, string(data))
	assert.JSONEq(t, leaf, string(ring.Must(json.Marshal(T.Leaves()[0]))))
	assert.Equal(t, T.String(), string(ring.Must(T.MarshalText())))
	assert.Equal(t, "R[1/2]", string(ring.Must(T.Leaves()[0].MarshalText())))
	assert.ErrorIs(t, json.Unmarshal(data, T), errors.ErrUnsupported)
	assert.ErrorIs(t, json.Unmarshal([]byte(leaf), T.Root()), errors.ErrUnsupported)
	assert.Equal(t, `"`+R.Coefficients().String()+`"`, string(ring.Must(json.Marshal(ring.Must(dynamic.QuadraticIntegers(-5, "w"))))))
}
