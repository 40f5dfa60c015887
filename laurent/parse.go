package laurent

import (
	"cmp"
	"fmt"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/reading"
	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// Parse reads a polynomial, such as "10*y^-1 + 3/(x*y)". It has the spellings and the
// limits of poly.Ring.Parse, and a divisor may also be one term in invertible
// variables. Its error is a [*poly.ParseError].
func (R *Ring[E]) Parse(text string) (Poly[E], error) {
	in := R.evaluator(text)
	f, fault := syntax.Read(text, in)
	if fault != nil {
		return Poly[E]{}, in.Locate(fault)
	}
	return f, nil
}

// MustParse is like Parse, but panics on an error. It is for constants of a program.
func (R *Ring[E]) MustParse(text string) Poly[E] {
	f, err := R.Parse(text)
	must(err)
	return f
}

// ParseAll reads a polynomial from each text.
func (R *Ring[E]) ParseAll(texts ...string) ([]Poly[E], error) {
	return parseEach(texts, "polynomial", R.Parse)
}

// ParseList reads polynomials in brackets, such as "[x^-1, y + 1]". A polynomial
// without brackets is a list of one.
func (R *Ring[E]) ParseList(text string) ([]Poly[E], error) {
	in := R.evaluator(text)
	fs, fault := syntax.ReadVector(text, in)
	if fault != nil {
		return nil, in.Locate(fault)
	}
	return fs, nil
}

// Parse reads a vector, such as "[x^-1, y + 1]". In rank one the brackets are optional.
func (F *Free[E]) Parse(text string) (v Vector[E], err error) {
	defer job.Catch(&err)
	entries, err := F.ring.ParseList(text)
	if err != nil {
		return Vector[E]{}, err
	} else if len(entries) != F.Rank() {
		return Vector[E]{}, fmt.Errorf("%w: the vector has the rank %d, not %d", poly.ErrMismatch, len(entries), F.Rank())
	}
	return F.Vector(entries...), nil
}

// ParseAll reads a matrix, one row from each text.
func (F *Free[E]) ParseAll(texts ...string) (Matrix[E], error) {
	rows, err := parseEach(texts, "vector", F.Parse)
	if err != nil {
		return Matrix[E]{}, err
	}
	return Matrix[E]{F, rows}, nil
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
// and leaves all work on numerators to the evaluator of package poly.
type evaluator[E any] struct {
	reading.Evaluator[poly.Poly[E]]
	R   *Ring[E]
	err error // of Sum
}

func (R *Ring[E]) evaluator(text string) *evaluator[E] {
	return &evaluator[E]{Evaluator: reading.New[poly.Poly[E]](R.polys, text), R: R}
}

func (v *evaluator[E]) Err() error { return cmp.Or(v.err, v.Evaluator.Err()) }

func (v *evaluator[E]) Integer(n zint.Int) Poly[E] { return v.R.FromPoly(v.Evaluator.Integer(n)) }
func (v *evaluator[E]) Neg(a Poly[E]) Poly[E]      { return Poly[E]{v.R, v.Evaluator.Neg(a.num), a.den} }

func (v *evaluator[E]) Name(name string) (Poly[E], error) {
	f, err := v.Evaluator.Name(name)
	return v.R.FromPoly(f), err
}

func (v *evaluator[E]) Tuple(entries []string) (Poly[E], error) {
	f, err := v.Evaluator.Tuple(entries)
	return v.R.FromPoly(f), err
}

// times returns m·f.
func (v *evaluator[E]) times(m order.Monomial, f poly.Poly[E]) (poly.Poly[E], error) {
	if m.IsOne() {
		return f, nil
	}
	return v.Evaluator.Mul(v.R.polys.Term(v.R.polys.Coefficients().One(), m), f)
}

func (v *evaluator[E]) Sum(terms []Poly[E]) Poly[E] {
	var den order.Monomial
	for _, f := range terms {
		den = den.LCM(f.den)
	}
	nums := make([]poly.Poly[E], len(terms))
	for i, f := range terms {
		if nums[i], v.err = v.times(den.Quo(f.den), f.num); v.err != nil {
			return f
		}
	}
	return v.R.fraction(v.Evaluator.Sum(nums), den)
}

func (v *evaluator[E]) Mul(a, b Poly[E]) (_ Poly[E], err error) {
	defer job.Catch(&err)
	num, err := v.Evaluator.Mul(a.num, b.num)
	return v.R.fraction(num, a.den.Mul(b.den)), err
}

func (v *evaluator[E]) Div(a, b Poly[E]) (_ Poly[E], err error) {
	defer job.Catch(&err)
	if b.Len() > 1 {
		return a, fmt.Errorf("the divisor has %d terms, and only a single term can be one; multiply through by it", b.Len())
	}
	t := b.num.LeadingTerm()
	for i, name := range v.R.names[:t.Monomial.Len()] {
		if t.Monomial.Exponent(i) > 0 && !v.R.inverts(i) {
			return a, fmt.Errorf("%s is not invertible; it may be missing from the laurent header", name)
		}
	}
	num, err := v.Evaluator.Div(a.num, v.R.polys.Constant(t.Coefficient))
	if err == nil {
		num, err = v.times(b.den, num)
	}
	return v.R.fraction(num, a.den.Mul(t.Monomial)), err
}

func (v *evaluator[E]) Pow(a Poly[E], exponent int) (_ Poly[E], err error) {
	defer job.Catch(&err)
	if exponent < 0 {
		if a, err = v.Div(v.R.One(), a); err != nil {
			return a, err
		}
		exponent = -exponent
	}
	num, err := v.Evaluator.Pow(a.num, exponent)
	return v.R.fraction(num, power(a.den, exponent)), err
}
