package finite

import "github.com/coherent-go/coherent/internal/arith/zint"

// Scalars is a field of fewer than 2^63 elements, on the number of one element at a time.
type Scalars struct {
	k     *Field
	table *table // or nil
}

// Scalars returns that view of k.
func (k *Field) Scalars() Scalars {
	t, _ := k.arithmetic.(*table)
	return Scalars{k, t}
}

// Field undoes [Field.Scalars].
func (s Scalars) Field() *Field { return s.k }

func (s Scalars) apply(operation func(z, x, y Vector), a, b uint64) uint64 {
	return s.k.Apply(operation, zint.FromUint64(a), zint.FromUint64(b)).Residue(0)
}

// Add returns a + b.
func (s Scalars) Add(a, b uint64) uint64 { return s.Sub(a, s.Sub(0, b)) }

// Sub returns a - b.
func (s Scalars) Sub(a, b uint64) uint64 {
	if s.table != nil {
		return s.table.sub(a, b)
	} else if _, ok := s.k.arithmetic.(*binary); ok {
		return a ^ b
	}
	return s.apply(s.k.Sub, a, b)
}

// Mul returns a·b.
func (s Scalars) Mul(a, b uint64) uint64 {
	if s.table != nil {
		return s.table.mul(a, b)
	} else if bits, ok := s.k.arithmetic.(*binary); ok {
		x, y := [1]uint64{a}, [1]uint64{b}
		bits.Mul(x[:], x[:], y[:])
		return x[0]
	}
	return s.apply(s.k.Mul, a, b)
}

// Associate returns 1 and the inverse of a, or for 0 it returns 0 and 1.
func (s Scalars) Associate(a uint64) (d, u uint64) {
	if a == 0 {
		return 0, 1
	}
	return 1, s.apply(func(z, x, _ Vector) { s.k.Invert(z, x) }, a, a)
}
