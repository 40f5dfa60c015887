package solve

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
)

// smooth is a class without a core. Its equation i fixes the lowest digits of unknown i, and modulo p
// its Jacobian matrix in these unknowns is triangular, with constants on the diagonal that are not 0.
type smooth struct {
	*lifter
	equations []function
	unknowns  []int
	moduli    []zint.Int   // of the equations
	jacobian  [][]function // by equation and unknown
}

// function gives the value of a polynomial modulo p^k.
type function func(x []element) zint.Int

// functionOf prepares f for many evaluations. A modulus that fits a word then needs no allocation.
func functionOf(f polynomial) function {
	modulus := f.Ring().Coefficients().Modulus
	if modulus.Sub(zint.One).BitLen() > 64 {
		return func(x []element) zint.Int { return integer(f.Evaluate(x)) }
	}
	type factor struct{ term, variable, exponent int }
	var factors []factor
	n, coefficients := word.Mod(modulus.Residue(0)), make([]uint64, f.Len())
	for i, m := range f.Monomials() {
		coefficients[i] = integer(f.Term(i).Coefficient).Residue(0)
		for v, e := range m.Powers() {
			factors = append(factors, factor{i, v, e})
		}
	}
	terms, words := make([]uint64, f.Len()), make([]uint64, len(f.Ring().Variables()))
	return func(x []element) zint.Int {
		for v, a := range x {
			words[v] = integer(a).Residue(0)
		}
		copy(terms, coefficients)
		for _, g := range factors {
			terms[g.term] = core.Pow(words[g.variable], uint64(g.exponent), terms[g.term], n.Mul)
		}
		var sum uint64
		for _, t := range terms {
			sum = n.Add(sum, t)
		}
		return zint.FromUint64(sum)
	}
}

// listSmooth visits the solutions of such a class. It goes through all values of the free digits.
func (l *lifter) listSmooth(c *class, place []coordinate, visit func([]element) bool) bool {
	n, k, s := len(place), l.Coefficients(), smooth{lifter: l}
	steps := slices.Repeat([]zint.Int{zint.One}, n)
	var polys []polynomial
	for _, d := range c.definitions {
		e := c.congruences[d.equation]
		steps[d.variable] = l.p.Pow(e.digits)
		polys, s.unknowns, s.moduli = append(polys, e.f), append(s.unknowns, d.variable), append(s.moduli, steps[d.variable])
	}
	s.equations = each(polys, functionOf)
	s.jacobian = each(polys, func(f polynomial) []function { return each(each(s.unknowns, f.Derivative), functionOf) })
	scales := each(place, func(at coordinate) zint.Int { return l.p.Pow(at.depth) })
	x := make([]element, n)
	return combine(n, func(v int, next func() bool) bool {
		for upper := (zint.Int{}); upper.Mul(scales[v]).Cmp(k.Modulus) < 0; upper = upper.Add(steps[v]) {
			if x[v] = k.FromInt(upper); !next() {
				return false
			}
		}
		return true
	}, func() bool {
		for s.improve(x) {
			l.search.job.Check()
		}
		solution := make([]element, n)
		for v, at := range place {
			solution[v] = k.FromInt(at.known.Add(scales[v].Mul(integer(x[v]))))
		}
		return visit(solution)
	})
}

// improve takes a step of Newton's iteration, on the fixed digits of x alone, unless x is a solution.
//
// If all equations hold modulo P, those with a greater modulus then hold modulo P², or the least of their
// moduli. The others are settled, and are left out. With P = 1 the step gains the first digit of the last
// wrong unknown, and keeps those of the later ones.
func (s smooth) improve(x []element) bool {
	k := s.Coefficients()
	excess, holds := make([]zint.Int, len(s.equations)), zint.Int{}
	for i, f := range s.equations {
		excess[i] = f(x).Mod(s.moduli[i])
		holds = zint.GCD(holds, excess[i])
	}
	if holds.IsZero() {
		return false
	}
	holds = zint.GCD(holds, k.Modulus)
	var active []int
	for i, modulus := range s.moduli {
		if modulus.Cmp(holds) > 0 {
			active = append(active, i)
		}
	}
	// The step is a multiple of P, so the matrix is needed only modulo P.
	precision := zint.LCM(holds, s.p)
	rows := each(active, func(i int) []zint.Int {
		row := each(pick(s.jacobian[i], active), func(f function) zint.Int { return f(x).Mod(precision) })
		return append(row, excess[i].Div(holds).Mod(precision))
	})
	s.eliminate(rows, precision)
	for r, i := range active {
		v := s.unknowns[i]
		upper, low := integer(x[v]).DivMod(s.moduli[i])
		x[v] = k.FromInt(low.Sub(rows[r][len(active)].Mul(holds)).Mod(s.moduli[i]).Add(upper.Mul(s.moduli[i])))
	}
	return true
}

// eliminate leaves the solution of a linear system in its last column. Every leading minor is a unit.
func (s smooth) eliminate(rows [][]zint.Int, modulus zint.Int) {
	for c, pivot := range rows {
		s.search.job.Check()
		unit := zint.Inverse(pivot[c], modulus)
		for i := c + 1; i < len(pivot); i++ {
			pivot[i] = pivot[i].Mul(unit).Mod(modulus)
		}
		for r, row := range rows {
			for i := c + 1; i < len(row) && r != c && !row[c].IsZero(); i++ {
				row[i] = row[i].Sub(row[c].Mul(pivot[i])).Mod(modulus)
			}
		}
	}
}
