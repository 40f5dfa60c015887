package ideal

import (
	"context"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Dimension returns the Krull dimension of R[X]/I, or -1 for the unit ideal. R is a field, ZZ, ZZ_(p) or ZZ/N. Over
// a field it is that of the set of solutions. Over ZZ the solutions in characteristic 0 count one more, and no
// integer is factored.
func (I *Ideal[E]) Dimension(ctx context.Context, options ...run.Option) (int, error) {
	return I.sub.Dimension(ctx, options...)
}

// Dimension returns the Krull dimension of F/M, or -1 if F/M is 0. See [Ideal.Dimension].
func (M *Submodule[E]) Dimension(ctx context.Context, options ...run.Option) (int, error) {
	return (*submodule)(M).Dimension(ctx, options...)
}

func (M *submodule) Dimension(ctx context.Context, options ...run.Option) (dimension int, err error) {
	R := M.gens.Ring()
	if ring.IsField(R.Coefficients()) || description(R).Kind != core.Local && isArithmetic(description(R)) {
		err = unwound(func() { dimension = newSteps(ctx, options).dimension(M) })
		return dimension, err
	}
	// Over ZZ_(p) a component in characteristic 0 counts one more only if it reaches the fibre over p.
	err = M.onGround(ctx, options, func(g ground, M *submodule) {
		generic, special := g.settled(g.over(ring.Erase(ring.Rationals()), M)), primeField(g.local)
		dimension = max(g.dimension(generic), g.dimension(g.over(special, M)))
		if d := g.dimension(g.over(special, g.contract(generic))); d >= 0 {
			dimension = max(dimension, d+1)
		}
	})
	return dimension, err
}

// dimension is Dimension over a field, ZZ or ZZ/N. There F/M has that of its leading terms (Kemper and Trung, "Krull
// dimension and monomial orders"). Modulo a prime number p those are the monomials whose coefficients p does not
// divide, and that is the same for all the primes of one element of a coprime base.
func (s steps) dimension(M *submodule) int {
	G := sure(M.anyLeading(s.ctx, s.options))
	R, leads := G.Ring(), G.LeadingTerms()
	outside := func(keep func(a element) bool) int {
		corners := make([][]order.Monomial, G.Module().Rank())
		for _, t := range leads {
			if keep(t.Coefficient) {
				corners[t.Position] = append(corners[t.Position], t.Monomial)
			}
		}
		return sure(seriesWithoutGates(s.job, corners, R.NumVariables())).Dimension()
	}
	c, dimension := description(R), outside(func(element) bool { return true })
	if ring.IsField(R.Coefficients()) {
		return dimension
	}
	numbers := make([]zint.Int, len(leads))
	for i, t := range leads {
		numbers[i] = number(c, t.Coefficient).Num()
	}
	if c.Kind == core.Integers && dimension >= 0 {
		dimension++
	}
	for _, b := range coprimeBase(numbers) {
		dimension = max(dimension, outside(func(a element) bool { return zint.GCD(number(c, a).Num(), b).IsOne() }))
	}
	return dimension
}

// coprimeBase returns coprime numbers above 1, such that the primes of each divide just the same of some others.
// Every prime of those divides one.
func coprimeBase(numbers []zint.Int) (base []zint.Int) {
	for _, n := range numbers {
		var finer []zint.Int
		for _, b := range base {
			shared, rest := zint.Split(b, n)
			_, n = zint.Split(n, shared)
			finer = append(finer, shared, rest)
		}
		base = slices.DeleteFunc(append(finer, n), zint.Int.IsOne)
	}
	return base
}

// Fibre is a module over ZZ[X] modulo a prime number.
type Fibre struct {
	Prime     ring.Int
	Dimension int // over GF(Prime), or -1 if the fibre is 0
}

// SpecialFibres returns those at the prime numbers at which R[X]/I has torsion, by increasing prime. R is ZZ or
// ZZ_(p); ZZ/N counts as a quotient of ZZ. At any other prime the fibre has at most the dimension of I over QQ. It can
// have less, where a component runs off to infinity, as that of 2x - 1 does at 2.
func (I *Ideal[E]) SpecialFibres(ctx context.Context, options ...run.Option) ([]Fibre, error) {
	return I.sub.SpecialFibres(ctx, options...)
}

// SpecialFibres is [Ideal.SpecialFibres] for F/M.
func (M *Submodule[E]) SpecialFibres(ctx context.Context, options ...run.Option) ([]Fibre, error) {
	return (*submodule)(M).SpecialFibres(ctx, options...)
}

func (M *submodule) SpecialFibres(ctx context.Context, options ...run.Option) (list []Fibre, err error) {
	if r := M.gens.Ring().Coefficients(); ring.IsField(r) {
		return nil, fmt.Errorf("%w: there are fibres over ZZ, ZZ_(p) and ZZ/N, and %v is a field", ring.ErrUnable, r)
	}
	err = M.onGround(ctx, options, func(g ground, M *submodule) {
		var fibres []Fibre
		_, n := g.torsion(M)
		for _, p := range g.primeFactors(n) {
			fibres = append(fibres, Fibre{ring.Int(p.Base), g.dimension(g.over(primeField(p.Base), M))})
		}
		list = fibres
	})
	return list, err
}
