package realroot

import (
	"math/big"

	"github.com/coherent-go/coherent/internal/job"
)

// Root is a real root of f. It is the only one in the open interval (low, high)·2^-scale, or else it
// is both of its ends. Its methods narrow it, so it is for one goroutine.
type Root struct {
	f         Poly
	low, high *big.Int
	scale     int // not negative
	sign      int // of f between low and the root

	lost int // the bits that cancel when f is evaluated here, beyond the scale
	leap int // the bits that the next step tries to gain
}

// guardBits is added to a precision that is only an estimate, so that it is seldom too small.
const guardBits = 32

func newRoot(f Poly, low, high *big.Int, scale, sign int) *Root {
	up := uint(max(0, -scale))
	return &Root{f: f, low: new(big.Int).Lsh(low, up), high: new(big.Int).Lsh(high, up), scale: max(0, scale), sign: sign, leap: 2}
}

func exactRoot(f Poly, m *big.Int, scale int) *Root { return newRoot(f, m, m, scale, 0) }

// Clone returns a copy that is narrowed on its own.
func (r *Root) Clone() *Root {
	c := *r // the ends are replaced, never changed
	return &c
}

func (r *Root) isExact() bool { return r.low.Cmp(r.high) == 0 }

// Interval returns the ends.
func (r *Root) Interval() (low, high *big.Rat) {
	unit := new(big.Int).Lsh(one, uint(r.scale))
	return new(big.Rat).SetFrac(r.low, unit), new(big.Rat).SetFrac(r.high, unit)
}

// Is reports whether r is x, which must be a root of f.
func (r *Root) Is(x *big.Rat) bool {
	scaled := new(big.Int).Lsh(x.Num(), uint(r.scale))
	below, above := new(big.Int).Mul(r.low, x.Denom()).Cmp(scaled), new(big.Int).Mul(r.high, x.Denom()).Cmp(scaled)
	return below == -above && below <= 0
}

// known returns k such that the interval is no longer than 2^-k.
func (r *Root) known() int {
	length := new(big.Int).Sub(r.high, r.low)
	return r.scale - length.Sub(length, one).BitLen()
}

// value returns g(m·2^-scale) with some bits that are sure, or with the middle 0 if it is 0.
func (r *Root) value(j *job.Job, g Poly, m *big.Int, scale, sure int) (ball, error) {
	for precision := r.lost + max(0, r.known()) + sure + 2*guardBits; ; {
		b, err := evaluate(j, g, m, scale, precision)
		if err != nil {
			return b, err
		}
		switch has := b.sureBits(); {
		case has >= sure:
			r.lost = max(0, precision-has-max(0, r.known()))
			return b, nil
		case has > 0:
			precision += sure - has + guardBits
		case vanishes(g, m, scale):
			return ball{mid: new(big.Int)}, nil
		default:
			precision *= 2
		}
	}
}

// narrow makes the interval no longer than 2^-bits, by Abbott's quadratic interval refinement (2006).
// It is cut into 2^leap parts, and the secant says which should hold the root. If so the leap doubles,
// and if not it halves, down to a bisection.
func (r *Root) narrow(j *job.Job, bits int) error {
	var ends [2]ball // the values of f, while they are known well enough
	for !r.isExact() && r.known() < bits {
		leap := min(r.leap, bits-r.known())
		for i, m := range []*big.Int{r.low, r.high} {
			if ends[i].mid == nil || ends[i].mid.Sign() != 0 && ends[i].sureBits() < leap+2 {
				var err error
				if ends[i], err = r.value(j, r.f, m, r.scale, leap+2); err != nil {
					return err
				}
			}
		}
		length := new(big.Int).Sub(r.high, r.low)
		r.low, r.high, r.scale = new(big.Int).Lsh(r.low, uint(leap)), new(big.Int).Lsh(r.high, uint(leap)), r.scale+leap
		m := secant(ends, leap)
		m.Mul(m, length).Add(m, r.low)
		sure := min(2*leap, bits-r.known()-leap) + 2 // for the next step
		for range 2 {
			if m.Cmp(r.low) <= 0 || m.Cmp(r.high) >= 0 {
				break
			}
			b, err := r.value(j, r.f, m, r.scale, sure)
			switch {
			case err != nil:
				return err
			case b.mid.Sign() == 0:
				r.low, r.high = m, m
			case b.mid.Sign() == r.sign:
				r.low, ends[0], m = m, b, new(big.Int).Add(m, length)
			default:
				r.high, ends[1], m = m, b, new(big.Int).Sub(m, length)
			}
		}
		if new(big.Int).Sub(r.high, r.low).Cmp(length) <= 0 {
			r.leap = max(r.leap, 2*leap)
		} else {
			r.leap = max(1, leap/2)
		}
	}
	return nil
}

// secant returns the inner one of the 2^leap + 1 points of an interval that is nearest to the zero of
// the line through two values at its ends. An end that is another root says nothing.
func secant(ends [2]ball, leap int) *big.Int {
	parts := new(big.Int).Lsh(one, uint(leap))
	if ends[0].mid.Sign() == 0 || ends[1].mid.Sign() == 0 {
		return parts.Rsh(parts, 1)
	}
	unit := min(ends[0].unit, ends[1].unit)
	a, b := shift(new(big.Int), ends[0].mid, ends[0].unit-unit), shift(new(big.Int), ends[1].mid, ends[1].unit-unit)
	b.Sub(a, b)
	a.Lsh(a, uint(leap+1)).Quo(a, b).Add(a, one).Rsh(a, 1)
	switch {
	case a.Sign() == 0:
		return a.Set(one)
	case a.Cmp(parts) == 0:
		return a.Sub(a, one)
	}
	return a
}

// IsRootOf reports whether r is a root of h, which divides f.
func (r *Root) IsRootOf(j *job.Job, h Poly) (bool, error) {
	for !r.isExact() {
		own := Root{low: r.low, high: r.high, scale: r.scale} // what cancels in h says nothing of f
		a, err := own.value(j, h, r.low, r.scale, 1)
		if err != nil {
			return false, err
		}
		b, err := own.value(j, h, r.high, r.scale, 1)
		if err != nil {
			return false, err
		}
		if signs := a.mid.Sign() * b.mid.Sign(); signs != 0 {
			return signs < 0, nil
		}
		if err := r.narrow(j, r.known()+guardBits); err != nil { // away from the root at an end
			return false, err
		}
	}
	return vanishes(h, r.low, r.scale), nil
}

// enclose returns a ball around g(r) whose radius is at most 2^radius.
func (r *Root) enclose(j *job.Job, g Poly, radius int) (ball, error) {
	log := r.logAbove()
	// By the mean value theorem, the value at an end is then near enough.
	if err := r.narrow(j, termsAbove(g, 1, log)-radius+1); err != nil {
		return ball{}, err
	}
	for precision := max(0, termsAbove(g, 0, r.logAbove())-radius) + guardBits; ; precision += precision / 2 {
		b, err := evaluate(j, g, r.low, r.scale, precision)
		if err != nil || b.radius < radius {
			b.radius = radius
			return b, err
		}
	}
}

// logAbove is that of the function for all of the interval.
func (r *Root) logAbove() int64 {
	switch {
	case r.low.CmpAbs(r.high) > 0:
		return logAbove(r.low, r.scale)
	case r.high.Sign() == 0:
		return 0
	}
	return logAbove(r.high, r.scale)
}

// Quotients returns for each g an integer within 1 of 2^bits·g(r)/d(r). d(r) must not be 0.
func (r *Root) Quotients(j *job.Job, numerators []Poly, d Poly, bits int) ([]*big.Int, error) {
	if err := r.narrow(j, r.known()+guardBits/4); err != nil { // which shows the size of r, and what cancels
		return nil, err
	}
	const margin = 4 // each of the two errors then adds less than a quarter, and rounding a half
	size := termsAbove(d, 0, r.logAbove())
	for precision := r.lost + bits + 2*guardBits; ; {
		below, err := r.enclose(j, d, size-precision)
		if err != nil {
			return nil, err
		}
		sure := below.sureBits()
		if sure <= 0 {
			precision *= 2
			continue
		}
		out, longest := make([]*big.Int, len(numerators)), 0
		for i, g := range numerators {
			above, err := r.enclose(j, g, below.mid.BitLen()+below.unit-bits-margin)
			if err != nil {
				return nil, err
			}
			q := shift(above.mid, above.mid, above.unit-below.unit+bits+margin)
			out[i] = q.Quo(q, below.mid).Rsh(q, margin-1).Add(q, one).Rsh(q, 1)
			longest = max(longest, q.BitLen())
		}
		if longest+margin <= sure {
			return out, nil
		}
		precision += longest + margin - sure + guardBits
	}
}
