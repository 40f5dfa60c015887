package syzygy

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/input"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Most position level sets are needless. A syzygy of multidegree L lives on the
// saturated set of all j with M_j dividing L, so one set for each lcm of leading
// monomials is enough. And by induction on the number of terms, the syzygies in
// which term k is the last to take part are generated, modulo earlier ones, by any
// whose entries at k generate the colon ideal (T_0, ..., T_k-1) : T_k.
//
// Over a Bézout ring, colons distribute over sums of ideals, so pairs are enough.

// Generators returns generators of the syzygies of the leading terms of f. It
// spans what [OfTerms] does with far fewer vectors: it is [Colon] for each row.
func Generators[E any](ctx context.Context, f module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	if _, err := input.Ring[ring.Coherent[E]](f.Module()); err != nil {
		return module.Matrix[E]{}, err
	}
	var all []module.Vector[E]
	for k := range f.Len() {
		S, err := Colon(ctx, f, k, options...)
		if err != nil {
			return module.Matrix[E]{}, err
		}
		all = append(all, S.Rows()...)
	}
	return f.Source().Matrix(all...), nil
}

// Colon returns syzygies of the leading terms T_0, ..., T_k of f whose entries at k
// are terms that generate the ideal (T_0, ..., T_k-1) : T_k. They come by
// increasing degree. If the ring has a membership test, none of these entries
// lies in the ideal of those before it.
func Colon[E any](ctx context.Context, f module.Matrix[E], k int, options ...run.Option) (_ module.Matrix[E], err error) {
	defer job.Catch(&err)
	R, err := input.Ring[ring.Coherent[E]](f.Module())
	if err != nil {
		return module.Matrix[E]{}, err
	}
	if k < 0 || k >= f.Len() {
		return module.Matrix[E]{}, fmt.Errorf("%w: there is no row %d among %d", poly.ErrMismatch, k, f.Len())
	}
	c := colon[E]{call: job.New(ctx, options), R: R, source: f.Source(), terms: f.LeadingTerms(), k: k}
	for j, t := range c.terms[:k] {
		if t.Position == c.terms[k].Position && !R.IsZero(t.Coefficient) {
			c.earlier = append(c.earlier, j)
		}
	}
	if err := c.search(); err != nil {
		return module.Matrix[E]{}, err
	}
	return c.source.Matrix(c.found...), nil
}

type colon[E any] struct {
	call    *job.Job
	R       ring.Coherent[E]
	source  *module.Free[E]
	terms   []module.Term[E]
	k       int
	earlier []int // the terms before k at its position

	found   []module.Vector[E]
	entries []poly.Term[E] // of found, at k
}

// search visits the lcms of M_k with earlier monomials, by increasing degree.
func (c *colon[E]) search() error {
	_, pairsSuffice := ring.As[ring.Bezout[E]](c.R)
	own := c.terms[c.k].Monomial
	queue, seen := []order.Monomial{own}, map[order.Monomial]bool{own: true}
	for len(queue) > 0 {
		L := queue[0]
		queue = queue[1:]
		if err := c.call.Err(); err != nil {
			return err
		}
		whole, err := c.visit(L)
		if err != nil {
			return err
		}
		if whole || pairsSuffice && L != own {
			continue
		}
		for _, j := range c.earlier {
			if next := L.LCM(c.terms[j].Monomial); !seen[next] {
				at, _ := slices.BinarySearchFunc(queue, next.Degree()+1, func(m order.Monomial, d int64) int {
					return cmp.Compare(m.Degree(), d)
				})
				queue, seen[next] = slices.Insert(queue, at, next), true
			}
		}
	}
	return nil
}

// visit adds the syzygies of the saturated set of L, and reports whether the colon
// ideal now holds the monomial L/M_k itself, so that no multiple of L matters.
func (c *colon[E]) visit(L order.Monomial) (whole bool, err error) {
	one := poly.Term[E]{Coefficient: c.R.One(), Monomial: L.Quo(c.terms[c.k].Monomial)}
	if whole, err = c.holds(one); whole || err != nil {
		return whole, err
	}
	set := slices.DeleteFunc(slices.Clone(c.earlier), func(j int) bool { return !c.terms[j].Monomial.Divides(L) })
	S, err := basic(c.call, c.R, c.source, c.terms, append(set, c.k))
	if err != nil {
		return false, err
	}
	for _, s := range S {
		entry := s.At(c.k).LeadingTerm()
		if known, err := c.holds(entry); err != nil {
			return false, err
		} else if !known {
			c.found, c.entries = append(c.found, s), append(c.entries, entry)
		}
	}
	return c.holds(one)
}

// holds reports whether t is known to lie in the ideal of the entries found.
func (c *colon[E]) holds(t poly.Term[E]) (bool, error) {
	if c.R.IsZero(t.Coefficient) {
		return true, nil
	}
	var gens []E
	for _, entry := range c.entries {
		if entry.Monomial.Divides(t.Monomial) {
			gens = append(gens, entry.Coefficient)
		}
	}
	if R, ok := ring.As[ring.StronglyDiscrete[E]](c.R); ok && len(gens) > 0 {
		_, member, err := R.Member(c.call.Ctx, t.Coefficient, gens)
		return member, err
	}
	return slices.ContainsFunc(gens, func(g E) bool { return ring.Equal(c.R, g, t.Coefficient) }), nil
}
