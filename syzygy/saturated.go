package syzygy

import (
	"cmp"
	"context"
	"fmt"
	"slices"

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
	out, err := generators(ctx, matrix(f), options)
	return module.Matrix[E](out), err
}

func generators(ctx context.Context, f matrix, options []run.Option) (matrix, error) {
	if _, err := ring.Need[ring.Coherent[element]](f.Ring().Coefficients()); err != nil {
		return matrix{}, err
	}
	var all []vector
	for k := range f.Len() {
		S, err := Colon(ctx, f, k, options...)
		if err != nil {
			return matrix{}, err
		}
		all = append(all, S.Rows()...)
	}
	return f.Source().Matrix(all...), nil
}

// Colon returns syzygies of the leading terms T_0, ..., T_k of f whose entries at k
// are terms that generate the ideal (T_0, ..., T_k-1) : T_k. They come by
// increasing degree. If the ring has a membership test, none of these entries
// lies in the ideal of those before it.
func Colon[E any](ctx context.Context, f module.Matrix[E], k int, options ...run.Option) (module.Matrix[E], error) {
	out, err := colonOf(ctx, matrix(f), k, options)
	return module.Matrix[E](out), err
}

func colonOf(ctx context.Context, f matrix, k int, options []run.Option) (_ matrix, err error) {
	defer job.Catch(&err)
	R, err := ring.Need[ring.Coherent[element]](f.Ring().Coefficients())
	if err != nil {
		return matrix{}, err
	}
	if k < 0 || k >= f.Len() {
		return matrix{}, fmt.Errorf("%w: there is no row %d among %d", poly.ErrMismatch, k, f.Len())
	}
	c := colon{call: job.New(ctx, options), R: R, source: f.Source(), terms: f.LeadingTerms(), k: k}
	for j, t := range c.terms[:k] {
		if t.Position == c.terms[k].Position && !R.IsZero(t.Coefficient) {
			c.earlier = append(c.earlier, j)
		}
	}
	if err := c.search(); err != nil {
		return matrix{}, err
	}
	return c.source.Matrix(c.found...), nil
}

type colon struct {
	call    *job.Job
	R       ring.Coherent[element]
	source  *module.Free[element]
	terms   []module.Term[element]
	k       int
	earlier []int // the terms before k at its position

	found   []vector
	entries []poly.Term[element] // of found, at k
}

// search visits the lcms of M_k with earlier monomials, by increasing degree.
func (c *colon) search() error {
	_, pairsSuffice := ring.As[ring.Bezout[element]](c.R)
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
func (c *colon) visit(L order.Monomial) (whole bool, err error) {
	one := poly.Term[element]{Coefficient: c.R.One(), Monomial: L.Quo(c.terms[c.k].Monomial)}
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
func (c *colon) holds(t poly.Term[element]) (bool, error) {
	if c.R.IsZero(t.Coefficient) {
		return true, nil
	}
	var gens []element
	for _, entry := range c.entries {
		if entry.Monomial.Divides(t.Monomial) {
			gens = append(gens, entry.Coefficient)
		}
	}
	if R, ok := ring.As[ring.StronglyDiscrete[element]](c.R); ok && len(gens) > 0 {
		_, member, err := R.Member(c.call.Ctx, t.Coefficient, gens)
		return member, err
	}
	return slices.ContainsFunc(gens, func(g element) bool { return ring.Equal(c.R, g, t.Coefficient) }), nil
}
