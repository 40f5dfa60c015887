package ideal_test

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// The Hilbert function counts the monomials of each degree outside the leading
// ideal, and the dimension is the most variables in which it has no monomial.
func TestHilbertSeriesCounts(t *testing.T) {
	R := testkit.Ring(gf7, order.DegLex, "a", "b", "c", "d")
	testkit.Check(t, 150, func(t *rapid.T) {
		gen := testkit.Poly(R, testkit.Element(gf7), rapid.IntRange(1, 2).Draw(t, "terms"), 4)
		I := must(ideal.New(R, rapid.SliceOfN(gen, 0, 7).Draw(t, "gens")...))
		leading := must(I.Basis(ctx)).Matrix().LeadingTerms()
		standard := func(exponents ...int) bool {
			m := order.NewMonomial(exponents...)
			return !slices.ContainsFunc(leading, func(l module.Term[ring.Any]) bool { return l.Monomial.Divides(m) })
		}
		series := must(I.HilbertSeries(ctx))
		var counts [25]int64
		for e := range 6 * 6 * 6 * 6 {
			if a, b, c, d := e%6, e/6%6, e/36%6, e/216; standard(a, b, c, d) {
				counts[a+b+c+d]++
			}
		}
		for d := range 6 {
			require.Equal(t, ring.NewInt(counts[d]), series.Coefficient(d), "degree %d", d)
		}
		dimension := -1
		for set := range 16 {
			if standard(set&1*999, set&2*999, set&4*999, set&8*999) {
				dimension = max(dimension, bits.OnesCount(uint(set)))
			}
		}
		require.Equal(t, dimension, must(I.Dimension(ctx)))

		// The degree is the constant difference of the Hilbert function's sums.
		var values []int64
		for d, sum := 0, int64(0); d < 100; d++ {
			h, _ := series.Coefficient(d).Int64()
			sum += h
			values = append(values, sum)
		}
		for range dimension {
			for d := len(values) - 1; d > 0; d-- {
				values[d] -= values[d-1]
			}
		}
		require.Equal(t, ring.NewInt(values[99]), must(I.Degree(ctx)))
	})
}

func TestHilbertSeries(t *testing.T) {
	cubic := must(over(qq, "a", "b", "c", "d")("a*c - b^2", "b*d - c^2", "a*d - b*c").HilbertSeries(ctx))
	assert.Equal(t, "(2*t^3 - 3*t^2 + 1)/(1 - t)^4", cubic.String())
	assert.Equal(t, ring.NewInt(3*1000+1), cubic.Coefficient(1000))
	assert.Equal(t, ring.NewInt(0), cubic.Coefficient(-1))

	huge := over(gf7, "x", "y")("x^1000000000", "y^1000000000")
	assert.Equal(t, "1000000000000000000", must(huge.Degree(ctx)).String())
	assert.Equal(t, ring.NewInt(1), must(over(qq)().Degree(ctx)), "no variables")

	R := testkit.Ring(qq, order.Lex, "x", "y")
	M := must(ideal.Span(testkit.Rows(R, "[x, 0]", "[0, y^2]")))
	assert.Equal(t, 1, must(M.Dimension(ctx)))
	assert.Equal(t, ring.NewInt(3), must(M.Degree(ctx)))

	// The edges of a path: unless components are remembered, the work is exponential.
	var names, edges []string
	for i := range 60 {
		names = append(names, fmt.Sprint("v", i))
		edges = append(edges, fmt.Sprintf("v%d*v%d", i, i+1))
	}
	assert.Equal(t, 30, must(over(gf7, names...)(edges[:59]...).Dimension(ctx)))
}

// A finitely generated group A is known by the sizes of its quotients A/nA. That of
// F/(M + n·F) is the product of the least leading coefficient at each monomial.
func TestAbelianGroupBySizes(t *testing.T) {
	holds(t, zz, 80, func(s sampler) { groupSizes(s, 0) })
	holds(t, zz12, 40, func(s sampler) { groupSizes(s, 12) })
	holds(t, gf7, 10, func(s sampler) { groupSizes(s, 7) })
}

func groupSizes(s sampler, modulus int64) {
	F := s.free()
	all := must(ideal.Span(F.Identity()))
	M := must(s.submodule(F).Sum(must(all.Product(ctx, must(ideal.New(s.R, s.finite().Generators()[:2]...))))))
	group := must(M.AbelianGroup(ctx))
	for i, d := range group.Invariants {
		require.Positive(s, d.Cmp(ring.NewInt(1)))
		if i > 0 {
			require.Zero(s, new(big.Int).Mod(d.Big(), group.Invariants[i-1].Big()).Sign())
		}
	}
	gcd := func(a, b *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, a, b) }
	for _, n := range append([]ring.Int{ring.NewInt(2), ring.NewInt(4), ring.NewInt(7 * 9 * 16)}, group.Invariants...) {
		got := new(big.Int).Exp(n.Big(), big.NewInt(int64(group.Rank)), nil)
		for _, d := range group.Invariants {
			got.Mul(got, gcd(d.Big(), n.Big()))
		}
		N := must(M.Sum(must(all.Product(ctx, must(ideal.Parse(s.R, n.String()))))))
		want := big.NewInt(1)
		for _, m := range must(N.StandardMonomials(ctx)) {
			d := big.NewInt(modulus)
			for _, t := range must(N.Basis(ctx)).Matrix().LeadingTerms() {
				if c, _ := new(big.Int).SetString(s.R.Coefficients().Format(t.Coefficient), 10); t.Divides(m) {
					d = gcd(d, c)
				}
			}
			want.Mul(want, d)
		}
		require.Equal(s, want.String(), got.String(), "%v modulo %v", group, n)
	}
}

func TestAbelianGroup(t *testing.T) {
	for want, gens := range map[string][]string{
		"0":               {"2", "3"},
		"ZZ^2":            {"x^2 + 1"},
		"ZZ/5":            {"x^2 + 1", "x + 2"},
		"(ZZ/3)^2":        {"x^2 + 1", "3"},
		"ZZ/2 x ZZ/4":     {"x^2 + 1", "2*x + 2"},
		"ZZ/4":            {"x^2", "2*x", "x - 2"},
		"ZZ x ZZ/2":       {"x^2", "2*x"},
		"ZZ/2 x ZZ/8":     {"x^2 - 4", "2*x - 4", "8"},
		"(ZZ/6)^5000":     {"x^5000", "6"},
		"ZZ x (ZZ/2)^299": {"x^300", "2*x"},
	} {
		assert.Equal(t, want, must(over(zz, "x")(gens...).AbelianGroup(ctx)).String())
	}
	group := must(over(zz12, "x")("x^2", "4*x").AbelianGroup(ctx))
	assert.Equal(t, "ZZ/4 x ZZ/12", group.String())
	n, finite := group.Order()
	assert.True(t, finite)
	assert.Equal(t, ring.NewInt(48), n)
	_, finite = ideal.Group{Rank: 1}.Order()
	assert.False(t, finite)

	words := erase(must(ring.IntegersModPowerOfTwo(64)))
	assert.Equal(t, "ZZ/2 x ZZ/18446744073709551616", must(over(words, "x")("x^2", "2*x").AbelianGroup(ctx)).String())

	lattice := testkit.Rows(testkit.Ring(zz, order.Lex), "[2, 4, 4]", "[-6, 6, 12]", "[10, -4, -16]")
	assert.Equal(t, "ZZ/2 x ZZ/6 x ZZ/12", must(must(ideal.Span(lattice)).AbelianGroup(ctx)).String())
}

// Over ZZ, the solutions are finitely many if they are so over QQ and modulo every
// prime. Only the primes of the leading coefficients can differ from QQ.
func TestSolutionsOverZZ(t *testing.T) {
	holds(t, zz, 150, func(s sampler) {
		I := s.ideal()
		want := finiteOver(qq, I)
		for _, g := range must(I.Basis(ctx)).Polys() {
			c, _ := strconv.ParseInt(zz.Format(g.LeadingTerm().Coefficient), 10, 64)
			for p := int64(2); c > 1; p++ {
				for ; c%p == 0; c /= p {
					want = want && finiteOver(erase(must(ring.GF(uint64(p)))), I)
				}
			}
		}
		require.Equal(s, want, must(I.FinitelyManySolutions(ctx)))
	})
	of := over(zz, "x")
	assert.True(t, must(of("2*x - 1").FinitelyManySolutions(ctx)))
	assert.False(t, must(of("2*x - 1").IsFinite(ctx)))
	assert.False(t, must(of("6*x - 2").FinitelyManySolutions(ctx)))
}

func finiteOver(field ring.Discrete[ring.Any], I *ideal.Ideal[ring.Any]) bool {
	S := testkit.Ring(field, order.DegRevLex, I.Ring().Variables()...)
	var gens []poly.Poly[ring.Any]
	for _, f := range I.Generators() {
		gens = append(gens, S.MustParse(f.String()))
	}
	return must(must(ideal.New(S, gens...)).Dimension(ctx)) <= 0
}

// The list is checked against the definition, in orders that shift and separate positions.
func TestStandardMonomialsOfModules(t *testing.T) {
	R := testkit.Ring(zz12, order.DegRevLex, "x", "y")
	shifts := []order.ModuleMonomial{{Monomial: order.NewMonomial(200, 1)}, {}, {Monomial: order.NewMonomial(0, 2)}}
	for _, o := range []order.Module{order.TOP, order.POT, order.Schreyer(order.TOP, shifts)} {
		F := module.NewFree(R, 3, o)
		gens := must(F.ParseAll("[x^3, 0, 0]", "[y^2, 0, 0]", "[4*x*y, 0, 0]", "[0, 1, 0]", "[0, 0, 3*x]", "[0, 0, 4*x^2]", "[0, 0, y^5]"))
		M := must(ideal.Span(gens))
		var want []order.ModuleMonomial
		for k := range 3 * 36 {
			m := order.ModuleMonomial{Monomial: order.NewMonomial(k%6, k/6%6), Position: k / 36}
			if !must(M.Contains(ctx, F.FromTerms(module.Term[ring.Any]{Coefficient: zz12.One(), ModuleMonomial: m}))) {
				want = append(want, m)
			}
		}
		slices.SortFunc(want, F.Compare)
		assert.Equal(t, want, must(M.StandardMonomials(ctx)))
	}
}

// The box around these corners is too large to list, and the staircase is not.
func TestStandardMonomialsOfAThinStaircase(t *testing.T) {
	I := over(gf7, "x", "y")("x^5000", "x*y", "y^5000")
	assert.Len(t, must(I.Submodule().StandardMonomials(ctx)), 9999)
}
