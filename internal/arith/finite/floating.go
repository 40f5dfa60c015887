package finite

import (
	"math"
	"math/bits"
	"math/cmplx"
	"sync/atomic"
	"unsafe"
)

// Over a small prime, floating point is several times as quick. A real polynomial modulo x^(2m) + 1 is
// known from its remainder by x^m - i, which has half as many coefficients, and that is transformed.
//
// The error of a coefficient of the product of x and y is below ‖x‖·‖y‖·2^-44 up to the size 2^24 (Percival,
// "Rapid multiplication modulo the sum and difference of highly composite numbers", 2003, Theorem 5.1). With
// residues of either sign, rounding is thus exact if size·(p/2)² is at most 2^43.

// isFloating reports whether that holds for a size.
func (c *crt) isFloating(size int) bool {
	return size <= 1<<24 && 2*(c.modulus.BitLen()-1)+bits.TrailingZeros(uint(size)) <= 43
}

// rotations has, for each block, the powers 1 to 3 of a fourth root of the number that it is reduced by.
var rotations atomic.Pointer[[][3]complex128]

func rotationsFor(m int) [][3]complex128 {
	if t := rotations.Load(); t != nil && len(*t) >= m {
		return *t
	}
	t := make([][3]complex128, max(4, m))
	for b := range t {
		for n := range t[b] {
			turns := math.Ldexp(float64(bits.Reverse32(uint32(b))), -33) * float64(n+1) // of a half circle
			t[b][n] = cmplx.Rect(1, math.Pi*(turns-2*math.RoundToEven(turns/2)))
		}
	}
	rotations.Store(&t)
	return t
}

func complexes(x Vector) []complex128 {
	return unsafe.Slice((*complex128)(unsafe.Pointer(&x[0])), len(x)/2)
}

func timesI(z complex128) complex128 { return complex(-imag(z), real(z)) }

// overRotation returns z/w, for |w| = 1.
func overRotation(z, w complex128) complex128 {
	return complex(real(z)*real(w)+imag(z)*imag(w), imag(z)*real(w)-real(z)*imag(w))
}

// transformFloating puts the values of x, which has residues modulo p, in z.
func transformFloating(z, x Vector, p uint64) {
	a := complexes(z)
	w, blocks, size := rotationsFor(len(a)), 1, len(a)
	clear(a)
	for i, r := range x {
		r -= p & uint64(int64(p/2-r)>>63)
		if i < len(a) {
			z[2*i] = math.Float64bits(float64(int64(r)))
		} else {
			z[2*(i-len(a))+1] = math.Float64bits(float64(int64(r)))
		}
	}
	if bits.TrailingZeros(uint(size))%2 == 1 {
		blocks, size = 2, size/2
		for i, u := range a[:size] {
			v := a[size+i] * w[2][1]
			a[i], a[size+i] = u+v, u-v
		}
	}
	for ; size > 1; blocks, size = 4*blocks, size/4 {
		for b, q := 0, size/4; b < blocks; b++ {
			block, r := a[b*size:][:size], &w[2*blocks+b]
			for i := range q {
				x0, x1, x2, x3 := block[i], block[i+q]*r[0], block[i+2*q]*r[1], block[i+3*q]*r[2]
				y0, y1, y2, y3 := x0+x2, x1+x3, x0-x2, timesI(x1-x3)
				block[i], block[i+q], block[i+2*q], block[i+3*q] = y0+y1, y0-y1, y2+y3, y2-y3
			}
		}
	}
}

// productFloating multiplies the transform x, which it uses up, by y. It sets z to the coefficients from
// an index on.
func productFloating(m *single, z, x, y Vector, from int) {
	a := complexes(x)
	for i, v := range complexes(y)[:len(a)] {
		a[i] *= v
	}
	w, size := rotationsFor(len(a)), 4
	for ; size <= len(a); size *= 4 {
		for b, q, blocks := 0, size/4, len(a)/size; b < blocks; b++ {
			block, r := a[b*size:][:size], &w[2*blocks+b]
			for i := range q {
				x0, x1, x2, x3 := block[i], block[i+q], block[i+2*q], block[i+3*q]
				y0, y1, y2, y3 := x0+x1, x0-x1, x2+x3, timesI(x3-x2)
				block[i], block[i+q] = y0+y2, overRotation(y1+y3, r[0])
				block[i+2*q], block[i+3*q] = overRotation(y0-y2, r[1]), overRotation(y1-y3, r[2])
			}
		}
	}
	if half := len(a) / 2; size == 2*len(a) {
		for i, u := range a[:half] {
			a[i], a[half+i] = u+a[half+i], overRotation(u-a[half+i], w[2][1])
		}
	}
	// Adding 2^52 rounds, and leaves an integer in the low bits. The multiple of p makes that positive.
	scale, offset := 1/float64(len(a)), float64(1<<52+(1<<44/m.n+1)*m.n)
	for n := range z {
		i := 2 * (from + n)
		if i >= len(x) {
			i -= len(x) - 1
		}
		z[n] = m.short(math.Float64bits(math.Float64frombits(x[i])*scale+offset) & (1<<52 - 1))
	}
}
