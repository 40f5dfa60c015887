package tasks

import (
	"cmp"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem"
)

// grading is what the headers degrees and shifts say. Either list may be nil.
type grading struct {
	degrees []int
	shifts  []int64
}

func gradingOf(h problem.Header) grading { return grading{h.Degrees, h.Shifts} }

// describe returns the Hilbert series of the quotient by M over a field, for people and as its numerator,
// given the series for the usual grading.
// Each variable of degree w gives the denominator a factor 1 - t^w. If M is not homogeneous, the series
// counts what each degree adds to those below it.
func (g grading) describe(c *call, M *ideal.Submodule[element], usual ideal.Series) (shown, numerator string, err error) {
	if g.degrees == nil && g.shifts == nil {
		return usual.String(), usual.NumeratorString(), nil
	}
	if M, err = gradedSpan(M.Generators()); err != nil {
		return "", "", err
	}
	// With each variable raised to its degree, the usual series has the same numerator.
	F, R := M.Module(), M.Module().Ring()
	degrees := g.degrees
	if degrees == nil {
		degrees = slices.Repeat([]int{1}, R.NumVariables())
	}
	gens, err := raised(M.Generators(), degrees, g.shifts)
	if err != nil {
		return "", "", err
	}
	N, err := ideal.Span(gens)
	if err != nil {
		return "", "", err
	}
	G, err := N.Basis(c.ctx, c.Options...)
	if err != nil {
		return "", "", err
	}
	corners := make([][]polynomial, F.Rank())
	for _, t := range G.Matrix().LeadingTerms() {
		corners[t.Position] = append(corners[t.Position], R.FromTerms(poly.Term[element]{Coefficient: t.Coefficient, Monomial: t.Monomial}))
	}
	sum := map[int64]*big.Int{}
	for i, monomials := range corners {
		I, err := ideal.New(R, monomials...)
		if err != nil {
			return "", "", err
		}
		s, err := I.HilbertSeries(c.ctx, c.Options...)
		if err != nil {
			return "", "", err
		} else if s.NumeratorDegree() > order.MaxExponent {
			return "", "", order.ErrExponent
		}
		for t := range s.Numerator().Terms() {
			d := t.Monomial.Degree()
			if g.shifts != nil {
				d += g.shifts[i]
			}
			sum[d] = new(big.Int).Add(t.Coefficient.Big(), cmp.Or(sum[d], new(big.Int)))
		}
	}
	numerator = laurentText(sum)
	return fmt.Sprintf("(%s)/%s", numerator, denominatorText(degrees)), numerator, nil
}

// raised returns A with each variable raised to its degree, in an order that compares degrees first for
// the given shifts.
func raised(A matrix, degrees []int, shifts []int64) (_ matrix, err error) {
	R, positions := A.Ring(), order.Module(order.TOP)
	if len(shifts) > 0 && len(degrees) > 0 {
		units, least := make([]order.ModuleMonomial, len(shifts)), slices.Min(shifts)
		for i, d := range shifts {
			if d-least > order.MaxExponent {
				return A, order.ErrExponent
			}
			units[i] = order.ModuleMonomial{Monomial: order.Variable(0, int(d-least)), Position: i}
		}
		positions = order.Schreyer(order.TOP, units)
	}
	B := module.Map(module.NewFree(R, A.Module().Rank(), positions), A, func(f polynomial) polynomial {
		terms := slices.Collect(f.Terms())
		for k, t := range terms {
			exponents := t.Monomial.Exponents(len(degrees))
			for i, w := range degrees {
				if exponents[i] > order.MaxExponent/w {
					err = order.ErrExponent
					return f
				}
				exponents[i] *= w
			}
			terms[k].Monomial = order.NewMonomial(exponents...)
		}
		return R.FromTerms(terms...)
	})
	return B, err
}

// laurentText writes a polynomial in t and its inverse, given the coefficient of each degree.
func laurentText(coefficients map[int64]*big.Int) string {
	var terms []string
	for _, d := range slices.Backward(slices.Sorted(maps.Keys(coefficients))) {
		a := coefficients[d].String()
		switch {
		case a == "0":
		case d == 0:
			terms = append(terms, a)
		case a == "1" || a == "-1":
			terms = append(terms, strings.TrimSuffix(a, "1")+power("t", d))
		default:
			terms = append(terms, a+"*"+power("t", d))
		}
	}
	return cmp.Or(strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- "), "0")
}

func denominatorText(degrees []int) string {
	counts := map[int]int64{}
	for _, w := range degrees {
		counts[w]++
	}
	var factors []string
	for _, w := range slices.Sorted(maps.Keys(counts)) {
		factors = append(factors, power("(1 - "+power("t", int64(w))+")", counts[w]))
	}
	if len(factors) > 1 {
		return "(" + strings.Join(factors, "*") + ")"
	}
	return cmp.Or(strings.Join(factors, ""), "1")
}

func power(base string, exponent int64) string {
	if exponent == 1 {
		return base
	}
	return fmt.Sprint(base, "^", exponent)
}
