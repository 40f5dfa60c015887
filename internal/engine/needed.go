package engine

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// Needed returns the indices of some generators whose span holds the targets, which are members. It
// leaves out halves, then quarters, and so on down to single ones, whenever includes shows within a try
// that the rest suffice. A few needed among many thus take few tries.
func Needed(j *job.Job, gens, targets core.Matrix, includes func(try *job.Job, gens core.Matrix) (bool, error)) ([]int, error) {
	kept, err := candidates(j, gens, targets)
	suffice := func(try *job.Job, indices []int) (bool, error) {
		rows := make([]core.Vector, len(indices))
		for k, i := range indices {
			rows[k] = gens.Row(i)
		}
		try.Spend(strategy.TermWork * int64(len(rows)))
		ok, err := includes(try, gens.Module().AdoptRows(rows))
		if errors.Is(err, job.ErrLimited) {
			return false, nil
		}
		return ok, err
	}
	work, ok := int64(strategy.FirstProofWork)/strategy.TryGrowth, false
	for err == nil && !ok && work < strategy.LastProofWork {
		work *= strategy.TryGrowth
		ok, err = suffice(j.Limited(work), kept)
	}
	if !ok {
		return kept, err
	}
	all := j.Limited(max(strategy.ProofsToSpare*work, strategy.LeastSpareWork))
	for size := len(kept); size > 0; size /= 2 {
		for end := len(kept); end > 0 && all.Afford(work) == nil; end = max(end-size, 0) {
			others := slices.Concat(kept[:max(end-size, 0)], kept[end:])
			if ok, err := suffice(all.Limited(strategy.TryGrowth*work), others); err != nil {
				return nil, err
			} else if ok {
				kept = others
			}
		}
	}
	return kept, j.Err()
}

// candidates returns the generators that are not zero, or for a pure circuit those that lead to the targets.
func candidates(j *job.Job, gens, targets core.Matrix) (indices []int, err error) {
	for i, g := range gens.Rows() {
		if !g.IsZero() {
			indices = append(indices, i)
		}
	}
	if gens.Module().Rank() != 1 {
		return indices, nil
	}
	c, err := bestCircuit(leadingCircuit(nil, gens)).asFound(j)
	if err != nil || !c.IsPure() {
		return indices, err
	}
	cone := c.Cone(targets.Polys())
	slices.Sort(cone)
	for k, source := range cone {
		cone[k] = indices[source]
	}
	return cone, nil
}
