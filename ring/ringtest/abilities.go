package ringtest

import (
	"cmp"
	"context"
	"math/big"

	"github.com/coherent-go/coherent/ring"
)

func divides(r ring.Bezout[element], b, a element) bool {
	_, ok := r.Divide(a, b)
	return ok
}

func (c *checker) bezout() {
	r, ok := ring.As[ring.Bezout[element]](c.r)
	if !ok {
		return
	}
	c.keeps("GCD", 2, func(x []element) { r.GCD(x[0], x[1]) })
	c.keeps("Divide", 2, func(x []element) { r.Divide(x[0], x[1]) })
	c.keeps("Annihilator", 1, func(x []element) { r.Annihilator(x[0]) })
	c.law("GCD(a, b) has a = D·A, b = D·B and S·A + T·B = 1", 2, func(x []element) error {
		g := r.GCD(x[0], x[1])
		return cmp.Or(c.equal(x[0], r.Mul(g.D, g.A)), c.equal(x[1], r.Mul(g.D, g.B)),
			c.equal(c.dot([]element{g.S, g.T}, []element{g.A, g.B}), r.One()))
	})
	c.law("Divide(a, b)·b = a", 2, func(x []element) error {
		if q, ok := r.Divide(x[0], x[1]); ok {
			return c.equal(r.Mul(q, x[1]), x[0])
		}
		return nil
	})
	c.law("Divide(a·b, b) succeeds", 2, func(x []element) error {
		product := r.Mul(x[0], x[1])
		q, ok := r.Divide(product, x[1])
		return want(ok && ring.Equal(r, r.Mul(q, x[1]), product), "it finds no quotient")
	})
	c.law("Annihilator(a)·a = 0", 1, func(x []element) error { return c.equal(r.Mul(r.Annihilator(x[0]), x[0]), r.Zero()) })
	c.law("Annihilator(a) divides every b with b·a = 0", 2, func(x []element) error {
		ann := r.Annihilator(x[0])
		return want(!r.IsZero(r.Mul(x[0], x[1])) || divides(r, ann, x[1]), "it is %s", r.Format(ann))
	})
}

func (c *checker) canonical() {
	r, ok := ring.As[ring.Canonical[element]](c.r)
	if !ok {
		return
	}
	normal := func(a element) element { return r.Mul(r.Normalize(a), a) }
	remainder := func(a, b element) element {
		_, rest := r.QuoRem(a, b)
		return rest
	}
	c.keeps("Normalize", 1, func(x []element) { r.Normalize(x[0]) })
	c.keeps("QuoRem", 2, func(x []element) { r.QuoRem(x[0], x[1]) })
	c.law("Normalize(a) is a unit, and the inverse of a unit a", 1, func(x []element) error {
		u := r.Normalize(x[0])
		return want(divides(r, u, r.One()) && (!divides(r, x[0], r.One()) || ring.Equal(r, normal(x[0]), r.One())), "it is %s", r.Format(u))
	})
	c.law("a and a·b have one normal form if they have one ideal", 2, func(x []element) error {
		if product := r.Mul(x[0], x[1]); divides(r, product, x[0]) {
			return c.equal(normal(x[0]), normal(product))
		}
		return nil
	})
	c.law("QuoRem(a, b) has a = q·b + r, and r = 0 if b divides a", 2, func(x []element) error {
		q, rest := r.QuoRem(x[0], x[1])
		return cmp.Or(c.equal(x[0], r.Add(r.Mul(q, x[1]), rest)), want(r.IsZero(rest) || !divides(r, x[1], x[0]), "r is %s", r.Format(rest)))
	})
	c.law("a and a + c·b have one remainder by b and its associates", 3, func(x []element) error {
		return c.equal(remainder(x[0], x[1]), remainder(r.Add(x[0], r.Mul(x[2], x[1])), normal(x[1])))
	})
}

func (c *checker) residues() {
	r, ok := ring.As[ring.Residues[element]](c.r)
	if !ok {
		return
	}
	c.law("Modulus is 0 in the ring", 0, func([]element) error { return c.equal(r.FromInt(r.Modulus()), r.Zero()) })
	c.law("Lift(a) lies in 0..N-1 and maps to a", 1, func(x []element) error {
		n := r.Lift(x[0])
		return cmp.Or(want(n.Sign() >= 0 && n.Cmp(r.Modulus()) < 0, "it is %v", n), c.equal(r.FromInt(n), x[0]))
	})
	c.law("b normalises to d = gcd(b, N), and the remainder of a by b lies in 0..d-1", 2, func(x []element) error {
		d := ring.IntFromBig(new(big.Int).GCD(nil, nil, r.Lift(x[1]).Big(), r.Modulus().Big()))
		_, rest := r.QuoRem(x[0], x[1])
		return cmp.Or(c.equal(r.Mul(r.Normalize(x[1]), x[1]), r.FromInt(d)), want(r.Lift(rest).Cmp(d) < 0, "it is %s", r.Format(rest)))
	})
}

// quotient checks what can be seen of Carry without the domain D.
func (c *checker) quotient() {
	r, ok := ring.As[ring.Quotient[element]](c.r)
	if !ok {
		return
	}
	c.law("Carry of a·b - b·a does not depend on the order of the factors", 2, func(x []element) error {
		swapped := []element{x[1], r.Neg(x[0])}
		return c.equal(r.Carry(x, swapped), r.Carry(swapped, x))
	})
	c.law("Carry of a normalised zero divisor and its normalised annihilator is a unit", 1, func(x []element) error {
		a, ann := r.Mul(r.Normalize(x[0]), x[0]), r.Annihilator(x[0])
		if r.IsZero(a) || r.IsZero(ann) {
			return nil
		}
		carry := r.Carry([]element{a}, []element{r.Mul(r.Normalize(ann), ann)})
		return want(divides(r, carry, r.One()), "it is %s", r.Format(carry))
	})
}

// claims checks IsField and IsValuation.
func (c *checker) claims() {
	if r, ok := ring.As[ring.StronglyDiscrete[element]](c.r); ok {
		c.law("in a field, a is 0 or a unit", 1, func(x []element) error {
			if r.IsZero(x[0]) || !ring.IsField(c.r) {
				return nil
			}
			_, unit, err := r.Member(context.Background(), r.One(), x)
			return cmp.Or(err, want(unit, "it is neither"))
		})
	}
	if r, ok := ring.As[ring.Valuation[element]](c.r); ok {
		c.law("in a valuation ring, one of a and b divides the other", 2, func(x []element) error {
			return want(divides(r, x[0], x[1]) || divides(r, x[1], x[0]) || !r.IsValuation(), "neither does")
		})
	}
}
