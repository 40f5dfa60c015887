package ideal_test

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

func TestOverIntegers(t *testing.T) {
	of := over(zz, "x", "y")
	same(t, of("12*x*y"), must(of("4*x").Intersect(ctx, of("6*y"))))
	same(t, of("2*x"), must(of("4*x").Quotient(ctx, of("2"))))
	same(t, of("3*x"), must(of("12*x*y^2").Saturate(ctx, of("2*y"))))
	same(t, of(), must(of("2*x").Annihilator(ctx)))
	assert.Equal(t, "⟨x^2000000000⟩", must(of("-x").Power(ctx, 2000000000)).String())
	assert.False(t, must(of("2*x").Contains(ctx, of("x").Generators()[0])))
	assert.False(t, must(of("2*x").SameRadical(ctx, of("x"))))
	assert.True(t, must(of("12*x^2").SameRadical(ctx, of("6*x"))))
}

// Section 4 of "The syzygy theorem for Bézout rings" prints ⟨1 + bY, a⟩ ∩ R as
// (b : a^∞), which would be ⟨1⟩ here. It is (a : b^∞), since Y inverts b.
func TestConstantsSaturate(t *testing.T) {
	of := over(zz, "Y")
	assert.Equal(t, "[3]", fmt.Sprint(must(of("1 + 2*Y", "12").Constants(ctx))))
	same(t, of("3"), must(of("12").Saturate(ctx, of("2"))))
}

func TestWithZeroDivisors(t *testing.T) {
	of := over(zz12, "x")
	same(t, of("6"), must(of("4*x + 6").Annihilator(ctx)))
	same(t, of(), must(of("4*x").Intersect(ctx, of("3"))))
	same(t, of("3"), must(of().Saturate(ctx, of("2"))))
	assert.True(t, must(of().RadicalContains(ctx, of("6*x").Generators()[0])))
	assert.True(t, must(of("6*x + 1").IsUnit(ctx)))
	assert.True(t, must(of("6*x", "6").Power(ctx, order.MaxExponent)).IsZero())
}

func TestProductOfLongGenerators(t *testing.T) {
	R := testkit.Ring(zz12, order.Lex, "x")
	var terms []poly.Term[ring.Any]
	for e := range 600 {
		terms = append(terms, poly.Term[ring.Any]{Coefficient: zz12.One(), Monomial: order.Variable(0, e)})
	}
	I := must(ideal.New(R, R.FromTerms(terms...)))
	square := must(I.Product(ctx, I)).Generators()[0]
	assert.True(t, square.Mul(R.MustParse("(x - 1)^2")).Equal(R.MustParse("(x^600 - 1)^2")))
}

func TestOverANumberRing(t *testing.T) {
	of := over(erase(must(algebra.Adjoin(ctx, zz, []string{"t0"}, []string{"t0^2 + 5"}))), "t1")
	P := of("2", "1 + t0")
	same(t, of("2"), must(P.Power(ctx, 2)))
	same(t, P, must(of("2").Quotient(ctx, P)))
	same(t, of("3*t1"), must(of("6*t1").Saturate(ctx, P)))
	assert.True(t, must(P.SameRadical(ctx, of("2"))))
	assert.True(t, must(of("2*t1", "3*t1").IsFinite(ctx)))
	assert.False(t, must(of("2*t1", "(1 + t0)*t1").FinitelyManySolutions(ctx)))

	Q := must(of("2*t1^2 - 2*t0", "3*t1^2 - 3*t0").QuotientRing(ctx))
	assert.Equal(t, "[1 t1]", fmt.Sprint(must(Q.StandardMonomials(ctx))))
	assert.Equal(t, "[[1 1] [t0 1]]", fmt.Sprint(must(Q.MultiplicationMatrix(ctx, Q.FromPoly(P.Ring().MustParse("t1 + 1"))))))

	plane := over(P.Ring().Coefficients(), "x", "y")
	same(t, plane("2*y^2 - 2*t0", "(1 + t0)*(y^2 - t0)"),
		must(must(plane("x - y^2 + t0", "2*x", "(1 + t0)*x").Eliminate(ctx, []string{"x"})).In(plane().Ring())))
}

func TestQuotientRingAsCoefficients(t *testing.T) {
	gaussian := must(over(zz, "i")("i^2 + 1").QuotientRing(ctx))
	assert.Equal(t, "⟨i^2 + 1⟩", gaussian.Ideal().String())
	of := over(erase(gaussian), "x")
	same(t, of("x + i"), must(of("x^2 + 1").Quotient(ctx, of("x - i"))))

	gf49 := must(over(gf7, "i")("i^2 + 1").QuotientRing(ctx))
	_, canonical := ring.As[ring.Canonical[algebra.Element[ring.Any]]](gf49)
	assert.True(t, canonical, "the abilities of the algebra pass through")
}

func TestEliminate(t *testing.T) {
	I := over(zz, "x", "y")("x^2 + 1", "x - y", "y - 2")
	assert.Equal(t, "⟨5⟩", must(I.Eliminate(ctx, []string{"y", "x", "y"})).String())
	same(t, I, must(I.Eliminate(ctx, nil)))
	_, err := I.Eliminate(ctx, []string{"z"})
	require.ErrorIs(t, err, poly.ErrVariables)
	assert.ErrorContains(t, err, `"z"`)
}

func TestImageDependsOnTheRing(t *testing.T) {
	assert.True(t, halves(t, qq))
	assert.False(t, halves(t, zz))
	assert.False(t, halves(t, zz12))
}

// halves reports whether x is a polynomial in x + y and x - y.
func halves(t *testing.T, r ring.Discrete[ring.Any]) bool {
	R := testkit.Ring(r, order.Lex, "x", "y")
	_, ok, err := must(ideal.NewMap(R, R, R.MustParse("x + y"), R.MustParse("x - y"))).Preimage(ctx, R.MustParse("x"))
	require.NoError(t, err)
	return ok
}

func cyclic4() *ideal.Ideal[ring.Any] {
	return over(gf7, "a", "b", "c", "d")("a + b + c + d", "a*b + b*c + c*d + d*a", "a*b*c + b*c*d + c*d*a + d*a*b", "a*b*c*d - 1")
}

func TestBasisIsComputedOnce(t *testing.T) {
	I := cyclic4()
	bases := make([]*buchberger.Groebner[ring.Any], 8)
	var group sync.WaitGroup
	for i := range bases {
		group.Add(1)
		go func() {
			defer group.Done()
			bases[i] = must(I.Basis(ctx))
		}()
	}
	group.Wait()
	for _, G := range bases {
		assert.Same(t, bases[0], G)
	}
	assert.Equal(t, 1, must(I.Dimension(ctx, run.MaxBasis(1))), "no budget is needed any more")
}

func TestAWaitingCallCanBeCancelled(t *testing.T) {
	I := cyclic4()
	stopped, cancel := context.WithCancel(ctx)
	cancel()
	var waited error
	must(I.Basis(ctx, run.OnProgress(func(run.Progress) { _, waited = I.Basis(stopped) })))
	assert.ErrorIs(t, waited, context.Canceled)
}

func TestAStoppedCallLeavesNothingBehind(t *testing.T) {
	I := cyclic4()
	var partial *buchberger.PartialError[ring.Any]
	var budget *run.BudgetError
	_, err := I.Basis(ctx, run.MaxDegree(2))
	require.ErrorAs(t, err, &partial)

	_, err = I.Saturate(ctx, must(ideal.Parse(I.Ring(), "a - b")), run.MaxDegree(2))
	require.ErrorAs(t, err, &budget)
	assert.False(t, errors.As(err, &partial), "the partial basis is not of the caller's ring")
	assert.Equal(t, 7, must(I.Basis(ctx)).Len())

	stopped, cancel := context.WithCancel(ctx)
	cancel()
	_, err = I.Power(stopped, 1000)
	assert.ErrorIs(t, err, context.Canceled)
}

func TestAPartialBasisHasTheCallersType(t *testing.T) {
	R := testkit.Ring(ring.Integers(), order.Lex, "x", "y")
	I, f, budget := must(ideal.Parse(R, "x^3*y - 1", "x*y^3 - 2")), R.One(), run.MaxDegree(2)
	M := I.Submodule()
	for i, err := range []error{
		failure(I.Basis(ctx, budget)), failure(I.NormalForm(ctx, f, budget)), failure(I.NormalForms(ctx, []poly.Poly[ring.Int]{f}, budget)),
		failure(I.Contains(ctx, f, budget)), failure(I.Includes(ctx, I, budget)), failure(I.Equal(ctx, I, budget)),
		failure(I.QuotientRing(ctx, budget)), failure(M.NormalForms(ctx, M.Generators(), budget)),
		failure(M.Contains(ctx, M.Module().Unit(0), budget)), failure(M.StandardMonomials(ctx, budget)),
		failure(M.CountStandardMonomials(ctx, budget)),
		failure(algebra.Adjoin(ctx, ring.Integers(), R.Variables(), []string{"x^3*y - 1", "x*y^3 - 2"}, budget)),
	} {
		assert.ErrorAs(t, err, new(*buchberger.PartialError[ring.Int]), "call %d", i+1)
	}
}

func failure[T any](_ T, err error) error          { return err }
func failure2[T any](_ T, _ bool, err error) error { return err }

func TestErrors(t *testing.T) {
	I, other := over(gf7, "x", "y")("x*y"), over(zz12, "x", "y")("x")
	R, f := I.Ring(), other.Generators()[0]
	M := must(ideal.Span(testkit.Rows(R, "[x, y]")))
	phi, Q := must(ideal.NewMap(R, R, R.One(), R.One())), must(I.QuotientRing(ctx))
	big, large := over(gf7, "x")("x^2000000000"), must(over(gf7, "x")("x^5000").QuotientRing(ctx))
	for want, errs := range map[error][]error{
		poly.ErrMismatch: {
			failure(ideal.New(R, f)), failure(ideal.New[ring.Any](nil)), failure(ideal.Parse[ring.Any](nil)),
			failure(ideal.Span(module.Matrix[ring.Any]{})), failure(I.In(nil)), failure(I.In(other.Ring())),
			failure(I.In(big.Ring())), failure(must(ideal.New(R)).In(other.Ring())),
			failure(I.Contains(ctx, f)), failure(I.Contains(ctx, poly.Poly[ring.Any]{})), failure(I.Equal(ctx, other)),
			failure(I.Sum(other)), failure(I.Sum(nil)), failure(I.Product(ctx, other)), failure(I.Intersect(ctx, other)),
			failure(I.Quotient(ctx, other)), failure(I.Saturate(ctx, other)), failure(I.Saturate(ctx, nil)),
			failure(I.RadicalContains(ctx, f)), failure(I.SameRadical(ctx, other)),
			failure(M.Intersect(ctx, I.Submodule())), failure(M.Conductor(ctx, I.Submodule())),
			failure(M.Contains(ctx, module.Vector[ring.Any]{})), failure(M.NormalForms(ctx, module.Matrix[ring.Any]{})),
			failure(ideal.NewMap(R, R, R.One())), failure(ideal.NewMap(R, R, f, f)), failure(ideal.NewMap(R, other.Ring(), f, f)),
			failure(phi.Modulo(other)), failure(phi.Apply(ctx, f)), failure2(phi.Preimage(ctx, f)),
			failure(ideal.Kernel(ctx, module.Matrix[ring.Any]{})), failure2(ideal.Solve(ctx, M.Generators(), M.Module().Zero())),
			failure(ideal.LeftKernel(ctx, module.Matrix[ring.Any]{})), failure2(ideal.SolveLeft(ctx, M.Generators(), I.Submodule().Module().Zero())),
			failure2(Q.Inverse(ctx, large.One())), failure(Q.MultiplicationMatrix(ctx, large.One())),
		},
		ring.ErrUnable: {
			failure(other.Dimension(ctx)), failure(other.HilbertSeries(ctx)), failure(over(zz, "x")("x").Degree(ctx)),
			failure(over(qq, "x")("x").AbelianGroup(ctx)),
		},
		ideal.ErrInfinite: {
			failure(I.AbelianGroup(ctx)), failure(Q.StandardMonomials(ctx)), failure(Q.MultiplicationMatrix(ctx, Q.One())),
			failure(over(zz, "x")("2*x - 1").AbelianGroup(ctx)),
		},
		ideal.ErrTooLarge: {failure(large.MultiplicationMatrix(ctx, large.One())), failure(big.AbelianGroup(ctx))},
		order.ErrExponent: {failure(I.Power(ctx, -1)), failure(big.Power(ctx, 2)), failure(big.Product(ctx, big))},
	} {
		for i, err := range errs {
			assert.ErrorIs(t, err, want, "call %d", i+1)
		}
	}
}
