package dynamic

import (
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/ring"
)

// base is the coefficient ring during one call. It keeps the first error of the
// ring or the job in err, after which its answers are meaningless: every loop that
// waits for an answer also watches err.
type base struct {
	arithmetic
	job *job.Job
	err error
	// used is, for the method of units, an element whose inverse gives those of all the
	// units that the search has relied on, from the root to the present node.
	used scalar
}

func newBase(r arithmetic, j *job.Job) *base {
	return &base{arithmetic: r, job: j, used: r.One()}
}

// fraction is an element of the field of fractions or, for the method of units, one of
// the ring of a node, with a unit of that ring below.
type fraction struct{ num, den scalar }

func (R *base) fail(err error) {
	if R.err == nil {
		R.err = err
	}
}

// require fails unless ok, which holds in every Dedekind ring.
func (R *base) require(ok bool, otherwise string) {
	if !ok {
		R.fail(fmt.Errorf("%w, but over %v %s", ErrNotDedekind, R.arithmetic, otherwise))
	}
}

func (R *base) member(a scalar, gens ...scalar) (cofactors []scalar, ok bool) {
	if R.fail(R.job.Err()); R.err != nil {
		return nil, false
	}
	cofactors, ok, err := R.Member(R.job.Ctx, a, gens)
	R.fail(err)
	return cofactors, ok && err == nil
}

func (R *base) inIdeal(a scalar, gens ...scalar) bool {
	_, ok := R.member(a, gens...)
	return ok
}

func (R *base) isOne(a scalar) bool  { return ring.Equal(R, a, R.One()) }
func (R *base) isUnit(a scalar) bool { return R.isOne(a) || R.inIdeal(R.One(), a) }

// quo returns a/b, where b divides a.
func (R *base) quo(a, b scalar) scalar {
	if R.isOne(b) {
		return a
	}
	q, ok := R.member(a, b)
	if R.require(ok, "a division that must be exact is not"); !ok {
		return R.One()
	}
	return q[0]
}

// split is Split with its identities checked.
func (R *base) split(a, b scalar) Split[scalar] {
	u, v, w, err := R.Split(R.job.Ctx, a, b)
	if R.fail(err); err == nil {
		R.require(ring.Equal(R, R.Mul(u, b), R.Mul(v, a)) && ring.Equal(R, R.Mul(w, b), R.Mul(R.Sub(R.One(), u), a)),
			"the result of Split fails u*b = v*a or w*b = (1 - u)*a")
	}
	if R.err != nil {
		u, v, w = R.One(), R.One(), R.One()
	}
	return Split[scalar]{a, b, u, v, w}
}

// over returns num/den in low terms.
func (R *base) over(num, den scalar) fraction {
	if q, ok := R.member(num, den); ok {
		return fraction{q[0], R.One()}
	}
	c := R.conjugate(den)
	num, den = R.Mul(num, c), R.Mul(den, c)
	g := R.gcd(num, den)
	return fraction{R.quo(num, g), R.quo(den, g)}
}

// normal returns an associate of a ≠ 0, such as a positive integer.
func (R *base) normal(a scalar) scalar {
	if c := R.conjugate(a); R.isUnit(c) {
		return R.Mul(a, c)
	}
	return a
}

// apart returns a ≠ 0 without the factors that it shares with b ≠ 0, as far as gcd
// finds them.
func (R *base) apart(a, b scalar) scalar {
	for g := R.gcd(a, b); !R.isUnit(g) && R.err == nil; g = R.gcd(a, R.Mul(g, g)) {
		a = R.quo(a, g)
	}
	return a
}

// join returns an element with the prime divisors of a and those of b.
func (R *base) join(a, b scalar) scalar { return R.Mul(a, R.apart(b, a)) }

// comaximal returns c with Σ c[j]·d[j] = 1, where d[j] is invertible at leaf j.
func (R *base) comaximal(d []scalar) []scalar {
	c, ok := R.member(R.One(), d...)
	c = slices.Clone(c)
	R.require(ok, "the leaves are not comaximal")
	for j := 1; j < len(c); j++ { // move what is large to the first
		small := R.mod(c[j], d[0])
		c[0], c[j] = R.Add(c[0], R.Mul(R.quo(R.Sub(c[j], small), d[0]), d[j])), small
	}
	return c
}
