package division

import (
	"context"
	"slices"

	"github.com/coherent-go/coherent/internal/input"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// DivideLeast is [Divide] with a rule for the divisors that cancel a term. Write each
// set of rows of h as a tuple of zeros and ones: of the sets whose leading terms
// generate the term, it takes the least in lexicographic order. So a row is used only
// if the rows after it, and those already taken, are not enough.
//
// It is Lemma 7.2 of Jabarnejad, Gröbner bases and syzygy theorem for direct product
// of principal ideal rings. A term costs one membership test for each row that
// reaches it, where Divide needs one in all.
func DivideLeast[E any](ctx context.Context, u module.Vector[E], h module.Matrix[E], options ...run.Option) (q, r module.Vector[E], err error) {
	F := h.Module()
	R, err := input.Ring[ring.StronglyDiscrete[E]](F, u)
	if err != nil {
		return q, r, err
	}
	P, err := poly.NewRing[E](least[E]{R}, F.Ring().Order(), F.Ring().Variables()...)
	if err != nil {
		return q, r, err
	}
	G, rows := module.NewFree(P, F.Rank(), F.Order()), h.Rows()
	for j, v := range rows {
		rows[j] = carry(G, v)
	}
	if q, r, err = Divide(ctx, carry(G, u), G.Matrix(rows...), options...); err != nil {
		return q, r, err
	}
	return carry(h.Source(), q), carry(F, r), nil
}

// carry returns v as a vector of F, whose ring has the same elements.
func carry[E any](F *module.Free[E], v module.Vector[E]) module.Vector[E] {
	return F.FromTerms(slices.Collect(v.Terms())...)
}

// least is a ring whose membership test uses the least set of generators.
type least[E any] struct{ ring.StronglyDiscrete[E] }

// Member leaves out each generator in turn, if it can. A superset of a set that is
// enough is enough too, so this finds the least of the 2^m tuples in m steps.
func (r least[E]) Member(ctx context.Context, a E, gens []E) ([]E, bool, error) {
	c, ok, err := r.StronglyDiscrete.Member(ctx, a, gens)
	if !ok || err != nil {
		return nil, false, err
	}
	var taken []E
	var places []int
	for j, g := range gens {
		if err := ctx.Err(); err != nil {
			return nil, false, err
		}
		without, needless, err := r.StronglyDiscrete.Member(ctx, a, slices.Concat(taken, gens[j+1:]))
		if err != nil {
			return nil, false, err
		} else if needless {
			c = without
		} else {
			taken, places = append(taken, g), append(places, j)
		}
	}
	cofactors := slices.Repeat([]E{r.Zero()}, len(gens))
	for i, j := range places {
		cofactors[j] = c[i]
	}
	return cofactors, true, nil
}
