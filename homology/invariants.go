package homology

import (
	"context"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/chain"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/classical"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// Annihilator returns the polynomials f with f·M = 0. It is an ideal of the polynomial ring, so it has
// those that are 0 in the ring of M.
func (M *Module[E]) Annihilator(ctx context.Context, options ...run.Option) (*ideal.Ideal[E], error) {
	return idealOf[E]((*presented)(M).annihilator(job.New(ctx, options)))
}

func idealOf[E any](gens matrix, err error) (*ideal.Ideal[E], error) {
	if err != nil {
		return nil, err
	}
	return ideal.New((*poly.Ring[E])(gens.Ring()), core.Polys[poly.Poly[E]](gens.Column(0))...)
}

// annihilator narrows the ideal by one generator after another. Often the first leaves nothing to do
// for the others.
func (M *presented) annihilator(j *job.Job) (none matrix, err error) {
	defer job.Catch(&err)
	to, _, err := M.prune(j)
	if err != nil {
		return none, err
	}
	M = to.target
	R, F := M.ring.chain, M.relations.Module()
	I := core.FromPolys(R.P, R.P.One())
	for i := range M.rank() {
		multiples := I.Moved(F, i)
		if i > 0 {
			if k, err := M.firstNonZero(j, multiples); err != nil {
				return none, err
			} else if k < 0 {
				continue
			}
		}
		S, err := R.Preimage(j, multiples, M.relations, multiples.Source().Matrix())
		if err == nil {
			I, err = R.Mul(j, S, I)
		}
		if err == nil {
			I, err = R.Trim(j, I, I.Module().Matrix())
		}
		if err != nil {
			return none, err
		}
	}
	return R.WithRelations(I), nil
}

// Fitting returns the Fitting ideal with index k: that of the minors of size n - k of the relations,
// for any presentation with n generators. It is 0 for k < 0, and the whole ring for k ≥ n. As for
// [Module.Annihilator], it is an ideal of the polynomial ring.
func (M *Module[E]) Fitting(ctx context.Context, k int, options ...run.Option) (*ideal.Ideal[E], error) {
	return idealOf[E]((*presented)(M).fitting(job.New(ctx, options), k))
}

func (M *presented) fitting(j *job.Job, k int) (none matrix, err error) {
	to, _, err := M.prune(j)
	if err != nil {
		return none, err
	}
	R, A := M.ring.chain, to.target.relations
	var minors []core.Poly
	if size := A.Module().Rank() - k; k >= 0 && size <= 0 {
		minors = []core.Poly{R.P.One()}
	} else if k >= 0 && size <= A.Len() {
		minors, err = classical.Minors(j.Ctx, A, size, j.Options())
	}
	return R.WithRelations(core.FromPolys(R.P, minors...).NonZero()), err
}

// Resolve returns a small free resolution of M over its ring, as schreyer.ResolveMinimal describes.
// Over a quotient ring it is infinite as a rule. It is then cut off after n + 2 maps for n variables,
// unless it is seen to repeat, and run.Length sets another number.
func (M *Module[E]) Resolve(ctx context.Context, options ...run.Option) (*schreyer.Resolution[E], error) {
	r, err := (*presented)(M).resolve(job.New(ctx, options), false)
	return (*schreyer.Resolution[E])(r), typedError[E](err)
}

// ResolveAsGiven is [Module.Resolve] without dropping a generator of M: the rows of the first map span
// the relations.
func (M *Module[E]) ResolveAsGiven(ctx context.Context, options ...run.Option) (*schreyer.Resolution[E], error) {
	r, err := (*presented)(M).resolve(job.New(ctx, options), true)
	return (*schreyer.Resolution[E])(r), typedError[E](err)
}

func (M *presented) resolve(j *job.Job, keepPositions bool) (_ *chain.Resolution, err error) {
	defer job.Catch(&err)
	if err := sameRing(M); err != nil {
		return nil, err
	}
	q := M.request()
	q.KeepPositions = keepPositions
	return M.ring.chain.Resolve(j, q)
}

func (M *presented) request() chain.Request {
	return chain.Request{Presentation: chain.Presentation{Relations: M.relations, Shifts: M.shifts}, FindShifts: !M.chosen}
}

// Table is the Betti table of a resolution, and how that goes on. Later versions may add fields.
type Table struct {
	Betti         schreyer.Betti
	Ended         bool // as schreyer.Resolution.Ended
	Period, Start int  // as schreyer.Resolution.Period
}

// Betti returns the table of [Module.Resolve], or an error that wraps schreyer.ErrNotGraded. For
// polynomials over a field it needs only the ranks of the constant parts of some maps, which is far
// quicker. The table is an invariant of M only if the coefficients are a field or a local ring.
func (M *Module[E]) Betti(ctx context.Context, options ...run.Option) (Table, error) {
	t, err := (*presented)(M).betti(job.New(ctx, options))
	return t, typedError[E](err)
}

func (M *presented) betti(j *job.Job) (_ Table, err error) {
	defer job.Catch(&err)
	if err := sameRing(M); err != nil {
		return Table{}, err
	}
	t, err := M.ring.chain.Betti(j, M.request())
	if err != nil {
		return Table{}, err
	}
	return Table{t.Counts, t.Ended, t.Period, t.Start}, nil
}
