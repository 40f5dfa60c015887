package poly

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/reading"
	"github.com/coherent-go/coherent/internal/syntax"
)

func init() {
	reading.Provider = func(polynomials any, text string) any {
		if R, ok := polynomials.(interface{ lend(text string) any }); ok {
			return R.lend(text)
		}
		return nil
	}
}

func (R *Ring[E]) lend(text string) any { return lent[E]{newEvaluator(R, text), text} }

// lent is a reading.Evaluator: the evaluator of a text, on whole polynomials.
type lent[E any] struct {
	*evaluator[E]
	text string
}

// in copies the terms of f, since the evaluator works in place.
func (lent[E]) in(f Poly[E]) value[E] { return value[E]{kind: collected, terms: slices.Clone(f.terms)} }

func (l lent[E]) out(a value[E]) Poly[E] { return Poly[E]{l.R, l.poly(a).terms} }

func (l lent[E]) checked(a value[E], err error) (Poly[E], error) {
	if err != nil {
		return l.R.Zero(), err
	}
	f := l.out(a)
	return f, l.err
}

func (l lent[E]) Locate(fault *syntax.Error) error { return locate(l.text, fault) }

func (l lent[E]) Integer(n zint.Int) Poly[E] { return l.out(l.evaluator.Integer(n)) }
func (l lent[E]) Neg(a Poly[E]) Poly[E]      { return l.out(l.evaluator.Neg(l.in(a))) }

func (l lent[E]) Name(name string) (Poly[E], error) { return l.checked(l.evaluator.Name(name)) }

func (l lent[E]) Tuple(entries []string) (Poly[E], error) {
	return l.checked(l.evaluator.Tuple(entries))
}

func (l lent[E]) Sum(fs []Poly[E]) Poly[E] {
	parts := make([]value[E], len(fs))
	for i, f := range fs {
		parts[i] = whole(f)
	}
	return l.out(l.evaluator.Sum(parts))
}

func (l lent[E]) Mul(a, b Poly[E]) (Poly[E], error) {
	return l.checked(l.evaluator.Mul(l.in(a), l.in(b)))
}

func (l lent[E]) Div(a, b Poly[E]) (Poly[E], error) {
	return l.checked(l.evaluator.Div(l.in(a), l.in(b)))
}

func (l lent[E]) Pow(a Poly[E], exponent int) (Poly[E], error) {
	return l.checked(l.evaluator.Pow(l.in(a), exponent))
}
