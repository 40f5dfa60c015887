package mfactor

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

func rings(n int) []mpoly.Ring {
	return []mpoly.Ring{{N: n}, {N: n, K: finite.Residues(zint.New(2))}, {N: n, K: finite.Residues(zint.New(257))}, {N: n, K: prime(0)}}
}

func draw(R mpoly.Ring, random *rand.Rand, terms, power int) (f poly) {
	for range terms {
		m := make([]uint32, R.N)
		for range random.IntN(6) {
			m[random.IntN(R.N)]++
		}
		f = R.Add(f, R.Term(R.Integer(zint.New(random.Int64N(2001)-1000).Pow(power)), m))
	}
	return f
}

// irreducible returns the primitive part of a·x + b, for a variable x that a and b lack.
func irreducible(R mpoly.Ring, random *rand.Rand, x, terms, power int) poly {
	for {
		f := draw(R, random, 2*terms, power)
		if parts := R.CoefficientsIn(f, x); len(parts) > 1 {
			_, parts = Content(R, parts[len(parts)-2:])
			return R.Normal(R.Add(R.Mul(parts[0], R.Variable(x)), parts[1]))
		}
	}
}

// The factors are linear in different variables, so their product is in none, and has long leading coefficients.
// Over the integers they need several primes, and the small fields must be extended more than once.
func TestSparseLifting(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, R := range rings(5) {
		for round := range 4 {
			var planted []poly
			for x := range 3 {
				planted = append(planted, irreducible(R, random, x, 6+4*round, 1+round*round))
			}
			f := R.Mul(planted[0], planted[1])
			d, u, v := GCD(R, f, R.Mul(planted[0], planted[2]))
			require.True(t, slices.EqualFunc(planted, []poly{d, u, v}, poly.Equal))
			found := Factor(R, R.Mul(f, planted[2]))
			require.Len(t, found, 3)
			for _, p := range found {
				require.True(t, p.Exponent == 1 && slices.ContainsFunc(planted, p.Base.Equal))
			}
		}
	}
}

// Modulo 257, x^16 - y - 3 has up to 16 factors at a point, and x^16 - y^257 has no term in y up to y^256.
func TestRecombinationInAPlane(t *testing.T) {
	R := rings(2)[2]
	x16, y := R.Pow(R.Variable(0), 16), R.Variable(1)
	planted := []poly{R.Sub(x16, R.Pow(y, 17)), R.Sub(x16, R.Add(R.Pow(y, 19), R.One())), R.Sub(x16, R.Pow(y, 257))}
	found := Factor(R, R.Mul(planted[0], R.Mul(planted[1], planted[2])))
	require.Len(t, found, 3)
	for _, p := range found {
		require.True(t, slices.ContainsFunc(planted, p.Base.Equal))
	}
}

func TestGridsInterpolate(t *testing.T) {
	a := newAttempt(rings(1)[2], 0, 20)
	G, f, c := a.newGrid(20, 20), a.units(20), a.units(1)
	require.Equal(t, f, a.applied(G.inverse, a.applied(G.powers, f)))
	require.Equal(t, a.Evaluate(f, c), a.applied(a.taylor(c, 20), f)[:1])
}

func TestDeflationKeepsAGCDSparse(t *testing.T) {
	for _, R := range rings(2) {
		binomial := func(e uint32) poly { return R.Sub(R.Term(zint.One, []uint32{e, 0}), R.Term(zint.One, []uint32{0, e})) }
		d, _, _ := GCD(R, binomial(6e8), binomial(9e8))
		require.True(t, d.Equal(binomial(3e8)))
	}
}
