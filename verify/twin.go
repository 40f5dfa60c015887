package verify

import (
	"context"

	"github.com/coherent-go/coherent/internal/delegate"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// twin takes matrices from the caller's ring to the one in which a proof works (see
// delegate.Twinned), and back. For most rings they are the same, and it is the zero value.
type twin[E any] struct {
	given, own *poly.Ring[E]
	moves      delegate.Moves[E]
}

func twinOf[E any](ctx context.Context, R *poly.Ring[E]) (t twin[E], err error) {
	twinned, ok := ring.As[delegate.Twinned[E]](R.Coefficients())
	if !ok {
		return t, nil
	}
	coefficients, moves, err := twinned.Twin(ctx)
	if err != nil {
		return t, err
	}
	own, err := poly.NewRing(coefficients, R.Order(), R.Variables()...)
	return twin[E]{R, own, moves}, err
}

func (t twin[E]) in(A module.Matrix[E]) module.Matrix[E] { return move(A, t.given, t.own, t.moves.In) }

func (t twin[E]) out(A module.Matrix[E]) module.Matrix[E] {
	return move(A, t.own, t.given, t.moves.Out)
}

func (t twin[E]) vector(v module.Vector[E]) module.Vector[E] {
	return t.in(v.Module().Matrix(v)).Row(0)
}

// move leaves a matrix of any other ring as it is, for the proof to refuse.
func move[E any](A module.Matrix[E], from, to *poly.Ring[E], image func(E) E) module.Matrix[E] {
	F := A.Module()
	if from == nil || F == nil || !from.Equal(F.Ring()) {
		return A
	}
	return module.Map(module.NewFree(to, F.Rank(), F.Order()), A, func(f poly.Poly[E]) poly.Poly[E] { return poly.Map(to, f, image) })
}
