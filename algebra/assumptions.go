package algebra

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/coherent-go/coherent/internal/arith/mfactor"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/settings"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Assumptions collects the polynomials in the parameters that some calls take not to vanish. It is
// safe to share.
//
// Put values in the place of the parameters, for which none of them is 0. Then a basis that those calls have
// found turns into the reduced basis of the generators at those values, and normal forms, cofactors and syzygies
// stay right too. The list is enough, but may have more than is needed.
type Assumptions[E any] assumptions

type assumptions struct {
	field *functions
	embed func(element) element

	mutex sync.Mutex
	list  []mpoly.Poly
}

// NewAssumptions returns an empty collection for K, which is a field of [Parameters] over QQ or a finite
// field, or an algebra over one. For any other ring the error wraps ring.ErrUnable.
func NewAssumptions[E any](K ring.Discrete[E]) (*Assumptions[E], error) {
	a, err := newAssumptions(ring.Erase(K))
	return (*Assumptions[E])(a), err
}

func newAssumptions(r ring.Discrete[element]) (*assumptions, error) {
	if r != nil {
		if K, ok := core.Structure[*functions](describe(r)); ok && K.IsSparse() {
			return &assumptions{field: K, embed: func(a element) element { return a }}, nil
		}
		if A, ok := core.Structure[native](describe(r)); ok {
			if a, err := newAssumptions(A.presentation().ambient.Coefficients()); err == nil {
				below := a.embed
				a.embed = func(c element) element { return classOf(A.presentation().ambient.Constant(below(c))) }
				return a, nil
			}
		}
	}
	return nil, fmt.Errorf("%w: %v is not a field of parameters over QQ or a finite field", ring.ErrUnable, r)
}

// Record returns the option that has a call add to the collection.
func (a *Assumptions[E]) Record() run.Option { return (*assumptions)(a).record }

func (a *assumptions) record(s *settings.Settings) {
	s.Assume = func(field string, polynomial any) {
		a.mutex.Lock()
		defer a.mutex.Unlock()
		if f := polynomial.(mpoly.Poly); field == a.field.name && !slices.ContainsFunc(a.list, f.Equal) {
			a.list = append(a.list, f)
		}
	}
}

// Factors returns the distinct irreducible factors of the polynomials so far, by increasing degree. Over QQ
// their coefficients are coprime integers.
func (a *Assumptions[E]) Factors(ctx context.Context, options ...run.Option) ([]E, error) {
	list, err := (*assumptions)(a).factors(job.New(ctx, options))
	return core.UnboxAll[E](list), err
}

func (a *assumptions) factors(j *job.Job) (_ []element, err error) {
	defer job.Recover(&err)
	a.mutex.Lock()
	list := slices.Clone(a.list)
	a.mutex.Unlock()
	slices.SortStableFunc(list, func(f, g mpoly.Poly) int { return f.Len() - g.Len() })
	R := a.field.sparse()
	R.Job = j
	var known []mpoly.Poly
	for _, f := range list {
		for _, g := range known {
			for q, ok := R.Divide(f, g); ok; q, ok = R.Divide(f, g) {
				f = q
			}
		}
		for _, p := range mfactor.Factor(R, f) {
			known = append(known, p.Base)
		}
	}
	factors := apply(known, func(g mpoly.Poly) polynomial {
		f := a.field.join(g)
		if R.K != nil {
			return a.field.euclid.monic(f)
		} else if rat(f.LeadingTerm().Coefficient).Num().Sign() < 0 {
			return f.Neg()
		}
		return f
	})
	slices.SortFunc(factors, func(f, g polynomial) int {
		if order := cmp.Or(cmp.Compare(f.Degree(), g.Degree()), f.Len()-g.Len()); order != 0 {
			return order
		}
		return strings.Compare(f.String(), g.String())
	})
	return apply(factors, func(f polynomial) element { return a.embed(a.field.whole(f)) }), nil
}
