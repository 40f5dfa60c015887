package coherent_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/bezout"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

// The worked examples of Gamanda, Lombardi, Neuwirth and Yengui, "The syzygy theorem
// for Bézout rings".

// inYX reads polynomials in the lexicographic order with Y > X.
func inYX[E any](r ring.Discrete[E], rows ...string) module.Matrix[E] {
	return testkit.Rows(testkit.Ring(r, order.Lex, "Y", "X"), rows...)
}

// isS requires that S(g_i, g_j), counting from 1, is the given combination of g, and
// that Algorithm 2.3 divides it to 0.
func isS[E any](t *testing.T, g module.Matrix[E], i, j int, combination string) {
	t.Helper()
	S := value(bezout.SPolynomial(g.Row(i-1), g.Row(j-1)))
	isVector(t, S, g.Combine(value(g.Source().Parse(combination))).String())
	_, r, err := bezout.Divide(background, S, g)
	require.NoError(t, err)
	assert.True(t, r.IsZero(), "S(g%d, g%d) leaves %v", i, j, r)
}

// printedSyzygies proves that the rows are a Gröbner basis of the syzygies of g in
// Schreyer's order, with the leading terms that Algorithm 2.8 finds, and returns them.
func printedSyzygies[E any](t *testing.T, g module.Matrix[E], rows ...string) module.Matrix[E] {
	t.Helper()
	u := value(schreyer.Module(g).ParseAll(rows...))
	require.NoError(t, verify.Syzygies(background, g, u, buchberger.Certify))
	require.Nil(t, value(buchberger.Criterion(background, u)))
	testkit.SameSpan(t, testkit.Leading(u), testkit.Leading(value(bezout.Schreyer(background, g))))
	return u
}

// resolved returns the proved resolution of gens.
func resolved[E any](t testkit.T, gens module.Matrix[E]) *schreyer.Resolution[E] {
	t.Helper()
	res := value(schreyer.Resolve(background, testkit.Basis(t, gens)))
	if err := verify.Resolution(background, gens, res, buchberger.Certify); err != nil {
		t.Fatalf("the resolution of\n%v\n%v", gens, err)
	}
	return res
}

func TestBezoutExample3_3(t *testing.T) {
	for _, r := range []int{2, 3, 5, 64} {
		R := testkit.Ring(value(ring.Truncated(2, "y", r)), order.Lex, "X2", "X1")
		S := func(f, g string) module.Vector[uint64] {
			both := testkit.Rows(R, f, g)
			return value(bezout.SPolynomialValuation(both.Row(0), both.Row(1)))
		}
		const f, g = "y*X2 + X1", "y*X1 + y"
		isVector(t, S(f, g), "X1^2 + y*X2")
		isVector(t, S(f, f), fmt.Sprintf("y^%d*X1", r-1))
		isVector(t, S(g, g), "0")
		isVector(t, S("(1 + y)*X1 + y", "(1 + y)*X1 + y"), "0")

		// The general formulas, times the unit that the paper clears.
		unit := R.MustParse("1 + y")
		for k := range min(r, 5) {
			f, g := fmt.Sprintf("y^%d*X2 + 1", k), "(1 + y)*X1 + 1"
			isVector(t, S(f, g).Mul(unit), fmt.Sprintf("(1 + y)*X1 - y^%d*X2", k))
			isVector(t, S(f, f), fmt.Sprintf("y^%d", r-k))
			if k > 0 {
				isVector(t, S(g, f).Mul(unit), fmt.Sprintf("y^%d*X2 - (1 + y)*X1", k))
			}
		}
	}
}

// Erratum: Lemma 4.2 asks only for the pairs i < j.
func TestBezoutLemma4_2NeedsAutoSPolynomials(t *testing.T) {
	f := inYX(mod(4), "2*X + 1", "2*X + 1")
	isRows(t, value(bezout.SyzygiesOfTerms(background, f)).Mul(f), "2", "0", "2") // S11, S12, S22
	isVector(t, f.Combine(value(f.Source().Parse("[2, 0]"))), "2")
}

// Erratum: section 4 prints ⟨1 + bY, a⟩ ∩ R as (b : a^∞), which here is ⟨1⟩. It is (a : b^∞).
func TestBezoutSection4Saturation(t *testing.T) {
	isRows(t, testkit.Basis(t, inYX(zz, "1 + 2*Y", "12")).Matrix(), "3", "Y - 1")
}

func TestBezoutExample5_1(t *testing.T) {
	u := inYX(ring.Rationals(), "[Y, X]", "[X, 0]")
	isRows(t, testkit.Leading(u), "[Y, 0]", "[X, 0]")
	G := value(bezout.Buchberger(background, u))
	isRows(t, G, "[Y, X]", "[X, 0]", "[0, X^2]")
	isS(t, G, 1, 2, "[0, 0, 1]")
	isS(t, G, 1, 3, "[0, 0, 0]")
	isS(t, G, 2, 3, "[0, 0, 0]")
	isRows(t, value(schreyer.Syzygies(background, u))) // U is free, and LT(U) is not
	spansRows(t, value(schreyer.Syzygies(background, testkit.Leading(G))), "[X, -Y, 0]")
}

func TestBezoutRemark5_2(t *testing.T) {
	U := inYX(mod(16), "8*X + 2")
	isS(t, U.Append(U.Row(0).Scale(2)), 1, 1, "[0, 1]")
	isRows(t, testkit.Basis(t, U).Matrix(), "2")
	spansRows(t, value(schreyer.Syzygies(background, U)), "8")
}

func TestBezoutExample5_7(t *testing.T) {
	g := inYX(value(ring.IntegersAt(ring.NewInt(2))), "Y^4 - Y", "2*Y", "X^3 - 1")
	isS(t, g, 1, 2, "[0, -1, 0]")
	isS(t, g, 1, 3, "[1, 0, -Y]")
	isS(t, g, 2, 3, "[0, 1, 0]")
	testkit.Equal(t, g, value(bezout.Buchberger(background, g)))
	testkit.Equal(t, g, value(buchberger.PseudoReduce(background, g)))

	u12, u13, u23 := "[2, -Y^3 + 1, 0]", "[X^3 - 1, 0, -Y^4 + Y]", "[0, X^3 - 1, -2*Y]"
	isRows(t, value(bezout.Schreyer(background, g)), u12, u13, u23)
	u := printedSyzygies(t, g, u13, u12, u23)
	isRows(t, testkit.Leading(u), "[X^3, 0, 0]", "[2, 0, 0]", "[0, X^3, 0]")
	isS(t, u, 1, 2, "[0, -1, Y^3 - 1]")

	last := value(bezout.Schreyer(background, u))
	isRows(t, last, "[2, -X^3 + 1, -Y^3 + 1]")
	isRows(t, testkit.Leading(last), "[2, 0, 0]")
	isRows(t, value(bezout.Schreyer(background, last)))

	res := resolved(t, g)
	assert.Equal(t, []int{1, 3, 3, 1}, res.Ranks())
	assert.True(t, res.Ended())
}

func TestBezoutExample5_10(t *testing.T) {
	g := inYX(mod(4), "Y^4 - Y", "2*Y", "X^3 - 1")
	for i := 1; i <= 3; i++ {
		isS(t, g, i, i, "[0, 0, 0]")
	}
	isS(t, g, 1, 2, "[0, -1, 0]")
	isS(t, g, 1, 3, "[1, 0, -Y]")
	isS(t, g, 2, 3, "[0, 1, 0]")

	u := printedSyzygies(t, g, "[X^3 - 1, 0, -Y^4 + Y]", "[2, -Y^3 + 1, 0]", "[0, X^3 - 1, -2*Y]", "[0, 2, 0]")
	isRows(t, testkit.Leading(u), "[X^3, 0, 0]", "[2, 0, 0]", "[0, X^3, 0]", "[0, 2, 0]")
	isS(t, u, 1, 2, "[0, -1, Y^3 - 1, 0]")
	isS(t, u, 2, 2, "[0, 0, 0, -Y^3 + 1]")
	isS(t, u, 3, 4, "[0, 0, 0, -1]")

	u = printedSyzygies(t, u, "[2, -X^3 + 1, -Y^3 + 1, 0]", "[0, 2, 0, Y^3 - 1]", "[0, 0, 2, -X^3 + 1]", "[0, 0, 0, 2]")
	for range 3 {
		isRows(t, testkit.Leading(u), "[2, 0, 0, 0]", "[0, 2, 0, 0]", "[0, 0, 2, 0]", "[0, 0, 0, 2]")
		u = value(bezout.Schreyer(background, u))
	}

	res := resolved(t, g)
	assert.Equal(t, []int{1, 3, 4, 4}, res.Ranks()[:4])
	period, _ := res.Period()
	assert.Positive(t, period)
}

func TestBezoutExample6_7(t *testing.T) {
	g := inYX(zz, "Y^2 - X + 3", "4*X^2 - 4", "6*X + 6")
	isS(t, g, 1, 2, "[4, -X + 3, 0]")
	isS(t, g, 1, 3, "[-6, 0, -X + 3]")
	isS(t, g, 2, 3, "[0, 0, -2]")
	require.Nil(t, value(buchberger.Criterion(background, g)))

	u13, u23 := "[6*X + 6, 0, -Y^2 + X - 3]", "[0, 3, -2*X + 2]"
	u := printedSyzygies(t, g, "[4*X^2 - 4, -Y^2 + X - 3, 0]", u13, u23)
	isRows(t, testkit.Leading(u), "[4*X^2, 0, 0]", "[6*X, 0, 0]", "[0, 3, 0]")
	testkit.Equal(t, u, value(bezout.Schreyer(background, g)))

	const better = "[2*X^2 + 6*X + 4, Y^2 - X + 3, -Y^2*X + X^2 - 3*X]"
	isVector(t, u.Combine(value(u.Source().Parse("[-1, X, 0]"))), better)
	u = printedSyzygies(t, g, better, u13, u23)
	isS(t, u, 1, 2, "[0, 2, Y^2 - X + 3]")

	last := value(bezout.Schreyer(background, u))
	isRows(t, last, "[3, -X - 2, -Y^2 + X - 3]")
	isRows(t, testkit.Leading(last), "[3, 0, 0]")

	isRows(t, testkit.Basis(t, g).Matrix(), "6*X + 6", "2*X^2 - 2", "Y^2 - X + 3")
	res := resolved(t, g)
	assert.Equal(t, []int{1, 3, 3, 1}, res.Ranks())
	assert.True(t, res.Ended())
}

func generatorsOfExample6_10() module.Matrix[uint64] {
	return inYX(mod(12), "Y + 1", "X^3 + X^2 + 6", "3*X^2", "9")
}

func TestBezoutExample6_10(t *testing.T) {
	g := generatorsOfExample6_10()
	for i := 1; i <= 4; i++ {
		isS(t, g, i, i, "[0, 0, 0, 0]")
	}
	isS(t, g, 1, 2, "[-X^2 - 6, 1, 0, 0]")
	isS(t, g, 1, 3, "[0, 0, 1, 0]")
	isS(t, g, 1, 4, "[0, 0, 0, 1]")
	isS(t, g, 2, 3, "[0, 0, 1, 2]")
	isS(t, g, 2, 4, "[0, 0, 0, X^2 + 6]")
	isS(t, g, 3, 4, "[0, 0, 0, 0]")

	// Erratum: the printed u24 is no syzygy.
	isVector(t, g.Combine(value(g.Source().Parse("[0, 9, -X^3, -X^2 - 6]"))), "9*X^5 + 9*X^3")
	u12, u23, u24, u44 := "[X^3 + X^2 + 6, -Y - 1, 0, 0]", "[0, 3, -X - 1, -2]", "[0, 9, 0, -X^3 - X^2 - 6]", "[0, 0, 0, 4]"
	u := printedSyzygies(t, g, u12, "[3*X^2, 0, -Y - 1, 0]", "[9, 0, 0, -Y - 1]", u23, u24, "[0, 0, 4, 0]", "[0, 0, 3, -X^2]", u44)
	testkit.Equal(t, testkit.Leading(u), testkit.Leading(value(bezout.Schreyer(background, g))))

	u = printedSyzygies(t, g, u12, "[3, 0, 0, Y + 1]", u23, "[0, 0, 1, X^2]", u44)
	isS(t, u, 1, 2, "[0, X^2 + 2, 3*Y + 3, 3*(Y + 1)*(X + 1), (Y + 1)*(2*X^3 + 2*X^2 + 1)]")
	isS(t, u, 2, 2, "[0, 0, 0, 0, Y + 1]")
	isS(t, u, 3, 3, "[0, 0, 0, 8*X + 8, X^3 + X^2 + 1]")
	isS(t, u, 5, 5, "[0, 0, 0, 0, 0]")

	u = printedSyzygies(t, u, "[3, -X^3 - X^2 - 2, -3*Y - 3, -3*(Y + 1)*(X + 1), -(Y + 1)*(2*X^3 + 2*X^2 + 1)]",
		"[0, 4, 0, 0, -Y - 1]", "[0, 0, 4, -8*X - 8, -X^3 - X^2 - 1]", "[0, 0, 0, 0, 3]")
	isRows(t, testkit.Leading(u), "[3, 0, 0, 0, 0]", "[0, 4, 0, 0, 0]", "[0, 0, 4, 0, 0]", "[0, 0, 0, 0, 3]")
	for range 2 {
		u = value(bezout.Schreyer(background, u))
		isRows(t, testkit.Leading(u), "[4, 0, 0, 0]", "[0, 3, 0, 0]", "[0, 0, 3, 0]", "[0, 0, 0, 4]")
		u = value(bezout.Schreyer(background, u))
		isRows(t, testkit.Leading(u), "[3, 0, 0, 0]", "[0, 4, 0, 0]", "[0, 0, 4, 0]", "[0, 0, 0, 3]")
	}
}

// Erratum: the basis of Example 6.10 is printed as pseudo-reduced, but 3X² is a
// multiple of 9. So the ranks are below the printed 1, 4, 5, 4, 4.
func TestBezoutExample6_10IsNotReduced(t *testing.T) {
	g := generatorsOfExample6_10()
	assert.Equal(t, 3, value(buchberger.PseudoReduce(background, g)).Len())
	isRows(t, testkit.Basis(t, g).Matrix(), "3", "X^3 + X^2", "Y + 1")
	res := resolved(t, g)
	assert.Equal(t, []int{1, 3, 4, 4}, res.Ranks()[:4])
	period, _ := res.Period()
	assert.Equal(t, 2, period)
}

// Erratum: Theorem 6.8 prints LC(g_i) over the gcd, which here would be 2·Y.
func TestBezoutTheorem6_8(t *testing.T) {
	u := value(bezout.Schreyer(background, inYX(mod(12), "2*X", "3*Y")))
	isRows(t, testkit.Leading(u), "[6, 0]", "[3*Y, 0]", "[0, 4]")
}
