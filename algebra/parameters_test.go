package algebra_test

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/ring/ringtest"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

type (
	anyRing   = ring.Ring[ring.Any]
	anyMatrix = module.Matrix[ring.Any]
)

func boxedRing[E any](r ring.Ring[E], err error) anyRing {
	return ring.Erase(ring.Must(r, err)).(anyRing)
}

func parametersOver(k anyRing, names ...string) anyRing {
	return boxedRing(algebra.Parameters(k, names...))
}

func withInverse(K anyRing, text string) testkit.Case {
	return testkit.NewCase(K, ring.Must(poly.NewRing(K, order.Lex)).MustParse(text).LeadingTerm().Coefficient)
}

func TestFieldsOfParameters(t *testing.T) {
	ctx, QQ := context.Background(), boxedRing(ring.Rationals(), nil)
	for _, c := range []testkit.Case{
		withInverse(parametersOver(QQ, "s", "t"), "1/(2*s - 1)"),
		withInverse(parametersOver(boxedRing(ring.GF(3)), "t"), "1/(t + 1)"),
		withInverse(parametersOver(boxedRing(ring.GFPower(ctx, ring.NewInt(2), 2, "a")), "t"), "1/t"),
	} {
		require.NoError(t, ringtest.Check(c.Ring))
		testkit.Over(t, 12, c, func(t *rapid.T, c testkit.Case) {
			F := testkit.Free(c.Ring, 2, "x", "y").Draw(t, "module")
			gens := testkit.Matrix(F, c.Element, testkit.Size{Rows: 2, Terms: 4 - F.Rank(), Degree: 2}).Draw(t, "generators")
			G := ring.Must(buchberger.Basis(ctx, gens))
			require.NoError(t, verify.Basis(ctx, gens, G.Matrix(), ring.Must(G.Lift(ctx, G.Matrix()))))
			require.Equal(t, G.String(), byRows(gens).String())
			require.True(t, ring.Must(schreyer.Syzygies(ctx, gens)).Mul(gens).IsZero())
		})
	}
	gaussian := boxedRing(algebra.Adjoin(ctx, QQ, []string{"i"}, []string{"i^2 + 1"}))
	require.NoError(t, ringtest.Check(parametersOver(gaussian, "s", "t")))
	_, err := algebra.Parameters(QQ)
	require.ErrorIs(t, err, ring.ErrInvalid)
	_, err = algebra.Parameters(ring.Integers(), "s", "t")
	require.ErrorIs(t, err, ring.ErrInvalid)
	_, err = algebra.NewAssumptions(QQ)
	require.ErrorIs(t, err, ring.ErrUnable)
}

// byRows returns the basis by the way that a small problem does not take.
func byRows(gens anyMatrix, options ...run.Option) anyMatrix {
	e, _ := engine.For(core.Matrix(gens).Ring().Coefficients())
	return anyMatrix(ring.Must(e.Pursue(job.New(context.Background(), options), core.Matrix(gens), 0, nil, nil)))
}

// At every point where nothing assumed vanishes, a basis, the syzygies and an elimination are those of the generators
// there. A small field has
// many points of the other kind.
func TestBasesSpecialize(t *testing.T) {
	ctx, k := context.Background(), boxedRing(ring.GF(5))
	testkit.Over(t, 60, withInverse(parametersOver(k, "s", "t"), "1/(s + t)"), func(t *rapid.T, c testkit.Case) {
		F := testkit.Free(c.Ring, 2, "x", "y").Draw(t, "module")
		gens := testkit.Matrix(F, c.Element, testkit.Size{Rows: 3, Terms: 4 - F.Rank(), Degree: 2}).Draw(t, "generators")
		assumed := ring.Must(algebra.NewAssumptions(c.Ring))
		solve := func(A anyMatrix, options ...run.Option) anyMatrix {
			return ring.Must(buchberger.Basis(ctx, A, options...)).Matrix()
		}
		first, canonical := solve, func(A anyMatrix) anyMatrix { return A }
		switch rapid.IntRange(0, 3).Draw(t, "task") {
		case 1:
			first = byRows
		case 2:
			canonical = func(A anyMatrix) anyMatrix { return ring.Must(buchberger.Basis(ctx, A)).Matrix() }
			solve = func(A anyMatrix, options ...run.Option) anyMatrix {
				return ring.Must(schreyer.Syzygies(ctx, A, options...))
			}
			first = solve
		case 3:
			solve = func(A anyMatrix, options ...run.Option) anyMatrix {
				return ring.Must(ring.Must(ideal.Span(A)).Eliminate(ctx, []string{"x"}, options...)).Generators()
			}
			first = solve
		}
		G := first(gens, assumed.Record())
		factors := ring.Must(assumed.Factors(ctx))
		for n := range int64(25) {
			value := func(a ring.Any) ring.Any {
				q, s, t := core.Unbox[algebra.Fraction[ring.Any]](a), k.FromInt(ring.NewInt(n)), k.FromInt(ring.NewInt(n/5))
				cofactors, ok, _ := k.Member(ctx, q.Num().Evaluate(s, t), []ring.Any{q.Denom().Evaluate(s, t)})
				if !ok {
					panic("a denominator vanishes")
				}
				return cofactors[0]
			}
			at := func(A anyMatrix) anyMatrix {
				below := module.NewFree(ring.Must(poly.NewRing(k, A.Ring().Order(), A.Ring().Variables()...)), A.Module().Rank(), A.Module().Order())
				return module.Map(below, A, func(f poly.Poly[ring.Any]) poly.Poly[ring.Any] { return poly.Map(below.Ring(), f, value) })
			}
			if !slices.ContainsFunc(factors, func(f ring.Any) bool { return k.IsZero(value(f)) }) {
				require.Equal(t, canonical(solve(at(gens))).String(), canonical(at(G)).String(), "at point %d", n)
			}
		}
	})
}

func TestParametersStop(t *testing.T) {
	R := ring.Must(poly.NewRing(parametersOver(boxedRing(ring.Rationals(), nil), "a", "b", "c"), order.Lex, "x", "y", "z"))
	gens := module.FromPolys(R, ring.Must(R.ParseList("[(x + a*y + z)^3 + b, (c*x + y - z)^3 + a*x*y, (x + b*y + 1)^3 + c*z^2]"))...)
	ctx, cancel := context.WithCancel(context.Background())
	steps := 0
	_, err := buchberger.Basis(ctx, gens, run.OnProgress(func(run.Progress) {
		if steps++; steps == 15 {
			cancel()
		}
	}))
	require.ErrorIs(t, err, context.Canceled)

	// The degrees of the parameters do not count.
	G, err := buchberger.Basis(context.Background(), module.FromPolys(R, ring.Must(R.ParseList("[a^9*x + y, x + b^9*y]"))...), run.MaxDegree(2))
	require.NoError(t, err)
	require.Equal(t, 2, G.Len())
}

func TestLargeFieldsAreKnown(t *testing.T) {
	QQ := boxedRing(ring.Rationals(), nil)
	for relation, want := range map[string]bool{"t^128 - 2": true, "t^64 + 1": true, "t^64 + 4": false} {
		require.Equal(t, want, ring.IsField(boxedRing(algebra.Adjoin(context.Background(), QQ, []string{"t"}, []string{relation}))), relation)
	}
	stopped, cancel := context.WithCancel(context.Background())
	K := boxedRing(algebra.Adjoin(stopped, QQ, []string{"t"}, []string{"t^20000 + t + 3"}))
	_, err := algebra.Adjoin(stopped, K, []string{"u"}, []string{"u^2", "u^3"}, run.OnProgress(func(run.Progress) { cancel() }))
	require.ErrorIs(t, err, context.Canceled)
}
