package wide

import (
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Evident returns the generators of an ideal, made monic, if their leading terms are pairwise coprime and
// have units for coefficients. They are then a minimal strong basis, by Buchberger's first criterion.
func Evident(gens core.Matrix) (basis core.Matrix, ok bool) {
	if gens.Module().Rank() != 1 {
		return basis, false
	}
	gens = gens.NonZero()
	leads := make([]order.Power, 0, 2*gens.Len())
	for _, g := range gens.Rows() {
		m := g.LeadingTerm().Monomial
		if m.IsOne() {
			return basis, false
		}
		for i := range m.Powers() {
			leads = append(leads, order.Power{Variable: i, Exponent: 1})
		}
	}
	for _, e := range order.FromPowers(leads...).Powers() {
		if e > 1 {
			return basis, false
		}
	}
	c, rows := gens.Ring().Coefficients(), slices.Clone(gens.Rows())
	for i, g := range rows {
		inverse, unit := c.QuickInverse(g.LeadingTerm().Coefficient)
		if !unit {
			return basis, false
		} else if !c.Equal(inverse, c.One()) {
			rows[i] = g.MulTerm(inverse, order.Monomial{})
		}
	}
	return gens.Module().AdoptRows(rows), true
}

// ByParts returns a minimal strong basis of an ideal, given a way to the reduced basis of each
// set of generators that shares no variable with the others.
//
// The bases of the parts that are monic stay as they are, by Buchberger's first criterion. The
// others can have pairs that matter, as 2x and 3y do, so they are completed together.
func ByParts(j *job.Job, gens core.Matrix, basis func(*job.Job, core.Matrix) (core.Matrix, error)) (core.Matrix, error) {
	F, c, parts := gens.Module(), gens.Ring().Coefficients(), parts(gens.NonZero())
	if len(parts) == 1 {
		return basis(j, gens)
	}
	isMonic := func(g core.Vector) bool { return c.Equal(g.LeadingTerm().Coefficient, c.One()) }
	isOne := func(g core.Vector) bool { return isMonic(g) && g.Degree() == 0 }
	var monic, others []core.Vector
	for _, part := range parts {
		G, evident := Evident(F.AdoptRows(part))
		err := j.Err()
		if !evident && err == nil {
			G, err = basis(j, F.AdoptRows(part))
		}
		switch {
		case err != nil:
			return F.AdoptRows(monic), err
		case slices.ContainsFunc(G.Rows(), isOne):
			return G, nil
		case slices.ContainsFunc(G.Rows(), func(g core.Vector) bool { return !isMonic(g) }):
			others = append(others, G.Rows()...)
		default:
			monic = append(monic, G.Rows()...)
		}
	}
	G, err := basis(j, F.AdoptRows(others))
	if slices.ContainsFunc(G.Rows(), isOne) {
		return G, err
	}
	return G.Append(monic...), err
}

// parts returns the generators in classes, where two that share a variable are in one class.
func parts(gens core.Matrix) (classes [][]core.Vector) {
	parent, first := make([]int, gens.Len()), map[int]int{} // the first generator with each variable
	root := func(i int) int {
		for ; parent[i] != i; i = parent[i] {
			parent[i] = parent[parent[i]]
		}
		return i
	}
	for i, g := range gens.Rows() {
		parent[i] = i
		for _, x := range core.Variables(g.At(0)) {
			if k, seen := first[x]; seen {
				a, b := root(i), root(k)
				parent[max(a, b)] = min(a, b)
			} else {
				first[x] = i
			}
		}
	}
	class := make([]int, gens.Len())
	for i, g := range gens.Rows() {
		if class[i] = class[root(i)]; root(i) == i {
			class[i], classes = len(classes), append(classes, nil)
		}
		classes[class[i]] = append(classes[class[i]], g)
	}
	return classes
}
