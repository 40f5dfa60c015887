package dynamic

import (
	"context"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/ring"
)

// given is ring.As for the ring that r stands for, as its user gave it. An erased ring itself
// offers only the abilities of package ring.
func given[A any](r ring.Discrete[scalar]) (ability A, ok bool) {
	for _, link := range describe(r).Wrappers {
		if ability, ok = link.(A); ok {
			break
		}
	}
	return ability, ok
}

func describe(r ring.Discrete[scalar]) *core.Coefficients {
	return ring.Erase(r).(core.Described).Description()
}

// kindOf tells which ring of package ring r is, or wraps.
func kindOf(r ring.Discrete[scalar]) core.Kind {
	if s, ok := given[core.Shaped](r); ok {
		return s.Shape().Kind
	}
	return core.Other
}

// ownSplit returns R with the method Split of the ring that r stands for, if that is a [Dedekind].
func ownSplit(R ring.StronglyDiscrete[scalar], r ring.Discrete[scalar]) (Dedekind[scalar], bool) {
	if split := describe(r).Split; split != nil {
		return splitByMethod{R, split}, true
	}
	return nil, false
}

// splitByMethod splits by the ring's own method.
type splitByMethod struct {
	ring.StronglyDiscrete[scalar]
	split func(ctx context.Context, a, b scalar) ([]scalar, error)
}

func (r splitByMethod) Split(ctx context.Context, a, b scalar) (u, v, w scalar, err error) {
	out, err := r.split(ctx, a, b)
	return out[0], out[1], out[2], err
}
