package laurent

import (
	"cmp"
	"fmt"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/reader"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// Parse reads a polynomial, such as "10*y^-1 + 3/(x*y)". It has the spellings and the
// limits of poly.Ring.Parse, and a divisor may also be one term in invertible
// variables. Its error is a [*poly.ParseError].
func (R *Ring[E]) Parse(text string) (Poly[E], error) {
	out, err := (*localization)(R).Parse(text)
	return Poly[E](out), err
}

func (R *localization) Parse(text string) (polynomial, error) {
	f, fault := syntax.Read(text, R.evaluator(text))
	if fault != nil {
		return polynomial{}, locate(text, fault)
	}
	return f, nil
}

func locate(text string, fault *syntax.Error) error {
	line, column := fault.Place(text)
	return &poly.ParseError{Offset: fault.Offset, Line: line, Column: column, Err: fault.Err}
}

// MustParse is like Parse, but panics on an error. It is for constants of a program.
func (R *Ring[E]) MustParse(text string) Poly[E] {
	return Poly[E]((*localization)(R).MustParse(text))
}

func (R *localization) MustParse(text string) polynomial {
	f, err := R.Parse(text)
	must(err)
	return f
}

// ParseAll reads a polynomial from each text.
func (R *Ring[E]) ParseAll(texts ...string) ([]Poly[E], error) {
	out, err := (*localization)(R).ParseAll(texts...)
	return polysAs[Poly[E]](out), err
}

func (R *localization) ParseAll(texts ...string) ([]polynomial, error) {
	return parseEach(texts, "polynomial", R.Parse)
}

// ParseList reads polynomials in brackets, such as "[x^-1, y + 1]". A polynomial
// without brackets is a list of one.
func (R *Ring[E]) ParseList(text string) ([]Poly[E], error) {
	out, err := (*localization)(R).ParseList(text)
	return polysAs[Poly[E]](out), err
}

func (R *localization) ParseList(text string) ([]polynomial, error) {
	fs, fault := syntax.ReadVector(text, R.evaluator(text))
	if fault != nil {
		return nil, locate(text, fault)
	}
	return fs, nil
}

// Parse reads a vector, such as "[x^-1, y + 1]". In rank one the brackets are optional.
func (F *Free[E]) Parse(text string) (v Vector[E], err error) {
	out, err := (*free)(F).Parse(text)
	return Vector[E](out), err
}

func (F *free) Parse(text string) (v vector, err error) {
	defer job.Catch(&err)
	entries, err := F.ring.ParseList(text)
	if err != nil {
		return vector{}, err
	} else if len(entries) != F.Rank() {
		return vector{}, fmt.Errorf("%w: the vector has the rank %d, not %d", poly.ErrMismatch, len(entries), F.Rank())
	}
	return F.Vector(entries...), nil
}

// ParseAll reads a matrix, one row from each text.
func (F *Free[E]) ParseAll(texts ...string) (Matrix[E], error) {
	out, err := (*free)(F).ParseAll(texts...)
	return Matrix[E](out), err
}

func (F *free) ParseAll(texts ...string) (matrix, error) {
	rows, err := parseEach(texts, "vector", F.Parse)
	if err != nil {
		return matrix{}, err
	}
	return matrix{F, rows}, nil
}

func parseEach[V any](texts []string, noun string, parse func(string) (V, error)) ([]V, error) {
	values := make([]V, len(texts))
	for i, text := range texts {
		var err error
		if values[i], err = parse(text); err != nil {
			return nil, fmt.Errorf("%s %d: %w", noun, i+1, err)
		}
	}
	return values, nil
}

// evaluator is the syntax.Algebra of a ring, for one text. It keeps the denominators,
// and leaves all work on numerators to the evaluator of polynomials.
type evaluator struct {
	reader.Evaluator
	R   *localization
	err error // of Sum
}

func (R *localization) evaluator(text string) *evaluator {
	return &evaluator{Evaluator: reader.NewEvaluator((*core.Ring)(R.polys), text), R: R}
}

func (v *evaluator) Err() error { return cmp.Or(v.err, v.Evaluator.Err()) }

func (v *evaluator) Integer(n zint.Int) polynomial {
	return v.fraction(v.Evaluator.Integer(n), order.Monomial{})
}

func (v *evaluator) Neg(a polynomial) polynomial {
	return polynomial{v.R, poly.Poly[element](v.Evaluator.Neg(core.Poly(a.num))), a.den}
}

func (v *evaluator) Name(name string) (polynomial, error) {
	f, err := v.Evaluator.Name(name)
	return v.fraction(f, order.Monomial{}), err
}

func (v *evaluator) Tuple(entries []string) (polynomial, error) {
	f, err := v.Evaluator.Tuple(entries)
	return v.fraction(f, order.Monomial{}), err
}

func (v *evaluator) fraction(num core.Poly, den order.Monomial) polynomial {
	return v.R.fraction(poly.Poly[element](num), den)
}

// times returns m·f.
func (v *evaluator) times(m order.Monomial, f core.Poly) (core.Poly, error) {
	if m.IsOne() {
		return f, nil
	}
	return v.Evaluator.Mul(core.Poly(v.R.polys.One()).Shift(m), f)
}

func (v *evaluator) Sum(terms []polynomial) polynomial {
	var den order.Monomial
	for _, f := range terms {
		den = den.LCM(f.den)
	}
	nums := make([]core.Poly, len(terms))
	for i, f := range terms {
		if nums[i], v.err = v.times(den.Quo(f.den), core.Poly(f.num)); v.err != nil {
			return f
		}
	}
	return v.fraction(v.Evaluator.Sum(nums), den)
}

func (v *evaluator) Mul(a, b polynomial) (_ polynomial, err error) {
	defer job.Catch(&err)
	num, err := v.Evaluator.Mul(core.Poly(a.num), core.Poly(b.num))
	return v.fraction(num, a.den.Mul(b.den)), err
}

func (v *evaluator) Div(a, b polynomial) (_ polynomial, err error) {
	defer job.Catch(&err)
	if b.num.Len() > 1 {
		return a, fmt.Errorf("the divisor has %d terms, and only a single term can be one; multiply through by it", b.num.Len())
	}
	t := b.num.LeadingTerm()
	for i, name := range v.R.names[:t.Monomial.Len()] {
		if t.Monomial.Exponent(i) > 0 && !v.R.inverts(i) {
			return a, fmt.Errorf("%s is not invertible; it may be missing from the laurent header", name)
		}
	}
	num, err := v.Evaluator.Div(core.Poly(a.num), core.Poly(v.R.polys.Constant(t.Coefficient)))
	if err == nil {
		num, err = v.times(b.den, num)
	}
	return v.fraction(num, a.den.Mul(t.Monomial)), err
}

func (v *evaluator) Pow(a polynomial, exponent int) (_ polynomial, err error) {
	defer job.Catch(&err)
	if exponent < 0 {
		if a, err = v.Div(v.R.One(), a); err != nil {
			return a, err
		}
		exponent = -exponent
	}
	num, err := v.Evaluator.Pow(core.Poly(a.num), exponent)
	return v.fraction(num, power(a.den, exponent)), err
}
