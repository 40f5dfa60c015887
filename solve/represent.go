package solve

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/coherent-go/coherent/factor"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/arith/zpoly"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/engine/multimodular"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Representation is a rational univariate representation of finitely many complex points. They
// correspond one to one to the roots t of a square-free polynomial f with integer coefficients, the
// eliminant: coordinate i of a point is g[i](t)/f′(t), and t is the value of a linear form at the
// point. So a point is real or rational just if its t is. It is immutable and safe to share.
type Representation struct{ points *multimodular.Points }

// Represent returns all complex zeros of an ideal over ZZ, QQ or ZZ_(p). For another ring the error
// wraps [ring.ErrUnable], and for infinitely many zeros it is an [*InfiniteError].
func Represent[E any](ctx context.Context, I *ideal.Ideal[E], options ...run.Option) (*Representation, error) {
	return representation(ctx, (*system)(I), options)
}

func representation(ctx context.Context, I *system, options []run.Option) (r *Representation, err error) {
	if I == nil {
		return nil, errNil
	}
	defer job.Recover(&err)
	gens := generators(I)
	if c := gens.Ring().Coefficients(); !insideRationals(c) {
		return nil, fmt.Errorf("%w: real and complex solutions need ZZ, QQ or ZZ_(p), not %v", ring.ErrUnable, c)
	}
	return represent(job.New(ctx, options), gens), nil
}

func insideRationals(c *core.Coefficients) bool {
	return c.Kind == core.Integers || c.Kind == core.Rationals || c.Kind == core.Local
}

func represent(j *job.Job, gens core.Matrix) *Representation { return eliminate(j, gens, false) }

// eliminate is represent. With keepForm the form is the last variable, and the result may be incomplete: see
// multimodular.System.KeepsForm.
func eliminate(j *job.Job, gens core.Matrix, keepForm bool) *Representation {
	n := len(gens.Ring().Variables())
	if n == 1 && !gens.IsZero() {
		return inOneVariable(j, gens.NonZero().Column(0))
	}
	points, leading, err := engine.Points(j, gens, keepForm)
	if errors.Is(err, engine.ErrTooMany) {
		err = fmt.Errorf("%w: there are over %d complex solutions, with their multiplicities", ErrTooMany, strategy.MostPoints)
	}
	if check(err); points == nil {
		job.Abort(&InfiniteError{seriesOf(j, overRationals(n+1), leading).Dimension()})
	}
	return &Representation{points}
}

// overRationals returns QQ[x0, x1, ...] in degrevlex.
func overRationals(variables int) *core.Ring {
	names := make([]string, variables)
	for i := range names {
		names[i] = "x" + strconv.Itoa(i)
	}
	return ringOver(ring.Erase(ring.Rationals()), order.DegRevLex, names...)
}

// fractionOf returns an element of a subring of QQ.
func fractionOf(c *core.Coefficients, a element) zint.Rat {
	if c.Kind == core.Integers {
		return zint.Whole(core.ViewOne[zint.Int](a))
	}
	return core.ViewOne[zint.Rat](a)
}

func rational(x zint.Rat) element {
	a := ring.Rat(x)
	return core.Box(&a)
}

// inRationals returns polynomials over a subring of QQ over QQ itself.
func inRationals(gens core.Matrix) (*core.Ring, []polynomial) {
	R, c := overRationals(len(gens.Ring().Variables())), gens.Ring().Coefficients()
	return R, each(gens.Column(0), func(f polynomial) polynomial {
		return R.Map(f, func(a element) element { return rational(fractionOf(c, a)) })
	})
}

// inOneVariable needs no quotient ring: f is the square-free part of the gcd, and g is t·f′ modulo f.
func inOneVariable(j *job.Job, polys []polynomial) *Representation {
	var f []zint.Int
	for _, p := range polys {
		if p.Degree() > strategy.MostPoints {
			job.Abort(fmt.Errorf("%w: an equation has the degree %d, and the most is %d", ErrTooMany, p.Degree(), strategy.MostPoints))
		}
		fractions := make([]zint.Rat, p.Degree()+1)
		for i, m := range p.Monomials() {
			fractions[m.Degree()] = fractionOf(p.Ring().Coefficients(), p.Term(i).Coefficient)
		}
		whole, _ := zint.Numerators(fractions)
		f = gcd(j, whole, f)
	}
	R := integersInT()
	f = zpoly.Poly(f).Primitive()
	repeated := inT(R, gcd(j, f, derivative(f)))
	simple, _, err := poly.Divide(j.Ctx, poly.Poly[element](inT(R, f)), poly.Poly[element](repeated), j.Options()...)
	f = coefficientsOf(polynomial(must(simple, err)))
	g := make([]zint.Int, len(f)-1)
	for e := range g {
		g[e] = f[e].Mul(zint.New(int64(e - len(g))))
	}
	return &Representation{&multimodular.Points{Form: []zint.Int{zint.One}, Eliminant: f, Numerators: [][]zint.Int{g}}}
}

// Count returns the number of complex points, which is the degree of the eliminant.
func (r *Representation) Count() int { return len(r.points.Eliminant) - 1 }

// Form returns the coefficient of each variable in the linear form. It is the last variable if that
// will do, and otherwise has small coefficients that are drawn from a hash of the system.
func (r *Representation) Form() []ring.Int {
	return each(r.points.Form, func(c zint.Int) ring.Int { return ring.Int(c) })
}

// Eliminant returns f, in ZZ[t]. Its leading coefficient is positive, and f and the numerators
// together have no common integer factor.
func (r *Representation) Eliminant() poly.Poly[ring.Int] {
	return poly.Poly[ring.Int](inT(integersInT(), r.points.Eliminant))
}

// Numerators returns g[i] for each variable, in ZZ[t]. Their degrees are below that of f.
func (r *Representation) Numerators() []poly.Poly[ring.Int] {
	R := integersInT()
	return each(r.points.Numerators, func(g []zint.Int) poly.Poly[ring.Int] { return poly.Poly[ring.Int](inT(R, g)) })
}

func integersInT() *core.Ring { return ringOver(ring.Erase(ring.Integers()), order.DegRevLex, "t") }

// inT returns the polynomial in the first variable of R with the given coefficients, from the constant on.
func inT(R *core.Ring, coefficients []zint.Int) polynomial {
	terms := make([]core.Term, len(coefficients))
	for e, c := range coefficients {
		terms[len(terms)-1-e] = core.Term{Coefficient: R.Coefficients().FromInt(c), Monomial: order.Variable(0, e)}
	}
	return R.FromTerms(terms...)
}

// gcd returns that of two polynomials with the given coefficients. The first is not 0.
func gcd(j *job.Job, f, g []zint.Int) []zint.Int {
	R := integersInT()
	return coefficientsOf(polynomial(must(factor.GCD(j.Ctx, poly.Poly[element](inT(R, f)), poly.Poly[element](inT(R, g)), j.Options()...))))
}

// coefficientsOf undoes inT, over ZZ.
func coefficientsOf(f polynomial) []zint.Int {
	out := make([]zint.Int, f.Degree()+1)
	for i, m := range f.Monomials() {
		out[m.Degree()] = integer(f.Term(i).Coefficient)
	}
	return out
}

func derivative(f []zint.Int) []zint.Int {
	out := make([]zint.Int, len(f)-1)
	for e := range out {
		out[e] = f[e+1].Mul(zint.New(int64(e + 1)))
	}
	return out
}

// denominator returns the coefficients of f′.
func (r *Representation) denominator() []zint.Int { return derivative(r.points.Eliminant) }
