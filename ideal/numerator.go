package ideal

import (
	"strconv"

	"github.com/coherent-go/coherent/internal/arith/zint"
)

// numerator is a polynomial of ZZ[t], by decreasing degree and with no zero term. Its
// exponents are total degrees, which can pass the limit of a poly.Poly.
type numerator []numeratorTerm

type numeratorTerm struct {
	coefficient zint.Int
	degree      int64
}

func (a numerator) add(b numerator) numerator {
	sum := make(numerator, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0].degree > b[0].degree:
			sum, a = append(sum, a[0]), a[1:]
		case a[0].degree < b[0].degree:
			sum, b = append(sum, b[0]), b[1:]
		default:
			if c := a[0].coefficient.Add(b[0].coefficient); !c.IsZero() {
				sum = append(sum, numeratorTerm{c, a[0].degree})
			}
			a, b = a[1:], b[1:]
		}
	}
	return append(append(sum, a...), b...)
}

func (a numerator) mul(b numerator) numerator {
	if len(a) > len(b) {
		a, b = b, a
	}
	if half := len(a) / 2; half > 0 {
		return a[:half].mul(b).add(a[half:].mul(b))
	}
	product := make(numerator, 0, len(b))
	for _, s := range a {
		for _, t := range b {
			product = append(product, numeratorTerm{s.coefficient.Mul(t.coefficient), s.degree + t.degree})
		}
	}
	return product
}

// String spells a as package poly would.
func (a numerator) String() string {
	if len(a) == 0 {
		return "0"
	}
	var text []byte
	for i, t := range a {
		switch negative := t.coefficient.Sign() < 0; {
		case i > 0 && negative:
			text = append(text, " - "...)
		case i > 0:
			text = append(text, " + "...)
		case negative:
			text = append(text, '-')
		}
		switch c := t.coefficient.Abs(); {
		case t.degree == 0:
			text = c.Append(text)
		case c.IsOne():
			text = append(text, 't')
		default:
			text = append(c.Append(text), "*t"...)
		}
		if t.degree > 1 {
			text = strconv.AppendInt(append(text, '^'), t.degree, 10)
		}
	}
	return string(text)
}
