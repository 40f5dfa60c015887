package poly_test

import (
	"math/big"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

type (
	element    = ring.Any
	polynomial = poly.Poly[element]
)

// over returns an erased ring, so that most tests need no handles of further types.
func over[E any](r ring.Discrete[E], variables string) *poly.Ring[element] {
	return typed(ring.Erase(r), variables)
}

func typed[E any](r ring.Discrete[E], variables string) *poly.Ring[E] {
	return ring.Must(poly.NewRing(r, order.Lex, strings.Fields(variables)...))
}

func numbered(n int) (names []string) {
	for i := range n {
		names = append(names, "x"+strconv.Itoa(i))
	}
	return names
}

func TestSpellings(t *testing.T) {
	for _, c := range []struct {
		variables, want string
		texts           []string
	}{
		{"x y", "4*x^2*y - 4", []string{
			"4*x**2*y-4", "4·x²·y − 4", "4×x²y–4", "4x^2y - 4", "4 x^2 y - 4", "4x2y-4", "4yx2-4", "4yx^2-4", "4xyx-4",
			"4x^2y = 4", "4x^2y == 4", "0 = 4 - 4x²y", "4(x^2y - 1)", "y(2x)(2x) - 2^2", "4\u00a0*\u2009x^2\t*y\u200b -\r\n 4",
			`4 \cdot x^{2}\,y - \frac{8}{2}`, `4\left(x^2y-1\right)`, "4𝑥²𝑦 − 4", "4xˆ2y - 4", "4*x^(+2)*y + -4", "004x^02y-4",
		}},
		{"x y", "x*y^12", []string{"xy^12", "xy¹²", "xy12", "x y^{12}", "(xy^6)^2/1*0 + xy⁺¹²"}},
		{"x y", "-x^2", []string{"-x^2", "-(x^2)", "x*-x", "- - -x²", "-(-x)^2"}},
		{"x y", "1/2*x", []string{"1/2*x", "x/2", "(1/2)x", "2^-1x", "2⁻¹x", "x÷2", "3x/2/3", `\frac{1}{2}x`}},
		{"x y", "1", []string{"x^0", "0^0", "(x+y)^0", "(xy)^0"}},
		{"x_1 x_2 x_12", "x_1^2*x_12", []string{
			"x_1^2*x_12", "x[1]^2*x[12]", "x(1)^2*x(12)", "x_{1}^{2}x_{12}", "x₁²x₁₂", "x1^2x12", "x_1x_12x_1", "x[1]x[1]x_(12)",
		}},
		{"x[1] x[2]", "3*x[1]*x[2]", []string{"3*x[1]*x[2]", "3x_1x_2", "3x1x2"}},
		{"x1 x2", "x1*x2^2", []string{"x_1*x[2]^2", "x1x2²"}},
		{"a_1_2 a_2_1", "a_1_2 - a_2_1", []string{"a_{1,2} - a_(2,1)", "a[1, 2] - a[2][1]", "a(1,2) - a(2)(1)"}},
		{"θ φ", "2*θ^2*φ", []string{"2θ²φ", "2θ2φ", "2𝜃^2 𝜑"}},
		{"x x'", "x*x'", []string{"xx'", "x x′"}},
		{"alpha b", "2*alpha*b^3", []string{"2alphab^3", "2 b^3 alpha"}},
		{"a b ab x x2", "ab + x2", []string{"ab + x2"}},
		{"x1 x_1", "x1 + 2*x_1", []string{"x1 + 2*x_1"}},
		{"d e", "2*e^3", []string{"2e3"}},
	} {
		R := over(ring.Rationals(), c.variables)
		for _, text := range c.texts {
			if f, err := R.Parse(text); assert.NoError(t, err, text) {
				assert.Equal(t, c.want, f.String(), text)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		variables, text string
		column          int
		cause           string
	}{
		{"a ab bc c", "1 + abc", 5, "abc could be a*bc or ab*c"},
		{"a b ab", "2ab", 2, "ab could be a*b or ab"},
		{"x x2 y", "x2y", 1, "x2y could be x^2*y or x2*y"},
		{"x x2", "4x2", 2, "x2 could be x^2 or x2"},
		{"x x_2", "x2", 1, "x2 could be x^2 or x_2"},
		{"x x1", "x2", 1, "x2 could be x^2 or a variable that is not declared"},
		{"x1 x_1", "x[1]", 1, "x[1] could be x1 or x_1"},
		{"x y", "x1", 1, "x1 could be x^1 or a variable"},
		{"x y", "x0", 1, "x0 could be x^0 or a variable"},
		{"x y", "x2^3", 1, "x2 could be x^2 or a variable"},
		{"x y", "x(2)", 1, "x(2) could be x*(2) or a variable"},
		{"x1 x2", "x12", 1, "x12 is not a declared variable"},
		{"x y", "x_2", 1, "x_2 is not a declared variable"},
		{"x y", "x₂", 1, "x₂ is not a declared variable"},
		{"x_1 x_12", "x₁2", 3, "found '2'"},
		{"x_1 x_12", "x[1]2", 5, "found '2'"},
		{"x y", "y + 1/2x", 5, "1/2x could be (1/2)*x or 1/(2*x)"},
		{"x y", "1/2 (x+1)", 1, "could be (1/2)*(x+1) or 1/(2*(x+1))"},
		{"x y", "1/xy^2", 1, "1/xy^2 could be (1/x)*y^2 or 1/(x*y^2)"},
		{"x y", "x^2^3", 1, "x^2^3 could be (x^2)^3 or x^(2^3)"},
		{"x y", "x²**3", 1, "could be (x^2)^3 or x^(2^3)"},
		{"x y", "0.25*x", 1, "0.25 could be exactly 1/4 or a rounded value"},
		{"x y", "x + .5", 5, ".5 could be exactly 1/2"},
		{"x y", "x^1.5", 3, "the decimal 1.5"},
		{"x y", "2.x", 1, "ends in a point"},
		{"x y", "2e3", 2, "power of ten"},
		{"x y", "0x10", 1, "hexadecimal"},
		{"x y", "1 000", 3, "write * for a product"},
		{"x y", "(x+1)2", 6, "or ^ for a power"},
		{"x y", "x\ny", 1, "separate the two polynomials"},
		{"x y", "x*z - 1", 3, "z is not a declared variable; declare it, or use x, y"},
		{"x y", "θ² + X", 1, "θ is not"},
		{"x y", "x² − X", 6, "x may be meant"},
		{"x y", "(x + y*(x - 1)", 1, "a parenthesis is never closed"},
		{"x y", "x + 1)", 6, "brackets match"},
		{"x y", "x +", 4, "found the end"},
		{"x y", "", 1, "found the end"},
		{"x y", "x * * 2", 5, "found '*'"},
		{"x y", "x, y", 2, "one polynomial at a time"},
		{"x y", "(x, y)", 1, "a vector is written [a, b]"},
		{"x y", "2*[x + 1]", 3, "group with ( )"},
		{"x y", "x = y = 1", 7, "two equations"},
		{"x y", "(x = y)", 4, "outside all brackets"},
		{"x y", "x != y", 3, "only equations"},
		{"x y", "x + ... + y", 5, "every term"},
		{"x y", "½x", 1, "1/2"},
		{"x y", `\theta`, 1, "without the backslash"},
		{"x y", "x\xb2", 2, "UTF-8"},
		{"x y", "x^y", 3, "whole number"},
		{"x y", "x^(1/2)", 3, "whole number"},
		{"x y", "x⁻", 2, "whole number"},
		{"x y", "x^-1 + y", 1, "x is not invertible; the laurent header may be meant"},
		{"x y", "1/(x+1)", 3, "not a constant"},
		{"x y", "x/(y-y)", 3, "division by zero"},
		{"x y", "1/2*x + y", 3, "2 is not invertible in ZZ;"},
		{"x y", "(4*x + 3)/2", 11, "2 is not invertible in ZZ;"},
	} {
		_, err := over(ring.Integers(), c.variables).Parse(c.text)
		var fault *poly.ParseError
		if assert.ErrorAs(t, err, &fault, c.text) {
			assert.ErrorContains(t, fault.Err, c.cause, c.text)
			assert.ErrorContains(t, fault.Err, "; ", "%s: no fix is suggested", c.text)
			assert.Equal(t, c.column, fault.Column, c.text)
			assert.Equal(t, 1+strings.Count(c.text, "\n"), fault.Line, c.text)
		}
	}
}

func TestDivision(t *testing.T) {
	assert.Equal(t, "2*x + 3", over(ring.Integers(), "x").MustParse("(4*x + 6)/2").String())

	R := over(ring.Must(ring.IntegersMod(12)), "x")
	assert.Equal(t, "5*x", R.MustParse("x/5").String())
	_, err := R.Parse("4*x/2") // 2*x or 8*x
	assert.ErrorContains(t, err, "2 is not invertible in ZZ/12")

	local := over(ring.Must(ring.IntegersAt(ring.NewInt(2))), "x")
	assert.Equal(t, "1/3*x", local.MustParse("2/6*x").String())
	_, err = local.Parse("1/6*x")
	assert.ErrorContains(t, err, "6 is not invertible in ZZ_(2)")

	series := over(ring.Must(ring.Truncated(2, "y", 3)), "x")
	assert.Equal(t, "(1 + y + y^2)*x + y^2", series.MustParse("x/(1 + y) + y2").String())
}

func TestParseList(t *testing.T) {
	R := over(ring.Integers(), "x[1] y")
	for text, want := range map[string][]string{"[x[1], 2y = 1]": {"x[1]", "2*y - 1"}, " [ ] ": nil, "x[1]": {"x[1]"}} {
		fs, err := R.ParseList(text)
		require.NoError(t, err, text)
		var got []string
		for _, f := range fs {
			got = append(got, f.String())
		}
		assert.Equal(t, want, got)
	}
	for text, cause := range map[string]string{"[y, 1": "a bracket is never closed", "[y,]": "found ']'", "[y] + 1": "found '+'"} {
		_, err := R.ParseList(text)
		assert.ErrorContains(t, err, cause)
	}
	_, err := R.ParseAll("y", "z")
	assert.ErrorContains(t, err, "polynomial 2: line 1, column 1")
	assert.Panics(t, func() { R.MustParse("z") })
}

func TestExponentLimit(t *testing.T) {
	R := over(ring.Must(ring.GF(7)), "x y")
	for _, text := range []string{"x^65536*y^65537", "x^2147483647", "x^2147483647*y^2147483647 + 1"} {
		assert.Equal(t, text, R.MustParse(text).String())
	}
	assert.Equal(t, "3*x^2147483647", R.MustParse("(3x)^2147483647").String())
	for _, text := range []string{
		"x^2147483648", "x^4294967297", "x^99999999999999999999", "x4294967298", "x²¹⁴⁷⁴⁸³⁶⁴⁸",
		"x^2147483647*x", "1 + x^2147483647*x", "(x^65536)^65536", "(x^65536*y)^32768", "(x^2147483647 + 1)*(x + 1)",
	} {
		_, err := R.Parse(text)
		assert.ErrorContains(t, err, "2^31-1", text)
	}
}

// formatted hides the type of the elements, as a ring of a user does.
type formatted struct{ ring.Discrete[ring.Int] }

type boxed struct{ n ring.Int }

func (r formatted) Zero() boxed              { return boxed{} }
func (r formatted) One() boxed               { return boxed{r.Discrete.One()} }
func (r formatted) FromInt(n ring.Int) boxed { return boxed{n} }
func (r formatted) Add(a, b boxed) boxed     { return boxed{r.Discrete.Add(a.n, b.n)} }
func (r formatted) Sub(a, b boxed) boxed     { return boxed{r.Discrete.Sub(a.n, b.n)} }
func (r formatted) Mul(a, b boxed) boxed     { return boxed{r.Discrete.Mul(a.n, b.n)} }
func (r formatted) Neg(a boxed) boxed        { return boxed{r.Discrete.Neg(a.n)} }
func (r formatted) IsZero(a boxed) bool      { return a.n.Sign() == 0 }
func (r formatted) Format(a boxed) string    { return a.n.String() }

func refuser(R *poly.Ring[element], text string) func() error {
	return func() error { _, err := R.Parse(text); return err }
}

// excesses are texts past the limits, by the kind of excess.
func excesses() map[string]func() error {
	ZZ, QQ := over(ring.Integers(), "x y z"), over(ring.Rationals(), "x y z")
	GF := over(ring.Must(ring.GF(32003)), "x y z")
	var harmonic strings.Builder
	for i := range 200_000 {
		harmonic.WriteString("+1/" + strconv.Itoa(1_000_000+i))
	}
	wide := over(ring.Integers(), strings.Join(numbered(9000), " "))
	return map[string]func() error{
		"nesting":        refuser(ZZ, strings.Repeat("(", 1_000_000)+"x,"),
		"digits":         refuser(ZZ, strings.Repeat("9", 1_000_001)),
		"power":          refuser(ZZ, "(x + y + z + 1)^100000"),
		"integer power":  refuser(ZZ, "9^999999999"),
		"tower":          refuser(ZZ, "((9^999)^999)^999"),
		"fraction power": refuser(QQ, "(2/3)^999999999"),
		"unknown ring":   refuser(over[boxed](formatted{ring.Integers()}, "x"), "9^999999999"),
		"coefficients":   refuser(ZZ, "(9^9999*x + 7^9999)^200"),
		"many numbers":   refuser(ZZ, strings.Repeat("9^200000*x + ", 1000)+"1"),
		"long power":     refuser(GF, "(x + 1)^999999999"),
		"long numbers":   refuser(ZZ, "(x + 1)^100000"),
		"long product":   refuser(GF, "(x + y + 1)^200*(x + y + 2)^200"),
		"large product":  refuser(GF, "(x + 1)^3000*(y + 1)^3000"),
		"large multiple": refuser(ZZ, "9^200000*(x + y + z + 1)^30"),
		"many copies":    refuser(GF, strings.Repeat("1-(", 999)+"(x+1)^200*(y+1)^200"+strings.Repeat(")", 999)),
		"denominators":   refuser(QQ, harmonic.String()),
		"wide product":   refuser(wide, "("+strings.Join(numbered(9000)[2000:], "+")+")^2"),
	}
}

func TestLimits(t *testing.T) {
	if testing.Short() {
		t.Skip("it spends a whole budget on each text")
	}
	for name, refuse := range excesses() {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		assert.ErrorContains(t, refuse(), "limit", name)
		runtime.ReadMemStats(&after)
		assert.Less(t, after.HeapSys, before.HeapSys+200<<20, name)
	}
}

func TestWithinLimits(t *testing.T) {
	R := typed(ring.Integers(), "x y z")
	assert.Equal(t, "x", R.MustParse(strings.Repeat("(", 1000)+"x"+strings.Repeat(")", 1000)).String())
	assert.Equal(t, 1771, R.MustParse("(x + y + z + 1)^20").Len())
	assert.Equal(t, "5000*x*y", R.MustParse(strings.Repeat("+ 2xy - y*x", 5000)).String())

	for _, n := range []int64{18, 19, 20, 1000, 4001, 30_001} {
		want := new(big.Int).Exp(big.NewInt(10), big.NewInt(n), nil)
		want.Sub(want, new(big.Int).Exp(big.NewInt(7), big.NewInt(n/3), nil))
		assert.Zero(t, want.Cmp(R.MustParse(want.String()).LeadingTerm().Coefficient.Big()), "%d digits", n)
	}
}

func TestPlainTermsAllocateOnlyTheirMonomials(t *testing.T) {
	R, text := expanded(2000)
	assert.Less(t, testing.AllocsPerRun(3, func() { R.MustParse(text) }), 2150.0)
}

// expanded returns a polynomial of n terms in six variables, as it is printed.
func expanded(n int) (*poly.Ring[uint64], string) {
	R := ring.Must(poly.NewRing(ring.Must(ring.GF(32003)), order.DegRevLex, numbered(6)...))
	terms := make([]poly.Term[uint64], n)
	for i := range terms {
		m := order.NewMonomial(i%10, i/10%10, i/100%10, i/1000%10, i/10_000%10, i/100_000)
		terms[i] = poly.Term[uint64]{Coefficient: uint64(i)*7919%32002 + 1, Monomial: m}
	}
	return R, R.FromTerms(terms...).String()
}

var sizes = []struct {
	name  string
	terms int
}{{"1MB", 38_000}, {"10MB", 322_000}, {"million terms", 1_000_000}}

func BenchmarkParse(b *testing.B) {
	for _, size := range sizes {
		b.Run(size.name, func(b *testing.B) {
			R, text := expanded(size.terms)
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			b.ResetTimer()
			for range b.N {
				R.MustParse(text)
			}
		})
	}
}

func BenchmarkAppend(b *testing.B) {
	for _, size := range sizes {
		b.Run(size.name, func(b *testing.B) {
			R, text := expanded(size.terms)
			f, buffer := R.MustParse(text), []byte(text)
			b.SetBytes(int64(len(text)))
			b.ResetTimer()
			for range b.N {
				buffer = f.Append(buffer[:0])
			}
		})
	}
}

func BenchmarkRefusal(b *testing.B) {
	for name, refuse := range excesses() {
		b.Run(name, func(b *testing.B) {
			for range b.N {
				require.Error(b, refuse())
			}
		})
	}
}

// FuzzParse holds that a text is refused at a place in it, with a fix, or is read
// as a polynomial that prints and reads back equal.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"4x2y-4", "(x+y)^3/2 = θ²", "[x, a_{1,2}a[3] − 1/3]", `\frac{x}{2}\cdot y**2`, "1/xy", "x^2^3", "0.5", "(1,(2,3))", "a₃a(1,2)^-0",
	} {
		f.Add(seed)
	}
	letters, indexed := over(ring.Rationals(), "x y θ xy"), over(ring.Must(ring.Truncated(3, "y", 4)), "x a_1_2 a[3] a")
	f.Fuzz(func(t *testing.T, text string) {
		readsOrRefuses(t, letters, text)
		readsOrRefuses(t, indexed, text)
	})
}

func readsOrRefuses(t *testing.T, R *poly.Ring[element], text string) {
	fs, err := R.ParseList(text)
	if err != nil {
		var fault *poly.ParseError
		require.ErrorAs(t, err, &fault)
		require.LessOrEqual(t, fault.Offset, len(text))
		require.Contains(t, err.Error(), "; ")
		require.Less(t, len(err.Error()), 500)
	}
	for _, f := range fs {
		g, err := R.Parse(f.String())
		require.NoError(t, err)
		require.True(t, f.Equal(g), "%v reads back as %v", f, g)
	}
}
