package finite

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
)

// MaxTable is the size up to which an extension has tables. They then fit the second cache.
const MaxTable = 1 << 16

// table is a small field on the numbers of its elements, with logarithms to a generator g. A sum in
// odd characteristic is g^i + g^j = g^i·(1 + g^(j-i)), by Zech's table of the logarithms of 1 + g^n.
type table struct {
	order int32    // of g
	log   []int32  // that of 0 is 2·order, which sends every sum of logarithms with it to 0
	exp   []uint16 // twice round, and then zeros
	zech  []int32  // twice round; nil in characteristic 2
}

func newTable(k *Field) *table {
	size, _ := k.Size.Small()
	n := int32(size - 1)
	t := &table{order: n, log: make([]int32, size), exp: make([]uint16, 4*n+1)}
	t.log[0] = 2 * n
	powers := k.Powers(k.generator(), int(n))
	for i := range n {
		a, _ := k.Number(k.At(powers, int(i))).Small()
		t.log[a], t.exp[i], t.exp[n+i] = i, uint16(a), uint16(a)
	}
	if p, _ := k.P.Small(); p != 2 {
		t.zech = make([]int32, 2*n)
		for i := range t.zech {
			a := int64(t.exp[i]) + 1
			if a%p == 0 {
				a -= p
			}
			t.zech[i] = t.log[a]
		}
	}
	return t
}

// generator returns the first element that generates the units of a small field.
func (k *Field) generator() Vector {
	order := k.Size.Sub(zint.One)
	primes := zint.CoprimeParts(order)
	for n := k.extension.base.Size; ; n = n.Add(zint.One) {
		g := k.Element(n)
		if !slices.ContainsFunc(primes, func(p zint.Power) bool { return slices.Equal(k.Pow(g, order.Div(p.Base)), k.one) }) {
			return g
		}
	}
}

func (t *table) mul(a, b uint64) uint64 { return uint64(t.exp[t.log[a]+t.log[b]]) }

func (t *table) add(a, b uint64) uint64 {
	if t.zech == nil || a == 0 || b == 0 {
		return a ^ b
	}
	i := t.log[a]
	return uint64(t.exp[i+t.zech[t.log[b]-i+t.order]])
}

func (t *table) sub(a, b uint64) uint64 {
	if t.zech == nil {
		return a ^ b
	}
	return t.add(a, uint64(t.exp[t.log[b]+t.order/2]))
}

func (t *table) Add(z, x, y Vector) {
	for i, a := range x {
		z[i] = t.add(a, y[i])
	}
}

func (t *table) Sub(z, x, y Vector) {
	for i, a := range x {
		z[i] = t.sub(a, y[i])
	}
}

func (t *table) Mul(z, x, y Vector) {
	for i, a := range x {
		z[i] = t.mul(a, y[i])
	}
}

func (t *table) AddMul(z, x, c Vector) {
	multiples := t.exp[t.log[c[0]]:]
	for i, a := range x {
		z[i] = t.add(z[i], uint64(multiples[t.log[a]]))
	}
}

func (t *table) Dot(z, x, y Vector) {
	var sum uint64
	if log, exp, y := t.log, t.exp, y[:len(x)]; t.zech == nil {
		for i, a := range x {
			sum ^= uint64(exp[log[a]+log[y[i]]])
		}
	} else {
		for i, a := range x {
			sum = t.add(sum, uint64(exp[log[a]+log[y[i]]]))
		}
	}
	z[0] = sum
}

func (t *table) Invert(z, x Vector)      { z[0] = uint64(t.exp[t.order-t.log[x[0]]]) }
func (*table) Load(z Vector, n zint.Int) { z[0] = n.Residue(0) }
func (*table) Number(x Vector) zint.Int  { return zint.FromUint64(x[0]) }
