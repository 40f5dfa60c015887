package dense

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

func over(p int64) Ring { return Ring{K: finite.Residues(zint.New(p))} }

func rings() []Ring {
	return []Ring{
		over(2), over(3), over(32003), over(1<<61 - 1), {K: finite.Residues(zint.New(2).Pow(89).Sub(zint.One))},
		{K: over(2).K.Extend(Poly{1, 1, 0, 1})}, {K: over(3).K.Extend(Poly{1, 0, 1})}, {K: over(32003).K.Extend(Poly{1, 0, 1})},
	}
}

func (R Ring) draw(random *rand.Rand, degree int) Poly {
	return append(R.K.Random(random, degree), R.K.One()...)
}

func TestDivision(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, R := range rings() {
		for _, n := range [][2]int{{0, 5}, {5, 0}, {2, 30}, {30, 2}, {20, 33}, {300, 310}, {700, 650}} {
			q, g := R.draw(random, n[0]), R.K.Scaled(R.draw(random, n[1]), R.K.Integer(-1))
			r := R.K.Trim(R.K.Random(random, n[1]))
			f := R.Add(R.Mul(q, g), r)
			quotient, rest := R.QuoRem(f, g)
			require.True(t, slices.Equal(q, quotient) && slices.Equal(r, rest) && slices.Equal(q, R.Quo(f, g)), "size %v, degrees %v", R.K.Size, n)
			require.True(t, n[1] == 0 || slices.Equal(r, R.Modulo(g).Reduce(f)), "size %v, degrees %v", R.K.Size, n)
		}
	}
}

func TestHalvingAgreesWithEuclid(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, R := range []Ring{over(2), over(32003)} {
		common, f, g := R.draw(random, 300), R.draw(random, halving+200), R.draw(random, halving+150)
		a, b := f, g
		for len(b) > 0 {
			a, b = b, R.Rem(a, b)
		}
		require.Equal(t, R.Monic(R.Mul(a, common)), R.GCD(R.Mul(f, common), R.Mul(g, common)))
		f, g = R.Quo(f, a), R.Quo(g, a)
		inverse, ok := R.Inverse(g, f)
		require.True(t, ok)
		require.Equal(t, R.K.One(), R.Rem(R.Mul(inverse, g), f))
		_, ok = R.Inverse(common, R.Mul(f, common))
		require.False(t, ok)
	}
}

// The monic irreducible polynomials of degree d number (1/d)·Σ μ(e)·q^(d/e).
func TestCountOfIrreducibles(t *testing.T) {
	for _, c := range []struct {
		R             Ring
		degree, count int
	}{{over(2), 10, 99}, {over(3), 6, 116}, {rings()[5], 3, 168}, {rings()[6], 2, 36}} {
		R, count := c.R, 0
		all, _ := R.K.Size.Pow(c.degree).Small()
		for n := range all {
			digits, rest := make([]zint.Int, c.degree+1), zint.New(n+all)
			for i := range digits {
				rest, digits[i] = rest.DivMod(R.K.Size)
			}
			if R.IsIrreducible(R.FromNumbers(digits)) {
				count++
			}
		}
		require.Equal(t, c.count, count)
		factors := R.Factor(R.Sub(R.Monomial(int(all)), R.Monomial(1)))
		require.Len(t, slices.DeleteFunc(factors, func(f Poly) bool { return R.Degree(f) != c.degree }), c.count)
	}
}

func TestPlantedFactors(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, R := range rings() {
		degrees := []int{1, 1, 2, 3, 3, 6, 7, 7}
		if R.K.Degree == 1 && R.K.Size.BitLen() < 20 {
			degrees = append(degrees, 35, 35)
		}
		var planted []Poly
		var roots []zint.Int
		for len(planted) < len(degrees) {
			if f := R.draw(random, degrees[len(planted)]); R.IsIrreducible(f) && !slices.ContainsFunc(planted, func(g Poly) bool { return slices.Equal(f, g) }) {
				if planted = append(planted, f); R.Degree(f) == 1 {
					roots = append(roots, R.K.Number(R.K.Neg(R.K.At(f, 0))))
				}
			}
		}
		f := R.Product(planted)
		require.ElementsMatch(t, planted, R.Factor(f), "size %v", R.K.Size)
		require.ElementsMatch(t, roots, R.Roots(R.Mul(f, planted[0])))
		require.True(t, finite.IsZero(R.Evaluate(f, R.K.Element(roots[0]))))
	}
}

func BenchmarkFactor(b *testing.B) {
	for degree, R := range map[int]Ring{1000: over(32003), 200: {K: finite.Residues(zint.New(2).Pow(255).Sub(zint.New(19)))}} {
		f := R.draw(rand.New(rand.NewPCG(1, 2)), degree)
		b.Run(fmt.Sprint(degree), func(b *testing.B) {
			for range b.N {
				R.Factor(f)
			}
		})
	}
}

func TestNormAndInterpolation(t *testing.T) {
	random, R := rand.New(rand.NewPCG(1, 2)), over(13)
	for n := range 60 {
		f, m, want, values := R.K.Trim(R.K.Random(random, 1+n%12)), R.K.One(), slices.Clone(R.K.One()), Poly(nil)
		for range 1 + n%7 {
			root := R.K.Random(random, 1)
			m = R.Mul(m, R.Sub(R.Monomial(1), root))
			R.K.Mul(want, want, R.Evaluate(f, root))
		}
		require.Equal(t, want, R.Norm(f, m))
		for x := range 12 {
			values = append(values, R.Evaluate(f, R.K.Integer(x))...)
		}
		require.Equal(t, f, R.K.Trim(R.Interpolate(values)))
	}
}
