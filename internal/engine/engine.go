// Package engine is the tuned path: it takes the matrices of the public API over a
// ring with canonical forms, picks the arithmetic and the method that suit the ring,
// and brings the results back.
package engine

import (
	"context"
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
)

// Engine implements the interfaces of package delegate for one ring.
type Engine[E any] struct {
	ring   ring.Canonical[E]
	method method[E]
}

// Entries grows whenever the engine starts on some work. It lets tests show that a proof
// keeps out, which the import graph cannot: a ring may call the engine from its own methods.
var Entries atomic.Int64

// For returns the engine of r, if r has canonical forms.
func For[E any](r ring.Discrete[E]) (*Engine[E], bool) {
	canonical, ok := ring.As[ring.Canonical[E]](r)
	if !ok {
		return nil, false
	}
	return &Engine[E]{canonical, choose(canonical)}, true
}

// partialTerms bounds the size of a partial result, so that a call returns soon after
// it is cancelled.
const partialTerms = 1 << 18

// Basis returns the reduced strong basis.
func (e *Engine[E]) Basis(j *job.Job, gens module.Matrix[E]) (G module.Matrix[E], err error) {
	F := gens.Module()
	G = F.Matrix()
	err = inSpace(j, F.Ring().Order(), placesOf(F.Order(), F.Rank()), sizeFor(16, gens), func(sp *space) error {
		polys, err := pack(sp, gens)
		if err != nil {
			return err
		}
		if polys, err = e.method.basis(sp, polys); err == nil {
			G, err = unpackAll(sp, F, polys)
		}
		if job.Interrupted(err) {
			sp.job = job.New(context.Background(), nil)
			if partial, fault := unpackAll(sp, F, firstTerms(polys, partialTerms)); fault == nil {
				G = partial
			}
		}
		return err
	})
	return G, err
}

// firstTerms returns the first polynomials, up to a number of terms in all.
func firstTerms[C any](polys []macaulay.Poly[C], limit int) []macaulay.Poly[C] {
	for i, p := range polys {
		if limit -= p.Len(); limit < 0 {
			return polys[:i]
		}
	}
	return polys
}
