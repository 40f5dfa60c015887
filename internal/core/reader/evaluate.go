package reader

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/order"
)

// sum is a polynomial as a list of terms that the evaluator may change. Unless it is said to be
// loose, they decrease and none is zero.
type sum []core.Term

// value is a part of a text, evaluated. Most are plain terms, which allocate
// nothing: a coefficient times a run of the evaluator's stack of powers.
//
// It is four words, so that the reader's recursion keeps it in registers.
type value struct {
	run
	coefficient core.Any // of a plain term; otherwise it holds the terms
}

type run struct {
	from, to int32
	kind     kind
}

func listed(k kind, terms sum) value { return value{run{kind: k}, core.Box(&terms)} }

// terms returns the terms of a value that is not a plain term, and none for one that is.
func (a value) terms() sum {
	if a.kind <= plain {
		return nil
	}
	return core.Unbox[sum](a.coefficient)
}

type kind uint8

const (
	monic     kind = iota // a plain term with the coefficient 1
	plain                 // any plain term
	loose                 // terms, in any order
	collected             // terms, as a polynomial has them
)

type power struct{ variable, exponent int32 }

// evaluator is the syntax.Algebra of a ring, for one text.
type evaluator struct {
	*meter
	R        *core.Ring
	unit     core.Any // 1
	integers core.Slab
	powers   []power
	scratch  []order.Power
}

var errExponent = fmt.Errorf("%w; write smaller powers", order.ErrExponent)

func newEvaluator(R *core.Ring, text string) *evaluator {
	budget := R.Budget()
	if budget == nil {
		budget = syntax.NewBudget("")
	}
	c := R.Coefficients()
	return &evaluator{meter: newMeter(c, budget.With(text)), R: R, unit: c.One()}
}

func (v *evaluator) Err() error                   { return v.err }
func (v *evaluator) Spellings() *syntax.Spellings { return v.R.Spellings() }
func (v *evaluator) one() sum                     { return sum{{Coefficient: v.unit}} }

func (v *evaluator) constant(c core.Any) value { return value{run{kind: plain}, c} }

func (v *evaluator) Integer(n zint.Int) value { return v.constant(v.FromIntIn(&v.integers, n)) }

func (v *evaluator) Name(name string) (value, error) {
	t, ok := v.R.Symbol(name)
	switch {
	case !ok:
		return value{}, undeclared(name)
	case t.Monomial.IsOne():
		return v.constant(t.Coefficient), nil
	}
	v.powers = append(v.powers, power{int32(t.Monomial.Len() - 1), 1})
	return value{run{from: int32(len(v.powers) - 1), to: int32(len(v.powers))}, t.Coefficient}, nil
}

type undeclared string

func (name undeclared) Error() string {
	return syntax.Clip(string(name)) + " is not a declared variable"
}

func (v *evaluator) Tuple(entries []string) (value, error) {
	if v.ParseTuple == nil {
		return value{}, fmt.Errorf("%v has no tuples; a vector is written [a, b]", v.R.Coefficients())
	}
	c, err := v.ParseTuple(entries)
	if err != nil {
		return value{}, err
	}
	v.spend(syntax.Cost(v.size(c), v.size(c))) // a guess at what the ring has done
	return v.constant(c), v.err
}

// term returns the plain term a.
func (v *evaluator) term(a value) core.Term {
	powers := v.powers[a.from:a.to]
	if len(powers) == 1 && powers[0].exponent == 1 {
		t, _ := v.R.Symbol(v.R.Variables()[powers[0].variable])
		return core.Term{Coefficient: a.coefficient, Monomial: t.Monomial}
	}
	v.scratch = v.scratch[:0]
	var degree int64
	for _, p := range powers {
		v.scratch, degree = append(v.scratch, order.Power{Variable: int(p.variable), Exponent: int(p.exponent)}), degree+int64(p.exponent)
	}
	if degree > order.MaxExponent && overflows(powers) {
		v.fail(errExponent)
	}
	if v.err != nil {
		return core.Term{Coefficient: v.Zero()}
	}
	return core.Term{Coefficient: a.coefficient, Monomial: order.FromPowers(v.scratch...)}
}

// overflows reports whether the powers of some variable add up to more than an exponent can be.
func overflows(powers []power) bool {
	sums := map[int32]int64{}
	for _, p := range powers {
		if sums[p.variable] += int64(p.exponent); sums[p.variable] > order.MaxExponent {
			return true
		}
	}
	return false
}

// release frees the powers of a, if they are the last.
func (v *evaluator) release(a value) {
	if int(a.to) == len(v.powers) {
		v.powers = v.powers[:a.from]
	}
}

// poly returns a as a polynomial.
func (v *evaluator) poly(a value) sum {
	switch a.kind {
	case collected:
		return a.terms()
	case loose:
		if !v.copying(8 * min(len(a.terms()), syntax.MaxStep)) { // for sorting
			return nil
		}
		return v.collect(a.terms())
	default:
		defer v.release(a)
		return v.collect(sum{v.term(a)})
	}
}

// collect sorts and adds up terms in place.
func (v *evaluator) collect(terms sum) sum {
	o := v.R.Order()
	descending := func(s, t core.Term) int { return o.Compare(t.Monomial, s.Monomial) }
	if !slices.IsSortedFunc(terms, descending) {
		slices.SortFunc(terms, descending)
	}
	kept := terms[:0]
	for i := 0; i < len(terms); {
		t := terms[i]
		for i++; i < len(terms) && terms[i].Monomial == t.Monomial; i++ {
			t.Coefficient = v.Add(t.Coefficient, terms[i].Coefficient)
		}
		if !v.IsZero(t.Coefficient) {
			kept = append(kept, t)
		}
	}
	return kept
}

// stored returns f as a polynomial of the ring.
func (v *evaluator) stored(f sum) core.Poly {
	monomials, coefficients := make([]order.Monomial, len(f)), make([]core.Any, len(f))
	for i, t := range f {
		monomials[i], coefficients[i] = t.Monomial, t.Coefficient
	}
	return v.R.Adopt(monomials, core.Store(v.Coefficients, coefficients))
}

func whole(f sum) value { return listed(collected, f) }

// copying accounts for moving n terms.
func (v *evaluator) copying(n int) bool { return v.spend(min(int64(n)/8, syntax.MaxStep)) }

func (v *evaluator) Neg(a value) value {
	if a.kind <= plain {
		a.kind, a.coefficient = plain, v.meter.Neg(a.coefficient)
	} else if terms := a.terms(); v.copying(len(terms)) {
		for i := range terms {
			terms[i].Coefficient = v.meter.Neg(terms[i].Coefficient)
		}
	}
	return a
}

// total adds up constants by halves, so that a long coefficient is not copied for
// each of its terms.
func (v *evaluator) total(constants []value) core.Any {
	if len(constants) == 1 {
		return constants[0].coefficient
	}
	half := len(constants) / 2
	return v.Add(v.total(constants[:half]), v.total(constants[half:]))
}

func (v *evaluator) Sum(parts []value) value {
	if len(parts) > 0 && !slices.ContainsFunc(parts, func(a value) bool { return a.kind > plain || a.from < a.to }) {
		return v.constant(v.total(parts))
	}
	n := 0
	for _, a := range parts {
		n += max(1, len(a.terms()))
	}
	if !v.copying(n) {
		return whole(nil)
	}
	terms := make([]core.Term, 0, n)
	for _, a := range parts {
		if a.kind <= plain {
			terms = append(terms, v.term(a))
		} else {
			terms = append(terms, a.terms()...)
		}
	}
	for _, a := range slices.Backward(parts) {
		v.release(a)
	}
	return listed(loose, terms)
}

func (v *evaluator) Mul(a, b value) (value, error) {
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
func (v *evaluator) Div(a, b value) (value, error) {
	g := v.poly(b)
	switch {
	case v.err != nil:
		return a, v.err
	case len(g) == 0:
		return a, fmt.Errorf("division by zero in %v; check the divisor and the ring", v.R.Coefficients())
	case !g[0].Monomial.IsOne() && len(g) == 1:
		return a, fmt.Errorf("%s is not invertible; the laurent header may be meant", v.excerpt(g))
	case !g[0].Monomial.IsOne():
		return a, fmt.Errorf("the divisor %s is not a constant; multiply through by it", v.excerpt(g))
	}
	if v.Member == nil {
		return a, fmt.Errorf("%w: %v is not a ring.StronglyDiscrete; write the polynomial without division", core.ErrUnable, v.Coefficients)
	}
	divisor := []core.Any{g[0].Coefficient}
	quotient := func(c core.Any) (q core.Any, err error) {
		if !v.spend(1 + syntax.Cost(v.size(c), v.size(divisor[0]))) {
			return q, v.err
		}
		cofactors, ok, err := v.Member(context.Background(), c, divisor)
		if err != nil {
			return q, err
		} else if !ok {
			return q, errInexact
		}
		return cofactors[0], nil
	}
	inverse, err := quotient(v.unit)
	if err == nil {
		return v.Mul(a, v.constant(inverse))
	}
	if errors.Is(err, errInexact) {
		err = regular(v.Coefficients, divisor)
	}
	f := v.poly(a)
	for i := 0; i < len(f) && err == nil; i++ {
		f[i].Coefficient, err = quotient(f[i].Coefficient)
	}
	if errors.Is(err, errInexact) {
		err = fmt.Errorf("%s is not invertible in %v; clear the denominators, or use a ring in which it is, such as QQ", v.excerpt(g), v.Coefficients)
	}
	if err == nil {
		err = v.err
	}
	return whole(f), err
}

var errInexact = errors.New("there is no unique quotient")

// regular returns errInexact unless the one divisor is known not to divide zero.
func regular(r *core.Coefficients, divisor []core.Any) error {
	if r.Syzygies == nil {
		return errInexact
	}
	annihilator, err := r.Syzygies(context.Background(), divisor)
	if err == nil && slices.ContainsFunc(annihilator, func(s []core.Any) bool { return !r.IsZero(s[0]) }) {
		return errInexact
	}
	return err
}

// excerpt returns the start of f, for a message.
func (v *evaluator) excerpt(f sum) string {
	const most = 4
	text := syntax.Clip(v.stored(f[:min(most, len(f))]).String())
	if len(f) > most {
		text += " + ..."
	}
	return text
}

func (v *evaluator) Pow(a value, exponent int) (value, error) {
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
