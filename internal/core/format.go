package core

import (
	"encoding/binary"
	"slices"
	"strconv"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/order"
)

func (f Poly) String() string { return string(f.Append(nil)) }

// Append appends the text of [Poly.String] to dst. It may use the rest of the
// capacity of dst as scratch.
func (f Poly) Append(dst []byte) []byte {
	if f.IsZero() {
		return append(dst, '0')
	}
	r := f.ring.coefficients
	words, integers, fractions := f.numbers()
	var stamps []stamp
	var scratch [maxStamps]uint32
	if f.Len() >= 8 && len(f.ring.names) <= maxStamps {
		stamps = appendStamps(make([]stamp, 0, maxStamps), f.ring.names)
	}
	begin := len(dst)
	for i, m := range f.monomials {
		if i == sample { // make room once, going by the terms so far
			dst = slices.Grow(dst, min((len(dst)-begin)/sample+2, 256)*(f.Len()-sample))
		}
		if i > 0 {
			dst = append(dst, " + "...)
		}
		start := len(dst)
		switch {
		case words != nil:
			dst = strconv.AppendUint(dst, words[i], 10)
		case integers != nil:
			dst = integers[i].Append(dst)
		case fractions != nil:
			dst = fractions[i].Append(dst)
		default:
			if text := r.Format(f.Term(i).Coefficient); isSum(text) && (f.Len() > 1 || !m.IsOne()) {
				dst = append(append(append(dst, '('), text...), ')')
			} else {
				dst = append(dst, text...)
			}
		}
		if len(dst) > start && dst[start] == '-' {
			if i > 0 {
				dst[start-2] = '-'
				dst = append(dst[:start], dst[start+1:]...)
			} else {
				start++
			}
		}
		if m.IsOne() {
			continue
		}
		monic := string(dst[start:]) == "1"
		if stamped, ok := appendStamped(dst, stamps, m, &scratch); ok {
			dst = stamped
		} else {
			dst = f.ring.appendMonomial(dst, m)
		}
		if monic {
			dst = append(dst[:start], dst[start+len("1*"):]...)
		}
	}
	return dst
}

// numbers returns the coefficients of f in one of three lists, if they print as plain numbers.
func (f Poly) numbers() (words []uint64, integers []zint.Int, fractions []zint.Rat) {
	if c := f.ring.coefficients; c.BuiltIn {
		switch c.Kind {
		case WordResidues:
			words = View[uint64](f)
		case Integers, BigResidues:
			integers = View[zint.Int](f)
		case Rationals, Local:
			fractions = View[zint.Rat](f)
		default:
		}
	}
	return words, integers, fractions
}

// sample is the number of terms from which the length of a text is estimated.
const sample = 64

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

// appendMonomial appends the powers of m, each after a '*'.
func (R *Ring) appendMonomial(dst []byte, m order.Monomial) []byte {
	for i, e := range m.Powers() {
		dst = append(append(dst, '*'), R.names[i]...)
		if e > 1 {
			dst = strconv.AppendInt(append(dst, '^'), int64(e), 10)
		}
	}
	return dst
}

// A stamp is a text of at most eight bytes, which one store writes. Whether an
// exponent is 0, 1 or more is a branch that the processor cannot predict, so long
// polynomials stamp every name and exponent, and move on by a length that may be 0.
type stamp struct {
	text   uint64
	length int
}

const maxStamps = 64

func newStamp(first byte, rest string) stamp {
	text := [8]byte{first}
	copy(text[1:], rest)
	return stamp{binary.LittleEndian.Uint64(text[:]), 1 + len(rest)}
}

var exponentStamps = func() (stamps [256]stamp) {
	for e := 2; e < len(stamps); e++ {
		stamps[e] = newStamp('^', strconv.Itoa(e))
	}
	return stamps
}()

// appendStamps appends a stamp for each name, up to the first that is too long.
func appendStamps(stamps []stamp, names []string) []stamp {
	for _, name := range names {
		if len(name) > 7 {
			break
		}
		stamps = append(stamps, newStamp('*', name))
	}
	return stamps
}

// appendStamped is appendMonomial, if there are stamps for all of m.
func appendStamped(dst []byte, names []stamp, m order.Monomial, scratch *[maxStamps]uint32) (_ []byte, ok bool) {
	if m.Len() > len(names) {
		return nil, false
	}
	at, exponents := len(dst), m.AppendExponents(scratch[:0])
	dst = slices.Grow(dst, 12*len(exponents)+24)
	dst = dst[:cap(dst)]
	for i, name := range names[:len(exponents)] {
		e := int(exponents[i])
		if uint(e) >= uint(len(exponentStamps)) {
			return nil, false
		}
		exponent, room := &exponentStamps[e], (*[24]byte)(dst[at:])
		binary.LittleEndian.PutUint64(room[:], name.text)
		binary.LittleEndian.PutUint64(room[name.length&15:], exponent.text)
		at += name.length&(-e>>8) + exponent.length
	}
	return dst[:at], true
}
