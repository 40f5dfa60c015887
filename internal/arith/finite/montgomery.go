package finite

import (
	"math/big"
	"math/bits"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// montgomery is ZZ/n for an odd n of w words. It stores a·R for a, where R = 2^(64(w+1)), and
// divides each product by R (Montgomery, "Modular multiplication without trial division", 1985).
// R has one word more than usual, so that a whole sum of products is reduced at once.
type montgomery struct {
	modulus zint.Int
	n       Vector
	inverse uint64 // -1/n modulo 2^64
	square  Vector // R² modulo n
}

// stackWords is the room for a product on the stack: enough for a modulus of 512 bits.
const stackWords = 18

func newMontgomery(n zint.Int) *montgomery {
	w := (n.BitLen() + 63) / 64
	m := &montgomery{modulus: n, n: make(Vector, w), square: make(Vector, w)}
	toWords(m.n, n)
	_, u := word.Mod(0).Associate(m.n[0])
	m.inverse = -u
	toWords(m.square, zint.Adopt(new(big.Int).Lsh(big.NewInt(1), uint(128*(w+1)))).Mod(n))
	return m
}

// toWords sets z to n ≥ 0, from the lowest word.
func toWords(z Vector, n zint.Int) {
	clear(z)
	if small, ok := n.Small(); ok {
		z[0] = uint64(small)
		return
	}
	for i, w := range n.View().Bits() {
		z[i*bits.UintSize/64] |= uint64(w) << (i * bits.UintSize % 64)
	}
}

// fromWords undoes toWords.
func fromWords(x Vector) zint.Int {
	if IsZero(x[1:]) {
		return zint.FromUint64(x[0])
	}
	words := make([]big.Word, len(x)*64/bits.UintSize)
	for i := range words {
		words[i] = big.Word(x[i*bits.UintSize/64] >> (i * bits.UintSize % 64))
	}
	return zint.Adopt(new(big.Int).SetBits(words))
}

// room returns 2w + 2 zero words, in stack if they fit.
func (m *montgomery) room(stack *[stackWords]uint64) Vector {
	if n := 2*len(m.n) + 2; n > stackWords {
		return make(Vector, n)
	}
	return stack[:2*len(m.n)+2]
}

// addRow adds c·x to the number t, which has room for the sum.
func addRow(t, x Vector, c uint64) {
	var carry uint64
	low := t[:len(x)]
	for i, a := range x {
		hi, lo := bits.Mul64(a, c)
		lo, over := bits.Add64(lo, low[i], 0)
		hi, _ = bits.Add64(hi, 0, over)
		low[i], over = bits.Add64(lo, carry, 0)
		carry, _ = bits.Add64(hi, 0, over)
	}
	for i := len(x); carry != 0; i++ {
		t[i], carry = bits.Add64(t[i], carry, 0)
	}
}

// reduce sets z to t/R, for t < n·R, and clears t.
func (m *montgomery) reduce(z, t Vector) {
	w := len(m.n)
	for i := range w + 1 {
		addRow(t[i:], m.n, t[i]*m.inverse)
	}
	if subtract(z, t[w+1:2*w+1], m.n) > t[2*w+1] {
		copy(z[:w], t[w+1:])
	}
	clear(t)
}

func add(z, x, y Vector) (carry uint64) {
	for i, a := range x {
		z[i], carry = bits.Add64(a, y[i], carry)
	}
	return carry
}

func subtract(z, x, y Vector) (borrow uint64) {
	for i, a := range x {
		z[i], borrow = bits.Sub64(a, y[i], borrow)
	}
	return borrow
}

func (m *montgomery) Add(z, x, y Vector) {
	for i, w := 0, len(m.n); i < len(x); i += w {
		sum := z[i : i+w]
		if carry := add(sum, x[i:i+w], y[i:]); subtract(sum, sum, m.n) > carry {
			add(sum, sum, m.n)
		}
	}
}

func (m *montgomery) Sub(z, x, y Vector) {
	for i, w := 0, len(m.n); i < len(x); i += w {
		if d := z[i : i+w]; subtract(d, x[i:i+w], y[i:]) != 0 {
			add(d, d, m.n)
		}
	}
}

func addProduct(t, x, y Vector) {
	for i, c := range y[:len(x)] {
		addRow(t[i:], x, c)
	}
}

func (m *montgomery) Mul(z, x, y Vector) {
	var stack [stackWords]uint64
	t := m.room(&stack)
	for i, w := 0, len(m.n); i < len(x); i += w {
		addProduct(t, x[i:i+w], y[i:])
		m.reduce(z[i:], t)
	}
}

func (m *montgomery) AddMul(z, x, c Vector) {
	var first, second [stackWords]uint64
	w := len(m.n)
	t, product := m.room(&first), m.room(&second)[:w]
	for i := 0; i < len(x); i += w {
		addProduct(t, x[i:i+w], c)
		m.reduce(product, t)
		m.Add(z[i:], product, z[i:])
	}
}

func (m *montgomery) Dot(z, x, y Vector) {
	var stack [stackWords]uint64
	t, w := m.room(&stack), len(m.n)
	y = y[:len(x)]
	for a := range w { // a word of each at a time, so that the sum stays in registers
		for b := range w {
			var top, hi, lo, carry uint64
			for i := 0; i < len(x); i += w {
				h, l := bits.Mul64(x[i+a], y[i+b])
				lo, carry = bits.Add64(lo, l, 0)
				hi, carry = bits.Add64(hi, h, carry)
				top, _ = bits.Add64(top, 0, carry)
			}
			t[a+b], carry = bits.Add64(t[a+b], lo, 0)
			t[a+b+1], carry = bits.Add64(t[a+b+1], hi, carry)
			for i, rest := a+b+2, top+carry; rest != 0; i++ {
				t[i], rest = bits.Add64(t[i], rest, 0)
			}
		}
	}
	m.reduce(z, t)
}

func (m *montgomery) combine(z, words, constants Vector) {
	var stack [stackWords]uint64
	t, w := m.room(&stack), len(m.n)
	for i, c := range words {
		addRow(t, constants[i*w:(i+1)*w], c)
	}
	m.reduce(z, t)
}

// constant returns c itself: combine divides by R, as a product must be.
func (m *montgomery) constant(c zint.Int) Vector {
	z := make(Vector, len(m.n))
	toWords(z, c.Mod(m.modulus))
	return z
}

func (m *montgomery) Invert(z, x Vector) { m.Load(z, zint.Inverse(m.Number(x), m.modulus)) }

func (m *montgomery) Load(z Vector, n zint.Int) {
	if n.Sign() < 0 || n.Cmp(m.modulus) >= 0 {
		n = n.Mod(m.modulus)
	}
	z = z[:len(m.n)]
	toWords(z, n)
	m.Mul(z, z, m.square)
}

func (m *montgomery) Number(x Vector) zint.Int {
	var first, second [stackWords]uint64
	t, z := m.room(&first), m.room(&second)[:len(m.n)]
	copy(t, x[:len(m.n)])
	m.reduce(z, t)
	return fromWords(z)
}
