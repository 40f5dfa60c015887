package ideal

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Series is a Hilbert series: a polynomial in t over (1 - t)^n, where n is the
// number of variables of the ring. [Ideal.HilbertSeries] makes one.
type Series struct {
	numerator numerator
	variables int
}

// Numerator returns the series times (1 - t)^n, as a polynomial of ZZ[t]. Like any
// arithmetic on polynomials, it panics with order.ErrExponent if its degree would pass
// order.MaxExponent: see [Series.NumeratorDegree]. The other methods have no such limit.
func (s Series) Numerator() poly.Poly[ring.Int] {
	if s.NumeratorDegree() > order.MaxExponent {
		panic(order.ErrExponent)
	}
	terms := make([]poly.Term[ring.Int], len(s.numerator))
	for i, t := range s.numerator {
		terms[i] = poly.Term[ring.Int]{Coefficient: ring.Int(t.coefficient), Monomial: order.Variable(0, int(t.degree))}
	}
	return numerators.FromTerms(terms...)
}

// NumeratorDegree returns the degree of the numerator, or -1 for the series 0.
func (s Series) NumeratorDegree() int64 {
	if len(s.numerator) == 0 {
		return -1
	}
	return s.numerator[0].degree
}

// NumeratorString returns the numerator as in -t^2 + 1, whatever its degree.
func (s Series) NumeratorString() string { return s.numerator.String() }

// String returns the series as in (-t^2 + 1)/(1 - t)^3.
func (s Series) String() string { return fmt.Sprintf("(%v)/(1 - t)^%d", s.numerator, s.variables) }

// Coefficient returns the coefficient of t^d: the value of the Hilbert function.
func (s Series) Coefficient(d int) ring.Int {
	return s.sum(func(e int64) *big.Int {
		gap := int64(d) - e
		switch {
		case int64(d) < e || gap > 0 && s.variables == 0:
			return new(big.Int)
		case gap == 0:
			return big.NewInt(1)
		}
		// The monomials of degree d - e: the binomial coefficient (d-e+n-1, n-1).
		count := big.NewInt(1)
		for i := int64(1); i < int64(s.variables); i++ {
			factor := big.NewInt(gap)
			count.Quo(count.Mul(count, factor.Add(factor, big.NewInt(i))), big.NewInt(i))
		}
		return count
	})
}

// Dimension returns the order of the pole at t = 1, or -1 for the series 0.
func (s Series) Dimension() int {
	dimension, _ := s.pole()
	return dimension
}

// Degree returns the value of (1 - t)^Dimension times the series at t = 1.
func (s Series) Degree() ring.Int {
	_, degree := s.pole()
	return degree
}

// pole finds the first term of the numerator's expansion in powers of 1 - t.
func (s Series) pole() (dimension int, degree ring.Int) {
	if len(s.numerator) == 0 {
		return -1, degree
	}
	terms := slices.Clone(s.numerator) // each c·t^e, with c times the binomial (e, k)
	for k := int64(0); ; k++ {
		var sum zint.Int
		for i, t := range terms {
			sum = sum.Add(t.coefficient)
			terms[i].coefficient = t.coefficient.Mul(zint.New(t.degree - k)).Div(zint.New(k + 1))
		}
		if !sum.IsZero() {
			return s.variables - int(k), ring.Int(sum.Abs())
		}
	}
}

// sum returns Σ c·weight(e) over the terms c·t^e of the numerator.
func (s Series) sum(weight func(e int64) *big.Int) ring.Int {
	var total zint.Int
	for _, t := range s.numerator {
		total = total.Add(t.coefficient.Mul(zint.Copy(weight(t.degree))))
	}
	return ring.Int(total)
}

// HilbertSeries returns the Hilbert series of K[X]/I, for a field K and variables
// of degree 1. If I is not homogeneous, the coefficient of t^d is the dimension that
// the polynomials of degree d add to those of lower degree. It does not depend on
// the order of the ring.
func (I *Ideal[E]) HilbertSeries(ctx context.Context, options ...run.Option) (Series, error) {
	return I.sub.HilbertSeries(ctx, options...)
}

// HilbertSeries returns the Hilbert series of F/M, with unit vectors of degree 0.
// See [Ideal.HilbertSeries].
func (M *Submodule[E]) HilbertSeries(ctx context.Context, options ...run.Option) (Series, error) {
	return (*submodule)(M).HilbertSeries(ctx, options...)
}

func (M *submodule) HilbertSeries(ctx context.Context, options ...run.Option) (Series, error) {
	R := M.gens.Ring()
	if err := needField(R); err != nil {
		return Series{}, err
	}
	twin, err := M.graded()
	if err != nil {
		return Series{}, err
	}
	G, err := twin.leading(ctx, options)
	if err != nil {
		return Series{}, withoutPartial(err)
	}
	return seriesOutside(job.New(ctx, options), cornersOf(G), R.NumVariables())
}

func needField(R *poly.Ring[element]) error {
	if ring.IsField(R.Coefficients()) {
		return nil
	}
	return fmt.Errorf("%w: dimension, degree and Hilbert series need a field, and %v is not one", ring.ErrUnable, R.Coefficients())
}

// cornersOf returns the leading monomials of G, by position.
func cornersOf(G matrix) [][]order.Monomial {
	corners := make([][]order.Monomial, G.Module().Rank())
	for _, t := range G.LeadingTerms() {
		corners[t.Position] = append(corners[t.Position], t.Monomial)
	}
	return corners
}

// numerators is the ring of the numerator of a series.
var numerators = ring.Must(poly.NewRing(ring.Integers(), order.Lex, "t"))

// seriesOutside returns the series of the monomials that no corner at their position divides.
func seriesOutside(j *job.Job, corners [][]order.Monomial, variables int) (Series, error) {
	s, c := Series{variables: variables}, counter{job: j, variables: variables, known: map[string]numerator{}}
	for _, gens := range corners {
		part, err := c.numerator(minimal(slices.Clone(gens)))
		if err != nil {
			return Series{}, err
		}
		s.numerator = s.numerator.add(part)
	}
	return s, nil
}

// Dimension returns the Krull dimension of K[X]/I for a field K, which is that of
// the set of solutions. It is -1 for the unit ideal.
func (I *Ideal[E]) Dimension(ctx context.Context, options ...run.Option) (int, error) {
	return I.sub.Dimension(ctx, options...)
}

// Dimension returns the Krull dimension of F/M over a field, or -1 if F/M is 0.
func (M *Submodule[E]) Dimension(ctx context.Context, options ...run.Option) (int, error) {
	return (*submodule)(M).Dimension(ctx, options...)
}

func (M *submodule) Dimension(ctx context.Context, options ...run.Option) (int, error) {
	if err := needField(M.gens.Ring()); err != nil {
		return 0, err
	}
	G, err := M.anyLeading(ctx, options)
	if err != nil {
		return 0, err
	}
	s, err := seriesWithoutGates(job.New(ctx, options), cornersOf(G), G.Ring().NumVariables())
	return s.Dimension(), err
}

// Degree returns the degree of K[X]/I for a field K. In dimension 0 it is the number
// of solutions, counted with multiplicity. It is 0 for the unit ideal.
func (I *Ideal[E]) Degree(ctx context.Context, options ...run.Option) (ring.Int, error) {
	return I.sub.Degree(ctx, options...)
}

// Degree returns the degree of F/M over a field, or 0 if F/M is 0.
func (M *Submodule[E]) Degree(ctx context.Context, options ...run.Option) (ring.Int, error) {
	return (*submodule)(M).Degree(ctx, options...)
}

func (M *submodule) Degree(ctx context.Context, options ...run.Option) (ring.Int, error) {
	s, err := M.HilbertSeries(ctx, options...)
	return s.Degree(), err
}
