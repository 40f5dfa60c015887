package ringtest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/ring"
)

func (c *checker) arithmeticKeepsArguments() {
	r := c.r
	c.keeps("Add", 2, func(x []element) { r.Add(x[0], x[1]) })
	c.keeps("Sub", 2, func(x []element) { r.Sub(x[0], x[1]) })
	c.keeps("Mul", 2, func(x []element) { r.Mul(x[0], x[1]) })
	c.keeps("Neg", 1, func(x []element) { r.Neg(x[0]) })
}

func (c *checker) discrete() {
	r := c.r
	c.law("IsZero holds of 0 and not of 1", 0, func([]element) error {
		return want(r.IsZero(r.Zero()) && !r.IsZero(r.One()), "it gives %v and %v", r.IsZero(r.Zero()), r.IsZero(r.One()))
	})
	c.law("a - a = 0", 1, func(x []element) error { return want(r.IsZero(r.Sub(x[0], x[0])), "it is not") })
	c.law("a + 0 = a", 1, func(x []element) error { return c.equal(r.Add(x[0], r.Zero()), x[0]) })
	c.law("a·1 = a", 1, func(x []element) error { return c.equal(r.Mul(x[0], r.One()), x[0]) })
	c.law("a + b = b + a", 2, func(x []element) error { return c.equal(r.Add(x[0], x[1]), r.Add(x[1], x[0])) })
	c.law("a·b = b·a", 2, func(x []element) error { return c.equal(r.Mul(x[0], x[1]), r.Mul(x[1], x[0])) })
	c.law("a - b = a + (-b)", 2, func(x []element) error { return c.equal(r.Sub(x[0], x[1]), r.Add(x[0], r.Neg(x[1]))) })
	c.law("(a + b) + c = a + (b + c)", 3, func(x []element) error {
		return c.equal(r.Add(r.Add(x[0], x[1]), x[2]), r.Add(x[0], r.Add(x[1], x[2])))
	})
	c.law("(a·b)·c = a·(b·c)", 3, func(x []element) error {
		return c.equal(r.Mul(r.Mul(x[0], x[1]), x[2]), r.Mul(x[0], r.Mul(x[1], x[2])))
	})
	c.law("a·(b + c) = a·b + a·c", 3, func(x []element) error {
		return c.equal(r.Mul(x[0], r.Add(x[1], x[2])), r.Add(r.Mul(x[0], x[1]), r.Mul(x[0], x[2])))
	})
	c.law("FromInt(n) is the sum of n ones", 0, func([]element) error {
		n, image := new(big.Int), r.Zero()
		for range 70 { // n = 2n + 1, until it is past a word
			err := cmp.Or(c.equal(r.FromInt(ring.IntFromBig(n)), image),
				c.equal(r.FromInt(ring.IntFromBig(new(big.Int).Neg(n))), r.Neg(image)))
			if err != nil {
				return fmt.Errorf("with n = ±%v, %w", n, err)
			}
			n.SetBit(n.Lsh(n, 1), 0, 1)
			image = r.Add(r.Add(image, image), r.One())
		}
		return nil
	})
	c.law("Format tells a + b from a, unless b = 0", 2, func(x []element) error {
		return want(r.IsZero(x[1]) || r.Format(r.Add(x[0], x[1])) != r.Format(x[0]), "they are written alike")
	})
}

func (c *checker) stronglyDiscrete() {
	r, ok := ring.As[ring.StronglyDiscrete[element]](c.r)
	if !ok {
		return
	}
	ctx := context.Background()
	member := func(a element, gens []element, certain bool) error {
		cofactors, ok, err := r.Member(ctx, a, gens)
		if err != nil || !ok {
			return cmp.Or(err, want(!certain, "%s is refused", r.Format(a)))
		}
		return want(len(cofactors) == len(gens) && ring.Equal(r, a, c.dot(cofactors, gens)),
			"the cofactors are %s", c.list(cofactors))
	}
	c.keeps("Member", 3, func(x []element) { c.lists.member(x[0], x[1:]) })
	for n := 1; n <= 4; n++ {
		c.law("the cofactors of Member(a, b, ...) give a", n, func(x []element) error { return member(x[0], x[1:], false) })
	}
	for n, name := range []string{"0 in ⟨⟩", "a·b in ⟨a⟩", "a·c + b·d in ⟨a, b⟩", "a·d + b·e + c·f in ⟨a, b, c⟩"} {
		c.law("Member finds "+name, 2*n, func(x []element) error { return member(c.dot(x[:n], x[n:]), x[:n], true) })
	}
}

func (c *checker) coherent() {
	r, ok := ring.As[ring.Coherent[element]](c.r)
	if !ok {
		return
	}
	ctx := context.Background()
	c.keeps("Syzygies", 3, c.lists.syzygies)
	c.keeps("Express", 2, func(x []element) { c.lists.express(x, []element{x[1], r.Neg(x[0])}) })
	for n := range 4 {
		c.law("Syzygies returns syzygies, the same each time", n, func(x []element) error { return c.syzygies(r, x) })
	}
	c.law("Syzygies(a) spans every b with b·a = 0", 2, func(x []element) error {
		if !r.IsZero(r.Mul(x[0], x[1])) {
			return nil
		}
		return c.spanned(r, x[:1], x[1:])
	})
	c.law("Syzygies(a·c, b·c) spans (b, -a)", 3, func(x []element) error {
		return c.spanned(r, []element{r.Mul(x[0], x[2]), r.Mul(x[1], x[2])}, []element{x[1], r.Neg(x[0])})
	})
	c.law("Syzygies(a, b, a·c + b·d) spans (c, d, -1) and (b, -a, 0)", 4, func(x []element) error {
		a := []element{x[0], x[1], c.dot(x[:2], x[2:])}
		return cmp.Or(c.spanned(r, a, []element{x[2], x[3], c.integer(-1)}), c.spanned(r, a, []element{x[1], r.Neg(x[0]), r.Zero()}))
	})
	c.law("Express writes (c, d) in Syzygies(a, b), or returns ErrNotSyzygy if it is none", 4, func(x []element) error {
		if r.IsZero(c.dot(x[:2], x[2:])) {
			return c.spanned(r, x[:2], x[2:])
		}
		_, err := r.Express(ctx, x[:2], x[2:])
		return want(errors.Is(err, ring.ErrNotSyzygy), "the error is %v", err)
	})
}

func (c *checker) syzygies(r ring.Coherent[element], a []element) error {
	S, err := r.Syzygies(context.Background(), a)
	if err != nil {
		return err
	}
	for _, s := range S {
		if len(s) != len(a) || !r.IsZero(c.dot(s, a)) {
			return fmt.Errorf("%s is not one", c.list(s))
		}
	}
	again, err := r.Syzygies(context.Background(), a)
	same := slices.EqualFunc(S, again, func(s, t []element) bool {
		return slices.EqualFunc(s, t, func(a, b element) bool { return ring.Equal(r, a, b) })
	})
	return cmp.Or(err, want(same, "two calls differ"))
}

// spanned checks that Express writes the syzygy s of a in the generators.
func (c *checker) spanned(r ring.Coherent[element], a, s []element) error {
	S, err := r.Syzygies(context.Background(), a)
	if err != nil {
		return err
	}
	weights, err := r.Express(context.Background(), a, s)
	if err != nil {
		return fmt.Errorf("the call of Express fails: %w", err)
	} else if len(weights) != len(S) {
		return fmt.Errorf("there are %d generators, and %d coefficients from Express", len(S), len(weights))
	}
	for j := range s {
		column := make([]element, len(S))
		for i := range S {
			column[i] = S[i][j]
		}
		if !ring.Equal(r, c.dot(weights, column), s[j]) {
			return fmt.Errorf("the coefficients %s from Express do not give it", c.list(weights))
		}
	}
	return nil
}
