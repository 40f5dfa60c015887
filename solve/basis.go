package solve

import (
	"errors"
	"math"
	"slices"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Work is in the unit of job.Job.Spend.
const (
	// tinyField is the size up to which the equations x^q = x join a basis. They leave only the points
	// in the field, and keep the degrees of a run down, but for a greater q they come too late for that.
	tinyField = 8
	// smallField is the size up to which all values of a variable are tried without further thought.
	smallField = 1 << 10
	// fibreWork is about that of putting a value into one equation, and going on from there.
	fibreWork = 2000
	// leastWork is that of the smallest basis, and mostWork more than anyone waits for.
	leastWork, mostWork = 50_000, 1 << 44
	// With fewer equations than variables a basis seldom ends the search, and can be vast. Over a small
	// field it gets quickWork and quickWorkPerTerm, which is enough for linear algebra.
	quickWork, quickWorkPerTerm = 1 << 20, 1 << 12
	// fewPoints is the dimension of a quotient up to which a change of order is always the quickest
	// way, and manyPoints that from which it never is.
	fewPoints, manyPoints = 1 << 9, 1 << 22
)

// analyse returns the zeros of connected polynomials, in their own variables.
func (s search) analyse(polys []polynomial) part {
	variables := usageOf(s.Ring, polys).occurring()
	if len(variables) == 1 {
		return table{variables, each(s.roots(s.job, polys, variables[0], nil), func(a element) []element { return []element{a} })}
	}
	o := &open{variables: variables, equations: polys, dimension: len(variables) - len(polys)}
	closed := o.dimension <= 0 && s.atMost(tinyField)
	if q, _ := s.q.Small(); closed {
		polys = slices.Clip(polys)
		for _, v := range variables {
			polys = append(polys, s.Variable(v).Pow(int(q)).Sub(s.Variable(v)))
		}
	}
	if o.basis = s.basisWithin(s.workFor(o), polys); o.basis == nil {
		return o
	}
	// The variable that leads a linear element occurs in no other, so this makes the problem smaller.
	// With the equations x^q = x the basis is kept, since it counts the points.
	if o.basis[0].IsConstant() || o.basis[0].Degree() == 1 && !closed && !bounds(o.basis, variables) {
		return s.decompose(o.basis, variables)
	}
	square := slices.Clip(o.basis) // with the other variables at 0
	for v := range s.Variables() {
		if !slices.Contains(variables, v) {
			square = append(square, s.Variable(v))
		}
	}
	series := seriesOf(s.job, s.Ring, each(square, func(f polynomial) order.Monomial { return f.Monomials()[0] }))
	if o.dimension = series.Dimension(); o.dimension > 0 {
		return o
	}
	size := zint.Int(series.Degree())
	if D, small := size.Small(); small && (D <= fewPoints || D <= manyPoints && s.q.Mul(s.q).Cmp(size) > 0 && o.univariate() == nil) {
		return s.triangular(square, int(D), variables)
	}
	if closed {
		o.equations, o.size = o.basis, size
	}
	return o
}

// bounds reports whether a power of each variable leads an element of a basis.
func bounds(basis []polynomial, variables []int) bool {
	return !slices.ContainsFunc(variables, func(v int) bool {
		return !slices.ContainsFunc(basis, func(f polynomial) bool { return onlyVariable(f.Part(0, 1)) == v })
	})
}

// seriesOf returns the Hilbert series of the quotient by some monomials.
func seriesOf(j *job.Job, R *core.Ring, monomials []order.Monomial) ideal.Series {
	gens := each(monomials, func(m order.Monomial) polynomial { return R.Term(R.Coefficients().One(), m) })
	return must(generated(R, gens...).HilbertSeries(j.Ctx, j.Options()...))
}

// workFor returns the work that a basis is worth: that of the values that would be tried without it.
func (s search) workFor(o *open) int64 {
	if !s.atMost(smallField) {
		return mostWork
	}
	work := s.searchWork(o, len(o.variables))
	if o.dimension > 0 {
		terms := int64(0)
		for _, f := range o.equations {
			terms += int64(f.Len())
		}
		work = min(work/int64(len(o.variables)), quickWork+quickWorkPerTerm*terms)
	}
	return work
}

// searchWork returns that of trying all values of so many variables in the equations of o, over a small field.
func (s search) searchWork(o *open, variables int) int64 {
	q, _ := s.q.Small()
	work := int64(pointWork * len(o.equations))
	if q > byteField { // the last variable is found as a root
		work, variables = int64(fibreWork*len(o.equations)), variables-1
	}
	for range variables {
		work = min(work*q, mostWork)
	}
	return work
}

// basisWithin returns the reduced basis of polynomials that are not all zero, or nil if that takes more work.
func (s search) basisWithin(work int64, polys []polynomial) []polynomial {
	j := s.job
	switch {
	case work < leastWork:
		return nil
	case work < mostWork:
		j = j.Limited(work)
	}
	basis, err := basisOf(j, s.Ring, polys)
	if errors.Is(err, job.ErrLimited) {
		return nil
	}
	return must(basis, err)
}

// basisOf returns the reduced basis over a ring with canonical forms, from the least element.
func basisOf(j *job.Job, R *core.Ring, polys []polynomial) ([]polynomial, error) {
	e, _ := engine.For(R.Coefficients())
	G, err := e.Basis(j, core.FromPolys(R, polys...))
	return G.Column(0), err
}

// triangular returns the zeros of a basis whose quotient has the dimension D. In lex, the elements in
// the last variables generate all relations among those. So each zero of them is extended by the roots
// of the elements that have one variable more.
func (s search) triangular(basis []polynomial, D int, variables []int) table {
	lex := inOrder(s.Ring, order.Lex)
	G, ok, err := engine.ChangeOrder(s.job, basis, D, core.NewFree(lex, 1, order.TOP))
	if check(err); ok {
		basis = G.Column(0)
	} else {
		basis = must(basisOf(s.job, lex, each(basis, func(f polynomial) polynomial { return must(lex.Import(f)) })))
	}
	byFirst := make([][]polynomial, len(s.Variables()))
	for _, f := range basis {
		first := math.MaxInt
		for v := range f.Monomials()[0].Powers() {
			first = min(first, v)
		}
		byFirst[first] = append(byFirst[first], f)
	}
	points := [][]element{make([]element, len(s.Variables()))}
	for _, v := range slices.Backward(variables) {
		var longer [][]element
		for _, point := range points {
			s.job.Check()
			for _, point[v] = range s.roots(s.job, byFirst[v], v, point) {
				longer = append(longer, slices.Clone(point))
			}
		}
		points = longer
	}
	return table{variables, each(points, func(point []element) []element { return pick(point, variables) })}
}
