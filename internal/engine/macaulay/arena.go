package macaulay

import "github.com/coherent-go/coherent/internal/engine/strategy"

// arena hands out the columns of rows from a few large chunks, which it reuses.
type arena struct {
	chunks [][]uint32
	next   int      // the first chunk not in use
	chunk  []uint32 // the current one
	taken  int      // of that
	used   int      // since the last reset
	size   int      // of all chunks
}

func (a *arena) reset() { a.next, a.taken, a.used = 0, len(a.chunk), 0 }

func (a *arena) take(n int) []uint32 {
	for len(a.chunk)-a.taken < n {
		if a.next == len(a.chunks) {
			a.chunks = append(a.chunks, make([]uint32, max(n, min(a.used, strategy.MaxMatrixChunk), strategy.MinChunk)))
			a.size += len(a.chunks[a.next])
		}
		a.chunk, a.taken = a.chunks[a.next], 0
		a.next++
	}
	a.taken, a.used = a.taken+n, a.used+n
	return a.chunk[a.taken-n : a.taken : a.taken]
}
