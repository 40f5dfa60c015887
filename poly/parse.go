package poly

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/coherent-go/coherent/internal/syntax"
)

// ParseError is a fault in the text of a polynomial.
type ParseError struct {
	Offset       int // in bytes, from 0
	Line, Column int // from 1; columns count characters
	Err          error
}

func (e *ParseError) Error() string {
	return fmt.Sprintf("line %d, column %d: %v", e.Line, e.Column, e.Err)
}

// Unwrap returns the cause.
func (e *ParseError) Unwrap() error { return e.Err }

func locate(text string, fault *syntax.Error) error {
	before := text[:fault.Offset]
	column := utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
	return &ParseError{fault.Offset, strings.Count(before, "\n") + 1, column, fault.Err}
}

// Parse reads a polynomial, such as "4*x^2 - 2/3*(y + 1)". Its error is a
// [*ParseError] that gives the cause and suggests a fix.
//
// It also reads what people paste:
//
//	x**2   x²   x^{2}              powers
//	4x^2y   6 x y   2(x + 1)       products without a sign
//	4·x − y   4×x   4 \cdot x      the signs of Unicode and LaTeX
//	4x2y                           Singular's short form, if no name has a digit
//	x_1   x[1]   x(1)   x_{1}   x₁ one variable, declared in any of these ways or as x1
//	y^2 = x - 3                    an equation, for the difference of its sides
//
// A declared name that stands alone is always that variable. Anything else that
// could be read in two ways is refused with both readings: 1/2x, x^2^3, 0.33, or
// abc where a, ab, bc and c are variables. A divisor must be a constant, and the
// quotient must exist and be unique.
//
// The time is linear in an expanded text, of any length. The limits are 1000 nested
// parentheses, a million digits in a number, and 2^31-1 in an exponent. Expanded
// products and powers may take 256 MiB, which is millions of terms, and 2^28 products
// of terms, where long coefficients count as many. Arithmetic on [Poly] has no such limit.
func (R *Ring[E]) Parse(text string) (Poly[E], error) {
	in := newEvaluator(R, text)
	a, fault := syntax.Read(text, in)
	if fault != nil {
		return Poly[E]{}, locate(text, fault)
	}
	return in.result(text, a)
}

// result returns the value a of text as a polynomial.
func (v *evaluator[E]) result(text string, a value[E]) (Poly[E], error) {
	f := v.poly(a)
	if v.err != nil {
		return Poly[E]{}, locate(text, &syntax.Error{Err: v.err})
	}
	return Poly[E]{v.R, f.terms}, nil
}

// WithSharedLimit returns a ring equal to R, in which the limit of [Ring.Parse] on the
// expansion of a text holds for all the texts that it reads together. Use it for one
// input of many texts, such as a file.
func (R *Ring[E]) WithSharedLimit() *Ring[E] {
	S := *R
	S.budget = syntax.NewBudget("")
	return &S
}

// ParseAll reads a polynomial from each text.
func (R *Ring[E]) ParseAll(texts ...string) ([]Poly[E], error) {
	fs := make([]Poly[E], len(texts))
	for i, text := range texts {
		var err error
		if fs[i], err = R.Parse(text); err != nil {
			return nil, fmt.Errorf("polynomial %d: %w", i+1, err)
		}
	}
	return fs, nil
}

// ParseList reads polynomials in brackets, such as "[x, y + 1]". A polynomial
// without brackets is a list of one.
func (R *Ring[E]) ParseList(text string) ([]Poly[E], error) {
	in := newEvaluator(R, text)
	entries, fault := syntax.ReadVector(text, in)
	if fault != nil {
		return nil, locate(text, fault)
	}
	fs := make([]Poly[E], len(entries))
	for i, a := range entries {
		var err error
		if fs[i], err = in.result(text, a); err != nil {
			return nil, err
		}
	}
	return fs, nil
}

// MustParse is like Parse, but panics on an error. It is for constants of a program.
func (R *Ring[E]) MustParse(text string) Poly[E] {
	f, err := R.Parse(text)
	if err != nil {
		panic(err)
	}
	return f
}
