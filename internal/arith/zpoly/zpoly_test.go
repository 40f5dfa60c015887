package zpoly

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/zint"
)

func product(list ...Poly) Poly {
	f := Poly{zint.One}
	for _, g := range list {
		h := make(Poly, len(f)+len(g)-1)
		for i, a := range f {
			for k, b := range g {
				h[i+k] = h[i+k].Add(a.Mul(b))
			}
		}
		f = h
	}
	return f
}

// swinnertonDyer returns the product of x - shift ± √p ± ... over all signs.
func swinnertonDyer(shift int64, primes ...int64) Poly {
	f := Poly{zint.New(-shift), zint.One}
	for _, p := range primes {
		// f(x + √p) = a + b·√p, by Horner's rule.
		a, b := make(Poly, len(f)), make(Poly, len(f))
		for _, c := range slices.Backward(f) {
			for i := len(f) - 1; i >= 0; i-- {
				if a[i], b[i] = b[i].Mul(zint.New(p)), a[i]; i > 0 {
					a[i], b[i] = a[i].Add(a[i-1]), b[i].Add(b[i-1])
				}
			}
			a[0] = a[0].Add(c)
		}
		f = product(a, a)
		for i, c := range product(b, b) {
			f[i] = f[i].Sub(c.Mul(zint.New(p)))
		}
	}
	return f
}

func requireFactors(t *testing.T, planted ...Poly) {
	t.Helper()
	texts := func(list []Poly) (out []string) {
		for _, f := range list {
			out = append(out, fmt.Sprint(f.Primitive()))
		}
		return out
	}
	require.ElementsMatch(t, texts(planted), texts(Factor(nil, product(planted...))))
}

func TestSwinnertonDyer(t *testing.T) {
	requireFactors(t, swinnertonDyer(1, 2, 3, 5, 7, 11, 13))
	requireFactors(t, swinnertonDyer(0, 2, 3, 5, 7, 11), swinnertonDyer(1, 2, 3, 5, 13), swinnertonDyer(0, 3, 7), swinnertonDyer(0))
}

// Eisenstein's criterion makes the planted factors irreducible.
func TestPlantedFactors(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		planted := make([]Poly, 1+random.IntN(5))
		for k := range planted {
			f, p, power := make(Poly, 2+random.IntN(9)), zint.New([]int64{2, 3, 5, 7, 11}[k]), 1+random.IntN(3)*random.IntN(8)
			for i := range f {
				f[i] = zint.New(random.Int64N(201) - 100).Pow(power).Mul(p)
			}
			f[0], f[len(f)-1] = f[0].Add(zint.One).Mul(p), f.lead().Mul(zint.New(2310)).Add(zint.One)
			planted[k] = f
		}
		requireFactors(t, planted...)
	}
}

func TestManyFactors(t *testing.T) {
	var linear []Poly
	for n := range int64(60) {
		linear = append(linear, Poly{zint.New(n - 7), zint.One})
	}
	requireFactors(t, linear...)
	cyclic := make(Poly, 361)
	cyclic[0], cyclic[360] = zint.New(-1), zint.One
	factors := Factor(nil, cyclic)
	require.Len(t, factors, 24)
	require.Equal(t, cyclic, product(factors...))
}

func BenchmarkSwinnertonDyer(b *testing.B) {
	for _, n := range []int{6, 7, 8} {
		f := swinnertonDyer(0, []int64{2, 3, 5, 7, 11, 13, 17, 19}[:n]...)
		b.Run(fmt.Sprint(1<<n), func(b *testing.B) {
			for range b.N {
				Factor(nil, f)
			}
		})
	}
}

// The norm of g(x) - t·h(x), for m = Π (a·t - b), is Π (a·g - b·h).
func TestNorm(t *testing.T) {
	g, h := swinnertonDyer(3, 2, 5), Poly{zint.New(-7).Pow(30), zint.One}
	var linear, want []Poly
	for n := range int64(5) {
		a, b := zint.New(n+1), zint.New(n*n-3)
		linear, want = append(linear, Poly{b.Neg(), a}), append(want, product(g, Poly{a}))
		for i, c := range h {
			want[n][i] = want[n][i].Sub(b.Mul(c))
		}
		require.Equal(t, fmt.Sprint(product(want...)), fmt.Sprint(Norm(nil, product(linear...), []Poly{g, product(h, Poly{zint.New(-1)})})))
	}
}
