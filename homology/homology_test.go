package homology_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/homology"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

var (
	zz = ring.Erase(ring.Integers())
	qq = ring.Erase(ring.Rationals())
)

func mod(n uint64) ring.Discrete[element] { return ring.Erase(ring.Must(ring.IntegersMod(n))) }

// over returns r[x, y, z] modulo a list of polynomials.
func over(r ring.Discrete[element], modulo string) *homology.Ring[element] {
	P := testkit.Ring(r, order.DegRevLex, "x", "y", "z")
	return ring.Must(homology.NewRing(ctx, P, ring.Must(P.ParseList(modulo))))
}

func present(R *homology.Ring[element], rows ...string) *presented {
	return ring.Must(R.Present(testkit.Rows(R.Ambient(), rows...)))
}

func group(M *presented) string {
	return fmt.Sprint(ring.Must(ring.Must(ideal.Span(world{Ring: M.Ring()}.whole(M.Relations()))).AbelianGroup(ctx)))
}

func errorOf[T any](_ T, err error) error { return err }

func TestSmallResolutions(t *testing.T) {
	for _, c := range []struct {
		ring *homology.Ring[element]
		rows []string
		want string
	}{
		{over(mod(6), "0"), []string{"2*x + 3*y"}, "ranks [1 1]"},
		{over(mod(6), "0"), []string{"[2*x + 3*y, 3*x*z]"}, "ranks [2 1]"},
		{over(mod(6), "0"), []string{"2*x", "3*y"}, "ranks [1 1]"},
		{over(zz, "0"), []string{"2*x + 3*y - 1", "3*x^2 + 2*z", "5*y*z + x"}, "ranks [1 3 3 1]"},
		{over(zz, "0"), []string{"2*x*y", "3*x*y", "x*z"}, "ranks [1 2 1]"},
		{over(zz, "0"), []string{"[6, 10, 15]"}, "ranks [2]"},
		{over(qq, "0"), []string{"[x*y + 1, x^2]"}, "ranks [1]"},
		{over(qq, "0"), []string{"[x*y + 1, x^2]", "[-y^2, 1 - x*y]"}, "ranks [0]"},
		{over(qq, "0"), []string{"[x, y, 1 - x - y]"}, "ranks [2]"},
		{over(qq, "x*y"), []string{"x"}, "ranks [1 1 1], with period 2 from map 0"},
		{over(qq, "[x^2, y^2]"), []string{"z"}, "ranks [1 1]"},
		{over(qq, "x^2 + y^2 + z^2"), []string{"x", "y", "z"}, "ranks [1 3 4 4 4], with period 2 from map 2"},
		{over(mod(4), "0"), []string{"2", "x"}, "ranks [1 2 2 2], with period 2 from map 1"},
		{over(zz, "1"), []string{"x"}, "ranks [0]"},
	} {
		M := present(c.ring, c.rows...)
		r := ring.Must(M.Resolve(ctx))
		assert.Equal(t, c.want, r.String(), "%v over %v", c.rows, c.ring)
		testkit.Proved(t, func(prover verify.Prover[element]) error {
			return verify.ResolutionModulo(ctx, M.Relations(), r, c.ring.Modulo(), prover)
		})
	}
}

func TestKatsuraGetsItsKoszulComplex(t *testing.T) {
	r := ring.Must(schreyer.ResolveMinimal(ctx, testkit.Basis(t, family.Over(zz, order.DegRevLex, family.Katsura(4)))))
	assert.Equal(t, "ranks [1 5 10 10 5 1]", r.String())
}

// These lists are as long as their height at most primes, but not at all.
func TestOnlyRegularSequencesGetTheKoszulComplex(t *testing.T) {
	for _, M := range []*presented{
		present(over(zz, "0"), "2*x", "2*y"),
		present(over(zz, "0"), "x + 3*y", "x + 9*z", "x*y"),
		present(over(mod(12), "0"), "x + 2*y", "x*z + 3"),
		present(over(mod(12), "0"), "3*x + 6*y"),
		present(over(qq, "x*y"), "x", "z"),
	} {
		assert.NoError(t, verify.ResolutionModulo(ctx, M.Relations(), ring.Must(M.Resolve(ctx)), M.Ring().Modulo(), buchberger.Certify), M)
	}
}

func TestAPeriodMakesAnyDegreeCheap(t *testing.T) {
	const far = 1_000_000
	k := present(over(mod(4), "0"), "2", "x", "y", "z")
	assert.Equal(t, group(ring.Must(homology.Ext(ctx, k, k, 4)).Module()), group(ring.Must(homology.Ext(ctx, k, k, far)).Module()))
	f := ring.Must(homology.ExtMap(ctx, k.Identity(), k.Identity(), far+1))
	assert.True(t, ring.Must(ring.Must(f.Sub(f.Source().Identity())).IsZero(ctx)))

	Z := present(over(zz, "x^6 - 1"), "x - 1", "y", "z")
	assert.Equal(t, "(ZZ/6)^2", group(ring.Must(homology.Tor(ctx, Z, Z, far+1)).Module()))

	// The maps are x and x^2 in turn, so module 2i has degree 3i.
	M := present(over(qq, "x^3"), "x")
	shifts, graded := ring.Must(homology.Tor(ctx, M, M, far)).Module().Shifts()
	assert.True(t, graded)
	assert.Equal(t, []int64{3 * far / 2}, shifts)
}

func TestResultsAreGraded(t *testing.T) {
	R := over(qq, "0")
	M := ring.Must(present(R, "x", "y^2").WithShifts(5))
	shifts, _ := ring.Must(homology.Ext(ctx, M, R.Free(1), 2)).Module().Shifts()
	assert.Equal(t, []int64{-8}, shifts)
	shifts, _ = ring.Must(homology.Sum(M, ring.Must(homology.Tensor(M, M)))).Shifts()
	assert.Equal(t, []int64{5, 10}, shifts)
	_, graded := present(R, "y - x^2").Shifts()
	assert.False(t, graded)

	W := ring.Must(homology.NewGradedRing(ctx, R.Ambient(), []int{1, 2, 3}, nil))
	assert.Equal(t, schreyer.Betti{{0: 1}, {2: 1, 3: 1}, {5: 1}}, ring.Must(present(W, "y - x^2", "z - x*y").Betti(ctx)).Betti)
}

func TestSumsOfMaps(t *testing.T) {
	R := over(zz, "0")
	twice := ring.Must(R.Free(1).Identity().Scale(R.Ambient().MustParse("2")))
	f := ring.Must(homology.SumMap(twice, ring.Must(twice.Add(R.Free(1).Identity()))))
	assert.Equal(t, "[2, 0]\n[0, 3]", f.String())
	assert.True(t, ring.Must(f.IsInjective(ctx)))
	assert.False(t, ring.Must(f.IsSurjective(ctx)))
}

func TestBadArguments(t *testing.T) {
	R := over(zz, "0")
	M, N, elsewhere := present(R, "2"), present(R, "[x, y]"), present(over(zz, "x"), "2")
	one, free := testkit.Rows(R.Ambient(), "1"), R.Free(1).Identity()
	for _, err := range []error{
		errorOf(homology.NewRing[element](ctx, nil, nil)),
		errorOf(homology.NewGradedRing(ctx, R.Ambient(), []int{1, 2}, nil)),
		errorOf(homology.NewGradedRing(ctx, R.Ambient(), []int{1, 0, 1}, nil)),
		errorOf(homology.NewRing(ctx, R.Ambient(), over(qq, "x").Modulo())),
		errorOf(R.Present(matrix{})),
		errorOf(over(qq, "0").Present(one)),
		errorOf(M.WithShifts(1, 2)),
		errorOf(M.NormalForms(ctx, N.Relations())),
		errorOf(homology.Hom(ctx, M, nil)),
		errorOf(homology.Tensor(M, elsewhere)),
		errorOf(homology.Ext(ctx, M, M, -1)),
		errorOf(homology.NewMap(ctx, N, M, one)),
		errorOf(M.Identity().Then(N.Identity())),
		errorOf(M.Identity().Add(nil)),
		errorOf(homology.NewComplex[element](ctx, nil)),
		errorOf(homology.NewComplex(ctx, []*morphism{M.Identity(), free})),
		errorOf(ring.Must(homology.Hom(ctx, M, M)).Element(ctx, free)),
	} {
		assert.ErrorIs(t, err, poly.ErrMismatch)
	}
	assert.ErrorIs(t, errorOf(homology.NewMap(ctx, M, R.Free(1), one)), homology.ErrNotMap)
	assert.ErrorIs(t, errorOf(homology.NewComplex(ctx, []*morphism{free, free})), homology.ErrNotComplex)
	assert.ErrorIs(t, errorOf(N.WithShifts(0, 1)), schreyer.ErrNotGraded)
	assert.ErrorIs(t, errorOf(present(R, "x + 1").Betti(ctx)), schreyer.ErrNotGraded)
	H := ring.Must(ring.Must(homology.Koszul(ctx, R.Free(1), M.Relations().Column(0))).Homology(ctx, 1))
	assert.ErrorIs(t, errorOf(H.Classes(ctx, one)), buchberger.ErrNotMember)
}

func TestLongCallsStop(t *testing.T) {
	k := present(over(qq, "[x^2, y^2, z^2]"), "x", "y", "z")
	for name, call := range map[string]func(context.Context, ...run.Option) error{
		"Ext": func(ctx context.Context, o ...run.Option) error { return errorOf(homology.Ext(ctx, k, k, 1000, o...)) },
		"Hom": func(ctx context.Context, o ...run.Option) error {
			return errorOf(homology.Hom(ctx, k, k.Ring().Free(1), o...))
		},
		"Annihilator": func(ctx context.Context, o ...run.Option) error { return errorOf(k.Annihilator(ctx, o...)) },
		"Betti":       func(ctx context.Context, o ...run.Option) error { return errorOf(k.Betti(ctx, o...)) },
	} {
		ctx, cancel := context.WithCancel(ctx)
		assert.ErrorIs(t, call(ctx, run.OnProgress(func(run.Progress) { cancel() })), context.Canceled, name)
		cancel()
	}
	_, err := k.Resolve(ctx, run.Length(1000), run.MaxBasis(50))
	var partial *schreyer.PartialError[element]
	require.ErrorAs(t, err, &partial)
	require.ErrorAs(t, err, new(*run.BudgetError))
	assert.NoError(t, verify.ResolutionModulo(ctx, k.Relations(), partial.Partial, k.Ring().Modulo(), buchberger.Certify))
}

func BenchmarkBetti(b *testing.B) {
	gens := family.Over(mod(32003), order.DegRevLex, family.Minors(3, 6))
	M := ring.Must(ring.Must(homology.NewRing(ctx, gens.Ring(), nil)).Present(gens))
	for range b.N {
		ring.Must(M.Betti(ctx))
	}
}

func BenchmarkGroupCohomology(b *testing.B) {
	Z := present(over(zz, "[x^2 - 1, y^4 - 1, z^6 - 1]"), "x - 1", "y - 1", "z - 1")
	for range b.N {
		ring.Must(homology.Ext(ctx, Z, Z, 10))
	}
}

// Modulo the prime that is tried first, the first two generators have a common factor, or are not defined.
func TestBettiNumbersAtABadPrime(t *testing.T) {
	R := over(qq, "0")
	for _, c := range []string{"65521", "1/65521"} {
		M := present(R, "x*y", "x^2 + "+c+"*z^2", "y^5", "z^5")
		assert.Equal(t, ring.Must(ring.Must(M.Resolve(ctx)).Betti()), ring.Must(M.Betti(ctx)).Betti)
	}
}

// Without Hermite's form, the length of the entries would double with each generator that goes.
func TestPruningADenseMatrix(t *testing.T) {
	const n = 30
	R, random := over(zz, "0"), rand.New(rand.NewPCG(1, 2))
	rows := make([]string, n)
	for i := range rows {
		entries := make([]string, n)
		for k := range entries {
			entries[k] = []string{"0", "2", "3", "4", "10", "-15"}[random.IntN(6)]
		}
		rows[i] = "[" + strings.Join(entries, ", ") + "]"
	}
	to, _, err := present(R, rows...).Prune(ctx)
	require.NoError(t, err)
	assert.Less(t, to.Target().Rank(), 4)
	assert.Less(t, len(to.String()), 1000*n)
}
