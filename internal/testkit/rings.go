package testkit

import (
	"context"
	"hash/crc32"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
)

// Case is a coefficient ring, with a generator of its elements. It is erased, so that a property
// is compiled once for all rings.
type Case struct {
	Ring    ring.Ring[ring.Any]
	Element *rapid.Generator[ring.Any]
}

// NewCase returns r, with elements as [Element] draws them.
func NewCase[E any](r ring.Ring[E], special ...E) Case {
	return newCase(ring.Erase(r), core.BoxAll(special))
}

func newCase(r ring.Discrete[ring.Any], special []ring.Any) Case {
	return Case{r.(ring.Ring[ring.Any]), Element(r, special...)}
}

// Generators draws a few short vectors in x and y, of rank one or two, in any order.
func (c Case) Generators(t *rapid.T) module.Matrix[ring.Any] {
	F := Free(c.Ring, 2, "x", "y").Draw(t, "module")
	rows := rapid.SliceOfN(Vector(F, c.Element, 4-F.Rank(), 2), 2, 3).Draw(t, "generators")
	return F.Matrix(rows...)
}

// Vector draws a short vector of F.
func (c Case) Vector(t *rapid.T, F *module.Free[ring.Any]) module.Vector[ring.Any] {
	return Vector(F, c.Element, 3, 3).Draw(t, "vector")
}

// CoreRings checks a property on n cases over each of the rings of package ring,
// at each size that has its own code.
func CoreRings(t *testing.T, n int, property func(*rapid.T, Case)) {
	t.Helper()
	power := func(base, exponent int64) ring.Int {
		return ring.IntFromBig(new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil))
	}
	ZZ := ring.Integers()
	mersenne := ZZ.Sub(power(2, 89), ZZ.One())
	Over(t, n, NewCase(ZZ), property)
	Over(t, n, NewCase(ring.Must(ring.GFBig(mersenne)), power(3, 50)), property)
	Over(t, n, NewCase(ring.Must(ring.IntegersModBig(power(3, 50))), power(3, 24), power(2, 70)), property)
	Over(t, n, NewCase(ring.Must(ring.IntegersModBig(ZZ.Mul(mersenne, power(6, 30)))), mersenne, power(6, 15)), property)

	fifth := ring.RatFromBig(big.NewRat(1, 5))
	Over(t, n, NewCase(ring.Rationals(), fifth), property)
	Over(t, n, NewCase(ring.Must(ring.IntegersAt(ring.NewInt(2))), fifth), property)
	Over(t, n, NewCase(ring.Must(ring.IntegersAt(ring.NewInt(3))), fifth), property)

	for _, m := range [][2]uint64{ // a modulus and a special element
		{2, 1}, {251, 100}, {65521, 40000}, {1<<31 - 1, 1 << 30}, {1<<63 - 25, 3 << 60}, {1<<64 - 59, 7 << 61},
		{8, 1}, {81, 3}, {12157665459056928801, 3486784401}, {12, 1}, {360, 5}, {1<<64 - 1, 1<<32 + 1},
	} {
		Over(t, n, NewCase(ring.Must(ring.IntegersMod(m[0])), m[1]), property)
	}
	for _, k := range []int{16, 32, 64} {
		Over(t, n, NewCase(ring.Must(ring.IntegersModPowerOfTwo(k)), 1<<(k/2-1)), property)
	}
	Over(t, n, NewCase(ring.Must(ring.Truncated(2, "t", 5))), property)
	Over(t, n, NewCase(ring.Must(ring.Truncated(2, "t", 64)), 1<<31), property)
	Over(t, n, NewCase(ring.Must(ring.Truncated(3, "t", 3))), property)
	for _, q := range [][2]int{{2, 4}, {3, 3}, {2, 20}} {
		Over(t, n, NewCase(ring.Must(ring.GFPower(context.Background(), ring.NewInt(int64(q[0])), q[1], "t"))), property)
	}
}

// Over checks a property on n cases over one ring, in a subtest named after it.
// The name is the seed, so that each ring gets cases of other shapes.
func Over(t *testing.T, n int, c Case, property func(*rapid.T, Case)) {
	t.Helper()
	t.Run(c.Ring.String(), func(t *testing.T) {
		check(t, n, crc32.ChecksumIEEE([]byte(t.Name()))|1, func(t *rapid.T) { property(t, c) })
	})
}
