package delegate

import (
	"context"

	"github.com/coherent-go/coherent/ring"
)

// Twinned is a ring whose own methods call the engine, as those of an algebra do. A proof must
// not, so it works in the ring's twin: the same ring, built again on the papers' algorithms.
type Twinned[E any] interface {
	Twin(ctx context.Context) (ring.Ring[E], Moves[E], error)
}

// Moves takes elements into a twin and out of it. Neither way calls the engine.
type Moves[E any] struct{ In, Out func(E) E }

// Twin returns the twin of r, which is r itself unless that is [Twinned].
func Twin[E any](ctx context.Context, r ring.Ring[E]) (ring.Ring[E], Moves[E], error) {
	if twinned, ok := ring.As[Twinned[E]](r); ok {
		return twinned.Twin(ctx)
	}
	return r, Stay[E](), nil
}

// Stay returns the moves that change nothing.
func Stay[E any]() Moves[E] {
	same := func(a E) E { return a }
	return Moves[E]{same, same}
}
