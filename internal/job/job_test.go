package job_test

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

func start(options ...run.Option) *job.Job { return job.New(context.Background(), options) }

func TestOptions(t *testing.T) {
	assert.Equal(t, runtime.GOMAXPROCS(0), start(nil, run.Threads(-1)).Threads)
	j := start(start(run.Threads(5), run.Threads(3), run.Length(-1), run.Probabilistic(9)).Options()...)
	assert.Equal(t, 3, j.Threads)
	assert.True(t, j.HasLength && j.Length == 0)
	assert.True(t, j.Probabilistic && j.Seed == 9)
	assert.NoError(t, start(run.OnProgress(func(run.Progress) { t.Fail() }), run.OnProgress(nil)).Step(run.Progress{}))
}

func TestBudgets(t *testing.T) {
	var seen []run.Progress
	j := start(run.MaxDegree(4), run.MaxBasis(7), run.OnProgress(func(p run.Progress) { seen = append(seen, p) }))
	steps := []run.Progress{{Degree: 4, Basis: 7}, {Degree: 5, Pairs: 2}, {Basis: 8}}
	require.NoError(t, j.Step(steps[0]))
	assert.Equal(t, &run.BudgetError{Budget: run.Degree, Limit: 4, At: steps[1]}, j.Step(steps[1]))
	assert.Equal(t, &run.BudgetError{Budget: run.BasisSize, Limit: 7, At: steps[2]}, j.Step(steps[2]))
	assert.Equal(t, steps, seen)
}

var held []byte

func TestMemoryBudgetCountsOnlyWhatIsLive(t *testing.T) {
	runtime.GC()
	j := start(run.MaxMemory(8 << 20))
	held = make([]byte, 32<<20)
	var spent *run.BudgetError
	require.ErrorAs(t, j.Step(run.Progress{}), &spent)
	assert.Equal(t, run.Memory, spent.Budget)
	runtime.KeepAlive(held)
	held = nil
	assert.NoError(t, j.Step(run.Progress{}))
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	j := job.New(ctx, nil)
	require.NoError(t, j.Err())
	cancel()
	assert.ErrorIs(t, j.Err(), context.Canceled)
	assert.ErrorIs(t, j.Step(run.Progress{}), context.Canceled)
	assert.True(t, job.Interrupted(j.Err()))
	assert.True(t, job.Interrupted(fmt.Errorf("wrapped: %w", &run.BudgetError{})))
	assert.False(t, job.Interrupted(order.ErrExponent))
}

func TestCatch(t *testing.T) {
	catching := func(p any) (err error) {
		defer job.Catch(&err)
		panic(p)
	}
	assert.ErrorIs(t, catching(order.ErrExponent), order.ErrExponent)
	assert.PanicsWithValue(t, "a bug", func() { _ = catching("a bug") })
}

func TestParallel(t *testing.T) {
	fault := errors.New("fault")
	for _, workers := range []int{0, 1, 4, 200} {
		calls := make([]int, 100)
		require.NoError(t, new(job.Job).Parallel(workers, len(calls), func(worker, i int) error {
			assert.Less(t, worker, max(workers, 1))
			calls[i]++
			return nil
		}))
		for _, n := range calls {
			assert.Equal(t, 1, n)
		}

		var running atomic.Int32
		err := new(job.Job).Parallel(workers, 1<<30, func(_, i int) error {
			running.Add(1)
			defer running.Add(-1)
			if runtime.Gosched(); i == 10 {
				return fault
			}
			return nil
		})
		assert.ErrorIs(t, err, fault)
		assert.Zero(t, running.Load(), "a worker outlives the call")
	}
}

func TestPanicOfAWorkerReachesTheCaller(t *testing.T) {
	reached := make(chan struct{})
	assert.PanicsWithValue(t, "a bug", func() {
		_ = new(job.Job).Parallel(2, 2, func(worker, _ int) error {
			if worker == 0 {
				<-reached
				return nil
			}
			close(reached)
			panic("a bug")
		})
	})
}

func TestLimitsNest(t *testing.T) {
	j := start(run.Threads(4))
	outer := j.Limited(10)
	inner := outer.Limited(4)
	assert.Equal(t, 1, inner.Threads)
	inner.Allow(2)
	inner.Spend(6)
	require.NoError(t, inner.Err())
	inner.Spend(1)
	require.ErrorIs(t, inner.Err(), job.ErrLimited)

	outer.Spend(3)
	require.NoError(t, outer.Err())
	generous := outer.Limited(100)
	generous.Spend(1)
	require.ErrorIs(t, generous.Err(), job.ErrLimited)
	j.Spend(1000)
	assert.NoError(t, j.Err())
}

func TestMemoryBudgetIgnoresTheGarbageOfTheHost(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	for _, marked := range []bool{false, true} { // whether a collection saw the garbage alive
		runtime.GC()
		if held = make([]byte, 64<<20); marked {
			runtime.GC()
		}
		held = nil
		j := start(run.MaxMemory(8 << 20))
		var live [][]byte
		for len(live) < 32 && start(j.Options()...).Step(run.Progress{}) == nil { // a nested call shares the budget
			live = append(live, make([]byte, 1<<20))
		}
		assert.InDelta(t, 8, len(live), 2, "megabytes")
	}
}

func TestMemoryBudgetSparesWhatTheHostHolds(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	runtime.GC()
	host := make([]byte, 64<<20) // no collection has seen it
	j := start(run.MaxMemory(8 << 20))
	for range 32 {
		held = make([]byte, 1<<20)
		require.NoError(t, j.Step(run.Progress{}))
	}
	runtime.KeepAlive(host)
}

// forever is a way that ends only when it is told to.
func forever(j *job.Job) error {
	for {
		if err := j.Parallel(2, 4, func(int, int) error { return j.Err() }); err != nil {
			return err
		} else if err := j.Err(); err != nil {
			return err
		}
	}
}

func TestARaceEndsWithAnyWayThatAnswers(t *testing.T) {
	failed := errors.New("failed")
	returning := func(err error) job.Way { return func(*job.Job) error { return err } }
	answers, declines := returning(nil), returning(job.ErrDeclined)
	nested := func(j *job.Job) error {
		_, err := j.Race(0, forever, forever)
		return err
	}
	for name, c := range map[string]struct {
		ways   []job.Way
		winner int
		err    error
	}{
		"the first":              {[]job.Way{answers, forever}, 0, nil},
		"a rival":                {[]job.Way{forever, forever, declines, returning(failed), answers}, 4, nil},
		"after the first":        {[]job.Way{declines, forever, answers}, 2, nil},
		"after an overflow":      {[]job.Way{returning(order.ErrExponent), answers}, 1, nil},
		"races within":           {[]job.Way{nested, nested, answers}, 2, nil},
		"the error of the first": {[]job.Way{returning(failed), forever}, 0, failed},
		"none":                   {[]job.Way{declines, declines}, 0, job.ErrDeclined},
		"the error of the last":  {[]job.Way{declines, returning(failed)}, 0, failed},
	} {
		running := 0
		for i, way := range c.ways {
			c.ways[i] = func(j *job.Job) error {
				running++
				defer func() { running-- }()
				return way(j)
			}
		}
		winner, err := job.New(context.Background(), nil).Race(0, c.ways...)
		require.ErrorIs(t, err, c.err, name)
		assert.Equal(t, c.winner, winner, name)
		assert.Zero(t, running, name)
	}
}

func TestARaceObeysItsContext(t *testing.T) {
	for _, first := range []job.Way{forever, func(*job.Job) error { return job.ErrDeclined }} {
		ctx, cancel := context.WithCancel(context.Background())
		_, err := job.New(ctx, nil).Race(0, first, func(j *job.Job) error {
			cancel()
			return forever(j)
		})
		require.ErrorIs(t, err, context.Canceled)
	}
}

func TestAWayThatWaitsLetsOthersRun(t *testing.T) {
	lock := make(chan struct{}, 1)
	lock <- struct{}{}
	winner, err := job.New(context.Background(), nil).Race(0,
		func(j *job.Job) error { return j.Acquire(lock) },
		func(j *job.Job) error { return j.Acquire(lock) },
		func(*job.Job) error { return nil })
	require.NoError(t, err)
	assert.Equal(t, 2, winner)
}
