package mpoly

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

func (R Ring) draw(random *rand.Rand, terms int, stride uint32, power int) (f Poly) {
	for range terms {
		m, c := make([]uint32, R.N), zint.New(random.Int64()-random.Int64()).Pow(1+random.IntN(power))
		for v := range m {
			m[v] = stride * random.Uint32N(3)
		}
		if R.K != nil {
			c = c.Mod(R.K.Size)
		}
		f = R.Add(f, R.Term(c, m))
	}
	return f
}

func TestProductsAndQuotients(t *testing.T) {
	random, three := rand.New(rand.NewPCG(1, 2)), finite.Residues(zint.New(3))
	for _, k := range []*finite.Field{
		nil, three, finite.Residues(zint.New(1<<61 - 1)), finite.Residues(zint.New(2).Pow(89).Sub(zint.One)), three.Extend(finite.Vector{1, 0, 1}),
	} {
		for i := range 60 {
			R, stride := Ring{N: 1 + i%5, K: k}, []uint32{1, 1 << 27}[i%2] // the second needs keys of several words
			f, g := R.draw(random, 12, stride, 1+i%3), R.draw(random, 1+i%7, stride, 1+i%2)
			var want Poly
			for n, c := range f.Coefficients {
				want = R.Add(want, R.Mul(R.Term(c, R.Monomial(f, n)), g))
			}
			require.True(t, want.Equal(R.Mul(f, g)))
			require.True(t, R.Derivative(want, 0).Equal(R.Add(R.Mul(R.Derivative(f, 0), g), R.Mul(f, R.Derivative(g, 0)))))
			if g.IsZero() || f.IsZero() {
				continue
			}
			require.True(t, f.Equal(R.Quo(want, g)))
			for _, n := range []int{0, want.Len() / 2, want.Len() - 1} {
				_, divides := R.Divide(R.Add(want, R.Term(zint.One, R.Monomial(want, n))), g)
				require.True(t, !divides || g.Len() == 1)
			}
		}
	}
}

func TestCoefficientsIn(t *testing.T) {
	R := Ring{N: 3}
	f := R.draw(rand.New(rand.NewPCG(1, 2)), 60, 1, 1)
	var horner Poly
	for _, c := range R.CoefficientsIn(f, 1) {
		horner = R.Add(R.Mul(horner, R.Variable(1)), c)
	}
	require.True(t, f.Equal(horner))
}

func TestOverflow(t *testing.T) {
	square := func(f Poly) (err error) {
		defer job.Recover(&err)
		Ring{N: 1}.Mul(f, f)
		return nil
	}
	require.ErrorIs(t, square(Poly{[]uint32{math.MaxInt32, 0}, []zint.Int{zint.One, zint.One}}), order.ErrExponent)
}
