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

func poolOf[T any]() *sync.Pool {
	found, ok := pools.Load(reflect.TypeFor[*T]())
	if !ok {
		found, _ = pools.LoadOrStore(reflect.TypeFor[*T](), new(sync.Pool))
	}
	pool, _ := found.(*sync.Pool)
	return pool
}

// Take returns a value that was left, or else a zero one.
func Take[T any]() *T {
	pool := poolOf[T]()
	for found := pool.Get(); found != nil; found = pool.Get() {
		if x, ok := found.(*T); ok {
			return x
		}
	}
	return new(T)
}

// Leave gives up x, which holds about so many bytes.
func Leave[T any](x *T, bytes int) {
	if bytes <= maxBytes {
		// A pool hides the first item from other processors, and a goroutine often moves.
		pool := poolOf[T]()
		pool.Put(pool)
		pool.Put(x)
	}
}
