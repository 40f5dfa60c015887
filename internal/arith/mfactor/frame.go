package mfactor

import (
	"cmp"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/arith/word"
)

// frame is a change of variables for bare polynomials.
type frame struct {
	outer, inner mpoly.Ring
	variables    []int    // of the outer ring, the main one first
	strides      []uint32 // by which the exponents of each are divided
	reversed     bool     // whether the main variable stands for its inverse
}

// newFrame returns the frame for some polynomials. Only the candidates can be the main variable.
//
// What is interpolated is the answer times a part of the leading coefficient. So the best main
// variable is one in which a first or last coefficient has few terms, and then one of a low degree.
func newFrame(R mpoly.Ring, candidate func(v int) bool, list ...poly) frame {
	F := frame{outer: R, inner: R}
	type choice struct {
		terms, degree, v int
		reversed         bool
	}
	var choices []choice
	highest := make([]uint32, R.N)
	for _, f := range list {
		degrees, first, last := R.Degrees(f), make([]int, R.N), make([]int, R.N)
		for i := range f.Len() {
			for v, e := range R.Monomial(f, i) {
				switch e {
				case degrees[v]:
					first[v]++
				case 0:
					last[v]++
				}
			}
		}
		for v, d := range degrees {
			if highest[v] = max(highest[v], d); d > 0 && candidate(v) {
				choices = append(choices, choice{min(first[v], last[v]), int(d), v, last[v] < first[v]})
				if d == 1 && len(list) == 1 { // nothing is left to do but the content
					choices[len(choices)-1].terms = 0
				}
			}
		}
	}
	best := slices.MinFunc(choices, func(a, b choice) int { return cmp.Or(a.terms-b.terms, a.degree-b.degree) })
	F.variables, F.reversed = []int{best.v}, best.reversed
	for v, d := range highest {
		if d > 0 && v != best.v {
			F.variables = append(F.variables, v)
		}
	}
	// The last variable adds nothing to the number of images, so it is the one of the highest degree.
	slices.SortStableFunc(F.variables[1:], func(v, w int) int { return cmp.Compare(highest[v], highest[w]) })
	F.inner.N, F.strides = len(F.variables), slices.Repeat([]uint32{1}, len(F.variables))
	return F
}

// deflate makes the strides as long as the polynomials allow, and reports whether any is above 1.
// That keeps gcds, but not factors.
func (F frame) deflate(list ...poly) bool {
	for k, v := range F.variables {
		var stride uint64
		for _, f := range list {
			for i := v; i < len(f.Exponents) && stride != 1; i += F.outer.N {
				stride = word.GCD(stride, uint64(f.Exponents[i]))
			}
		}
		F.strides[k] = uint32(stride)
	}
	return slices.Max(F.strides) > 1
}

// in returns f in the new variables. It may not be normal.
func (F frame) in(f poly) poly {
	top := F.outer.Degrees(f)[F.variables[0]] / F.strides[0]
	return F.inner.Map(f, func(to, from []uint32) {
		for k, v := range F.variables {
			to[k] = from[v] / F.strides[k]
		}
		if F.reversed {
			to[0] = top - to[0]
		}
	})
}

// out undoes in.
func (F frame) out(f poly) poly {
	return F.outer.Map(f, func(to, from []uint32) {
		for k, v := range F.variables {
			to[v] = from[k] * F.strides[k]
		}
		if F.reversed {
			to[F.variables[0]] = (f.Exponents[0] - from[0]) * F.strides[0]
		}
	})
}

// leading returns the leading coefficient of f ≠ 0 in the first variable.
func leading(R mpoly.Ring, f poly) (c poly) {
	for i := 0; i < f.Len() && f.Exponents[i*R.N] == f.Exponents[0]; i++ {
		c.Append(f.Coefficients[i], R.Monomial(f, i))
		c.Exponents[i*R.N] = 0
	}
	return c
}
