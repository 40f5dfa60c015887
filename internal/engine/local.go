package engine

import (
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
)

// local is the method of ZZ_(p). A strong basis over ZZ stays one there.
type local struct{ *direct[zint.Rat] }

func (m local) basis(sp *space.Space, gens []sparse.Row[zint.Rat]) ([]sparse.Row[zint.Rat], error) {
	cleared, _ := sparse.ClearDenominators(gens)
	if sp.Goal != nil { // a basis here need not be one over ZZ
		sp.Goal.Known = nil
	}
	whole, err := integers().basis(sp, cleared)
	basis := sparse.Convert(whole, zint.Whole)
	if err != nil {
		return basis, err
	}
	R := m.ring
	b := macaulay.NewBasis(R, sp.Table)
	for _, p := range basis {
		if lead, u := R.Associate(p.Entries[0]); b.Divisor(lead, sp.Table.At(p.Columns[0])) < 0 {
			b.Polys = append(b.Polys, linear.Scale(R, u, p))
			b.Enlist(int32(len(b.Polys)-1), func(int32) bool { return false })
		}
	}
	return reduceTails(sp, m.direct, b.Polys)
}
