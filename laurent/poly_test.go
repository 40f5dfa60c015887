package laurent_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

func arithmetic(r ring.Ring[ring.Any]) func(*testing.T) {
	return func(t *testing.T) {
		testkit.Check(t, 40, func(t *rapid.T) {
			R := drawRing(t, r)
			f, g, h := drawPoly(t, R, 3), drawPoly(t, R, 3), drawPoly(t, R, 3)
			require.True(t, f.Equal(R.MustParse(f.String())), "%v", f)
			require.True(t, f.Mul(g.Add(h)).Equal(g.Mul(f).Add(f.Mul(h))))
			require.True(t, f.Pow(2).Sub(g).Equal(R.MustParse("("+f.String()+")^2 - ("+g.String()+")")))
			sum := R.Zero()
			for c, exponents := range f.Terms() {
				sum = sum.Add(R.Term(r.One(), exponents...).Scale(c))
			}
			require.True(t, sum.Equal(f))

			F := laurent.NewFree(R, 2, order.TOP)
			A, B := F.Matrix(F.Vector(f, g), F.Vector(h, f)), F.Matrix(F.Vector(g, h), F.Vector(R.One(), f))
			require.True(t, A.Mul(B).Row(0).At(0).Equal(f.Mul(g).Add(g)))
			require.True(t, A.Mul(B).Transpose().Equal(B.Transpose().Mul(A.Transpose())))
			require.True(t, A.Combine(B.Row(0)).Sub(A.Row(0).Mul(g)).Equal(A.Row(1).Mul(h)))
			require.True(t, A.Add(B).Sub(A).Equal(B))
			require.True(t, A.Equal(ring.Must(F.ParseAll(strings.Split(A.String(), "\n")...))))
		})
	}
}

func TestArithmetic(t *testing.T) {
	t.Run("ZZ", arithmetic(zz))
	t.Run("QQ", arithmetic(qq))
	t.Run("ZZ/12", arithmetic(mod(12)))
	t.Run("ZZ[w]", arithmetic(sqrtMinus5()))
}

func TestSpellings(t *testing.T) {
	R := ring.Must(laurent.NewRing(testkit.Ring(zz, order.Lex, "x", "y", "z"), "y", "x"))
	for _, text := range []string{
		"3*x^-2*y - 1", "3x^-2 y − 1", "3*x**-2*y - 1", "3x⁻²y - 1", "3*x^(-2)*y - 1", "3 x^{-2} y = 1",
		"3*y/x^2 - 1", "(3y - x^2)/x^2", "6/(2*x^2/y) - x/x", "3*(x^2*y^-1)^-1 - x^0", "-3*(-x)^-1*y/x - 1",
	} {
		f, err := R.Parse(text)
		require.NoError(t, err, text)
		assert.Equal(t, "-1 + 3*x^-2*y", f.String(), text)
	}
	for text, cause := range map[string]string{
		"x + z^-1":                       "column 5: z is not invertible",
		"1/(x*z)":                        "z is not invertible",
		"1/(x + 1)":                      "the divisor has 2 terms",
		"(2*x)^-1":                       "2 is not invertible in ZZ",
		"1/(x - x)":                      "division by zero",
		"1/2x":                           "could be",
		"q^-1":                           "not a declared variable",
		"x^-2000000000*x^-2000000000":    "exponent",
		"(x^-2000000000)^2":              "exponent",
		"x^2000000000 + x^-2000000000":   "exponent",
		"(x + 1/x + y + 1/y + z)^100000": "size limit",
		"9^2000000000/x":                 "size limit",
	} {
		_, err := R.Parse(text)
		var located *poly.ParseError
		require.ErrorAs(t, err, &located, text)
		assert.ErrorContains(t, err, cause, text)
	}
}

func TestMisuse(t *testing.T) {
	P := testkit.Ring(zz, order.Lex, "x", "y")
	for _, names := range [][]string{nil, {"z"}, {"x", "x"}} {
		_, err := laurent.NewRing(P, names...)
		require.ErrorIs(t, err, poly.ErrVariables)
	}
	R, S := ring.Must(laurent.NewRing(P, "x")), ring.Must(laurent.NewRing(P, "y"))
	assert.False(t, R.One().Equal(S.One()))
	assert.Panics(t, func() { R.One().Add(S.One()) })
	assert.PanicsWithError(t, order.ErrExponent.Error(), func() { R.Term(zz.One(), 0, -1) })

	G := basis(t, matrix(R, "x - 1"))
	for _, A := range []laurent.Matrix[ring.Any]{{}, matrix(S, "x"), matrix(R, "[x, y]")} {
		_, err := G.Lift(ctx, A)
		require.ErrorIs(t, err, poly.ErrMismatch)
		_, err = G.NormalForms(ctx, A)
		require.ErrorIs(t, err, poly.ErrMismatch)
		_, err = G.Includes(ctx, A)
		require.ErrorIs(t, err, poly.ErrMismatch)
	}
	assert.Panics(t, func() { basis(t, matrix(R, "[x, y]")).Polys() })
	_, err := G.NormalForm(ctx, S.One())
	require.ErrorIs(t, err, poly.ErrMismatch)
	_, err = laurent.Basis(ctx, laurent.Matrix[ring.Any]{})
	require.ErrorIs(t, err, poly.ErrMismatch)
	_, err = laurent.Syzygies(ctx, laurent.Matrix[ring.Any]{})
	require.ErrorIs(t, err, poly.ErrMismatch)
	_, err = laurent.Resolve[ring.Any](ctx, nil)
	require.ErrorIs(t, err, poly.ErrMismatch)
}
