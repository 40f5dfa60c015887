package syzygy

import (
	"context"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// LeadingSummands returns the greatest monomial L among the LM(g[j])·LM(f[j]), and
// the set of the j that reach it (Definition 4.3 of the paper on coherent rings).
// The set is empty for g = 0. It panics as f.Combine(g) does.
func LeadingSummands[E any](g module.Vector[E], f module.Matrix[E]) (L order.ModuleMonomial, set []int) {
	return leadingSummands(vector(g), matrix(f))
}

func leadingSummands(g vector, f matrix) (L order.ModuleMonomial, set []int) {
	for j, gj := range f.Source().Import(g).Entries() {
		m := f.Row(j).LeadingTerm().Mul(gj.LeadingTerm().Monomial)
		if len(set) == 0 || f.Module().Compare(m, L) > 0 {
			L, set = m, []int{j}
		} else if m == L {
			set = append(set, j)
		}
	}
	return L, set
}

// Part is a combination of the basic syzygies of one position level set.
type Part[E any] struct {
	Set       []int
	Basic     module.Matrix[E] // as [Basic] returns them for Set
	Cofactors module.Vector[E] // a term for each row of Basic
}

// Express writes a syzygy g of the leading terms of f in the generators of
// [OfTerms]: g is the sum of Basic.Combine(Cofactors) over the parts. There is one
// part for each step of the proof of Proposition 4.4, and only the sets of those
// steps are visited. If g is no syzygy, the error is ring.ErrNotSyzygy.
func Express[E any](ctx context.Context, g module.Vector[E], f module.Matrix[E], options ...run.Option) (parts []Part[E], err error) {
	out, err := express(ctx, vector(g), matrix(f), options)
	for _, p := range out {
		parts = append(parts, Part[E]{p.Set, module.Matrix[E](p.Basic), module.Vector[E](p.Cofactors)})
	}
	return parts, err
}

func express(ctx context.Context, g vector, f matrix, options []run.Option) (parts []Part[element], err error) {
	defer job.Catch(&err)
	R, err := ring.Need[ring.Coherent[element]](f.Ring().Coefficients())
	if err != nil {
		return nil, err
	}
	if err := f.Source().Check(g); err != nil {
		return nil, err
	}
	terms := f.LeadingTerms()
	for !g.IsZero() {
		L, set := LeadingSummands(g, f)
		S, err := Basic(ctx, f, set, options...)
		if err != nil {
			return nil, err
		}
		var lcm order.Monomial
		a, b := make([]element, len(set)), make([]element, len(set))
		for i, j := range set {
			a[i], b[i], lcm = terms[j].Coefficient, g.At(j).LeadingTerm().Coefficient, lcm.LCM(terms[j].Monomial)
		}
		c, err := R.Express(ctx, a, b)
		if err != nil {
			return nil, err
		}
		entries := make([]module.Entry[element], len(c))
		for i := range c {
			entries[i] = module.Entry[element]{Position: i, Poly: f.Ring().Term(c[i], L.Monomial.Quo(lcm))}
		}
		part := Part[element]{set, S, S.Source().FromEntries(entries...)}
		parts, g = append(parts, part), g.Sub(S.Combine(part.Cofactors))
	}
	return parts, nil
}
