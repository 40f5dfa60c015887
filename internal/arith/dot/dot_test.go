package dot

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/word"
)

func TestAgainstOneProductAtATime(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, n := range []uint64{2, 32003, 1<<31 - 1} {
		for size := range 200 {
			var x, y, at []uint32
			want := uint64(0)
			for i := range size {
				u, v := random.Uint64N(n), random.Uint64N(n)
				if size%3 == 0 {
					u, v = n-1, n-1
				}
				x, y, at = append(x, uint32(u)), append(y, uint32(v)), append(at, uint32(i))
				want = word.Mod(n).Add(want, word.Mod(n).Mul(u, v))
			}
			wrapped, upper := sumPlain(x, y)
			require.Equal(t, []uint64{want, want, want}, []uint64{Narrow(x, y, n), NarrowAt(x, at, y, n), reduce(wrapped, upper, n)})
		}
	}
}

func BenchmarkNarrow(b *testing.B) {
	a := make([]uint32, 512)
	for range b.N {
		Narrow(a, a, 1<<31-1)
	}
}
