package poly

import "github.com/coherent-go/coherent/internal/trusted"

func init() {
	trusted.Provider = func(polynomials any) any {
		if R, ok := polynomials.(interface{ adopter() any }); ok {
			return R.adopter()
		}
		return nil
	}
}

func (R *Ring[E]) adopter() any { return func(terms []Term[E]) Poly[E] { return Poly[E]{R, terms} } }
