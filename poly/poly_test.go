package poly_test

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func TestArithmetic(t *testing.T) {
	huge := ring.IntFromBig(new(big.Int).Exp(big.NewInt(10), big.NewInt(1000), nil))
	arithmetic(t, testkit.NewCase(ring.Integers(), huge))
	arithmetic(t, testkit.NewCase(ring.Rationals(), ring.RatFromBig(big.NewRat(-2, 3))))
	arithmetic(t, testkit.NewCase(ring.Must(ring.IntegersAt(ring.NewInt(2))), ring.RatFromBig(big.NewRat(2, 3))))
	arithmetic(t, testkit.NewCase(ring.Must(ring.IntegersMod(12))))
	arithmetic(t, testkit.NewCase(ring.Must(ring.IntegersModPowerOfTwo(64)), 1<<63))
	arithmetic(t, testkit.NewCase(ring.Must(ring.IntegersModBig(huge))))
	arithmetic(t, testkit.NewCase(ring.Must(ring.Truncated(3, "u", 4))))
}

// arithmetic checks the ring laws, and that evaluation at a point respects them.
func arithmetic(t *testing.T, c testkit.Case) {
	r := c.Ring
	t.Run(r.String()[:min(20, len(r.String()))], func(t *testing.T) {
		testkit.Check(t, 30, func(t *rapid.T) {
			R := ring.Must(poly.NewRing(r, testkit.Order(3).Draw(t, "order"), "x", "y", "z"))
			polys := testkit.Poly(R, c.Element, 5, 3)
			f, g, h := polys.Draw(t, "f"), polys.Draw(t, "g"), polys.Draw(t, "h")
			equal := func(want, got polynomial) { require.True(t, want.Equal(got), "want %v, got %v", want, got) }
			equal(f.Mul(g), g.Mul(f))
			equal(f.Mul(g.Add(h)), f.Mul(g).Add(f.Mul(h)))
			equal(f.Mul(g).Mul(h), f.Mul(g.Mul(h)))
			equal(f.Mul(f).Mul(f), f.Pow(3))
			equal(f.Add(g).Add(h), R.Sum(h, g, f))
			equal(f, f.Sub(g).Add(g))
			equal(f, R.FromTerms(f.LeadingTerm()).Add(f.Tail()))

			product := f.Mul(g).Sub(h)
			equal(product, R.MustParse(product.String()))
			terms := slices.Collect(product.Terms())
			for i, term := range terms {
				require.False(t, r.IsZero(term.Coefficient))
				require.True(t, ring.Equal(r, term.Coefficient, product.Coefficient(term.Monomial)))
				require.True(t, i == 0 || R.Order().Compare(terms[i-1].Monomial, term.Monomial) > 0)
			}

			point := rapid.SliceOfN(c.Element, 3, 3).Draw(t, "point")
			at := func(f polynomial) element {
				sum := r.Zero()
				for term := range f.Terms() {
					for i, x := range point {
						for range term.Monomial.Exponent(i) {
							term.Coefficient = r.Mul(term.Coefficient, x)
						}
					}
					sum = r.Add(sum, term.Coefficient)
				}
				return sum
			}
			require.True(t, ring.Equal(r, r.Sub(r.Mul(at(f), at(g)), at(h)), at(product)))
			require.True(t, ring.Equal(r, at(product), product.Evaluate(point...)))
		})
	})
}

func TestZeroAndConstants(t *testing.T) {
	R := typed(ring.Must(ring.IntegersMod(4)), "x y")
	assert.True(t, R.MustParse("2*x + 2").Pow(2).IsZero())
	assert.True(t, R.Zero().Tail().IsConstant())
	assert.EqualValues(t, -1, R.Zero().Degree())
	assert.Zero(t, R.Zero().LeadingTerm())
	assert.EqualValues(t, 5, R.MustParse("x + y^5").Degree())
	assert.False(t, R.Variable(1).IsConstant())
	assert.Zero(t, R.One().Coefficient(order.NewMonomial(1)))
}

func TestThreeHundredVariables(t *testing.T) {
	R := ring.Must(poly.NewRing(ring.Integers(), order.DegRevLex, numbered(300)...))
	sum := R.MustParse(strings.Join(numbered(300), " + "))
	f := sum.Mul(R.MustParse("x299 - x0"))
	assert.Equal(t, 2*298+2, f.Len())
	assert.True(t, strings.HasPrefix(f.String(), "-x0^2 - x0*x1 - "))
	assert.True(t, strings.HasSuffix(f.String(), " + x298*x299 + x299^2"))
	assert.True(t, f.Equal(R.MustParse(f.String())))
}

func recovered(do func()) (err error) {
	defer func() { err, _ = recover().(error) }()
	do()
	return nil
}

func TestExponentsNeverWrap(t *testing.T) {
	x := over(ring.Integers(), "x").Variable(0)
	assert.Equal(t, "x^131072", x.Pow(1<<16).Mul(x.Pow(1<<16)).String())
	assert.ErrorIs(t, recovered(func() { x.Pow(order.MaxExponent).Mul(x) }), order.ErrExponent)
	assert.ErrorIs(t, recovered(func() { x.Pow(1 << 16).Pow(1 << 16) }), order.ErrExponent)
	assert.ErrorIs(t, recovered(func() { x.Pow(-1) }), order.ErrExponent)
}

func TestMismatchedRings(t *testing.T) {
	mod := func(n uint64) ring.Discrete[uint64] { return ring.Must(ring.IntegersMod(n)) }
	R := typed(mod(12), "x y")
	f := R.MustParse("x + y")
	assert.Equal(t, "2*x + 2*y", f.Add(typed(mod(12), "x y").MustParse("x + y")).String(), "equal rings mix")
	for name, g := range map[string]poly.Poly[uint64]{
		"coefficients": typed(mod(7), "x y").MustParse("x + y"),
		"variables":    typed(mod(12), "y x").MustParse("x + y"),
		"order":        ring.Must(poly.NewRing(mod(12), order.DegLex, "x", "y")).MustParse("x + y"),
		"zero":         typed(mod(7), "x y").Zero(),
		"no ring":      {},
	} {
		assert.ErrorIs(t, R.Check(f, g), poly.ErrMismatch, name)
		assert.False(t, f.Equal(g), name)
		for _, mix := range []func(){func() { f.Add(g) }, func() { g.Add(f) }, func() { f.Mul(g) }, func() { f.Sub(g) }, func() { R.Sum(g) }} {
			assert.ErrorIs(t, recovered(mix), poly.ErrMismatch, name)
		}
	}
	assert.ErrorIs(t, recovered(func() { R.Term(1, order.Variable(2, 1)) }), poly.ErrMismatch)
	assert.ErrorIs(t, recovered(func() { f.MulTerm(1, order.Variable(2, 1)) }), poly.ErrMismatch)
}

func TestNewRingRefuses(t *testing.T) {
	series := ring.Must(ring.Truncated(2, "y", 5))
	for cause, variables := range map[string][]string{
		"x is declared twice": {"x", "z", "x"},
		`"" is not a name`:    {""},
		`"2x" is not a name`:  {"2x"},
		`"x²" is not a name`:  {"x²"},
		"y already names":     {"y"},
		"over the limit":      numbered(poly.VariableLimit + 1),
	} {
		_, err := poly.NewRing(series, order.Lex, variables...)
		assert.ErrorIs(t, err, poly.ErrVariables)
		assert.ErrorContains(t, err, cause)
	}
	_, err := poly.NewRing(series, order.Weighted([]int{1}, order.Lex), "x", "z")
	assert.ErrorIs(t, err, order.ErrInvalid)
	_, err = poly.NewRing(series, nil, "x")
	assert.ErrorIs(t, err, order.ErrInvalid)
	_, err = poly.NewRing[uint64](nil, order.Lex, "x")
	assert.ErrorIs(t, err, ring.ErrInvalid)
}

func TestImport(t *testing.T) {
	f := over(ring.Integers(), "x y z").MustParse("x + y^2")
	g, err := over(ring.Integers(), "y w x").Import(f)
	require.NoError(t, err)
	assert.Equal(t, "y^2 + x", g.String())
	_, err = over(ring.Integers(), "x z").Import(f)
	assert.ErrorContains(t, err, "y is not a variable")
	_, err = over(ring.Must(ring.IntegersModBig(ring.NewInt(4))), "x y z").Import(f)
	assert.ErrorIs(t, err, poly.ErrMismatch)
}

func TestNothingKeepsTheSlicesOfTheCaller(t *testing.T) {
	names := []string{"x", "y"}
	R := ring.Must(poly.NewRing(ring.Must(ring.GF(7)), order.Lex, names...))
	terms := []poly.Term[uint64]{{Coefficient: 1}, {Coefficient: 2, Monomial: order.Variable(0, 1)}}
	f := R.FromTerms(terms...)
	assert.True(t, terms[0].Monomial.IsOne())
	names[0], R.Variables()[0], terms[0].Coefficient = "a", "b", 5
	assert.Equal(t, "2*x + 1", f.String())
}

func TestWordSizeRingsAllocateOnlyTheResult(t *testing.T) {
	R, text := expanded(200)
	f, buffer := R.MustParse(text), make([]byte, 0, 4*len(text))
	// A result is its node, its coefficients, the header of their slice, and new monomials or a boxed factor.
	assert.LessOrEqual(t, testing.AllocsPerRun(10, func() { f.Add(f) }), 4.0)
	assert.LessOrEqual(t, testing.AllocsPerRun(10, func() { f.Scale(3) }), 4.0)
	assert.Zero(t, testing.AllocsPerRun(10, func() { f.Append(buffer) }))
}
