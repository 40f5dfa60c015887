package buchberger

import "github.com/coherent-go/coherent/internal/core"

// MarshalText writes the elements of the basis, as module.Matrix does.
func (G *Groebner[E]) MarshalText() ([]byte, error) { return []byte(G.String()), nil }

// MarshalJSON writes an object with the matrices "generators" and "basis". Read them as
// module.Matrix values, and give them to [Restore] or [RestoreTrusted].
func (G *Groebner[E]) MarshalJSON() ([]byte, error) {
	return core.MarshalBasis((*groebner)(G).gens(), (*groebner)(G).basis())
}

// UnmarshalJSON returns an error that wraps errors.ErrUnsupported: see [Groebner.MarshalJSON].
func (G *Groebner[E]) UnmarshalJSON([]byte) error {
	return core.Unreadable("buchberger.Groebner", `read its "generators" and "basis" as matrices, and call buchberger.Restore`)
}
