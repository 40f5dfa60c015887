package solve

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/verify"
)

// Verify proves, in exact arithmetic over QQ, what [Represent] says of I with the same options: the
// representation, or the dimension of an infinite set. That proves the results of [Points] and
// [Real] too. The error wraps [verify.ErrWrong] if it is false.
//
// The proof needs a Gröbner basis over QQ with its cofactors, so it can take far longer than solving.
func Verify[E any](ctx context.Context, I *ideal.Ideal[E], options ...run.Option) error {
	return verifySystem(ctx, (*system)(I), options)
}

func verifySystem(ctx context.Context, I *system, options []run.Option) error {
	r, err := representation(ctx, I, options)
	infinite := new(InfiniteError)
	if err != nil && !errors.As(err, &infinite) {
		return err
	}
	return prove(job.New(ctx, options), generators(I), r, infinite.Dimension)
}

// prove checks a representation, or if that is nil a dimension.
func prove(j *job.Job, given core.Matrix, r *Representation, dimension int) (err error) {
	defer job.Catch(&err)
	defer job.Recover(&err)
	R, gens := inRationals(given)
	A := module.Matrix[element](core.FromPolys(R, gens...))
	G, cofactors, err := buchberger.Certify(j.Ctx, A, j.Options()...)
	check(err)
	check(verify.Basis(j.Ctx, A, G, cofactors, j.Options()...))
	basis := core.Matrix(G).Column(0)
	series := seriesOf(j, R, each(basis, func(f polynomial) order.Monomial { return f.Monomials()[0] }))
	if max(0, series.Dimension()) != dimension {
		return fmt.Errorf("%w: the solutions have the dimension %d", verify.ErrWrong, series.Dimension())
	} else if r == nil {
		return nil
	}
	if !r.areDistinctZeros(j, gens) {
		return fmt.Errorf("%w: the points are not distinct solutions", verify.ErrWrong)
	}
	if D, _ := series.Degree().Int64(); D != int64(r.Count()) && !r.hasAllZeros(j, generated(R, basis...), D) {
		return fmt.Errorf("%w: a solution is missing", verify.ErrWrong)
	}
	// The rational points have a way of their own.
	found, want := rationalZeros(j, given), each(r.rationalPoints(j), func(p rationalPoint) []*big.Rat { return p.coordinates })
	if slices.SortFunc(want, comparePoints); slices.CompareFunc(found, want, comparePoints) != 0 {
		return fmt.Errorf("%w: the rational points differ", verify.ErrWrong)
	}
	return nil
}

func remainders(j *job.Job, I *system, polys ...polynomial) []polynomial {
	return core.Polys[polynomial](must(I.NormalForms(j.Ctx, core.Polys[poly.Poly[element]](polys), j.Options()...)))
}

// areDistinctZeros reports whether f is square-free, and modulo f the generators vanish at g/f′, and the
// linear form is t.
func (r *Representation) areDistinctZeros(j *job.Job, gens []polynomial) bool {
	T := overRationals(1)
	derivative := inT(T, r.denominator())
	g := each(r.points.Numerators, func(g []zint.Int) polynomial { return inT(T, g) })
	f := generated(T, inT(T, r.points.Eliminant))
	mul := func(a, b polynomial) polynomial { return remainders(j, f, a.Mul(b))[0] }
	form := derivative.Mul(T.Variable(0)).Neg()
	for v, c := range r.points.Form {
		form = form.Add(g[v].Mul(inT(T, []zint.Int{c})))
	}
	values := []polynomial{form}
	for _, h := range gens {
		sum, degree := T.Zero(), h.Degree()
		for i := range h.Len() {
			t := h.Term(i)
			term := core.Pow(derivative, uint64(degree-t.Monomial.Degree()), T.Constant(t.Coefficient), mul)
			for v, e := range t.Monomial.Powers() {
				term = core.Pow(g[v], uint64(e), term, mul)
			}
			sum = sum.Add(term)
		}
		values = append(values, sum)
	}
	return len(gcd(j, r.points.Eliminant, r.denominator())) == 1 && allZero(remainders(j, f, values...))
}

func allZero(polys []polynomial) bool {
	return !slices.ContainsFunc(polys, func(f polynomial) bool { return !f.IsZero() })
}

// hasAllZeros reports whether f(T) and each f′(T)·x - g(T) vanish at every zero of I, for the linear form T.
// They do if they are nilpotent in the quotient, whose dimension D bounds the exponent.
func (r *Representation) hasAllZeros(j *job.Job, I *system, D int64) bool {
	R := (*core.Ring)(I.Ring())
	constant := func(c zint.Int) polynomial { return R.Constant(R.Coefficients().FromInt(c)) }
	form, n := R.Zero(), len(r.points.Form)
	for v, c := range r.points.Form {
		form = form.Add(R.Variable(v).Mul(constant(c)))
	}
	power, derivative, values := R.One(), r.denominator(), slices.Repeat([]polynomial{R.Zero()}, n+1)
	for e, c := range r.points.Eliminant {
		values[n] = values[n].Add(power.Mul(constant(c)))
		for v := 0; v < n && e < len(derivative); v++ {
			values[v] = values[v].Add(power.Mul(R.Variable(v).Mul(constant(derivative[e])).Sub(constant(r.points.Numerators[v][e]))))
		}
		power = remainders(j, I, power.Mul(form))[0]
	}
	values = remainders(j, I, values...)
	for exponent := int64(1); exponent < D && !allZero(values); exponent *= 2 {
		values = remainders(j, I, each(values, func(f polynomial) polynomial { return f.Mul(f) })...)
	}
	return allZero(values)
}
