package finite

import (
	"math/bits"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// single is ZZ/n for n < 2^63, on the residues themselves.
type single struct {
	n          uint64
	ratio      uint64 // (2^64 - 1)/n
	shift      uint   // that gives n its top bit
	reciprocal uint64 // of n so shifted
}

// tiny is the modulus up to which 2^24 products add up in a word. No vector of that length is
// multiplied term by term.
const tiny = 1 << 20

func newSingle(n uint64) *single {
	m := &single{n: n, ratio: ^uint64(0) / n, shift: uint(bits.LeadingZeros64(n))}
	m.reciprocal, _ = bits.Div64(^(n << m.shift), ^uint64(0), n<<m.shift)
	return m
}

// below returns a modulo n, for a < 2n.
func below(a, n uint64) uint64 { return min(a, a-n) }

// short returns a modulo n.
func (m *single) short(a uint64) uint64 {
	q, _ := bits.Mul64(a, m.ratio)
	return below(a-q*m.n, m.n)
}

// long returns hi·2^64 + lo modulo n, for hi < n. It is Algorithm 4 of Möller and Granlund, "Improved
// division by invariant integers" (2011).
func (m *single) long(hi, lo uint64) uint64 {
	s := m.shift & 63
	d := m.n << s
	hi, lo = hi<<s|lo>>(-s&63), lo<<s
	q1, q0 := bits.Mul64(hi, m.reciprocal)
	q0, carry := bits.Add64(q0, lo, 0)
	r := lo - (q1+hi+carry+1)*d
	if r > q0 {
		r += d
	}
	if r >= d {
		r -= d
	}
	return r >> s
}

func (m *single) Add(z, x, y Vector) {
	n, z, y := m.n, z[:len(x)], y[:len(x)]
	for i, a := range x {
		z[i] = below(a+y[i], n)
	}
}

func (m *single) Sub(z, x, y Vector) {
	n, z, y := m.n, z[:len(x)], y[:len(x)]
	for i, a := range x {
		z[i] = below(a+n-y[i], n)
	}
}

func (m *single) Mul(z, x, y Vector) {
	z, y = z[:len(x)], y[:len(x)]
	if m.n < 1<<32 {
		for i, a := range x {
			z[i] = m.short(a * y[i])
		}
		return
	}
	for i, a := range x {
		z[i] = m.long(bits.Mul64(a, y[i]))
	}
}

func (m *single) AddMul(z, x, c Vector) {
	n, factor, z := m.n, c[0], z[:len(x)]
	if ratio := m.ratio; n < 1<<32 {
		for i, a := range x {
			sum := z[i] + a*factor
			q, _ := bits.Mul64(sum, ratio)
			z[i] = below(sum-q*n, n)
		}
		return
	}
	ratio, _ := bits.Div64(factor, 0, n)
	for i, a := range x {
		z[i] = below(z[i]+below(shoup(a, factor, ratio, n), n), n)
	}
}

// addTwo is [Field.AddTwo] for n < 2^31, where both products share one reduction.
func (m *single) addTwo(z, x, c Vector) {
	n, ratio, c0, c1, previous, z := m.n, m.ratio, c[0], c[1], uint64(0), z[:len(x)]
	for i, a := range x {
		sum := z[i] + a*c0 + previous*c1
		q, _ := bits.Mul64(sum, ratio)
		z[i], previous = below(sum-q*n, n), a
	}
}

// shoup returns a number below 2n that is a·c modulo n, where ratio is c·2^64/n.
func shoup(a, c, ratio, n uint64) uint64 {
	q, _ := bits.Mul64(a, ratio)
	return a*c - q*n
}

func (m *single) Dot(z, x, y Vector) {
	y = y[:len(x)]
	if m.n <= tiny && len(x) < 1<<24 {
		var s, t uint64
		for ; len(x) >= 4 && len(y) >= 4; x, y = x[4:], y[4:] {
			s += x[0]*y[0] + x[1]*y[1]
			t += x[2]*y[2] + x[3]*y[3]
		}
		for i, a := range x {
			s += a * y[i]
		}
		z[0] = m.short(s + t)
		return
	}
	m.combine(z, x, y)
}

// combine is Dot for any words x.
func (m *single) combine(z, x, y Vector) {
	var top, hi, lo, carry uint64
	y = y[:len(x)]
	for i, a := range x {
		h, l := bits.Mul64(a, y[i])
		lo, carry = bits.Add64(lo, l, 0)
		hi, carry = bits.Add64(hi, h, carry)
		top, _ = bits.Add64(top, 0, carry)
	}
	if top != 0 || hi >= m.n {
		hi = m.long(m.short(top), hi)
	}
	z[0] = m.long(hi, lo)
}

func (m *single) constant(c zint.Int) Vector { return Vector{c.Residue(m.n)} }
func (m *single) Invert(z, x Vector)         { _, z[0], _ = word.Mod(m.n).Bezout(x[0], m.n) }
func (m *single) Load(z Vector, n zint.Int)  { z[0] = n.Residue(m.n) }
func (*single) Number(x Vector) zint.Int     { return zint.FromUint64(x[0]) }
