package solve

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/verify"
)

func TestAWrongRepresentationIsRefused(t *testing.T) {
	j, R := job.New(context.Background(), nil), ringOver(ring.Erase(ring.Integers()), order.Lex, "x", "y")
	gens := func(texts ...string) core.Matrix {
		return core.FromPolys(R, core.Polys[polynomial](must((*poly.Ring[element])(R).ParseAll(texts...)))...)
	}
	all := gens("(x^2 - 2)^2*(x - 1)", "(y - x^3)^2")
	assert.NoError(t, prove(j, all, represent(j, all), 0))
	assert.NoError(t, prove(j, gens("2"), represent(j, gens("2")), 0))

	changed, otherForm := represent(j, all), represent(j, all)
	changed.points.Numerators[0][1] = changed.points.Numerators[0][1].Add(zint.One)
	otherForm.points.Form[0] = otherForm.points.Form[0].Add(zint.One)
	for _, r := range []*Representation{changed, otherForm, represent(j, gens("x^2 - 2", "y - x^3")), represent(j, gens("1"))} {
		assert.ErrorIs(t, prove(j, all, r, 0), verify.ErrWrong)
	}
	assert.ErrorIs(t, prove(j, all, nil, 1), verify.ErrWrong)
}
