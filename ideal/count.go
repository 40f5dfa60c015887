package ideal

import (
	"cmp"
	"context"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// CountStandardMonomials returns the length of [Submodule.StandardMonomials], however
// great, without listing them. Except over a field, it depends on the order. The error
// wraps [ErrInfinite] if there are infinitely many.
func (M *Submodule[E]) CountStandardMonomials(ctx context.Context, options ...run.Option) (ring.Int, error) {
	out, err := (*submodule)(M).CountStandardMonomials(ctx, options...)
	return out, typedError[E](err)
}

func (M *submodule) CountStandardMonomials(ctx context.Context, options ...run.Option) (ring.Int, error) {
	leading := M.leading
	if ring.IsField(M.gens.Ring().Coefficients()) {
		leading = M.anyLeading
	}
	G, err := leading(ctx, options)
	if err != nil {
		return ring.Int{}, err
	}
	if ok, err := bounded(ctx, G); err != nil {
		return ring.Int{}, err
	} else if !ok {
		return ring.Int{}, ErrInfinite
	}
	return countStandard(job.New(ctx, options), G)
}

// countStandard counts the standard monomials of a basis that has finitely many. The
// others are a monomial submodule, so the count is the value of a Hilbert series at 1.
func countStandard(j *job.Job, G matrix) (ring.Int, error) {
	R, n := G.Ring(), G.Ring().NumVariables()
	r, err := ring.Need[ring.StronglyDiscrete[element]](R.Coefficients())
	if err != nil {
		return ring.Int{}, err
	}
	corners, others := make([][]order.Monomial, G.Module().Rank()), make([][]module.Term[element], G.Module().Rank())
	for _, t := range G.LeadingTerms() {
		if ring.Equal(r, t.Coefficient, r.One()) {
			corners[t.Position] = append(corners[t.Position], t.Monomial)
		} else {
			others[t.Position] = append(others[t.Position], t)
		}
	}
	// In the engine's strong bases, every leading term is a multiple of a single one.
	if _, strong := engineFor(R); !strong {
		for position, terms := range others {
			if corners[position], err = jointCorners(j, r, corners[position], terms); err != nil {
				return ring.Int{}, err
			}
		}
	}
	series, err := seriesWithoutGates(j, corners, n)
	return series.Degree(), err
}

// seriesWithoutGates is seriesOutside as far as its dimension and degree go. The variables that are corners of
// an ideal are left out, since each would lengthen the numerator, and a circuit has thousands.
func seriesWithoutGates(j *job.Job, corners [][]order.Monomial, variables int) (Series, error) {
	if len(corners) != 1 {
		return seriesOutside(j, corners, variables)
	}
	gone := make([]bool, variables)
	for _, m := range corners[0] {
		if m.Degree() == 1 {
			gone[m.Len()-1] = true
		}
	}
	numbers, left := make([]int, variables), 0
	for i := range numbers {
		if numbers[i] = -1; !gone[i] {
			numbers[i], left = left, left+1
		}
	}
	var others []order.Monomial
	for _, m := range corners[0] {
		if kept := core.Renumber(m, func(i int) int { return numbers[i] }); kept.Degree() == m.Degree() {
			others = append(others, kept)
		}
	}
	return seriesOutside(j, [][]order.Monomial{others}, left)
}

// jointCorners adds to corners the monomials that several terms generate together, as
// u·x and (1 - u)·y do x·y.
//
// Let C(m) be the ideal of the coefficients of the terms that divide m. If C(m) is
// proper and a multiple of m is wanted, some term with a coefficient outside C(m) divides
// that multiple. So the search starts at 1, and goes on to the lcm of m and each such term.
func jointCorners(j *job.Job, r ring.StronglyDiscrete[element], corners []order.Monomial, terms []module.Term[element]) ([]order.Monomial, error) {
	var all order.Monomial
	for _, t := range terms {
		all = all.LCM(t.Monomial)
	}
	inIdealAt := func(m order.Monomial, a element) (bool, error) {
		var C []element
		for _, t := range terms {
			if t.Monomial.Divides(m) {
				C = append(C, t.Coefficient)
			}
		}
		_, ok, err := r.Member(j.Ctx, a, C)
		return ok, cmp.Or(err, j.Err())
	}
	if some, err := inIdealAt(all, r.One()); !some || err != nil {
		return corners, err
	}
	seen := map[order.Monomial]bool{}
	for queue := []order.Monomial{{}}; len(queue) > 0; queue = queue[1:] {
		m := queue[0]
		if slices.ContainsFunc(corners, func(c order.Monomial) bool { return c.Divides(m) }) {
			continue
		}
		if one, err := inIdealAt(m, r.One()); err != nil {
			return nil, err
		} else if one {
			corners = append(corners, m)
			continue
		}
		for _, t := range terms {
			if next := m.LCM(t.Monomial); next != m && !seen[next] {
				if known, err := inIdealAt(m, t.Coefficient); err != nil {
					return nil, err
				} else if !known {
					seen[next], queue = true, append(queue, next)
				}
			}
		}
	}
	return corners, nil
}
