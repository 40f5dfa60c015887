package linear

import (
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// Finite returns R as a field in which each entry is the number of its element, or nil.
func (R *Words[C]) Finite() *finite.Field { return finiteField(R.arithmetic, R.traits) }

func finiteField(arithmetic wordArithmetic, traits Traits) *finite.Field {
	switch a := arithmetic.(type) {
	case word.Mod:
		if traits.Field {
			return finite.Residues(zint.FromUint64(uint64(a)))
		}
	case finite.Scalars:
		return a.Field()
	}
	return nil
}
