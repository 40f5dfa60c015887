package core

import (
	"reflect"
	"unsafe"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/order"
)

// This file goes between a Slice and a plain Go slice, for the two kinds of code that know more
// than Any: a handle knows E, and the engine knows the layout of each [Kind].

// Store returns a list, which it keeps, as a slice of c. E is the type of the elements, or Any.
func Store[E any](c *Coefficients, list []E) Slice {
	if _, own := c.null.(*E); own {
		return sliceOf(list)
	}
	return c.table.pack(BoxAll(list))
}

// Load undoes [Store], for a slice of n elements. The result must not be changed.
func Load[E any](c *Coefficients, s Slice, n int) []E {
	if _, own := c.null.(*E); own {
		return listOf[E](s)
	}
	out := make([]E, n)
	for i := range out {
		out[i] = Unbox[E](c.table.at(s, i))
	}
	return out
}

// View returns the coefficients of f, which must not be changed. C is Any, or the layout of the
// Kind of its ring.
func View[C any](f Poly) []C {
	if _, boxed := any((*C)(nil)).(*Any); boxed || f.IsZero() {
		return Load[C](f.ring.coefficients, f.coefficients, f.Len())
	}
	return unsafe.Slice((*C)(f.coefficients.address()), f.Len())
}

// FromView undoes [View]. It keeps the list.
func FromView[C any](c *Coefficients, list []C) Slice {
	if _, boxed := any((*C)(nil)).(*Any); boxed || len(list) == 0 {
		return Store(c, list)
	}
	return c.table.fromAddress(unsafe.Pointer(&list[0]), len(list))
}

// Adopt returns the polynomial with the given terms, unchecked. The monomials must decrease
// strictly and never change afterwards, and no coefficient may be zero.
func (R *Ring) Adopt(monomials []order.Monomial, coefficients Slice) Poly {
	return R.poly(terms{monomials, coefficients})
}

// Batch makes several polynomials with one allocation.
type Batch struct {
	ring  *Ring
	nodes []node
}

// NewBatch returns room for n polynomials. One that is kept keeps the terms of all alive.
func (R *Ring) NewBatch(n int) Batch { return Batch{R, make([]node, n)} }

// Adopt is [Ring.Adopt] for polynomial i, which is not zero.
func (b Batch) Adopt(i int, monomials []order.Monomial, coefficients Slice) Poly {
	n := &b.nodes[i]
	n.ring, n.monomials, n.coefficients = b.ring, monomials, coefficients
	return Poly{node: n}
}

// Adopt returns the vector with the given entries, unchecked. Their positions must increase
// strictly, and none may be zero.
func (F *Free) Adopt(entries []Entry) Vector {
	if len(entries) == 0 {
		return F.Zero()
	}
	return Vector{F, entries}
}

// AdoptRows returns the matrix with the given rows, which are vectors of F itself. It keeps the list.
func (F *Free) AdoptRows(rows []Vector) Matrix { return Matrix{F, rows} }

// Layout is how an element lies in memory, for the types whose size is worth knowing.
type Layout int

// The layouts.
const (
	Opaque   Layout = iota
	Word            // uint64
	Integer         // zint.Int, as ring.Int is
	Fraction        // zint.Rat, as ring.Rat is
)

// Layout returns the layout of the elements of c, which need not be a built-in ring.
func (c *Coefficients) Layout() Layout {
	switch t := reflect.TypeOf(c.One().value).Elem(); {
	case t.Kind() == reflect.Uint64:
		return Word
	case t.ConvertibleTo(reflect.TypeFor[zint.Int]()):
		return Integer
	case t.ConvertibleTo(reflect.TypeFor[zint.Rat]()):
		return Fraction
	}
	return Opaque
}

// ViewOne returns an element as the type C of its [Layout].
func ViewOne[C uint64 | zint.Int | zint.Rat](a Any) C {
	return *(*C)(reflect.ValueOf(a.value).UnsafePointer())
}
