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
	if n > maxDense {
		for k := range dst {
			dst[k] = build(n, func(i int) int64 { return int64(exponents[k*n+i]) })
		}
		return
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

// AppendExponents appends the first m.Len() exponents of m to dst. In a ring of few variables
// that is the quickest way to read them.
func (m Monomial) AppendExponents(dst []uint32) []uint32 {
	if m.isSparse() {
		from := len(dst)
		dst = append(dst, make([]uint32, m.Len())...)
		for i, e := range m.Powers() {
			dst[from+i] = uint32(e)
		}
		return dst
	}
	for at := head; at < len(m.packed); at += 4 {
		dst = append(dst, quad(m.packed[at:]))
	}
	return dst
}
