package mfactor

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
)

// Say that the answer is known with a random α in the place of y. Then its monomials in the other
// variables are, most likely, just those that it has with y free (Zippel, "Probabilistic algorithms for
// sparse polynomials", 1979). So the coefficient of x^i·y^j is Σ c[m]·m over the t monomials m that go
// with x^i. At the points β, β², ..., β^t it has the values Σ c[m]·m(β)^s: a Vandermonde system for the
// c[m]. One more point checks it. Monagan and Tuncer use the same for factors ("Using sparse
// interpolation in Hensel lifting", 2016).

// planeSolver takes the planes of the inputs, and the answers there at y = α. It returns the planes of
// the answers, or nil if the point is unlucky.
type planeSolver func(inputs []matrix, seeds []dense.Poly) []matrix

const (
	// unluckyTries is how often a variable is tried again before the point itself is blamed.
	unluckyTries = 2
	// collisionTries is how many β are drawn for one that gives distinct values. A draw is cheap.
	collisionTries = 20
)

// lift returns the answers for some inputs, given those at a point, or nil. It asks for the solver of each
// variable in turn.
func (a *attempt) lift(inputs []image, point vector, seeds []dense.Poly, solver func(v int) planeSolver) []image {
	n := inputs[0].n
	stages := make([][]image, n) // the inputs, with the point in the place of the variables after v
	stages[n-1] = inputs
	for v := n - 2; v > 0; v-- {
		for _, f := range stages[v+1] {
			stages[v] = append(stages[v], a.substitute(f, point, v+1))
		}
	}
	var answers []image
	for _, f := range seeds {
		answers = append(answers, a.sparse(a.column(f), 1))
	}
	for v := 1; v < n && answers != nil; v++ {
		known, solve := answers, solver(v)
		answers = a.addVariable(stages[v], known, solve)
		for try := 1; try < unluckyTries && answers == nil && v > 1; try++ {
			answers = a.addVariable(stages[v], known, solve)
		}
	}
	return answers
}

// span is the terms of an image that have one power of x.
type span struct{ from, to int }

func spansOf(f image) (spans []span) {
	for from, to := 0, 1; from < f.len(); to++ {
		if to == f.len() || f.monomial(from)[0] != f.monomial(to)[0] {
			spans, from = append(spans, span{from, to}), to
		}
	}
	return spans
}

// separate returns a point at which the monomials of each span have distinct values, and those values.
func (a *attempt) separate(known []image) (beta vector, values []vector) {
	for range collisionTries {
		beta, values = a.units(known[0].n), nil
		for _, f := range known {
			m := a.monomials(f, beta, 1, f.n)
			if !slices.ContainsFunc(spansOf(f), func(r span) bool { return !a.distinct(a.K.Part(m, r.from, r.to)) }) {
				values = append(values, m)
			}
		}
		if len(values) == len(known) {
			return beta, values
		}
	}
	return nil, nil
}

// addVariable returns the answers in one more variable, or nil.
func (a *attempt) addVariable(inputs, known []image, solve planeSolver) []image {
	beta, values := a.separate(known)
	if beta == nil {
		return nil
	}
	var above, below []*sequence
	for _, f := range inputs {
		above = append(above, a.newSequence(f, beta, true))
	}
	count := 1
	for _, f := range known {
		below = append(below, a.newSequence(f, beta, false))
		for _, r := range spansOf(f) {
			if f.n > 1 {
				count = max(count, r.to-r.from+1)
			}
		}
	}
	results := make([][]matrix, len(known)) // by answer and point
	for range count {
		planes, seeds := make([]matrix, len(above)), make([]dense.Poly, len(below))
		for i, s := range above {
			planes[i] = a.next(s)
		}
		for i, s := range below {
			seeds[i] = a.next(s).entries
		}
		solved := solve(planes, seeds)
		if solved == nil {
			return nil
		}
		for i, p := range solved {
			results[i] = append(results[i], p)
		}
	}
	answers := make([]image, len(known))
	for i, f := range known {
		var ok bool
		if f.n == 1 {
			answers[i] = a.sparse(results[i][0], 2)
		} else if answers[i], ok = a.interpolate(f, values[i], results[i]); !ok {
			return nil
		}
	}
	return answers
}

// interpolate returns the image with the given planes at β, β², ..., whose monomials without y are
// among those of f. These have the given values at β.
func (a *attempt) interpolate(f image, values vector, planes []matrix) (g image, ok bool) {
	k, sum := a.K, a.K.New(1)
	g.n = f.n + 1
	for _, r := range spansOf(f) {
		t, m, e := r.to-r.from, k.Part(values, r.from, r.to), int(f.monomial(r.from)[0])
		solutions := a.newMatrix(planes[0].columns, t)
		weights := a.lagrange(m, func(s int, coefficients vector) {
			for j := range solutions.rows {
				if c := k.At(planes[s].row(e), j); !finite.IsZero(c) {
					k.AddMul(solutions.row(j), coefficients, c)
				}
			}
		})
		last := slices.Clone(weights) // takes a solution to its value at the point that checks
		for power, n := slices.Clone(m), t; n > 0; n /= 2 {
			if n%2 == 1 {
				k.Mul(last, last, power)
			}
			k.Mul(power, power, power)
		}
		k.Mul(weights, weights, k.Inverses(m))
		for j := range solutions.rows {
			if k.Dot(sum, solutions.row(j), last); !slices.Equal(sum, k.At(planes[t].row(e), j)) {
				return g, false
			}
			k.Mul(solutions.row(j), solutions.row(j), weights)
		}
		for i := range t {
			for j := solutions.rows - 1; j >= 0; j-- {
				if c := k.At(solutions.row(j), i); !finite.IsZero(c) {
					g.exponents, g.coefficients = append(append(g.exponents, f.monomial(r.from+i)...), uint32(j)), append(g.coefficients, c...)
				}
			}
		}
	}
	return g, true
}
