package schreyer

import (
	"context"
	"errors"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// ResolveMinimal is like [Resolve], and then cancels every entry that is a constant unit.
//
// For graded input over a field or a local ring, the result is the minimal resolution.
// Elsewhere it is no larger than that of Resolve, and still exact. Cancelling may drop
// positions of F0, and then the first map presents an isomorphic module: the quotient
// by an identity matrix has the ranks [0].
func ResolveMinimal[E any](ctx context.Context, G *buchberger.Groebner[E], options ...run.Option) (*Resolution[E], error) {
	out, err := resolveMinimal(ctx, basisOf(G), options)
	return (*Resolution[E])(out), typedError[E](err)
}

func resolveMinimal(ctx context.Context, G core.Matrix, options []run.Option) (_ *resolution, err error) {
	defer job.Catch(&err)
	j := job.New(ctx, options)
	r, limit, err := resolveFurther(j, G)
	if err != nil {
		return nil, err
	}
	c, err := newCanceller(j, r)
	if err == nil {
		err = c.run()
	}
	if job.Interrupted(err) {
		return nil, &interrupted{err, &resolution{free: r.free, maps: r.maps, length: len(r.maps)}}
	} else if err != nil {
		return nil, err
	}
	out := c.result(r)
	if out.period > 0 && j.HasLength || out.period == 0 && out.length > limit {
		out.length, out.ended = limit, false
	}
	return out, nil
}

// resolveFurther resolves one map past the limit of the job, because a map is minimal
// only once the next has been cancelled.
func resolveFurther(j *job.Job, G core.Matrix) (r *resolution, limit int, err error) {
	if j.HasLength {
		r, err = resolve(j.Ctx, G, append(j.Options(), run.Length(j.Length+1)))
		return r, j.Length, err
	}
	if r, err = resolve(j.Ctx, G, j.Options()); err != nil {
		return nil, 0, err
	}
	if limit = r.length; !r.ended && r.period == 0 {
		r, err = resolve(j.Ctx, G, append(j.Options(), run.Length(limit+1)))
	}
	return r, limit, err
}

// A unit u at row a and column b of a map splits off the summand R → R: the other rows
// lose their entries at b by subtracting multiples of row a, and then basis vector a of
// the source and b of the target are dropped, from the neighbouring maps too.
//
// A period A, B is unrolled to A, B, A, B. The last two stand for all the later ones, so
// they share their basis vectors and are cancelled together, as a matrix factorisation.
type canceller struct {
	job      *job.Job
	ring     ring.StronglyDiscrete[element]
	maps     [][]vector
	dropped  [][]bool // by module: maps[i] goes from i+1 to i
	periodic bool
}

func newCanceller(j *job.Job, r *resolution) (*canceller, error) {
	R, err := ring.Need[ring.StronglyDiscrete[element]]((*module.Free[element])(r.free).Ring().Coefficients())
	c := &canceller{job: j, ring: R, dropped: [][]bool{make([]bool, r.free.Rank())}, periodic: r.period > 0}
	count := r.length
	if c.periodic {
		count = r.start + 2
	}
	for i := range count {
		c.maps, c.dropped = append(c.maps, matrix(r.Map(i)).Rows()), append(c.dropped, make([]bool, r.Map(i).Len()))
	}
	return c, err
}

func (c *canceller) run() error {
	last := len(c.maps) - 1
	if c.periodic {
		A, B := c.maps[last-1], c.maps[last]
		even, odd := c.dropped[last+1], c.dropped[last]
		if err := c.cancel(A, odd, even); err != nil {
			return err
		}
		copy(c.dropped[last-1], even)
		if err := c.cancel(B, even, odd); err != nil {
			return err
		}
		c.maps = append(c.maps, slices.Clone(A), B)
		c.dropped = append(c.dropped, slices.Clone(odd), even)
		last--
	}
	for i := last; i >= 0; i-- { // backwards, so that no work goes into a row that is dropped
		if err := c.cancel(c.maps[i], c.dropped[i+1], c.dropped[i]); err != nil {
			return err
		}
	}
	return nil
}

// cancel cancels all units of one map.
func (c *canceller) cancel(rows []vector, source, target []bool) error {
	for again := true; again; {
		again = false
		for a := range rows {
			if source[a] {
				continue
			}
			b, inverse, err := c.findUnit(rows[a], target)
			if err != nil {
				return err
			} else if b < 0 {
				continue
			}
			source[a], target[b], again = true, true, true
			pivot := rows[a].Scale(c.ring.Neg(inverse))
			for i, v := range rows {
				if f := v.At(b); !source[i] && !f.IsZero() {
					rows[i] = v.Add(pivot.Mul(f))
					if err := c.job.Err(); err != nil {
						return err
					}
				}
			}
		}
	}
	return c.job.Step(run.Progress{Phase: "cancelling", Basis: len(rows)})
}

// findUnit returns a position at which v has a unit, and its inverse, or -1.
func (c *canceller) findUnit(v vector, dropped []bool) (position int, inverse element, err error) {
	for b, f := range v.Entries() {
		if !dropped[b] && f.IsConstant() {
			cofactors, ok, err := c.ring.Member(c.job.Ctx, c.ring.One(), []element{f.LeadingTerm().Coefficient})
			if err != nil {
				return -1, inverse, err
			} else if ok {
				return b, cofactors[0], nil
			}
		}
	}
	return -1, inverse, nil
}

// result returns what is left of r.
func (c *canceller) result(r *resolution) *resolution {
	out := &resolution{ended: r.ended}
	degrees, err := r.degreesUpTo(len(c.maps))
	var target *core.Free
	var position []int
	for i, dropped := range c.dropped {
		var rows []core.Vector
		var left []int64
		next, rank := make([]int, len(dropped)), 0
		for a, gone := range dropped {
			if next[a] = -1; gone {
				continue
			}
			next[a], rank = rank, rank+1
			if i > 0 {
				rows = append(rows, renumber(target, core.Vector(c.maps[i-1][a]), position))
			}
			if err == nil {
				left = append(left, degrees[i][a])
			}
		}
		if i > 0 && rank == 0 {
			out.ended, c.periodic = true, false
			break
		}
		if i > 0 {
			out.maps = append(out.maps, target.Matrix(rows...))
		}
		if !errors.Is(err, ErrNotGraded) {
			out.degrees = append(out.degrees, left)
		}
		if target, position = core.NewFree(r.free.Ring(), rank, order.TOP), next; i == 0 {
			if out.free = target; rank == r.free.Rank() {
				out.free, target = r.free, r.free
			}
		}
	}
	if c.periodic {
		out.tightenPeriod()
	}
	out.length = len(out.maps)
	return out
}

func renumber(F *core.Free, v core.Vector, position []int) core.Vector {
	var entries []core.Entry
	for _, e := range v.Entries() {
		if e.Position = position[e.Position]; e.Position >= 0 {
			entries = append(entries, e)
		}
	}
	return F.Collect(entries)
}

// tightenPeriod makes the last two maps, which repeat, the earliest and shortest period.
func (r *resolution) tightenPeriod() {
	r.period = 2
	if n := len(r.maps); r.maps[n-1].Equal(r.maps[n-2]) {
		r.period = 1
	}
	for n := len(r.maps); n > r.period && r.maps[n-1].Equal(r.maps[n-1-r.period]); n-- {
		r.maps = r.maps[:n-1]
	}
	r.start = len(r.maps) - r.period
}
