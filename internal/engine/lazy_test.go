package engine_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

type polynomial = poly.Poly[ring.Any]

// byF4 returns the reduced basis, with nothing done before F4.
func byF4(t require.TestingT, gens matrix) matrix {
	G, err := engineOf(t, gens).Pursue(newJob(), core.Matrix(gens), 0, nil, nil)
	require.NoError(t, err)
	return matrix(G)
}

// waysAgree holds each way that answers to the remainders by G, and counts those in answered.
func waysAgree(t *rapid.T, gens, G, targets matrix, answered map[int]bool) {
	for _, v := range targets.Rows() {
		target := targets.Module().Matrix(v)
		want := ring.Must(reducer(t, G)(newJob(), target))
		for _, exact := range []bool{true, false} {
			ways := engine.Ways(core.Matrix(gens), core.Matrix(target), exact)
			for i, way := range ways {
				got, err := way(newJob())
				if errors.Is(err, job.ErrDeclined) {
					continue
				}
				require.NoError(t, err)
				require.Equal(t, want.IsZero(), got.IsZero(), "way %d of %d", i, len(ways))
				if answered[i] = true; exact {
					testkit.Equal(t, want, matrix(got))
				}
			}
		}
	}
}

func TestEveryWayGivesTheAnswerOfTheBasis(t *testing.T) {
	answered := map[int]bool{}
	testkit.CoreRings(t, 8, func(t *rapid.T, c testkit.Case) {
		gens := c.Generators(t)
		F := gens.Module()
		waysAgree(t, gens, byF4(t, gens), F.Matrix(gens.Combine(c.Vector(t, gens.Source())), c.Vector(t, F), F.Unit(0)), answered)
	})
	assert.Len(t, answered, 4)
}

// drawCircuit draws gates over three inputs, some of them bits, and perhaps conditions on any of the variables.
func drawCircuit(t *rapid.T, c testkit.Case) (gens, targets matrix) {
	const inputs, n = 3, strategy.FewGates + 5
	names := make([]string, n)
	for i := range names {
		names[i] = fmt.Sprint("x", i)
	}
	linear := rapid.Bool().Draw(t, "linear")
	orders := []order.Order{order.Lex, order.Blocks(order.Block{Size: n - inputs, Order: order.Lex}, order.Block{Size: inputs, Order: order.DegRevLex})}
	if linear {
		orders = append(orders, order.DegRevLex, order.Weighted(rapid.SliceOfN(rapid.IntRange(1, 3), n, n).Draw(t, "weights"), order.DegLex))
	}
	R := testkit.Ring(c.Ring, rapid.SampledFrom(orders).Draw(t, "order"), names...)
	after := func(i int) string { return names[rapid.IntRange(i+1, n-1).Draw(t, "wire")] }
	shapes := []string{"%[1]s + 0*%[2]s", "1 - %[1]s + 0*%[2]s", "%s - %s"}
	if !linear {
		shapes = append(shapes[:2], "%s*%s", "%[1]s + %[2]s - 2*%[1]s*%[2]s", "%[1]s + %[2]s - %[1]s*%[2]s")
	}
	value := func(i int) polynomial {
		return R.MustParse(fmt.Sprintf(rapid.SampledFrom(shapes).Draw(t, "gate"), after(i), after(i)))
	}
	var fs []polynomial
	for i := range n {
		if x := R.Variable(i); i < n-inputs {
			fs = append(fs, value(i).Sub(x))
		} else if !linear && i > n-inputs || rapid.Bool().Draw(t, "bit") {
			fs = append(fs, x.Mul(x).Sub(x))
		} else {
			fs = append(fs, x.Pow(3).Sub(x))
		}
	}
	for range rapid.IntRange(0, 2).Draw(t, "conditions") {
		x := R.MustParse(after(-1))
		fs = append(fs, rapid.SampledFrom([]polynomial{x.Mul(x).Sub(x), x.Mul(x), value(-1), value(-1).Scale(c.Element.Draw(t, "factor"))}).Draw(t, "condition"))
	}
	fs = rapid.Permutation(fs).Draw(t, "generators")
	other := value(-1).Mul(value(-1)).Scale(c.Element.Draw(t, "factor")).Add(value(-1))
	return module.FromPolys(R, fs...), module.FromPolys(R, other, other.Mul(fs[0]).Sub(fs[1]), R.One())
}

func TestGatesGiveTheAnswersOfF4(t *testing.T) {
	answered := map[int]bool{}
	for _, c := range []testkit.Case{
		testkit.NewCase(ring.Integers()), testkit.NewCase(ring.Rationals()), testkit.NewCase(ring.Must(ring.GF(2))),
		testkit.NewCase(ring.Must(ring.IntegersMod(12))), testkit.NewCase(ring.Must(ring.IntegersMod(16))), testkit.NewCase(ring.Must(ring.Truncated(3, "t", 2))),
	} {
		testkit.Over(t, 25, c, func(t *rapid.T, c testkit.Case) {
			gens, targets := drawCircuit(t, c)
			G := byF4(t, gens)
			testkit.Equal(t, G, matrix(ring.Must(engine.ByGates(newJob(), engineOf(t, gens), core.Matrix(gens)))))
			strong := ring.Must(engine.NewLazy(core.Matrix(gens)).Strong(newJob()))
			testkit.Equal(t, testkit.Leading(G), testkit.Leading(matrix(strong.ByLeadingMonomial())))
			waysAgree(t, gens, G, targets, answered)
		})
	}
	assert.GreaterOrEqual(t, len(answered), 6)
}

func TestWideProblemsComeApart(t *testing.T) {
	const copies = strategy.WideProblem/2 + 1
	names := make([]string, 2*copies+2)
	for i := range names {
		names[i] = fmt.Sprint("x", i)
	}
	for _, c := range []testkit.Case{testkit.NewCase(ring.Integers()), testkit.NewCase(ring.Must(ring.IntegersMod(12)))} {
		R, small := testkit.Ring(c.Ring, order.DegRevLex, names...), testkit.Ring(c.Ring, order.DegRevLex, names[:4]...)
		var padding []polynomial // which is its own basis, in other variables
		for i := 4; i < len(names); i += 2 {
			padding = append(padding, R.MustParse(fmt.Sprintf("x%d^2 + x%d", i, i+1)))
		}
		spread := func(A matrix) matrix {
			return module.Map(module.NewFree(R, 1, order.TOP), A, func(f polynomial) polynomial { return ring.Must(R.Import(f)) })
		}
		gens := module.FromPolys(R, append([]polynomial{R.Zero(), R.MustParse("1 - x0*x1")}, padding...)...)
		member := module.FromPolys(R, R.MustParse("3*x4^4 - 3*x5^2 + x9*(x0^2*x1^2 - 1)"))
		testkit.Equal(t, member, matrix(ring.Must(engineOf(t, gens).Lift(newJob(), core.Matrix(gens), core.Matrix(member)))).Mul(gens))

		testkit.Over(t, 12, c, func(t *rapid.T, c testkit.Case) {
			gens := module.FromPolys(small)
			for _, part := range [][]string{names[:2], names[2:4]} {
				for range rapid.IntRange(1, 2).Draw(t, "generators") {
					f := ring.Must(small.Import(testkit.Poly(testkit.Ring(c.Ring, order.DegRevLex, part...), c.Element, 3, 2).Draw(t, "generator")))
					gens = gens.Append(gens.Module().Vector(f))
				}
			}
			all := spread(gens).Append(module.FromPolys(R, padding...).Rows()...)
			G, want := matrix(ring.Must(engine.WithoutGates(newJob(), engineOf(t, all), core.Matrix(all)))), byF4(t, gens)
			own := slices.DeleteFunc(G.Column(0), func(f polynomial) bool { return f.LeadingTerm().Monomial.Len() > 4 })
			testkit.Equal(t, spread(want), module.FromPolys(R, own...))
			targets := gens.Module().Matrix(c.Vector(t, gens.Module()))
			testkit.Equal(t, spread(ring.Must(reducer(t, want)(newJob(), targets))), ring.Must(reducer(t, G)(newJob(), spread(targets))))
			require.True(t, ring.Must(reducer(t, G)(newJob(), all)).IsZero())
		})
	}
}

func TestARunStopsWhenItsTargetsVanish(t *testing.T) {
	for _, r := range []ring.Discrete[ring.Any]{
		ring.Erase(ring.Must(ring.GF(32003))), ring.Erase(ring.Must(ring.IntegersMod(35))), ring.Erase(ring.Integers()), ring.Erase(ring.Rationals()),
	} {
		gens := over(r, order.DegRevLex, family.Katsura(12)) // whose basis takes minutes
		R := gens.Ring()
		target := gens.Row(3).Mul(R.Variable(5)).Sub(gens.Row(7).Mul(R.Variable(9)))
		l := engine.NewLazy(core.Matrix(gens))
		for range 2 { // the second time by the elements of the first
			ok, err := l.Includes(newJob(run.MaxDegree(4)), core.Matrix(gens.Module().Matrix(target)))
			require.NoError(t, err, "%v", r)
			assert.True(t, ok)
		}
	}
}

func TestAKnownBasisFormsNoPairs(t *testing.T) {
	G := tuned(t, over(ring.Must(ring.GF(32003)), order.DegRevLex, family.Katsura(6)))
	matrices := 0
	j := newJob(run.OnProgress(func(p run.Progress) { matrices += min(p.Rows, 1) }))
	again, err := engineOf(t, G).Pursue(j, core.Matrix(G), G.Len(), nil, &space.Goal{})
	require.NoError(t, err)
	testkit.Equal(t, G, matrix(again))
	assert.Zero(t, matrices)
}

func TestLiftedSyzygiesGenerateAll(t *testing.T) {
	for _, n := range []uint64{32, 1 << 10, 729, 96 * 35} {
		testkit.Over(t, 40, testkit.NewCase(ring.Must(ring.IntegersMod(n))), func(t *rapid.T, c testkit.Case) {
			gens := c.Generators(t)
			e := engineOf(t, gens)
			want := ring.Must(e.Syzygies(newJob(), core.Matrix(gens)))
			testkit.SameSpan(t, matrix(want), matrix(ring.Must(engine.Lifted(newJob(), e, core.Matrix(gens)))))
		})
	}
}

func TestQuestionsWhoseBasisIsOutOfReach(t *testing.T) {
	words := ring.Erase(ring.Must(ring.IntegersModPowerOfTwo(64)))
	R := testkit.Ring(words, order.DegRevLex, "a", "b", "c", "d", "e")
	gens := testkit.Rows(R, "2*a*c - a*e + 5*b", "4*b - 3*c*d - 6*d^2 - 1")
	S, err := engineOf(t, gens).Syzygies(newJob(), core.Matrix(gens))
	require.NoError(t, err)
	require.Equal(t, 1, S.Len())
	assert.True(t, matrix(S).Mul(gens).IsZero())

	gens = testkit.Rows(R, "3*d - a^2*b - 6*d^3 - 2", "c + 5*a*d^2 + 1", "3*b^2*c - 3*b*c^2 - 7*a*b + 9")
	targets := testkit.Rows(R, "3*a + 1")
	rest, err := engine.NewLazy(core.Matrix(gens)).NormalForms(newJob(), core.Matrix(targets))
	require.NoError(t, err)
	testkit.Equal(t, targets, matrix(rest))
}
