package ring

import (
	"context"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
)

// boxed is a ring on boxed elements. It has every method, though only those work whose function
// [Erase] has found. The first link of a chain of wrappers that has an ability gives it.
type boxed struct {
	fmt.Stringer
	coefficients *core.Coefficients

	zero, one                   Any
	named                       []Generator[Any]
	fromInt                     func(*core.Slab, Int) Any
	isZero                      func(Any) bool
	format                      func(Any) string
	neg, annihilator, normalize func(Any) Any
	add, sub, mul               func(x, y Any) Any
	member                      func(context.Context, Any, []Any) ([]Any, bool, error)
	syzygies                    func(context.Context, []Any) ([][]Any, error)
	express                     func(context.Context, []Any, []Any) ([]Any, error)
	gcd                         func(x, y Any) []Any // the fields of a GCD
	divide                      func(x, y Any) (Any, bool)
	quoRem                      func(x, y Any) (Any, Any)
	carry                       func(x, y []Any) Any
	lift                        func(Any) Int
	parseTuple                  func([]string) (Any, error)
	field                       interface{ IsField() bool }
	valuation                   interface{ IsValuation() bool }
	residues                    interface{ Modulus() Int }
}

func (b *boxed) Zero() Any                          { return b.zero }
func (b *boxed) One() Any                           { return b.one }
func (b *boxed) FromInt(n Int) Any                  { return b.fromInt(nil, n) }
func (b *boxed) Add(x, y Any) Any                   { return b.add(x, y) }
func (b *boxed) Sub(x, y Any) Any                   { return b.sub(x, y) }
func (b *boxed) Mul(x, y Any) Any                   { return b.mul(x, y) }
func (b *boxed) Neg(x Any) Any                      { return b.neg(x) }
func (b *boxed) IsZero(x Any) bool                  { return b.isZero(x) }
func (b *boxed) Format(x Any) string                { return b.format(x) }
func (b *boxed) Annihilator(x Any) Any              { return b.annihilator(x) }
func (b *boxed) Divide(x, y Any) (Any, bool)        { return b.divide(x, y) }
func (b *boxed) Normalize(x Any) Any                { return b.normalize(x) }
func (b *boxed) QuoRem(x, y Any) (Any, Any)         { return b.quoRem(x, y) }
func (b *boxed) Carry(x, y []Any) Any               { return b.carry(x, y) }
func (b *boxed) Lift(x Any) Int                     { return b.lift(x) }
func (b *boxed) Modulus() Int                       { return b.residues.Modulus() }
func (b *boxed) ParseTuple(e []string) (Any, error) { return b.parseTuple(e) }
func (b *boxed) Generators() []Generator[Any]       { return slices.Clone(b.named) }
func (b *boxed) IsField() bool                      { return b.field != nil && b.field.IsField() }
func (b *boxed) IsValuation() bool                  { return b.valuation != nil && b.valuation.IsValuation() }

func (b *boxed) Member(ctx context.Context, x Any, gens []Any) ([]Any, bool, error) {
	return b.member(ctx, x, gens)
}

func (b *boxed) Syzygies(ctx context.Context, x []Any) ([][]Any, error) { return b.syzygies(ctx, x) }

func (b *boxed) Express(ctx context.Context, x, s []Any) ([]Any, error) { return b.express(ctx, x, s) }

func (b *boxed) GCD(x, y Any) GCD[Any] {
	g := b.gcd(x, y)
	return GCD[Any]{g[0], g[1], g[2], g[3], g[4]}
}

// note takes from a link what does not depend on the type of its elements.
func (b *boxed) note(link any, canonical bool) {
	c := b.coefficients
	if shaped, ok := link.(core.Shaped); ok && canonical {
		c.Shape, c.BuiltIn = shaped.Shape(), len(c.Wrappers) == 0
	}
	if skin, ok := link.(core.Skin); ok {
		b.inherit(skin.Inside())
	}
	find(&c.Delegate, link)
	find(&c.Twinned, link)
	find(&b.field, link)
	find(&b.valuation, link)
	find(&b.residues, link)
	if erased, ok := link.(core.Described); ok {
		b.inherit(erased.Description())
		c.Wrappers = append(c.Wrappers, erased.Description().Wrappers...)
	} else {
		c.Wrappers = append(c.Wrappers, link)
	}
}

// inherit takes from a ring that b wraps what its chain of links does not show.
func (b *boxed) inherit(inside *core.Coefficients) {
	c := b.coefficients
	find(&c.Delegate, inside.Delegate)
	find(&c.Twinned, inside.Twinned)
	if c.Split == nil {
		c.Split = inside.Split
	}
}

// find sets *field to link, if it is not set and link implements the interface A.
func find[A any](field *A, link any) {
	if a, ok := link.(A); ok && any(*field) == nil {
		*field = a
	}
}

// chain completes the description of b, and returns the erased ring.
//
// A type has its methods once and for all, but an erased ring must offer exactly the abilities of
// the ring that it stands for. So it is a chain for [As] to walk, with one link for each ability.
func chain(b *boxed) Discrete[Any] {
	c := b.coefficients
	c.FromIntIn = func(s *core.Slab, n zint.Int) Any { return b.fromInt(s, Int(n)) }
	c.Member, c.Syzygies, c.ParseTuple = b.member, b.syzygies, b.parseTuple
	for _, g := range b.named {
		c.Names, c.Named = append(c.Names, g.Name), append(c.Named, g.Value)
	}
	var rest Discrete[Any] = fieldLink{b, link{struct{ Generated[Any] }{b}}}
	if b.parseTuple != nil {
		rest = tupledLink{b, link{rest}}
	}
	if b.normalize != nil {
		if b.carry != nil {
			c.Carry, rest = b.carry, quotientLink{b, link{rest}}
		}
		if b.lift != nil && b.residues != nil {
			c.Lift, c.Modulus = func(a Any) zint.Int { return b.lift(a).z() }, b.Modulus().z()
			rest = residuesLink{b, link{rest}}
		}
		c.Canonical, rest = forEngine{b}, canonicalLink{b, link{rest}}
	}
	if b.gcd != nil {
		rest = bezoutLink{b, link{rest}}
	}
	c.Erased = func(c *core.Coefficients) core.Arithmetic {
		switch first := (head{link{rest}, c}); {
		case b.member != nil && b.syzygies != nil && b.normalize != nil:
			return &principalHead{b, first}
		case b.member != nil && b.syzygies != nil:
			return &ringHead{b, first}
		case b.member != nil:
			return &memberHead{b, first}
		case b.syzygies != nil:
			return &coherentHead{b, first}
		default:
			return &discreteHead{b, first}
		}
	}
	c.Arithmetic = c.Erased(c)
	return c.Arithmetic.(Discrete[Any])
}

type link struct{ rest Discrete[Any] }

func (l link) Unwrap() Discrete[Any] { return l.rest }

// head is the first link, by which package poly finds the description again.
type head struct {
	link
	coefficients *core.Coefficients
}

func (h head) Description() *core.Coefficients { return h.coefficients }

type (
	discreteHead struct {
		Discrete[Any]
		head
	}
	memberHead struct {
		StronglyDiscrete[Any]
		head
	}
	coherentHead struct {
		Coherent[Any]
		head
	}
	ringHead struct {
		Ring[Any]
		head
	}
	principalHead struct {
		Principal[Any]
		head
	}
	bezoutLink struct {
		Valuation[Any] // whose method can say no
		link
	}
	canonicalLink struct {
		Canonical[Any]
		link
	}
	residuesLink struct {
		Residues[Any]
		link
	}
	quotientLink struct {
		Quotient[Any]
		link
	}
	tupledLink struct {
		Tupled[Any]
		link
	}
	fieldLink struct {
		Field[Any]
		link
	}
)

// forEngine is a core.Canonical.
type forEngine struct{ *boxed }

func (f forEngine) GCD(a, b Any) core.GCD[Any] { return core.GCD[Any](f.boxed.GCD(a, b)) }
