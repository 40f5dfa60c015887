package algebra_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

func failure[T any](_ T, err error) error { return err }

func TestBadRingsAreRefused(t *testing.T) {
	for _, err := range []error{
		failure(algebra.Parse(ctx, zz, []string{"u"}, "2*u + 1", "u")),
		failure(algebra.Parse[ring.Int](ctx, nil, []string{"u"})),
		failure(algebra.New[ring.Int](ctx, nil, nil)),
		failure(algebra.Product(algebra.FactorOf(zz))),
		failure(algebra.Product(algebra.FactorOf(zz), algebra.FactorOf[uint64](nil))),
		failure(algebra.Sequences[ring.Int](nil)),
		failure(algebra.RationalFunctions(zz, "t")),
		failure(algebra.Nonarchimedean(ring.NewInt(4), "t")),
	} {
		assert.ErrorIs(t, err, ring.ErrInvalid)
	}
	assert.ErrorIs(t, failure(algebra.Composite("u", "u")), poly.ErrVariables)
	assert.ErrorIs(t, failure(algebra.Parse(ctx, adjoin(zz, "u"), []string{"u"})), poly.ErrVariables)
	assert.ErrorIs(t, failure(algebra.FromBasis[ring.Int](ctx, nil)), poly.ErrMismatch)
	assert.Panics(t, func() { adjoin(zz, "u").FromPoly(adjoin(zz, "v").Ambient().One()) })
}

func TestBadElementsAreRefused(t *testing.T) {
	P, V := testkit.Ring(times(zz, mod(4)), order.Lex, "x"), testkit.Ring(valuation, order.Lex, "x")
	assert.ErrorContains(t, failure(P.Parse("x + (1,2,3)")), "has 2 entries, not 3")
	assert.ErrorContains(t, failure(P.Parse("x + (x,2)")), `the entry "x" is not in ZZ`)
	assert.ErrorContains(t, failure(P.Parse("(1,1/2)")), "is not in ZZ/4")
	for _, text := range []string{"1/3", "1/t", "(1 + t)/3"} {
		assert.ErrorContains(t, failure(V.Parse(text)), "not invertible", text)
	}
}

func TestFieldsAreRecognised(t *testing.T) {
	for f, want := range map[string]bool{
		"t - 3": true, "t^2": false, "t^2 - 2": true, "t^2 - 1/4": false, "t^4 + 1": true, "t^4 + 4": false,
		"t^4 - 10*t^2 + 1": true, "(t^2 + 1)^2": false, "(3*t^3 - 2)*(5*t^3 + t + 7)": false, "t^12 - t - 1": true,
	} {
		assert.Equal(t, want, ring.IsField(adjoin(qq, "t", f)), f)
	}
	// Of the 64 monic sextics over GF(2), and the 81 monic quadratics over GF(9), 9 and 36 are irreducible.
	assert.Equal(t, 9, irreducibles(erased(mod(2)), elements(erased(mod(2)), "0", "1"), 6))
	nine := adjoin(mod(3), "t", "t^2+1")
	assert.Equal(t, 36, irreducibles(erased(nine), elements(erased(nine), "0", "1", "2", "t", "t+1", "t+2", "2*t", "2*t+1", "2*t+2"), 2))
}

func irreducibles(k ring.Ring[ring.Any], all []ring.Any, degree int) int {
	P := testkit.Ring(k, order.Lex, "s")
	var count func(f polynomial) int
	count = func(f polynomial) (n int) {
		if f.Degree() < int64(degree) {
			for _, c := range all {
				n += count(f.Mul(P.Variable(0)).Add(P.Constant(c)))
			}
		} else if ring.IsField(ring.Must(algebra.New(ctx, P, []polynomial{f}))) {
			n = 1
		}
		return n
	}
	return count(P.One())
}

// canonicalOnly is a principal ring that cannot take a computation over.
type canonicalOnly struct{ ring.Canonical[ring.Any] }

func TestFlatteningGivesTheReducedStrongBasis(t *testing.T) {
	for _, A := range []ring.Ring[ring.Any]{erased(adjoin(mod(3), "t")), erased(adjoin(mod(3), "t", "t^3*(t+1)"))} {
		direct := ring.FromBezout(canonicalOnly{ring.Must(ring.Need[ring.Canonical[ring.Any]](A))})
		testkit.Check(t, 30, func(t *rapid.T) {
			F := testkit.Free(A, 3, "x", "y").Draw(t, "module")
			gens := testkit.Matrix(F, testkit.Element(A), testkit.Size{Rows: 3, Terms: 2, Degree: 2}).Draw(t, "generators")
			testkit.Equal(t, over(A, testkit.Basis(t, over(direct, gens)).Matrix()), testkit.Basis(t, gens).Matrix())
		})
	}
}

func interrupted[E any](t *testing.T, r ring.Ring[E]) {
	gens := testkit.Rows(testkit.Ring(r, order.DegRevLex, "x", "y", "z"), "x^3 - y*z", "x*y^2 - z^2", "x^2*z - y")
	var budget *run.BudgetError
	var partial *buchberger.PartialError[E]
	_, err := buchberger.Basis(ctx, gens, run.MaxBasis(3))
	require.ErrorAs(t, err, &budget)
	require.ErrorAs(t, err, &partial)
	require.Positive(t, partial.Partial.Len())
	testkit.Spans(t, gens, partial.Partial)

	ended, end := context.WithCancel(ctx)
	end()
	G := testkit.Basis(t, gens)
	var cut *schreyer.PartialError[E]
	assert.ErrorIs(t, failure(schreyer.Syzygies(ended, gens)), context.Canceled)
	assert.ErrorIs(t, failure(G.Lift(ended, gens)), context.Canceled)
	assert.ErrorAs(t, failure(schreyer.Resolve(ended, G)), &cut)
}

func TestBudgetsReachTheBaseRing(t *testing.T) {
	interrupted(t, adjoin(zz, "u"))
	interrupted(t, adjoin(qq, "t"))
	interrupted(t, times(zz, mod(4)))
}

func resolve[E any](t *testing.T, r ring.Ring[E], options []run.Option, rows ...string) *schreyer.Resolution[E] {
	gens := testkit.Rows(testkit.Ring(r, order.DegRevLex, "x"), rows...)
	res, err := schreyer.Resolve(ctx, testkit.Basis(t, gens), options...)
	require.NoError(t, err)
	require.NoError(t, verify.Resolution(ctx, gens, res, buchberger.Certify))
	return res
}

func TestResolutionsSayHowTheyGoOn(t *testing.T) {
	six := []run.Option{run.Length(6)}
	assert.Equal(t, "ranks [1 3 3 1]", resolve(t, adjoin(zz, "u"), six, "2", "u", "x").String())
	// The ranks over ZZ/4[u]/(u^2) grow without end.
	assert.Equal(t, "ranks [1 2 3 4 5 6 7], cut off", resolve(t, adjoin(mod(4), "u", "u^2"), six, "2", "u").String())
	assert.Equal(t, "ranks [1 2 3 4], cut off", resolve(t, adjoin(mod(4), "u", "u^2"), nil, "2", "u").String())
	assert.Equal(t, "ranks [1 1], with period 1 from map 0", resolve(t, adjoin(mod(4), "u", "u^2"), nil, "u").String())
	// One factor ends and the other repeats.
	assert.Equal(t, "ranks [1 1 1 1 1 1 1], with period 2 from map 1", resolve(t, times(zz, mod(4)), six, "2").String())
	// Both factors end, but the quotient is projective and not free.
	assert.Equal(t, "ranks [1 1 1], with period 2 from map 0", resolve(t, times(zz, zz), nil, "(1,0)").String())
	assert.Equal(t, "ranks [1]", resolve(t, times(zz, zz), nil).String())
}

func TestSequencesAreNotNoetherian(t *testing.T) {
	S := ring.Must(algebra.Sequences(zz))
	var earlier []algebra.Sequence[ring.Int]
	for i := range 10 {
		unit := algebra.NewSequence(append(make([]ring.Int, i), zz.One()), zz.Zero())
		assert.Equal(t, i+1, unit.Stable())
		_, member, err := S.Member(ctx, unit, earlier)
		require.NoError(t, err)
		assert.False(t, member)
		earlier = append(earlier, unit)
	}
}

func TestProjection(t *testing.T) {
	P := times(zz, mod(4))
	project, embed, err := algebra.Projection[uint64](P, 1)
	require.NoError(t, err)
	assert.Equal(t, uint64(3), project(P.FromInt(ring.NewInt(7))))
	assert.Equal(t, "(0,2)", P.Format(embed(2)))
	for _, i := range []int{-1, 0, 2} {
		_, _, err := algebra.Projection[uint64](P, i)
		assert.ErrorIs(t, err, poly.ErrMismatch)
	}
}

// Theorem 3.10 of the paper on products.
func TestTermsInARegularSequence(t *testing.T) {
	R := testkit.Ring(zz, order.DegRevLex, "x", "y")
	sequence := ring.Must(R.ParseAll("6", "x + y^2", "y"))
	require.NoError(t, algebra.CheckRegular(ctx, R, sequence))
	F := module.NewFree(R, 2, order.TOP)
	testkit.Check(t, 30, func(t *rapid.T) {
		var terms []order.ModuleMonomial
		gens := F.Matrix()
		for _, m := range rapid.SliceOfN(testkit.Monomial(3, 3), 1, 5).Draw(t, "monomials") {
			position, f := rapid.IntRange(0, 3).Draw(t, "position")/3, R.One()
			for i, s := range sequence {
				f = f.Mul(s.Pow(m.Exponent(i)))
			}
			terms, gens = append(terms, order.ModuleMonomial{Monomial: m, Position: position}), gens.Append(F.Unit(position).Mul(f))
		}
		maps, err := algebra.ResolveTerms(ctx, F, sequence, terms)
		require.NoError(t, err)
		require.LessOrEqual(t, len(maps), len(sequence)+1)
		require.NoError(t, verify.Resolution(ctx, gens, finite[ring.Int](maps), buchberger.Certify))
	})

	// The first is regular in this order, but not in every order.
	S := testkit.Ring(qq, order.DegRevLex, "x", "y", "z")
	assert.ErrorIs(t, algebra.CheckRegular(ctx, S, ring.Must(S.ParseAll("x", "y*(1 - x)", "z*(1 - x)"))), algebra.ErrNotRegular)
	assert.ErrorIs(t, algebra.CheckRegular(ctx, R, ring.Must(R.ParseAll("6", "4"))), algebra.ErrNotRegular)
	assert.ErrorIs(t, failure(algebra.ResolveTerms(ctx, F, sequence, []order.ModuleMonomial{{Position: 2}})), poly.ErrMismatch)
	assert.ErrorIs(t, failure(algebra.ResolveTerms(ctx, F, nil, []order.ModuleMonomial{{Monomial: order.Variable(0, 1)}})), poly.ErrMismatch)
}

// finite is a resolution that has ended.
type finite[E any] []module.Matrix[E]

func (f finite[E]) Len() int                   { return len(f) }
func (f finite[E]) Map(i int) module.Matrix[E] { return f[i] }
func (finite[E]) Ended() bool                  { return true }
func (finite[E]) Period() (period, start int)  { return 0, 0 }

// Short, medium and long products each have their own way.
func TestProductsAreNormalForms(t *testing.T) {
	productsAreNormalForms(t, erased(zz))
	productsAreNormalForms(t, erased(qq))
	productsAreNormalForms(t, erased(mod(12)))
}

func productsAreNormalForms(t *testing.T, r ring.Ring[ring.Any]) {
	t.Helper()
	A := ring.Must(algebra.Parse(ctx, r, []string{"u", "v"}, "2*u^24 - v - 1", "u^3*v^22 - 5"))
	J := testkit.Basis(t, module.FromPolys(A.Ambient(), A.Relations()...))
	for _, n := range []int{1, 13, 22} {
		a := A.FromPoly(A.Ambient().MustParse("u + 5*v + 1").Pow(n))
		b := A.FromPoly(A.Ambient().MustParse("7*u - v + 1").Pow(n))
		assert.True(t, ring.Must(J.NormalForm(ctx, a.Poly().Mul(b.Poly()))).Equal(A.Mul(a, b).Poly()), "degree %d over %v", n, r)
	}
}
