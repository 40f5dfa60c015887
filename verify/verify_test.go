package verify_test

import (
	"context"
	"errors"
	"go/build"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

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

var (
	ctx = context.Background()
	R   = testkit.Ring(ring.Integers(), order.Lex, "y", "x")
)

type matrix = module.Matrix[ring.Int]

func rows(texts ...string) matrix { return testkit.Rows(R, texts...) }

func refused(t *testing.T, err error, identity string) {
	t.Helper()
	require.ErrorIs(t, err, verify.ErrWrong)
	assert.ErrorContains(t, err, identity)
}

func without[E any](A module.Matrix[E], i int) module.Matrix[E] {
	return A.Module().Matrix(slices.Delete(A.Rows(), i, i+1)...)
}

func replaced[E any](A module.Matrix[E], i int, v module.Vector[E]) module.Matrix[E] {
	return A.Module().Matrix(slices.Replace(A.Rows(), i, i+1, v)...)
}

func doubled(A matrix, i int) matrix { return replaced(A, i, A.Row(i).Scale(ring.NewInt(2))) }
func changed(A matrix, i int) matrix { return replaced(A, i, A.Row(i).Add(A.Module().Unit(0))) }

func TestVerifierSharesNoCodeWithTheEngine(t *testing.T) {
	const root = "github.com/coherent-go/coherent/"
	var reached []string
	for queue := []string{"verify"}; len(queue) > 0; queue = queue[1:] {
		p, err := build.ImportDir("../"+queue[0], 0)
		require.NoError(t, err)
		for _, path := range p.Imports {
			if name, ours := strings.CutPrefix(path, root); ours && !slices.Contains(reached, name) {
				reached, queue = append(reached, name), append(queue, name)
			}
		}
	}
	assert.Contains(t, reached, "division")
	assert.Subset(t, []string{
		"division", "syzygy", "module", "poly", "order", "ring", "run",
		"internal/job", "internal/settings", "internal/job/spare", // the boundary of a call
		"internal/core", "internal/core/reader", "internal/core/classical", "internal/syntax", "internal/arith/word", "internal/arith/zint", // of poly and ring
		"internal/arith/finite", "internal/arith/dense", // of ring.GFPower
		// The long products of poly, which a proof never makes: see testkit.Proved.
		"internal/engine/product", "internal/engine/space", "internal/engine/sparse", "internal/engine/mono", "internal/engine/strategy", "internal/engine/wide",
	}, reached)
}

func TestSpoiltBasesAreRefused(t *testing.T) {
	gens := rows("2*x*y - 1", "3*y^2 - x")
	G, T, err := buchberger.Certify(ctx, gens)
	require.NoError(t, err)
	require.NoError(t, verify.Basis(ctx, gens, G, T))
	for i := range G.Len() {
		refused(t, verify.Basis(ctx, gens, changed(G, i), T), "the cofactors of basis element")
		refused(t, verify.Basis(ctx, gens, G, changed(T, i)), "the cofactors of basis element")
		refused(t, verify.Basis(ctx, gens, without(G, i), T), "rows of cofactors")
	}
	refused(t, verify.Basis(ctx, gens, without(G, 0), without(T, 0)), "leaves the remainder")
	refused(t, verify.Basis(ctx, gens, doubled(G, 0), doubled(T, 0)), "leaves the remainder")
	refused(t, verify.Basis(ctx, gens, gens, gens.Source().Identity()), "not a Gröbner basis")
	refused(t, verify.Basis(ctx, gens, rows("2*x*y - 1"), rows("[1, 0]")), "generator 2 leaves the remainder")
	refused(t, verify.Basis(ctx, gens, rows("1"), rows("[0, 0]")), "give 0, not 1")
	refused(t, verify.Basis(ctx, gens, matrix{}, T), "do not fit")

	// Only an annihilator, and only the order of the generators, show these two.
	one := testkit.Rows(testkit.Ring(ring.Must(ring.IntegersMod(4)), order.Lex, "x"), "2*x + 1")
	refused(t, verify.Basis(ctx, one, one, one.Source().Identity()), "not a Gröbner basis")
	top := rows("[1, y]", "[x, 0]")
	pot := module.NewFree(R, 2, order.POT).Matrix(top.Rows()...)
	require.NoError(t, verify.Basis(ctx, top, top, top.Source().Identity()))
	refused(t, verify.Basis(ctx, pot, top, top.Source().Identity()), "leaves the remainder [0, -y*x]")
}

func TestSpoiltMembershipAnswersAreRefused(t *testing.T) {
	gens := rows("2*x + 1", "4*y")
	v := func(text string) module.Vector[ring.Int] { return rows(text).Row(0) }
	require.NoError(t, verify.Member(ctx, gens, v("2*y"), v("[2*y, -x]")))
	refused(t, verify.Member(ctx, gens, v("2*y"), v("[2*y, x]")), "not the target")
	refused(t, verify.Member(ctx, gens, v("2*y"), v("2*y")), "do not fit")
	require.ErrorIs(t, verify.Member(ctx, gens, v("[1, 1]"), v("[1, 1]")), poly.ErrMismatch)

	require.NoError(t, verify.NonMember(ctx, gens, v("3*x + y"), v("x - 1"), buchberger.Certify))
	refused(t, verify.NonMember(ctx, gens, v("3*x + y"), v("x"), buchberger.Certify), "do not differ by a member")
	refused(t, verify.NonMember(ctx, gens, v("y"), v("y"), buchberger.Certify), "is a member")
}

func TestSpoiltSyzygiesAreRefused(t *testing.T) {
	for _, c := range [][2]matrix{
		{rows("y", "x", "0"), rows("[x, -y, 0]", "[0, 0, 1]")}, // a Gröbner basis
		{rows("2*x + 1", "4*y", "2*x + 1"), rows("[4*y, -2*x - 1, 0]", "[1, 0, -1]")},
	} {
		gens, S := c[0], c[1]
		require.NoError(t, verify.Syzygies(ctx, gens, S, buchberger.Certify))
		for i := range S.Len() {
			refused(t, verify.Syzygies(ctx, gens, without(S, i), buchberger.Certify), "is missing")
			refused(t, verify.Syzygies(ctx, gens, doubled(S, i), buchberger.Certify), "is missing")
			refused(t, verify.Syzygies(ctx, gens, changed(S, i), buchberger.Certify), "not 0")
		}
		refused(t, verify.Syzygies(ctx, gens, gens, buchberger.Certify), "do not fit")
	}
}

func TestSyzygiesAreAcceptedExactlyWhenTheySpanAll(t *testing.T) {
	c := testkit.NewCase(ring.Must(ring.IntegersMod(12)))
	testkit.Check(t, 60, func(t *rapid.T) {
		gens := c.Generators(t)
		S := ring.Must(schreyer.Syzygies(ctx, gens))
		if S.Len() == 0 {
			t.Skip("nothing to spoil")
		}
		i := rapid.IntRange(0, S.Len()-1).Draw(t, "row")
		spoilt := replaced(S, i, S.Row(i).Scale(c.Element.Draw(t, "factor")))
		lost := ring.Must(testkit.Basis(t, spoilt).NormalForms(ctx, S))
		if err := verify.Syzygies(ctx, gens, spoilt, buchberger.Certify); lost.IsZero() {
			require.NoError(t, err)
		} else {
			require.ErrorIs(t, err, verify.ErrWrong)
		}
	})
}

// claimed is a resolution that says what it is told to.
type claimed[E any] struct {
	maps          []module.Matrix[E]
	ended         bool
	period, start int
}

func (c claimed[E]) Len() int           { return len(c.maps) }
func (c claimed[E]) Ended() bool        { return c.ended }
func (c claimed[E]) Period() (int, int) { return c.period, c.start }

func (c claimed[E]) Map(i int) module.Matrix[E] {
	for i >= len(c.maps) {
		i -= c.period
	}
	return c.maps[i]
}

func TestSpoiltResolutionsAreRefused(t *testing.T) {
	gens := rows("y^2 - x + 3", "4*x^2 - 4", "6*x + 6")
	d := ring.Must(schreyer.Resolve(ctx, testkit.Basis(t, gens))).Maps()
	check := func(ended bool, maps ...matrix) error {
		return verify.Resolution(ctx, gens, claimed[ring.Int]{maps: maps, ended: ended}, buchberger.Certify)
	}
	require.NoError(t, check(true, d...))
	require.NoError(t, check(false, d[:2]...))
	refused(t, check(true, d[:2]...), "the syzygies of d2")
	refused(t, check(true), "generator 1 is not in the span")
	refused(t, check(false, doubled(gens, 0)), "generator 1 is not in the span")
	refused(t, check(false, d[0].Append(rows("x").Row(0))), "row 4, x, is not in the submodule")
	refused(t, check(false, d[0], d[1].Module().Matrix(d[1].Row(0))), "is missing")
	refused(t, check(true, d[0], changed(d[1], 1), d[2]), "not 0")
	refused(t, check(true, d[0], d[1], doubled(d[2], 0)), "is missing")
	refused(t, check(true, d[0], without(d[1], 0), d[2]), "d3 does not fit")
}

func TestFalsePeriodsAreRefused(t *testing.T) {
	S := testkit.Ring(ring.Must(ring.IntegersMod(8)), order.Lex, "x")
	two, four := testkit.Rows(S, "2"), testkit.Rows(S, "4")
	check := func(period, start int, maps ...module.Matrix[uint64]) error {
		return verify.Resolution(ctx, maps[0], claimed[uint64]{maps: maps, period: period, start: start}, buchberger.Certify)
	}
	require.NoError(t, check(2, 0, two, four))
	refused(t, check(1, 0, two), "not 0")
	refused(t, check(1, 0, four), "is missing")
	refused(t, check(1, 1, two, four), "the syzygies of d2")
	refused(t, check(2, 0, two, four, testkit.Rows(S, "6")), "d3 does not repeat d1")
}

func TestALyingProverGainsNothing(t *testing.T) {
	gens, y := rows("2*x + 1", "4*y"), rows("y").Row(0)
	idle := func(_ context.Context, gens matrix, _ ...run.Option) (matrix, matrix, error) {
		return gens, gens.Source().Identity(), nil
	}
	refused(t, verify.NonMember(ctx, gens, y, y, idle), "the prover's basis")
	refused(t, verify.Syzygies(ctx, gens, gens.Source().Matrix(), idle), "the prover's basis")

	everything := func(_ context.Context, gens matrix, _ ...run.Option) (matrix, matrix, error) {
		units := gens.Module().Identity()
		return units, gens.Source().Matrix(slices.Repeat([]module.Vector[ring.Int]{gens.Source().Zero()}, units.Len())...), nil
	}
	refused(t, verify.Syzygies(ctx, rows("y", "x"), rows("[2*x, -2*y]"), everything), "the prover's basis")

	errProver := errors.New("no basis today")
	failing := func(context.Context, matrix, ...run.Option) (matrix, matrix, error) {
		return matrix{}, matrix{}, errProver
	}
	err := verify.NonMember(ctx, gens, y, y, failing)
	require.ErrorIs(t, err, errProver)
	require.NotErrorIs(t, err, verify.ErrWrong)
	require.ErrorContains(t, verify.NonMember(ctx, gens, y, y, nil), "the prover is nil")
}
