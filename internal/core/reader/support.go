package reader

import (
	"math/rand/v2"
	"slices"

	"github.com/coherent-go/coherent/order"
)

// support is the monomials of a polynomial: the part of an expansion that is the same
// over every ring.
type support []order.Monomial

// highest returns the greatest exponent of each variable, as a monomial.
func (s support) highest() order.Monomial {
	switch len(s) {
	case 0:
		return order.Monomial{}
	case 1:
		return s[0]
	}
	return s[:len(s)/2].highest().LCM(s[len(s)/2:].highest())
}

// narrow is the most variables for which package order lists all exponents of a monomial.
const narrow = 64

// fields returns about how many numbers a monomial takes: one for each variable up to its last, or
// in a wide ring two for each of its own.
func fields(m order.Monomial) int {
	if m.Len() <= narrow {
		return m.Len()
	}
	n := 0
	for range m.Powers() {
		n += 2
	}
	return min(n, m.Len())
}

// productFields bounds the fields of a product of n monomials of s, given the highest.
func (s support) productFields(n int, highest order.Monomial) int {
	most := 0
	for _, m := range s {
		most = max(most, fields(m))
	}
	return int(min(int64(n)*int64(most), int64(fields(highest))))
}

// powerTerms bounds the number of terms in the n-th power of a polynomial, and
// estimates how many the powers of its tail up to the n-th have together.
//
// A term of the power is a choice of n monomials. It is also a lattice point in n
// times the Newton polytope, which lies in a box and in a simplex.
func (s support) powerTerms(n int) (terms, visited float64) {
	choices, box := choose(float64(n), len(s)-1), 1.0
	axes, degrees := s.axes(), make([]float64, len(s))
	if len(axes) > maxAxes {
		return choices, choices
	}
	for _, i := range axes {
		least, step := order.MaxExponent, 0 // the exponents are least + a multiple of step
		for _, m := range s {
			least = min(least, m.Exponent(i))
		}
		for _, m := range s {
			for e := m.Exponent(i) - least; e > 0; {
				step, e = e, step%e
			}
		}
		side := 0
		for k, m := range s {
			steps := (m.Exponent(i) - least) / max(step, 1)
			side, degrees[k] = max(side, steps), degrees[k]+float64(steps)
		}
		box *= float64(n)*float64(side) + 1
	}
	terms = min(choices, box, choose(float64(n)*slices.Max(degrees), len(axes)))
	// In dimension d, the j-th power has about (j/n)^d times the terms of the n-th.
	return terms, min(choices, terms*(1+float64(n)/float64(len(axes)+1)))
}

// choose returns the binomial coefficient C(a + k, k), which may be +Inf.
func choose(a float64, k int) float64 {
	c := 1.0
	for i := range k {
		c *= 1 + a/float64(i+1)
	}
	return c
}

// maxDimension is where axes gives up, to stay linear in the size of the support. The
// powers of a polytope of a higher dimension are soon too large in any case.
const maxDimension = 32

// maxAxes is where the box and the simplex are not worth their time, which is that of a pass over the
// support for each axis.
const maxAxes = 10000

// axes returns variables whose exponents determine the others throughout the Newton
// polytope: the pivots of the differences of its points. They are found modulo a prime,
// which at worst misses one and makes a forecast too low.
func (s support) axes() (pivots []int) {
	const prime = 1<<31 - 1
	var echelon [][]int64
	var variables []int
	for i := range s.highest().Powers() {
		variables = append(variables, i)
	}
	row := make([]int64, len(variables))
	for _, m := range s[1:] {
		for k, i := range variables {
			row[k] = int64(m.Exponent(i)-s[0].Exponent(i)) % prime
		}
		for k, above := range echelon {
			if a, b := above[pivots[k]], row[pivots[k]]; b != 0 {
				for i := range row {
					row[i] = (a*row[i] - b*above[i]) % prime
				}
			}
		}
		if i := slices.IndexFunc(row, func(e int64) bool { return e != 0 }); i >= 0 {
			echelon, pivots = append(echelon, slices.Clone(row)), append(pivots, i)
		}
		if len(pivots) > maxDimension {
			return variables
		}
	}
	for k, column := range pivots {
		pivots[k] = variables[column]
	}
	return pivots
}

// productIndex numbers products of two monomials, in the order in which they first
// occur. The key of a monomial is a random linear form in its exponents, so that of a
// product is a sum, and the product itself is formed only once.
type productIndex struct {
	seed      uint64
	numbers   map[uint64]int // a key that is taken passes on to the next
	monomials []order.Monomial
	a, b, m   []uint32 // scratch
}

func newProductIndex() *productIndex {
	return &productIndex{seed: rand.Uint64(), numbers: map[uint64]int{}}
}

func (x *productIndex) key(m order.Monomial) (key uint64) {
	for i, e := range m.Powers() {
		key += rand.NewPCG(x.seed, uint64(i)).Uint64() * uint64(e)
	}
	return key
}

func (x *productIndex) keys(s support) []uint64 {
	keys := make([]uint64, len(s))
	for i, m := range s {
		keys[i] = x.key(m)
	}
	return keys
}

// find returns the number of a·b, given its key.
func (x *productIndex) find(key uint64, a, b order.Monomial) int {
	for ; ; key++ {
		at, taken := x.numbers[key]
		if !taken {
			x.numbers[key], x.monomials = len(x.monomials), append(x.monomials, a.Mul(b))
			return len(x.monomials) - 1
		}
		if x.isProduct(x.monomials[at], a, b) {
			return at
		}
	}
}

func (x *productIndex) isProduct(m, a, b order.Monomial) bool {
	if n := m.Len(); n != max(a.Len(), b.Len()) {
		return false
	} else if n > narrow {
		return m == a.Mul(b)
	}
	x.m, x.a, x.b = m.AppendExponents(x.m[:0]), a.AppendExponents(x.a[:0]), b.AppendExponents(x.b[:0])
	for _, factor := range [...][]uint32{x.a, x.b} {
		for i, e := range factor {
			x.m[i] -= e
		}
	}
	return !slices.ContainsFunc(x.m, func(e uint32) bool { return e != 0 })
}
