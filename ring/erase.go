package ring

import (
	"context"
	"fmt"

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
	b := &boxed[E]{Stringer: r, r: r}
	e := erasure{all: b, coefficients: core.Describe[E](r)}
	for link := r; link != nil; {
		e.note(link, b.note(link))
		wrapper, ok := link.(interface{ Unwrap() Discrete[E] })
		if link = nil; ok {
			link = wrapper.Unwrap()
		}
	}
	return e.finish()
}

// boxed is a ring on boxed elements. It has every method, though only those work whose ability has
// been noted. Each program compiles it again for each element type, so it has no other job.
//
// Its fields name only the methods that they are there for, since each method of each interface
// costs the compiler a wrapper.
type boxed[E any] struct {
	fmt.Stringer
	r      Discrete[E]
	member interface {
		Member(context.Context, E, []E) ([]E, bool, error)
	}
	coherent interface {
		Syzygies(context.Context, []E) ([][]E, error)
		Express(context.Context, []E, []E) ([]E, error)
	}
	bezout interface {
		GCD(E, E) GCD[E]
		Annihilator(E) E
		Divide(E, E) (E, bool)
	}
	canonical interface {
		Normalize(E) E
		QuoRem(E, E) (E, E)
	}
	quotient  interface{ Carry([]E, []E) E }
	residues  interface{ Lift(E) Int }
	generated interface{ Generators() []Generator[E] }
	tupled    interface{ ParseTuple([]string) (E, error) }
}

// note takes from one link of a chain of wrappers the abilities that no earlier link had, and
// returns all those that the link has.
func (b *boxed[E]) note(link any) (has ability) {
	has = find(&b.member, link, canMember) | find(&b.coherent, link, canSyzygies) |
		find(&b.generated, link, canName) | find(&b.tupled, link, canParseTuple) | find(&b.bezout, link, canGCD)
	if has&canGCD != 0 {
		has |= find(&b.canonical, link, canNormalize)
	}
	if has&canNormalize != 0 {
		has |= find(&b.quotient, link, canCarry) | find(&b.residues, link, canLift)
	}
	return has
}

// find returns the ability if link implements the interface A, and then sets *field unless it is set.
func find[A any](field *A, link any, which ability) ability {
	a, ok := link.(A)
	if !ok {
		return 0
	}
	if any(*field) == nil {
		*field = a
	}
	return which
}

func box[E any](a E) Any { return core.Box(&a) }

func (b *boxed[E]) Zero() Any             { return box(b.r.Zero()) }
func (b *boxed[E]) One() Any              { return box(b.r.One()) }
func (b *boxed[E]) FromInt(n Int) Any     { return box(b.r.FromInt(n)) }
func (b *boxed[E]) Add(x, y Any) Any      { return box(b.r.Add(core.Unbox[E](x), core.Unbox[E](y))) }
func (b *boxed[E]) Sub(x, y Any) Any      { return box(b.r.Sub(core.Unbox[E](x), core.Unbox[E](y))) }
func (b *boxed[E]) Mul(x, y Any) Any      { return box(b.r.Mul(core.Unbox[E](x), core.Unbox[E](y))) }
func (b *boxed[E]) Neg(x Any) Any         { return box(b.r.Neg(core.Unbox[E](x))) }
func (b *boxed[E]) IsZero(x Any) bool     { return b.r.IsZero(core.Unbox[E](x)) }
func (b *boxed[E]) Format(x Any) string   { return b.r.Format(core.Unbox[E](x)) }
func (b *boxed[E]) Annihilator(x Any) Any { return box(b.bezout.Annihilator(core.Unbox[E](x))) }
func (b *boxed[E]) Normalize(x Any) Any   { return box(b.canonical.Normalize(core.Unbox[E](x))) }
func (b *boxed[E]) Lift(x Any) Int        { return b.residues.Lift(core.Unbox[E](x)) }

func (b *boxed[E]) Member(ctx context.Context, x Any, gens []Any) ([]Any, bool, error) {
	cofactors, ok, err := b.member.Member(ctx, core.Unbox[E](x), core.UnboxAll[E](gens))
	return core.BoxAll(cofactors), ok, err
}

func (b *boxed[E]) Syzygies(ctx context.Context, x []Any) (all [][]Any, err error) {
	S, err := b.coherent.Syzygies(ctx, core.UnboxAll[E](x))
	for _, s := range S {
		all = append(all, core.BoxAll(s))
	}
	return all, err
}

func (b *boxed[E]) Express(ctx context.Context, x, s []Any) ([]Any, error) {
	c, err := b.coherent.Express(ctx, core.UnboxAll[E](x), core.UnboxAll[E](s))
	return core.BoxAll(c), err
}

func (b *boxed[E]) GCD(x, y Any) GCD[Any] {
	g := b.bezout.GCD(core.Unbox[E](x), core.Unbox[E](y))
	return GCD[Any]{D: core.Box(&g.D), A: core.Box(&g.A), B: core.Box(&g.B), S: core.Box(&g.S), T: core.Box(&g.T)}
}

func (b *boxed[E]) Divide(x, y Any) (Any, bool) {
	q, ok := b.bezout.Divide(core.Unbox[E](x), core.Unbox[E](y))
	return box(q), ok
}

func (b *boxed[E]) QuoRem(x, y Any) (Any, Any) {
	q, r := b.canonical.QuoRem(core.Unbox[E](x), core.Unbox[E](y))
	return box(q), box(r)
}

func (b *boxed[E]) Carry(x, y []Any) Any {
	return box(b.quotient.Carry(core.UnboxAll[E](x), core.UnboxAll[E](y)))
}

func (b *boxed[E]) Generators() (named []Generator[Any]) {
	for _, g := range b.generated.Generators() {
		named = append(named, Generator[Any]{g.Name, box(g.Value)})
	}
	return named
}

func (b *boxed[E]) ParseTuple(entries []string) (Any, error) {
	x, err := b.tupled.ParseTuple(entries)
	return box(x), err
}
