package core

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/order"
)

// This file looks at a polynomial one variable at a time.

// CheckVariable returns an error that wraps [ErrMismatch] unless R has a variable i.
func (R *Ring) CheckVariable(i int) error {
	if R == nil || i < 0 || i >= len(R.names) {
		return fmt.Errorf("%w: there is no variable %d in %v", ErrMismatch, i, R)
	}
	return nil
}

// CheckPoint returns an error that wraps [ErrMismatch] unless R has n variables.
func (R *Ring) CheckPoint(n int) error {
	if R == nil || n != len(R.names) {
		return fmt.Errorf("%w: %d values for the variables of %v", ErrMismatch, n, R)
	}
	return nil
}

// Variables returns those that occur in some of fs, by increasing index.
func Variables(fs ...Poly) (variables []int) {
	limit := 64 // at which the repeats are dropped
	for _, f := range fs {
		for _, m := range f.Monomials() {
			for i := range m.Powers() {
				variables = append(variables, i)
			}
			if len(variables) > limit {
				slices.Sort(variables)
				variables = slices.Compact(variables)
				limit = max(limit, 2*len(variables))
			}
		}
	}
	slices.Sort(variables)
	return slices.Compact(variables)
}

// DegreeIn returns the greatest exponent of variable i, or -1 for 0.
func (f Poly) DegreeIn(i int) int {
	must(f.Ring().CheckVariable(i))
	degree := -1
	for _, m := range f.monomials {
		degree = max(degree, m.Exponent(i))
	}
	return degree
}

// Power is a coefficient, in the other variables, times a power of one variable.
type Power struct {
	Exponent    int
	Coefficient Poly
}

// CoefficientsIn returns f as a sum of powers of variable i, the greatest first and none zero.
func (f Poly) CoefficientsIn(i int) []Power {
	must(f.Ring().CheckVariable(i))
	groups := map[int][]Term{}
	for k, m := range f.monomials {
		e := m.Exponent(i)
		groups[e] = append(groups[e], Term{f.Term(k).Coefficient, m.Quo(order.Variable(i, e))})
	}
	var powers []Power
	for _, e := range slices.SortedFunc(maps.Keys(groups), func(a, b int) int { return cmp.Compare(b, a) }) {
		powers = append(powers, Power{e, f.Ring().FromTerms(groups[e]...)})
	}
	return powers
}

// Derivative returns the partial derivative by variable i.
func (f Poly) Derivative(i int) Poly {
	must(f.Ring().CheckVariable(i))
	r, x := f.Ring().coefficients, order.Variable(i, 1)
	var list []Term
	for k, m := range f.monomials {
		if e := m.Exponent(i); e > 0 {
			list = append(list, Term{r.Mul(r.FromInt(zint.New(int64(e))), f.Term(k).Coefficient), m.Quo(x)})
		}
	}
	return f.Ring().FromTerms(list...)
}

// Homogenize returns f with each term raised to the degree of f by a power of variable i.
func (f Poly) Homogenize(i int) Poly {
	must(f.Ring().CheckVariable(i))
	degree, monomials := f.Degree(), make([]order.Monomial, f.Len())
	for k, m := range f.monomials {
		missing := degree - m.Degree()
		if missing > order.MaxExponent {
			panic(order.ErrExponent)
		}
		monomials[k] = m.Mul(order.Variable(i, int(missing)))
	}
	return f.Ring().Rename(f, monomials)
}

// Evaluate returns the value of f at a point.
func (f Poly) Evaluate(point []Any) Any {
	must(f.Ring().CheckPoint(len(point)))
	r := f.Ring().coefficients
	sum, powers := r.Zero(), map[[2]int]Any{} // by variable and exponent
	for k, m := range f.monomials {
		product := f.Term(k).Coefficient
		for i, e := range m.Powers() {
			power, known := powers[[2]int{i, e}]
			if !known {
				power = Pow(point[i], uint64(e), r.One(), r.Mul)
				powers[[2]int{i, e}] = power
			}
			product = r.Mul(product, power)
		}
		sum = r.Add(sum, product)
	}
	return sum
}

// Pow returns a^n by repeated squaring.
func Pow[T any](a T, n uint64, one T, mul func(a, b T) T) T {
	power := one
	for ; n > 0; n /= 2 {
		if n%2 == 1 {
			power = mul(power, a)
		}
		if n > 1 {
			a = mul(a, a)
		}
	}
	return power
}
