package algebra

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// The methods here make a field of parameters an engine.Parametric.
var _ engine.Parametric = (*functions)(nil)

func (K *functions) IsSparse() bool                    { return K.domain != nil }
func (K *functions) Sparse() mpoly.Ring                { return K.sparse() }
func (K *functions) Split(a element) (_, _ mpoly.Poly) { return K.split(num(a), den(a)) }

func (K *functions) Join(num, den mpoly.Poly) element {
	return K.withMonicDenominator(K.join(num), K.join(den))
}

// BlockBasis flattens as an algebra does. The flat basis increases, so of the elements with one leading
// monomial in the variables it keeps the one with the least leading coefficient.
func (K *functions) BlockBasis(j *job.Job, gens core.Matrix) (none core.Matrix, err error) {
	F := matrix(gens).Module()
	R := F.Ring()
	upper := module.NewFree(ring.Must(poly.NewRing[element](K.free, R.Order(), R.Variables()...)), F.Rank(), F.Order())
	t, below, err := K.free.flattenInOrder(upper)
	if err != nil {
		return none, err
	}
	whole := module.Map(upper, matrix(gens), func(f polynomial) polynomial {
		return poly.Map(upper.Ring(), f, func(a element) element { return classOf(num(a)) })
	})
	solver, _ := engine.For(describe(K.free.ambient.Coefficients()))
	G, err := solver.Basis(j, core.Matrix(t.down(below, whole)))
	if err != nil {
		return none, err
	}
	var minimal []vector
	for _, v := range byLeadingMonomial(t.up(upper, matrix(G))).Rows() {
		if !slices.ContainsFunc(minimal, func(w vector) bool { return w.LeadingTerm().Divides(v.LeadingTerm().ModuleMonomial) }) {
			minimal = append(minimal, v)
		}
	}
	return core.Matrix(module.Map(F, upper.Matrix(minimal...), func(f polynomial) polynomial {
		return poly.Map(R, f, func(a element) element { return K.whole(polyOf(a)) })
	})), nil
}
