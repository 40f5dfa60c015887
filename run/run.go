// Package run has the options that every long call takes: threads, progress and
// budgets. A call ignores the options that do not concern it.
package run

import (
	"fmt"

	"github.com/coherent-go/coherent/internal/settings"
)

// Option changes how a call runs. Later options override earlier ones.
type Option func(*settings.Settings)

// Threads sets how many goroutines may compute at once. The default, and the
// meaning of n ≤ 0, is GOMAXPROCS. The result never depends on it.
func Threads(n int) Option { return func(s *settings.Settings) { s.Threads = n } }

// MaxDegree stops a computation that is about to treat a monomial of a total
// degree above d. With d ≤ 0 there is no limit.
func MaxDegree(d int64) Option { return func(s *settings.Settings) { s.MaxDegree = d } }

// MaxBasis stops a computation whose basis has grown past n elements, counting
// those that are dropped in the end. With n ≤ 0 there is no limit.
func MaxBasis(n int) Option { return func(s *settings.Settings) { s.MaxBasis = n } }

// MaxMemory stops a computation when the program's live heap has grown by more
// than the given bytes since the call began. The heap is sampled, so the peak can
// be higher, and it is shared, so other goroutines count. To tell live objects from
// garbage, a call that allocates an eighth of its budget runs the collector. With
// bytes ≤ 0 there is no limit.
func MaxMemory(bytes int64) Option { return func(s *settings.Settings) { s.MaxMemory = bytes } }

// Length asks for the first n maps of a resolution, or all if there are fewer.
func Length(n int) Option {
	return func(s *settings.Settings) { s.Length, s.HasLength = max(n, 0), true }
}

// Probabilistic lets a basis over a prime field be computed from random
// combinations of rows, drawn from the seed. That is faster on large systems, and wrong with a
// small probability that docs/chance.md bounds.
func Probabilistic(seed uint64) Option {
	return func(s *settings.Settings) { s.Probabilistic, s.Seed = true, seed }
}

// Progress says how far a computation has come.
type Progress struct {
	Phase         string // "basis", "resolution", ...; for people, not for programs
	Degree        int64  // of the monomials being treated
	Pairs         int    // items that wait to be reduced
	Rows, Columns int    // of the current matrix, or 0
	Basis         int    // elements found
}

// OnProgress has report called after each step, on the caller's goroutine.
func OnProgress(report func(Progress)) Option {
	return func(s *settings.Settings) {
		s.Progress = nil
		if report != nil {
			s.Progress = func(p settings.Progress) { report(Progress(p)) }
		}
	}
}

// Budget is a kind of limit on a computation.
type Budget string

// The budgets of [MaxDegree], [MaxBasis] and [MaxMemory].
const (
	Degree    Budget = "degree"
	BasisSize Budget = "basis size"
	Memory    Budget = "memory"
)

// BudgetError says that a budget is spent.
type BudgetError struct {
	Budget Budget
	Limit  int64
	At     Progress // how far the work had come
}

func (e *BudgetError) Error() string {
	return fmt.Sprintf("the %s budget of %d is spent", e.Budget, e.Limit)
}
