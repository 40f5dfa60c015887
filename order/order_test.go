package order_test

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
)

// monomials draws sparse monomials, small ones often so that ties occur. A product
// of three does not overflow.
func monomials(n int) *rapid.Generator[order.Monomial] {
	exponent := rapid.SampledFrom([]int{1, 1, 1, 2, 2, 3, 255, 256, 1<<16 + 1, 1 << 29})
	return rapid.Custom(func(t *rapid.T) order.Monomial {
		exponents := make([]int, n)
		for range rapid.IntRange(0, 3).Draw(t, "variables") {
			exponents[rapid.IntRange(0, n-1).Draw(t, "variable")] = exponent.Draw(t, "exponent")
		}
		return order.NewMonomial(exponents...)
	})
}

// drawOrder nests weighted and block orders.
func drawOrder(t *rapid.T, n, depth int) order.Order {
	switch kind := rapid.IntRange(0, 2).Draw(t, "kind"); {
	case depth > 0 && kind == 1:
		weights := rapid.SliceOfN(rapid.SampledFrom([]int{0, 1, 2, order.MaxWeight}), n, n).Draw(t, "weights")
		return order.Weighted(weights, drawOrder(t, n, depth-1))
	case depth > 0 && kind == 2:
		k := rapid.IntRange(0, n).Draw(t, "block")
		return order.Blocks(order.Block{Size: k, Order: drawOrder(t, k, depth-1)}, order.Block{Size: n - k, Order: drawOrder(t, n-k, depth-1)})
	}
	return rapid.SampledFrom([]order.Order{order.Lex, order.DegLex, order.DegRevLex}).Draw(t, "standard")
}

func byMatrix(rows []order.Row, a, b order.Monomial) int {
	for _, row := range rows {
		var difference int64
		for i, w := range row.Weights {
			difference += int64(w) * int64(a.Exponent(row.First+i)-b.Exponent(row.First+i))
		}
		if difference != 0 {
			return cmp.Compare(difference, 0)
		}
	}
	return 0
}

func TestOrderAxioms(t *testing.T) {
	testkit.Check(t, 1000, func(t *rapid.T) {
		n := rapid.SampledFrom([]int{1, 2, 3, 3, 4, 4, 5, 300}).Draw(t, "n")
		o := drawOrder(t, n, 2)
		rows, err := o.Matrix(n)
		require.NoError(t, err)
		a, b, c := monomials(n).Draw(t, "a"), monomials(n).Draw(t, "b"), monomials(n).Draw(t, "c")
		sign := o.Compare(a, b)
		require.Equal(t, byMatrix(rows, a, b), sign, "the matrix")
		require.Equal(t, a == b, sign == 0, "totality")
		require.Equal(t, -sign, o.Compare(b, a), "antisymmetry")
		require.Equal(t, sign, o.Compare(a.Mul(c), b.Mul(c)), "multiplication")
		require.LessOrEqual(t, o.Compare(order.Monomial{}, a), 0, "1 is least")
		if o.Compare(b, c) == sign {
			require.Equal(t, sign, o.Compare(a, c), "transitivity")
		}
	})
}

func TestKnownOrders(t *testing.T) {
	x, y, z := order.Variable(0, 1), order.Variable(1, 1), order.Variable(2, 1)
	xx, xy, xz, yy, zz := x.Mul(x), x.Mul(y), x.Mul(z), y.Mul(y), z.Mul(z)
	for o, descending := range map[order.Order][]order.Monomial{
		order.Lex:       {xx, xy, xz, x, yy, zz, {}},
		order.DegLex:    {xx, xy, xz, yy, zz, x, {}},
		order.DegRevLex: {xx, xy, yy, xz, zz, x, {}},
		order.Weighted([]int{1, 2, 3}, order.Lex):                                                             {zz, xz, yy, xy, xx, x, {}},
		order.Blocks(order.Block{Size: 2, Order: order.DegRevLex}, order.Block{Size: 1, Order: order.DegLex}): {xx, xy, yy, xz, x, zz, {}},
	} {
		assert.True(t, slices.IsSortedFunc(descending, func(a, b order.Monomial) int { return o.Compare(b, a) }), o)
		assert.Zero(t, testing.AllocsPerRun(5, func() { o.Compare(xy, xz) }), o)
	}
}

func TestInvalidOrders(t *testing.T) {
	for _, o := range []order.Order{
		order.Standard(3),
		order.Weighted([]int{1}, order.Lex),
		order.Weighted([]int{1, -1}, order.Lex),
		order.Weighted([]int{1, order.MaxWeight + 1}, order.Lex),
		order.Weighted([]int{1, 1}, nil),
		order.Blocks(order.Block{Size: 1, Order: order.Lex}),
		order.Blocks(order.Block{Size: 2}),
		order.Blocks(order.Block{Size: -1, Order: order.Lex}, order.Block{Size: 3, Order: order.Lex}),
		order.Blocks(order.Block{Size: 2, Order: order.Weighted(nil, order.Lex)}),
	} {
		_, err := o.Matrix(2)
		assert.ErrorIs(t, err, order.ErrInvalid, o)
	}
}

func TestMonomialArithmetic(t *testing.T) {
	testkit.Check(t, 300, func(t *rapid.T) {
		n := rapid.SampledFrom([]int{1, 3, 300}).Draw(t, "n")
		a, b := monomials(n).Draw(t, "a"), monomials(n).Draw(t, "b")
		sum, lcm := make([]int, n+2), make([]int, n+2)
		for i := range n {
			sum[i], lcm[i] = a.Exponent(i)+b.Exponent(i), max(a.Exponent(i), b.Exponent(i))
		}
		require.Equal(t, sum, a.Mul(b).Exponents(n+2))
		require.Equal(t, order.NewMonomial(lcm...), a.LCM(b))
		require.Equal(t, a.Degree()+b.Degree(), a.Mul(b).Degree())
		require.Equal(t, a.Mul(b), a.LCM(b).Mul(a.GCD(b)))
		require.Equal(t, a, a.Mul(b).Quo(b))
		require.Equal(t, a.LCM(b) == b, a.Divides(b))
	})
}

func TestExponentLimit(t *testing.T) {
	top := order.NewMonomial(order.MaxExponent, order.MaxExponent, order.MaxExponent)
	assert.Equal(t, int64(3*order.MaxExponent), top.Degree())
	assert.Equal(t, 1, order.DegRevLex.Compare(top, order.NewMonomial(order.MaxExponent)))
	x := order.Variable(1, 1)
	for _, do := range []func(){func() { top.Mul(x) }, func() { x.Quo(top) }, func() { order.NewMonomial(0, -1) }} {
		assert.PanicsWithError(t, order.ErrExponent.Error(), do)
	}
}

func moduleMonomials(rank int) *rapid.Generator[order.ModuleMonomial] {
	return rapid.Custom(func(t *rapid.T) order.ModuleMonomial {
		return order.ModuleMonomial{Monomial: testkit.Monomial(2, 2).Draw(t, "m"), Position: rapid.IntRange(0, rank-1).Draw(t, "position")}
	})
}

// Each module order, and each Schreyer order on top of it, is held to its
// definition, with the ring order taken from its matrix.
func TestModuleOrders(t *testing.T) {
	const rank = 3
	testkit.Check(t, 300, func(t *rapid.T) {
		o := drawOrder(t, 2, 2)
		rows, err := o.Matrix(2)
		require.NoError(t, err)
		m := rapid.SampledFrom([]order.Module{order.TOP, order.POT, order.Eliminating(2)}).Draw(t, "base")
		groups := map[order.Module][rank]int{order.POT: {0, 1, 2}, order.Eliminating(2): {0, 0, 1}}[m]
		definition := func(a, b order.ModuleMonomial) int {
			return cmp.Or(cmp.Compare(groups[b.Position], groups[a.Position]), byMatrix(rows, a.Monomial, b.Monomial), cmp.Compare(b.Position, a.Position))
		}
		for level := range 4 {
			require.True(t, m.Fits(rank))
			require.Equal(t, level == 0, m.Fits(rank+1))
			for range 5 {
				a, b := moduleMonomials(rank).Draw(t, "a"), moduleMonomials(rank).Draw(t, "b")
				require.Equal(t, definition(a, b), order.Compare(o, m, a, b), "level %d", level)
				require.Equal(t, a.Position == b.Position && a.Monomial.Divides(b.Monomial), a.Divides(b))
			}
			leading, below := rapid.SliceOfN(moduleMonomials(rank), rank, rank).Draw(t, "leading"), definition
			m, definition = order.Schreyer(m, leading), func(a, b order.ModuleMonomial) int {
				return cmp.Or(below(leading[a.Position].Mul(a.Monomial), leading[b.Position].Mul(b.Monomial)), cmp.Compare(b.Position, a.Position))
			}
		}
	})
}
