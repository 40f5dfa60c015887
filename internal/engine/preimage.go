package engine

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Preimage implements core.Trimmer. It is Syzygies with more rows: those of modulo get no tag, and
// those of known are nothing but tags.
func (e *door[E]) Preimage(j *job.Job, gens, modulo, known core.Matrix) (out core.Matrix, err error) {
	rank := gens.Module().Rank()
	all := gens.Augment([]core.Matrix{gens.Source().Identity()})
	all = all.Stack([]core.Matrix{modulo.Moved(all.Module(), 0), known.Moved(all.Module(), rank)})
	places := taggedPlaces(gens)
	size, graded := grade(places, all)
	err = space.In(j, order.DegRevLex, places, size, func(sp *space.Space) error {
		sp.Without.Positions = rank
		polys, err := space.Pack[E](sp, all)
		if err != nil {
			return err
		}
		found, err := e.tagsAlone(sp, polys, graded, all.Len() == gens.Len())
		if err != nil {
			return err
		}
		kept, err := e.trim(sp, polys[len(polys)-known.Len():], found, graded)
		if err == nil {
			out, err = space.UnpackAll(sp, gens.Source(), pick(found, kept))
		}
		return err
	})
	return out, err
}

// tagsAlone is relations, after a try at Schreyer's generators. They are fewer than a basis, which saves
// their trimming. But unless they are homogeneous they can swell, and fractions at once.
func (e *door[E]) tagsAlone(sp *space.Space, gens []sparse.Row[E], graded, allTagged bool) ([]sparse.Row[E], error) {
	m, work := e.method, int64(strategy.SwellingTry)
	if !allTagged { // lifting needs a tag of its own on each row, so relations must not know the method
		m = struct{ method[E] }{m}
	}
	switch kind := e.ring.Kind; {
	case graded && (kind == core.WordResidues || kind == core.Series): // nothing can swell
		return e.method.collect(sp, gens)
	case graded:
		work = strategy.FirstTry
	case kind == core.Local:
		return relations(sp, m, gens)
	}
	if found, err := e.method.collect(sp.Limited(work), gens); !errors.Is(err, job.ErrLimited) {
		return found, err
	}
	return relations(sp, m, gens)
}

// Trim implements core.Trimmer.
func (e *door[E]) Trim(j *job.Job, gens, known core.Matrix) (kept []int, err error) {
	all, places := gens.Stack([]core.Matrix{known}), space.Places(order.TOP, gens.Module().Rank())
	size, graded := grade(places, all)
	err = space.In(j, order.DegRevLex, places, size, func(sp *space.Space) error {
		polys, err := space.Pack[E](sp, all)
		if err == nil {
			kept, err = e.trim(sp, polys[gens.Len():], polys[:gens.Len()], graded)
		}
		return err
	})
	slices.Sort(kept)
	return kept, err
}

// trim prunes homogeneous polynomials over a field whatever it costs, as that makes them minimal.
// Others get a limit on the work, and if they are not homogeneous, a thorough pass after the quick one.
func (e *door[E]) trim(sp *space.Space, known, polys []sparse.Row[E], graded bool) ([]int, error) {
	if graded && e.ring.Canonical.IsField() {
		return e.method.prune(sp, known, polys, false)
	}
	if graded {
		return e.method.prune(sp.Limited(strategy.PruningWork), known, polys, false)
	}
	quick, thorough := strategy.TrimmingWork(sparse.Entries(known) + sparse.Entries(polys))
	kept, err := e.method.prune(sp.Limited(quick), known, polys, false)
	if err != nil {
		return nil, err
	}
	fewer, err := e.method.prune(sp.Limited(thorough), known, pick(polys, kept), true)
	return pick(kept, fewer), err
}

func pick[T any, I int | int32](list []T, indices []I) []T {
	out := make([]T, len(indices))
	for k, i := range indices {
		out[k] = list[i]
	}
	return out
}

// grade reports whether the rows of A are homogeneous for some degrees of the positions. If so, it
// raises the shift of each place to such a degree. It returns the room that the rows then need.
func grade(places []order.Place, A core.Matrix) (size space.Size, graded bool) {
	size = space.SizeFor(strategy.BasisHeadroom, A)
	degrees, graded := core.Weights(nil).Shifts(A)
	if !graded || len(degrees) == 0 || slices.Max(degrees) > order.MaxExponent {
		return size, false
	}
	for i, d := range degrees {
		if lack := d - places[i].Shift.Degree(); lack > 0 {
			places[i].Shift = places[i].Shift.Mul(order.Variable(0, int(lack)))
		}
	}
	size.Width = max(size.Width, space.SizeOf(size.Variables, 2*slices.Max(degrees)).Width)
	return size, true
}
