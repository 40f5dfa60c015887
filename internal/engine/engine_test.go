package engine

import (
	"context"
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/arith/modular"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/syzygy"
)

// The properties at the root of the module hold the engine equal to the literal
// algorithms on small inputs. These tests reach what only larger ones do: full blocks,
// workers, residues of fractions, the change of order, and wider monomials.

func newJob(options ...run.Option) *job.Job { return job.New(context.Background(), options) }

func tuned[E any](t *testing.T, gens module.Matrix[E], options ...run.Option) module.Matrix[E] {
	t.Helper()
	e, ok := For(gens.Ring().Coefficients())
	require.True(t, ok)
	G, err := e.Basis(newJob(options...), gens)
	require.NoError(t, err)
	return G
}

// plain returns the basis by F4 on single rows, through the ring's interface alone.
func plain[E any](t *testing.T, gens module.Matrix[E]) (G module.Matrix[E]) {
	t.Helper()
	r, _ := ring.As[ring.Canonical[E]](gens.Ring().Coefficients())
	d, F := general[any](boxedRing[E]{r}), gens.Module()
	require.NoError(t, space.In(newJob(), F.Ring().Order(), space.Places(F.Order(), F.Rank()), space.SizeFor(16, gens), func(sp *space.Space) error {
		polys, err := space.Pack[E](sp, gens)
		require.NoError(t, err)
		s := d.start(sp, sparse.Convert(polys, box[E]))
		basis, err := d.finish(sp, s, s.Run())
		if err == nil {
			G, err = space.UnpackAll(sp, F, sparse.Convert(basis, unbox[E]))
		}
		return err
	}))
	return G
}

// requireCriterion checks by plain division that G is a basis whose span holds gens.
func requireCriterion[E any](t *testing.T, G, gens module.Matrix[E]) {
	t.Helper()
	S, err := syzygy.Generators(context.Background(), G)
	require.NoError(t, err)
	_, r, err := division.DivideAll(context.Background(), S.Mul(G).Append(gens.Rows()...), G)
	require.NoError(t, err)
	require.True(t, r.IsZero())
}

func agree[E any](t *testing.T, r ring.Discrete[E], o order.Order, s family.System) {
	t.Helper()
	t.Run(fmt.Sprint(s.Name, "/", r, "/", o), func(t *testing.T) {
		gens := family.Over(r, o, s)
		require.Equal(t, plain(t, gens).String(), tuned(t, gens).String())
	})
}

func mersenne(k uint) *big.Int {
	return new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), k), big.NewInt(1))
}

func bigModulus(factors ...*big.Int) ring.Principal[ring.Int] {
	n := big.NewInt(1)
	for _, f := range factors {
		n.Mul(n, f)
	}
	return ring.Must(ring.IntegersModBig(ring.IntFromBig(n)))
}

func TestMethodsAgree(t *testing.T) {
	for _, s := range []family.System{family.Cyclic(5), family.Katsura(4), family.Eco(6), family.Noon(3)} {
		for _, n := range []uint64{2, 251, 32003, 1<<31 - 1, 1<<61 - 1, 1<<64 - 59, 16, 59049, 360, 1000036000099} {
			agree(t, ring.Must(ring.IntegersMod(n)), order.DegRevLex, s)
		}
		agree(t, ring.Must(ring.IntegersModPowerOfTwo(64)), order.DegRevLex, s)
		agree(t, bigModulus(mersenne(89), mersenne(107), big.NewInt(36)), order.DegRevLex, s)
		agree(t, ring.Integers(), order.DegRevLex, s)
		agree(t, ring.Rationals(), order.DegRevLex, s)
		agree(t, ring.Must(ring.IntegersAt(ring.NewInt(2))), order.DegRevLex, s)
	}
	series := family.System{Name: "series", Variables: 3, Polys: []string{
		"y*x0^2 + (1+y)*x1*x2 + y^2*x2 + 1", "(y+y^3)*x0*x1 + y^2*x2^2 + x0", "y^2*x1^2 + y*x0*x2 + (1+y^2)*x1 + y",
	}}
	for _, pr := range [][2]int{{2, 5}, {2, 12}, {3, 5}, {17, 4}} {
		agree(t, ring.Must(ring.Truncated(uint64(pr[0]), "y", pr[1])), order.DegRevLex, series)
	}
}

func TestLargerBasesMeetTheCriterion(t *testing.T) {
	gens := family.Over(ring.Integers(), order.DegRevLex, family.Katsura(4))
	requireCriterion(t, tuned(t, gens), gens)
	residues := family.Over(ring.Must(ring.IntegersMod(72)), order.DegRevLex, family.Cyclic(5))
	requireCriterion(t, tuned(t, residues), residues)
}

func TestChangeOfOrder(t *testing.T) {
	block := order.Blocks(order.Block{Size: 2, Order: order.DegRevLex}, order.Block{Size: 3, Order: order.DegRevLex})
	for _, o := range []order.Order{order.Lex, block} {
		for _, s := range []family.System{family.Cyclic(5), family.Katsura(4)} {
			gens := family.Over(ring.Must(ring.GF(32003)), o, s)
			changed := false
			G := tuned(t, gens, run.OnProgress(func(p run.Progress) { changed = changed || p.Phase == "change of order" }))
			assert.True(t, changed)
			requireCriterion(t, G, gens)
			graded := family.Over(ring.Must(ring.GF(32003)), order.DegRevLex, family.System{Variables: 5, Polys: texts(G)})
			assert.Equal(t, tuned(t, family.Over(ring.Must(ring.GF(32003)), order.DegRevLex, s)).String(), tuned(t, graded).String())
		}
	}
	agree(t, ring.Rationals(), order.Lex, family.Katsura(3))
	agree(t, ring.Must(ring.GF(32003)), order.Lex, family.Cyclic(4)) // not zero-dimensional
}

func texts[E any](G module.Matrix[E]) (out []string) {
	for _, f := range G.Column(0) {
		out = append(out, f.String())
	}
	return out
}

func TestThreadsAndSamplingChangeNothing(t *testing.T) {
	for _, n := range []uint64{2, 3, 32003, 1<<31 - 1, 1 << 16, 12} {
		gens := family.Over(ring.Must(ring.IntegersMod(n)), order.DegRevLex, family.Eco(9))
		want := tuned(t, gens, run.Threads(1))
		assert.True(t, want.Equal(tuned(t, gens, run.Threads(3))), "three threads modulo %d", n)
		assert.True(t, want.Equal(tuned(t, gens, run.Probabilistic(n))), "sampled modulo %d", n)
	}
	gens := family.Over(ring.Rationals(), order.DegRevLex, family.Katsura(6))
	assert.True(t, tuned(t, gens, run.Threads(1)).Equal(tuned(t, gens, run.Threads(3))))
}

// No coefficient of the input shows the prime 2^89 - 1, which is a determinant.
func TestLargeBadPrime(t *testing.T) {
	p := mersenne(89)
	s := family.System{Variables: 2, Polys: []string{"2^45*x0 + x1", "x0 + 2^44*x1", "x0^2 + x1 + 1 - x0*x1"}}
	assert.Equal(t, p.String(), texts(tuned(t, family.Over(ring.Integers(), order.DegRevLex, s)))[0])
	assert.Equal(t, p.String(), texts(tuned(t, family.Over(ring.Must(ring.IntegersAt(ring.IntFromBig(p))), order.DegRevLex, s)))[0])
	// The same prime turns up as a zero divisor of a modulus that is not factored.
	agree(t, bigModulus(p, mersenne(107)), order.DegRevLex, s)
	agree(t, bigModulus(p, p, mersenne(107)), order.DegRevLex, s)
}

// Modulo each of the first primes the first two generators are equal, or differ in a
// lower term only, and no coefficient shows it.
func TestUnluckyPrimes(t *testing.T) {
	for _, unlucky := range [][]int{{0}, {1}, {0, 1, 2}, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, {3, 4}} {
		for _, rest := range []string{"", "+x2"} {
			primes, drawn, product := modular.NewPrimes([32]byte{}), make([]uint64, 10), "1"
			for i := range drawn {
				drawn[i] = primes.Next(workingBits)
			}
			for _, i := range unlucky {
				product += fmt.Sprint("*", drawn[i])
			}
			gens := family.Over(ring.Rationals(), order.DegRevLex, family.System{Variables: 3, Polys: []string{
				"x0^2 + x1^2 + 3", "x0^2 + (1+" + product + ")*x1^2 + 3" + rest, "x2^2 + x0*x1 + 5",
			}})
			require.NoError(t, space.In(newJob(), order.DegRevLex, []order.Place{{}}, space.SizeFor(16, gens), func(sp *space.Space) error {
				polys, err := space.Pack[E](sp, gens)
				require.NoError(t, err)
				whole, _ := sparse.ClearDenominators(polys)
				polys, err = modularRun{sp, whole, modular.NewPrimes([32]byte{})}.basis()
				require.NoError(t, err)
				G, err := space.UnpackAll(sp, gens.Module(), polys)
				assert.Equal(t, plain(t, gens).String(), G.String())
				return err
			}))
		}
	}
}

func TestMonomialsWiden(t *testing.T) {
	s := family.System{Variables: 12}
	for i := range 11 {
		s.Polys = append(s.Polys, fmt.Sprintf("x%d - x%d^2", i, i+1))
	}
	G := texts(tuned(t, family.Over(ring.Integers(), order.Lex, s)))
	assert.Equal(t, "x0 - x11^2048", G[len(G)-1])
}

// The weighted degree of x is 0, which must not make it look like the constant 1.
func TestWeightZero(t *testing.T) {
	s := family.System{Variables: 1, Polys: []string{"x0^3 + x0^2 - x0 - 1", "x0^3 - 1", "x0^4 - 1"}}
	assert.Equal(t, []string{"x0 + 6"}, texts(tuned(t, family.Over(ring.Must(ring.GF(7)), order.Weighted([]int{0}, order.Lex), s))))
}

// Small inputs never get as far as collecting, so it is called here, against the basis.
func TestCollectedSyzygiesGenerateAll(t *testing.T) {
	for _, n := range []uint64{7, 8, 12} {
		collectAgrees(t, family.Over(ring.Must(ring.IntegersMod(n)), order.DegRevLex, family.Katsura(2)))
		collectAgrees(t, family.Over(ring.Must(ring.IntegersMod(n)), order.Lex, family.System{Variables: 2, Polys: []string{"2*x0 + 1", "0", "4*x0*x1 + 6", "3*x1^2"}}))
	}
	collectAgrees(t, family.Over(ring.Integers(), order.DegRevLex, family.Cyclic(4)))
	collectAgrees(t, family.Over(ring.Integers(), order.DegRevLex, family.Katsura(2)))
}

func collectAgrees[E any](t *testing.T, gens module.Matrix[E]) {
	t.Helper()
	e, _ := For(gens.Ring().Coefficients())
	want, err := e.Syzygies(newJob(), gens)
	require.NoError(t, err)
	require.NoError(t, e.tagged(newJob(), gens, gens, func(sp *space.Space, polys []sparse.Row[E]) error {
		_, err := e.method.collect(sp.Limited(1), polys)
		require.ErrorIs(t, err, job.ErrLimited)
		polys, err = e.method.collect(sp.Limited(firstTry), polys)
		require.NoError(t, err)
		got, err := space.UnpackAll(sp, gens.Source(), polys)
		assert.Equal(t, tuned(t, want).String(), tuned(t, got).String())
		return err
	}))
}
