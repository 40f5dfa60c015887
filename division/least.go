package division

import (
	"cmp"
	"context"
	"slices"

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
	out, other, err := divideLeast(ctx, vector(u), matrix(h), options)
	return module.Vector[E](out), module.Vector[E](other), err
}

func divideLeast(ctx context.Context, u vector, h matrix, options []run.Option) (q, r vector, err error) {
	F := h.Module()
	R, err := ring.Need[ring.StronglyDiscrete[element]](F.Ring().Coefficients())
	if err = cmp.Or(err, F.Check(u)); err != nil {
		return q, r, err
	}
	P, err := poly.NewRing[element](least{R}, F.Ring().Order(), F.Ring().Variables()...)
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
func carry(F *module.Free[element], v vector) vector {
	return F.FromTerms(slices.Collect(v.Terms())...)
}

// least is a ring whose membership test uses the least set of generators.
type least struct{ ring.StronglyDiscrete[element] }

// Member leaves out each generator in turn, if it can. A superset of a set that is
// enough is enough too, so this finds the least of the 2^m tuples in m steps.
func (r least) Member(ctx context.Context, a element, gens []element) ([]element, bool, error) {
	c, ok, err := r.StronglyDiscrete.Member(ctx, a, gens)
	if !ok || err != nil {
		return nil, false, err
	}
	var taken []element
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
	cofactors := slices.Repeat([]element{r.Zero()}, len(gens))
	for i, j := range places {
		cofactors[j] = c[i]
	}
	return cofactors, true, nil
}
