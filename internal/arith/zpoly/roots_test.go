package zpoly

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

func TestPlantedRationalRoots(t *testing.T) {
	random, j := rand.New(rand.NewPCG(5, 6)), job.New(context.Background(), nil)
	draw := func() *big.Int {
		return zint.New(1 + random.Int64N(9)).Pow(random.IntN(9) * random.IntN(9) * random.IntN(9)).View()
	}
	for range 40 {
		// (x² - 2)(x² - 3)(x² - 6) has a root modulo every prime.
		f, want := Poly{zint.New(-36), {}, zint.New(36), {}, zint.New(-11), {}, zint.One}, []*big.Rat{}
		for range random.IntN(5) {
			x := new(big.Rat).SetFrac(draw(), draw())
			if x.Mul(x, big.NewRat(random.Int64N(5)-2, 1)); !slices.ContainsFunc(want, func(y *big.Rat) bool { return x.Cmp(y) == 0 }) {
				next := make(Poly, len(f)+1)
				for i, c := range f {
					next[i], next[i+1] = next[i].Sub(c.Mul(zint.Copy(x.Num()))), c.Mul(zint.Copy(x.Denom()))
				}
				f, want = next, append(want, x)
			}
		}
		slices.SortFunc(want, (*big.Rat).Cmp)
		require.Zero(t, slices.CompareFunc(want, Roots(j, f), (*big.Rat).Cmp), "%v", want)
	}
}
