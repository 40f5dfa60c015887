package ideal

import (
	"context"
	"errors"
	"slices"
	"strconv"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Most operations work in an auxiliary ring or module, whose order is chosen for speed
// whatever the caller's order is. This file goes there and back.

// engineFor returns the engine, if that is what computes the bases over R.
func engineFor(R *poly.Ring[element]) (engine.Engine, bool) {
	c := (*core.Ring)(R).Coefficients()
	if c.Delegate != nil {
		return nil, false
	}
	return engine.For(c)
}

// graded returns M in the orders degrevlex and TOP: M itself if it has them, or
// else a twin that is made once, and so keeps its basis too.
func (M *submodule) graded() (*submodule, error) {
	F := M.gens.Module()
	R := F.Ring()
	if R.Order() == order.DegRevLex && (F.Rank() == 1 || F.Order() == order.TOP) {
		return M, nil
	}
	if M.twin.Load() == nil {
		S, err := poly.NewRing(R.Coefficients(), order.DegRevLex, R.Variables()...)
		if err != nil {
			return nil, err
		}
		gens, err := move(module.NewFree(S, F.Rank(), order.TOP), M.gens)
		if err != nil {
			return nil, err
		}
		twin := span(gens)
		if l := M.questions(); l != nil {
			twin.lazy.Store(l.Graded())
		}
		M.twin.CompareAndSwap(nil, twin)
	}
	return M.twin.Load(), nil
}

// gradedBasis returns the basis of M.graded().
func (M *submodule) gradedBasis(ctx context.Context, options []run.Option) (*buchberger.Groebner[element], error) {
	twin, err := M.graded()
	if err != nil {
		return nil, err
	}
	return twin.auxiliaryBasis(ctx, options)
}

// auxiliaryBasis is Basis for a submodule that the caller never sees.
func (M *submodule) auxiliaryBasis(ctx context.Context, options []run.Option) (*buchberger.Groebner[element], error) {
	G, err := M.Basis(ctx, options...)
	return G, withoutPartial(err)
}

// withoutPartial strips err of the partial basis of an auxiliary submodule, which
// would be mistaken for a part of the answer.
func withoutPartial(err error) error {
	if partial := (*buchberger.PartialError[element])(nil); errors.As(err, &partial) {
		return partial.Err
	}
	return err
}

// move returns the rows of A as vectors of F, matching the variables by name.
func move(F *module.Free[element], A matrix) (matrix, error) {
	S := F.Ring()
	if S.Equal(A.Ring()) {
		return F.Matrix(A.Rows()...), nil
	}
	_, err := S.Import(A.Ring().Zero()) // A may have no entry to show other coefficients
	moved := module.Map(F, A, func(f polynomial) polynomial {
		if err == nil {
			f, err = S.Import(f)
		}
		if err != nil {
			return S.Zero()
		}
		return f
	})
	return moved, err
}

// rename returns f in S, matching the variables by their numbers.
func rename(S *poly.Ring[element], f polynomial) polynomial {
	return polynomial((*core.Ring)(S).Rename(core.Poly(f), core.Poly(f).Monomials()))
}

// spanIn returns the submodule of F that the rows of A generate.
func spanIn(F *module.Free[element], A matrix) (*submodule, error) {
	gens, err := move(F, A)
	if err != nil {
		return nil, err
	}
	return span(gens), nil
}

// positions returns the order of F if it makes sense over other variables, and
// TOP if not.
func positions(F *module.Free[element]) order.Module {
	if p, ok := F.Order().(order.Precedence); ok {
		return p
	}
	return order.TOP
}

// freshNames returns n names that mean nothing in R.
func freshNames(R *poly.Ring[element], n int) []string {
	taken := map[string]bool{}
	for _, name := range slices.Concat(R.Variables(), (*core.Ring)(R).Coefficients().Names) {
		taken[name] = true
	}
	var names []string
	for i := 0; len(names) < n; i++ {
		if name := "t" + strconv.Itoa(i); !taken[name] {
			names = append(names, name)
		}
	}
	return names
}

// generateOne reports whether the constants generate the whole coefficient ring.
func generateOne(ctx context.Context, R *poly.Ring[element], constants []element) (bool, error) {
	r, err := ring.Need[ring.StronglyDiscrete[element]](R.Coefficients())
	if err != nil || len(constants) == 0 {
		return false, err
	}
	if ring.Equal(r, constants[0], r.One()) {
		return true, nil
	}
	_, ok, err := r.Member(ctx, r.One(), constants)
	return ok, err
}
