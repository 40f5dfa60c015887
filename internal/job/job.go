// Package job runs one long call: it watches the context and the budgets,
// reports progress, and spreads work over goroutines.
package job

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/settings"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// Job is the context and the options of one call.
type Job struct {
	settings.Settings
	Ctx context.Context

	done  <-chan struct{}
	ticks *atomic.Uint32
	last  run.Progress
	limit *limit // of a try
	spent bool
	turn  *turn // in a race
}

// New returns the job of a call.
func New(ctx context.Context, options []run.Option) *Job {
	j := &Job{Ctx: ctx, done: ctx.Done()}
	for _, set := range options {
		if set != nil {
			set(&j.Settings)
		}
	}
	if j.Threads <= 0 {
		j.Threads = runtime.GOMAXPROCS(0)
	}
	if j.MaxMemory > 0 {
		if j.ticks = new(atomic.Uint32); j.Heap == nil {
			j.Heap = newGauge()
		}
	}
	return j
}

// Options returns options that pass the job's settings on to another call.
func (j *Job) Options() []run.Option {
	return []run.Option{func(s *settings.Settings) { *s = j.Settings }}
}

// ErrLimited ends a try that has used up its work.
var ErrLimited = errors.New("the work for this try is spent")

// limit is the work that is left to a try, which may be part of another.
type limit struct {
	work  int64
	outer *limit
	renew func() bool // in [Job.Alternate]: waits for more work, and reports whether it came
}

// Limited returns the job for a try with a limit on its work, in about nanoseconds. It has
// one thread, so that whether it stays within the limit is the same on every run.
func (j *Job) Limited(work int64) *Job {
	try := *j
	try.Threads, try.limit = 1, &limit{work: work, outer: j.limit}
	return &try
}

// Gambling returns the job with the probabilistic linear algebra of a seed.
func (j *Job) Gambling(seed uint64) *Job {
	own := *j
	own.Probabilistic, own.Seed = true, seed
	return &own
}

// Allow raises the limit of a try.
func (j *Job) Allow(work int64) { j.limit.work += work }

// Spend counts work against the limit of a try. Past the limit, Err is ErrLimited.
func (j *Job) Spend(work int64) {
	for l := j.limit; l != nil; l = l.outer {
		if l.work -= work; l.work < 0 && (l.renew == nil || !l.renew()) {
			j.spent = true
		}
	}
}

// Afford is Err, and ErrLimited too if a try has less than some work left. It spends nothing.
func (j *Job) Afford(work int64) error {
	for l := j.limit; l != nil; l = l.outer {
		if l.work < work && l.renew == nil {
			return ErrLimited
		}
	}
	return j.Err()
}

// Err returns the reason to stop, if there is one. It is cheap, and safe to call
// from workers.
func (j *Job) Err() error {
	if j.done != nil {
		select {
		case <-j.done:
			return j.Ctx.Err()
		default:
		}
	}
	if j.spent {
		return ErrLimited
	}
	if err := j.turn.check(); err != nil {
		return err
	}
	if j.MaxMemory > 0 && j.ticks.Add(1)%64 == 0 {
		return j.memory()
	}
	return nil
}

// Step reports progress and checks it against the budgets. Only the goroutine of
// the call may use it.
func (j *Job) Step(p run.Progress) error {
	j.last = p
	if j.Progress != nil {
		j.Progress(settings.Progress(p))
	}
	switch {
	case j.MaxDegree > 0 && p.Degree > j.MaxDegree:
		return &run.BudgetError{Budget: run.Degree, Limit: j.MaxDegree, At: p}
	case j.MaxBasis > 0 && p.Basis > j.MaxBasis:
		return &run.BudgetError{Budget: run.BasisSize, Limit: int64(j.MaxBasis), At: p}
	}
	if err := cmp.Or(j.Ctx.Err(), j.turn.check()); err != nil {
		return err
	}
	return j.memory()
}

func (j *Job) memory() error {
	if j.MaxMemory <= 0 || !j.Heap.Exceeds(j.MaxMemory) {
		return nil
	}
	return &run.BudgetError{Budget: run.Memory, Limit: j.MaxMemory, At: j.last}
}

// Interrupted reports whether err is a spent budget or an ended context.
func Interrupted(err error) bool {
	if err == nil {
		return false
	}
	var budget *run.BudgetError
	return errors.As(err, &budget) || errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded)
}

// Catch turns the panic of an overflowing exponent into *err, and lets any other
// panic go on. An exported algorithm defers it.
func Catch(err *error) {
	if p := recover(); p != nil {
		if e, ok := p.(error); ok && errors.Is(e, order.ErrExponent) {
			*err = e
			return
		}
		panic(p)
	}
}
