package job

import (
	"runtime"
	"runtime/metrics"
	"sync"
)

// gauge measures how far the live heap has grown since a call began.
//
// Only a collection tells live objects from dead ones, and one at the start of every call would
// cost a host with a large heap far more than most calls do. So the gauge waits until the call
// has allocated a small part of its budget, and collects then. What is live at that moment was
// live at the start too, give or take that small part.
type gauge struct {
	start heap

	lock     sync.Mutex
	baseline int64 // the bytes that were live at the start, once settled
	settled  bool
}

// settlingShare is the share of the budget, as its inverse, by which the baseline may be off. A
// smaller one would make more short calls pay for a collection.
const settlingShare = 8

// heap is one reading, in bytes.
type heap struct {
	objects   int64 // live or dead
	marked    int64 // live at the last collection
	allocated int64 // since the program began
}

func readHeap() heap {
	samples := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/gc/heap/live:bytes"}, {Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(samples)
	return heap{int64(samples[0].Value.Uint64()), int64(samples[1].Value.Uint64()), int64(samples[2].Value.Uint64())}
}

func newGauge() *gauge { return &gauge{start: readHeap()} }

// Exceeds implements settings.Gauge. It is safe to call from workers.
func (g *gauge) Exceeds(budget int64) bool {
	g.lock.Lock()
	defer g.lock.Unlock()
	now := readHeap()
	if !g.settled {
		if now.allocated-g.start.allocated <= budget/settlingShare {
			return false
		}
		g.baseline, g.settled = g.settle(budget), true
		now = readHeap()
	}
	if now.objects-g.baseline <= budget {
		return false
	}
	runtime.GC() // it may be garbage
	return readHeap().objects-g.baseline > budget
}

// settle returns the best estimate of what was live at the start.
func (g *gauge) settle(budget int64) int64 {
	if g.start.objects <= budget/settlingShare { // too little to matter, dead or alive
		return g.start.objects
	}
	runtime.GC()
	now := readHeap()
	least := now.objects - (now.allocated - g.start.allocated) // if all that is new is live
	most := min(now.objects, g.start.objects)                  // if none of it is
	if g.start.marked > most {
		// Much that the host held at its last collection has died, so that figure is no guide.
		return min(most, least+budget/settlingShare)
	}
	return max(least, g.start.marked)
}
