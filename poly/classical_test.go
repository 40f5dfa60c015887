package poly_test

import (
	"context"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

var ctx = context.Background()

func same(t require.TestingT, want, got polynomial) {
	require.True(t, want.Equal(got), "want %v, got %v", want, got)
}

// plane draws a ring in x and y, and its polynomials.
func plane(t *rapid.T, c testkit.Case, terms, degree int) (*poly.Ring[element], *rapid.Generator[polynomial]) {
	R := testkit.Ring(c.Ring, testkit.Order(2).Draw(t, "order"), "x", "y")
	return R, testkit.Poly(R, c.Element, terms, degree)
}

// onlyArithmetic and onlyRing hide the further abilities of a ring.
type (
	onlyArithmetic struct{ ring.Discrete[uint64] }
	onlyRing       struct{ ring.Ring[uint64] }
)

func TestOneVariableAtATime(t *testing.T) {
	testkit.CoreRings(t, 10, func(t *rapid.T, c testkit.Case) {
		R, polys := plane(t, c, 5, 4)
		f, g, i := polys.Draw(t, "f"), polys.Draw(t, "g"), rapid.IntRange(0, 1).Draw(t, "variable")

		// A derivation is fixed by its values on the constants and the variables.
		same(t, f.Derivative(i).Add(g.Derivative(i)), f.Add(g).Derivative(i))
		same(t, f.Derivative(i).Mul(g).Add(f.Mul(g.Derivative(i))), f.Mul(g).Derivative(i))
		same(t, R.One(), R.Variable(i).Add(R.Variable(1-i).Scale(c.Element.Draw(t, "c"))).Derivative(i))

		sum, exponents := R.Zero(), []int{}
		for e, coefficient := range poly.CoefficientsIn(f, i) {
			require.Zero(t, coefficient.DegreeIn(i))
			require.True(t, len(exponents) == 0 || e < slices.Min(exponents))
			sum, exponents = sum.Add(coefficient.Mul(R.Variable(i).Pow(e))), append(exponents, e)
		}
		same(t, f, sum)
		require.Equal(t, append(exponents, -1)[0], f.DegreeIn(i))

		S := testkit.Ring(c.Ring, testkit.Order(3).Draw(t, "order"), "x", "h", "y")
		form := ring.Must(S.Import(f)).Homogenize(1)
		for term := range form.Terms() {
			require.Equal(t, f.Degree(), term.Monomial.Degree())
		}
		same(t, f, ring.Must(poly.Substitute(ctx, form, []polynomial{R.Variable(0), R.One(), R.Variable(1)})))
	})
	assert.Equal(t, "y^2", over(ring.Integers(), "x y").MustParse("x*y - x + y^2").Homogenize(1).String())
}

func TestSubstitute(t *testing.T) {
	testkit.CoreRings(t, 10, func(t *rapid.T, c testkit.Case) {
		_, polys := plane(t, c, 4, 3)
		S, images := plane(t, c, 3, 2)
		f, g, h := polys.Draw(t, "f"), images.Draw(t, "g"), images.Draw(t, "h")
		want := S.Zero()
		for term := range f.Terms() {
			want = want.Add(g.Pow(term.Monomial.Exponent(0)).Mul(h.Pow(term.Monomial.Exponent(1))).Scale(term.Coefficient))
		}
		same(t, want, ring.Must(poly.Substitute(ctx, f, []polynomial{g, h})))
	})
	five := over(ring.Integers(), "").MustParse("5")
	same(t, five, ring.Must(poly.Substitute(ctx, five, nil)))
}

func TestContent(t *testing.T) {
	testkit.CoreRings(t, 10, func(t *rapid.T, c testkit.Case) {
		R, polys := plane(t, c, 4, 3)
		f := polys.Draw(t, "f").Scale(c.Element.Draw(t, "factor"))
		var constants []polynomial
		for term := range f.Terms() {
			constants = append(constants, R.Constant(term.Coefficient))
		}
		basis := testkit.Basis(t, module.FromPolys(R, constants...)).Polys()
		same(t, R.Sum(basis...), R.Constant(ring.Must(poly.Content(f))))
	})
}

func TestDivideAgreesWithMembership(t *testing.T) {
	property := func(t *rapid.T, c testkit.Case) {
		R, polys := plane(t, c, 3, 2)
		g := polys.Draw(t, "g")
		f := g.Mul(polys.Draw(t, "factor"))
		if rapid.Bool().Draw(t, "spoil") {
			f = f.Add(polys.Draw(t, "rest"))
		}
		q, ok, err := poly.Divide(ctx, f, g)
		if err != nil {
			require.ErrorIs(t, err, ring.ErrUnable)
			annihilator := ring.Must(c.Ring.Syzygies(ctx, []element{g.LeadingTerm().Coefficient}))
			require.NotEmpty(t, annihilator)
			return
		}
		rest := ring.Must(testkit.Basis(t, module.FromPolys(R, g)).NormalForms(ctx, module.FromPolys(R, f)))
		require.Equal(t, rest.IsZero(), ok)
		if ok {
			same(t, f, q.Mul(g))
		}
	}
	testkit.CoreRings(t, 20, property)
	testkit.Over(t, 50, testkit.NewCase[uint64](onlyRing{ring.Must(ring.IntegersMod(12))}), property)
}

func TestDivideSaysWhenItCannotDecide(t *testing.T) {
	R := over(ring.Must(ring.IntegersMod(4)), "x")
	_, _, err := poly.Divide(ctx, R.One(), R.MustParse("2*x + 1"))
	assert.ErrorIs(t, err, ring.ErrUnable)
	assert.ErrorContains(t, err, "2 may be a zero divisor in ZZ/4")

	R = over[uint64](onlyArithmetic{ring.Must(ring.GF(7))}, "x")
	q, _, err := poly.Divide(ctx, R.MustParse("x^2 - 1"), R.MustParse("x - 1"))
	require.NoError(t, err)
	assert.Equal(t, "x + 1", q.String())
	_, _, err = poly.Divide(ctx, R.MustParse("2*x"), R.MustParse("2"))
	assert.ErrorIs(t, err, ring.ErrUnable)
	_, err = poly.Content(R.One())
	assert.ErrorIs(t, err, ring.ErrUnable)
}

func sylvester(f, g polynomial, i int) module.Matrix[element] {
	m, n := f.DegreeIn(i), g.DegreeIn(i)
	F := module.NewFree(f.Ring(), m+n, order.TOP)
	A := F.Matrix()
	for _, h := range []polynomial{f, g} {
		for last := h.DegreeIn(i); last < m+n; last++ {
			var entries []module.Entry[element]
			for e, c := range poly.CoefficientsIn(h, i) {
				entries = append(entries, module.Entry[element]{Position: last - e, Poly: c})
			}
			A = A.Append(F.FromEntries(entries...))
		}
	}
	return A
}

func TestResultantIsTheDeterminantOfSylvester(t *testing.T) {
	property := func(t *rapid.T, c testkit.Case) {
		R, polys := plane(t, c, 5, 5)
		f, g, i := polys.Draw(t, "f"), polys.Draw(t, "g"), rapid.IntRange(0, 1).Draw(t, "variable")
		want := R.Zero()
		if !f.IsZero() && !g.IsZero() {
			want = ring.Must(module.Determinant(ctx, sylvester(f, g, i)))
		}
		same(t, want, ring.Must(poly.Resultant(ctx, f, g, i)))
	}
	testkit.CoreRings(t, 30, property)
	testkit.Over(t, 50, testkit.NewCase[uint64](onlyRing{ring.Must(ring.IntegersMod(12))}), property)
}

// Over ZZ the remainders serve, and over the other rings it takes a determinant of size 16.
func TestResultantCommutesWithReduction(t *testing.T) {
	const f, g = "x^9 + 2*x^5*y - 3*x^2 + y + 5", "5*x^7 + 4*x^6 - y*x^3 + 6*x + 1"
	resultant := func(R *poly.Ring[element]) polynomial {
		return ring.Must(poly.Resultant(ctx, R.MustParse(f), R.MustParse(g), 0))
	}
	integral := resultant(over(ring.Integers(), "x y")).String()
	mod := ring.Must(ring.IntegersMod(72))
	for _, R := range []*poly.Ring[element]{over(mod, "x y"), over[uint64](onlyArithmetic{mod}, "x y")} {
		same(t, R.MustParse(integral), resultant(R))
	}
}

func TestLongCallsStopAndRefuse(t *testing.T) {
	R, other := over(ring.Integers(), "x y"), over(ring.Must(ring.IntegersMod(4)), "x y")
	f, g := R.MustParse("x^2000000000 + y"), R.MustParse("x - 1")
	for name, call := range map[string]func(context.Context, polynomial, polynomial, ...run.Option) error{
		"substitution": func(ctx context.Context, f, g polynomial, options ...run.Option) error {
			_, err := poly.Substitute(ctx, f, []polynomial{g, g}, options...)
			return err
		},
		"division": func(ctx context.Context, f, g polynomial, options ...run.Option) error {
			_, _, err := poly.Divide(ctx, f, g, options...)
			return err
		},
		"resultant": func(ctx context.Context, f, g polynomial, options ...run.Option) error {
			_, err := poly.Resultant(ctx, f, g, 0, options...)
			return err
		},
	} {
		brief, cancel := context.WithTimeout(ctx, 20*time.Millisecond)
		var phase string
		assert.ErrorIs(t, call(brief, f, g, run.OnProgress(func(p run.Progress) { phase = p.Phase })), context.DeadlineExceeded, name)
		cancel()
		assert.Equal(t, name, phase)
		assert.ErrorAs(t, call(ctx, f, g, run.MaxDegree(100)), new(*run.BudgetError), name)
		assert.ErrorIs(t, call(ctx, f, other.One()), poly.ErrMismatch, name)
		assert.ErrorIs(t, call(ctx, polynomial{}, g), poly.ErrMismatch, name)
		assert.ErrorIs(t, call(ctx, f, polynomial{}), poly.ErrMismatch, name)
	}
	second := func(_ any, err error) error { return err }
	assert.ErrorIs(t, second(poly.Substitute(ctx, f, []polynomial{g})), poly.ErrMismatch)
	assert.ErrorIs(t, second(poly.Substitute(ctx, f, []polynomial{R.MustParse("x^2"), g})), order.ErrExponent)
	assert.ErrorIs(t, second(poly.Resultant(ctx, f, g, 2)), poly.ErrMismatch)
	assert.ErrorIs(t, second(poly.Resultant(ctx, other.MustParse("x^5000"), other.MustParse("2*x + 1"), 0)), ring.ErrUnable)
	assert.ErrorIs(t, second(poly.Content(polynomial{})), poly.ErrMismatch)
	for _, misuse := range []func(){func() { f.Derivative(2) }, func() { f.DegreeIn(-1) }, func() { f.Homogenize(2) }, func() { f.Evaluate() }, func() { polynomial{}.Derivative(0) }} {
		assert.ErrorIs(t, recovered(misuse), poly.ErrMismatch)
	}
	assert.ErrorIs(t, recovered(func() { R.MustParse("(x*y)^2000000000 + 1").Homogenize(0) }), order.ErrExponent)
}
