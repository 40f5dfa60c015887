package job

import (
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

// Waking a sleeping thread can take longer than a small matrix does. So between Gather
// and its end, a worker that has finished stays awake for a moment, and takes the next
// piece of work if one comes.

const linger = 3 * time.Millisecond

type crew struct {
	idle    atomic.Int32
	work    chan func()
	dismiss atomic.Bool
	all     sync.WaitGroup
}

// Gather keeps the workers of Parallel at hand until the function that it returns is
// called, which waits for them to end. Only the goroutine of the call may use it.
func (j *Job) Gather() (dismiss func()) {
	if j.crew != nil || j.Threads <= 1 {
		return func() {}
	}
	c := new(crew)
	j.crew = c
	return func() {
		c.dismiss.Store(true)
		c.all.Wait()
		j.crew = nil
	}
}

// start runs work on a worker that is at hand, or else on a new one.
func (c *crew) start(work func()) {
	if c == nil {
		go work()
		return
	}
	if c.work == nil {
		c.work = make(chan func(), 1)
	}
	if c.claim() {
		c.work <- work
		return
	}
	c.all.Add(1)
	go func() {
		defer c.all.Done()
		for ; work != nil; work = c.await() {
			work()
		}
	}()
}

// claim takes one worker off the count of the idle.
func (c *crew) claim() bool {
	for n := c.idle.Load(); n > 0; n = c.idle.Load() {
		if c.idle.CompareAndSwap(n, n-1) {
			return true
		}
	}
	return false
}

// await returns the next piece of work, or nil if none comes soon.
func (c *crew) await() func() {
	c.idle.Add(1)
	for since := time.Now(); ; runtime.Gosched() {
		select {
		case work := <-c.work:
			return work
		default:
		}
		if (c.dismiss.Load() || time.Since(since) > linger) && c.claim() {
			return nil
		}
	}
}

// Lock locks m, staying awake for a moment before it sleeps.
func Lock(m *sync.Mutex) {
	if m.TryLock() {
		return
	}
	for since := time.Now(); time.Since(since) < linger; runtime.Gosched() {
		if m.TryLock() {
			return
		}
	}
	m.Lock()
}
