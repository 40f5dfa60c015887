package solve

import (
	"fmt"
	"iter"
	"slices"

	"github.com/coherent-go/coherent/factor"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

const (
	// mostFibres is the most values, of all variables together, that a count tries. They take minutes.
	mostFibres = 1 << 24
	// mostMisses is how many values in a row may give no point, before a search through more than
	// mostFibres gives up. If a component is absolutely irreducible, a fixed share of them has points
	// (Lang and Weil), so this happens only where the points lie on a far smaller subset.
	mostMisses = 1 << 14
	// mostSearch is the work up to which all points are tried. It too takes minutes.
	mostSearch = 1 << 38
	// finiteFibreWork is about that of a fibre that needs a small basis and a change of order.
	finiteFibreWork = 1 << 20
)

// open is connected equations whose solutions are not known yet. A fibre is those with one value of
// a variable.
type open struct {
	variables []int
	equations []polynomial
	basis     []polynomial // or nil
	dimension int          // over the algebraic closure; without a basis, a lower bound
	size      zint.Int     // the number of solutions, or 0 if that is unknown
}

func (o *open) without(v int) []int {
	return slices.DeleteFunc(slices.Clone(o.variables), func(w int) bool { return w == v })
}

// univariate returns an element of the ideal in one variable, in a list, if one is at hand.
func (o *open) univariate() []polynomial {
	for _, f := range slices.Concat(o.basis, o.equations) {
		if onlyVariable(f) >= 0 {
			return []polynomial{f}
		}
	}
	return nil
}

// branch returns a variable, values that include all it takes, and whether those are the whole field.
func (o *open) branch(s search) (v int, values iter.Seq[element], all bool) {
	bound := o.univariate()
	if bound != nil {
		v = onlyVariable(bound[0])
	} else {
		used := usageOf(s.Ring, o.equations)
		if v = slices.Index(used, slices.Max(used)); s.atMost(smallField) {
			return v, s.elements, true
		}
		// A variable takes almost every value over the algebraic closure, or only finitely many. So one
		// empty fibre, at a value that means nothing, is reason to look for a polynomial in it alone.
		const anyNumber = 0x5DEECE66D
		fibre := must(basisOf(s.job, s.Ring, at(s.Ring, o.equations, v, s.element(zint.New(anyNumber).Mod(s.q)))))
		if len(fibre) == 1 && fibre[0].IsConstant() {
			others := slices.Delete(slices.Clone(s.Variables()), v, v+1)
			relations := must(generated(s.Ring, o.equations...).Eliminate(s.job.Ctx, others, s.job.Options()...))
			bound = each(generators(relations).Column(0), func(f polynomial) polynomial { return must(s.Import(f)) })
		}
		if bound = slices.DeleteFunc(bound, polynomial.IsZero); len(bound) == 0 {
			return v, s.elements, true
		}
	}
	return v, slices.Values(s.roots(s.job, bound, v, nil)), false
}

func (o *open) fibre(s search, v int, value element) part {
	s.job.Report(run.Progress{Phase: "search", Columns: len(o.variables)})
	return s.decompose(at(s.Ring, o.equations, v, value), o.without(v))
}

// exhausted returns the search through all points, if that is the quickest way: because it has beaten the
// basis, or because the points around each solution cost less than the basis of a finite fibre does.
func (o *open) exhausted(s search) (part, bool) {
	if !s.atMost(byteField) || s.searchWork(o, len(o.variables)) > mostSearch {
		return nil, false
	}
	if (o.basis != nil || o.dimension > 0) && s.searchWork(o, len(o.variables)-o.dimension) > finiteFibreWork {
		return nil, false
	}
	return s.newExhaustive(each(o.equations, s.asFunction), o.variables), true
}

func (o *open) each(s search, point []element, visit func() bool) bool {
	if all, ok := o.exhausted(s); ok {
		return all.each(s, point, visit)
	}
	v, values, all := o.branch(s)
	misses := 0
	for value := range values {
		point[v], misses = value, misses+1
		if !o.fibre(s, v, value).each(s, point, func() bool { misses = 0; return visit() }) {
			return false
		}
		if all && misses == mostMisses && !s.atMost(mostFibres) {
			job.Abort(fmt.Errorf("%w: %d values of %s in a row give no solution, and the field has %v", ErrTooMany, misses, s.Variables()[v], s.q))
		}
	}
	return true
}

func (o *open) count(s search) (total zint.Int) {
	if !o.size.IsZero() {
		return o.size
	}
	for _, polys := range [][]polynomial{o.equations, o.basis} {
		if s.atMost(byteField) && s.searchWork(o, len(o.variables)) <= finiteFibreWork {
			break
		}
		if n, ok := o.countByLinear(s, polys); ok {
			return n
		}
	}
	if all, ok := o.exhausted(s); ok {
		return all.count(s)
	}
	if n, ok := o.countByFactors(s); ok {
		return n
	}
	v, values, all := o.branch(s)
	if all && o.dimension > 0 && s.q.Pow(o.dimension).Cmp(zint.New(mostFibres)) > 0 {
		job.Abort(fmt.Errorf("%w: the solutions form a set of dimension %d over a field of %v elements", ErrTooMany, o.dimension, s.q))
	}
	for value := range values {
		total = total.Add(o.fibre(s, v, value).count(s))
	}
	return total
}

// countByFactors counts the zeros if an equation is a product or a power. Those of g·h are those of
// g and those of h, less those of both.
func (o *open) countByFactors(s search) (zint.Int, bool) {
	if o.dimension <= 0 || s.atMost(smallField) { // the fibres are few, and the factors seldom help
		return zint.Int{}, false
	}
	for i, f := range o.equations {
		var factors []polynomial
		for g := range must(factor.Of(s.job.Ctx, poly.Poly[element](f), s.job.Options()...)).Factors() {
			factors = append(factors, polynomial(g))
		}
		count := func(more ...polynomial) zint.Int { return s.countWith(o.equations, i, more, o.variables) }
		g, h := factors[0], s.One()
		for _, other := range factors[1:] {
			h = h.Mul(other)
		}
		if g.Degree() < f.Degree() {
			return count(g).Add(count(h)).Sub(count(g, h)), true
		}
	}
	return zint.Int{}, false
}

// countWith counts the zeros of polys, with some others in the place of number i.
func (s search) countWith(polys []polynomial, i int, others []polynomial, variables []int) zint.Int {
	return s.decompose(slices.Concat(polys[:i], polys[i+1:], others), variables).count(s)
}

// countByLinear counts the zeros of polys, if a variable occurs in only one of them, as a·v + b. A zero
// of the others then extends in one way unless a vanishes there, and in q ways if b does too.
func (o *open) countByLinear(s search, polys []polynomial) (zint.Int, bool) {
	if o.dimension <= 0 {
		return zint.Int{}, false
	}
	used, best, variable := usageOf(s.Ring, polys), -1, 0
	var a polynomial
	for i, f := range polys {
		own := usageOf(s.Ring, polys[i:i+1])
		for _, v := range own.occurring() {
			if own[v] != used[v] || f.DegreeIn(v) != 1 {
				continue
			}
			// In a tiny field the three counts cost more than its q fibres, unless a removes a variable.
			if c := f.Derivative(v); (best < 0 || c.Len() < a.Len()) && (c.Degree() <= 1 || !s.atMost(tinyField/2)) {
				best, variable, a = i, v, c
			}
		}
	}
	if best < 0 {
		return zint.Int{}, false
	}
	b := polys[best].Sub(a.Shift(order.Variable(variable, 1)))
	count := func(more ...polynomial) zint.Int { return s.countWith(polys, best, more, o.without(variable)) }
	return count().Sub(count(a)).Add(s.q.Mul(count(a, b))), true
}
