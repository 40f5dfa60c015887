package chain

import (
	"cmp"
	"errors"
	"maps"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// Entries that generate the unit ideal, such as 2 and 3, or x and 1 - x, can be combined to a unit.

// turn is the matrix with the rows (s, t) and (u, v), of determinant 1.
type turn struct{ s, t, u, v core.Poly }

// rebase changes the basis vectors a and b of module i to s·a + t·b and u·a + v·b.
func (c *shrinker) rebase(i, a, b int, m turn) {
	basis := *c.basisOf(i)
	basis[a], basis[b] = basis[a].Mul(m.s).Add(basis[b].Mul(m.t)), basis[a].Mul(m.u).Add(basis[b].Mul(m.v))
	for _, list := range c.vectorsIn(i) {
		for k, w := range list {
			if x, y := w.At(a), w.At(b); !x.IsZero() || !y.IsZero() {
				entries := slices.DeleteFunc(slices.Clone(w.Entries()), func(e core.Entry) bool { return e.Position == a || e.Position == b })
				list[k] = w.Module().Collect(append(entries,
					core.Entry{Position: a, Poly: x.Mul(m.v).Sub(y.Mul(m.u))}, core.Entry{Position: b, Poly: y.Mul(m.s).Sub(x.Mul(m.t))}))
			}
		}
	}
}

// adding returns the turn that adds f times the second basis vector to the first.
func (c *shrinker) adding(f core.Poly) turn {
	P := c.ring.P
	return turn{P.One(), f, P.Zero(), P.One()}
}

// constant is a constant entry of a map.
type constant struct {
	row, column int
	value       core.Any
}

// constants returns those of map i, by the degree of their row.
func (c *shrinker) constants(i int) map[int64][]constant {
	found, degrees := map[int64][]constant{}, c.modules[i+1].degrees
	for a, v := range c.maps[i] {
		var d int64
		if degrees != nil {
			d = degrees[a]
		}
		for _, e := range v.Entries() {
			if e.Poly.IsConstant() {
				found[d] = append(found[d], constant{a, e.Position, e.Poly.LeadingTerm().Coefficient})
			}
		}
	}
	return found
}

// combineConstants makes a unit in map i from constants of one degree that have no common factor, by
// the steps of Smith's normal form. It reports whether it has. If not, the complex is as it was.
func (c *shrinker) combineConstants(i int) (bool, error) {
	r := c.ring.P.Coefficients()
	if r.Canonical == nil || r.Canonical.IsField() || r.Canonical.IsValuation() {
		return false, nil
	}
	all := c.constants(i)
	for _, d := range slices.Sorted(maps.Keys(all)) {
		gcd := r.Zero()
		for _, e := range all[d] {
			gcd = r.Canonical.GCD(gcd, e.value).D
		}
		if _, coprime := r.Canonical.Divide(r.One(), gcd); !coprime {
			continue
		}
		for _, pivot := range all[d][:min(len(all[d]), strategy.SmithPivots)] {
			restore := c.snapshot(i)
			for c.improve(i, pivot.row, pivot.column, c.constants(i)[d]) {
				if err := c.job.Err(); err != nil {
					return false, err
				}
				if _, unit, err := c.invert(c.maps[i][pivot.row].At(pivot.column)); unit || err != nil {
					return unit, err
				}
			}
			restore()
		}
	}
	return false, nil
}

// snapshot returns a function that undoes all changes of basis in modules i and i + 1 from now on.
func (c *shrinker) snapshot(i int) (restore func()) {
	lists := slices.Concat(c.vectorsIn(i), c.vectorsIn(i+1), [][]core.Vector{*c.basisOf(i)})
	saved := make([][]core.Vector, len(lists))
	for k, list := range lists {
		saved[k] = slices.Clone(list)
	}
	return func() {
		for k, list := range lists {
			copy(list, saved[k])
		}
	}
}

// improve replaces the constant at row a and column b of map i by its gcd with one of the others that it
// does not divide, and reports whether it could.
func (c *shrinker) improve(i, a, b int, others []constant) bool {
	P, r := c.ring.P, c.ring.P.Coefficients().Canonical
	at := func(row, column int) core.Poly { return c.maps[i][row].At(column) }
	pivot := at(a, b).LeadingTerm().Coefficient
	others = slices.DeleteFunc(others, func(e constant) bool {
		_, divides := r.Divide(e.value, pivot)
		return divides
	})
	k := slices.IndexFunc(others, func(e constant) bool { return e.row == a || e.column == b })
	if k < 0 { // bring one into the row of the pivot
		k = slices.IndexFunc(others, func(e constant) bool { return at(e.row, b).IsConstant() && at(a, e.column).IsConstant() })
		if k < 0 {
			return false
		}
		e := &others[k]
		q, _ := r.Divide(at(e.row, b).LeadingTerm().Coefficient, pivot)
		c.rebase(i+1, e.row, a, c.adding(P.Constant(q).Neg()))
		c.rebase(i+1, a, e.row, c.adding(P.One()))
		e.row, e.value = a, at(a, e.column).LeadingTerm().Coefficient
	}
	e := others[k]
	g := r.GCD(pivot, e.value)
	A, B, S, T := P.Constant(g.A), P.Constant(g.B), P.Constant(g.S), P.Constant(g.T)
	if e.row == a {
		c.rebase(i, b, e.column, turn{A, B, T.Neg(), S})
	} else {
		c.rebase(i+1, a, e.row, turn{S, T, B.Neg(), A})
	}
	return true
}

// shrinkLast makes the last map small. Its rows are only generators, so it may gain and lose some.
// A column whose entries generate the unit ideal then always gives a unit, and such a row often does.
// If limited is set, the search for those has a limit on its work.
func (c *shrinker) shrinkLast(limited bool) (shrunk bool, err error) {
	i := len(c.maps) - 1
	for found := true; found; shrunk = shrunk || found {
		if found, err = c.shrink(i, false); err != nil {
			return shrunk, err
		}
		shrunk = shrunk || found
		if found, err = c.combineLastConstants(); err != nil {
			return shrunk, err
		} else if found {
			continue
		}
		j := c.job
		if limited {
			j = j.Limited(strategy.UnimodularWork)
		}
		if found, err = c.combineColumn(j, i, limited); !found && err == nil {
			found, err = c.combineRow(c.job.Limited(strategy.UnimodularWork), i)
		}
		if errors.Is(err, job.ErrLimited) {
			c.job.Spend(0) // the limit may be that of the caller
			return shrunk, c.job.Err()
		} else if err != nil {
			return shrunk, err
		}
	}
	return shrunk, nil
}

// combineLastConstants is combineConstants for the last map. Each combination can double the length of
// the integers. So a basis first takes the place of the rows that have only constants: that is
// Hermite's normal form, whose entries are bounded.
func (c *shrinker) combineLastConstants() (bool, error) {
	i, R := len(c.maps)-1, c.ring
	r := R.P.Coefficients().Canonical
	if r == nil || r.IsField() || r.IsValuation() {
		return false, nil
	}
	varies := func(v core.Vector) bool { return v.Degree() > 0 }
	constant := slices.DeleteFunc(slices.Clone(c.maps[i]), varies)
	if len(constant) < 2 {
		return c.combineConstants(i)
	}
	span, err := R.Ambient().Span(c.job, c.modules[i].free.Matrix(constant...))
	if err != nil {
		return false, err
	}
	// A basis may have more rows than it needs, so it stays only if it leads to a unit.
	others := slices.DeleteFunc(slices.Clone(c.maps[i]), func(v core.Vector) bool { return !varies(v) })
	given := c.pop()
	c.push(span.Basis().Append(others...))
	found, err := c.shrink(i, false)
	if !found && err == nil {
		found, err = c.combineConstants(i)
	}
	if !found {
		c.pop()
		c.push(given)
	}
	return found, err
}

// combineColumn adds a row with a unit to the last map, if some column allows that.
func (c *shrinker) combineColumn(j *job.Job, i int, limited bool) (bool, error) {
	A := c.matrix(i)
	columns := A.Transpose()
	for _, b := range bySize(columns.Rows()) {
		cofactors, ok, err := c.unimodular(j, columns.Row(b), limited)
		if err != nil {
			return false, err
		} else if !ok {
			continue
		}
		v := A.Combine(cofactors)
		v = v.Add(A.Module().Unit(b).Mul(c.ring.P.One().Sub(v.At(b)))) // which changes nothing modulo J
		c.push(c.pop().Append(v))
		return true, nil
	}
	return false, nil
}

// combineRow changes the basis of module i so that some row of map i has a unit. It can if the entries
// of that row combine to 1 with two cofactors, or with one that is a unit.
func (c *shrinker) combineRow(j *job.Job, i int) (bool, error) {
	for a, v := range c.maps[i] {
		cofactors, ok, err := c.unimodular(j, v, true)
		if err != nil {
			return false, err
		} else if !ok {
			continue
		}
		list, b, value := cofactors.Entries(), -1, c.ring.P.One()
		if len(list) == 2 {
			b = list[0].Position
			c.rebase(i, b, list[1].Position, turn{v.At(b), v.At(list[1].Position), list[1].Poly.Neg(), list[0].Poly})
		}
		for k := 0; b < 0 && k < len(list); k++ {
			inverse, ok, err := c.invert(list[k].Poly)
			if err != nil {
				return false, err
			} else if !ok {
				continue
			}
			b, value = list[k].Position, c.ring.P.Constant(inverse)
			for _, e := range slices.Concat(list[:k], list[k+1:]) {
				c.rebase(i, e.Position, b, c.adding(e.Poly.Mul(value).Neg()))
			}
		}
		if b >= 0 {
			w := c.maps[i][a]
			c.maps[i][a] = w.Add(w.Module().Unit(b).Mul(value.Sub(w.At(b)))) // which changes nothing modulo J
			return true, nil
		}
	}
	return false, nil
}

// unimodular returns cofactors with which the entries of v combine to 1 modulo J, if there are any. If
// limited is set, they must also be cheap to find and short.
func (c *shrinker) unimodular(j *job.Job, v core.Vector, limited bool) (cofactors core.Vector, ok bool, err error) {
	R := c.ring
	var entries []core.Poly
	for _, e := range v.Entries() {
		entries = append(entries, e.Poly)
	}
	if ok, err := c.isUnimodularAtPoints(slices.Concat(entries, R.Modulo)); !ok {
		return v, false, err
	}
	gens, one := core.FromPolys(R.P, entries...), core.FromPolys(R.P, R.P.One())
	if limited { // a trimmer minds the limit over every ring, and keeps 1 when that is spent
		var left core.Matrix
		left, err = R.Trim(j, one, gens)
		ok = left.Len() == 0
	} else {
		ok, err = R.Includes(j, gens, one)
	}
	if j.Spend(0); !ok || err != nil {
		return v, false, cmp.Or(err, j.Err())
	}
	C, err := R.Lift(j, gens, one, gens.Len())
	if err != nil || limited && len(C.String()) > strategy.CofactorGrowth*(1+len(gens.String())) {
		return v, false, err
	}
	list := slices.Clone(C.Row(0).Entries())
	for k, e := range list {
		list[k].Position = v.Entries()[e.Position].Position
	}
	return v.Module().Collect(list), true, nil
}

// isUnimodularAtPoints reports whether the values of some polynomials generate the unit ideal, both where
// all variables are 0 and where all are 1. That rules out graded input, and much over a group ring.
func (c *shrinker) isUnimodularAtPoints(fs []core.Poly) (bool, error) {
	r := c.ring.P.Coefficients()
	for _, atOrigin := range []bool{true, false} {
		var values []core.Any
		for _, f := range fs {
			value := r.Zero()
			for k := f.Len() - 1; k >= 0 && (!atOrigin || f.Monomials()[k].IsOne()); k-- {
				value = r.Add(value, f.Term(k).Coefficient)
			}
			if !r.IsZero(value) {
				values = append(values, value)
			}
		}
		if len(values) == 0 {
			return false, nil
		} else if _, ok, err := r.Member(c.job.Ctx, r.One(), values); !ok {
			return false, err
		}
	}
	return true, nil
}
