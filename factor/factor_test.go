package factor_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/factor"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

type (
	element    = ring.Any
	polynomial = poly.Poly[ring.Any]
	domain     = ring.Ring[ring.Any]
)

var ctx = context.Background()

func erase[E any](r ring.Ring[E], err error) domain { return ring.Erase(ring.Must(r, err)).(domain) }

func gf(p uint64) domain            { return erase(ring.GF(p)) }
func gfPower(p int64, k int) domain { return erase(ring.GFPower(ctx, ring.NewInt(p), k, "a")) }
func adjoin(k domain, t, f string) domain {
	return erase(algebra.Adjoin(ctx, k, []string{t}, []string{f}))
}
func with(k domain, names ...string) domain { return erase(algebra.Parameters(k, names...)) }

var zz, qq = erase(ring.Integers(), nil), erase(ring.Rationals(), nil)

func parse(k domain, text string) polynomial {
	return ring.Must(poly.NewRing(k, order.DegRevLex, "x", "y", "z")).MustParse(text)
}

// overAll checks a property over rings of each kind. The slower ones get fewer cases, variables and terms.
func overAll(t *testing.T, n int, property func(*rapid.T, *poly.Ring[element], *rapid.Generator[polynomial])) {
	large := ring.IntFromBig(new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), 127), big.NewInt(1)))
	over := func(n, variables, degree int, cases ...testkit.Case) {
		for _, c := range cases {
			testkit.Over(t, n, c, func(t *rapid.T, c testkit.Case) {
				names := []string{"x", "y", "z", "w"}[:rapid.IntRange(1, variables).Draw(t, "variables")]
				R := ring.Must(poly.NewRing(c.Ring, testkit.Order(len(names)).Draw(t, "order"), names...))
				property(t, R, testkit.Poly(R, c.Element, degree+1, degree))
			})
		}
	}
	plain := func(k domain) testkit.Case { return testkit.NewCase(k) }
	over(n, 4, 4, plain(zz), testkit.NewCase(zz, zz.FromInt(large)), testkit.NewCase(qq, parse(qq, "1/6").LeadingTerm().Coefficient),
		plain(gf(2)), plain(gf(3)), plain(gf(257)), plain(gf(32003)), plain(gfPower(2, 2)), plain(gfPower(3, 2)))
	over(n/3, 3, 3, plain(erase(ring.GFBig(large))), plain(gfPower(2, 70)), plain(gfPower(1009, 3)), plain(erase(ring.Truncated(5, "t", 1))),
		plain(adjoin(adjoin(gf(2), "s", "s^2 + s + 1"), "t", "t^2 + t + s")), plain(with(qq, "a", "b")), plain(with(gf(2), "t")))
	over(n/6, 2, 2, plain(adjoin(qq, "t", "t^3 - 2")), plain(with(with(qq, "s"), "t")))
	over(n/6, 1, 2, plain(adjoin(adjoin(qq, "s", "s^2 - 2"), "t", "t^2 - s")), plain(with(adjoin(qq, "i", "i^2 + 1"), "t")))
}

func multiplicities(p factor.Product[element]) map[string]int {
	powers := map[string]int{}
	for f, e := range p.Factors() {
		powers[f.String()] += e
	}
	return powers
}

func requireProduct(t *rapid.T, f polynomial, p factor.Product[element]) {
	g := f.Ring().Constant(p.Constant())
	for base, e := range p.Factors() {
		require.False(t, base.IsConstant())
		g = g.Mul(base.Pow(e))
	}
	require.Equal(t, f.String(), g.String())
	require.Len(t, multiplicities(p), p.Len())
	require.Equal(t, f.String(), f.Ring().MustParse(p.String()).String())
}

// The factors of a product are those of its parts, which are smaller and found in other ways.
func TestFactorsOfAProduct(t *testing.T) {
	overAll(t, 24, func(t *rapid.T, R *poly.Ring[element], some *rapid.Generator[polynomial]) {
		f, want := R.One(), map[string]int{}
		for _, e := range rapid.SampledFrom([][]int{{1, 1}, {1, 1, 1}, {2, 1}, {3, 1}, {2, 2}}).Draw(t, "exponents") {
			if g := some.Draw(t, "part"); !g.IsZero() {
				f = f.Mul(g.Pow(e))
				for base, n := range multiplicities(ring.Must(factor.Of(ctx, g))) {
					want[base] += n * e
				}
			}
		}
		all := ring.Must(factor.Of(ctx, f))
		requireProduct(t, f, all)
		require.Equal(t, want, multiplicities(all))

		parts, last := ring.Must(factor.SquareFree(ctx, f)), 0
		requireProduct(t, f, parts)
		for part, e := range parts.Factors() {
			require.Greater(t, e, last)
			product := R.One()
			for g, n := range all.Factors() {
				if last = e; n == e {
					product = product.Mul(g)
				}
			}
			require.Equal(t, product.String(), part.String())
		}
	})
}

// Eisenstein's criterion at y makes x^d + y·(1 + ...) irreducible.
func TestPlantedIrreducibles(t *testing.T) {
	overAll(t, 12, func(t *rapid.T, R *poly.Ring[element], some *rapid.Generator[polynomial]) {
		if R.NumVariables() < 2 {
			return
		}
		x, y, f, want := R.Variable(0), R.Variable(1), R.One(), map[string]int{}
		field := ring.Must(ring.Need[ring.Canonical[element]](R.Coefficients()))
		for range 2 {
			g := y.Mul(R.One().Add(x.Mul(some.Draw(t, "middle"))))
			g = g.Add(x.Pow(g.DegreeIn(0) + 1))
			f = f.Mul(g)
			want[g.Scale(field.Normalize(g.LeadingTerm().Coefficient)).String()]++
		}
		require.Equal(t, want, multiplicities(ring.Must(factor.Of(ctx, f))))
	})
}

func TestGCD(t *testing.T) {
	overAll(t, 24, func(t *rapid.T, _ *poly.Ring[element], some *rapid.Generator[polynomial]) {
		common := some.Draw(t, "common")
		f, g := some.Draw(t, "f").Mul(common), some.Draw(t, "g").Mul(common)
		d := ring.Must(factor.GCD(ctx, f, g))
		if f.IsZero() && g.IsZero() {
			require.True(t, d.IsZero())
			return
		}
		over := func(f, g polynomial) polynomial {
			q, ok, err := poly.Divide(ctx, f, g)
			require.True(t, ok, "%v does not divide %v: %v", g, f, err)
			return q
		}
		over(d, common)
		require.Equal(t, "1", ring.Must(factor.GCD(ctx, over(f, d), over(g, d))).String())
		require.Equal(t, d.String(), ring.Must(factor.GCD(ctx, g.Neg(), f)).String())
	})
}

// Over GF(2), the reducible polynomials of degree up to 3 in x and y are the products with a line.
func TestEveryCubicOverGF2(t *testing.T) {
	R := parse(gf(2), "0").Ring()
	monomials := ring.Must(R.ParseList("[1, x, y, x^2, x*y, y^2, x^3, x^2*y, x*y^2, y^3]"))
	all := []polynomial{R.Zero()}
	for _, m := range monomials {
		for _, f := range all {
			all = append(all, f.Add(m))
		}
	}
	reducible := map[string]bool{}
	for _, line := range all[2:8] {
		for _, g := range all[2:64] {
			reducible[line.Mul(g).String()] = true
		}
	}
	for _, f := range all[2:] {
		require.Equal(t, !reducible[f.String()], multiplicities(ring.Must(factor.Of(ctx, f)))[f.String()] == 1, f)
	}
}

func TestKnownFactors(t *testing.T) {
	for _, c := range []struct {
		k       domain
		f, want string
	}{
		{zz, "0", "0"}, {zz, "-30", "-30"}, {zz, "x + 1", "x + 1"},
		{zz, "-12*x^3*(1 - y)^2", "-12*x^3*(y - 1)^2"},
		{zz, "x^1000000000*y - x^1000000000", "x^1000000000*(y - 1)"},
		{qq, "6*x^2 + 5*x + 1", "6*(x + 1/2)*(x + 1/3)"},
		{zz, "x^4 + 4*y^4", "(x^2 + 2*x*y + 2*y^2)*(x^2 - 2*x*y + 2*y^2)"},
		// It splits at every point of a finite field: its roots are y·(±√z ± √(z + 1)).
		{gf(32003), "x^4 - (4*z + 2)*x^2*y^2 + y^4", "31999*(x^2*y^2*z + 24002*x^4 + 16002*x^2*y^2 + 24002*y^4)"},
		{gf(2), "x^2 + x*y + y^2 + x + y", "x^2 + x*y + y^2 + x + y"},
		{gfPower(2, 2), "x^2 + x*y + y^2", "(x + a*y)*(x + (a + 1)*y)"},
		{gfPower(3, 2), "x^3 + a*y^3", "(x + (2*a + 1)*y)^3"},
		{gf(3), "(x^3 - y)*(y^3 - x)^3*(x^9 - z^3 - y)", "(x^3 + 2*y)*(y^3 + 2*x)^3*(x^9 + 2*z^3 + 2*y)"},
		{with(gf(5), "t"), "x^5 - t", "x^5 + 4*t"},
		{with(gf(5), "t"), "x^5 - t^5", "(x + 4*t)^5"},
		{with(qq, "a", "b"), "(a + 1)*(a^2*x^2 - b^2)", "(a^3 + a^2)*(x + b/a)*(x - b/a)"},
		{adjoin(qq, "i", "i^2 + 1"), "x^4 + 4", "(x + (i + 1))*(x + (i - 1))*(x + (-i + 1))*(x + (-i - 1))"},
		{adjoin(qq, "i", "i^2 + 1"), "x^2 + y^2", "(x + i*y)*(x - i*y)"},
		{adjoin(qq, "t", "t^3 - 2"), "x^3 - 2", "(x - t)*(x^2 + t*x + t^2)"},
	} {
		assert.Equal(t, c.want, ring.Must(factor.Of(ctx, parse(c.k, c.f))).String(), "over %v", c.k)
	}
}

func TestRefusals(t *testing.T) {
	for _, k := range []domain{erase(ring.IntegersMod(12)), adjoin(zz, "w", "w^2 + 5"), adjoin(qq, "t", "t^2 - 1"), adjoin(gf(2), "t", "t^2 + 1")} {
		f := parse(k, "x^2 - 1")
		_, err := factor.Of(ctx, f)
		require.ErrorIs(t, err, ring.ErrUnable)
		require.ErrorContains(t, err, k.String())
		_, err = factor.GCD(ctx, f, f)
		require.ErrorIs(t, err, ring.ErrUnable)
	}
	inseparable := parse(adjoin(with(gf(2), "t"), "s", "s^2 + t"), "x^2 + t")
	_, err := factor.Of(ctx, inseparable)
	require.ErrorIs(t, err, ring.ErrUnable)
	require.Equal(t, "x + s", ring.Must(factor.GCD(ctx, inseparable, inseparable.Ring().MustParse("x^2 + s*x"))).String())

	_, err = factor.GCD(ctx, parse(zz, "x"), parse(qq, "x"))
	require.ErrorIs(t, err, poly.ErrMismatch)
	_, err = factor.Of(ctx, polynomial{})
	require.ErrorIs(t, err, poly.ErrMismatch)
	_, err = factor.Of(ctx, parse(zz, "x^2000000000 + x + 1"))
	require.ErrorIs(t, err, order.ErrExponent)
	require.ErrorContains(t, err, "dense table")
}

func TestStopping(t *testing.T) {
	for _, k := range []domain{zz, gf(32003), adjoin(qq, "i", "i^2 + 1")} {
		f := parse(k, "x^50000 + x^7 + 3")
		stoppable, cancel := context.WithCancel(ctx)
		_, err := factor.Of(stoppable, f, run.OnProgress(func(run.Progress) { cancel() }))
		require.ErrorIs(t, err, context.Canceled)
		_, err = factor.GCD(stoppable, f, f.Derivative(0))
		require.ErrorIs(t, err, context.Canceled)
		_, err = factor.Of(ctx, f, run.MaxDegree(100))
		require.True(t, errors.As(err, new(*run.BudgetError)), err)
	}
}

func BenchmarkOf(b *testing.B) {
	var sparse []string
	for i := 1; i <= 3; i++ {
		sparse = append(sparse, fmt.Sprintf("((x + %d*y^2 + z^%[1]d + 1)^5 + %[1]d*x*y*z)", i))
	}
	for name, f := range map[string]polynomial{
		"trinomial": parse(gf(32003), "x^1000 + x + 1"), "cyclotomic": parse(zz, "x^720 - 1"),
		"product": parse(zz, strings.Join(sparse, "*")), "product modulo 2": parse(gf(2), strings.Join(sparse, "*")),
	} {
		b.Run(name, func(b *testing.B) {
			for range b.N {
				ring.Must(factor.Of(ctx, f))
			}
		})
	}
}
