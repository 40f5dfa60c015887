package multimodular

import (
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/krylov"
	"github.com/coherent-go/coherent/internal/arith/modular"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// Let a linear form T take a different value at each of finitely many points, and let f be the monic
// polynomial with these values for its roots. Then a coordinate is g(T)/f′(T) at every point, for a
// polynomial g whose coefficients are about as short as those of f (Rouillier, AAECC 9, 1999).
//
// T is made a last variable, so that its matrix is sparse, and package krylov gives f and each g
// modulo a prime. The basis over QQ is never computed.
//
// If the minimal polynomial μ of T has the dimension of the quotient for its degree, that is all.
// Otherwise T may not separate, or some point is multiple. At a root t of μ, of the order e, the
// numerator N_v of package krylov is ℓ(v·w) up to a factor, for w = μ(T)/(T - t). Two tests then
// decide whether T will do, and a general T passes both:
//
//   - N_x² = N_1·N_(x²) for a random ℓ says that x·w is a multiple of w. So N_x/N_1 is the coordinate x
//     of a point.
//   - That point may hide a less multiple one. So the points are counted, with a form that is random
//     modulo a large prime.

// Points is a rational univariate representation. With no points, Eliminant is 1.
type Points struct {
	// Form has the coefficient of each variable in T.
	Form []zint.Int
	// Eliminant is a positive multiple of f, from its constant on.
	Eliminant []zint.Int
	// Numerators has the same multiple of each g, with one coefficient fewer.
	Numerators [][]zint.Int
}

// Quotient is the quotient ring by an ideal over a prime field.
type Quotient struct {
	Leading   []uint32 // the monomials of its minimal basis in degrevlex, from the least
	Infinite  bool
	Dimension int
	// Rows has the last variable times each standard monomial, the other variables, and their squares.
	Rows []krylov.Row
	// A replay of Trace gives the negatives of the entries of the rows whose indices are in Border.
	Trace  *f4.Trace
	Border []int
}

// System is an ideal over QQ, with the ways to its quotient modulo a prime.
type System struct {
	Job  *job.Job
	Gens []sparse.Row[zint.Int] // with their denominators cleared
	// Variables has the numbers of their monomials. The last is T, which no generator has.
	Variables []uint32
	Primes    *modular.Primes
	// KeepsForm says that T is the last of the other variables, even if it does not separate the points.
	// Then the result has no numerators, and its eliminant has the values of that variable for its roots.
	KeepsForm bool

	// Learn records a trace, and Solve does not. They work in the same table.
	Learn func(field linear.Ring[uint32], gens []sparse.Row[uint32]) (*Quotient, error)
	Solve func(field linear.Ring[uint64], gens []sparse.Row[uint64]) (*Quotient, error)
}

// Points returns the complex zeros. If they are infinitely many, it returns nil and Quotient.Leading.
func (s System) Points() (points *Points, leading []uint32, err error) {
	defer job.Recover(&err)
	n := len(s.Variables) - 1
	form, count := make([]zint.Int, n), -1
	if n > 0 {
		form[n-1] = zint.One
	}
	for round := 0; ; round++ {
		if points, leading, err = s.attempt(form, &count); !errors.Is(err, f4.ErrDiverged) {
			return points, leading, err
		}
		if s.KeepsForm {
			continue
		}
		random, bound := s.random(), strategy.FormBound(n, round)
		for i := range form {
			form[i] = zint.New(random.Int64N(2*bound+1) - bound)
		}
	}
}

// with returns the problem of the generators and T - form.
func (s System) with(form []zint.Int) Problem {
	var equation sparse.Row[zint.Int]
	for i, c := range append(slices.Clone(form), zint.New(-1)) {
		if !c.IsZero() {
			equation.Columns, equation.Entries = append(equation.Columns, s.Variables[i]), append(equation.Entries, c)
		}
	}
	return Problem{Job: s.Job, Gens: append(slices.Clip(s.Gens), equation), Primes: s.Primes}
}

// solveAfresh returns the quotient modulo a new large prime.
func (s System) solveAfresh(r Problem) (*Quotient, uint64, error) {
	im := nextImage[uint64](r, strategy.CheckingBits)
	q, err := s.Solve(linear.Residues[uint64](word.Mod(im.prime), linear.Traits{Chain: true, Field: true}), im.gens)
	return q, im.prime, err
}

// attempt returns f4.ErrDiverged if the form will not do, or a prime was unlucky. The count is that
// of the points, or -1 until it is needed.
func (s System) attempt(form []zint.Int, count *int) (*Points, []uint32, error) {
	r := s.with(form)
	first := nextImage[uint32](r, strategy.WorkingBits)
	q, err := s.Learn(field(first.prime), first.gens)
	if err != nil {
		return nil, nil, err
	}
	var shape residues
	if q.Dimension > 0 {
		if shape = s.represent(q.Rows, q.Dimension, 0, uint64(first.prime)); shape.vectors == nil {
			return nil, nil, f4.ErrDiverged
		}
		if shape.degree < q.Dimension && !s.KeepsForm && *count != len(shape.vectors[0]) {
			if *count, err = s.count(); err != nil {
				return nil, nil, err
			} else if *count != len(shape.vectors[0]) {
				return nil, nil, f4.ErrDiverged
			}
		}
	}
	recovered, err := s.reconstruct(r, q, first.prime, shape)
	if err == nil {
		err = s.check(r, q, recovered)
	}
	if err != nil || q.Infinite {
		return nil, q.Leading, err
	}
	return pointsOf(form, recovered), nil, nil
}

// residues is a representation modulo a prime.
type residues struct {
	degree  int        // of μ
	vectors [][]uint64 // f without its leading term, and each g; nil if T fails the first test
}

// represent takes the rows of a quotient and the degree of μ. If that is 0 it is unknown: then this is
// the goroutine of the call, and T is put to the first test.
func (s System) represent(rows []krylov.Row, dimension, degree int, prime uint64) residues {
	n, afresh := len(s.Variables)-1, degree == 0
	A := algebra(s.Job, rows, dimension, prime)
	if A.Reports = afresh; !afresh {
		A.Elements = A.Elements[:n]
	}
	series := A.Expand(formsFor(prime), degree)
	out := residues{degree: A.Degree(series.Minimal)}
	if out.degree == 0 {
		return out
	}
	f := radical(A.Ring, series.Minimal)
	derivative := A.Derivative(f)
	var g []dense.Poly
	if s.KeepsForm && out.degree < dimension {
		n = 0
	} else {
		g = series.Quotients(derivative, f)
	}
	if afresh && out.degree < dimension {
		for i, m := 0, A.Modulo(f); i < n; i++ {
			if !slices.Equal(m.Mul(g[i], g[i]), m.Mul(derivative, g[n+i])) {
				return out
			}
		}
	}
	for _, p := range append([]dense.Poly{f}, g[:n]...) {
		v := make([]uint64, A.Degree(f))
		copy(v, p)
		out.vectors = append(out.vectors, v)
	}
	return out
}

// algebra is for a prime below 2^63, whose residues are their own elements.
func algebra(j *job.Job, rows []krylov.Row, dimension int, prime uint64) krylov.Algebra {
	return krylov.Algebra{Ring: dense.Ring{K: finite.Residues(zint.FromUint64(prime)), Job: j}, Times: rows[:dimension], Elements: rows[dimension:]}
}

// formsFor draws linear forms from a prime, which is itself random.
func formsFor(prime uint64) *rand.Rand { return rand.New(rand.NewPCG(prime, prime)) } //nolint:gosec // it must repeat

func (s System) random() *rand.Rand { return formsFor(s.Primes.Next(strategy.CheckingBits)) }

// radical returns the square-free part of a monic f whose degree is below the characteristic.
func radical(R dense.Ring, f dense.Poly) dense.Poly { return R.Quo(f, R.GCD(f, R.Derivative(f))) }

// count returns the number of points, or 0 if the prime was unlucky.
func (s System) count() (int, error) {
	form, random := make([]zint.Int, len(s.Variables)-1), s.random()
	for i := range form {
		form[i] = zint.New(random.Int64N(1 << (strategy.CheckingBits - 1)))
	}
	q, prime, err := s.solveAfresh(s.with(form))
	if err != nil || q.Dimension == 0 {
		return 0, err
	}
	A := algebra(s.Job, q.Rows[:q.Dimension], q.Dimension, prime)
	A.Reports = true
	return A.Degree(radical(A.Ring, A.Expand(formsFor(prime), 0).Minimal)), nil
}

func (r residues) narrow() [][]uint32 {
	out := make([][]uint32, len(r.vectors))
	for i, v := range r.vectors {
		out[i] = make([]uint32, len(v))
		for k, a := range v {
			out[i][k] = uint32(a)
		}
	}
	return out
}

// reconstruct returns the vectors over QQ, given those of the first prime.
func (s System) reconstruct(r Problem, q *Quotient, prime uint32, first residues) ([][]zint.Rat, error) {
	if first.vectors == nil {
		return nil, nil
	}
	replay := r.replaying(q.Trace)
	return r.lift(prime, first.narrow(), s.Job.Threads, func(im image[uint32]) (_ [][]uint32, err error) {
		defer job.Recover(&err)
		tails, err := replay(im)
		if err != nil {
			return nil, err
		}
		rows := slices.Clone(q.Rows)
		for i, tail := range tails {
			entries := make(finite.Vector, len(tail))
			for k, a := range tail {
				entries[k] = word.Mod(im.prime).Sub(0, uint64(a))
			}
			rows[q.Border[i]].Entries = entries
		}
		next := s.represent(rows, q.Dimension, first.degree, uint64(im.prime))
		if next.degree != first.degree || len(next.vectors[0]) != len(first.vectors[0]) {
			return nil, f4.ErrDiverged
		}
		return next.narrow(), nil
	})
}

// check compares what was learnt and recovered with a whole new run modulo a large prime.
func (s System) check(r Problem, learnt *Quotient, recovered [][]zint.Rat) error {
	q, prime, err := s.solveAfresh(r)
	switch {
	case err != nil:
		return err
	case !slices.Equal(q.Leading, learnt.Leading):
		return f4.ErrDiverged
	case q.Dimension == 0:
		return nil
	}
	return r.compare(recovered, s.represent(q.Rows, q.Dimension, 0, prime).vectors, prime)
}

func pointsOf(form []zint.Int, vectors [][]zint.Rat) *Points {
	whole, denominator := zint.Numerators(slices.Concat(vectors...))
	if len(vectors) == 0 {
		vectors = make([][]zint.Rat, len(form)+1)
	}
	d := len(vectors[0])
	p := &Points{Form: form, Eliminant: append(whole[:d:d], denominator)}
	for i := range vectors[1:] {
		p.Numerators = append(p.Numerators, whole[(i+1)*d:(i+2)*d])
	}
	return p
}
