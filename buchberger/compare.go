package buchberger

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Includes reports whether every row of A lies in the submodule.
func (G *Groebner[E]) Includes(ctx context.Context, A module.Matrix[E], options ...run.Option) (bool, error) {
	return (*groebner)(G).Includes(ctx, core.Matrix(A), options...)
}

func (G *groebner) Includes(ctx context.Context, A core.Matrix, options ...run.Option) (bool, error) {
	remainders, err := G.NormalForms(ctx, A, options...)
	return err == nil && remainders.IsZero(), err
}

// Equal reports whether G and H are bases of the same submodule. Their orders on the positions
// may differ.
func (G *Groebner[E]) Equal(ctx context.Context, H *Groebner[E], options ...run.Option) (bool, error) {
	return (*groebner)(G).Equal(ctx, (*groebner)(H), options...)
}

func (G *groebner) Equal(ctx context.Context, H *groebner, options ...run.Option) (bool, error) {
	if H == nil {
		return false, fmt.Errorf("%w: the other basis is nil", poly.ErrMismatch)
	}
	if ok, err := G.Includes(ctx, H.gens(), options...); !ok {
		return false, err
	}
	return H.Includes(ctx, G.gens(), options...)
}
