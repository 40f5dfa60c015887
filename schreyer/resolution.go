package schreyer

import (
	"fmt"

	"github.com/coherent-go/coherent/internal/chain"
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
type Resolution[E any] chain.Resolution

type resolution = chain.Resolution

// Module returns F0.
func (r *Resolution[E]) Module() *module.Free[E] { return (*module.Free[E])((*resolution)(r).Module()) }

// Len returns the number of maps. Of a resolution that repeats, that is up to the
// end of the first period, unless run.Length asked for another number.
func (r *Resolution[E]) Len() int { return (*resolution)(r).Len() }

// Ranks returns the ranks of F0, F1, ..., one more than there are maps.
func (r *Resolution[E]) Ranks() []int { return (*resolution)(r).Ranks() }

// Map returns the map from F(i+1) to F(i). It panics unless 0 ≤ i < Len() or the
// resolution repeats. A map may stay packed until the first call that asks for it.
func (r *Resolution[E]) Map(i int) module.Matrix[E] {
	return module.Matrix[E]((*resolution)(r).Map(i))
}

// Maps returns the first Len() maps.
func (r *Resolution[E]) Maps() []module.Matrix[E] {
	return core.Matrices[module.Matrix[E]]((*resolution)(r).Maps())
}

// Ended reports whether the resolution is finite and whole: its last map is known
// to have no syzygy.
func (r *Resolution[E]) Ended() bool { return (*resolution)(r).Ended() }

// Period returns 1 or 2 if Map(i+period) = Map(i) has been shown for all i ≥ start.
// Otherwise the period is 0.
func (r *Resolution[E]) Period() (period, start int) { return (*resolution)(r).Period() }

// Isomorphism relates the module that Map(0) presents to the one that was to be resolved. Row i of
// to is the image in F0 of the given unit vector i, and from induces the inverse. Both are the identity
// unless positions have been dropped.
func (r *Resolution[E]) Isomorphism() (to, from module.Matrix[E]) {
	A, B := (*resolution)(r).Isomorphism()
	return module.Matrix[E](A), module.Matrix[E](B)
}

// ErrNotGraded says that a resolution has no degrees, because a vector is not homogeneous.
var ErrNotGraded = chain.ErrNotGraded

// Degrees returns the degree of each basis vector of F0, F1, ..., such that the maps
// keep degrees. Each variable has degree 1 and each coefficient degree 0. The degrees of
// F0 are 0 if that makes the first map homogeneous, and else the least natural
// numbers that do. If there are none, the error wraps [ErrNotGraded]. A resolution from package
// homology has the degrees of its ring and its module instead.
func (r *Resolution[E]) Degrees() ([][]int64, error) { return (*resolution)(r).Degrees() }

// String returns the ranks, and how the resolution goes on.
func (r *Resolution[E]) String() string { return (*resolution)(r).String() }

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

// typedError gives a partial result the caller's type.
func typedError[E any](err error) error {
	if e, ok := err.(*chain.Interrupted); ok { //nolint:errorlint // it has just been made
		return &PartialError[E]{(*Resolution[E])(e.Partial), e.Cause}
	}
	return err
}
