package job

import (
	"errors"
	"iter"
	"sync/atomic"
	"time"

	"github.com/coherent-go/coherent/internal/settings"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// A question often has several ways to one answer, and nothing tells beforehand which will end.
// A race runs them side by side, but one at a time: the first on the caller's goroutine, and each
// rival as a coroutine that gets a turn when the first way asks for [Job.Err]. No work is repeated.
//
// Turns go by the clock, so the winner can differ from run to run. Only ways that give the
// very same answer may race. Others take turns as tries, whose work is counted.

// Way is one way to an answer. It computes with the job that it is given.
type Way func(*Job) error

// ErrDeclined is what a way returns when it finds that it cannot answer.
var ErrDeclined = errors.New("this way has no answer")

var errLost = errors.New("another way has answered")

const (
	// firstShare is how many times as long the first way runs as all its rivals together. It is the
	// one most likely to win, and this bounds what they cost it.
	firstShare = 3
	// turnLength is long enough for a rival to refill the caches, and too short to be noticed.
	turnLength = 4 * time.Millisecond
)

// turn is how a way gives up the processor.
type turn struct {
	outer *turn
	busy  atomic.Int32 // not 0 while workers run, when nothing may be paused
	lost  atomic.Bool
	pause func() (lost bool)
}

func (t *turn) check() error {
	for ; t != nil; t = t.outer {
		if !t.lost.Load() && t.busy.CompareAndSwap(0, 1) {
			if t.pause() {
				t.lost.Store(true)
			}
			t.busy.Add(-1)
		}
		if t.lost.Load() {
			return errLost
		}
	}
	return nil
}

func (t *turn) addBusy(n int32) {
	for ; t != nil; t = t.outer {
		t.busy.Add(n)
	}
}

type rival struct {
	index int
	way   Way
	next  func() (struct{}, bool)
	stop  func()
	until time.Time
	spent time.Duration
	err   error
}

type race struct {
	job    *Job
	rivals []*rival
	given  time.Duration // to all rivals
	winner int
	last   run.Progress // of any rival
}

// Race returns the index of the first of some ways to end without an error. The first way runs
// alone for its head start. An error of a rival only takes it out, and so does one of the first way
// that says that it declines, that an exponent overflows, or that it is over a budget of degree or size. Whether
// there is an answer thus does not depend on the clock. Within a try, the ways run one after the other.
func (j *Job) Race(headStart time.Duration, ways ...Way) (winner int, err error) {
	if len(ways) == 1 || j.limit != nil {
		for i, way := range ways {
			if err = way(j); !errors.Is(err, ErrDeclined) {
				return i, err
			}
		}
		return 0, err
	}
	r, start := &race{job: j}, time.Now()
	for i, way := range ways[1:] {
		r.rivals = append(r.rivals, &rival{index: i + 1, way: way})
	}
	defer r.stop()
	first := *j
	first.turn = &turn{outer: j.turn, pause: func() bool {
		for len(r.rivals) > 0 && r.winner == 0 && time.Since(start) > headStart+(firstShare+1)*r.given && j.Ctx.Err() == nil {
			_ = r.advance()
		}
		return r.winner > 0
	}}
	if err = ways[0](&first); r.winner == 0 && !isOwn(err) {
		return 0, err
	}
	for r.winner == 0 && len(r.rivals) > 0 {
		if fault := j.Err(); fault != nil {
			return 0, fault
		}
		if fault := r.advance(); fault != nil && errors.Is(err, ErrDeclined) {
			err = fault
		}
		if j.Progress != nil && r.last.Phase != "" {
			j.Progress(settings.Progress(r.last))
		}
	}
	if r.winner > 0 {
		return r.winner, nil
	}
	return 0, err
}

// isOwn reports whether an error is that of one way, which another need not meet.
func isOwn(err error) bool {
	var budget *run.BudgetError
	return errors.Is(err, ErrDeclined) || errors.Is(err, order.ErrExponent) || errors.As(err, &budget) && budget.Budget != run.Memory
}

// advance gives a turn to the rival that has had the least time, and returns its error if it ends.
func (r *race) advance() error {
	at := 0
	for i, v := range r.rivals {
		if v.spent < r.rivals[at].spent {
			at = i
		}
	}
	v, start := r.rivals[at], time.Now()
	if v.until = start.Add(turnLength); v.next == nil {
		v.next, v.stop = iter.Pull(func(yield func(struct{}) bool) {
			own := *r.job
			own.Progress = func(p settings.Progress) { r.last = run.Progress(p) } // only the caller's goroutine may report
			own.turn = &turn{pause: func() bool { return time.Now().After(v.until) && !yield(struct{}{}) }}
			v.err = v.way(&own)
		})
	}
	_, running := v.next()
	v.spent, r.given = v.spent+time.Since(start), r.given+time.Since(start)
	if !running {
		if r.rivals = append(r.rivals[:at], r.rivals[at+1:]...); v.err == nil {
			r.winner = v.index
		}
	}
	return v.err
}

func (r *race) stop() {
	for _, v := range r.rivals {
		if v.stop != nil {
			v.stop()
		}
	}
}

// Acquire sends on a channel that serves as a lock, unless the job must stop first. Its race goes on
// meanwhile, since the holder may be waiting for a lock that a paused way of that race has.
func (j *Job) Acquire(lock chan<- struct{}) error {
	var tick <-chan time.Time
	for {
		select {
		case lock <- struct{}{}:
			return nil
		default:
		}
		if j.turn != nil {
			tick = time.After(turnLength)
		}
		select {
		case lock <- struct{}{}:
			return nil
		case <-j.done:
		case <-tick:
		}
		if err := j.Err(); err != nil {
			return err
		}
	}
}
