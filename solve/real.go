package solve

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/arith/realroot"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// Real is [Represent], and then [Representation.Real].
func Real[E any](ctx context.Context, I *ideal.Ideal[E], digits int, options ...run.Option) ([]Box, error) {
	return realOf(ctx, (*system)(I), digits, options)
}

func realOf(ctx context.Context, I *system, digits int, options []run.Option) ([]Box, error) {
	if err := checkDigits(digits); err != nil {
		return nil, err
	}
	r, err := representation(ctx, I, options)
	if err != nil {
		return nil, err
	}
	return r.Real(ctx, digits, options...)
}

// mostDigits keeps one product or division of numbers so long from delaying a cancelled call.
const mostDigits = 100_000

func checkDigits(digits int) error {
	if digits < 1 || digits > mostDigits {
		return fmt.Errorf("the number of digits must be from 1 to %d, not %d", mostDigits, digits)
	}
	return nil
}

// CountReal returns the number of real points, without enclosing them.
func (r *Representation) CountReal(ctx context.Context, options ...run.Option) (int, error) {
	roots, err := realroot.Isolate(job.New(ctx, options), bigPoly(r.points.Eliminant))
	return len(roots), err
}

func bigPoly(f []zint.Int) realroot.Poly { return each(f, zint.Int.View) }

// Real returns a box around each real point. No two boxes meet, so each holds exactly one. They come
// in lexicographic order, as far as the given digits tell.
//
// A coordinate has so many decimal places, not counting the zeros with which a small number starts.
// Points that would not be apart get more. Every coordinate of a rational point is exact, and so is
// any rational coordinate with a denominator of up to 30 digits. The boxes depend only on the points
// and the digits.
func (r *Representation) Real(ctx context.Context, digits int, options ...run.Option) (boxes []Box, err error) {
	if err := checkDigits(digits); err != nil {
		return nil, err
	}
	defer job.Recover(&err)
	j := job.New(ctx, options)
	e := &encloser{Representation: r, job: j, below: bigPoly(r.denominator()), numerators: each(r.points.Numerators, bigPoly), divisors: map[string]realroot.Poly{}}
	points := each(must(realroot.Isolate(j, bigPoly(r.points.Eliminant))), func(root *realroot.Root) *realPoint {
		return &realPoint{root: root, exact: make([]*big.Rat, len(e.numerators))}
	})
	if len(points) > 0 {
		for _, q := range r.rationalPoints(j) {
			points[slices.IndexFunc(points, func(p *realPoint) bool { return p.root.Is(q.root) })].exact = q.coordinates
		}
	}
	for crowded := points; len(crowded) > 0; crowded, digits = meeting(j, points), 2*digits {
		e.enclose(crowded, digits)
	}
	slices.SortFunc(points, func(p, q *realPoint) int { return slices.CompareFunc(p.boxes, q.boxes, Box.compare) })
	return each(points, (*realPoint).box), nil
}

// realPoint is what is known of a real point.
type realPoint struct {
	root  *realroot.Root
	exact []*big.Rat // by variable, or nil
	// Each coordinate is within 2^-bits of near·2^-bits.
	near  []*big.Int
	bits  int
	boxes []Box // ever smaller
}

func (p *realPoint) box() Box { return p.boxes[len(p.boxes)-1] }

// meeting returns the points whose box meets another.
func meeting(j *job.Job, points []*realPoint) (crowded []*realPoint) {
	points = slices.Clone(points)
	slices.SortFunc(points, func(p, q *realPoint) int { return p.box().compare(q.box()) })
	meets := make([]bool, len(points))
	for i, p := range points {
		j.Check()
		for k := i + 1; k < len(points) && points[k].box()[0].low.Cmp(p.box()[0].high) <= 0; k++ {
			if p.box().meets(points[k].box()) {
				meets[i], meets[k] = true, true
			}
		}
		if meets[i] {
			crowded = append(crowded, p)
		}
	}
	return crowded
}

// encloser finds the boxes of one call.
type encloser struct {
	*Representation
	job        *job.Job
	below      realroot.Poly
	numerators []realroot.Poly
	divisors   map[string]realroot.Poly // by variable and value
}

const (
	// denominatorBits is the length of the denominators that are recognised: 30 digits.
	denominatorBits = 100
	// spareBits is the precision beyond what is needed, by which a chance fraction or decimal is unlikely
	// to lie in an interval. Each that does costs a gcd.
	spareBits = 32
	// leastBits is the precision that tells all those fractions apart.
	leastBits = 2*denominatorBits + spareBits
)

func (e *encloser) approximate(p *realPoint, bits int) (err error) {
	if p.bits < bits && slices.Contains(p.exact, nil) {
		p.near, err = p.root.Quotients(e.job, e.numerators, e.below, bits)
		p.bits = bits
	}
	return err
}

// enclose gives each of some points a further box.
func (e *encloser) enclose(points []*realPoint, digits int) {
	const perThread = 4 // points between two reports
	j, bits := e.job, max(leastBits, digits*10/3+spareBits)
	for done := 0; done < len(points); done += perThread * j.Threads {
		j.Report(run.Progress{Phase: "real points", Pairs: len(points) - done})
		batch := points[done:min(len(points), done+perThread*j.Threads)]
		check(j.Parallel(j.Threads, len(batch), func(_, i int) error { return e.approximate(batch[i], bits) }))
		for _, p := range batch {
			box := make(Box, len(p.exact))
			for v := range box {
				box[v] = e.interval(p, v, digits)
			}
			p.boxes = append(p.boxes, box)
		}
	}
}

// interval returns that of coordinate v. It narrows the coordinate until that lies between two decimals,
// or is proved to be a fraction that comes into question.
func (e *encloser) interval(p *realPoint, v, digits int) Interval {
	for p.exact[v] == nil {
		if x := nearFraction(p.near[v], p.bits); x != nil && e.has(p, v, x) {
			p.exact[v] = x
			break
		}
		switch decimals, x := between(p.near[v], new(big.Int).Lsh(big.NewInt(1), uint(p.bits)), digits); {
		case decimals.low != nil:
			return decimals
		case x != nil && e.has(p, v, x):
			p.exact[v] = x
		default:
			check(e.approximate(p, 2*p.bits))
		}
	}
	return exactly(p.exact[v])
}

// nearFraction returns the fraction with a short denominator within about 2^-leastBits of near·2^-bits,
// or nil. By Legendre's theorem it is a convergent of the continued fraction.
func nearFraction(near *big.Int, bits int) *big.Rat {
	x, unit := zint.Adopt(new(big.Int).Rsh(near, uint(bits-leastBits))), zint.New(2).Pow(leastBits)
	p0, q0, p1, q1 := zint.Int{}, zint.One, zint.One, zint.Int{}
	for a, b := x, unit; ; {
		q, rest := a.DivMod(b) // the rest is |x·q1 - unit·p1|
		a, b, p0, q0, p1, q1 = b, rest, p1, q1, p0.Add(q.Mul(p1)), q0.Add(q.Mul(q1))
		if q1.BitLen() > denominatorBits {
			return nil
		}
		if rest.Cmp(q1.Add(q1)) <= 0 {
			return new(big.Rat).SetFrac(p1.View(), q1.View())
		}
	}
}

// between returns the neighbouring decimals that all numbers within 1/unit of near/unit lie strictly
// between. If there are none it returns the one decimal among those numbers, or nil for several.
func between(near, unit *big.Int, digits int) (Interval, *big.Rat) {
	outer := new(big.Int).Abs(near)
	if outer.Cmp(big.NewInt(1)) <= 0 {
		return Interval{}, nil
	}
	outer.Add(outer, big.NewInt(1))
	places := digits
	if outer.Cmp(unit) < 0 {
		places += len(new(big.Int).Quo(unit, outer).String()) - 1
	}
	scale, around := zint.New(10).Pow(places), zint.Adopt(unit)
	below := zint.Adopt(near).Sub(zint.One).Mul(scale).Sub(zint.One).Div(around) // the last decimal below the numbers
	above := zint.Adopt(near).Add(zint.One).Mul(scale).Div(around).Add(zint.One)
	decimal := func(n zint.Int) *big.Rat { return new(big.Rat).SetFrac(n.View(), scale.View()) }
	switch inside, _ := above.Sub(below).Sub(zint.One).Small(); {
	case above.Sub(below).IsOne():
		return Interval{decimal(below), decimal(above), places}, nil
	case inside == 1:
		return Interval{}, decimal(below.Add(zint.One))
	}
	return Interval{}, nil
}

// has reports whether coordinate v of a point is x. The roots at which it is so are those of the gcd of
// the eliminant f and g - x·f′.
func (e *encloser) has(p *realPoint, v int, x *big.Rat) bool {
	key := fmt.Sprint(v, x)
	if e.divisors[key] == nil {
		difference := e.denominator()
		for i, c := range difference {
			difference[i] = e.points.Numerators[v][i].Mul(zint.Copy(x.Denom())).Sub(c.Mul(zint.Copy(x.Num())))
		}
		e.divisors[key] = bigPoly(gcd(e.job, e.points.Eliminant, difference))
	}
	return must(p.root.IsRootOf(e.job, e.divisors[key]))
}
