package schreyer

import (
	"fmt"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
)

// Resolution is a free resolution of the quotient of a free module F0 by a
// submodule:
//
//	... → F2 → F1 → F0 → F0/submodule → 0.
//
// The rows of Map(0) generate the submodule, and those of Map(i) generate the
// syzygies of the rows of Map(i-1). It has ended, or repeats, or was cut off. It is
// immutable and safe to share.
type Resolution[E any] resolution

// resolution and its methods name no handle, not even those for ring.Any, since a program
// compiles every generic type that it can reach.
type resolution struct {
	free          *core.Free
	maps          []core.Matrix
	length        int // of the maps on show; those beyond len(maps) repeat
	period, start int
	ended         bool
	degrees       [][]int64 // if not nil, of F0 and the rows of maps; else Degrees works them out
}

// Module returns F0.
func (r *Resolution[E]) Module() *module.Free[E] { return (*module.Free[E])(r.free) }

// Len returns the number of maps. Of a resolution that repeats, that is up to the
// end of the first period, unless run.Length asked for another number.
func (r *Resolution[E]) Len() int { return r.length }

// Ranks returns the ranks of F0, F1, ..., one more than there are maps.
func (r *Resolution[E]) Ranks() []int { return (*resolution)(r).Ranks() }

func (r *resolution) Ranks() []int {
	ranks := []int{r.free.Rank()}
	for i := range r.length {
		ranks = append(ranks, r.Map(i).Len())
	}
	return ranks
}

// Map returns the map from F(i+1) to F(i). It panics unless 0 ≤ i < Len() or the
// resolution repeats.
func (r *Resolution[E]) Map(i int) module.Matrix[E] {
	return module.Matrix[E]((*resolution)(r).Map(i))
}

func (r *resolution) Map(i int) core.Matrix {
	if r.period > 0 && i >= r.start {
		i = r.start + (i-r.start)%r.period
	}
	return r.maps[i]
}

// Maps returns the first Len() maps.
func (r *Resolution[E]) Maps() []module.Matrix[E] {
	return core.Matrices[module.Matrix[E]]((*resolution)(r).Maps())
}

func (r *resolution) Maps() []core.Matrix {
	maps := make([]core.Matrix, r.length)
	for i := range maps {
		maps[i] = r.Map(i)
	}
	return maps
}

// Ended reports whether the resolution is finite and whole: its last map is known
// to have no syzygy.
func (r *Resolution[E]) Ended() bool { return r.ended }

// Period returns 1 or 2 if Map(i+period) = Map(i) has been shown for all i ≥ start.
// Otherwise the period is 0.
func (r *Resolution[E]) Period() (period, start int) { return r.period, r.start }

// String returns the ranks, and how the resolution goes on.
func (r *Resolution[E]) String() string { return (*resolution)(r).String() }

func (r *resolution) String() string {
	switch {
	case r.ended:
		return fmt.Sprintf("ranks %v", r.Ranks())
	case r.period > 0:
		return fmt.Sprintf("ranks %v, with period %d from map %d", r.Ranks(), r.period, r.start)
	}
	return fmt.Sprintf("ranks %v, cut off", r.Ranks())
}

// PartialError says that a budget or the context ended a resolution.
type PartialError[E any] struct {
	// Partial has the maps found so far. They are right, and it is cut off.
	Partial *Resolution[E]
	// Err is a *run.BudgetError or the error of the context.
	Err error
}

func (e *PartialError[E]) Error() string {
	return fmt.Sprintf("%v, with a partial resolution of %d maps", e.Err, e.Partial.Len())
}

// Unwrap returns the cause.
func (e *PartialError[E]) Unwrap() error { return e.Err }

// interrupted is a [PartialError] without its type.
type interrupted struct {
	error
	partial *resolution
}

// typedError gives a partial result the caller's type.
func typedError[E any](err error) error {
	if e, ok := err.(*interrupted); ok { //nolint:errorlint // it has just been made
		return &PartialError[E]{(*Resolution[E])(e.partial), e.error}
	}
	return err
}
