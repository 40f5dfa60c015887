package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/ring"
)

// local is the method of ZZ_(p). A strong basis over ZZ stays one there.
type local struct {
	method[ring.Rat]
	ring ring.Canonical[ring.Rat]
}

func (m local) basis(sp *space, gens []macaulay.Poly[ring.Rat]) ([]macaulay.Poly[ring.Rat], error) {
	cleared, _ := clearDenominators(gens)
	whole, err := integers().basis(sp, convert(cleared, func(a zint.Int) ring.Int { return ring.Int(a) }, nil))
	basis := convert(whole, m.ring.FromInt, nil)
	if err != nil {
		return basis, err
	}
	R := linear.NewGeneral(m.ring)
	b := macaulay.NewBasis(R, sp.table)
	for _, p := range basis {
		if lead, u := R.Associate(p.Coefficients[0]); b.Divisor(lead, sp.table.At(p.Monomials[0])) < 0 {
			b.Polys = append(b.Polys, p.Scale(R, u))
			b.Enlist(int32(len(b.Polys)-1), func(int32) bool { return false })
		}
	}
	return reduceTails(sp, m.method, slices.Clone(b.Polys))
}
