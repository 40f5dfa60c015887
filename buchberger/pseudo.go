package buchberger

import (
	"context"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// PseudoReduce replaces each row of G by its remainder on division by the others,
// until none changes, and drops the zeros. Then no term of a row lies in the module
// of the other leading terms, and a Gröbner basis is still one. It is Remark 6.3 of
// the paper on coherent rings.
func PseudoReduce[E any](ctx context.Context, G module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := pseudoReduce(ctx, matrix(G), options)
	return module.Matrix[E](out), err
}

func pseudoReduce(ctx context.Context, G matrix, options []run.Option) (matrix, error) {
	F := G.Module()
	if _, err := ring.Need[ring.StronglyDiscrete[element]](F.Ring().Coefficients()); err != nil {
		return matrix{}, err
	}
	rows := G.Rows()
	for changed := true; changed; {
		changed = false
		for i, g := range rows {
			rows[i] = F.Zero()
			q, r, err := division.Divide(ctx, g, F.Matrix(rows...), options...)
			if err != nil {
				return matrix{}, err
			}
			rows[i], changed = r, changed || !q.IsZero()
		}
	}
	return F.Matrix(rows...).NonZero(), nil
}
