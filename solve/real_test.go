package solve_test

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/solve"
)

// surd is a + b·√2.
type surd struct{ a, b *big.Rat }

// cmp returns the sign of s - x.
func (s surd) cmp(x *big.Rat) int {
	a := new(big.Rat).Sub(s.a, x)
	twice := new(big.Rat).Mul(s.b, s.b)
	if new(big.Rat).Mul(a, a).Cmp(twice.Add(twice, twice)) > 0 {
		return a.Sign()
	}
	return s.b.Sign()
}

func holds(box solve.Box, point []surd) bool {
	for i, s := range point {
		if s.cmp(box[i].Low().Big()) < 0 || s.cmp(box[i].High().Big()) > 0 {
			return false
		}
	}
	return true
}

// drawPlanted returns an ideal and its real points. It is a product of powers of maximal ideals: rational
// points, pairs over QQ(√2), and pairs that are not real. Many share a coordinate, or nearly do.
func drawPlanted(t *rapid.T) (I *system, points [][]surd, complexes int) {
	n := rapid.IntRange(1, 3).Draw(t, "variables")
	I = parse(rationals, names(n), "1")
	values := []string{"0", "1", "-1", "1/2", "-7/3", "1/10", "100000", "1/100000000000000000000", "100000000000000000001/100000000000000000000"}
	seen := map[string]bool{}
	for range rapid.IntRange(0, 3).Draw(t, "components") {
		a := rapid.SliceOfN(rapid.SampledFrom(values), n, n).Draw(t, "a")
		b := rapid.SliceOfN(rapid.SampledFrom([]string{"0", "1", "1/1000000000000000000000000"}), n, n).Draw(t, "b")
		square := rapid.SampledFrom([]int{0, 2, -1}).Draw(t, "square")
		if square == 0 || !slices.ContainsFunc(b, func(s string) bool { return s != "0" }) {
			square, b = 0, slices.Repeat([]string{"0"}, n)
		}
		texts := []string{fmt.Sprintf("w^2 - (%d)", square)}
		for v := range n {
			texts = append(texts, fmt.Sprintf("x%d - (%s) - %s*w", v, a[v], b[v]))
		}
		J := must(must(parse(rationals, "w "+names(n), texts...).Eliminate(ctx, []string{"w"})).In(I.Ring()))
		I = must(I.Product(ctx, must(J.Power(ctx, rapid.IntRange(1, 2).Draw(t, "power")))))
		I = must(ideal.New(I.Ring(), must(I.Basis(ctx)).Polys()...))
		if key := fmt.Sprint(a, b, square); !seen[key] {
			seen[key] = true
			for _, sign := range map[int][]string{0: {""}, 2: {"", "-"}}[square] {
				point := make([]surd, n)
				for v := range point {
					point[v].a, _ = new(big.Rat).SetString(a[v])
					point[v].b, _ = new(big.Rat).SetString(sign + b[v])
				}
				points = append(points, point)
			}
			complexes += 1 + min(1, square*square)
		}
	}
	return I, points, complexes
}

func TestPlantedPoints(t *testing.T) {
	testkit.Check(t, 40, func(t *rapid.T) {
		I, points, complexes := drawPlanted(t)
		digits := rapid.SampledFrom([]int{1, 15, 90}).Draw(t, "digits")
		r := must(solve.Represent(ctx, I))
		require.Equal(t, complexes, r.Count())
		require.Equal(t, len(points), must(r.CountReal(ctx)))
		boxes, rational := must(r.Real(ctx, digits)), 0
		require.Len(t, boxes, len(points))
		widest := new(big.Rat).SetFrac(big.NewInt(1), number(fmt.Sprint("10^", digits)).Big())
		for _, point := range points {
			around := slices.DeleteFunc(slices.Clone(boxes), func(box solve.Box) bool { return !holds(box, point) })
			require.Len(t, around, 1, "%v in %v", point, boxes)
			for v, interval := range around[0] {
				require.Equal(t, point[v].b.Sign() == 0, interval.IsExact(), "%v in %v", point, around)
				require.LessOrEqual(t, new(big.Rat).Sub(interval.High().Big(), interval.Low().Big()).Cmp(widest), 0)
			}
			if !slices.ContainsFunc(point, func(s surd) bool { return s.b.Sign() != 0 }) {
				rational++
			}
		}
		for i, box := range boxes {
			for _, other := range boxes[:i] {
				require.False(t, slices.EqualFunc(box, other, func(v, w solve.Interval) bool {
					return v.Low().Big().Cmp(w.High().Big()) <= 0 && w.Low().Big().Cmp(v.High().Big()) <= 0
				}), "%v meets %v", box, other)
			}
		}
		require.Len(t, first(t, I, -1), rational)
	})
}

func TestDecimals(t *testing.T) {
	for want, I := range map[string]*system{
		"[(-1.41421...) (1.41421...)]":             parse(integers, "x", "(x^2 - 2)^3"),
		"[(0.00012599..., 1259.92104...)]":         parse(rationals, "x y", "y^3 - 2*10^9", "10^7*x - y"),
		"[(1/3, -1.73205...) (1/3, 1.73205...)]":   parse(rationals, "x y", "3*x - 1", "x*y^2 - 1"),
		"[(0.99999...)]":                           parse(integers, "x", "10^200*x^3 - 10^200 + 1"),
		"[(1/" + number("7^60").String() + ", 2)]": parse(integers, "x y", "7^60*x - 1", "y^3 - 8"),
		"[]":   parse(integers, "x y", "x^2 + y^2 + 1", "x - y"),
		"[()]": parse(integers, ""),
	} {
		assert.Equal(t, want, fmt.Sprint(must(solve.Real(ctx, I, 5))))
	}
	// This decimal has too long a denominator to be looked for, but no two decimals have it between them.
	tiny := must(solve.Real(ctx, parse(integers, "x y", "10^50*x - 3", "y^3 - 2"), 5))[0][0]
	assert.Equal(t, "3/1"+strings.Repeat("0", 50), tiny.String())
	assert.InEpsilon(t, 3e-50, tiny.Float64(), 1e-15)
	assert.Equal(t, "0", solve.Interval{}.String())
}

func TestStandardSystems(t *testing.T) {
	for _, c := range []struct {
		system           family.System
		complexes, reals int
	}{{family.Katsura(5), 32, 16}, {family.Cyclic(5), 70, 10}, {family.Noon(3), 21, 7}} {
		I := standard(integers, c.system)
		r := must(solve.Represent(ctx, I, run.Threads(1)))
		boxes := must(r.Real(ctx, 20, run.Threads(1)))
		assert.Equal(t, []int{c.complexes, c.reals}, []int{r.Count(), len(boxes)})
		assert.Equal(t, fmt.Sprint(boxes), fmt.Sprint(must(solve.Real(ctx, I, 20, run.Threads(3)))))
	}
}

func TestSubrings(t *testing.T) {
	for want, r := range map[string]scalars{"[-3 1/3 1/2 2]": rationals, "[-3 2]": integers, "[-3 1/3 2]": ring.Erase(must(ring.IntegersAt(ring.NewInt(2))))} {
		assert.Equal(t, want, fmt.Sprint(first(t, parse(r, "x", "(x + 3)*(x - 2)^2*(2*x - 1)*(3*x - 1)*(x^2 - 2)"), -1)))
	}
	assert.Empty(t, first(t, parse(integers, "x y", "6"), -1))
	assert.Equal(t, []string{number("3^900").String()}, first(t, parse(integers, "x", "(x - 3^900)*(5^700*x - 1)*(x^2 - 17)"), -1))
}

func TestInfinitelyMany(t *testing.T) {
	for dimension, I := range map[int]*system{1: standard(rationals, family.Cyclic(4)), 2: parse(integers, "x y z", "x*y", "x*z"), 3: parse(integers, "x y z")} {
		var infinite *solve.InfiniteError
		_, err := solve.Points(ctx, I)
		require.ErrorAs(t, err, &infinite)
		assert.Equal(t, dimension, infinite.Dimension)
		assert.NoError(t, solve.Verify(ctx, I))
	}
}

// The last variable is the same at two points, and the double one hides the other from a Krylov sequence.
func TestAHiddenPoint(t *testing.T) {
	I := parse(rationals, "x y", "x^2 - x", "y^2", "x*y")
	assert.Equal(t, []string{"0 0", "1 0"}, first(t, I, -1))
	assert.NoError(t, solve.Verify(ctx, I))
}

func BenchmarkReal(b *testing.B) {
	for name, s := range map[string]family.System{"katsura7": family.Katsura(7), "katsura9": family.Katsura(9), "cyclic6": family.Cyclic(6)} {
		b.Run(name, func(b *testing.B) {
			for range b.N {
				must(solve.Real(ctx, standard(rationals, s), 15, run.Threads(1)))
			}
		})
	}
}
