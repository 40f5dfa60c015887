package chain

import (
	"errors"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// ErrNotGraded is schreyer.ErrNotGraded.
var ErrNotGraded = errors.New("not graded")

var errUngraded = fmt.Errorf("%w: the relations are not homogeneous", ErrNotGraded)

// Resolution is a schreyer.Resolution, whose methods document those of the same names here.
type Resolution struct {
	free          *core.Free
	maps          []core.Map
	length        int // of the maps on show; those beyond len(maps) repeat
	period, start int
	ended         bool
	weights       core.Weights
	shifts        []int64     // of F0, or nil to work them out from the first map
	ungraded      bool        // whether it is known to have no degrees
	to, from      core.Matrix // or no matrices, for the identity
}

// NewResolution returns the resolution that c starts. If limit is not negative, it shows that many
// maps, or all if there are fewer.
func NewResolution(F *core.Free, c core.Complex, limit int) *Resolution {
	r := &Resolution{free: F, maps: c.Maps, length: len(c.Maps), ended: c.Ended}
	if c.Period > 0 {
		r.period, r.start = c.Period, len(c.Maps)-c.Period
	}
	if limit >= 0 && (r.period > 0 || r.length > limit) {
		r.length, r.ended = limit, false
	}
	return r
}

// Interrupted is a schreyer.PartialError without its type.
type Interrupted struct { //nolint:errname // it is named after job.Interrupted
	Cause   error
	Partial *Resolution
}

// interrupted adds a partial resolution to an error of a budget or the context: the relations, if the
// limit allows a map.
func interrupted(err error, relations core.Matrix, limit int) error {
	if !job.Interrupted(err) {
		return err
	}
	first := core.Complex{Maps: []core.Map{core.MapOf(relations)}}
	return &Interrupted{err, NewResolution(relations.Module(), first, min(relations.Len(), limit, 1))}
}

func (e *Interrupted) Error() string { return e.Cause.Error() }
func (e *Interrupted) Unwrap() error { return e.Cause }

func (r *Resolution) Module() *core.Free          { return r.free }
func (r *Resolution) Len() int                    { return r.length }
func (r *Resolution) Ended() bool                 { return r.ended }
func (r *Resolution) Period() (period, start int) { return r.period, r.start }
func (r *Resolution) Map(i int) core.Matrix       { return r.Packed(i).Matrix() }

// Packed returns map i as it is stored.
func (r *Resolution) Packed(i int) core.Map {
	if r.period > 0 && i >= r.start {
		i = r.start + (i-r.start)%r.period
	}
	return r.maps[i]
}

// Rank returns that of module i, which is 0 past the end.
func (r *Resolution) Rank(i int) int {
	switch {
	case i == 0:
		return r.free.Rank()
	case i < 0 || r.period == 0 && i > len(r.maps):
		return 0
	}
	return r.Packed(i - 1).Rows
}

// isWithin reports whether no module of r up to a given one has a greater rank than that of s.
func (r *Resolution) isWithin(s *Resolution, last int) bool {
	for i := range last + 1 {
		if r.Rank(i) > s.Rank(i) {
			return false
		}
	}
	return true
}

// Differential is Map for any i up to the length. Outside the resolution it is a zero map.
func (r *Resolution) Differential(i int) core.Matrix {
	if r.Rank(i) > 0 && r.Rank(i+1) > 0 {
		return r.Map(i)
	}
	F := core.NewFree(r.free.Ring(), r.Rank(i), order.TOP)
	return F.Matrix(slices.Repeat([]core.Vector{F.Zero()}, r.Rank(i+1))...)
}

func (r *Resolution) Ranks() []int {
	ranks := make([]int, r.length+1)
	for i := range ranks {
		ranks[i] = r.Rank(i)
	}
	return ranks
}

func (r *Resolution) Maps() []core.Matrix {
	maps := make([]core.Matrix, r.length)
	for i := range maps {
		maps[i] = r.Map(i)
	}
	return maps
}

func (r *Resolution) Isomorphism() (to, from core.Matrix) {
	if r.to.Module() == nil {
		return r.free.Identity(), r.free.Identity()
	}
	return r.to, r.from
}

func (r *Resolution) Degrees() ([][]int64, error) { return r.degreesUpTo(r.length) }

func (r *Resolution) degreesUpTo(length int) ([][]int64, error) {
	all := [][]int64{slices.Clone(r.shifts)}
	switch {
	case r.ungraded:
		return nil, errUngraded
	case r.shifts == nil:
		all[0], _ = r.weights.Shifts(r.Differential(0))
	}
	for i := range length {
		degrees, ok := r.weights.RowDegrees(r.Differential(i).Rows(), all[i])
		if !ok {
			return nil, fmt.Errorf("%w: map %d has a row whose terms differ in degree", ErrNotGraded, i+1)
		}
		all = append(all, degrees)
	}
	return all, nil
}

// DegreesAt returns the degrees of module i, or nil if there are none. A period makes any i cheap, as
// long as each round adds to each degree what the round before did.
func (r *Resolution) DegreesAt(i int) []int64 {
	if r.Rank(i) == 0 {
		return []int64{}
	}
	const round = 2 // a multiple of every period
	k := i
	if settled := r.start + 2*round; r.period > 0 && i > settled {
		k = settled + (i-settled)%round
	}
	all, err := r.degreesUpTo(k)
	if err != nil {
		return nil
	}
	for a := range all[k] {
		if k < i {
			all[k][a] += int64((i-k)/round) * (all[k][a] - all[k-round][a])
		}
	}
	return all[k]
}

func (r *Resolution) String() string {
	switch {
	case r.ended:
		return fmt.Sprintf("ranks %v", r.Ranks())
	case r.period > 0:
		return fmt.Sprintf("ranks %v, with period %d from map %d", r.Ranks(), r.period, r.start)
	}
	return fmt.Sprintf("ranks %v, cut off", r.Ranks())
}
