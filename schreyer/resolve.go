package schreyer

import (
	"cmp"
	"context"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/chain"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Resolve returns a free resolution of the quotient by the submodule of G
// (Theorem 7.5 of the paper on coherent rings). With n variables:
//
//   - Over a ring.Bezout that is a domain, such as ZZ, it ends, with at most n + 1 maps.
//   - Over a ring.Quotient, such as ZZ/N, it ends or repeats with period 1 or 2.
//   - Over other rings it may do neither. It is then cut off after n + 2 maps.
//
// Each map is a Gröbner basis, except over an algebra such as ZZ[u] that has no strong bases. There
// the bases grow so fast that each map is only a few generators, as for [ResolveMinimal].
//
// The option run.Length sets the number of maps. If a budget or ctx ends the call,
// the error is a [*PartialError].
func Resolve[E any](ctx context.Context, G *buchberger.Groebner[E], options ...run.Option) (*Resolution[E], error) {
	r, err := resolve(ctx, inputOf(G), options)
	return (*Resolution[E])(r), typedError[E](err)
}

func resolve(ctx context.Context, in input, options []run.Option) (_ *chain.Resolution, err error) {
	defer job.Catch(&err)
	small, q, err := in.request()
	if err != nil {
		return nil, err
	}
	j := job.New(ctx, options)
	R, n := in.basis.Ring().Coefficients(), len(in.basis.Ring().Variables())
	method, ok := engine.ResolverFor(R)
	if !ok && R.Delegate != nil {
		q.KeepPositions = true
		return small.Resolve(j, q)
	} else if !ok {
		method = general{}
	}
	limit := n + 2
	if j.HasLength {
		limit = j.Length
	} else if R.Canonical != nil {
		limit = n + 4 // the first period is over by then
	}
	c, err := method.Resolve(j, in.basis, limit)
	switch {
	case job.Interrupted(err):
		return nil, &chain.Interrupted{Cause: err, Partial: chain.NewResolution(in.basis.Module(), core.Complex{Maps: c.Maps}, -1)}
	case err != nil:
		return nil, err
	case j.HasLength:
	case c.Period > 0 || c.Ended && len(c.Maps) <= limit:
		limit = -1
	default:
		limit = n + 2
	}
	return chain.NewResolution(in.basis.Module(), c, limit), nil
}

// general resolves through the interface of the ring alone.
type general struct{}

func (general) Resolve(j *job.Job, basis core.Matrix, limit int) (c core.Complex, err error) {
	G := matrix(basis)
	for G.Len() > 0 && len(c.Maps) < limit {
		if G, err = mergeLeads(j, G); err != nil {
			return c, err
		}
		G = Reorder(G)
		c.Maps = append(c.Maps, core.MapOf(core.Matrix(G)))
		if err := j.Step(run.Progress{Phase: "resolution", Basis: G.Len()}); err != nil {
			return c, err
		}
		if G, err = OfBasis(j.Ctx, G); err == nil {
			G, err = buchberger.PseudoReduce(j.Ctx, G)
		}
		if err != nil {
			return c, err
		}
	}
	c.Ended = G.Len() == 0
	return c, nil
}

// mergeLeads returns a Gröbner basis with the span of G in which, over a Bézout ring, no two
// rows lead at the same monomial: such rows give way to the combination that leads with the gcd.
//
// That is what ends a resolution over a Bézout domain. After n maps the leading terms are
// constants, and constants at different positions have no syzygy, while 2 and 3 at one do.
func mergeLeads(j *job.Job, G matrix) (matrix, error) {
	R, ok := ring.As[ring.Bezout[element]](G.Ring().Coefficients())
	if !ok {
		return G, nil
	}
	var rows []vector
	index := map[order.ModuleMonomial]int{}
	for _, g := range G.Rows() {
		lead := g.LeadingTerm()
		if i, taken := index[lead.ModuleMonomial]; taken {
			gcd := R.GCD(rows[i].LeadingTerm().Coefficient, lead.Coefficient)
			rows[i] = rows[i].Scale(gcd.S).Add(g.Scale(gcd.T))
		} else {
			index[lead.ModuleMonomial], rows = len(rows), append(rows, g)
		}
		if err := j.Err(); err != nil {
			return G, err
		}
	}
	if len(rows) == G.Len() {
		return G, nil
	}
	return buchberger.PseudoReduce(j.Ctx, G.Module().Matrix(rows...))
}

// Reorder sorts the rows of G as the proof of Theorem 7.5 does: by leading position,
// then by decreasing exponent of the last variable in the leading monomial, then
// of the one before it, and so on. The last variable that occurs in these
// monomials is then absent from the leading terms of the syzygies.
func Reorder[E any](G module.Matrix[E]) module.Matrix[E] {
	return module.Matrix[E](reorder(matrix(G)))
}

func reorder(G matrix) matrix {
	rows := G.Rows()
	slices.SortStableFunc(rows, func(v, w vector) int {
		s, t := v.LeadingTerm(), w.LeadingTerm()
		c := cmp.Compare(s.Position, t.Position)
		for i := max(s.Monomial.Len(), t.Monomial.Len()) - 1; c == 0 && i >= 0; i-- {
			c = cmp.Compare(t.Monomial.Exponent(i), s.Monomial.Exponent(i))
		}
		return c
	})
	return G.Module().Matrix(rows...)
}
