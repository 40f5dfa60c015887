package job

import (
	"sync"
	"sync/atomic"
)

// Parallel calls do(worker, i) for i = 0..n-1, taken in order by at most the given
// number of workers, of which the calling goroutine is number 0. It stops at the
// first error and returns it when all workers have ended. A panic in a worker is
// raised again on the calling goroutine.
//
// A goroutine with nothing to do sleeps or ends, and never spins: the processors belong to the host.
func (j *Job) Parallel(workers, n int, do func(worker, i int) error) error {
	if workers = min(workers, n); workers <= 1 {
		for i := range n {
			if err := do(0, i); err != nil {
				return err
			}
		}
		return nil
	}
	var (
		next   atomic.Int64
		group  sync.WaitGroup
		errs   = make([]error, workers)
		panics = make([]any, workers)
	)
	work := func(w int) {
		defer group.Done()
		defer func() {
			if panics[w] = recover(); panics[w] != nil || errs[w] != nil {
				next.Store(int64(n))
			}
		}()
		for i := int(next.Add(1) - 1); i < n && errs[w] == nil; i = int(next.Add(1) - 1) {
			errs[w] = do(w, i)
		}
	}
	j.turn.addBusy(1)
	defer j.turn.addBusy(-1)
	group.Add(workers)
	for w := 1; w < workers; w++ {
		go work(w)
	}
	work(0)
	group.Wait()
	for _, p := range panics {
		if p != nil {
			panic(p)
		}
	}
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}
