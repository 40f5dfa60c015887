package ideal

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// The minimal primes over a field k come of two steps, each of which hands greater ideals back to the first.
//
//  1. If a generator or a basis element is a product f·g, the zeros are those with f = 0, and those with
//     g = 0 and f ≠ 0.
//  2. If not, take a greatest independent set u of variables. Over k(u) the quotient is an algebra A of a finite
//     dimension D, and all components but its own lie where a leading coefficient vanishes. If the minimal
//     polynomial of an element of A is a product, it splits A. If it is irreducible of degree D, then A is a field.
//     That is often seen at far less cost from a few fibres, where u has values (primes_fibres.go).
//
// Some element does one or the other, unless a variable x is inseparable over k(u). Then its minimal polynomial is
// separable in some parameter, as k is perfect, and the two change places. That makes A less inseparable, so it
// happens only finitely often. They also change places if it has a lower degree in that parameter, which lowers D.

// splitter finds the minimal primes of an ideal over a field.
type splitter struct {
	steps
	// found has primes that contain the ideal, of which some may turn out not to be minimal. An ideal that contains
	// one of them, or one of known, is of no interest.
	found  []*prime
	known  []*submodule
	memo   map[string][]polynomial // factors, or nil for an irreducible polynomial
	random *rand.Rand
}

// prime is a prime ideal with what has been learnt of it.
type prime struct {
	*submodule
	parameters []bool // a greatest independent set, in its fibre
	dimension  int
	degree     ring.Int
	number     zint.Int // the prime number in it over ZZ, or 0
	embedded   bool
}

// primesOverField returns the minimal primes of an ideal with any generators, without those that contain a known ideal.
func (s steps) primesOverField(I *submodule, known []*submodule) (list []*prime) {
	t := &splitter{steps: s, known: known, memo: map[string][]polynomial{}, random: rand.New(rand.NewPCG(0, 0))} //nolint:gosec // a run must repeat
	t.start(I)
	slices.SortStableFunc(t.found, func(P, Q *prime) int { return Q.dimension - P.dimension })
	for _, P := range t.found {
		if !slices.ContainsFunc(list, func(Q *prime) bool { return Q.dimension > P.dimension && s.includes(P.submodule, Q.submodule) }) {
			P.degree = sure(P.Degree(s.ctx, s.options...))
			list = append(list, P)
		}
	}
	return list
}

// start begins the search. Before the first basis it replaces each generator that is a power of an irreducible
// polynomial by that. Branching on several factors waits for the basis, which may rule some of them out.
func (t *splitter) start(I *submodule) {
	gens := I.gens.NonZero().Column(0)
	for i, f := range gens {
		if factors := t.reducible(f); len(factors) == 1 {
			gens[i] = factors[0]
			I = span(module.FromPolys(f.Ring(), gens...))
		}
	}
	t.split(t.settled(I), gens, nil)
}

// reducible returns the distinct factors of f, or nil if it is irreducible or a constant.
func (t *splitter) reducible(f polynomial) []polynomial {
	if f.Degree() <= 1 {
		return nil
	}
	key := f.String()
	factors, seen := t.memo[key]
	if !seen {
		var irreducible bool
		if factors, irreducible = t.factors(f); irreducible {
			factors = nil
		}
		slices.SortStableFunc(factors, bySize)
		t.memo[key] = factors
	}
	return factors
}

// isNeedless reports whether I has no prime that is new, and misses all of nonzero.
func (t *splitter) isNeedless(I *submodule, nonzero []polynomial) bool {
	if err := t.job.Step(run.Progress{Phase: "primes", Pairs: len(nonzero), Basis: len(t.found)}); err != nil {
		job.Abort(err)
	}
	return isWhole(I) || slices.ContainsFunc(nonzero, func(f polynomial) bool { return t.has(I, f) }) ||
		slices.ContainsFunc(t.known, func(J *submodule) bool { return t.includes(I, J) }) ||
		slices.ContainsFunc(t.found, func(P *prime) bool { return t.includes(I, P.submodule) })
}

// The most terms of a basis element that is factored on the chance. Longer ones are costly, and seldom products.
// In an algebra that has been split as far as that goes, a minimal polynomial does better.
const longestFactored, longestFactoredInAlgebra = 64, 6

// splits reports whether there are factors, and none is a member of I.
func (t *splitter) splits(I *submodule, factors []polynomial) bool {
	return factors != nil && !slices.ContainsFunc(factors, func(g polynomial) bool { return t.has(I, g) })
}

// product returns the factors of one of some members that split, or else of a basis element, or nil. It prefers
// few factors, as each is a branch. No factor of an element of a reduced basis is a member.
func (t *splitter) product(I *submodule, members []polynomial, longest int) (best []polynomial) {
	for k, f := range slices.Concat(members, I.gens.Column(0)) {
		if k >= len(members) && f.Len() > longest || best != nil && f.Len() > 1 && f.Degree() > best[len(best)-1].Degree()+best[0].Degree() {
			continue
		}
		if factors := t.reducible(f); factors != nil && (best == nil || len(factors) < len(best)) {
			best = factors
		}
		if len(best) == 1 {
			break
		}
	}
	return best
}

// split finds the minimal primes of I that contain no element of nonzero. The members are elements of I outside
// its basis, such as the first generators, whose factors may be branched on too.
func (t *splitter) split(I *submodule, members, nonzero []polynomial) {
	if t.isNeedless(I, nonzero) {
		return
	}
	members = slices.DeleteFunc(slices.Clone(members), func(f polynomial) bool { return !t.splits(I, t.reducible(f)) })
	if factors := t.product(I, members, longestFactored); factors != nil {
		for i, f := range factors {
			if !slices.ContainsFunc(nonzero, f.Equal) {
				t.split(t.plus(I, f), members, slices.Concat(nonzero, factors[:i]))
			}
		}
		return
	}
	parameters, _ := t.independent(I)
	leads := t.localLeads(I, parameters, zint.Int{})
	// The primes without a leading coefficient h are those of I : h^∞. The others contain h and I : (I : h^∞).
	// They come last, when the primes found by then may show them not to be minimal.
	var hidden []func()
	for _, h := range t.denominators(leads) {
		if J := t.saturate(I, h); !J.gens.Equal(I.gens) {
			if before, others := I, slices.Clone(nonzero); !slices.ContainsFunc(nonzero, h.Equal) {
				hidden = append(hidden, func() { t.split(t.plus(t.conductor(before, J), h), members, others) })
				nonzero = append(slices.Clip(nonzero), h)
			}
			I = J
		}
	}
	t.splitAlgebra(I, parameters, leads, nonzero)
	for _, rest := range hidden {
		rest()
	}
}

// localized returns the part of I on which the parameters are independent, with its leads.
func (t *splitter) localized(I *submodule, parameters []bool) (*submodule, []lead) {
	leads := t.localLeads(I, parameters, zint.Int{})
	for _, h := range t.denominators(leads) {
		I = t.saturate(I, h)
	}
	return I, leads
}

// splitAlgebra is split for an ideal on each of whose components the parameters are a greatest independent set.
func (t *splitter) splitAlgebra(I *submodule, parameters []bool, leads []lead, nonzero []polynomial) {
	if t.isNeedless(I, nonzero) {
		return
	}
	R, corners := I.gens.Ring(), make([]order.Monomial, len(leads))
	for i, l := range leads {
		corners[i] = l.Monomial
	}
	D := sure(seriesWithoutGates(t.job, [][]order.Monomial{minimal(slices.Clone(corners))}, len(parameters))).Degree()
	if D.Cmp(ring.NewInt(1)) == 0 {
		t.record(I, parameters)
		return
	}
	branch := func(f polynomial, isField bool, others []polynomial) {
		J := t.plus(I, f)
		if isField && !slices.Contains(parameters, true) {
			t.record(J, parameters)
		} else if J, leads := t.localized(J, parameters); !isField {
			t.splitAlgebra(J, parameters, leads, others)
		} else if !t.isNeedless(J, nonzero) {
			t.record(J, parameters)
		}
	}
	if factors := t.product(I, nil, longestFactoredInAlgebra); factors != nil {
		for i, f := range factors {
			branch(f, false, slices.Concat(nonzero, factors[:i]))
		}
		return
	}
	var generators []int // of the algebra, from the last
	for i := len(parameters) - 1; i >= 0; i-- {
		if !parameters[i] && !slices.Contains(corners, order.Variable(i, 1)) {
			generators = append(generators, i)
		}
	}
	if len(generators) > 1 && t.fibresShowField(I, parameters, leads, D) {
		t.record(I, parameters)
		return
	}
	for a, x := range t.elements(I, generators, !slices.Contains(parameters, true)) {
		F := t.minimalPolynomial(I, parameters, a)
		last := F.Ring().NumVariables() - 1
		factors, irreducible := t.factors(F)
		generates := D.Cmp(ring.NewInt(int64(F.DegreeIn(last)))) == 0
		switch {
		case irreducible && generates:
			t.record(I, parameters)
		case !irreducible:
			for _, f := range factors {
				branch(t.at(I, f, a), generates, nonzero)
			}
		case x >= 0 && (F.Derivative(last).IsZero() || F.DegreeIn(leastSeparable(F)) < F.DegreeIn(last)):
			parameters = exchanged(R, parameters, x, F)
			t.splitAlgebra(I, parameters, t.localLeads(I, parameters, zint.Int{}), nonzero)
		default:
			continue
		}
		return
	}
}

// leastSeparable returns the variable of least degree in which F is separable, or the last if there is none.
func leastSeparable(F polynomial) int {
	last := F.Ring().NumVariables() - 1
	best := -1
	for _, k := range core.Variables(core.Poly(F)) {
		if !F.Derivative(k).IsZero() && (best < 0 || F.DegreeIn(k) < F.DegreeIn(best)) {
			best = k
		}
	}
	if best < 0 {
		return last
	}
	return best
}

// exchanged returns the parameters with x in the place of one in which its minimal polynomial F is separable.
func exchanged(R *poly.Ring[element], parameters []bool, x int, F polynomial) []bool {
	out, k := slices.Clone(parameters), leastSeparable(F)
	for i, is := range parameters {
		if is && k == 0 {
			out[i], out[x] = false, true
			return out
		} else if is {
			k--
		}
	}
	job.Abort(fmt.Errorf("%w: a component is inseparable over %v, which is not a perfect field", ring.ErrUnable, R.Coefficients()))
	return nil
}

// elements yields endlessly many elements of the algebra, each with its index if it is a variable, or else -1. The
// variables are the cheapest, but for points a linear form soon does better than they. Over a small field only
// products may be general enough.
func (t *splitter) elements(I *submodule, generators []int, points bool) func(yield func(polynomial, int) bool) {
	R := I.gens.Ring()
	form := func(variables []int, bound int64) polynomial {
		f := R.Zero()
		for _, i := range variables {
			f = f.Add(R.Variable(i).Mul(constant(R, zint.New(t.random.Int64N(2*bound+1)-bound))))
		}
		return f
	}
	return func(yield func(polynomial, int) bool) {
		for k, x := range generators {
			if !yield(R.Variable(x), x) || k == 0 && points && len(generators) > 1 && !yield(form(generators, 8), -1) {
				return
			}
		}
		const linearTries = 3
		a, all := R.Zero(), core.Variables(core.Polys[core.Poly](I.gens.Column(0))...)
		for try := 0; ; try++ {
			bound := int64(2) << min(2*try, 20)
			if try < linearTries {
				a = form(generators, bound)
			} else {
				a = t.remainder(I, a.Mul(form(all, bound).Add(R.One())).Add(form(generators, bound)))
			}
			if t.job.Check(); !a.IsConstant() && !yield(a, -1) {
				return
			}
		}
	}
}

func (t *splitter) record(P *submodule, parameters []bool) {
	if slices.ContainsFunc(t.known, func(J *submodule) bool { return t.includes(P, J) }) ||
		slices.ContainsFunc(t.found, func(Q *prime) bool { return t.includes(P, Q.submodule) }) {
		return
	}
	dimension := 0
	for _, is := range parameters {
		if is {
			dimension++
		}
	}
	t.found = append(t.found, &prime{submodule: P, parameters: parameters, dimension: dimension})
}
