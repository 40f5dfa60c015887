package ideal

import (
	"context"
	"maps"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/factor"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// A decomposition is hundreds of small steps, any of which the context may stop. So these unwind
// (job.Abort), and the methods that call them read as the papers do.

// steps is the context and the options of a decomposition. Every submodule that it takes or
// returns is in degrevlex and TOP, and has its reduced basis for generators.
type steps struct {
	ctx     context.Context
	options []run.Option
	job     *job.Job
}

func newSteps(ctx context.Context, options []run.Option) steps {
	return steps{ctx, options, job.New(ctx, options)}
}

// sure returns a value, or unwinds with its error.
func sure[T any](value T, err error) T {
	if err != nil {
		job.Abort(withoutPartial(err))
	}
	return value
}

// unwound returns the error with which do unwinds.
func unwound(do func()) (err error) {
	defer job.Recover(&err)
	defer job.Catch(&err)
	do()
	return nil
}

// settled returns M with its basis for generators.
func (s steps) settled(M *submodule) *submodule {
	G := (*core.Basis)(sure(M.Basis(s.ctx, s.options...)))
	out := span(matrix(G.Elements()))
	out.basis.Store((*buchberger.Groebner[element])(core.NewBasis(G.Elements(), G.Elements(), G.Method(), G.Reducer())))
	return out
}

// eliminated is settled for a result of eliminate, which the engine gives as a basis already.
func (s steps) eliminated(M *submodule, err error) *submodule {
	tuned, ok := engineFor(sure(M, err).gens.Ring())
	if !ok {
		return s.settled(M)
	}
	G := core.Matrix(M.gens)
	M.basis.Store((*buchberger.Groebner[element])(core.NewBasis(G, G, tuned, tuned.Reducer(G))))
	return M
}

func (s steps) generate(R *poly.Ring[element], fs ...polynomial) *submodule {
	return s.settled(span(module.FromPolys(R, fs...)))
}

// plus returns M + ⟨fs⟩·F.
func (s steps) plus(M *submodule, fs ...polynomial) *submodule {
	return s.settled(sure(M.Sum(span(multiples(M.gens.Module(), fs)))))
}

// multiples returns generators of ⟨fs⟩·F.
func multiples(F *module.Free[element], fs []polynomial) matrix {
	var rows []vector
	for _, f := range fs {
		for i := range F.Rank() {
			rows = append(rows, F.Unit(i).Mul(f))
		}
	}
	return F.Matrix(rows...)
}

func (s steps) remainder(I *submodule, f polynomial) polynomial {
	return sure((&ideal{I}).NormalForm(s.ctx, f, s.options...))
}

// mayHave reports whether a leading monomial of the ideal I divides that of f. It tells most others from members.
func mayHave(I *submodule, f core.Poly) bool {
	return f.IsZero() || slices.ContainsFunc(core.Matrix(I.gens).Rows(), func(g core.Vector) bool {
		return g.Entries()[0].Poly.Monomials()[0].Divides(f.Monomials()[0])
	})
}

func (s steps) has(I *submodule, f polynomial) bool {
	return mayHave(I, core.Poly(f)) && (slices.ContainsFunc(core.Matrix(I.gens).Rows(), func(g core.Vector) bool { return g.At(0).Equal(core.Poly(f)) }) ||
		s.remainder(I, f).IsZero())
}

// includes reports whether J ⊆ I, for ideals.
func (s steps) includes(I, J *submodule) bool {
	return !slices.ContainsFunc(core.Matrix(J.gens).Rows(), func(g core.Vector) bool { return !mayHave(I, g.At(0)) }) &&
		sure(I.includes(s.ctx, J.gens, s.options))
}

// conductor returns M : Q. A few generators of Q decide it as a rule, so it takes one at a time.
func (s steps) conductor(M, Q *submodule) *submodule {
	R := M.gens.Ring()
	C := s.generate(R, R.One())
	for _, v := range sure(M.NormalForms(s.ctx, Q.gens, s.options...)).NonZero().Rows() {
		products := M.gens.Module().Matrix()
		for _, c := range C.gens.Column(0) {
			products = products.Append(v.Mul(c))
		}
		if sure(M.includes(s.ctx, products, s.options)) {
			continue
		}
		next := s.eliminated(sure(M.Conductor(s.ctx, span(M.gens.Module().Matrix(v)), s.options...)).sub, nil)
		if s.includes(C, next) {
			C = next
		} else {
			C = s.intersect(C.gens.Module(), []*submodule{C, next})
		}
	}
	return C
}

// isWhole reports whether M is its free module.
func isWhole(M *submodule) bool {
	F := M.gens.Module()
	return M.gens.Len() == F.Rank() && !slices.ContainsFunc(M.gens.Rows(), func(v vector) bool {
		return !v.Equal(F.Unit(v.LeadingTerm().Position))
	})
}

func (s steps) saturate(M *submodule, f polynomial) *submodule {
	n := f.Ring().NumVariables()
	return s.eliminated(eliminate(s.ctx, sure(inverting(M.gens, f)), variableRange(n, n+1, n+1), M.gens.Module(), s.options))
}

// intersect goes by halves, which keeps the two sides of about one size.
func (s steps) intersect(F *module.Free[element], list []*submodule) *submodule {
	switch len(list) {
	case 0:
		return s.settled(span(F.Identity()))
	case 1:
		return list[0]
	}
	return s.eliminated(s.intersect(F, list[:len(list)/2]).Intersect(s.ctx, s.intersect(F, list[len(list)/2:]), s.options...))
}

// factors returns the distinct irreducible factors of f, and whether f is a constant times one of them.
func (s steps) factors(f polynomial) (factors []polynomial, irreducible bool) {
	if !isIntegers(f.Ring()) && isPlainlyIrreducible(core.Poly(f)) {
		return []polynomial{f}, true
	}
	for g := range sure(factor.Of(s.ctx, f, s.options...)).Factors() {
		factors = append(factors, g)
	}
	return factors, len(factors) == 1 && factors[0].Degree() == f.Degree()
}

// isPlainlyIrreducible reports whether f is m·x + g for a monomial m, where x is in no other place and no variable
// divides f.
func isPlainlyIrreducible(f core.Poly) bool {
	common, degrees := f.Monomials()[0], map[int]int64{}
	for _, m := range f.Monomials() {
		common = common.GCD(m)
		for x, e := range m.Powers() {
			degrees[x] += int64(e)
		}
	}
	return f.Degree() == 1 || common.IsOne() && slices.Contains(slices.Collect(maps.Values(degrees)), 1)
}

// minimalPolynomial returns the relation between an element a modulo I and some parameters, in a ring
// whose last variable stands for a. The other variables keep their names.
func (s steps) minimalPolynomial(I *submodule, parameters []bool, a polynomial) polynomial {
	R := I.gens.Ring()
	names := append(R.Variables(), freshNames(R, 1)...)
	S := sure(poly.NewRing(R.Coefficients(), order.DegRevLex, names...))
	gens := []polynomial{S.Variable(len(parameters)).Sub(rename(S, a))}
	for _, g := range I.gens.Column(0) {
		gens = append(gens, rename(S, g))
	}
	gone, kept := make([]bool, len(names)), []string(nil)
	for i, name := range names {
		if gone[i] = i < len(parameters) && !parameters[i]; !gone[i] {
			kept = append(kept, name)
		}
	}
	F := module.NewFree(sure(poly.NewRing(R.Coefficients(), order.DegRevLex, kept...)), 1, order.TOP)
	return sure(eliminate(s.ctx, module.FromPolys(S, gens...), space.Elimination{Variables: gone}, F, s.options)).gens.Row(0).At(0)
}

// at returns f(a) modulo I, for a polynomial in the ring of a minimalPolynomial.
func (s steps) at(I *submodule, f, a polynomial) polynomial {
	R := I.gens.Ring()
	value, degree := R.Zero(), -1
	step := func(to int) {
		for ; degree > to; degree-- {
			value = s.remainder(I, value.Mul(a))
		}
	}
	for e, c := range poly.CoefficientsIn(f, f.Ring().NumVariables()-1) {
		step(e)
		value, degree = value.Add(sure(R.Import(c))), e
	}
	step(0)
	return value
}

// lead is a leading term over the ring of the parameters.
type lead struct {
	order.ModuleMonomial // in the other variables
	coefficient          polynomial
	power                int // of the prime, which has been taken out of the coefficient
}

// localLeads returns the leading terms of a minimal basis of M, when all polynomials in the parameters are
// inverted. If a prime number p is given, the coefficients are integers, and the multiples of p stay as they are.
//
// A basis in an order that compares the parameters last is one after that localization. So an element of the
// localized module comes into M when it is multiplied by powers of the coefficients: M saturated by them is the
// intersection of its components whose primes miss all that is inverted (Gianni, Trager and Zacharias,
// "Gröbner bases and primary decomposition of polynomial ideals", section 3).
func (s steps) localLeads(M *submodule, parameters []bool, p zint.Int) (leads []lead) {
	R := M.gens.Ring()
	var variables, later []int
	for i, is := range parameters {
		if is {
			later = append(later, i)
		} else {
			variables = append(variables, i)
		}
	}
	n, G := len(variables), M.gens
	if variables = append(variables, later...); len(later) > 0 {
		names, own := make([]string, len(variables)), R.Variables()
		for k, i := range variables {
			names[k] = own[i]
		}
		o := order.Blocks(order.Block{Size: n, Order: order.DegRevLex}, order.Block{Size: len(later), Order: order.DegRevLex})
		F := module.NewFree(sure(poly.NewRing(R.Coefficients(), o, names...)), G.Module().Rank(), order.POT)
		G = sure(buchberger.Basis(s.ctx, sure(move(F, G)), s.options...)).Matrix()
	}
	part := func(m order.Monomial, parameter bool) order.Monomial {
		return core.Renumber(m, func(k int) int {
			if k >= n != parameter {
				return -1
			}
			return variables[k]
		})
	}
	for _, g := range G.Rows() {
		top := g.LeadingTerm()
		next := lead{ModuleMonomial: order.ModuleMonomial{Monomial: part(top.Monomial, false), Position: top.Position}}
		var terms []poly.Term[element]
		for t := range g.At(top.Position).Terms() {
			if part(t.Monomial, false) != next.Monomial {
				break
			}
			terms = append(terms, poly.Term[element]{Coefficient: t.Coefficient, Monomial: part(t.Monomial, true)})
		}
		next.coefficient, next.power = withoutPowers(R.FromTerms(terms...), p)
		if !slices.ContainsFunc(leads, func(d lead) bool { return d.Divides(next.ModuleMonomial) && d.power <= next.power }) {
			leads = append(leads, next)
		}
	}
	return leads
}

// denominators returns the distinct irreducible factors of the coefficients of some leads. Over ZZ one
// constant has all the prime numbers among them.
func (s steps) denominators(leads []lead) (list []polynomial) {
	var seen []polynomial
	number := zint.One
	for _, t := range leads {
		c := t.coefficient
		if isIntegers(c.Ring()) {
			number = zint.LCM(number, content(c))
		}
		if c.IsConstant() || slices.ContainsFunc(seen, c.Equal) {
			continue
		}
		seen = append(seen, c)
		factors, _ := s.factors(c)
		for _, f := range factors {
			if !slices.ContainsFunc(list, f.Equal) {
				list = append(list, f)
			}
		}
	}
	slices.SortStableFunc(list, bySize)
	if !number.IsOne() {
		list = append(list, constant(leads[0].coefficient.Ring(), number))
	}
	return list
}

func bySize(f, g polynomial) int {
	if f.Degree() != g.Degree() {
		return int(max(-1, min(f.Degree()-g.Degree(), 1)))
	}
	return f.Len() - g.Len()
}

// independent returns a greatest set of variables in which no leading monomial of a proper ideal lies. Its
// size is the dimension. Later variables are preferred, as degrevlex has the smallest basis over those.
func (s steps) independent(I *submodule) (parameters []bool, dimension int) {
	corners, n := cornersOf(I.gens), I.gens.Ring().NumVariables()
	dimension = sure(seriesWithoutGates(s.job, corners, n)).Dimension()
	parameters = make([]bool, n)
	left := dimension
	for i := n - 1; i >= 0 && left > 0; i-- {
		if !slices.ContainsFunc(corners[0], func(m order.Monomial) bool { return m.Exponent(i) > 0 }) {
			parameters[i], left = true, left-1
			continue
		}
		// Variable i belongs to a greatest set exactly if setting it to 1 leaves the dimension as it is.
		var inverted, vanished []order.Monomial
		for _, m := range corners[0] {
			if inverted = append(inverted, m.Quo(order.Variable(i, m.Exponent(i)))); m.Exponent(i) == 0 {
				vanished = append(vanished, m)
			}
		}
		if inverted = minimal(inverted); sure(seriesWithoutGates(s.job, [][]order.Monomial{inverted}, n)).Dimension() == dimension {
			corners[0], parameters[i], left = inverted, true, left-1
		} else {
			corners[0] = append(vanished, order.Variable(i, 1))
		}
	}
	return parameters, dimension
}
