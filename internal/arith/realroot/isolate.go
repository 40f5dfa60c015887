// Package realroot isolates the real roots of a square-free polynomial with integer coefficients,
// narrows them, and encloses the values of other polynomials at them. All is done on integers, with a
// bound on every error, so each result is proved and is the same on every machine.
package realroot

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// The roots of f in an open interval are no more than the changes of sign in its coefficients in
// the Bernstein basis of that interval, and differ from them by an even number. Halving intervals
// until there is at most one change therefore isolates the roots (Collins and Akritas, 1976), and de
// Casteljau's algorithm gives the coefficients on both halves at once.
//
// That algorithm only takes means, so it never magnifies an error. The coefficients are thus kept
// with just the bits that their signs need, and an interval whose signs have become doubtful gets
// new ones from f (after Eigenwillig, Kettner, Krandick, Mehlhorn, Schmitt and Wolpert, 2005).

// Poly has the coefficients of a polynomial, from the constant on. They never change.
type Poly []*big.Int

// spareBits returns how many bits the least coefficient of an interval keeps, after so many
// halvings. Halving an interval with k roots nearby takes about k bits from the coefficients. With
// the depth in it, a cluster of roots goes back to f only a logarithmic number of times.
func spareBits(degree, depth int) int { return 64 + degree + 4*depth }

// interval is (index, index + 1)·2^-scale, with the Bernstein coefficients of a positive multiple of f.
type interval struct {
	index        *big.Int
	scale, depth int
	coefficients []big.Int
	doubt        int64   // bounds the error of each coefficient; if 0, the signs are right
	rootAt       [2]bool // whether each end is known to be a root
	streak       streak
}

// Isolate returns the real roots of f in increasing order. f is square-free, and its last coefficient
// is not zero.
func Isolate(j *job.Job, f Poly) ([]*Root, error) {
	mirror := slices.Clone(f)
	for i := 1; i < len(f); i += 2 {
		mirror[i] = new(big.Int).Neg(f[i])
	}
	roots, err := positiveRoots(j, mirror)
	if err != nil {
		return nil, err
	}
	slices.Reverse(roots)
	for _, r := range roots {
		r.f, r.low, r.high, r.sign = f, r.high.Neg(r.high), r.low.Neg(r.low), -r.sign
	}
	if f[0].Sign() == 0 {
		roots = append(roots, exactRoot(f, new(big.Int), 0))
	}
	positive, err := positiveRoots(j, f)
	return append(roots, positive...), err
}

// upperBound returns e such that all positive roots are below 2^e, and whether there can be any. The
// bound is Kioustelidis's: twice the greatest |f[i]/f[n]|^(1/(n-i)) for which the fraction is negative.
func upperBound(f Poly) (e int, possible bool) {
	n := len(f) - 1
	for i, c := range f[:n] {
		if c.Sign() == -f[n].Sign() {
			size := c.BitLen() - f[n].BitLen() + 1
			if size > 0 {
				size += n - i - 1 // so that it is rounded up
			}
			if size = size/(n-i) + 1; !possible || size > e {
				e, possible = size, true
			}
		}
	}
	return e, possible
}

func positiveRoots(j *job.Job, f Poly) (roots []*Root, err error) {
	e, possible := upperBound(f)
	if !possible {
		return nil, nil
	}
	if r := onlyRoot(f, e); r != nil {
		return []*Root{r}, nil
	}
	first := &interval{index: new(big.Int), scale: -e}
	if err := first.restore(j, f); err != nil {
		return nil, err
	}
	for stack := []*interval{first}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if err := j.Step(run.Progress{Phase: "real roots", Pairs: len(stack) + 1}); err != nil {
			return nil, err
		}
		changes, sign, sure := v.signs()
		if !sure && (changes < 2 || v.streak.length >= leastLeap) {
			if err := v.restore(j, f); err != nil {
				return nil, err
			}
			changes, sign, sure = v.signs()
		}
		if changes >= 2 {
			if stack, err = v.split(j, f, stack, changes, sure); err != nil {
				return nil, err
			}
			continue
		}
		end := new(big.Int).Add(v.index, one)
		if changes == 1 {
			roots = append(roots, newRoot(f, v.index, end, v.scale, sign))
		}
		if v.rootAt[1] {
			roots = append(roots, exactRoot(f, end, v.scale))
		}
	}
	return roots, nil
}

// split pushes the parts of v that may hold a root, from the right.
func (v *interval) split(j *job.Job, f Poly, stack []*interval, changes int, sure bool) ([]*interval, error) {
	if sure {
		if part, err := v.leap(j, f, changes); part != nil || err != nil {
			return append(stack, part), err
		}
	}
	v.streak.length++
	right, err := v.halve(j)
	if err != nil {
		return nil, err
	}
	if changes, _, sure := right.signs(); changes > 0 || !sure || right.rootAt[1] {
		stack = append(stack, right)
	}
	return append(stack, v), nil
}

// onlyRoot returns the positive root of f, if its own coefficients change sign just once. That spares
// a polynomial such as x^n - 2 all quadratic work.
func onlyRoot(f Poly, bound int) *Root {
	var signs []int
	for _, c := range f {
		if c.Sign() != 0 {
			signs = append(signs, c.Sign())
		}
	}
	if len(slices.Compact(signs)) != 2 {
		return nil
	}
	return newRoot(f, new(big.Int), one, -bound, signs[0])
}

// signs returns the changes among the signs that are beyond doubt, the first of those signs, and
// whether they are all.
func (v *interval) signs() (changes, first int, sure bool) {
	doubt, last, n := big.NewInt(v.doubt), 0, len(v.coefficients)-1
	sure = true
	for i := range v.coefficients {
		switch c := &v.coefficients[i]; {
		case i == 0 && v.rootAt[0] || i == n && v.rootAt[1]:
		case c.CmpAbs(doubt) <= 0:
			sure = sure && v.doubt == 0
		case last == 0:
			first, last = c.Sign(), c.Sign()
		case c.Sign() != last:
			changes, last = changes+1, -last
		}
	}
	return changes, first, sure
}

// restore computes the coefficients of v from f, with sure signs. It takes ever more bits, up to
// those with which nothing is rounded.
func (v *interval) restore(j *job.Job, f Poly) error {
	n := len(f) - 1
	spare, exact := spareBits(n, v.depth), int64(n)*int64(v.depth)
	binomials := make([]big.Int, n+1)
	binomials[0].SetInt64(1)
	for i := 1; i <= n; i++ {
		binomials[i].Mul(&binomials[i-1], big.NewInt(int64(n+1-i))).Quo(&binomials[i], big.NewInt(int64(i)))
	}
	for fraction := int64(2 * spare); ; fraction *= 2 {
		if 2*fraction > exact {
			fraction = exact
		}
		c, err := v.scaled(j, f, int(fraction))
		if err != nil {
			return err
		}
		least, zeros := math.MaxInt, false
		for i := range c {
			if zeros = zeros || c[i].Sign() == 0; c[i].Sign() != 0 {
				least = min(least, c[i].BitLen()-binomials[i].BitLen())
			}
		}
		// A shift by less than 1 spreads its n² roundings with factors up to 2^n. A Bernstein coefficient
		// then takes a share of at most 1 from each of n + 1 coefficients.
		if noise := n + 3*bits.Len(uint(n+1)); fraction < exact && (zeros || least < spare+noise) {
			continue
		}
		for i := range c {
			shift(&c[i], &c[i], spare-least).Quo(&c[i], &binomials[i])
			if err := j.Err(); err != nil {
				return err
			}
		}
		v.coefficients, v.doubt, v.rootAt = c, 0, [2]bool{c[0].Sign() == 0, c[n].Sign() == 0}
		return nil
	}
}

// scaled returns the Bernstein coefficients times the binomial ones, computed with so many bits after
// the point. For the polynomial g on (0, 1) they are the coefficients of (x + 1)^n·g(1/(x + 1)).
func (v *interval) scaled(j *job.Job, f Poly, fraction int) ([]big.Int, error) {
	n, first := len(f)-1, v.scale-v.depth // the scale of the first interval
	c, longest := make([]big.Int, n+1), 0
	for i := range c {
		longest = max(longest, c[i].Lsh(f[i], uint(fraction+max(first*(n-i), -first*i))).BitLen())
	}
	// The shift adds at most n + 1 bits. In a short interval, all but the first coefficients then round to nothing.
	if err := translate(j, c, v.index, v.depth, (longest+n+1)/max(1, v.depth)+1); err != nil {
		return nil, err
	}
	for i := range c {
		c[i].Rsh(&c[i], uint(min(int64(i)*int64(v.depth), int64(c[i].BitLen()))))
	}
	slices.Reverse(c)
	err := translate(j, c, one, 0, n)
	slices.Reverse(c)
	return c, err
}

// translate replaces g(x) by g(x + a·2^-scale), and rounds each product down. Only so many of the first
// coefficients are finished.
func translate(j *job.Job, g []big.Int, a *big.Int, scale, wanted int) error {
	var product big.Int
	for from := 0; from < min(len(g), wanted) && a.Sign() != 0; from++ {
		for i := len(g) - 2; i >= from; i-- {
			if scale == 0 { // then a is 1
				g[i].Add(&g[i], &g[i+1])
			} else {
				g[i].Add(&g[i], product.Rsh(product.Mul(&g[i+1], a), uint(scale)))
			}
		}
		if err := j.Err(); err != nil {
			return err
		}
	}
	return nil
}

// halve makes v its left half, and returns the right one. It adds in place of taking means, and
// rounds once at the end.
func (v *interval) halve(j *job.Job) (*interval, error) {
	const restored = 3 // the error that restore leaves: its noise, and two roundings
	c, n := v.coefficients, len(v.coefficients)-1
	left := make([]big.Int, n+1)
	for round := range c {
		left[round].Rsh(&c[0], uint(round))
		for i := range n - round {
			c[i].Add(&c[i], &c[i+1])
		}
		c[n-round].Rsh(&c[n-round], uint(round))
		if err := j.Err(); err != nil {
			return nil, err
		}
	}
	v.index, v.scale, v.depth, v.doubt = new(big.Int).Lsh(v.index, 1), v.scale+1, v.depth+1, max(v.doubt, restored)+1
	right := *v
	right.index, right.rootAt[0] = new(big.Int).Add(v.index, one), false
	v.coefficients, v.rootAt[1] = left, false
	return &right, nil
}

var one = big.NewInt(1)

// shift sets z to x·2^k, rounded down.
func shift(z, x *big.Int, k int) *big.Int {
	if k >= 0 {
		return z.Lsh(x, uint(k))
	}
	return z.Rsh(x, uint(-k))
}
