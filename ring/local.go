package ring

import (
	"fmt"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
)

// IntegersAt returns ZZ_(p), the fractions whose denominator is prime to p. The
// canonical associates are the powers of p, and the canonical remainder by p^k is
// the integer r with -p^k < 2r ≤ p^k.
func IntegersAt(p Int) (Principal[Rat], error) {
	if !p.z().IsPrime() {
		return nil, fmt.Errorf("%w: ZZ_(%v) needs a prime, and %v is not prime", ErrInvalid, p, p)
	}
	r := &local{p: p.z()}
	r.viaGCD = viaGCD[Rat]{r}
	return r, nil
}

type local struct {
	fractions
	viaGCD[Rat]
	p zint.Int
}

func (r *local) String() string        { return "ZZ_(" + r.p.String() + ")" }
func (r *local) Shape() core.Shape     { return core.Shape{Kind: core.Local, Modulus: r.p} }
func (r *local) GCD(a, b Rat) GCD[Rat] { return valuationGCD(r, a, b) }

func (r *local) Divide(a, b Rat) (Rat, bool) {
	if q, ok := r.quotient(a, b); ok && !q.z().Den().Mod(r.p).IsZero() {
		return q, true
	}
	return Rat{}, false
}

func (r *local) Normalize(a Rat) Rat {
	if r.IsZero(a) {
		return r.One()
	}
	return Rat(zint.Whole(a.z().PowerOf(r.p)).Mul(a.z().Inv()))
}

func (r *local) QuoRem(a, b Rat) (Rat, Rat) {
	if r.IsZero(b) {
		return Rat{}, a
	}
	rest := Rat(zint.Whole(a.z().Balanced(b.z().PowerOf(r.p))))
	q, _ := r.quotient(r.Sub(a, rest), b)
	return q, rest
}
