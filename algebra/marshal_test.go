package algebra_test

import (
	"context"
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/ring"
)

func readsBack[E any](t *testing.T, r ring.Discrete[E], text string) {
	a := ring.Must(ring.Parse(r, text))
	var texts []string
	require.NoError(t, json.Unmarshal(ring.Must(json.Marshal([]any{r, a})), &texts))
	assert.Equal(t, r.String(), texts[0])
	assert.True(t, ring.Equal(r, a, ring.Must(ring.Parse(r, texts[1]))), texts[1])
}

func TestElementsReadBackThroughTheirRings(t *testing.T) {
	ZZ, QQ := ring.Erase(ring.Integers()).(ring.Ring[ring.Any]), ring.Erase(ring.Rationals()).(ring.Ring[ring.Any])
	A := ring.Must(algebra.Parse(context.Background(), ZZ, []string{"w"}, "w^2 + 5"))
	readsBack(t, A, "(w + 1)^3")
	readsBack(t, ring.Must(algebra.RationalFunctions(QQ, "t")), "(t + 1)/(2*t - 1)")
	readsBack(t, ring.Must(algebra.Product(algebra.FactorOf(ZZ), algebra.FactorOf(A))), "(2,w - 1)")
	readsBack(t, ring.Must(algebra.Sequences(ZZ)), "(1,2,0)")
	assert.Equal(t, `"ZZ"`, string(ring.Must(json.Marshal(algebra.FactorOf(ZZ)))))
}
