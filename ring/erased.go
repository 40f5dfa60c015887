package ring

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
)

// A type has its methods once and for all, but an erased ring must offer exactly the abilities of
// the ring that it stands for. So it is a chain for [As] to walk, with one link for each ability.

// ability is a set of groups of methods.
type ability uint

const (
	canMember ability = 1 << iota
	canSyzygies
	canName
	canParseTuple
	canGCD
	canNormalize
	canCarry
	canLift
)

// everything is a [boxed] ring.
type everything interface {
	Ring[Any]
	Quotient[Any]
	Generated[Any]
	Tupled[Any]
	Lift(a Any) Int
}

// erasure collects what [Erase] finds in a chain of wrappers. The first link that has a thing gives it.
type erasure struct {
	all          everything
	coefficients *core.Coefficients
	has          ability
	links        int
	field        interface{ IsField() bool }
	valuation    interface{ IsValuation() bool }
	modulus      interface{ Modulus() Int }
	zero, one    Any
	named        []Generator[Any]
}

func (e *erasure) note(link any, has ability) {
	c := e.coefficients
	if shaped, ok := link.(core.Shaped); ok && e.has&canNormalize == 0 {
		c.Shape, c.BuiltIn = shaped.Shape(), e.links == 0
	}
	find(&e.field, link, 0)
	if skin, ok := link.(core.Skin); ok {
		find(&c.Delegate, skin.Inside().Delegate, 0)
		find(&c.Twinned, skin.Inside().Twinned, 0)
	}
	find(&c.Delegate, link, 0)
	find(&c.Twinned, link, 0)
	if has&canGCD != 0 {
		find(&e.valuation, link, 0)
	}
	if has&canLift != 0 && find(&e.modulus, link, canLift) == 0 {
		has &^= canLift
	}
	e.has, e.links = e.has|has, e.links+1
}

// finish completes the description, and returns the head of the chain.
func (e *erasure) finish() Discrete[Any] {
	c, all := e.coefficients, e.all
	e.zero, e.one = all.Zero(), all.One()
	c.FromInt = func(n zint.Int) Any { return all.FromInt(Int(n)) }
	if e.has&canName != 0 {
		e.named = all.Generators()
	}
	for _, g := range e.named {
		c.Names, c.Named = append(c.Names, g.Name), append(c.Named, g.Value)
	}
	var rest Discrete[Any] = lastLink{all, e}
	if e.has&canParseTuple != 0 {
		c.ParseTuple, rest = all.ParseTuple, tupledLink{all, link{rest}}
	}
	if e.has&canCarry != 0 {
		c.Carry, rest = all.Carry, quotientLink{all, link{rest}}
	}
	if e.has&canLift != 0 {
		c.Lift, c.Modulus = func(a Any) zint.Int { return all.Lift(a).z() }, e.modulus.Modulus().z()
		rest = residuesLink{all, link{rest}, e}
	}
	if e.has&canNormalize != 0 {
		c.Canonical, rest = forEngine{all, e}, canonicalLink{all, link{rest}}
	}
	if e.has&canGCD != 0 {
		rest = bezoutLink{all, link{rest}, e}
	}
	if e.has&canSyzygies != 0 {
		c.Syzygies, rest = all.Syzygies, coherentLink{all, link{rest}}
	}
	if e.has&canMember != 0 {
		c.Member, rest = all.Member, memberLink{all, link{rest}}
	}
	c.Erased = func(c *core.Coefficients) core.Arithmetic[Any] {
		if both := canMember | canSyzygies; e.has&both == both {
			return &ringHead{all, head{link{rest}, c}, e.zero, e.one}
		}
		return &discreteHead{all, head{link{rest}, c}}
	}
	c.Arithmetic = c.Erased(c)
	return c.Arithmetic.(Discrete[Any])
}

func (e *erasure) isField() bool     { return e.field != nil && e.field.IsField() }
func (e *erasure) isValuation() bool { return e.valuation != nil && e.valuation.IsValuation() }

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
	ringHead struct {
		Ring[Any]
		head
		zero, one Any // boxed once
	}
	memberLink struct {
		StronglyDiscrete[Any]
		link
	}
	coherentLink struct {
		Coherent[Any]
		link
	}
	bezoutLink struct {
		Bezout[Any]
		link
		e *erasure
	}
	canonicalLink struct {
		Canonical[Any]
		link
	}
	residuesLink struct {
		Canonical[Any]
		link
		e *erasure
	}
	quotientLink struct {
		Quotient[Any]
		link
	}
	tupledLink struct {
		Tupled[Any]
		link
	}
	// lastLink has the abilities whose methods can say no.
	lastLink struct {
		Discrete[Any]
		e *erasure
	}
)

func (h *ringHead) Zero() Any                   { return h.zero }
func (h *ringHead) One() Any                    { return h.one }
func (l bezoutLink) IsValuation() bool          { return l.e.isValuation() }
func (l residuesLink) Modulus() Int             { return l.e.modulus.Modulus() }
func (l residuesLink) Lift(a Any) Int           { return l.e.all.Lift(a) }
func (l lastLink) IsField() bool                { return l.e.isField() }
func (l lastLink) Generators() []Generator[Any] { return slices.Clone(l.e.named) }

// forEngine is a core.Canonical.
type forEngine struct {
	Canonical[Any]
	e *erasure
}

func (f forEngine) GCD(a, b Any) core.GCD[Any] { return core.GCD[Any](f.Canonical.GCD(a, b)) }
func (f forEngine) IsField() bool              { return f.e.isField() }
func (f forEngine) IsValuation() bool          { return f.e.isValuation() }
