package poly

import (
	"slices"
	"strconv"

	"github.com/coherent-go/coherent/order"
)

// String returns f with its greatest term first, as in (y + y^3)*x^2 - 2*x + 1.
// [Ring.Parse] reads it back equal.
func (f Poly[E]) String() string { return string(f.Append(nil)) }

// Append appends the text of [Poly.String] to dst.
func (f Poly[E]) Append(dst []byte) []byte {
	if f.IsZero() {
		return append(dst, '0')
	}
	r := f.ring.coefficients
	numeric, isNumeric := r.(interface{ AppendFormat([]byte, E) []byte })
	for i, t := range f.terms {
		if i > 0 {
			dst = append(dst, " + "...)
		}
		start := len(dst)
		if isNumeric {
			dst = numeric.AppendFormat(dst, t.Coefficient)
		} else if text := r.Format(t.Coefficient); isSum(text) && (len(f.terms) > 1 || !t.Monomial.IsOne()) {
			dst = append(append(append(dst, '('), text...), ')')
		} else {
			dst = append(dst, text...)
		}
		if len(dst) > start && dst[start] == '-' {
			if i > 0 {
				dst[start-2] = '-'
				dst = slices.Delete(dst, start, start+1)
			} else {
				start++
			}
		}
		if t.Monomial.IsOne() {
			continue
		}
		if string(dst[start:]) == "1" {
			dst = dst[:start]
		} else {
			dst = append(dst, '*')
		}
		dst = f.ring.appendMonomial(dst, t.Monomial)
	}
	return dst
}

// isSum reports whether text has a sign outside all parentheses, after its start.
func isSum(text string) bool {
	depth := 0
	for i, c := range text {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		case '+', '-':
			if depth == 0 && i > 0 {
				return true
			}
		}
	}
	return false
}

// appendMonomial appends m, which is not 1.
func (R *Ring[E]) appendMonomial(dst []byte, m order.Monomial) []byte {
	for i, name := range R.names[:m.Len()] {
		e := m.Exponent(i)
		if e == 0 {
			continue
		}
		dst = append(dst, name...)
		if e > 1 {
			dst = strconv.AppendInt(append(dst, '^'), int64(e), 10)
		}
		dst = append(dst, '*')
	}
	return dst[:len(dst)-1]
}
