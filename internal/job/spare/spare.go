// Package spare hands the scratch memory of one computation on to the next. A small
// computation would otherwise spend a third of its time on growing its buffers.
//
// Nothing here can change a result, and the collector frees what lies unused.
package spare

import (
	"reflect"
	"sync"
)

// maxBytes is the most that is worth keeping: larger work soon pays for its own memory.
const maxBytes = 4 << 20

var pools sync.Map // from a reflect.Type to its *sync.Pool

// poolOf returns the pool for pointers of the type of x.
func poolOf(x any) *sync.Pool {
	found, ok := pools.Load(reflect.TypeOf(x))
	if !ok {
		found, _ = pools.LoadOrStore(reflect.TypeOf(x), new(sync.Pool))
	}
	return found.(*sync.Pool)
}

// Take returns a value that was left, or else a zero one.
func Take[T any]() *T {
	if x, ok := take((*T)(nil)).(*T); ok {
		return x
	}
	return new(T)
}

func take(null any) any {
	pool := poolOf(null)
	found := pool.Get()
	for found == any(pool) {
		found = pool.Get()
	}
	return found
}

// Leave gives up the pointer x, which holds about so many bytes.
func Leave(x any, bytes int) {
	if bytes <= maxBytes {
		// A pool hides the first item from other processors, and a goroutine often moves. So the
		// pool itself goes in first.
		pool := poolOf(x)
		pool.Put(pool)
		pool.Put(x)
	}
}
