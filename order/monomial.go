// Package order has monomials and their orders: lex, deglex, degrevlex, weighted
// and block orders on a polynomial ring, and TOP, POT and Schreyer's order on a
// free module (Definitions 3.1 and 7.1 of the paper on coherent rings).
//
// Variables and positions are numbered from 0, and the lower number is the
// greater: x0 > x1 > ... and e0 > e1 > ....
package order

import (
	"encoding/binary"
	"errors"
	"fmt"
)

// MaxExponent is the greatest exponent of a variable.
const MaxExponent = 1<<31 - 1

// ErrExponent says that an exponent is negative or would pass [MaxExponent].
// Arithmetic that has no error result panics with it, and never wraps around;
// the algorithms return it.
var ErrExponent = errors.New("an exponent is outside the limit 0..2^31-1")

// Monomial is an immutable product of variables. The zero value is 1. Monomials
// can be compared with == and be map keys. The size of one, and the time of its
// arithmetic, follow the variables in it and not those of its ring.
type Monomial struct {
	// packed is empty for 1. Otherwise it starts with the degree in eight bytes. A dense monomial
	// goes on with the exponents in four bytes each, up to the last that is not zero. For a sparse
	// one see sparse.go. All numbers are big-endian, so that comparing strings of one kind is deglex.
	packed string
}

const head = 8

// NewMonomial returns the monomial with the given exponents. It panics with
// [ErrExponent] if one is out of range.
func NewMonomial(exponents ...int) Monomial {
	return build(len(exponents), func(i int) int64 { return int64(exponents[i]) })
}

// Variable returns the monomial x_i^e. It panics as [NewMonomial] does.
func Variable(i, e int) Monomial {
	if i < 0 {
		return Monomial{}
	}
	return FromPowers(Power{i, e})
}

// build returns the monomial with n exponents.
func build(n int, exponent func(i int) int64) Monomial {
	for n > 0 && exponent(n-1) == 0 {
		n--
	}
	if n == 0 {
		return Monomial{}
	} else if n > maxDense {
		var powers []Power
		for i := range n {
			if e := checked(exponent(i)); e > 0 {
				powers = append(powers, Power{i, e})
			}
		}
		return fromSorted(powers)
	}
	var degree int64
	b := make([]byte, head, 128)
	for i := range n {
		e := checked(exponent(i))
		degree += int64(e)
		b = binary.BigEndian.AppendUint32(b, uint32(e))
	}
	binary.BigEndian.PutUint64(b, uint64(degree))
	return Monomial{string(b)}
}

func checked(exponent int64) int {
	if exponent < 0 || exponent > MaxExponent {
		panic(ErrExponent)
	}
	return int(exponent)
}

// Len returns one more than the index of the last variable in m, or 0 for 1.
func (m Monomial) Len() int {
	if m.isSparse() {
		return int(^quad(m.packed[len(m.packed)-1-pair:])) + 1
	}
	return m.slots()
}

// slots is Len for a dense monomial.
func (m Monomial) slots() int { return max(len(m.packed)-head, 0) / 4 }

// Exponent returns the exponent of variable i. To visit all variables of m, use [Monomial.Powers].
func (m Monomial) Exponent(i int) int {
	if m.isSparse() {
		return m.search(i)
	}
	return int(m.at(i))
}

// at is Exponent for a dense monomial.
func (m Monomial) at(i int) int64 {
	if head+4*i >= len(m.packed) {
		return 0
	}
	return int64(quad(m.packed[head+4*i:]))
}

func quad(s string) uint32 {
	_ = s[3]
	return uint32(s[0])<<24 | uint32(s[1])<<16 | uint32(s[2])<<8 | uint32(s[3])
}

// Exponents returns the exponents of the first n variables.
func (m Monomial) Exponents(n int) []int {
	out := make([]int, n)
	for i, e := range m.Powers() {
		if i >= n {
			break
		}
		out[i] = e
	}
	return out
}

// Degree returns the sum of the exponents.
func (m Monomial) Degree() int64 {
	if m.IsOne() {
		return 0
	}
	return int64(quad(m.packed))<<32 | int64(quad(m.packed[4:]))
}

// IsOne reports whether m is 1.
func (m Monomial) IsOne() bool { return m.packed == "" }

// Mul returns m·n. It panics with [ErrExponent] if an exponent overflows.
func (m Monomial) Mul(n Monomial) Monomial {
	switch {
	case m.IsOne():
		return n
	case n.IsOne():
		return m
	case m.isSparse() || n.isSparse():
		return merge(m, n, func(e, f int64) int64 { return e + f })
	}
	return build(max(m.slots(), n.slots()), func(i int) int64 { return m.at(i) + n.at(i) })
}

// Divides reports whether m divides n.
func (m Monomial) Divides(n Monomial) bool {
	if m.isSparse() || n.isSparse() {
		return m.dividesByPowers(n)
	} else if len(m.packed) > len(n.packed) {
		return false
	}
	for at := head; at < len(m.packed); at += 4 {
		if quad(m.packed[at:]) > quad(n.packed[at:]) {
			return false
		}
	}
	return true
}

// Quo returns m/n. It panics with [ErrExponent] unless n divides m.
func (m Monomial) Quo(n Monomial) Monomial {
	if n.IsOne() {
		return m
	} else if m.isSparse() || n.isSparse() {
		return merge(m, n, func(e, f int64) int64 { return e - f })
	}
	return build(max(m.slots(), n.slots()), func(i int) int64 { return m.at(i) - n.at(i) })
}

// LCM returns the least common multiple of m and n.
func (m Monomial) LCM(n Monomial) Monomial {
	if m.isSparse() || n.isSparse() {
		return merge(m, n, func(e, f int64) int64 { return max(e, f) })
	}
	return build(max(m.slots(), n.slots()), func(i int) int64 { return max(m.at(i), n.at(i)) })
}

// GCD returns the greatest common divisor of m and n.
func (m Monomial) GCD(n Monomial) Monomial {
	if m.isSparse() || n.isSparse() {
		return merge(m, n, func(e, f int64) int64 { return min(e, f) })
	}
	return build(min(m.slots(), n.slots()), func(i int) int64 { return min(m.at(i), n.at(i)) })
}

// String returns the exponents of m, as in [2 0 1].
func (m Monomial) String() string { return fmt.Sprint(m.Exponents(m.Len())) }
