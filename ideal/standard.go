package ideal

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// ErrTooLarge says that a list or a matrix would have more than [MaxEntries] entries.
var ErrTooLarge = errors.New("the quotient is too large to list")

// MaxEntries is the limit on the length of a list of standard monomials, and on the
// entries of a multiplication matrix.
const MaxEntries = 1 << 24

var errTooMany = fmt.Errorf("%w: it has over %d standard monomials", ErrTooLarge, MaxEntries)

// StandardMonomials returns, in increasing order, the monomials that are not leading
// terms of M with the coefficient 1. They generate F/M as an R-module, and over a
// field they are a basis. The error wraps [ErrInfinite] or [ErrTooLarge] if they
// cannot be listed; [Submodule.CountStandardMonomials] has no limit.
func (M *Submodule[E]) StandardMonomials(ctx context.Context, options ...run.Option) ([]order.ModuleMonomial, error) {
	out, err := (*submodule)(M).StandardMonomials(ctx, options...)
	return out, typedError[E](err)
}

func (M *submodule) StandardMonomials(ctx context.Context, options ...run.Option) ([]order.ModuleMonomial, error) {
	G, err := M.leading(ctx, options)
	if err != nil {
		return nil, err
	}
	return standardMonomials(job.New(ctx, options), G)
}

func standardMonomials(j *job.Job, G matrix) ([]order.ModuleMonomial, error) {
	if ok, err := bounded(j.Ctx, G); err != nil {
		return nil, err
	} else if !ok {
		return nil, ErrInfinite
	}
	F, r, n := G.Module(), G.Ring().Coefficients(), G.Ring().NumVariables()
	if boxSize(cornersOf(G), n) > MaxEntries {
		if count, err := countStandard(j, G); err != nil {
			return nil, err
		} else if count.Cmp(ring.NewInt(MaxEntries)) > 0 {
			return nil, errTooMany
		}
	}
	s := engine.Staircase{Order: F.Ring().Order(), Positions: F.Order(), Variables: n, Rank: F.Rank(), Limit: MaxEntries}
	var leads []element
	for _, t := range G.LeadingTerms() {
		if ring.Equal(r, t.Coefficient, r.One()) {
			s.Corners = append(s.Corners, t.ModuleMonomial)
		} else {
			s.Partial, leads = append(s.Partial, t.ModuleMonomial), append(leads, t.Coefficient)
		}
	}
	s.Cover = func(dividing []int) (bool, error) {
		some := make([]element, len(dividing))
		for k, i := range dividing {
			some[k] = leads[i]
		}
		return generateOne(j.Ctx, F.Ring(), some)
	}
	list, err := s.List(j)
	if errors.Is(err, engine.ErrTooMany) {
		return nil, errTooMany
	}
	return list, err
}

// boxSize bounds the number of monomials under the corners, or else is over MaxEntries.
func boxSize(corners [][]order.Monomial, variables int) (total int64) {
	for _, list := range corners {
		size := int64(1)
		for i := range variables {
			side := 0
			for _, m := range list {
				side = max(side, m.Exponent(i))
			}
			size = min(size*int64(side), MaxEntries+1)
		}
		total += size
	}
	return total
}
