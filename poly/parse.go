package poly

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/internal/zint"
	"github.com/coherent-go/coherent/ring"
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
	if fault == nil {
		return nil
	}
	before := text[:fault.Offset]
	column := utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
	return &ParseError{fault.Offset, strings.Count(before, "\n") + 1, column, fault.Err}
}

// Parse reads a polynomial, such as "4*x^2 - 2/3*(y + 1)". Its error is a [*ParseError].
func (R *Ring[E]) Parse(text string) (Poly[E], error) {
	f, fault := syntax.Read(text, evaluator[E]{R})
	if fault != nil {
		return Poly[E]{}, locate(text, fault)
	}
	return f, nil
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
	fs, fault := syntax.ReadVector(text, evaluator[E]{R})
	if fault != nil {
		return nil, locate(text, fault)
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

// maxExpansion limits the products of terms in one multiplication of a text.
const maxExpansion = 1 << 21

// evaluator is the syntax.Algebra of a ring.
type evaluator[E any] struct{ R *Ring[E] }

func (v evaluator[E]) Neg(a Poly[E]) Poly[E]       { return a.Neg() }
func (v evaluator[E]) Sum(terms []Poly[E]) Poly[E] { return v.R.Sum(terms...) }

func (v evaluator[E]) Integer(n zint.Int) Poly[E] {
	return v.R.Constant(v.R.coefficients.FromInt(ring.Int(n)))
}

func (v evaluator[E]) Name(name string) (Poly[E], error) {
	t, ok := v.R.symbols[name]
	if !ok {
		return Poly[E]{}, fmt.Errorf("%s is not a declared variable", name)
	}
	return v.R.FromTerms(t), nil
}

func (v evaluator[E]) Tuple(entries []string) (Poly[E], error) {
	r, ok := ring.As[ring.Tupled[E]](v.R.coefficients)
	if !ok {
		return Poly[E]{}, fmt.Errorf("%v has no tuples; a vector is written [a, b]", v.R.coefficients)
	}
	c, err := r.ParseTuple(entries)
	if err != nil {
		return Poly[E]{}, err
	}
	return v.R.Constant(c), nil
}

func (v evaluator[E]) Mul(a, b Poly[E]) (_ Poly[E], err error) {
	defer job.Catch(&err)
	if int64(a.Len())*int64(b.Len()) > maxExpansion {
		return a, fmt.Errorf("the expansion is over the size limit of %d products of terms", maxExpansion)
	}
	return a.Mul(b), nil
}

// Div divides by a constant, where the quotient exists and is unique.
func (v evaluator[E]) Div(a, b Poly[E]) (Poly[E], error) {
	if !b.IsConstant() {
		return a, fmt.Errorf("%v is not invertible; the laurent header may be meant", b)
	}
	r, err := ring.Need[ring.StronglyDiscrete[E]](v.R.coefficients)
	if err != nil {
		return a, err
	}
	ctx, divisor := context.Background(), []E{b.LeadingTerm().Coefficient}
	if inverse, ok, err := r.Member(ctx, r.One(), divisor); err != nil {
		return a, err
	} else if ok {
		return a.Scale(inverse[0]), nil
	}
	refusal := fmt.Errorf("%v is not invertible in %v", b, r)
	if b.IsZero() {
		refusal = errors.New("division by zero")
	}
	coherent, ok := ring.As[ring.Coherent[E]](r)
	if !ok {
		return a, refusal
	}
	annihilator, err := coherent.Syzygies(ctx, divisor)
	if err != nil || slices.ContainsFunc(annihilator, func(s []E) bool { return !r.IsZero(s[0]) }) {
		return a, errors.Join(refusal, err)
	}
	terms := slices.Clone(a.terms)
	for i, t := range terms {
		q, ok, err := r.Member(ctx, t.Coefficient, divisor)
		if !ok {
			return a, errors.Join(refusal, err)
		}
		terms[i].Coefficient = q[0]
	}
	return v.R.collect(terms), nil
}

func (v evaluator[E]) Pow(a Poly[E], exponent int) (power Poly[E], err error) {
	if exponent < 0 {
		if a, err = v.Div(v.R.One(), a); err != nil {
			return a, err
		}
		exponent = -exponent
	}
	for power = v.R.One(); exponent > 0 && err == nil; exponent /= 2 {
		if exponent%2 == 1 {
			power, err = v.Mul(power, a)
		}
		if exponent > 1 && err == nil {
			a, err = v.Mul(a, a)
		}
	}
	return power, err
}
