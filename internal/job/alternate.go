package job

import (
	"iter"

	"github.com/coherent-go/coherent/internal/settings"
)

// Alternate runs some ways in turn until one ends, and returns its index and its error. Way i is suspended
// whenever it has spent the work turns[i], so nothing is done twice. The others end with [ErrLimited].
//
// Unlike in a [Job.Race] the ways are tries, so the winner is the same on every run. That is for ways
// whose answers can be told apart.
func (j *Job) Alternate(turns []int64, ways ...Way) (winner int, err error) {
	resume, errs := make([]func() (*settings.Progress, bool), len(ways)), make([]error, len(ways))
	for i, way := range ways {
		var stop func()
		resume[i], stop = iter.Pull(func(yield func(*settings.Progress) bool) {
			try := j.Limited(turns[i])
			own := try.limit
			own.renew = func() bool {
				for own.work < 0 && yield(nil) {
					own.work += turns[i]
				}
				return own.work >= 0
			}
			if try.turn = nil; j.Progress != nil { // only the goroutine of the call may pause or report
				try.Progress = func(p settings.Progress) { yield(&p) }
			}
			errs[i] = way(try)
		})
		defer stop()
	}
	for {
		switch p, running := resume[winner](); {
		case !running:
			return winner, errs[winner]
		case p != nil:
			j.Progress(*p)
		default:
			if err := j.turn.check(); err != nil {
				return winner, err
			}
			winner = (winner + 1) % len(ways)
		}
	}
}
