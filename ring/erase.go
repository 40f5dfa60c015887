package ring

import (
	"context"

	"github.com/coherent-go/coherent/internal/core"
)

// Any is an element of a ring that is chosen at run time: see [Erase]. Only that ring can compute
// with it. Its zero value is no element.
type Any = core.Any

// Erase returns r as a ring with elements of the type [Any]. [As] and [Need] find all the abilities
// of this package that r has, and the algorithms are as fast over it as over r.
//
// It serves a program that learns its ring at run time, and so cannot name the type of the
// elements. Such a program is also compiled only once for all rings.
func Erase[E any](r Discrete[E]) Discrete[Any] {
	if _, erased := r.(core.Described); erased || r == nil {
		same, _ := r.(Discrete[Any])
		return same
	}
	b := &boxed{Stringer: r, coefficients: core.Describe[E](r)}
	boxArithmetic(b, r)
	for link := r; link != nil; {
		b.note(link, boxAbilities(b, link))
		wrapper, ok := link.(interface{ Unwrap() Discrete[E] })
		if link = nil; ok {
			link = wrapper.Unwrap()
		}
	}
	return chain(b)
}

// Every program compiles this file again for each of its element types, so it does nothing but box.
// It makes closures because the compiler makes one function of each, and two of a method. And it
// names no interface that a user of [Principal] has not named, since each method of an interface
// is a function too.

func box[E any](a E) Any { return core.Box(&a) }

func boxArithmetic[E any](b *boxed, r Discrete[E]) {
	b.zero, b.one = box(r.Zero()), box(r.One())
	b.fromInt = func(s *core.Slab, n Int) Any { return core.BoxIn(s, r.FromInt(n)) }
	b.isZero = func(x Any) bool { return r.IsZero(core.Unbox[E](x)) }
	b.format = func(x Any) string { return r.Format(core.Unbox[E](x)) }
	b.neg = func(x Any) Any { return box(r.Neg(core.Unbox[E](x))) }
	b.add = func(x, y Any) Any { return box(r.Add(core.Unbox[E](x), core.Unbox[E](y))) }
	b.sub = func(x, y Any) Any { return box(r.Sub(core.Unbox[E](x), core.Unbox[E](y))) }
	b.mul = func(x, y Any) Any { return box(r.Mul(core.Unbox[E](x), core.Unbox[E](y))) }
}

// boxAbilities takes from one link of a chain of wrappers the abilities that no earlier link had.
// It reports whether the link is the first that is a [Canonical].
func boxAbilities[E any](b *boxed, link Discrete[E]) (canonical bool) {
	if r, ok := link.(StronglyDiscrete[E]); ok && b.member == nil {
		b.member = func(ctx context.Context, x Any, gens []Any) ([]Any, bool, error) {
			cofactors, ok, err := r.Member(ctx, core.Unbox[E](x), core.UnboxAll[E](gens))
			return core.BoxAll(cofactors), ok, err
		}
	}
	if r, ok := link.(Coherent[E]); ok && b.syzygies == nil {
		b.syzygies = func(ctx context.Context, x []Any) (all [][]Any, err error) {
			S, err := r.Syzygies(ctx, core.UnboxAll[E](x))
			for _, s := range S {
				all = append(all, core.BoxAll(s))
			}
			return all, err
		}
		b.express = func(ctx context.Context, x, s []Any) ([]Any, error) {
			c, err := r.Express(ctx, core.UnboxAll[E](x), core.UnboxAll[E](s))
			return core.BoxAll(c), err
		}
	}
	if r, ok := link.(Bezout[E]); ok && b.gcd == nil {
		b.annihilator = func(x Any) Any { return box(r.Annihilator(core.Unbox[E](x))) }
		b.gcd = func(x, y Any) []Any {
			g := r.GCD(core.Unbox[E](x), core.Unbox[E](y))
			return core.BoxAll([]E{g.D, g.A, g.B, g.S, g.T})
		}
		b.divide = func(x, y Any) (Any, bool) {
			q, ok := r.Divide(core.Unbox[E](x), core.Unbox[E](y))
			return box(q), ok
		}
	}
	if r, ok := link.(Canonical[E]); ok && b.normalize == nil {
		canonical = true
		b.normalize = func(x Any) Any { return box(r.Normalize(core.Unbox[E](x))) }
		b.quoRem = func(x, y Any) (Any, Any) {
			q, rest := r.QuoRem(core.Unbox[E](x), core.Unbox[E](y))
			return box(q), box(rest)
		}
	}
	if r, ok := link.(interface{ Carry(a, b []E) E }); ok && b.carry == nil {
		b.carry = func(x, y []Any) Any { return box(r.Carry(core.UnboxAll[E](x), core.UnboxAll[E](y))) }
	}
	if r, ok := link.(interface{ Lift(a E) Int }); ok && b.lift == nil {
		b.lift = func(x Any) Int { return r.Lift(core.Unbox[E](x)) }
	}
	if r, ok := link.(interface{ ParseTuple([]string) (E, error) }); ok && b.parseTuple == nil {
		b.parseTuple = func(entries []string) (Any, error) {
			x, err := r.ParseTuple(entries)
			return box(x), err
		}
	}
	if r, ok := link.(interface {
		Split(context.Context, E, E) (E, E, E, error)
	}); ok && b.coefficients.Split == nil {
		b.coefficients.Split = func(ctx context.Context, x, y Any) ([]Any, error) {
			u, v, w, err := r.Split(ctx, core.Unbox[E](x), core.Unbox[E](y))
			return core.BoxAll([]E{u, v, w}), err
		}
	}
	if r, ok := link.(interface{ Generators() []Generator[E] }); ok && b.named == nil {
		b.named = []Generator[Any]{}
		for _, g := range r.Generators() {
			b.named = append(b.named, Generator[Any]{g.Name, box(g.Value)})
		}
	}
	return canonical
}
