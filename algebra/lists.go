package algebra

import (
	"slices"

	"github.com/coherent-go/coherent/ring"
)

// apply returns the image of each item of list.
func apply[A, B any](list []A, image func(A) B) []B {
	out := make([]B, len(list))
	for i, a := range list {
		out[i] = image(a)
	}
	return out
}

func zeros[E any](r ring.Discrete[E], n int) []E { return slices.Repeat([]E{r.Zero()}, n) }

// dot returns Σ a[j]·b[j].
func dot[E any](r ring.Discrete[E], a, b []E) E {
	sum := r.Zero()
	for j := range a {
		sum = r.Add(sum, r.Mul(a[j], b[j]))
	}
	return sum
}

func isSyzygy[E any](r ring.Discrete[E], a, s []E) bool {
	return len(a) == len(s) && r.IsZero(dot(r, a, s))
}
