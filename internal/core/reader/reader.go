// Package reader turns texts into polynomials. Package syntax knows the grammar and the spellings,
// and hands each operation to the evaluator here.
//
// The evaluator keeps a plain term as a coefficient and a run of powers, so an expanded polynomial
// is read in linear time. Any other arithmetic is paid from a budget before it is done, by the
// number of terms and the length of their coefficients. That is how 9^999999999 is refused without
// being computed.
package reader

import (
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/syntax"
)

// Read returns the polynomial in text.
func Read(R *core.Ring, text string) (core.Poly, *syntax.Error) {
	v := newEvaluator(R, text)
	a, fault := syntax.Read(text, v)
	if fault != nil {
		return core.Poly{}, fault
	}
	return v.result(a)
}

// ReadList returns the polynomials in brackets, or the one that has none.
func ReadList(R *core.Ring, text string) ([]core.Poly, *syntax.Error) {
	v := newEvaluator(R, text)
	entries, fault := syntax.ReadVector(text, v)
	fs := make([]core.Poly, len(entries))
	for i := 0; i < len(fs) && fault == nil; i++ {
		fs[i], fault = v.result(entries[i])
	}
	if fault != nil {
		return nil, fault
	}
	return fs, nil
}

func (v *evaluator) result(a value) (core.Poly, *syntax.Error) {
	f := v.poly(a)
	if v.err != nil {
		return core.Poly{}, &syntax.Error{Err: v.err}
	}
	return v.stored(f), nil
}

// Evaluator is the syntax.Algebra of whole polynomials, within the budget of one text. It serves
// the readers of values that are built from polynomials.
type Evaluator struct{ v *evaluator }

// NewEvaluator returns the evaluator of a text.
func NewEvaluator(R *core.Ring, text string) Evaluator { return Evaluator{newEvaluator(R, text)} }

func loaded(f core.Poly) value {
	terms := make(sum, f.Len())
	for i := range terms {
		terms[i] = f.Term(i)
	}
	return whole(terms)
}

func (e Evaluator) out(a value) core.Poly { return e.v.stored(e.v.poly(a)) }

func (e Evaluator) checked(a value, err error) (core.Poly, error) {
	if err != nil {
		return e.v.R.Zero(), err
	}
	f := e.out(a)
	return f, e.v.err
}

// Err returns the fault of Neg or Sum, if there was one.
func (e Evaluator) Err() error { return e.v.err }

// Spellings returns the names that a text may use.
func (e Evaluator) Spellings() *syntax.Spellings { return e.v.Spellings() }

// Integer returns n as a polynomial.
func (e Evaluator) Integer(n zint.Int) core.Poly { return e.out(e.v.Integer(n)) }

// Name returns the variable or the generator of that name.
func (e Evaluator) Name(name string) (core.Poly, error) { return e.checked(e.v.Name(name)) }

// Tuple returns the constant with the given entries.
func (e Evaluator) Tuple(entries []string) (core.Poly, error) { return e.checked(e.v.Tuple(entries)) }

// Neg returns -f.
func (e Evaluator) Neg(f core.Poly) core.Poly { return e.out(e.v.Neg(loaded(f))) }

// Sum returns the sum of fs.
func (e Evaluator) Sum(fs []core.Poly) core.Poly {
	parts := make([]value, len(fs))
	for i, f := range fs {
		parts[i] = loaded(f)
	}
	return e.out(e.v.Sum(parts))
}

// Mul returns f·g.
func (e Evaluator) Mul(f, g core.Poly) (core.Poly, error) {
	return e.checked(e.v.Mul(loaded(f), loaded(g)))
}

// Div returns f/g, for a constant g.
func (e Evaluator) Div(f, g core.Poly) (core.Poly, error) {
	return e.checked(e.v.Div(loaded(f), loaded(g)))
}

// Pow returns f to a power.
func (e Evaluator) Pow(f core.Poly, exponent int) (core.Poly, error) {
	return e.checked(e.v.Pow(loaded(f), exponent))
}
