package f4

import (
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// Let J be the ideal of the homogenized generators, of degrees d_i, in n + 1 variables over a field. Its Hilbert
// series is not below Π(1 - t^d_i)/(1 - t)^(n+1) at the first coefficient in which they differ (Fröberg, "An inequality
// for Hilbert series of graded algebras", 1985), and for a regular sequence they do not differ at all.
//
// Until a step gives an element of less than its own degree, a run in a graded order is also one for J, whose
// quotient has in degree d the dimension of the standard monomials up to d. Let a_d be the coefficients of
// Π(1 - t^d_i)/(1 - t)^n. If each lower degree e has ended with a_e standard monomials, and there are now s of degree d,
// then this step can give at most s - a_d elements. Once it has, all its other rows are sure to reduce to zero. This is
// Traverso's Hilbert-driven algorithm, with a series that is proved as the run goes.

// forecast bounds the number of elements that a step can give.
type forecast struct {
	degrees []int64 // of the generators
	started bool    // whether there has been a step
	failed  bool    // whether the run has left the series

	reached  int64    // the degree up to which the standard monomials have been counted
	standard []uint64 // those of that degree, one after the other
	last     []int32  // the last variable in each
}

// add takes the degree of a generator.
func (f *forecast) add(degree int64) {
	if f.failed = f.failed || f.started || degree == 0; !f.failed {
		f.degrees = append(f.degrees, degree)
	}
}

// series returns a_0 to a_d, or nil if it does not pay to count so many monomials for rows of so many terms.
func (f *forecast) series(variables int, degree int64, terms int) []int64 {
	const limit = 1 << 40 // no sum below overflows
	if !strategy.Forecasts(degree+int64(len(f.degrees)), int64(variables), int64(terms)) {
		return nil
	}
	a := make([]int64, degree+1)
	a[0] = 1
	for k := range max(variables, len(f.degrees)) {
		for e := degree; k < len(f.degrees) && e >= f.degrees[k]; e-- {
			a[e] -= a[e-f.degrees[k]]
		}
		for e := int64(1); e <= degree; e++ {
			if k < variables {
				a[e] += a[e-1]
			}
			if max(a[e], -a[e]) > limit {
				return nil
			}
		}
	}
	var count int64
	for _, n := range a[f.reached:degree] {
		count = min(count+max(n, 0), limit)
	}
	if !strategy.Forecasts(count, int64(variables), int64(terms)) {
		return nil
	}
	return a
}

// bound returns the most elements that the step of a degree can give, if that is known. Its rows have so many terms.
func (f *forecast) bound(t *mono.Table, degree int64, terms int, isStandard func(mono.Packed) bool) (most int, known bool) {
	if f.failed || degree <= f.reached {
		return 0, false
	}
	a := f.series(t.Variables(), degree, terms)
	if a == nil {
		return 0, false
	}
	if f.last == nil {
		f.standard, f.last = t.New(), []int32{0}
	}
	for {
		standard, last, err := f.next(t.Layout, isStandard)
		count := int64(len(last))
		if f.failed = err != nil || count < a[f.reached+1] || count > a[f.reached+1] && f.reached+1 < degree; f.failed {
			return 0, false
		}
		if f.reached+1 == degree {
			return int(min(count-a[degree], int64(terms))), true
		}
		f.reached, f.standard, f.last = f.reached+1, standard, last
	}
}

// next returns the standard monomials of the degree after f.reached.
func (f *forecast) next(l *mono.Layout, isStandard func(mono.Packed) bool) (standard []uint64, last []int32, err error) {
	m, last := l.New(), []int32{}
	for i, first := range f.last {
		for v := first; int(v) < l.Variables(); v++ {
			if err := l.TimesVariable(m, f.standard[i*l.Words:][:l.Words], int(v)); err != nil {
				return nil, nil, err
			}
			if isStandard(m) {
				standard, last = append(standard, m...), append(last, v)
			}
		}
	}
	return standard, last, nil
}
