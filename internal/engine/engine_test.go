package engine_test

import (
	"context"
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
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

type matrix = module.Matrix[ring.Any]

func over[E any](r ring.Discrete[E], o order.Order, s family.System) matrix {
	return family.Over(ring.Erase(r), o, s)
}

func engineOf(t require.TestingT, A matrix) engine.Engine {
	e, ok := engine.For(core.Matrix(A).Ring().Coefficients())
	require.True(t, ok)
	return e
}

func basis(t *testing.T, j *job.Job, gens matrix) (matrix, error) {
	t.Helper()
	G, err := engineOf(t, gens).Basis(j, core.Matrix(gens))
	return matrix(G), err
}

func tuned(t *testing.T, gens matrix, options ...run.Option) matrix {
	t.Helper()
	G, err := basis(t, newJob(options...), gens)
	require.NoError(t, err)
	return G
}

// disguised is a ring of the user's own, which gets F4 on single rows of boxed elements.
type disguised[E any] struct {
	ring.Principal[E]
	field bool
}

func (r disguised[E]) IsField() bool { return r.field }

func (r disguised[E]) Generators() []ring.Generator[E] { return ring.Generators(r.Principal) }

// plain returns the basis through the ring's interface alone. Outside degrevlex it hides that the
// ring is a field, so that no order is changed.
func plain[E any](t *testing.T, r ring.Principal[E], o order.Order, s family.System) string {
	t.Helper()
	return tuned(t, over(disguised[E]{r, o == order.DegRevLex && ring.IsField(r)}, o, s)).String()
}

// requireCriterion checks by plain division that G is a basis whose span holds gens.
func requireCriterion(t *testing.T, G, gens matrix) {
	t.Helper()
	S, err := syzygy.Generators(context.Background(), G)
	require.NoError(t, err)
	_, r, err := division.DivideAll(context.Background(), S.Mul(G).Append(gens.Rows()...), G)
	require.NoError(t, err)
	require.True(t, r.IsZero())
}

func agree[E any](t *testing.T, r ring.Principal[E], o order.Order, s family.System) {
	t.Helper()
	require.Equal(t, plain(t, r, o, s), tuned(t, over(r, o, s)).String(), "%s over %v in %v", s.Name, r, o)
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
	gens := over(ring.Integers(), order.DegRevLex, family.Katsura(4))
	requireCriterion(t, tuned(t, gens), gens)
	residues := over(ring.Must(ring.IntegersMod(72)), order.DegRevLex, family.Cyclic(5))
	requireCriterion(t, tuned(t, residues), residues)
}

func TestChangeOfOrder(t *testing.T) {
	block := order.Blocks(order.Block{Size: 2, Order: order.DegRevLex}, order.Block{Size: 3, Order: order.DegRevLex})
	for _, o := range []order.Order{order.Lex, block} {
		for _, s := range []family.System{family.Cyclic(5), family.Katsura(4)} {
			gens := over(ring.Must(ring.GF(32003)), o, s)
			changed := false
			G := tuned(t, gens, run.OnProgress(func(p run.Progress) { changed = changed || p.Phase == "change of order" }))
			assert.True(t, changed)
			requireCriterion(t, G, gens)
			graded := over(ring.Must(ring.GF(32003)), order.DegRevLex, family.System{Variables: 5, Polys: texts(G)})
			assert.Equal(t, tuned(t, over(ring.Must(ring.GF(32003)), order.DegRevLex, s)).String(), tuned(t, graded).String())
		}
	}
	agree(t, ring.Rationals(), order.Lex, family.Katsura(3))
	agree(t, ring.Must(ring.GF(32003)), order.Lex, family.Cyclic(4)) // not zero-dimensional
}

func texts(G matrix) (out []string) {
	for _, f := range G.Column(0) {
		out = append(out, f.String())
	}
	return out
}

func TestThreadsAndSamplingChangeNothing(t *testing.T) {
	for _, n := range []uint64{2, 3, 32003, 1<<31 - 1, 1 << 16, 12} {
		gens := over(ring.Must(ring.IntegersMod(n)), order.DegRevLex, family.Eco(9))
		want := tuned(t, gens, run.Threads(1))
		assert.True(t, want.Equal(tuned(t, gens, run.Threads(3))), "three threads modulo %d", n)
		assert.True(t, want.Equal(tuned(t, gens, run.Probabilistic(n))), "sampled modulo %d", n)
	}
	gens := over(ring.Rationals(), order.DegRevLex, family.Katsura(6))
	assert.True(t, tuned(t, gens, run.Threads(1)).Equal(tuned(t, gens, run.Threads(3))))
}

// No coefficient of the input shows the prime 2^89 - 1, which is a determinant.
func TestLargeBadPrime(t *testing.T) {
	p := mersenne(89)
	s := family.System{Variables: 2, Polys: []string{"2^45*x0 + x1", "x0 + 2^44*x1", "x0^2 + x1 + 1 - x0*x1"}}
	assert.Equal(t, p.String(), texts(tuned(t, over(ring.Integers(), order.DegRevLex, s)))[0])
	assert.Equal(t, p.String(), texts(tuned(t, over(ring.Must(ring.IntegersAt(ring.IntFromBig(p))), order.DegRevLex, s)))[0])
	// The same prime turns up as a zero divisor of a modulus that is not factored.
	agree(t, bigModulus(p, mersenne(107)), order.DegRevLex, s)
	agree(t, bigModulus(p, p, mersenne(107)), order.DegRevLex, s)
}

func TestMonomialsWiden(t *testing.T) {
	s := family.System{Variables: 12}
	for i := range 11 {
		s.Polys = append(s.Polys, fmt.Sprintf("x%d - x%d^2", i, i+1))
	}
	G := texts(tuned(t, over(ring.Integers(), order.Lex, s)))
	assert.Equal(t, "x0 - x11^2048", G[len(G)-1])
}

// The weighted degree of x is 0, which must not make it look like the constant 1.
func TestWeightZero(t *testing.T) {
	s := family.System{Variables: 1, Polys: []string{"x0^3 + x0^2 - x0 - 1", "x0^3 - 1", "x0^4 - 1"}}
	assert.Equal(t, []string{"x0 + 6"}, texts(tuned(t, over(ring.Must(ring.GF(7)), order.Weighted([]int{0}, order.Lex), s))))
}

// ownResidues is a ZZ/N of the user's own.
type ownResidues struct{ ring.Residues[uint64] }

func (r ownResidues) Carry(a, b []uint64) uint64 {
	quotient, _ := ring.As[ring.Quotient[uint64]](r.Residues)
	return quotient.Carry(a, b)
}

func TestResiduesOfTheUsersOwn(t *testing.T) {
	for _, n := range []uint64{32003, 16, 360} {
		r := ring.Must(ring.IntegersMod(n))
		residues, _ := ring.As[ring.Residues[uint64]](r)
		gens, own := over(r, order.DegRevLex, family.Katsura(2)), over(ownResidues{residues}, order.DegRevLex, family.Katsura(2))
		assert.Equal(t, tuned(t, gens).String(), tuned(t, own).String())
		assert.Equal(t, fmt.Sprint(unpacked(resolve(t, gens))), fmt.Sprint(unpacked(resolve(t, own))))
	}
}

func resolve(t *testing.T, gens matrix) core.Complex {
	t.Helper()
	c, err := engineOf(t, gens).Resolve(newJob(), core.Matrix(tuned(t, gens)), 20)
	require.NoError(t, err)
	return c
}

// unpacked returns the maps of c, with its period twice.
func unpacked(c core.Complex) (maps []core.Matrix) {
	for _, A := range append(c.Maps, c.Maps[len(c.Maps)-c.Period:]...) {
		maps = append(maps, A.Matrix())
	}
	return maps
}

// Each ring closes its period in another arithmetic.
func TestResolutionsAreExact(t *testing.T) {
	system := func(c string) family.System {
		return family.System{Variables: 2, Polys: []string{c + "*x0 + " + c + "^2*x1", "x0^2 + x1", c + "^2*x1^2"}}
	}
	for _, c := range []struct {
		gens     matrix
		periodic bool
	}{
		{over(ring.Integers(), order.DegRevLex, system("6")), false},
		{over(ring.Rationals(), order.Lex, system("(2/3)")), false},
		{over(ring.Must(ring.IntegersAt(ring.NewInt(3))), order.DegRevLex, system("(3/2)")), false},
		{over(ring.Must(ring.IntegersMod(8)), order.DegRevLex, system("2")), true},
		{over(ring.Must(ring.IntegersMod(27<<20)), order.DegRevLex, system("6")), true},
		{over(bigModulus(mersenne(89), big.NewInt(27)), order.DegRevLex, system("3")), true},
		{over(ring.Must(ring.Truncated(3, "y", 4)), order.DegRevLex, system("y")), true},
		{over(ring.Must(ring.Truncated(2, "y", 3)), order.DegRevLex, system("y")), true},
		{over(ring.Must(ring.Truncated(2, "y", 40)), order.DegRevLex, system("y")), true},
		{over(ring.Must(ring.Truncated(2, "y", 64)), order.DegRevLex, system("(y^15 + y^22)")), true},
		{over(ring.Must(ring.Truncated(101, "y", 3)), order.DegRevLex, system("y")), true},
		{over(ring.Must(ring.Truncated(101, "y", 7)), order.DegRevLex, system("(3*y + y^2)")), true},
		{over(ring.Must(ring.Truncated(1<<32-5, "y", 2)), order.DegRevLex, system("(-3*y)")), true},
	} {
		found := resolve(t, c.gens)
		require.Equal(t, c.periodic, found.Period > 0, "over %v", c.gens.Ring())
		require.Equal(t, !c.periodic, found.Ended)
		maps := unpacked(found)
		for i, A := range maps {
			kernel := ring.Must(engineOf(t, c.gens).Syzygies(newJob(), A))
			image := A.Source().Matrix()
			if i+1 < len(maps) {
				image = A.Source().Map(maps[i+1], func(f core.Poly) core.Poly { return f })
			} else if c.periodic {
				break
			}
			assert.Equal(t, tuned(t, matrix(kernel)).String(), tuned(t, matrix(image)).String(), "map %d over %v", i, c.gens.Ring())
		}
	}
}
