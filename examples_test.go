package coherent_test

import (
	"context"
	"fmt"
	"log"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/bezout"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/syzygy"
)

func Example() {
	ctx := context.Background()
	R, err := poly.NewRing(ring.Integers(), order.Lex, "y", "x")
	if err != nil {
		log.Fatal(err)
	}
	gens, err := R.ParseAll("y^2 - x + 3", "4*x^2 - 4", "6*x + 6")
	if err != nil {
		log.Fatal(err)
	}
	G, err := buchberger.Basis(ctx, module.FromPolys(R, gens...))
	if err != nil {
		log.Fatal(err)
	}
	res, err := schreyer.Resolve(ctx, G)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(res.Ranks())
	// Output: [1 3 3 1]
}

// The worked examples of the paper on coherent rings. Its sets count from 1, ours from 0.

type (
	polynomial = poly.Poly[ring.Any]
	vector     = module.Vector[ring.Any]
	matrix     = module.Matrix[ring.Any]
)

var background = context.Background()

// value returns the result of a call that cannot fail.
func value[T any](v T, err error) T { return ring.Must(v, err) }

func mod(n uint64) ring.Principal[uint64] { return value(ring.IntegersMod(n)) }

// isRows requires that A has the given rows.
func isRows[E any](t *testing.T, A module.Matrix[E], rows ...string) {
	t.Helper()
	testkit.Equal(t, value(A.Module().ParseAll(rows...)), A)
}

// isVector requires that v is the given vector.
func isVector[E any](t *testing.T, v module.Vector[E], want string) {
	t.Helper()
	isRows(t, v.Module().Matrix(v), want)
}

// spansRows requires that A spans what the given rows do.
func spansRows[E any](t *testing.T, A module.Matrix[E], rows ...string) {
	t.Helper()
	testkit.SameSpan(t, value(A.Module().ParseAll(rows...)), A)
}

func TestCoherentProposition3_3(t *testing.T) {
	assert.Equal(t, "[[5 -2 0] [5 0 -3] [0 2 -3]]",
		fmt.Sprint(bezout.Pairwise(zz, []ring.Int{ring.NewInt(6), ring.NewInt(15), ring.NewInt(10)})))
	assert.Equal(t, [][]uint64{{3, 0}, {3, 10}, {0, 2}}, bezout.Pairwise(mod(12), []uint64{4, 6}))
}

func termsOfExample4_2() module.Matrix[uint64] {
	return testkit.Rows(testkit.Ring(mod(8), order.Lex, "X", "Y"), "[2*X^2*Y, 0]", "[X*Y^2, 0]", "[0, 4*X]")
}

func TestCoherentExample4_2(t *testing.T) {
	T := termsOfExample4_2()
	isRows(t, value(syzygy.Basic(background, T, []int{0})), "[4, 0, 0]")
	isRows(t, value(syzygy.Basic(background, T, []int{1}))) // the paper lists the zero vector
	isRows(t, value(syzygy.Basic(background, T, []int{2})), "[0, 0, 2]")
	isRows(t, value(syzygy.Basic(background, T, []int{0, 1})), "[Y, 6*X, 0]")
	for _, set := range [][]int{{0, 2}, {1, 2}, {0, 1, 2}} {
		_, err := syzygy.Basic(background, T, set)
		assert.ErrorContains(t, err, "not a position level set")
	}
}

func TestCoherentExample4_5(t *testing.T) {
	T := termsOfExample4_2()
	isRows(t, value(syzygy.OfTerms(background, T)), "[4, 0, 0]", "[Y, 6*X, 0]", "[0, 0, 2]")
	spansRows(t, value(syzygy.Generators(background, T)), "[4, 0, 0]", "[0, 0, 2]", "[Y, 6*X, 0]")
	spansRows(t, value(schreyer.Syzygies(background, T)), "[4, 0, 0]", "[0, 0, 2]", "[Y, 6*X, 0]")
}

// proofStep is a step of the proof of Proposition 4.4.
type proofStep struct {
	L     string
	set   []int
	basic []string // as the paper chooses them
	rest  string
}

func followsProof(t *testing.T, T module.Matrix[ring.Int], syzygyText string, steps ...proofStep) []syzygy.Part[ring.Int] {
	t.Helper()
	g := value(T.Source().Parse(syzygyText))
	parts := value(syzygy.Express(background, g, T))
	require.Len(t, parts, len(steps))
	for i, step := range steps {
		L, set := syzygy.LeadingSummands(g, T)
		assert.Equal(t, step.L, T.Ring().Term(zz.One(), L.Monomial).String())
		assert.Equal(t, step.set, set)
		assert.Equal(t, step.set, parts[i].Set)
		spansRows(t, parts[i].Basic, step.basic...)
		g = g.Sub(parts[i].Basic.Combine(parts[i].Cofactors))
		isVector(t, g, step.rest)
	}
	return parts
}

func TestCoherentExample4_7(t *testing.T) {
	T := testkit.Rows(testkit.Ring(zz, order.DegLex, "X", "Y", "Z"), "6*X*Y^2", "15*X^2*Y*Z", "10*Z^2")
	parts := followsProof(t, T, "[5*X*Z + 10*Z^2, -2*Y + 2*Z, -3*X^2*Y - 6*X*Y^2]",
		proofStep{"X^2*Y^2*Z", []int{0, 1}, []string{"[-5*X*Z, 2*Y, 0]"}, "[10*Z^2, 2*Z, -3*X^2*Y - 6*X*Y^2]"},
		proofStep{"X^2*Y*Z^2", []int{1, 2}, []string{"[0, -2*Z, 3*X^2*Y]"}, "[10*Z^2, 0, -6*X*Y^2]"},
		proofStep{"X*Y^2*Z^2", []int{0, 2}, []string{"[-5*Z^2, 0, 3*X*Y^2]"}, "[0, 0, 0]"})
	for i, c := range []string{"1", "1", "2"} { // our basic syzygies are the negatives of the paper's
		isVector(t, parts[i].Cofactors, c)
	}
}

func TestCoherentExample4_8(t *testing.T) {
	T := testkit.Rows(testkit.Ring(zz, order.Lex, "X", "Y"), "3*X*Y", "3*Y", "X")
	const g = "[2*X + Y, -3*X^2 + 2*X*Y, 3*X*Y - 9*Y^2]"
	basic := []string{"[-1, X, 0]", "[-1, 0, 3*Y]"}
	followsProof(t, T, g,
		proofStep{"X^2*Y", []int{0, 1, 2}, basic, "[Y, 2*X*Y, -9*Y^2]"},
		proofStep{"X*Y^2", []int{0, 1, 2}, basic, "[0, 0, 0]"})
	R := T.Ring()
	isRows(t, testkit.Rows(R, "[-3*X + 2*Y, X - 3*Y]").Mul(testkit.Rows(R, basic...)), g)
}
