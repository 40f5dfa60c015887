package space

import "github.com/coherent-go/coherent/internal/engine/strategy"

// Room hands out slices from allocations that serve several results.
type Room[T any] struct {
	free []T
	Left int // the items that are still to be taken
}

// Take returns n zeros.
func (r *Room[T]) Take(n int) []T {
	if len(r.free) < n {
		r.free = make([]T, max(n, min(r.Left, strategy.SharedTerms)))
	}
	own := r.free[:n:n]
	r.free, r.Left = r.free[n:], r.Left-n
	return own
}
