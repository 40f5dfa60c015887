package classical

import (
	"context"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// Divide returns q with q·g = f, if there is one.
//
// If the leading coefficient of g is regular (no zero divisor), then the leading term of q·g is the
// product of theirs. So long division finds q, and where it sticks there is none. If not, sticking
// proves nothing: over ZZ/4, (2x + 1)² = 1.
func Divide(ctx context.Context, f, g core.Poly, options []run.Option) (_ core.Poly, ok bool, err error) {
	defer job.Catch(&err)
	if err := f.Ring().Check(f, g); err != nil {
		return core.Poly{}, false, err
	}
	c := newCalculator(ctx, f.Ring(), "division", options)
	if !c.step(run.Progress{Degree: f.Degree(), Pairs: f.Len()}) {
		return core.Poly{}, false, c.err
	}
	q, ok := c.divide(f, g)
	if !ok && g.Len() > 1 && !c.leadsRegularly(g) && c.err == nil {
		r := c.ring.Coefficients()
		c.err = fmt.Errorf("%w: long division cannot decide, since the divisor's leading coefficient %s may be a zero divisor in %v; "+
			"ask a Gröbner basis of the divisor for cofactors", core.ErrUnable, r.Format(g.LeadingTerm().Coefficient), r)
	}
	if !ok || c.err != nil {
		return core.Poly{}, false, c.err
	}
	return q, true, nil
}

// divide is long division. It gives up at the first term that the leading term of g does not divide.
func (c *calculator) divide(f, g core.Poly) (q core.Poly, ok bool) {
	if f.IsZero() || g.IsZero() {
		return c.ring.Zero(), f.IsZero()
	}
	operands, lead := core.FromPolys(c.ring, f, g.Tail().Neg()), g.LeadingTerm()
	rest := operands.Module().NewAccumulator(operands.Row(0))
	var quotient []core.Term
	for {
		t, found := rest.TakeLeading()
		if !found {
			return c.ring.FromTerms(quotient...), true
		}
		if !c.running(t.Monomial.Degree()) || !lead.Monomial.Divides(t.Monomial) {
			return c.ring.Zero(), false
		}
		factor, ok, err := c.ring.Coefficients().Divide(c.job.Ctx, t.Coefficient, lead.Coefficient)
		if c.err = err; !ok || err != nil {
			return c.ring.Zero(), false
		}
		m := t.Monomial.Quo(lead.Monomial)
		quotient = append(quotient, core.Term{Coefficient: factor, Monomial: m})
		rest.Add(factor, m, operands.Row(1))
	}
}

// leadsRegularly reports whether the leading coefficient of g is known to be no zero divisor, and
// one by which the ring can divide.
func (c *calculator) leadsRegularly(g core.Poly) bool {
	r, a := c.ring.Coefficients(), g.LeadingTerm().Coefficient
	switch {
	case c.err != nil:
		return false
	case r.Canonical != nil:
		return r.IsZero(r.Canonical.Annihilator(a))
	case r.Equal(a, r.One()):
		return true
	case r.Syzygies == nil || r.Member == nil:
		return false
	}
	var annihilator [][]core.Any
	annihilator, c.err = r.Syzygies(c.job.Ctx, []core.Any{a})
	return c.err == nil && !slices.ContainsFunc(annihilator, func(s []core.Any) bool { return !r.IsZero(s[0]) })
}
