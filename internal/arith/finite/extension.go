package finite

import (
	"slices"
	"sync"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// extension is base[a]/(a^degree - tail). An element is its coefficients, from the constant one.
type extension struct {
	base   *Field
	degree int
	width  int
	tail   Vector  // without its last zeros, so that a sparse modulus is cheap
	field  *Field  // with this arithmetic
	lazy   *single // the base, if its products may add up unreduced; else nil
}

// maxLazy is the prime below which 2^30 products add up in a word.
const maxLazy = 1 << 17

// Extend returns k[a]/(modulus), for a monic irreducible polynomial of a degree above 1.
func (k *Field) Extend(modulus Vector) *Field {
	d := k.Len(modulus) - 1
	e := &extension{base: k, degree: d, width: d * k.Width, tail: k.Trim(k.Neg(k.Part(modulus, 0, d)))}
	if m, ok := k.arithmetic.(*single); ok && m.n < maxLazy {
		e.lazy = m
	}
	e.field = &Field{arithmetic: e, Width: e.width, P: k.P, Size: k.Size.Pow(d), Degree: k.Degree * d, extension: e, larger: new(sync.Map)}
	e.field.one = e.field.Element(zint.One)
	quick := *e.field
	if k.Size.Cmp(zint.New(2)) == 0 {
		b := newBinary(modulus)
		quick.arithmetic, quick.Width = b, b.width
		quick.one = quick.Element(zint.One)
	}
	if size, ok := quick.Size.Small(); ok && size <= MaxTable {
		quick.arithmetic = newTable(&quick)
		quick.Width, quick.one = 1, Vector{1}
	}
	return &quick
}

// Larger returns an extension of the given degree, and remembers it. It asks for a modulus the first time.
func (k *Field) Larger(degree int, modulus func() Vector) *Field {
	L, ok := k.larger.Load(degree)
	if !ok {
		L, _ = k.larger.LoadOrStore(degree, k.Extend(modulus()))
	}
	return L.(*Field)
}

// Trim returns x without its last zeros.
func (k *Field) Trim(x Vector) Vector {
	n := len(x)
	for n > 0 && x[n-1] == 0 {
		n--
	}
	if k.Width > 1 {
		n = (n + k.Width - 1) / k.Width * k.Width
	}
	return x[:n]
}

// reduce sets z to the class of the polynomial t, which it uses up.
func (e *extension) reduce(z, t Vector) {
	if m := e.lazy; m != nil {
		for i := len(t) - 1; i >= e.degree; i-- {
			c, row := m.short(t[i]), t[i-e.degree:][:len(e.tail)]
			for j, a := range e.tail {
				row[j] += c * a
			}
		}
		for i, c := range t[:e.degree] {
			z[i] = m.short(c)
		}
		return
	}
	k := e.base
	for i := k.Len(t) - 1; i >= e.degree; i-- {
		if c := k.At(t, i); !IsZero(c) {
			k.AddMul(t[(i-e.degree)*k.Width:], e.tail, c)
		}
	}
	copy(z[:e.width], t)
}

// addProduct adds the product of the elements at the start of x and y to the polynomial t.
func (e *extension) addProduct(t, x, y Vector) {
	if e.lazy != nil {
		for i, c := range y[:e.degree] {
			row := t[i:][:e.degree]
			for j, a := range x[:len(row)] {
				row[j] += c * a
			}
		}
		return
	}
	const long = 8 // the degree from which sums of products are worth their allocations
	k := e.base
	if e.degree >= long {
		k.Add(t, t, k.Convolve(nil, x[:e.width], y[:e.width]))
		return
	}
	for i := range e.degree {
		k.AddMul(t[i*k.Width:], x[:e.width], k.At(y, i))
	}
}

func (e *extension) Add(z, x, y Vector) { e.base.Add(z, x, y) }
func (e *extension) Sub(z, x, y Vector) { e.base.Sub(z, x, y) }

func (e *extension) Mul(z, x, y Vector) {
	t := e.base.New(2*e.degree - 1)
	for i := 0; i < len(x); i += e.width {
		clear(t)
		e.addProduct(t, x[i:], y[i:])
		e.reduce(z[i:], t)
	}
}

func (e *extension) AddMul(z, x, c Vector) {
	t := e.base.New(2*e.degree - 1)
	for i := 0; i < len(x); i += e.width {
		clear(t[copy(t, z[i:i+e.width]):])
		e.addProduct(t, x[i:], c)
		e.reduce(z[i:], t)
	}
}

func (e *extension) Dot(z, x, y Vector) {
	if m := e.lazy; m != nil && e.degree == 2 { // the usual extension of a field that has too few points
		var low, middle, high uint64
		for ; len(x) >= 2 && len(y) >= 2; x, y = x[2:], y[2:] {
			low, middle, high = low+x[0]*y[0], middle+x[0]*y[1]+x[1]*y[0], high+x[1]*y[1]
		}
		if high = m.short(high); len(e.tail) > 1 {
			middle += high * e.tail[1]
		}
		z[0], z[1] = m.short(low+high*e.tail[0]), m.short(middle)
		return
	}
	t := e.base.New(2*e.degree - 1)
	for i := 0; i < len(x); i += e.width {
		e.addProduct(t, x[i:], y[i:])
	}
	e.reduce(z, t)
}

// Invert is Euclid's algorithm, one term of a quotient at a time. It keeps r ≡ s·x in both rows.
func (e *extension) Invert(z, x Vector) {
	k := e.base
	r0, r1 := k.New(e.degree+1), k.Trim(slices.Clone(x[:e.width]))
	copy(r0, k.Neg(e.tail))
	copy(k.At(r0, e.degree), k.one)
	s0, s1, c := k.New(e.degree), k.New(e.degree), k.New(1)
	copy(s1, k.one)
	for ; k.Len(r1) > 1; r0, r1, s0, s1 = r1, r0, s1, s0 {
		for u := k.Neg(k.Inverse(r1[len(r1)-k.Width:])); len(r0) >= len(r1); r0 = k.Trim(r0) {
			shift := len(r0) - len(r1)
			k.Mul(c, u, r0[len(r0)-k.Width:])
			k.AddMul(r0[shift:], r1, c)
			k.AddMul(s0[shift:], k.Trim(s1), c)
		}
	}
	copy(z, k.Scaled(s1, k.Inverse(r1)))
}

func (e *extension) Load(z Vector, n zint.Int) {
	for i := range e.degree {
		var digit zint.Int
		n, digit = n.DivMod(e.base.Size)
		e.base.Load(e.base.At(z, i), digit)
	}
}

func (e *extension) Number(x Vector) (n zint.Int) {
	for i := e.degree - 1; i >= 0; i-- {
		n = n.Mul(e.base.Size).Add(e.base.Number(e.base.At(x, i)))
	}
	return n
}

// convolve multiplies polynomials by Kronecker's substitution, as one product over the base.
func (e *extension) convolve(j *job.Job, x, y Vector) Vector {
	stride := 2*e.width - e.base.Width
	spread := func(x Vector) Vector {
		z := make(Vector, (len(x)/e.width-1)*stride+e.width)
		for i := range len(x) / e.width {
			copy(z[i*stride:], x[i*e.width:][:e.width])
		}
		return z
	}
	product, z := e.base.Convolve(j, spread(x), spread(y)), make(Vector, len(x)+len(y)-e.width)
	for i := range len(z) / e.width {
		pace(j, i*e.width, e.width)
		e.reduce(z[i*e.width:], product[i*stride:][:stride])
	}
	return z
}
