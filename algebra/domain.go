package algebra

import "github.com/coherent-go/coherent/ring"

// isDomain reports whether r is k[t]. It tells package dynamic that there is a field of fractions
// to compute in.
func isDomain(r ring.Ring[element]) bool {
	line, ok := r.(*univariate)
	return ok && line.modulus.IsZero()
}
