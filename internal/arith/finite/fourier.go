package finite

import (
	"math/bits"
	"sync"
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// A long product over ZZ/n is made over the integers: modulo a few primes p = c·2^32 + 1 by the fast
// Fourier transform, and from there by the Chinese remainder theorem. The butterflies are those of
// Harvey, "Faster arithmetic for number-theoretic transforms" (2014), which keep numbers below 4p.

// primeBits is what each of those primes adds to their product, at least. They are just below 2^62.
const primeBits = 61

// fourier is the transform modulo one prime.
type fourier struct {
	*single
	root   uint64 // of order 2^32
	tables atomic.Pointer[twiddles]
}

// twiddles has the roots of unity in bit-reversed order, and their inverses. A longer table starts
// with each shorter one.
type twiddles struct{ forward, backward []twiddle }

// twiddle is a factor, with the ratio that [shoup] needs.
type twiddle struct{ c, ratio uint64 }

var fouriers struct {
	sync.Mutex
	list []*fourier
}

// firstFouriers returns the transforms of the n greatest primes.
func firstFouriers(n int) []*fourier {
	fouriers.Lock()
	defer fouriers.Unlock()
	for len(fouriers.list) < n {
		p := uint64(1<<62 + 1)
		if last := len(fouriers.list) - 1; last >= 0 {
			p = fouriers.list[last].n
		}
		for p -= 1 << 32; !word.IsPrime(p); {
			p -= 1 << 32
		}
		f, nonSquare := &fourier{single: newSingle(p)}, uint64(2)
		for f.pow(nonSquare, p/2) == 1 {
			nonSquare++
		}
		f.root = f.pow(nonSquare, p>>32)
		fouriers.list = append(fouriers.list, f)
	}
	return fouriers.list[:n]
}

func (m *single) pow(a, e uint64) uint64 {
	z := uint64(1)
	for ; e > 0; e, a = e/2, m.long(bits.Mul64(a, a)) {
		if e%2 == 1 {
			z = m.long(bits.Mul64(z, a))
		}
	}
	return z
}

func (f *fourier) twiddle(c uint64) twiddle {
	ratio, _ := bits.Div64(c, 0, f.n)
	return twiddle{c, ratio}
}

// twiddles returns tables for a transform of the given size.
func (f *fourier) twiddles(size int) *twiddles {
	if t := f.tables.Load(); t != nil && len(t.forward) >= size {
		return t
	}
	table := func(root uint64) []twiddle {
		list := append(make([]twiddle, 0, size), f.twiddle(1))
		for len(list) < size {
			step := f.pow(root, 1<<30/uint64(len(list)))
			for _, w := range list {
				list = append(list, f.twiddle(f.long(bits.Mul64(w.c, step))))
			}
		}
		return list
	}
	t := &twiddles{table(f.root), table(f.pow(f.root, 1<<32-1))}
	f.tables.Store(t)
	return t
}

// forward replaces a polynomial by its values at the roots of x^len(a) + 1. The length is a power
// of 2, and at least 4. It makes two levels in a pass.
func (f *fourier) forward(a Vector) {
	w, p, blocks, size := f.twiddles(len(a)).forward, f.n, 1, len(a)
	if bits.TrailingZeros(uint(size))%2 == 1 {
		blocks, size = 2, size/2
		x, y := a[:size], a[size:][:size]
		for i := range x {
			u, v := below(x[i], 2*p), shoup(y[i], w[1].c, w[1].ratio, p)
			x[i], y[i] = u+v, u+2*p-v
		}
	}
	for ; size > 1; blocks, size = 4*blocks, size/4 {
		for b, q := 0, size/4; b < blocks; b++ {
			block, w1, w2, w3 := a[b*size:][:size], &w[blocks+b], &w[2*(blocks+b)], &w[2*(blocks+b)+1]
			for i := range q {
				x0, x1 := below(block[i], 2*p), below(block[i+q], 2*p)
				x2, x3 := shoup(block[i+2*q], w1.c, w1.ratio, p), shoup(block[i+3*q], w1.c, w1.ratio, p)
				y0, y2 := below(x0+x2, 2*p), below(x0+2*p-x2, 2*p)
				y1, y3 := shoup(x1+x3, w2.c, w2.ratio, p), shoup(x1+2*p-x3, w3.c, w3.ratio, p)
				block[i], block[i+q], block[i+2*q], block[i+3*q] = y0+y1, y0+2*p-y1, y2+y3, y2+2*p-y3
			}
		}
	}
}

// backward undoes forward, up to the factor len(a), on numbers below 2p.
func (f *fourier) backward(a Vector) {
	w, p, size := f.twiddles(len(a)).backward, f.n, 4
	for ; size <= len(a); size *= 4 {
		for b, q, blocks := 0, size/4, len(a)/size; b < blocks; b++ {
			block, w1, w2, w3 := a[b*size:][:size], &w[blocks+b], &w[2*(blocks+b)], &w[2*(blocks+b)+1]
			for i := range q {
				x0, x1, x2, x3 := block[i], block[i+q], block[i+2*q], block[i+3*q]
				y0, y1 := below(x0+x1, 2*p), shoup(x0+2*p-x1, w2.c, w2.ratio, p)
				y2, y3 := below(x2+x3, 2*p), shoup(x2+2*p-x3, w3.c, w3.ratio, p)
				block[i], block[i+q] = below(y0+y2, 2*p), below(y1+y3, 2*p)
				block[i+2*q], block[i+3*q] = shoup(y0+2*p-y2, w1.c, w1.ratio, p), shoup(y1+2*p-y3, w1.c, w1.ratio, p)
			}
		}
	}
	if size == 2*len(a) {
		x, y := a[:len(a)/2], a[len(a)/2:]
		for i, u := range x {
			x[i], y[i] = below(u+y[i], 2*p), shoup(u+2*p-y[i], w[1].c, w[1].ratio, p)
		}
	}
}

// pointwise sets x[i] to x[i]·y[i]/2^64, below 2p, for numbers below 4p.
func (f *fourier) pointwise(x, y Vector) {
	p, y := f.n, y[:len(x)]
	for i, a := range x {
		hi, lo := bits.Mul64(below(a, 2*p), below(y[i], 2*p))
		excess, _ := bits.Mul64(lo*(2-p), p) // 2 - p is the inverse of p modulo 2^64
		x[i] = hi + p - excess
	}
}

// crt is the way between ZZ/n and its primes.
type crt struct {
	modulus zint.Int
	layout  interface {
		// combine sets the element z to Σ words[i]·constants[i].
		combine(z, words, constants Vector)
		constant(c zint.Int) Vector
	}
	plans [bits.UintSize]atomic.Pointer[plan] // by the logarithm of the size
}

// plan has the constants for the transforms of one size. With M the product of the primes, a
// coefficient with the residues r[i] is Σ s[i]·M/p[i] - q·M, where s[i] = r[i]/(M/p[i]) modulo p[i].
// Its magnitude is below M/4, so q is Σ s[i]/p[i] rounded, even in floating point.
type plan struct {
	size      int
	floating  *single // or nil; if not, it takes the place of the primes
	primes    []*fourier
	radices   []Vector  // for each prime, the powers of 2^64
	scales    []twiddle // from the result of backward to s[i]
	constants Vector    // each M/p[i], then -M
}

// count returns the number of primes for a size.
func (c *crt) count(size int) int {
	return (2*c.modulus.BitLen() + bits.Len(uint(size)) + primeBits) / primeBits
}

func (c *crt) plan(size, width int) *plan {
	slot := &c.plans[bits.TrailingZeros(uint(size))]
	if P := slot.Load(); P != nil {
		return P
	}
	if c.isFloating(size) {
		slot.Store(&plan{size: size, floating: c.layout.(*single)})
		return slot.Load()
	}
	P, M := &plan{size: size, primes: firstFouriers(c.count(size))}, zint.One
	for _, f := range P.primes {
		M = M.Mul(zint.FromUint64(f.n))
	}
	for _, f := range P.primes {
		cofactor, radices := M.Div(zint.FromUint64(f.n)), Vector{1}
		for len(radices) < width {
			radices = append(radices, f.long(radices[len(radices)-1], 0))
		}
		scale := Vector{f.long(bits.Mul64(cofactor.Residue(f.n), uint64(size)))}
		f.Invert(scale, scale)
		P.radices, P.scales = append(P.radices, radices), append(P.scales, f.twiddle(f.long(scale[0], 0)))
		P.constants = append(P.constants, c.layout.constant(cofactor)...)
	}
	P.constants = append(P.constants, c.layout.constant(M.Neg())...)
	slot.Store(P)
	return P
}

// room returns the memory for a transform.
func (P *plan) room() Vector { return make(Vector, P.size*max(1, len(P.primes))) }

// transform puts the values of x modulo each prime in z, one prime after the other.
func (P *plan) transform(j *job.Job, z, x Vector, width int) {
	j.Check()
	if P.floating != nil {
		transformFloating(z, x, P.floating.n)
	}
	for i, f := range P.primes {
		a := z[i*P.size:][:P.size]
		clear(a[len(x)/width:])
		if len(P.primes) <= 2 { // then the elements are below 4p
			copy(a, x)
		} else {
			for n := range len(x) / width {
				f.combine(a[n:], x[n*width:][:width], P.radices[i])
			}
		}
		f.forward(a)
		j.Check()
	}
}

// product multiplies the transform x, which it uses up, by y. It sets z to the coefficients from an
// index on.
func (c *crt) product(j *job.Job, P *plan, z, x, y Vector, from, width int) {
	j.Check()
	if P.floating != nil {
		productFloating(P.floating, z, x, y, from)
		return
	}
	for i, f := range P.primes {
		a := x[i*P.size:][:P.size]
		f.pointwise(a, y[i*P.size:])
		f.backward(a)
		j.Check()
	}
	if len(P.primes) == 1 {
		m, p, scale := c.layout.(*single), P.primes[0].n, P.scales[0]
		for n, r := range x[from:][:len(z)] {
			r = below(shoup(r, scale.c, scale.ratio, p), p)
			z[n] = m.short(r + P.constants[1]&uint64(int64(p/2-r)>>63))
		}
		return
	}
	words := make(Vector, len(P.primes)+1)
	for n := range len(z) / width {
		pace(j, n*width, width)
		q := 0.5
		for i, f := range P.primes {
			words[i] = shoup(x[i*P.size+from+n], P.scales[i].c, P.scales[i].ratio, f.n)
			q += float64(int64(words[i])) / float64(int64(f.n))
		}
		words[len(P.primes)] = uint64(q)
		c.layout.combine(z[n*width:], words, P.constants)
	}
}
