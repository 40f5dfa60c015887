package ring_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/ring/ringtest"
)

func power(base, exponent, plus int64) ring.Int {
	n := new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil)
	return ring.IntFromBig(n.Add(n, big.NewInt(plus)))
}

// keepsLaws checks r, with the images of integers around the size of a word.
func keepsLaws[E any](t *testing.T, r ring.Discrete[E], samples ...E) {
	t.Helper()
	for _, n := range []ring.Int{power(2, 31, 0), power(2, 63, -1), power(2, 63, 0), power(-3, 41, 0), power(6, 50, 0)} {
		samples = append(samples, r.FromInt(n))
	}
	assert.NoError(t, ringtest.Check(r, samples...))
}

func TestCoreRingsKeepTheLaws(t *testing.T) {
	keepsLaws(t, ring.Integers())
	fractions := []ring.Rat{ring.RatFromBig(big.NewRat(2, 5)), ring.RatFromBig(big.NewRat(-9, 7))}
	keepsLaws(t, ring.Rationals(), fractions...)
	for _, p := range []int64{2, 3} {
		keepsLaws(t, ring.Must(ring.IntegersAt(ring.NewInt(p))), fractions...)
	}
	for _, n := range []uint64{2, 4, 12, 251, 360, 65521, 1<<31 - 1, 1<<63 - 25, 1<<64 - 59, 1<<64 - 1, 12157665459056928801} {
		keepsLaws(t, ring.Must(ring.IntegersMod(n)))
	}
	for _, k := range []int{1, 8, 32, 63, 64} {
		keepsLaws(t, ring.Must(ring.IntegersModPowerOfTwo(k)))
	}
	for _, n := range []ring.Int{ring.NewInt(12), power(2, 64, 0), power(2, 127, -1), power(6, 100, 0)} {
		keepsLaws(t, ring.Must(ring.IntegersModBig(n)))
	}
	for _, s := range [][2]int{{2, 1}, {2, 2}, {2, 5}, {2, 64}, {3, 4}, {3, 32}, {251, 8}, {65521, 4}} {
		r := ring.Must(ring.Truncated(uint64(s[0]), "y", s[1]))
		y, top := ring.Generators(r)[0].Value, r.One()
		for range s[1] - 1 {
			top = r.Mul(top, y)
		}
		keepsLaws(t, r, top, r.Add(top, r.One()))
	}
}

func TestConstructorsRefuseWhatIsNoRing(t *testing.T) {
	second := func(_ any, err error) error { return err }
	for cause, err := range map[string]error{
		"ZZ/1 is the zero ring": second(ring.IntegersMod(1)),
		"ZZ/0 is ZZ":            second(ring.IntegersMod(0)),
		"ZZ/-5":                 second(ring.IntegersModBig(ring.NewInt(-5))),
		"12 is not prime":       second(ring.GF(12)),
		"561 is not prime":      second(ring.GFBig(ring.NewInt(561))),
		"4 is not prime":        second(ring.IntegersAt(ring.NewInt(4))),
		"not 65":                second(ring.IntegersModPowerOfTwo(65)),
		"6 is not prime":        second(ring.Truncated(6, "y", 2)),
		"not 0":                 second(ring.Truncated(2, "y", 0)),
	} {
		require.ErrorIs(t, err, ring.ErrInvalid, cause)
		assert.ErrorContains(t, err, cause)
	}
}

func TestWordRingsDoNotAllocate(t *testing.T) {
	for _, r := range []ring.Principal[uint64]{
		ring.Must(ring.GF(1<<64 - 59)), ring.Must(ring.IntegersMod(360)), ring.Must(ring.IntegersModPowerOfTwo(64)),
		ring.Must(ring.Truncated(2, "y", 40)), ring.Must(ring.Truncated(3, "y", 9)),
	} {
		assert.Zero(t, testing.AllocsPerRun(10, func() {
			a := r.Sub(r.Mul(r.Add(4, 21), r.Neg(6)), 1)
			r.QuoRem(r.GCD(a, 20).D, r.Annihilator(r.Normalize(a)))
		}), r.String())
	}
}

func TestNumbersDoNotShareTheCallersMemory(t *testing.T) {
	n := power(10, 30, 0).Big()
	a, q := ring.IntFromBig(n), ring.RatFromBig(new(big.Rat).SetInt(n))
	n.SetBit(n, 0, 1)
	a.Big().SetInt64(7)
	q.Big().SetInt64(7)
	assert.Equal(t, power(10, 30, 0).String(), a.String())
	assert.Equal(t, a.String(), q.String())
}
