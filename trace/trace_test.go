package trace_test

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/trace"
)

type system = []poly.Poly[ring.Any]

var ctx = context.Background()

func gf(p uint64) ring.Discrete[ring.Any] { return ring.Erase(ring.Must(ring.GF(p))) }

var large = gf(1<<31 - 1)

func parse(K ring.Discrete[ring.Any], o order.Order, texts ...string) system {
	return ring.Must(ring.Must(poly.NewRing(K, o, "x", "y", "z")).ParseAll(texts...))
}

// instance returns a system with the monomials of another, and random coefficients.
func instance(K ring.Discrete[ring.Any], shape system, random *rand.Rand) (out system) {
	R := ring.Must(poly.NewRing(K, shape[0].Ring().Order(), shape[0].Ring().Variables()...))
	for _, f := range shape {
		g := R.Zero()
		for term := range f.Terms() {
			g = g.Add(R.Term(K.FromInt(ring.NewInt(random.Int64())), term.Monomial))
		}
		out = append(out, g)
	}
	return out
}

func fresh(gens system) string {
	return fmt.Sprint(ring.Must(buchberger.Basis(ctx, module.FromPolys(gens[0].Ring(), gens...))).Polys())
}

func learn(gens system) *trace.Trace {
	t, _, err := trace.Learn(ctx, gens)
	return ring.Must(t, err)
}

func stored(t *trace.Trace) *trace.Trace {
	var read trace.Trace
	return ring.Must(&read, read.UnmarshalBinary(ring.Must(t.MarshalBinary())))
}

// Whatever was learnt, in however small a field, a replay gives the basis or says that it cannot. In large fields it can.
func TestAReplayIsTheBasisOrAMisfit(t *testing.T) {
	long := ring.Erase(ring.Must(ring.IntegersModBig(ring.IntFromBig(new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), 127), big.NewInt(1))))))
	fields, misfits := []ring.Discrete[ring.Any]{large, gf(1<<64 - 59), long, gf(2), gf(3), gf(13), gf(257), gf(65537)}, 0
	testkit.Check(t, 300, func(t *rapid.T) {
		R := ring.Must(poly.NewRing(large, testkit.Order(3).Draw(t, "order"), "x", "y", "z"))
		shape := make(system, rapid.IntRange(1, 4).Draw(t, "generators"))
		for i := range shape {
			shape[i] = R.Zero()
			for _, m := range rapid.SliceOfN(testkit.Monomial(3, 2), 0, 5).Draw(t, "monomials") {
				shape[i] = shape[i].Add(R.Term(large.One(), m))
			}
		}
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		from, to := rapid.IntRange(0, len(fields)-1).Draw(t, "from"), rapid.IntRange(0, len(fields)-1).Draw(t, "to")
		first := instance(fields[from], shape, random)
		learnt, basis, err := trace.Learn(ctx, first)
		require.NoError(t, err)
		require.Equal(t, fresh(first), fmt.Sprint(basis))
		other := instance(fields[to], first, random)
		for _, options := range [][]run.Option{nil, {run.Probabilistic(1)}} {
			if basis, err = trace.Replay(ctx, stored(learnt), other, options...); errors.Is(err, trace.ErrMisfit) && max(from, to) > 2 {
				misfits++
				return
			}
			require.NoError(t, err)
			require.Equal(t, fresh(other), fmt.Sprint(basis))
		}
		require.Equal(t, fresh(other), fmt.Sprint(ring.Must(trace.ReplayTrusted(ctx, learnt, other))))
	})
	assert.Greater(t, misfits, testkit.Share(10))
}

func TestManyGoroutinesReplayOneTrace(t *testing.T) {
	for _, s := range []family.System{family.Katsura(5), family.Cyclic(5)} {
		learnt := learn(family.Over(large, order.DegRevLex, s).Column(0))
		var group sync.WaitGroup
		for _, p := range []uint64{32003, 65537, 1<<30 + 3, 1<<61 - 1} {
			group.Add(1)
			go func() {
				defer group.Done()
				gens := family.Over(gf(p), order.DegRevLex, s).Column(0)
				basis, err := trace.Replay(ctx, learnt, gens)
				assert.NoError(t, err)
				assert.Equal(t, fresh(gens), fmt.Sprint(basis))
			}()
		}
		group.Wait()
	}
}

func TestMisfits(t *testing.T) {
	through := parse(large, order.DegRevLex, "x^2 + 2*y - 3", "y^2 + 5*x - 6", "x*y + 3*x + 4*y - 8") // all vanish at (1, 1)
	learnt := learn(through)
	apart := parse(large, order.DegRevLex, "x^2 + 2*y - 3", "y^2 + 5*x - 6", "x*y + 3*x + 4*y - 9")
	for cause, gens := range map[string]system{
		"other leading monomials":   apart,
		"generator 2 has a term in": parse(large, order.DegRevLex, "x^2", "y^2 + z", "x*y"),
		"it has 2 generators":       through[:2],
		"its order is lex":          parse(large, order.Lex, "x", "y", "x*y"),
		"it has 1 variables":        {ring.Must(poly.NewRing(large, order.DegRevLex, "x")).One()},
	} {
		_, err := trace.Replay(ctx, learnt, gens)
		assert.ErrorIs(t, err, trace.ErrMisfit)
		assert.ErrorContains(t, err, cause)
	}
	assert.NotEqual(t, fresh(apart), fmt.Sprint(ring.Must(trace.ReplayTrusted(ctx, learnt, apart))))

	for _, K := range []ring.Discrete[ring.Any]{ring.Erase(ring.Integers()), ring.Erase(ring.Rationals()), ring.Erase(ring.Must(ring.IntegersMod(12)))} {
		gens := parse(K, order.DegRevLex, "x^2", "y^2", "x*y")
		_, _, err := trace.Learn(ctx, gens)
		assert.ErrorIs(t, err, ring.ErrUnable)
		_, err = trace.Replay(ctx, learnt, gens)
		assert.ErrorIs(t, err, ring.ErrUnable)
	}
	_, _, err := trace.Learn(ctx, system{})
	assert.ErrorContains(t, err, "at least one generator")
	_, err = trace.Replay(ctx, new(trace.Trace), through)
	assert.ErrorContains(t, err, "neither been learnt nor read")
	stopped, stop := context.WithCancel(ctx)
	stop()
	_, err = trace.Replay(stopped, learnt, through)
	assert.ErrorIs(t, err, context.Canceled)
}

var conics = []string{"x^2 + 2*y*z + 3*x - 4", "y^2 + 5*x*z + 6*z - 7", "x*y + 8*z^2 + 9*y - 10", "x^3 + 2*x*y*z + 3*x^2 - 4*x"}

func TestAStoredTraceKeepsOpening(t *testing.T) {
	var read trace.Trace
	require.NoError(t, read.UnmarshalBinary(ring.Must(os.ReadFile("testdata/version1.trace"))))
	gens := parse(gf(32003), order.DegRevLex, conics...)
	assert.Equal(t, fresh(gens), fmt.Sprint(ring.Must(trace.Replay(ctx, &read, gens))))
}

func TestDamageIsRefused(t *testing.T) {
	data := ring.Must(os.ReadFile("testdata/version1.trace"))
	var read trace.Trace
	for i := range data {
		changed := slices.Clone(data)
		changed[i] ^= 4
		require.ErrorIs(t, read.UnmarshalBinary(changed), trace.ErrFormat)
		require.ErrorIs(t, read.UnmarshalBinary(data[:i]), trace.ErrFormat)
	}
	data[len("coherent trace\n")] = 2
	assert.ErrorContains(t, read.UnmarshalBinary(data), "it has version 2")
}

// With a checksum that is made to fit, whatever is read can be replayed.
func FuzzRead(f *testing.F) {
	data := ring.Must(os.ReadFile("testdata/version1.trace"))
	body, gens := data[:len(data)-sha256.Size], parse(gf(32003), order.DegRevLex, conics...)
	for i := 0; i < len(body); i += 3 {
		changed := slices.Clone(body)
		changed[i] += byte(1 + i%2*254)
		f.Add(changed)
	}
	f.Fuzz(func(t *testing.T, body []byte) {
		var read trace.Trace
		sum := sha256.Sum256(body)
		if err := read.UnmarshalBinary(append(slices.Clip(body), sum[:]...)); err != nil {
			require.ErrorIs(t, err, trace.ErrFormat)
		} else if _, err := trace.Replay(ctx, &read, gens); err != nil {
			require.ErrorIs(t, err, trace.ErrMisfit)
		}
	})
}

// A fresh run, a replay and a trusted one, on small systems with random coefficients.
func BenchmarkReplay(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, s := range []family.System{family.Katsura(3), family.Katsura(5), family.Noon(4), family.Eco(7), family.Cyclic(5)} {
		shape := family.Over(large, order.DegRevLex, s).Column(0)
		learnt, gens := learn(instance(large, shape, random)), instance(large, shape, random)
		A, one := module.FromPolys(gens[0].Ring(), gens...), run.Threads(1)
		for i, do := range []func(){
			func() { ring.Must(buchberger.Basis(ctx, A, one)) },
			func() { ring.Must(trace.Replay(ctx, learnt, gens, one)) },
			func() { ring.Must(trace.ReplayTrusted(ctx, learnt, gens, one)) },
		} {
			b.Run(s.Name+"/"+[]string{"fresh", "replay", "trusted"}[i], func(b *testing.B) {
				b.ReportAllocs()
				for range b.N {
					do()
				}
			})
		}
	}
}
