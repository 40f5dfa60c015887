package poly

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/internal/zint"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// value is a part of a text, evaluated. Most are plain terms, which allocate
// nothing: a coefficient times a run of the evaluator's stack of powers.
type value[E any] struct {
	kind        kind
	coefficient E
	from, to    int
	terms       []Term[E]
}

type kind uint8

const (
	monic     kind = iota // a plain term with the coefficient 1
	plain                 // any plain term
	loose                 // terms, in any order
	collected             // terms, as a Poly has them
)

type power struct{ variable, exponent int32 }

// evaluator is the syntax.Algebra of a ring, for one text.
type evaluator[E any] struct {
	*meter[E]
	R         *Ring[E]
	metered   Ring[E] // R, with the meter for its coefficients
	powers    []power
	exponents []int // zero between calls
	room      int64 // bytes left for the monomials of plain terms
}

// The monomials of the plain terms of a text may take this many bytes, and so many
// more for each byte of it. Only thousands of variables come near that.
const maxRoom, roomPerByte = 1 << 28, 64

var errExponent = fmt.Errorf("%w; write smaller powers", order.ErrExponent)

func newEvaluator[E any](R *Ring[E], text string) *evaluator[E] {
	budget := R.budget
	if budget == nil {
		budget = syntax.NewBudget("")
	}
	v := &evaluator[E]{meter: newMeter(R.coefficients, budget.With(text)), R: R, room: maxRoom + roomPerByte*int64(len(text))}
	v.metered = Ring[E]{coefficients: v.meter, order: R.order, names: R.names}
	return v
}

func (v *evaluator[E]) Err() error      { return v.err }
func (v *evaluator[E]) Names() []string { return slices.Sorted(maps.Keys(v.R.symbols)) }

func (v *evaluator[E]) constant(c E) value[E] { return value[E]{kind: plain, coefficient: c} }

func (v *evaluator[E]) Integer(n zint.Int) value[E] { return v.constant(v.FromInt(ring.Int(n))) }

func (v *evaluator[E]) Name(name string) (value[E], error) {
	t, ok := v.R.symbols[name]
	switch {
	case !ok:
		return value[E]{}, undeclared(name)
	case t.Monomial.IsOne():
		return v.constant(t.Coefficient), nil
	}
	v.powers = append(v.powers, power{int32(t.Monomial.Len() - 1), 1})
	return value[E]{coefficient: t.Coefficient, from: len(v.powers) - 1, to: len(v.powers)}, nil
}

type undeclared string

func (name undeclared) Error() string {
	return syntax.Clip(string(name)) + " is not a declared variable"
}

func (v *evaluator[E]) Tuple(entries []string) (value[E], error) {
	r, ok := ring.As[ring.Tupled[E]](v.R.coefficients)
	if !ok {
		return value[E]{}, fmt.Errorf("%v has no tuples; a vector is written [a, b]", v.R.coefficients)
	}
	c, err := r.ParseTuple(entries)
	if err != nil {
		return value[E]{}, err
	}
	v.spend(syntax.Cost(v.size(c), v.size(c))) // a guess at what the ring has done
	return v.constant(c), v.err
}

// term returns the plain term a.
func (v *evaluator[E]) term(a value[E]) Term[E] {
	powers := v.powers[a.from:a.to]
	if len(powers) == 1 && powers[0].exponent == 1 {
		return Term[E]{a.coefficient, v.R.symbols[v.R.names[powers[0].variable]].Monomial}
	}
	n := 0
	for _, p := range powers {
		n = max(n, int(p.variable)+1)
	}
	if v.room -= 4 * int64(n); v.room < 0 {
		v.fail(syntax.ErrExpansion)
	}
	if v.err != nil {
		return Term[E]{Coefficient: v.Zero()}
	}
	if n > len(v.exponents) {
		v.exponents = make([]int, min(max(2*n, 16), len(v.R.names)))
	}
	exponents := v.exponents[:n]
	for _, p := range powers {
		if e := &exponents[p.variable]; *e <= order.MaxExponent-int(p.exponent) {
			*e += int(p.exponent)
		} else {
			v.fail(errExponent)
		}
	}
	m := order.NewMonomial(exponents...)
	clear(exponents)
	return Term[E]{a.coefficient, m}
}

// release frees the powers of a, if they are the last.
func (v *evaluator[E]) release(a value[E]) {
	if a.to == len(v.powers) {
		v.powers = v.powers[:a.from]
	}
}

// poly returns a as a polynomial of the metered ring.
func (v *evaluator[E]) poly(a value[E]) Poly[E] {
	switch a.kind {
	case collected:
		return Poly[E]{&v.metered, a.terms}
	case loose:
		if !v.copying(8 * min(len(a.terms), syntax.MaxStep)) { // for sorting
			return v.metered.Zero()
		}
		return v.metered.collect(a.terms)
	default:
		defer v.release(a)
		return v.metered.collect([]Term[E]{v.term(a)})
	}
}

func whole[E any](f Poly[E]) value[E] { return value[E]{kind: collected, terms: f.terms} }

// copying accounts for moving n terms.
func (v *evaluator[E]) copying(n int) bool { return v.spend(min(int64(n)/8, syntax.MaxStep)) }

func (v *evaluator[E]) Neg(a value[E]) value[E] {
	if a.kind <= plain {
		a.kind, a.coefficient = plain, v.meter.Neg(a.coefficient)
	} else if v.copying(len(a.terms)) {
		for i := range a.terms {
			a.terms[i].Coefficient = v.meter.Neg(a.terms[i].Coefficient)
		}
	}
	return a
}

// total adds up constants by halves, so that a long coefficient is not copied for
// each of its terms.
func (v *evaluator[E]) total(constants []value[E]) E {
	if len(constants) == 1 {
		return constants[0].coefficient
	}
	half := len(constants) / 2
	return v.Add(v.total(constants[:half]), v.total(constants[half:]))
}

func (v *evaluator[E]) Sum(parts []value[E]) value[E] {
	if len(parts) > 0 && !slices.ContainsFunc(parts, func(a value[E]) bool { return a.kind > plain || a.from < a.to }) {
		return v.constant(v.total(parts))
	}
	n := 0
	for _, a := range parts {
		n += max(1, len(a.terms))
	}
	if !v.copying(n) {
		return value[E]{kind: collected}
	}
	terms := make([]Term[E], 0, n)
	for _, a := range parts {
		if a.kind <= plain {
			terms = append(terms, v.term(a))
		} else {
			terms = append(terms, a.terms...)
		}
	}
	for _, a := range slices.Backward(parts) {
		v.release(a)
	}
	return value[E]{kind: loose, terms: terms}
}

func (v *evaluator[E]) Mul(a, b value[E]) (value[E], error) {
	if a.kind > plain || b.kind > plain || a.to != b.from && a.from < a.to && b.from < b.to {
		g := v.poly(b)
		return whole(v.expandProduct(v.poly(a), g)), v.err
	}
	switch {
	case a.kind == monic:
		a.kind, a.coefficient = b.kind, b.coefficient
	case b.kind != monic:
		a.coefficient = v.meter.Mul(a.coefficient, b.coefficient)
	}
	if a.from == a.to {
		a.from, a.to = b.from, b.to
	} else if b.from < b.to {
		a.to = b.to
	}
	return a, v.err
}

// Div divides by a constant, where the quotient exists and is unique.
func (v *evaluator[E]) Div(a, b value[E]) (value[E], error) {
	g := v.poly(b)
	switch {
	case v.err != nil:
		return a, v.err
	case g.IsZero():
		return a, fmt.Errorf("division by zero in %v; check the divisor and the ring", v.R.coefficients)
	case !g.IsConstant() && g.Len() == 1:
		return a, fmt.Errorf("%s is not invertible; the laurent header may be meant", v.excerpt(g))
	case !g.IsConstant():
		return a, fmt.Errorf("the divisor %s is not a constant; multiply through by it", v.excerpt(g))
	}
	r, err := ring.Need[ring.StronglyDiscrete[E]](v.R.coefficients)
	if err != nil {
		return a, fmt.Errorf("%w; write the polynomial without division", err)
	}
	divisor := []E{g.terms[0].Coefficient}
	quotient := func(c E) (q E, err error) {
		if !v.spend(1 + syntax.Cost(v.size(c), v.size(divisor[0]))) {
			return q, v.err
		}
		cofactors, ok, err := r.Member(context.Background(), c, divisor)
		if err != nil {
			return q, err
		} else if !ok {
			return q, errInexact
		}
		return cofactors[0], nil
	}
	inverse, err := quotient(r.One())
	if err == nil {
		return v.Mul(a, v.constant(inverse))
	}
	if errors.Is(err, errInexact) {
		err = regular(r, divisor)
	}
	f := v.poly(a)
	for i := 0; i < len(f.terms) && err == nil; i++ {
		f.terms[i].Coefficient, err = quotient(f.terms[i].Coefficient)
	}
	if errors.Is(err, errInexact) {
		err = fmt.Errorf("%s is not invertible in %v; clear the denominators, or use a ring in which it is, such as QQ", v.excerpt(g), r)
	}
	if err == nil {
		err = v.err
	}
	return whole(f), err
}

var errInexact = errors.New("there is no unique quotient")

// regular returns errInexact unless the one divisor is known not to divide zero.
func regular[E any](r ring.Discrete[E], divisor []E) error {
	coherent, ok := ring.As[ring.Coherent[E]](r)
	if !ok {
		return errInexact
	}
	annihilator, err := coherent.Syzygies(context.Background(), divisor)
	if err == nil && slices.ContainsFunc(annihilator, func(s []E) bool { return !r.IsZero(s[0]) }) {
		return errInexact
	}
	return err
}

// excerpt returns the start of f, for a message.
func (v *evaluator[E]) excerpt(f Poly[E]) string {
	const most = 4
	text := syntax.Clip(Poly[E]{v.R, f.terms[:min(most, f.Len())]}.String())
	if f.Len() > most {
		text += " + ..."
	}
	return text
}

func (v *evaluator[E]) Pow(a value[E], exponent int) (value[E], error) {
	if exponent < 0 {
		inverse, err := v.Div(v.constant(v.One()), a)
		if err != nil {
			return a, err
		}
		a, exponent = inverse, -exponent
	}
	if a.kind > plain || a.to-a.from > 1 {
		return whole(v.expandPower(v.poly(a), exponent)), v.err
	}
	if a.from < a.to {
		e := int64(v.powers[a.from].exponent) * int64(exponent)
		if e > order.MaxExponent {
			return a, errExponent
		}
		v.powers[a.from].exponent = int32(e)
	}
	if a.kind != monic {
		a.coefficient = raise(a.coefficient, exponent, v.One(), v.meter.Mul)
	}
	return a, v.err
}

// raise returns a^n by repeated squaring.
func raise[V any](a V, n int, one V, mul func(a, b V) V) V {
	switch n {
	case 0:
		return one
	case 1:
		return a
	}
	half := raise(a, n/2, one, mul)
	if n%2 == 0 {
		return mul(half, half)
	}
	return mul(mul(half, half), a)
}
