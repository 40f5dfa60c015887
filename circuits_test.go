package coherent_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// circuit reads a circuit, and returns its ideal and its specification.
func circuit(r ring.Discrete[ring.Any], o order.Order, c family.Circuit) (*ideal.Ideal[ring.Any], poly.Poly[ring.Any]) {
	R := value(poly.NewRing(r, o, c.Variables...))
	return value(ideal.Parse(R, c.Equations...)), R.MustParse(c.Specification)
}

func words(bits int) ring.Discrete[ring.Any] {
	zz := ring.Integers()
	return ring.Erase(value(ring.IntegersModBig(ring.Pow(zz, ring.NewInt(2), uint64(bits)))))
}

func TestMultipliersMeetTheirSpecification(t *testing.T) {
	for _, r := range []ring.Discrete[ring.Any]{words(24), ring.Erase(ring.Integers()), ring.Erase(ring.Rationals())} {
		for _, ands := range []bool{false, true} {
			c := family.Multiplier(12, ands)
			for _, o := range []order.Order{order.Lex, order.DegRevLex} {
				I, spec := circuit(r, o, c)
				assert.True(t, value(I.NormalForm(background, spec)).IsZero(), "%v in %v", r, o)
				assert.False(t, value(I.Contains(background, spec.Add(I.Ring().Variable(0)))))
				assert.Nil(t, value(I.Counterexample(background, spec)))
			}
			slices.Reverse(c.Variables) // the inputs first
			I, spec := circuit(r, order.Lex, c)
			assert.True(t, value(I.Contains(background, spec)))
		}
	}
}

func TestAWrongMultiplierHasACounterexample(t *testing.T) {
	for _, fault := range []struct{ old, new, remainder string }{
		{"a5*b9", "a5*b10", "-16384*a5*b9 + 16384*a5*b10"},
		// No random input shows this one.
		{"a0*b0", "a0*b0 - a0*b0*a1*a2*a3*a4*a5*a6*a7*a8*a9*a10*a11*b1*b2*b3*b4*b5*b6*b7", "-a0*a1*a2*a3*a4*a5*a6*a7*a8*a9*a10*a11*b0*b1*b2*b3*b4*b5*b6*b7"},
	} {
		c := family.Multiplier(12, false)
		at := slices.IndexFunc(c.Equations, func(s string) bool { return strings.HasSuffix(s, "("+fault.old+")") })
		c.Equations[at] = strings.Replace(c.Equations[at], fault.old, fault.new, 1)
		I, spec := circuit(ring.Erase(ring.Integers()), order.Lex, c)
		assert.Equal(t, fault.remainder, value(I.NormalForm(background, spec)).String())
		point, r := value(I.Counterexample(background, spec)), I.Ring().Coefficients()
		require.NotNil(t, point)
		assert.False(t, r.IsZero(spec.Evaluate(point...)))
		for _, g := range I.Generators() {
			assert.True(t, r.IsZero(g.Evaluate(point...)), "%v", g)
		}
	}
}

func TestFactsOfACircuitNeedNoReducedBasis(t *testing.T) {
	I, _ := circuit(ring.Erase(ring.Integers()), order.Lex, family.Multiplier(10, false))
	assert.False(t, value(I.IsUnit(background)))
	assert.Empty(t, value(I.Constants(background)))
	assert.True(t, value(I.FinitelyManySolutions(background)))
	assert.Equal(t, "1048576", value(I.Submodule().CountStandardMonomials(background)).String())
	assert.Equal(t, "ZZ^1048576", value(I.AbelianGroup(background)).String())

	low, _, err := I.Needed(background, I.Ring().MustParse("s0 - a0*b0"))
	require.NoError(t, err)
	assert.Len(t, low, 2, "the output and its gate")
}

func TestAMillionVariables(t *testing.T) {
	names := make([]string, poly.VariableLimit)
	if testing.Short() {
		names = names[:20_000]
	}
	for i := range names {
		names[i] = fmt.Sprint("x", i)
	}
	R := value(poly.NewRing(ring.Erase(ring.Integers()), order.DegRevLex, names...))
	spell := strings.NewReplacer("Y", names[len(names)-2], "Z", names[len(names)-1]).Replace
	I := value(ideal.Parse(R, spell("2*x0*Z - 1"), spell("3*Y^2 - Z")))
	few := value(ideal.Parse(value(poly.NewRing(R.Coefficients(), order.DegRevLex, "x0", "Y", "Z")), "2*x0*Z - 1", "3*Y^2 - Z"))
	assert.Equal(t, spell(fmt.Sprint(value(few.Basis(background)).Polys())), fmt.Sprint(value(I.Basis(background)).Polys()))
	assert.Equal(t, spell("x5*Z + x7"), value(I.NormalForm(background, R.MustParse(spell("3*x5*Y^2 + 2*x0*x7*Z")))).String())
}

// BenchmarkMultiplier reads an array multiplier, and reduces its specification modulo 2^(2n).
func BenchmarkMultiplier(b *testing.B) {
	for _, bits := range []int{64, 128} {
		b.Run(fmt.Sprint(bits), func(b *testing.B) {
			c := family.Multiplier(bits, false)
			b.ResetTimer()
			for range b.N {
				I, spec := circuit(words(2*bits), order.Lex, c)
				require.True(b, value(I.NormalForm(background, spec)).IsZero())
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(memory.Sys)/1e6, "MB")
			b.ReportMetric(float64(len(c.Variables)), "variables")
		})
	}
}

func TestACircuitIsSafeToShare(t *testing.T) {
	c := family.Multiplier(4, false)
	c.Equations = append(c.Equations, "s0 - 1", "s1 + s2 - 1")
	I, _ := circuit(ring.Erase(ring.Integers()), order.Lex, c)
	R, G := I.Ring(), value(value(ideal.New(I.Ring(), I.Generators()...)).Basis(background))
	var group sync.WaitGroup
	for i := range 8 {
		group.Add(1)
		go func() {
			defer group.Done()
			assert.Equal(t, value(G.NormalForm(background, R.Variable(i))).String(), value(I.NormalForm(background, R.Variable(i))).String())
			assert.False(t, value(I.IsUnit(background)))
		}()
	}
	group.Wait()
}
