package ring_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// liftedMod7 has all the optional methods.
type liftedMod7 struct{ mod7 }

func (liftedMod7) Neg(a int) int          { return (7 - a) % 7 }
func (liftedMod7) FromInt(n ring.Int) int { return int(ring.Must(ring.GF(7)).FromInt(n)) }
func (liftedMod7) Modulus() ring.Int      { return ring.NewInt(7) }
func (liftedMod7) Lift(a int) ring.Int    { return ring.NewInt(int64(a)) }

// ownIntegers is a whole ring.Discrete, with an ability that only it can pass on.
type ownIntegers struct{ ring.Discrete[ring.Int] }

func (ownIntegers) Normalize(a ring.Int) ring.Int { return ring.NewInt(int64(a.Sign())) }

func (ownIntegers) Quo(a, b ring.Int) ring.Int {
	q, _ := zz.QuoRem(a, b)
	return q
}

func (ownIntegers) ParseTuple(entries []string) (ring.Int, error) { return ring.ParseInt(entries[1]) }

func TestAdaptersKeepTheLaws(t *testing.T) {
	keepsLaws(t, ring.FromField(mod7{}))
	keepsLaws(t, ring.FromField(liftedMod7{}))
	keepsLaws(t, ring.FromEuclidean(ownIntegers{zz}))
	keepsLaws(t, ring.FromEuclidean(gaussians{}), gaussian{ring.NewInt(-3), ring.NewInt(4)})

	assert.True(t, ring.IsField(ring.FromField(mod7{})))
	assert.False(t, ring.IsField(ring.FromEuclidean(gaussians{})))
	_, plain := ring.As[ring.Residues[int]](ring.FromField(mod7{}))
	_, lifted := ring.As[ring.Residues[int]](ring.FromField(liftedMod7{}))
	assert.True(t, lifted && !plain)
	assert.Equal(t, ring.NewInt(2), ring.Must(ring.Parse(ring.FromEuclidean(ownIntegers{zz}), "(1,2)")))
}

func basisInTheEngine(t *rapid.T, gens module.Matrix[ring.Any]) *buchberger.Groebner[ring.Any] {
	before := space.Entries.Load()
	G := testkit.Basis(t, gens)
	require.True(t, gens.IsZero() || space.Entries.Load() > before, "the engine was not entered")
	return G
}

func copyTo(t *rapid.T, R *poly.Ring[ring.Any], A module.Matrix[ring.Any]) module.Matrix[ring.Any] {
	copied := module.NewFree(R, A.Module().Rank(), A.Module().Order()).Matrix()
	require.NoError(t, copied.UnmarshalText([]byte(A.String())))
	return copied
}

// onlyRing hides the abilities of a ring, but for its generators.
type onlyRing struct{ ring.Ring[ring.Any] }

func (r onlyRing) Generators() []ring.Generator[ring.Any] { return ring.Generators(r.Ring) }

func TestAdaptersGiveTheBasesOfTheRingsThatTheyCopy(t *testing.T) {
	GF7 := ring.Erase(ring.Must(ring.GF(7)))
	for _, c := range []struct {
		adapted  testkit.Case
		original ring.Discrete[ring.Any]
	}{
		{testkit.NewCase(ring.FromField(mod7{})), GF7},
		{testkit.NewCase(ring.FromField(liftedMod7{})), GF7},
		{testkit.NewCase(ring.FromEuclidean(ownIntegers{zz})), ring.Erase(zz)},
	} {
		testkit.Over(t, 30, c.adapted, func(t *rapid.T, adapted testkit.Case) {
			gens := adapted.Generators(t)
			R := ring.Must(poly.NewRing(c.original, gens.Ring().Order(), gens.Ring().Variables()...))
			require.Equal(t, testkit.Basis(t, copyTo(t, R, gens)).String(), basisInTheEngine(t, gens).String())
		})
	}
}

func TestBasesOverAEuclideanRingAreCanonical(t *testing.T) {
	testkit.Over(t, 20, testkit.NewCase(ring.FromEuclidean(gaussians{})), func(t *rapid.T, c testkit.Case) {
		gens := c.Generators(t)
		G := basisInTheEngine(t, gens)
		// Without its canonical forms, the same ring takes the papers' algorithm.
		plain := ring.Must(poly.NewRing[ring.Any](onlyRing{c.Ring}, gens.Ring().Order(), "x", "y"))
		copied := func(A module.Matrix[ring.Any]) module.Matrix[ring.Any] { return copyTo(t, plain, A) }
		testkit.SameSpan(t, copied(gens), copied(G.Matrix()))
		testkit.SameSpan(t, testkit.Leading(testkit.Basis(t, copied(gens)).Matrix()), testkit.Leading(copied(G.Matrix())))

		rows := gens.Rows()
		rows[0], rows[1] = rows[1].Scale(ring.Generators(c.Ring)[0].Value), rows[0].Add(rows[1].Scale(c.Element.Draw(t, "factor")))
		testkit.Equal(t, G.Matrix(), testkit.Basis(t, gens.Module().Matrix(rows...)).Matrix())
	})
}

func TestTheGuideQuotesTheExamples(t *testing.T) {
	program := string(ring.Must(os.ReadFile("example_test.go")))
	_, guide, _ := strings.Cut(string(ring.Must(os.ReadFile("../docs/rings.md"))), "## A ring of your own")
	blocks := regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(guide, -1)
	require.NotEmpty(t, blocks)
	for _, block := range blocks {
		for _, line := range strings.Split(block[1], "\n") {
			assert.True(t, strings.Contains(program, line), "the examples lack %s", line)
		}
	}
}
