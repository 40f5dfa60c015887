// Package ringtest checks that a coefficient ring keeps the laws of the interfaces
// of package ring. The algorithms trust their ring, so test yours with [Check]
// before you trust them.
package ringtest

import (
	"context"
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/ring"
)

// LawError names a law that a ring breaks.
type LawError struct {
	Ring           string
	Law            string
	Counterexample string // the elements, and what went wrong with them
}

func (e *LawError) Error() string {
	return fmt.Sprintf("%s breaks the law %q: %s", e.Ring, e.Law, e.Counterexample)
}

// Check tests r against the laws of ring.Discrete, and of each further interface
// and ability that ring.As finds in it. It returns a [*LawError] for the first law
// that is broken, with the simplest elements on which it was seen to fail. A panic
// or an error from a method of r counts as a broken law.
//
// The elements tried are small integers, the generators of r, the samples, and some
// of their sums and products; they are the same on every run. Give as samples
// whatever these would miss: zero divisors, units, fractions, very large values.
// Of Format it checks only that different elements are written differently.
func Check[E any](r ring.Discrete[E], samples ...E) error {
	if r == nil {
		return fmt.Errorf("%w: the ring is nil", ring.ErrInvalid)
	}
	return check(r, func() ring.Discrete[element] { return ring.Erase(r) }, core.BoxAll(samples), listMethods[E]{r})
}

// The laws are compiled once, for the elements of any ring.
type element = ring.Any

// listCaller calls the methods of a ring that take lists, and writes back what became of those.
// The erased ring would hide that, since it passes copies.
type listCaller interface {
	member(a element, gens []element)
	syzygies(a []element)
	express(a, s []element)
}

type listMethods[E any] struct{ r ring.Discrete[E] }

func (m listMethods[E]) member(a element, gens []element) {
	r, _ := ring.As[ring.StronglyDiscrete[E]](m.r)
	list := core.UnboxAll[E](gens)
	_, _, _ = r.Member(context.Background(), core.Unbox[E](a), list)
	copy(gens, core.BoxAll(list))
}

func (m listMethods[E]) syzygies(a []element) {
	r, _ := ring.As[ring.Coherent[E]](m.r)
	list := core.UnboxAll[E](a)
	_, _ = r.Syzygies(context.Background(), list)
	copy(a, core.BoxAll(list))
}

func (m listMethods[E]) express(a, s []element) {
	r, _ := ring.As[ring.Coherent[E]](m.r)
	list := core.UnboxAll[E](a)
	_, _ = r.Express(context.Background(), list, core.UnboxAll[E](s))
	copy(a, core.BoxAll(list))
}

func check(name fmt.Stringer, erase func() ring.Discrete[element], samples []element, lists listCaller) error {
	c := &checker{name: name, lists: lists}
	c.law("Zero, One, FromInt and Generators return elements", 0, func([]element) error {
		c.r = erase()
		c.seed(samples)
		return nil
	})
	if c.err != nil {
		return c.err
	}
	c.arithmeticKeepsArguments()
	c.law("Add, Sub and Mul return elements", 0, func([]element) error {
		c.grow()
		return nil
	})
	c.discrete()
	c.bezout()
	c.canonical()
	c.residues()
	c.quotient()
	c.claims()
	c.stronglyDiscrete()
	c.coherent()
	return c.err
}

type checker struct {
	name  fmt.Stringer
	lists listCaller
	r     ring.Discrete[element]
	pool  []element // distinct elements, the simplest first
	err   error     // of the first broken law
}

func (c *checker) integer(n int64) element { return c.r.FromInt(ring.NewInt(n)) }

func (c *checker) add(a element) {
	text := c.r.Format(a)
	if !slices.ContainsFunc(c.pool, func(b element) bool { return c.r.Format(b) == text }) {
		c.pool = append(c.pool, a)
	}
}

func (c *checker) seed(samples []element) {
	c.pool = []element{c.r.Zero(), c.r.One()}
	c.add(c.integer(2))
	for _, g := range ring.Generators(c.r) {
		c.add(g.Value)
	}
	for _, a := range samples {
		c.add(a)
	}
	for _, n := range []int64{3, -1, 4, 6, 5} {
		c.add(c.integer(n))
	}
}

// grow adds up to a dozen sums and products of the seeds.
func (c *checker) grow() {
	seeds := slices.Clone(c.pool[1:])
	for i, a := range seeds {
		for _, b := range seeds[:i+1] {
			if len(c.pool) < len(seeds)+12 {
				c.add(c.r.Mul(a, b))
				c.add(c.r.Sub(a, b))
			}
		}
	}
}

// tuples yields n-tuples of the pool: all of them for n ≤ 2, and otherwise some
// drawn from an ever larger part of it.
func (c *checker) tuples(n int) iter.Seq[[]element] {
	const drawn = 150
	size := len(c.pool)
	count := []int{1, size, size * size, drawn}[min(n, 3)]
	random := rand.New(rand.NewPCG(1, uint64(n)))
	return func(yield func([]element) bool) {
		for k := range count {
			tuple := make([]element, n)
			for i, rest := 0, k; i < n; i, rest = i+1, rest/size {
				if tuple[i] = c.pool[rest%size]; n > 2 {
					tuple[i] = c.pool[random.IntN(min(size, 3+k/4))]
				}
			}
			if !yield(tuple) {
				return
			}
		}
	}
}

// law tries a law on n-tuples, named a, b, c, ..., unless one is already broken.
func (c *checker) law(name string, n int, holds func(x []element) error) {
	if c.err != nil {
		return
	}
	for x := range c.tuples(n) {
		var where []string
		err := guarded(func() error {
			for i, a := range x {
				where = append(where, fmt.Sprintf("%c = %s", 'a'+i, c.r.Format(a)))
			}
			return holds(x)
		})
		if err != nil {
			if n > 0 {
				err = fmt.Errorf("with %s, %w", strings.Join(where, ", "), err)
			}
			c.err = &LawError{c.name.String(), name, err.Error()}
			return
		}
	}
}

// keeps is the law that a method leaves its n arguments as they were.
func (c *checker) keeps(method string, n int, call func(x []element)) {
	c.law(method+" does not change its arguments", n, func(x []element) error {
		before := c.list(x)
		call(x)
		return want(c.list(x) == before, "they became %s", c.list(x))
	})
}

func guarded(do func() error) (err error) {
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("a method panics: %v", p)
		}
	}()
	return do()
}

func want(ok bool, format string, args ...any) error {
	if ok {
		return nil
	}
	return fmt.Errorf(format, args...)
}

func (c *checker) equal(a, b element) error {
	if ring.Equal(c.r, a, b) {
		return nil
	}
	return fmt.Errorf("the two sides are %s and %s", c.r.Format(a), c.r.Format(b))
}

func (c *checker) dot(a, b []element) element {
	sum := c.r.Zero()
	for j := range a {
		sum = c.r.Add(sum, c.r.Mul(a[j], b[j]))
	}
	return sum
}

func (c *checker) list(x []element) string {
	texts := make([]string, len(x))
	for i, a := range x {
		texts[i] = c.r.Format(a)
	}
	return "(" + strings.Join(texts, ", ") + ")"
}
