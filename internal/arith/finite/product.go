package finite

import (
	"math/bits"

	"github.com/coherent-go/coherent/internal/job"
)

// A product is made by transforms when that takes fewer steps. A step of the plain method is a
// product of two words.
const (
	// butterflySteps is the cost of the three transforms of a product, for each prime, entry and level.
	butterflySteps = 4
	// shortExtension is the length below which a product over an extension is made term by term.
	// Through the base field each coefficient pays for a reduction, which a table makes needless.
	shortExtension, shortTable = 3, 400
)

// CycleSize returns the least size of a [Multiplier] that is at least n.
func CycleSize(n int) int { return max(4, 1<<bits.Len(uint(n-1))) }

// transforms reports whether transforms of a size beat the given number of products of elements.
func (k *Field) transforms(products int64, size int) bool {
	if k.crt == nil || products < 64 {
		return false
	}
	steps := 2 * products * int64(k.Width*k.Width)
	if m, ok := k.arithmetic.(*single); ok && m.n <= tiny {
		steps = products / 2
	}
	if k.crt.isFloating(size) {
		return steps > int64(size)*int64(bits.Len(uint(size))+3)
	}
	return steps > int64(k.crt.count(size))*int64(size)*int64(butterflySteps*bits.Len(uint(size))+6*k.Width)
}

// PaysOff reports whether some fast products of the given length beat one plain product of that length.
func (k *Field) PaysOff(count, length int) bool {
	if k.extension == nil {
		return k.transforms(int64(length)*int64(length)/int64(count), CycleSize(2*length))
	}
	return k.arithmetic == arithmetic(k.extension) && length >= 16*count || length >= shortTable*count
}

// Convolve returns the coefficients of the product of two polynomials that are not empty. It unwinds
// when the job, which may be nil, stops: see job.Recover.
func (k *Field) Convolve(j *job.Job, x, y Vector) Vector {
	m, n := k.Len(x), k.Len(y)
	z, size := k.New(m+n-1), CycleSize(m+n-1)
	switch {
	case k.transforms(int64(m)*int64(n), size):
		P := k.crt.plan(size, k.Width)
		a := P.room()
		P.transform(j, a, x, k.Width)
		b := a
		if m != n || &x[0] != &y[0] {
			b = P.room()
			P.transform(j, b, y, k.Width)
		}
		k.crt.product(j, P, z, a, b, 0, k.Width)
	case k.extension != nil && k.arithmetic == arithmetic(k.extension) && min(m, n) >= shortExtension:
		return k.extension.convolve(j, x, y)
	case k.extension != nil && min(m, n) >= shortTable:
		e := k.extension.field
		return k.from(j, e, e.Convolve(j, e.from(j, k, x), e.from(j, k, y)))
	case min(m, n) < 4 || k.extension != nil:
		if m < n {
			x, y, n = y, x, m
		}
		for i := range n {
			pace(j, i*len(x), len(x))
			k.AddMul(z[i*k.Width:], x, k.At(y, i))
		}
	default:
		k.dots(j, z, x, k.Reversed(y), 0)
	}
	return z
}

// pace checks the job whenever a loop, which takes so many words at each step, has passed a round number of them.
func pace(j *job.Job, words, step int) {
	const round = 256 // a check then costs little beside the work
	if words/round != (words+step)/round {
		j.Check()
	}
}

// from returns the elements of k that have the numbers of some elements of another field.
func (k *Field) from(j *job.Job, other *Field, x Vector) Vector {
	z := k.New(other.Len(x))
	for i := range other.Len(x) {
		pace(j, i*k.Degree, k.Degree)
		k.Load(k.At(z, i), other.Number(other.At(x, i)))
	}
	return z
}

// AddTwo adds c[0]·x[i] + c[1]·x[i-1] to each z[i], where x is not empty. It is the usual step of Euclid's algorithm.
func (k *Field) AddTwo(z, x, c Vector) {
	if m, ok := k.arithmetic.(*single); ok && m.n < 1<<31 {
		m.addTwo(z, x, c)
		return
	}
	k.AddMul(z, x, k.At(c, 0))
	k.AddMul(z[k.Width:], x[:len(x)-k.Width], k.At(c, 1))
}

// dots sets z to the coefficients of x·y from an index on, given y reversed.
func (k *Field) dots(j *job.Job, z, x, reversed Vector, from int) {
	m, n, w := k.Len(x), k.Len(reversed), k.Width
	for i := range min(k.Len(z), m+n-1-from) {
		pace(j, i*w, w)
		first := max(0, from+i-n+1)
		k.Dot(z[i*w:], k.Part(x, first, min(m, from+i+1)), reversed[(n-1-from-i+first)*w:])
	}
}

// Multiplier multiplies by one polynomial again and again. It is not safe to share.
type Multiplier struct {
	k           *Field
	job         *job.Job
	size        int
	y, reversed Vector
	plan        *plan // or nil, if the plain method is quicker
	values, own Vector
}

// Multiplier returns the multiplier by y ≠ 0, for products modulo x^size + 1. The size is a [CycleSize].
func (k *Field) Multiplier(j *job.Job, y Vector, size int) *Multiplier {
	y = k.Fold(y, size)
	m := &Multiplier{k: k, job: j, size: size, y: y}
	if n := int64(k.Len(y)); !k.transforms(n*min(n, int64(size)), size) {
		m.reversed = k.Reversed(y)
		return m
	}
	m.plan = k.crt.plan(size, k.Width)
	m.values, m.own = m.plan.room(), m.plan.room()
	m.plan.transform(j, m.values, y, k.Width)
	return m
}

// Fold returns the polynomial a modulo x^size + 1, which may be a itself.
func (k *Field) Fold(a Vector, size int) Vector {
	n := size * k.Width
	if len(a) <= n {
		return a
	}
	z := make(Vector, n)
	for this, next := k.Add, k.Sub; len(a) > 0; this, next = next, this {
		part := a[:min(n, len(a))]
		this(z, z[:len(part)], part)
		a = a[len(part):]
	}
	return z
}

// Times returns the coefficients of the product with x, from one index up to another. The
// polynomial x is not empty, and no longer than the size.
func (m *Multiplier) Times(x Vector, from, to int) Vector {
	k, j := m.k, m.job
	z := k.New(to - from)
	switch {
	case m.plan != nil:
		m.plan.transform(j, m.own, x, k.Width)
		k.crt.product(j, m.plan, z, m.own, m.values, from, k.Width)
	case k.extension != nil:
		whole := k.Fold(k.Convolve(j, x, m.y), m.size)
		copy(z, whole[min(len(whole), from*k.Width):])
	default:
		if k.dots(j, z, x, m.reversed, from); k.Len(x)+k.Len(m.y)-1 > m.size+from {
			wrapped := k.New(to - from)
			k.dots(j, wrapped, x, m.reversed, m.size+from)
			k.Sub(z, z, wrapped)
		}
	}
	return z
}
