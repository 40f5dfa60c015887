package ring_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/ring/ringtest"
)

// Stored files depend on these polynomials.
func TestDefiningPolynomials(t *testing.T) {
	for _, c := range []struct {
		p           int64
		k           int
		name, power string
	}{
		{2, 2, "GF(4)", "a + 1"}, {3, 2, "GF(9)", "a + 1"}, {5, 2, "GF(25)", "a + 3"}, {3, 3, "GF(27)", "a + 2"},
		{2, 6, "GF(64)", "a^4 + a^3 + a + 1"}, {2, 8, "GF(2^8)", "a^4 + a^3 + a^2 + 1"}, {2, 16, "GF(2^16)", "a^5 + a^3 + a^2 + 1"},
		{2, 17, "GF(2^17)", "a^3 + 1"}, {2, 128, "GF(2^128)", "a^7 + a^2 + a + 1"}, {1<<31 - 1, 2, "GF(2147483647^2)", "2147483646"},
	} {
		K := ring.Must(ring.GFPower(context.Background(), ring.NewInt(c.p), c.k, "a"))
		power := K.One()
		for range c.k {
			power = K.Mul(power, ring.Generators(K)[0].Value)
		}
		require.Equal(t, c.name, K.String())
		require.Equal(t, c.power, K.Format(power), c.name)
		require.NoError(t, ringtest.Check(K))
	}
}

func TestGFPowerRefusals(t *testing.T) {
	for _, c := range [][2]int{{4, 2}, {-3, 2}, {3, 1}, {2, 1 << 30}} {
		_, err := ring.GFPower(context.Background(), ring.NewInt(int64(c[0])), c[1], "a")
		require.ErrorIs(t, err, ring.ErrInvalid)
	}
	_, err := ring.GF(9)
	require.ErrorContains(t, err, "GFPower")
	stopped, cancel := context.WithCancel(context.Background())
	cancel()
	_, err = ring.GFPower(stopped, ring.NewInt(2), 30000, "a")
	require.ErrorIs(t, err, context.Canceled)
}

func ExampleGFPower() {
	K := ring.Must(ring.GFPower(context.Background(), ring.NewInt(2), 8, "a"))
	product := K.Mul(ring.NewInt(0x80), ring.NewInt(0x02))
	fmt.Println(K, product, K.Format(product))
	// Output: GF(2^8) 29 a^4 + a^3 + a^2 + 1
}
