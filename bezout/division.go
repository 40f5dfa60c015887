// Package bezout has the algorithms of Gamanda, Lombardi, Neuwirth and Yengui, "The
// syzygy theorem for Bézout rings", as they are printed there. Over a ring.Bezout,
// pairs and annihilators take the place of the position level sets.
//
// They are written to be read beside the paper. For speed, call buchberger.Basis
// and schreyer.Syzygies.
package bezout

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Divide returns q and r with u = Σ q[j]·h[j] + r, where LM(q[j])·LM(h[j]) ≤ LM(u)
// and no term of r lies in the module spanned by the leading terms of h. It is
// Algorithm 2.3: each coefficient is divided by the gcd of the leading coefficients
// that can reach it, with a remainder if the ring is a ring.Canonical (Remark 1.2).
// Where one of them divides it, that one alone is taken, as in the paper's examples.
func Divide[E any](ctx context.Context, u module.Vector[E], h module.Matrix[E], options ...run.Option) (q, r module.Vector[E], err error) {
	out, other, err := divideByGCD(ctx, vector(u), matrix(h), options)
	return module.Vector[E](out), module.Vector[E](other), err
}

func divideByGCD(ctx context.Context, u vector, h matrix, options []run.Option) (q, r vector, err error) {
	R, err := need[ring.Bezout[element]](h.Module(), u)
	if err != nil {
		return q, r, err
	}
	return divide(job.New(ctx, options), u, h, func(a element, lc []element) []element {
		if c := byOne(R, a, lc); c != nil {
			return c
		}
		d, c := R.Zero(), make([]element, len(lc)) // d = Σ c[j]·lc[j]
		for j := range lc {
			if _, ok := R.Divide(lc[j], d); ok {
				c[j] = R.Zero()
				continue
			}
			gcd := R.GCD(d, lc[j])
			d, c[j] = gcd.D, gcd.T
			scale(R, gcd.S, c[:j])
		}
		scale(R, quotient(R, a, d), c)
		return c
	})
}

// DivideValuation is [Divide] over a valuation ring, where the first leading term
// that divides will do. It is Algorithm 3.1. Over a ring that is not known to be a
// valuation ring, the error wraps ring.ErrUnable.
func DivideValuation[E any](ctx context.Context, u module.Vector[E], h module.Matrix[E], options ...run.Option) (q, r module.Vector[E], err error) {
	out, other, err := divideValuation(ctx, vector(u), matrix(h), options)
	return module.Vector[E](out), module.Vector[E](other), err
}

func divideValuation(ctx context.Context, u vector, h matrix, options []run.Option) (q, r vector, err error) {
	R, err := valuation(h.Module(), u)
	if err != nil {
		return q, r, err
	}
	return divide(job.New(ctx, options), u, h, func(a element, lc []element) []element { return byOne(R, a, lc) })
}

// byOne writes a as a multiple of the first of lc that divides it, or returns nil.
func byOne(R ring.Bezout[element], a element, lc []element) []element {
	for j := range lc {
		if q, ok := R.Divide(a, lc[j]); ok {
			return append(slices.Repeat([]element{R.Zero()}, j), q)
		}
	}
	return nil
}

// divide is the loop of both algorithms. For the coefficient a, find chooses the
// multiples to subtract of the divisors whose leading coefficients are lc; those
// that it leaves out at the end are 0.
func divide(call *job.Job, u vector, h matrix, find func(a element, lc []element) []element) (q, r vector, err error) {
	defer job.Catch(&err)
	F, leads := h.Module(), h.LeadingTerms()
	var quotients, remainder []module.Term[element]
	for u = F.Import(u); !u.IsZero(); {
		if err := call.Err(); err != nil {
			return q, r, err
		}
		t := u.LeadingTerm()
		var D []int
		var lc []element
		for j, lead := range leads {
			if lead.Divides(t.ModuleMonomial) && !h.Row(j).IsZero() {
				D, lc = append(D, j), append(lc, lead.Coefficient)
			}
		}
		for i, c := range find(t.Coefficient, lc) {
			m := t.Monomial.Quo(leads[D[i]].Monomial)
			quotients, u = append(quotients, term(c, m, D[i])), u.Sub(h.Row(D[i]).MulTerm(c, m))
		}
		if e := u.LeadingTerm(); e.ModuleMonomial == t.ModuleMonomial {
			remainder, u = append(remainder, e), u.Tail()
		}
	}
	return h.Source().FromTerms(quotients...), F.FromTerms(remainder...), nil
}

// quotient returns c with a = c·d + e, where e = 0 if d divides a.
func quotient(R ring.Bezout[element], a, d element) element {
	if c, ok := R.Divide(a, d); ok {
		return c
	}
	if euclidean, ok := ring.As[ring.Canonical[element]](R); ok {
		c, _ := euclidean.QuoRem(a, d)
		return c
	}
	return R.Zero()
}

func scale(R ring.Bezout[element], s element, c []element) {
	for j := range c {
		c[j] = R.Mul(s, c[j])
	}
}

func term(c element, m order.Monomial, position int) module.Term[element] {
	return module.Term[element]{Coefficient: c, ModuleMonomial: order.ModuleMonomial{Monomial: m, Position: position}}
}

// need returns the coefficient ring of F with an ability, once it has checked that vs belong to F.
func need[A any](F *module.Free[element], vs ...vector) (A, error) {
	R, err := ring.Need[A](F.Ring().Coefficients())
	return R, cmp.Or(err, F.Check(vs...))
}

func valuation(F *module.Free[element], vs ...vector) (ring.Valuation[element], error) {
	R, err := need[ring.Valuation[element]](F, vs...)
	if err == nil && !R.IsValuation() {
		return nil, fmt.Errorf("%w: %v is not a valuation ring", ring.ErrUnable, R)
	}
	return R, err
}
