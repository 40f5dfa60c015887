package coherent_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/bezout"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/syzygy"
)

// The examples of Vogel, "Gröbner Bases", whose default order is deglex.

func overQQ(o order.Order) *poly.Ring[ring.Rat] {
	return testkit.Ring(ring.Rationals(), o, "x", "y", "z")
}

// dividesAs requires the quotients and the remainder of u by the divisors.
func dividesAs(t *testing.T, o order.Order, u string, divisors []string, quotients, remainder string) {
	t.Helper()
	h := testkit.Rows(overQQ(o), divisors...)
	q, r, err := division.Divide(background, value(h.Module().Parse(u)), h)
	require.NoError(t, err)
	isVector(t, q, quotients)
	isVector(t, r, remainder)
}

func TestFieldsIntroduction(t *testing.T) {
	R := overQQ(order.DegLex)
	gens := testkit.Rows(R, "x^2*y", "x*y^2 - z")
	targets, printed := testkit.Rows(R, "x*z", "z^2"), testkit.Rows(R, "[y, -x]", "[y^3, -x*y^2 - z]")
	testkit.Equal(t, targets, printed.Mul(gens))
	testkit.Equal(t, targets, value(testkit.Basis(t, gens).Lift(background, targets)).Mul(gens))
}

func TestFieldsSection2(t *testing.T) {
	dividesAs(t, order.Lex, "x*y", []string{"x + y"}, "y", "-y^2")
}

func TestFieldsExamples3To5(t *testing.T) {
	increase := func(o order.Order, chain string) {
		monomials := value(overQQ(o).ParseAll(strings.Split(chain, "<")...))
		for i := 1; i < len(monomials); i++ {
			assert.Equal(t, -1, o.Compare(monomials[i-1].LeadingTerm().Monomial, monomials[i].LeadingTerm().Monomial), "%v in %s", monomials[i], chain)
		}
	}
	increase(order.Lex, "1 < y < y^2 < y^3 < x < x*y < x*y^2 < x^2")
	increase(order.DegLex, "1 < y < x < y^2 < x*y < x^2 < y^3 < x*y^2 < x^2*y < x^3")
	// Erratum: the chain that Example 5 prints for degrevlex is that of deglex.
	increase(order.DegLex, "z^2 < y*z < y^2 < x*z < x*y < x^2")
	increase(order.DegRevLex, "z^2 < y*z < x*z < y^2 < x*y < x^2")
}

func TestFieldsExample7(t *testing.T) {
	lead := overQQ(order.DegLex).MustParse("2*y^3 + x^2 + 7").LeadingTerm()
	assert.Equal(t, order.NewMonomial(0, 3), lead.Monomial)
	assert.Equal(t, "2", lead.Coefficient.String())
}

func TestFieldsExample9(t *testing.T) {
	dividesAs(t, order.DegLex, "x*y", []string{"x + y"}, "y", "-y^2")
	// Erratum: the multiple subtracted is 7y, where y is printed.
	dividesAs(t, order.DegLex, "x^2*y + 7*y^3", []string{"y^2 + 2*x"}, "7*y", "x^2*y - 14*x*y")
}

func TestFieldsExample11(t *testing.T) {
	dividesAs(t, order.DegLex, "x*y^2", []string{"x*y - y"}, "y", "y^2")
	dividesAs(t, order.DegLex, "x*y^2", []string{"x*y - y", "y^2 - x"}, "[y, 1]", "x")
}

func TestFieldsSection3(t *testing.T) {
	dividesAs(t, order.DegLex, "1", []string{"x^2", "x^2 + 1"}, "[0, 0]", "1")
	isRows(t, testkit.Basis(t, testkit.Rows(overQQ(order.DegLex), "x^2", "x^2 + 1")).Matrix(), "1")
}

func TestFieldsExample16(t *testing.T) {
	R := overQQ(order.DegLex)
	f := testkit.Rows(R, "2*x*y - y", "y^2 - x")
	isVector(t, value(bezout.SPolynomial(f.Row(0), f.Row(1))), "x^2 - 1/2*y^2")
}

func TestFieldsExample20(t *testing.T) {
	f := testkit.Rows(overQQ(order.DegLex), "x*y - y", "y^2 - x")
	offending := value(buchberger.Criterion(background, f))
	require.NotNil(t, offending)
	isVector(t, offending.Item, "x^2 - y^2")
	isVector(t, offending.Remainder, "x^2 - x")

	G := value(buchberger.Extend(background, f, nil))
	isRows(t, G, "x*y - y", "y^2 - x", "x^2 - x")
	isS(t, G, 1, 3, "[0, 0, 0]")
	isS(t, G, 2, 3, "[y, 1, -x - 1]")
	isVector(t, value(bezout.SPolynomial(G.Row(1), G.Row(2))), "-x^3 + x*y^2")
	isRows(t, testkit.Basis(t, f).Matrix(), "y^2 - x", "x*y - y", "x^2 - x")
}

// The paper has e1 < e2, and we have e1 > e2, so its positions are swapped here.
func TestFieldsExample30(t *testing.T) {
	for position, want := range map[order.Precedence][]string{order.TOP: {"[0, x]", "[y, 0]"}, order.POT: {"[y, 0]", "[y, 0]"}} {
		F := module.NewFree(overQQ(order.DegLex), 2, position)
		isRows(t, testkit.Leading(value(F.ParseAll("[y, x]", "[y, y]"))), want...)
	}
}

// Erratum: Theorem 32 takes the syzygies of the leading terms for those of the basis.
func TestFieldsTheorem32(t *testing.T) {
	G := testkit.Rows(overQQ(order.DegLex), "x*y - y", "y^2 - x", "x^2 - x")
	assert.False(t, value(syzygy.Generators(background, G)).Mul(G).IsZero())
	u := value(schreyer.OfBasis(background, G))
	spansRows(t, u, "[y, -x + 1, -1]", "[x, 0, -y]")
	assert.True(t, u.Mul(G).IsZero())
}
