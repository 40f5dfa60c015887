package order

import (
	"encoding/binary"
	"unsafe"
)

// FillMonomials sets each of dst from its equal share of exponents, in order. They share one
// allocation, so this is far quicker than [NewMonomial] for each. It panics with [ErrExponent]
// if an exponent is over the limit, or if the shares cannot be equal.
func FillMonomials(dst []Monomial, exponents []uint32) {
	n := len(exponents) / max(len(dst), 1)
	if n*len(dst) != len(exponents) {
		panic(ErrExponent)
	}
	var all uint32
	b := make([]byte, len(dst)*(head+4*n))
	for k := range dst {
		own := exponents[k*n : (k+1)*n]
		var degree uint64
		end := 0
		for i, e := range own {
			all |= e
			binary.BigEndian.PutUint32(b[head+4*i:], e)
			if degree += uint64(e); e != 0 {
				end = head + 4*i + 4
			}
		}
		if dst[k] = (Monomial{}); end > 0 {
			binary.BigEndian.PutUint64(b, degree)
			dst[k], b = Monomial{unsafe.String(&b[0], end)}, b[end:] // these bytes are never written again
		}
	}
	if all > MaxExponent {
		clear(dst)
		panic(ErrExponent)
	}
}
