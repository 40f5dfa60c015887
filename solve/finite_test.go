package solve_test

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/solve"
)

// bruteForce tries every point, in lexicographic order.
func bruteForce(I *system, elements []element) (texts []string) {
	point := make([]element, I.Ring().NumVariables())
	var try func(v int)
	try = func(v int) {
		if v < len(point) {
			for _, point[v] = range elements {
				try(v + 1)
			}
		} else if vanishesAt(I, point) {
			texts = append(texts, show(I.Ring().Coefficients(), point))
		}
	}
	try(0)
	return texts
}

// elementsOf lists a ring of the characteristic p, in which the powers of its generator are a basis.
func elementsOf(r scalars, p, degree int) []element {
	list, power := []element{r.Zero()}, r.One()
	for d := range degree {
		if d > 0 {
			power = r.Mul(power, ring.Generators(r)[0].Value)
		}
		for i, n := 0, len(list)*(p-1); i < n; i++ {
			list = append(list, r.Add(list[i], power))
		}
	}
	return list
}

// drawSystem favours what is hard: powers, products, equations that follow from others, and a planted point.
func drawSystem(t *rapid.T, r scalars, elements []element, variables int) *system {
	R := must(poly.NewRing(r, order.Lex, strings.Fields(names(variables))...))
	coefficient := rapid.SampledFrom(elements)
	point, planted := rapid.SliceOfN(coefficient, variables, variables).Draw(t, "point"), rapid.IntRange(0, 3).Draw(t, "planted") > 0
	next := func() polynomial {
		f := testkit.Poly(R, coefficient, 4, 2).Draw(t, "f").Add(testkit.Poly(R, rapid.Just(r.One()), 3, 3).Draw(t, "g"))
		if planted {
			return f.Sub(R.Constant(f.Evaluate(point...)))
		}
		return f
	}
	var gens []polynomial
	for range rapid.IntRange(1, variables+1).Draw(t, "equations") {
		f := next()
		switch kind := rapid.IntRange(0, 6).Draw(t, "kind"); {
		case kind == 1:
			f = f.Mul(f)
		case kind == 2:
			f = f.Mul(next())
		case kind == 3 && len(gens) > 0:
			f = f.Mul(gens[0]).Add(next().Scale(coefficient.Draw(t, "scale")))
		}
		gens = append(gens, f)
	}
	return must(ideal.New(R, gens...))
}

func primePower(p int64, k int) scalars {
	return ring.Erase(must(ring.GFPower(ctx, ring.NewInt(p), k, "a")))
}

func TestAgainstBruteForce(t *testing.T) {
	extension := func(p uint64, f string) scalars {
		return ring.Erase(must(algebra.Adjoin(ctx, inWords(p).(ring.Ring[element]), []string{"a"}, []string{f})))
	}
	for _, c := range []struct {
		r                           scalars
		p, degree, variables, cases int
	}{
		{inWords(2), 2, 1, 8, 20}, {inWords(3), 3, 1, 5, 20}, {inWords(7), 7, 1, 3, 20}, {inWords(11), 11, 1, 3, 10}, {modulo("31"), 31, 1, 2, 13},
		{primePower(2, 2), 2, 2, 4, 10}, {primePower(2, 4), 2, 4, 2, 10}, {primePower(3, 3), 3, 3, 2, 10}, {extension(3, "a^2 + 1"), 3, 2, 2, 6},
		{inWords(4), 4, 1, 4, 20}, {inWords(8), 8, 1, 3, 20}, {inWords(32), 32, 1, 2, 20}, {inWords(512), 512, 1, 1, 13},
		{inWords(9), 9, 1, 3, 13}, {modulo("27"), 27, 1, 2, 13}, {inWords(49), 49, 1, 2, 6},
		{inWords(6), 6, 1, 3, 6}, {inWords(36), 36, 1, 2, 10},
	} {
		t.Run(c.r.String(), func(t *testing.T) {
			elements := elementsOf(c.r, c.p, c.degree)
			testkit.Check(t, c.cases, func(t *rapid.T) {
				I := drawSystem(t, c.r, elements, c.variables)
				want, got := bruteForce(I, elements), first(t, I, -1)
				require.Equal(t, fmt.Sprint(len(want)), count(I), "%v", I)
				if require.Len(t, got, len(want), "%v", I); len(want) <= 1024 {
					require.Equal(t, want, got, "%v", I)
				}
			})
		})
	}
}

// In a small space the search tries every point. These are just large enough for it to take bases.
func TestBasesAgainstBruteForce(t *testing.T) {
	for _, c := range []struct {
		r                    scalars
		p, degree, variables int
	}{{inWords(2), 2, 1, 11}, {inWords(5), 5, 1, 5}, {primePower(3, 2), 3, 2, 4}, {inWords(17), 17, 1, 3}} {
		elements := elementsOf(c.r, c.p, c.degree)
		testkit.Check(t, 5, func(t *rapid.T) {
			I := drawSystem(t, c.r, elements, c.variables)
			want := len(bruteForce(I, elements))
			require.Equal(t, fmt.Sprint(want), count(I), "%v", I)
			require.Len(t, first(t, I, -1), want, "%v", I)
		})
	}
}

// Above 1024 elements the search takes other ways. Here each value of x is put in by hand.
func TestALargerFieldAgainstItsFibres(t *testing.T) {
	const p = 1031
	r := inWords(p)
	elements := elementsOf(r, p, 1)
	testkit.Check(t, 5, func(t *rapid.T) {
		I := drawSystem(t, r, elements, 2)
		R, total := I.Ring(), int64(0)
		for _, a := range elements {
			gens := []polynomial{R.Variable(0).Sub(R.Constant(a))}
			for _, f := range I.Generators() {
				gens = append(gens, must(poly.Substitute(ctx, f, []polynomial{R.Constant(a), R.Variable(1)})))
			}
			n, _ := must(must(solve.Points(ctx, must(ideal.New(R, gens...)))).Count(ctx)).Int64()
			total += n
		}
		require.Equal(t, fmt.Sprint(total), count(I), "%v", I)
		require.Len(t, first(t, I, 3000), int(min(total, 3000)), "%v", I)
	})
}

const bn254 = "21888242871839275222246405745257275088548364400416034343698204186575808495617"

func TestCountsBeyondListing(t *testing.T) {
	var quadric, squares []string
	for i := range 30 {
		quadric, squares = append(quadric, fmt.Sprintf("x%d*x%d", 2*i, 2*i+1)), append(squares, fmt.Sprintf("x%d^2 - 1", i))
	}
	const rsa = "(2^127 - 1)*(2^107 - 1)"
	for want, I := range map[string]*system{
		"2^32 + 1":          parse(modulo("2^64"), "x", "x^3 - x^2"),
		"2^96":              parse(modulo("2^64"), "x y", "(x - y)^2"),
		"33*2^64":           parse(modulo("2^64"), "x y", "x*y"),
		"2^64":              parse(modulo("2^64"), "x y z", "y - x^2", "z - x*y", "x*z - y^2"),
		"3*2^127 + 2":       parse(modulo("2^64"), "a b c d", "a^2 + b*c - a", "a*b + b*d - b", "a*c + c*d - c", "b*c + d^2 - d"),
		"3^92":              parse(modulo("3^61"), "x y", "3*(y - x^2)^2"),
		"2^65":              parse(modulo("2^64"), "x y", "x^2 + y^2 - 1"),
		"2^93":              parse(modulo("2^62"), "x y", "(y - x^2)^2*(2*x + 1)"),
		"33*2^128":          parse(modulo("2^64"), "x y z", "(x - z^2)*(y - x*z)"),
		"2^128":             parse(modulo("2^64"), "x y"),
		"3^50*5^5":          parse(modulo("3^101*5^10"), "x", "x^2"),
		"(2^61-1)*(2^61-2)": parse(modulo("(2^61 - 1)^2"), "x y", "x*y - 1"),
		"4":                 parse(modulo("1000000007*(2^89 - 1)"), "x", "x^2 - 1"),
		rsa:                 parse(modulo(rsa), "x y z", "3*x + y - 1", "5*y + z"),
		"2":                 parse(modulo(rsa), "x", "x^2 - 1", "(2^107 - 1)*(x - 1)"),
		"2^59 + 2^29":       parse(inWords(2), names(60), strings.Join(quadric, " + ")),
		"2^30":              parse(modulo(bn254), names(30), squares...),
		bn254:               parse(modulo(bn254), "x y z", "x + y^2 + z", "y - z"),
		bn254 + " - 1":      parse(modulo(bn254), "x y", "x*y - 1"),
		bn254 + "*2 - 1":    parse(modulo(bn254), "x y", "x^2 - y^2"),
		bn254 + "*2":        parse(modulo(bn254), "x y z", "x^2 - 4", "x*y + z*x^3 - y"),
		"2^31 - 1":          parse(inWords(1<<31-1), "x", "x^2147483647 - x"),
		"1":                 parse(inWords(5), ""),
	} {
		assert.Equal(t, number(want).String(), count(I), "%v", I)
		assert.NotEmpty(t, first(t, I, 1))
	}
}

func TestWhatCannotBeCountedIsListed(t *testing.T) {
	curve := parse(modulo("2^61 - 1"), "x y", "y^2 - x^3 - 3")
	_, err := must(solve.Points(ctx, curve)).Count(ctx)
	assert.ErrorIs(t, err, solve.ErrTooMany)
	assert.Len(t, first(t, curve, 1100), 1100)

	// Only three values of x have points, though it occurs most, and no element of the basis has x alone.
	lines := parse(modulo("2^61 - 1"), "x y z w", "x^2 - y", "x*y - 6*x^2 + 11*x - 6", "z^2*x + w^2*x^2 + x*z*w - x^3")
	assert.Len(t, first(t, lines, 5), 5)

	var points int
	for _, err = range must(solve.Points(ctx, parse(inWords(1<<31-1), "x y", "x^2 + y^2"))).All(ctx) {
		points++
	}
	assert.ErrorIs(t, err, solve.ErrTooMany)
	assert.Equal(t, 2, points, "the origin, and then the error")
}

func TestLargeFields(t *testing.T) {
	for _, r := range []scalars{inWords(1<<31 - 1), inWords(1<<64 - 59), modulo(bn254), primePower(7, 3), primePower(101, 4), primePower(13, 20)} {
		assert.Contains(t, first(t, standard(r, family.Katsura(4)), -1), "1 0 0 0 0")
		assert.Equal(t, []string{"1 2", "2 1", "3 3"}, first(t, parse(r, "x y", "(x - 1)^2*(x - 2)*(x - 3)", "(x + y - 3)*(x + y - 6)", "(x*y - 2)*(x*y - 9)^2"), -1))
	}
	// The Hermitian curve over the field of q² elements has q³ points, and inversion in GF(2^8) has one
	// differential with four.
	assert.Equal(t, "6859", count(parse(primePower(19, 2), "x y", "y^19 + y - x^20")))
	assert.Equal(t, "4", count(parse(primePower(2, 8), "x", "x^254 + (x + 1)^254 + 1")))
	// Modulo a prime that is 1 modulo 15, all 70 cyclic 5-roots are rational.
	assert.Equal(t, "70", count(standard(inWords(1051), family.Cyclic(5))))
}

func TestRefusals(t *testing.T) {
	hard := "(2^521 - 1)*(2^607 - 1)"
	limited, cancel := context.WithTimeout(ctx, time.Hour)
	defer cancel()
	_, err := solve.Points(limited, parse(modulo("6*"+hard), "x", "x^2 - 1"), run.OnProgress(func(p run.Progress) {
		if strings.HasPrefix(p.Phase, "factoring") {
			cancel()
		}
	}))
	assert.ErrorIs(t, err, solve.ErrUnfactored)
	assert.ErrorContains(t, err, " "+number(hard).String()+" ")
	assert.Equal(t, "0", count(parse(modulo("3*"+hard), "x", "x^2 + 1")), "modulo 3 there is none")

	_, err = solve.Points(ctx, parse(ring.Erase(must(ring.Truncated(2, "t", 3))), "x", "x"))
	assert.ErrorIs(t, err, ring.ErrUnable)
	_, err = solve.Real(ctx, parse(inWords(7), "x", "x"), 5)
	assert.ErrorIs(t, err, ring.ErrUnable)
	_, err = solve.Real(ctx, parse(integers, "x", "x"), 0)
	assert.ErrorContains(t, err, "digits")
	_, err = solve.Points[element](ctx, nil)
	assert.Error(t, err)
	_, err = solve.Points(ctx, parse(modulo(bn254), "x", "x^2000000000 + x + 1"))
	assert.ErrorContains(t, err, "degree 2000000000 in x")
}

// Each call is cancelled at one report after another, until it ends by itself.
func TestCancelling(t *testing.T) {
	for _, I := range []*system{
		parse(modulo("2^8*5"), "x y", "x^2 - y^3"), parse(inWords(13), "x y", "y^2 - x^3 - x^2 + 1"),
		standard(inWords(32003), family.Katsura(3)), standard(rationals, family.Katsura(2)),
	} {
		for stop, reports := 1, 1; reports >= stop; {
			stop, reports = stop+1+stop/2, 0
			limited, cancel := context.WithCancel(ctx)
			option := run.OnProgress(func(run.Progress) {
				if reports++; reports == stop {
					cancel()
				}
			})
			set, err := solve.Points(limited, I, option)
			if err == nil {
				_, err = set.Count(limited, option)
			}
			if err == nil {
				for _, err = range set.All(limited, option) {
					continue
				}
			}
			if cancel(); reports >= stop {
				require.ErrorIs(t, err, context.Canceled, "%v", I)
			} else {
				require.NoError(t, err)
			}
		}
	}
}
