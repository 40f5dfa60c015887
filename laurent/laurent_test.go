package laurent_test

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

var (
	ctx = context.Background()

	zz = erase(ring.Integers())
	qq = erase(ring.Rationals())
)

// erase lets the helpers of these tests be compiled once, for all rings.
func erase[E any](r ring.Ring[E]) ring.Ring[ring.Any] { return ring.Erase[E](r).(ring.Ring[ring.Any]) }

func mod(n uint64) ring.Ring[ring.Any] { return erase(ring.Must(ring.IntegersMod(n))) }

func sqrtMinus5() ring.Ring[ring.Any] {
	return erase(ring.Must(algebra.Adjoin(ctx, zz, []string{"w"}, []string{"w^2 + 5"})))
}

// torus returns the ring with all its variables inverted.
func torus(r ring.Ring[ring.Any], variables ...string) *laurent.Ring[ring.Any] {
	return ring.Must(laurent.NewRing(testkit.Ring(r, order.Lex, variables...), variables...))
}

func matrix(R *laurent.Ring[ring.Any], rows ...string) laurent.Matrix[ring.Any] {
	return ring.Must(laurent.NewFree(R, len(ring.Must(R.ParseList(rows[0]))), order.TOP).ParseAll(rows...))
}

func basis(t require.TestingT, gens laurent.Matrix[ring.Any]) *laurent.Groebner[ring.Any] {
	G, err := laurent.Basis(ctx, gens)
	require.NoError(t, err)
	return G
}

func sameSpan(t require.TestingT, A, B laurent.Matrix[ring.Any]) {
	require.True(t, ring.Must(basis(t, A).Equal(ctx, basis(t, B))), "different spans:\n%v\nand\n%v", A, B)
}

// syzygies returns those of gens, once both methods agree on them.
func syzygies(t require.TestingT, gens laurent.Matrix[ring.Any]) laurent.Matrix[ring.Any] {
	S, T := ring.Must(laurent.Syzygies(ctx, gens)), ring.Must(laurent.SyzygiesByExtraVariable(ctx, gens))
	require.True(t, S.Mul(gens).IsZero() && T.Mul(gens).IsZero())
	sameSpan(t, S, T)
	return S
}

// drawRing draws a ring in x and t, the name that the extra variable must avoid.
func drawRing(t *rapid.T, r ring.Ring[ring.Any]) *laurent.Ring[ring.Any] {
	P := testkit.Ring(r, testkit.Order(2).Draw(t, "order"), "x", "t")
	return ring.Must(laurent.NewRing(P, rapid.SampledFrom([][]string{{"x", "t"}, {"x"}, {"t"}}).Draw(t, "invertible")...))
}

func drawUnit(t *rapid.T, R *laurent.Ring[ring.Any]) laurent.Poly[ring.Any] {
	exponents := make([]int, 2)
	for i, name := range R.Polynomials().Variables() {
		if slices.Contains(R.Invertible(), name) {
			exponents[i] = rapid.IntRange(-1, 1).Draw(t, "exponent")
		}
	}
	return R.Term(R.Polynomials().Coefficients().One(), exponents...)
}

func drawPoly(t *rapid.T, R *laurent.Ring[ring.Any], terms int) laurent.Poly[ring.Any] {
	P := R.Polynomials()
	return R.FromPoly(testkit.Poly(P, testkit.Element(P.Coefficients()), terms, 1).Draw(t, "numerator")).Mul(drawUnit(t, R))
}

func drawVector(t *rapid.T, F *laurent.Free[ring.Any]) laurent.Vector[ring.Any] {
	entries := make([]laurent.Poly[ring.Any], F.Rank())
	for i := range entries {
		entries[i] = drawPoly(t, F.Ring(), 2)
	}
	return F.Vector(entries...)
}

func submodules(r ring.Ring[ring.Any], cases int) func(*testing.T) {
	_, canonical := ring.As[ring.Canonical[ring.Any]](r)
	return func(t *testing.T) {
		testkit.Check(t, cases, func(t *rapid.T) {
			R := drawRing(t, r)
			F := laurent.NewFree(R, rapid.IntRange(1, 2).Draw(t, "rank"), order.Precedence(rapid.IntRange(0, 1).Draw(t, "position")))
			var rows, shifted []laurent.Vector[ring.Any]
			for i := range rapid.IntRange(1, 3).Draw(t, "rows") {
				rows = append(rows, drawVector(t, F))
				shifted = append(shifted, rows[i].Mul(drawUnit(t, R)))
			}
			gens := F.Matrix(rows...)
			syzygies(t, gens)

			G := basis(t, gens)
			require.True(t, G.Matrix().Equal(basis(t, F.Matrix(shifted...)).Matrix()))
			member, other := gens.Combine(drawVector(t, gens.Source())), drawVector(t, F)
			members := F.Matrix(append(G.Matrix().Rows(), member)...)
			require.True(t, ring.Must(G.Includes(ctx, members)))
			require.True(t, ring.Must(G.Lift(ctx, members)).Mul(gens).Equal(members))

			T, Q, err := G.Certificate(ctx)
			require.NoError(t, err)
			require.True(t, T.Mul(gens).Equal(G.Matrix()) && Q.Mul(G.Matrix()).Equal(gens))

			remainders := ring.Must(G.NormalForms(ctx, F.Matrix(other, other.Add(member))))
			require.Equal(t, remainders.IsZero(), ring.Must(G.Includes(ctx, F.Matrix(other))))
			require.True(t, ring.Must(G.Includes(ctx, F.Matrix(other.Sub(remainders.Row(0))))))
			if F.Rank() == 1 {
				require.True(t, remainders.Row(0).At(0).Equal(ring.Must(G.NormalForm(ctx, other.At(0)))))
				require.True(t, laurent.FromPolys(R, G.Polys()...).Equal(G.Matrix()))
			}
			if canonical {
				require.True(t, remainders.Row(0).Equal(remainders.Row(1)), "%v", remainders)
				slices.Reverse(shifted)
				require.True(t, G.Matrix().Equal(basis(t, F.Matrix(append(shifted, member)...)).Matrix()))
			}

			res := ring.Must(laurent.Resolve(ctx, G, run.Length(2)))
			if res.Len() > 0 {
				sameSpan(t, gens, R.FromMatrix(res.Map(0)))
			}
			if res.Len() > 1 {
				sameSpan(t, ring.Must(laurent.Syzygies(ctx, R.FromMatrix(res.Map(0)))), R.FromMatrix(res.Map(1)))
			}
		})
	}
}

func TestSubmodules(t *testing.T) {
	t.Run("ZZ", submodules(zz, 30))
	t.Run("QQ", submodules(qq, 20))
	t.Run("GF(7)", submodules(mod(7), 30))
	t.Run("ZZ/12", submodules(mod(12), 30))
	t.Run("ZZ[w]", submodules(sqrtMinus5(), 5))
}

// The answer is equation (20). The vectors that the paper prints before it are garbled.
func TestExample1(t *testing.T) {
	R := torus(zz, "x", "y")
	gens := matrix(R, "10*y^-1 + 1", "6*x^2*y + 3*x^-1*y^-1", "12*x - y + 6*x^-2*y^-2 - 10")
	sameSpan(t, syzygies(t, gens), matrix(R, "[6*x*y + 3*x^-2*y^-1, -x^-1 - 10*x^-1*y^-1, 0]", "[y, -2*x^-1*y^-1, 1]"))
}

// The first two vectors of equation (35) generate; its third is garbled. The second
// is printed with the factor z.
func TestExample2(t *testing.T) {
	R := torus(sqrtMinus5(), "y", "z")
	gens := matrix(R, "(8 + 4*w)*z^-1 - y^-1 + 15*y^-1*z^-1", "1 + 3*z^-1", "(4 + 2*w)*y + 9")
	sameSpan(t, syzygies(t, gens), matrix(R, "[1, 1/y, -2/(y*z)]", "[0, -4*y*z - 2*w*y*z - 9*z, z + 3]"))
}

// The second vector of equation (40) is a multiple of the first.
func TestExample3(t *testing.T) {
	R := torus(zz, "X", "Y")
	gens := matrix(R, "8*Y^-1 + X^-2*Y^-2", "10*X*Y^-2 - 2*X^-2*Y^-2")
	sameSpan(t, syzygies(t, gens), matrix(R, "[2 - 10*X^3, 1 + 8*X^2*Y]"))
}

func TestSaturation(t *testing.T) {
	R := torus(zz, "x", "y")
	assert.Equal(t, "y + 1\nx + 1", basis(t, matrix(R, "x^5 + x^4", "y^2 + y")).String())
	assert.Equal(t, "[0, 1]\n[1, 0]", basis(t, matrix(R, "[x + 1, 1]", "[1, 1]")).String())
	assert.Equal(t, "1", basis(t, matrix(torus(mod(4), "y"), "y + 2")).String())

	partial := ring.Must(laurent.NewRing(R.Polynomials(), "x"))
	gens := matrix(partial, "0", "x*y + 2", "2")
	G := basis(t, gens)
	assert.Equal(t, "2\ny", G.String())
	cofactors, ok, err := G.Member(ctx, partial.MustParse("y/x^3"))
	require.NoError(t, err)
	require.True(t, ok)
	assert.Equal(t, "[x^-3*y]", gens.Combine(gens.Source().Vector(cofactors...)).String())
	_, ok, err = G.Member(ctx, partial.MustParse("x^-1"))
	require.NoError(t, err)
	assert.False(t, ok)
	assert.False(t, ring.Must(G.Equal(ctx, basis(t, matrix(partial, "2")))))
	assert.False(t, ring.Must(basis(t, matrix(partial, "2")).Equal(ctx, G)))
}

func TestResolutionsEndOrRepeat(t *testing.T) {
	res := ring.Must(laurent.Resolve(ctx, basis(t, matrix(torus(zz, "x", "y"), "2", "1 - 1/x", "1 - 1/y"))))
	assert.Equal(t, []int{1, 3, 3, 1}, res.Ranks())
	assert.True(t, res.Ended())
	period, _ := ring.Must(laurent.Resolve(ctx, basis(t, matrix(torus(mod(12), "x"), "2/x", "1 - 1/x")))).Period()
	assert.Contains(t, []int{1, 2}, period)
}

func TestAllLeftInverses(t *testing.T) {
	R := torus(zz, "x", "y")
	A := matrix(R, "[2, 1/x]", "[3, y]", "[0, x + 1]", "[0, 1 + 2/x]", "[0, 1/y + x/y]")
	B, S, ok, err := laurent.LeftInverse(ctx, A)
	require.NoError(t, err)
	require.True(t, ok)
	assert.True(t, B.Mul(A).Equal(A.Module().Identity()))
	other := matrix(R, "[-1, 1, y - 1/x, 1 - x*y, 0]", "[0, 0, -1, x, 0]")
	require.True(t, other.Mul(A).Equal(A.Module().Identity()))
	assert.True(t, ring.Must(basis(t, S).Includes(ctx, other.Sub(B))))
}

func TestBudgetKeepsThePartialBasis(t *testing.T) {
	R := ring.Must(laurent.NewRing(testkit.Ring(ring.Integers(), order.Lex, "x", "y"), "x", "y"))
	gens, budget := laurent.FromPolys(R, ring.Must(R.ParseAll("8/y + x^-2*y^-2", "10*x - 2/x^2"))...), run.MaxBasis(2)
	_, err := laurent.Basis(ctx, gens, budget)
	var partial *buchberger.PartialError[ring.Int]
	var spent *run.BudgetError
	require.ErrorAs(t, err, &partial)
	require.ErrorAs(t, err, &spent)
	assert.True(t, ring.Must(ring.Must(laurent.Basis(ctx, gens)).Includes(ctx, R.FromMatrix(partial.Partial))))
	_, _, _, err = laurent.LeftInverse(ctx, gens, budget)
	require.ErrorAs(t, err, &partial)
}

// questions is what both kinds of basis G answer, about their polynomials P and matrices M.
type questions[G, P, M any] interface {
	Matrix() M
	Polys() []P
	Generators() M
	Len() int
	String() string
	NormalForm(context.Context, P, ...run.Option) (P, error)
	NormalForms(context.Context, M, ...run.Option) (M, error)
	Member(context.Context, P, ...run.Option) ([]P, bool, error)
	Lift(context.Context, M, ...run.Option) (M, error)
	Certificate(context.Context, ...run.Option) (M, M, error)
	Includes(context.Context, M, ...run.Option) (bool, error)
	Equal(context.Context, G, ...run.Option) (bool, error)
}

var (
	_ questions[*laurent.Groebner[ring.Any], laurent.Poly[ring.Any], laurent.Matrix[ring.Any]] = (*laurent.Groebner[ring.Any])(nil)
	_ questions[*buchberger.Groebner[ring.Any], poly.Poly[ring.Any], module.Matrix[ring.Any]]  = (*buchberger.Groebner[ring.Any])(nil)
)

func methods(b *testing.B, name string, gens laurent.Matrix[ring.Any]) {
	for i, method := range []func(context.Context, laurent.Matrix[ring.Any], ...run.Option) (laurent.Matrix[ring.Any], error){
		laurent.Syzygies[ring.Any], laurent.SyzygiesByExtraVariable[ring.Any],
	} {
		b.Run(name+"/"+[]string{"clearing", "extra-variable"}[i], func(b *testing.B) {
			for range b.N {
				_, err := method(ctx, gens, run.Threads(1))
				require.NoError(b, err)
			}
		})
	}
}

func BenchmarkSyzygies(b *testing.B) {
	filters := []string{"x + 2/x + 3*y - 1/y + 1", "x*y - 2/(x*y) + x - 3", "2*x/y + y/x + y + 5"}
	bank := []string{"[1 + x, 2 - 1/y]", "[y + 3/x, 1]", "[2, x - y]", "[1/x + 1/y, x + 3]"}
	methods(b, "example1", matrix(torus(zz, "x", "y"), "10*y^-1 + 1", "6*x^2*y + 3*x^-1*y^-1", "12*x - y + 6*x^-2*y^-2 - 10"))
	methods(b, "example2", matrix(torus(sqrtMinus5(), "y", "z"), "(8 + 4*w)/z - 1/y + 15/(y*z)", "1 + 3/z", "(4 + 2*w)*y + 9"))
	methods(b, "filters-ZZ", matrix(torus(zz, "x", "y"), filters...))
	methods(b, "filters-QQ", matrix(torus(qq, "x", "y"), filters...))
	methods(b, "bank-ZZ", matrix(torus(zz, "x", "y"), bank...))
	methods(b, "bank-GF32003", matrix(torus(mod(32003), "x", "y"), bank...))
	methods(b, "three-variables-GF32003", matrix(torus(mod(32003), "x", "y", "z"),
		"x + 1/x + y + 1/y + z + 1/z", "x*y + 2/z + 3", "y/x + 5*z - 1/y", "x/z + y*z - 7"))
}
