package dynamic_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/dynamic"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

var (
	ctx = context.Background()
	zz  = erase(ring.Integers())
)

type number = algebra.Element[ring.Int]

// erase lets the helpers of these tests be compiled once, for all rings.
func erase[E any](r ring.Ring[E]) ring.Ring[ring.Any] { return ring.Erase[E](r).(ring.Ring[ring.Any]) }

// tester is a *testing.T or a *rapid.T.
type tester interface {
	testkit.T
	require.TestingT
}

func residues(n int64) ring.Ring[ring.Int] { return ring.Must(ring.IntegersModBig(ring.NewInt(n))) }

func mod(n int64) ring.Ring[ring.Any] { return erase(residues(n)) }

func adjoin(base ring.Ring[ring.Any], variable string, relations ...string) ring.Ring[ring.Any] {
	return erase(ring.Must(algebra.Adjoin(ctx, base, []string{variable}, relations)))
}

func quadratic(d int64) ring.Ring[ring.Any] {
	return erase(ring.Must(dynamic.QuadraticIntegers(d, "w")))
}

func inIdeal(R ring.Ring[ring.Any], a ring.Any, gens ...ring.Any) bool {
	_, ok, err := R.Member(ctx, a, gens)
	return ok && err == nil
}

// checkTree requires what the documentation promises of the tree of gens, against
// the direct basis.
func checkTree(t tester, gens module.Matrix[ring.Any]) *dynamic.Tree[ring.Any] {
	T, err := dynamic.Basis(ctx, gens)
	require.NoError(t, err)
	R := ring.Must(ring.Need[ring.Ring[ring.Any]](gens.Ring().Coefficients()))
	checkSplits(t, R, T.Root())

	c, d := T.Comaximal()
	require.Len(t, d, len(T.Leaves()))
	sum, G := R.Zero(), testkit.Basis(t, gens)
	for j, leaf := range T.Leaves() {
		sum = R.Add(sum, R.Mul(c[j], d[j]))
		// eventually requires that holds(d^k) for some k.
		eventually := func(what string, holds func(power ring.Any) bool) {
			for power, k := d[j], 1; !holds(power); power, k = R.Mul(power, power), 2*k {
				require.Less(t, k, 128, "%s at %v of\n%v", what, leaf, T)
			}
		}
		inverted, near := leaf.Localization()
		s := R.One()
		for _, u := range inverted {
			s = R.Mul(s, u)
		}
		for k := 1; !inIdeal(R, s, append(near, d[j])...); s, k = R.Mul(s, s), 2*k {
			require.Less(t, k, 128, "the certificate has no unit at %v of\n%v", leaf, T)
		}
		for _, g := range leaf.Basis().Rows() {
			eventually("an element is outside the submodule", func(power ring.Any) bool {
				return ring.Must(G.NormalForms(ctx, gens.Module().Matrix(g.Scale(power)))).IsZero()
			})
		}
		for _, want := range G.Matrix().LeadingTerms() {
			eventually("a leading term is missing", func(power ring.Any) bool {
				c := R.Mul(power, want.Coefficient)
				return R.IsZero(c) || slices.ContainsFunc(leaf.Basis().LeadingTerms(), func(got module.Term[ring.Any]) bool {
					return got.Divides(want.ModuleMonomial) && inIdeal(R, c, got.Coefficient)
				})
			})
		}
	}
	require.True(t, ring.Equal(R, sum, R.One()), "the certificate of\n%v", T)
	return T
}

func checkSplits(t tester, R ring.Ring[ring.Any], n *dynamic.Node[ring.Any]) {
	s, first, second, ok := n.Branch()
	if !ok {
		return
	}
	require.True(t, ring.Equal(R, R.Mul(s.U, s.B), R.Mul(s.V, s.A)))
	require.True(t, ring.Equal(R, R.Mul(s.W, s.B), R.Mul(R.Sub(R.One(), s.U), s.A)))
	inverted, _ := first.Localization()
	_, near := second.Localization()
	for _, u := range []ring.Any{inverted[len(inverted)-1], near[len(near)-1]} {
		require.True(t, inIdeal(R, u, s.U) && inIdeal(R, s.U, u))
	}
	checkSplits(t, R, first)
	checkSplits(t, R, second)
}

func checkSyzygies(t tester, gens module.Matrix[ring.Any]) {
	S, err := dynamic.Syzygies(ctx, gens)
	require.NoError(t, err)
	require.True(t, S.Mul(gens).IsZero())
	testkit.Spans(t, S, ring.Must(schreyer.Syzygies(ctx, gens)))
}

func checkLift(t tester, T *dynamic.Tree[ring.Any], targets ...module.Vector[ring.Any]) {
	gens := T.Generators()
	G := testkit.Basis(t, gens)
	for _, v := range targets {
		target := gens.Module().Matrix(v)
		C, err := T.Lift(ctx, target)
		if !ring.Must(G.NormalForms(ctx, target)).IsZero() {
			require.ErrorIs(t, err, buchberger.ErrNotMember)
			continue
		}
		require.NoError(t, err)
		testkit.Equal(t, target, C.Mul(gens))
	}
}

func elements(r ring.Ring[ring.Any], texts ...string) (list []ring.Any) {
	for _, text := range texts {
		list = append(list, testkit.Ring(r, order.Lex).MustParse(text).LeadingTerm().Coefficient)
	}
	return list
}

func agrees(r ring.Ring[ring.Any], cases int, size testkit.Size, special ...string) func(*testing.T) {
	return func(t *testing.T) {
		element := testkit.Element(r, elements(r, special...)...)
		testkit.Check(t, cases, func(t *rapid.T) {
			F := testkit.Free(r, 2, "x", "y").Draw(t, "module")
			gens := testkit.Matrix(F, element, size).Draw(t, "gens")
			T := checkTree(t, gens)
			checkSyzygies(t, gens)
			member := gens.Combine(testkit.Vector(gens.Source(), element, 2, 1).Draw(t, "cofactors"))
			other := testkit.Vector(F, element, 1, 2).Draw(t, "other")
			checkLift(t, T, member, member.Add(other))
			if G := testkit.Basis(t, gens).Matrix(); G.Len() > 0 {
				checkLift(t, T, G.Row(0))
			}
		})
	}
}

// bare is ZZ with the splitting ability and no other.
type bare struct{ ring.Ring[ring.Int] }

func (r bare) Split(_ context.Context, a, b ring.Int) (u, v, w ring.Int, err error) {
	g := ring.Integers().GCD(a, b)
	return r.Mul(g.S, g.A), r.Mul(g.S, g.B), r.Mul(g.T, g.A), nil
}

// bareDomain also says that it is a domain.
type bareDomain struct{ bare }

func (bareDomain) IsDomain() bool { return true }

func TestAgreesWithDirectComputation(t *testing.T) {
	large, small := testkit.Size{Rows: 3, Terms: 2, Degree: 2}, testkit.Size{Rows: 3, Terms: 2, Degree: 1}
	t.Run("ZZ", agrees(zz, 60, large))
	t.Run("QQ", agrees(erase(ring.Rationals()), 10, large))
	t.Run("ZZ_(2)", agrees(erase(ring.Must(ring.IntegersAt(ring.NewInt(2)))), 10, large))
	t.Run("a user's ring", agrees(erase(bare{ring.Integers()}), 20, small))
	t.Run("a user's domain", agrees(erase(bareDomain{bare{ring.Integers()}}), 20, small))
	t.Run("GF(3)[t]", agrees(adjoin(mod(3), "t"), 30, small, "t + 1"))
	t.Run("a cubic field", agrees(adjoin(zz, "w", "w^3 - 2"), 4, testkit.Size{Rows: 2, Terms: 2, Degree: 1}))
	t.Run("sqrt(-5)", agrees(quadratic(-5), 15, small))
	t.Run("sqrt(-23)", agrees(quadratic(-23), 8, small))
	t.Run("sqrt(10)", agrees(quadratic(10), 8, small))
}

func TestExample1(t *testing.T) {
	R := testkit.Ring(zz, order.Lex, "x", "t", "y")
	gens := testkit.Rows(R, "10*x*t + 1", "6*x^2*y + 3*t", "12*x - y + 6*t^2 - 10", "x*y*t - 1")
	T := checkTree(t, gens)
	assert.Greater(t, len(T.Leaves()), 1)
	checkLift(t, T, testkit.Rows(R, "y + 10", "6*x + 3*t^2", "2*x + t^2", "3 - 15*t^3").Rows()...)
	checkSyzygies(t, gens)
}

// asPrinted answers every split as Example 2 does that of 3 and 4 + 2w.
type asPrinted struct{ algebra.Algebra[ring.Int] }

func (r asPrinted) Split(context.Context, number, number) (u, v, w number, err error) {
	read := func(text string) number { return r.FromPoly(r.Ambient().MustParse(text)) }
	return read("5 + 2*w"), read("6*w"), read("-3"), nil
}

func printedSplit() ring.Ring[ring.Any] {
	return erase(asPrinted{ring.Must(dynamic.QuadraticIntegers(-5, "w"))})
}

// Equation (24) has many solutions. The paper prints one, and Split finds a shorter one.
// Any two differ by an element of the ideals (a : b) and (b : a) at once.
func TestExample2Branch(t *testing.T) {
	O := quadratic(-5)
	root := func(r ring.Ring[ring.Any]) dynamic.Split[ring.Any] {
		T := checkTree(t, testkit.Rows(testkit.Ring(r, order.Lex, "x", "y"), "3*x", "(4 + 2*w)*y"))
		split, _, _, ok := T.Root().Branch()
		require.True(t, ok)
		require.Equal(t, "3, 2*w + 4", O.Format(split.A)+", "+O.Format(split.B))
		return split
	}
	ours, printed := root(O), root(printedSplit())
	assert.Equal(t, "2*w + 5, 6*w, -3", fmt.Sprintf("%v, %v, %v", printed.U, printed.V, printed.W))
	assert.Equal(t, "2*w - 1, 2*w - 8, -w - 1", fmt.Sprintf("%v, %v, %v", ours.U, ours.V, ours.W))
	difference := O.Sub(ours.U, printed.U)
	assert.True(t, inIdeal(O, O.Mul(difference, ours.B), ours.A) && inIdeal(O, O.Mul(difference, ours.A), ours.B))
}

func TestExample2(t *testing.T) {
	R := testkit.Ring(quadratic(-5), order.Lex, "x", "y", "z")
	gens := testkit.Rows(R, "(8 + 4*w)*x*y - x*z + 15*x", "3*x*y + 1", "(4 + 2*w)*y + 9", "x*y*z - 1")
	T := checkTree(t, gens)
	assert.Greater(t, len(T.Leaves()), 1)
	checkLift(t, T, testkit.Rows(R, "z + 3", "27*x - 4 - 2*w", "x").Rows()...)
	checkSyzygies(t, gens)
}

// The examples print vectors that are garbled, so the modules are checked instead.
func TestExample3(t *testing.T) {
	R := testkit.Ring(zz, order.Lex, "X", "Y")
	gens := testkit.Rows(R, "8*X^2*Y + 1", "10*X^3 - 2")
	checkTree(t, gens)
	testkit.SameSpan(t, testkit.Rows(R, "[2 - 10*X^3, 1 + 8*X^2*Y]"), ring.Must(dynamic.Syzygies(ctx, gens)))
}

func TestWrongSplitIsCaught(t *testing.T) {
	R := testkit.Ring(printedSplit(), order.Lex, "x")
	_, err := dynamic.Basis(ctx, testkit.Rows(R, "2*x", "3*x"))
	require.ErrorIs(t, err, dynamic.ErrNotDedekind)
	assert.ErrorContains(t, err, "Split fails")
}

type failing struct{ bare }

var errSplit = errors.New("no split today")

func (failing) Split(context.Context, ring.Int, ring.Int) (u, v, w ring.Int, err error) {
	return u, v, w, errSplit
}

func TestErrorOfTheRingReachesTheCaller(t *testing.T) {
	R := testkit.Ring(erase(failing{bare{ring.Integers()}}), order.Lex, "x")
	_, err := dynamic.Syzygies(ctx, testkit.Rows(R, "2*x", "3*x"))
	assert.ErrorIs(t, err, errSplit)
}

func TestQuadraticIntegers(t *testing.T) {
	for d, want := range map[int64]string{-5: "w^2+5", -1: "w^2+1", -3: "w^2-w+1", 5: "w^2-w-1", 12: "w^2-3", -108: "w^2-w+1", 2: "w^2-2"} {
		assert.Equal(t, "ZZ[w]/("+want+")", quadratic(d).String())
	}
	for _, d := range []int64{0, 1, 49} {
		_, err := dynamic.QuadraticIntegers(d, "w")
		assert.ErrorIs(t, err, ring.ErrInvalid)
	}
}

func TestRefusedRings(t *testing.T) {
	for relation, reason := range map[string]string{
		"w^2 + 3":     "not maximal: its discriminant is -12 and that of its field is -3, whose ring of integers is ZZ[w]/(w^2-w+1)",
		"w^2 + 4":     "ZZ[w]/(w^2+1)",
		"w^2 + w + 7": "not maximal",
		"w^2 - 1":     "not comaximal",
		"w^2":         "not comaximal",
		"0":           "ZZ[w] is not one",
	} {
		R := testkit.Ring(adjoin(zz, "w", relation), order.Lex, "x")
		_, err := dynamic.Basis(ctx, testkit.Rows(R, "x"))
		require.ErrorIs(t, err, dynamic.ErrNotDedekind, relation)
		assert.ErrorContains(t, err, reason)
	}
	_, err := dynamic.Syzygies(ctx, testkit.Rows(testkit.Ring(adjoin(mod(4), "u", "u^2"), order.Lex, "x"), "2*x", "u*x"))
	require.ErrorIs(t, err, dynamic.ErrNotDedekind)
	assert.ErrorContains(t, err, "ZZ/4[u]/(u^2) is not one: its ideal (2, u) is not locally principal")

	weak := struct {
		ring.StronglyDiscrete[ring.Int]
	}{ring.Integers()}
	_, err = dynamic.Basis(ctx, testkit.Rows(testkit.Ring(ring.Erase[ring.Int](weak), order.Lex, "x"), "x"))
	assert.ErrorIs(t, err, ring.ErrUnable)
	_, err = dynamic.Basis(ctx, testkit.Rows(testkit.Ring(erase(ring.Must(algebra.Nonarchimedean(ring.NewInt(2), "t"))), order.Lex, "x"), "x"))
	assert.ErrorIs(t, err, dynamic.ErrNotDedekind)
}

// The discriminant is too large to factor, so the refusal comes at the first ideal
// that shows the square.
func TestHiddenConductor(t *testing.T) {
	const p, q = "18446744073709551629", "18446744073709551653"
	R := testkit.Ring(adjoin(zz, "w", "w^2 + "+p+"^2*"+q), order.Lex, "x")
	_, err := dynamic.Basis(ctx, testkit.Rows(R, "w*x", p+"*x"))
	require.ErrorIs(t, err, dynamic.ErrNotDedekind)
	assert.ErrorContains(t, err, "not invertible")
}

func TestEdges(t *testing.T) {
	R := testkit.Ring(zz, order.Lex, "x", "y")
	checkLift(t, checkTree(t, testkit.Rows(R)), testkit.Rows(R, "0", "1").Rows()...)
	checkSyzygies(t, testkit.Rows(R, "0", "2", "2", "3"))

	gens := testkit.Rows(R, "8*x^2*y + 1", "10*x^3 - 2")
	_, err := dynamic.Basis(ctx, module.Matrix[ring.Any]{})
	require.ErrorIs(t, err, poly.ErrMismatch)
	T := ring.Must(dynamic.Basis(ctx, gens))
	for _, targets := range []module.Matrix[ring.Any]{{}, testkit.Rows(R, "[x, y]")} {
		_, err = T.Lift(ctx, targets)
		require.ErrorIs(t, err, poly.ErrMismatch)
	}

	var spent *run.BudgetError
	_, err = dynamic.Basis(ctx, gens, run.MaxBasis(1))
	require.ErrorAs(t, err, &spent)
	canceled, cancel := context.WithCancel(ctx)
	cancel()
	_, err = dynamic.Basis(canceled, gens)
	require.ErrorIs(t, err, context.Canceled)
	_, _, err = T.Member(canceled, R.MustParse("x"))
	require.ErrorIs(t, err, context.Canceled)
}
