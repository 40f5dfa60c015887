package verify

import (
	"context"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/poly"
)

// twin takes matrices from the caller's ring to the one in which a proof works (see core.Twin),
// and back.
type twin struct {
	given, own *core.Ring
	moves      core.Twin
}

func twinOf(ctx context.Context, R *poly.Ring[element]) (t twin, err error) {
	t.given = (*core.Ring)(R)
	if t.moves, err = t.given.Coefficients().Twin(ctx); err == nil {
		t.own, err = core.NewRing(t.moves.Coefficients, R.Order(), R.Variables(), nil)
	}
	return t, err
}

func (t twin) in(A matrix) matrix     { return move(A, t.given, t.own, t.moves.In) }
func (t twin) out(A matrix) matrix    { return move(A, t.own, t.given, t.moves.Out) }
func (t twin) vector(v vector) vector { return t.in(v.Module().Matrix(v)).Row(0) }

// move leaves a matrix of any other ring as it is, for the proof to refuse.
func move(A matrix, from, to *core.Ring, image func(element) element) matrix {
	if M := core.Matrix(A); from.Equal(M.Ring()) {
		return matrix(M.Over(to, image))
	}
	return A
}
