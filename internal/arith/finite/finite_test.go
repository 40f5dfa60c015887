package finite

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/zint"
)

func mersenne(n int) zint.Int { return zint.New(2).Pow(n).Sub(zint.One) }

func extend(k *Field, coefficients map[int]int64) *Field {
	var modulus Vector
	for i, c := range coefficients {
		modulus = append(modulus, k.New(max(0, i+1-k.Len(modulus)))...)
		k.Load(k.At(modulus, i), zint.New(c))
	}
	return k.Extend(modulus)
}

func primeFields() (fields []*Field) {
	for _, p := range []zint.Int{
		zint.New(2), zint.New(3), zint.New(32003), zint.New(65521), zint.New(1<<20 - 3), mersenne(31), zint.New(1<<32 + 15), mersenne(61), zint.New(1<<63 - 25),
		zint.FromUint64(1<<64 - 59), mersenne(127), zint.New(2).Pow(256).Sub(zint.New(189)), mersenne(607),
	} {
		fields = append(fields, Residues(p))
	}
	return fields
}

func extensions() []*Field {
	two, three := Residues(zint.New(2)), Residues(zint.New(3))
	four := extend(two, map[int]int64{2: 1, 1: 1, 0: 1})
	return []*Field{
		four, extend(four, map[int]int64{2: 1, 1: 1, 0: 2}), extend(two, map[int]int64{8: 1, 4: 1, 3: 1, 1: 1, 0: 1}),
		extend(two, map[int]int64{31: 1, 3: 1, 0: 1}), extend(two, map[int]int64{64: 1, 4: 1, 3: 1, 1: 1, 0: 1}),
		extend(two, map[int]int64{127: 1, 1: 1, 0: 1}), extend(three, map[int]int64{2: 1, 0: 1}),
		extend(Residues(zint.New(32003)), map[int]int64{2: 1, 1: 1, 0: 1}), extend(Residues(mersenne(31)), map[int]int64{3: 1, 0: -7}),
		extend(three, map[int]int64{13: 1, 1: 2, 0: 1}), extend(Residues(mersenne(127)), map[int]int64{2: 1, 0: 1}),
	}
}

func TestResiduesAgreeWithIntegers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, k := range primeFields() {
		x, y := append(k.Random(random, 40), k.Integer(-1)...), append(k.Random(random, 40), k.Integer(-1)...)
		a, b, dot := k.Numbers(x), k.Numbers(y), zint.Int{}
		sum, difference, product, updated, inner := k.New(41), k.New(41), k.New(41), slices.Clone(y), k.New(1)
		k.Add(sum, x, y)
		k.Sub(difference, x, y)
		k.Mul(product, x, y)
		k.AddMul(updated, x, k.At(y, 40))
		k.Dot(inner, x, y)
		for i := range a {
			want := []zint.Int{a[i].Add(b[i]), a[i].Sub(b[i]), a[i].Mul(b[i]), b[i].Sub(a[i])}
			for n, got := range []Vector{sum, difference, product, updated} {
				require.Equal(t, want[n].Mod(k.P).String(), k.Number(k.At(got, i)).String(), "operation %d modulo %v", n, k.P)
			}
			dot = dot.Add(want[2])
		}
		require.Equal(t, dot.Mod(k.P).String(), k.Number(inner).String())
	}
}

func TestExtensionsAgreeWithPolynomials(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, k := range extensions() {
		x, y, plain := append(k.Random(random, 30), k.New(1)...), k.Random(random, 31), *k.extension
		e := &Field{arithmetic: &plain, Width: plain.width}
		plain.lazy = nil
		results := func(k *Field, x, y Vector) []zint.Int {
			z := slices.Concat(k.New(3*31), y, k.New(1))
			k.Add(z, x, y)
			k.Sub(k.Part(z, 31, 62), y, x)
			k.Mul(k.Part(z, 62, 93), x, y)
			k.AddMul(k.Part(z, 93, 124), x, k.At(y, 0))
			k.Dot(k.At(z, 124), x, y)
			return k.Numbers(z)
		}
		require.Equal(t, results(e, e.Elements(k.Numbers(x)), e.Elements(k.Numbers(y))), results(k, x, y), "size %v", k.Size)
	}
}

func TestUnitsHaveTheOrderOfTheField(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, k := range append(primeFields(), extensions()...) {
		for range 5 {
			if x := k.Random(random, 1); !IsZero(x) {
				want := k.Pow(x, k.Size.Sub(zint.New(2)))
				require.Equal(t, want, k.Inverse(x), "size %v", k.Size)
				require.Equal(t, slices.Concat(k.One(), want, x), k.Inverses(slices.Concat(k.One(), x, want)))
				require.Equal(t, k.Pow(x, zint.New(6)), k.At(k.Powers(x, 7), 6))
			}
		}
	}
}

func TestProductsAgreeWithThePlainOne(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	power := Residues(zint.Adopt(new(big.Int).Exp(big.NewInt(3), big.NewInt(200), nil)))
	for _, k := range append(primeFields(), append(extensions(), power)...) {
		lengths := [][2]int{{1, 1}, {2, 9}, {17, 30}, {120, 130}, {500, 520}, {1000, 1040}}
		if k.Width > 2 || k.extension != nil && k.Width > 1 {
			lengths = lengths[:4]
		}
		for _, n := range lengths {
			x, y := k.Random(random, n[0]), k.Random(random, n[1])
			if greatest := k.Integer(-1); n[0] == 120 || n[0] == 1000 {
				if k.Size.BitLen() < 18 { // floating point takes residues of either sign
					greatest = k.Element(k.Size.Div(zint.New(2)))
				}
				x, y = slices.Repeat(greatest, n[0]), slices.Repeat(greatest, n[1])
			}
			want := k.New(n[0] + n[1] - 1)
			for i := range n[1] {
				k.AddMul(want[i*k.Width:], x, k.At(y, i))
			}
			require.True(t, slices.Equal(want, k.Convolve(nil, x, y)), "size %v, lengths %v", k.Size, n)
			size := CycleSize(n[0])
			folded := append(slices.Clone(k.Fold(want, size)), k.New(size)...)
			require.True(t, slices.Equal(k.Part(folded, 1, size), k.Multiplier(nil, y, size).Times(x, 1, size)), "size %v, lengths %v", k.Size, n)
		}
	}
}
