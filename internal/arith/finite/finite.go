// Package finite has the arithmetic of finite fields of any size, on whole vectors.
//
// An element is [Field.Width] words, and a vector is its elements one after the other. So an
// algorithm is compiled once for all fields, and pays one dynamic call for each vector. Zero is all
// zero words, and equal elements have equal words.
//
// Each element also has a number, from 0 to the size less 1. In a prime field that is the residue.
// In an extension of a field of q elements, Σ c[i]·a^i has the number Σ number(c[i])·q^i, so the
// elements of a subfield keep their numbers.
package finite

import (
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/coherent-go/coherent/internal/arith/zint"
)

// Vector is a list of elements, or a single one.
type Vector = []uint64

// arithmetic is what differs between the layouts. The length of x says how many elements are
// treated. The result z may be an operand, but must not overlap one otherwise.
type arithmetic interface {
	// Add sets z[i] = x[i] + y[i].
	Add(z, x, y Vector)
	// Sub sets z[i] = x[i] - y[i].
	Sub(z, x, y Vector)
	// Mul sets z[i] = x[i]·y[i].
	Mul(z, x, y Vector)
	// AddMul adds c·x[i] to z[i].
	AddMul(z, x, c Vector)
	// Dot sets the element z to Σ x[i]·y[i].
	Dot(z, x, y Vector)
	// Invert sets the element z to 1/x, for a unit x.
	Invert(z, x Vector)
	// Load sets z to the element with the number n.
	Load(z Vector, n zint.Int)
	// Number undoes Load.
	Number(x Vector) zint.Int
}

// Field is a finite field, or for [Residues] any ZZ/n. It is safe to share.
type Field struct {
	arithmetic
	Width  int
	P      zint.Int // the characteristic
	Size   zint.Int // P^Degree
	Degree int

	one       Vector
	crt       *crt       // of ZZ/n
	extension *extension // of any other field: its elements as polynomials
	larger    *sync.Map  // the results of Larger, by degree
}

// Residues returns ZZ/n, for a prime or any odd n > 1.
func Residues(n zint.Int) *Field {
	k := &Field{P: n, Size: n, Degree: 1, Width: 1, larger: new(sync.Map)}
	if p, ok := n.Small(); ok {
		m := newSingle(uint64(p))
		k.arithmetic, k.crt = m, &crt{modulus: n, layout: m}
	} else {
		m := newMontgomery(n)
		k.arithmetic, k.crt, k.Width = m, &crt{modulus: n, layout: m}, len(m.n)
	}
	k.one = k.Element(zint.One)
	return k
}

// New returns a vector of n zeros.
func (k *Field) New(n int) Vector { return make(Vector, n*k.Width) }

// Len returns the number of elements of x.
func (k *Field) Len(x Vector) int {
	if k.Width == 1 {
		return len(x)
	}
	return len(x) / k.Width
}

// At returns element i of x, in place.
func (k *Field) At(x Vector, i int) Vector { return x[i*k.Width : (i+1)*k.Width] }

// Part returns the elements of x from one index up to another, in place.
func (k *Field) Part(x Vector, from, to int) Vector { return x[from*k.Width : to*k.Width] }

// One returns 1, which must not be changed.
func (k *Field) One() Vector { return k.one }

// Element returns the element with the number n.
func (k *Field) Element(n zint.Int) Vector {
	z := k.New(1)
	k.Load(z, n)
	return z
}

// Elements returns the elements with the given numbers. Over ZZ/n they may be any integers.
func (k *Field) Elements(numbers []zint.Int) Vector {
	z := k.New(len(numbers))
	for i, n := range numbers {
		k.Load(k.At(z, i), n)
	}
	return z
}

// Numbers undoes [Field.Elements].
func (k *Field) Numbers(x Vector) []zint.Int {
	numbers := make([]zint.Int, k.Len(x))
	for i := range numbers {
		numbers[i] = k.Number(k.At(x, i))
	}
	return numbers
}

// Integer returns the image of n.
func (k *Field) Integer(n int) Vector { return k.Element(zint.New(int64(n)).Mod(k.P)) }

// IsZero reports whether all the elements of x are 0.
func IsZero(x Vector) bool {
	for _, w := range x {
		if w != 0 {
			return false
		}
	}
	return true
}

// Neg returns -x.
func (k *Field) Neg(x Vector) Vector {
	z := make(Vector, len(x))
	k.Sub(z, z, x)
	return z
}

// Scaled returns c·x.
func (k *Field) Scaled(x, c Vector) Vector {
	z := make(Vector, len(x))
	k.AddMul(z, x, c)
	return z
}

// Inverse returns the inverse of the unit x.
func (k *Field) Inverse(x Vector) Vector {
	z := k.New(1)
	k.Invert(z, x)
	return z
}

// Inverses returns the inverses of some units, by one inversion.
func (k *Field) Inverses(x Vector) Vector {
	z, product := make(Vector, len(x)), slices.Clone(k.one)
	for i := range k.Len(x) {
		copy(k.At(z, i), product)
		k.Mul(product, product, k.At(x, i))
	}
	k.Invert(product, product)
	for i := k.Len(x) - 1; i >= 0; i-- {
		k.Mul(k.At(z, i), k.At(z, i), product)
		k.Mul(product, product, k.At(x, i))
	}
	return z
}

// Pow returns the power e ≥ 0 of the element x.
func (k *Field) Pow(x Vector, e zint.Int) Vector {
	z, exponent := slices.Clone(k.one), e.View()
	for i := exponent.BitLen() - 1; i >= 0; i-- {
		if k.Mul(z, z, z); exponent.Bit(i) == 1 {
			k.Mul(z, z, x)
		}
	}
	return z
}

// Powers returns the first n powers of the element x, from 1 on.
func (k *Field) Powers(x Vector, n int) Vector {
	z, step := k.New(n), slices.Clone(x)
	copy(z, k.one)
	for known := 1; known < n; known *= 2 {
		more := min(known, n-known)
		k.AddMul(k.Part(z, known, known+more), k.Part(z, 0, more), step)
		k.Mul(step, step, step)
	}
	return z
}

// Reversed returns the elements of x from the last.
func (k *Field) Reversed(x Vector) Vector {
	z := slices.Clone(x)
	slices.Reverse(z)
	for i := 0; k.Width > 1 && i < k.Len(z); i++ {
		slices.Reverse(k.At(z, i))
	}
	return z
}

// Random returns n elements that are uniform, or very nearly.
func (k *Field) Random(random *rand.Rand, n int) Vector {
	z := k.New(n)
	size, small := k.Size.Small()
	for i := range n {
		if small {
			k.Load(k.At(z, i), zint.New(random.Int64N(size)))
			continue
		}
		words := make(Vector, k.Size.BitLen()/64+2)
		for w := range words {
			words[w] = random.Uint64()
		}
		k.Load(k.At(z, i), fromWords(words).Mod(k.Size))
	}
	return z
}

// Apply returns the number of the result of an operation, such as k.Mul, on two numbered elements.
func (k *Field) Apply(operation func(z, x, y Vector), a, b zint.Int) zint.Int {
	both := k.New(2)
	x, y := k.At(both, 0), k.At(both, 1)
	k.Load(x, a)
	k.Load(y, b)
	operation(x, x, y)
	return k.Number(x)
}
