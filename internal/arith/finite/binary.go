package finite

import (
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
)

// binary is an extension of GF(2), with a bit for each coefficient.
type binary struct {
	degree, width int
	tail          []int // the exponents of the modulus, but for the degree
}

func newBinary(modulus Vector) *binary {
	b := &binary{degree: len(modulus) - 1, width: (len(modulus) + 62) / 64}
	for i, c := range modulus[:b.degree] {
		if c != 0 {
			b.tail = append(b.tail, i)
		}
	}
	return b
}

// carryless returns the product of two polynomials of 32 bits. With the bits four apart, the
// carries of a product of integers stay in the gaps.
func carryless(x, y uint64) uint64 {
	const m = 0x1111111111111111
	x0, x1, x2, x3 := x&m, x&(m<<1), x&(m<<2), x&(m<<3)
	y0, y1, y2, y3 := y&m, y&(m<<1), y&(m<<2), y&(m<<3)
	return (x0*y0^x1*y3^x2*y2^x3*y1)&m | (x0*y1^x1*y0^x2*y3^x3*y2)&(m<<1) |
		(x0*y2^x1*y1^x2*y0^x3*y3)&(m<<2) | (x0*y3^x1*y2^x2*y1^x3*y0)&(m<<3)
}

// addProduct adds the product of the elements at the start of x and y to the polynomial t.
func (b *binary) addProduct(t, x, y Vector) {
	const half = 1<<32 - 1
	if b.degree <= 32 {
		t[0] ^= carryless(x[0], y[0])
		return
	}
	for i, u := range x[:b.width] {
		for j, v := range y[:b.width] {
			lo, hi := carryless(u&half, v&half), carryless(u>>32, v>>32)
			middle := carryless(u&half^u>>32, v&half^v>>32) ^ lo ^ hi
			t[i+j] ^= lo ^ middle<<32
			t[i+j+1] ^= hi ^ middle>>32
		}
	}
}

// addShifted adds w·a^shift to the polynomial t.
func addShifted(t Vector, w uint64, shift int) {
	t[shift/64] ^= w << (shift % 64)
	if over := w >> (64 - shift%64); over != 0 {
		t[shift/64+1] ^= over
	}
}

// reduce sets z to the class of the polynomial t, and clears t.
func (b *binary) reduce(z, t Vector) {
	for i := len(t) - 1; i >= b.degree/64; i-- {
		low := max(0, b.degree-64*i)
		for w := t[i] >> low; w != 0; w = t[i] >> low {
			t[i] ^= w << low
			for _, e := range b.tail {
				addShifted(t, w, 64*i+low-b.degree+e)
			}
		}
	}
	copy(z[:b.width], t)
	clear(t)
}

func (b *binary) room(stack *[stackWords]uint64) Vector {
	if 2*b.width > stackWords {
		return make(Vector, 2*b.width)
	}
	return stack[:2*b.width]
}

func xor(z, x, y Vector) {
	for i, w := range x {
		z[i] = w ^ y[i]
	}
}

func (*binary) Add(z, x, y Vector) { xor(z, x, y) }
func (*binary) Sub(z, x, y Vector) { xor(z, x, y) }

func (b *binary) Mul(z, x, y Vector) {
	var stack [stackWords]uint64
	for i, t := 0, b.room(&stack); i < len(x); i += b.width {
		b.addProduct(t, x[i:], y[i:])
		b.reduce(z[i:], t)
	}
}

func (b *binary) AddMul(z, x, c Vector) {
	var stack [stackWords]uint64
	for i, t := 0, b.room(&stack); i < len(x); i += b.width {
		copy(t, z[i:i+b.width])
		b.addProduct(t, x[i:], c)
		b.reduce(z[i:], t)
	}
}

func (b *binary) Dot(z, x, y Vector) {
	var stack [stackWords]uint64
	t := b.room(&stack)
	for i := 0; i < len(x); i += b.width {
		b.addProduct(t, x[i:], y[i:])
	}
	b.reduce(z, t)
}

// Invert raises x to the power 2^degree - 2, by the chain of Itoh and Tsujii: from x^(2^n - 1) it
// goes to that of 2n with n squarings and one product.
func (b *binary) Invert(z, x Vector) {
	power, shifted, n := slices.Clone(x[:b.width]), make(Vector, b.width), 1
	for i := bits.Len(uint(b.degree-1)) - 2; i >= 0; i-- {
		copy(shifted, power)
		for range n {
			b.Mul(shifted, shifted, shifted)
		}
		b.Mul(power, power, shifted)
		if n *= 2; (b.degree-1)>>i&1 == 1 {
			b.Mul(power, power, power)
			b.Mul(power, power, x)
			n++
		}
	}
	b.Mul(z, power, power)
}

func (b *binary) Load(z Vector, n zint.Int) { toWords(z[:b.width], n) }
func (b *binary) Number(x Vector) zint.Int  { return fromWords(x[:b.width]) }
