package core

import (
	"reflect"
	"unsafe"

	"github.com/coherent-go/coherent/order"
)

// Slice is an immutable list of coefficients of one ring, in their own type E. It holds nil, a *E
// or a []E, as there are none, one or more: a single term then costs no slice header.
type Slice struct{ list any }

func sliceOf[E any](list []E) Slice {
	switch len(list) {
	case 0:
		return Slice{}
	case 1:
		return Slice{&list[0]}
	}
	return Slice{list}
}

func listOf[E any](s Slice) []E {
	if one, ok := s.list.(*E); ok {
		return unsafe.Slice(one, 1)
	} else if s.list == nil {
		return nil
	}
	return s.list.([]E)
}

// address returns where a slice that is not empty starts.
func (s Slice) address() unsafe.Pointer { return reflect.ValueOf(s.list).UnsafePointer() }

// terms is some monomials, and a coefficient for each.
type terms struct {
	monomials    []order.Monomial
	coefficients Slice
}

// table is the operations of a ring on whole slices.
//
// Every program compiles them again for each of its element types, so they are few and short. They
// are closures because the compiler makes one function of each, and two of a method.
type table struct {
	at   func(s Slice, i int) Any
	part func(s Slice, from, to int) Slice
	pack func(list []Any) Slice
	// fromAddress returns the n > 0 elements that start at an address.
	fromAddress func(first unsafe.Pointer, n int) Slice

	equal func(a, b Slice) bool
	neg   func(s Slice) Slice
	// scale returns c·s without its zeros, and the indices of those.
	scale func(c Any, s Slice) (_ Slice, vanished []int)
	// add returns the sum of two lists of decreasing terms.
	add func(o order.Order, a, b terms) terms
	// collect adds up the runs of equal monomials, in place, and drops the zeros. The coefficient of
	// monomial i is the one at origins[i], or if that is nil at i.
	collect func(a terms, origins []int32) terms
	// addMul adds c·s[i] to sums[at[i]], or appends it where at[i] is the length of sums. The
	// sums are nil at first, and then what it has returned.
	addMul func(sums any, at []int32, c Any, s Slice) any
	// take moves one of those sums out, and leaves a zero.
	take func(sums any, i int32, zero Any) Any
}

// Scalars is the part of ring.Discrete that a table needs.
type Scalars[E any] interface {
	Add(a, b E) E
	Mul(a, b E) E
	Neg(a E) E
	IsZero(a E) bool
}

func newTable[E any](r Scalars[E]) *table {
	return &table{
		at:          func(s Slice, i int) Any { return Box(&listOf[E](s)[i]) },
		part:        func(s Slice, from, to int) Slice { return sliceOf(listOf[E](s)[from:to]) },
		pack:        func(list []Any) Slice { return sliceOf(UnboxAll[E](list)) },
		fromAddress: func(first unsafe.Pointer, n int) Slice { return sliceOf(unsafe.Slice((*E)(first), n)) },
		equal: func(a, b Slice) bool {
			others := listOf[E](b)
			for i, x := range listOf[E](a) {
				if !r.IsZero(r.Add(x, r.Neg(others[i]))) {
					return false
				}
			}
			return true
		},
		neg: func(s Slice) Slice {
			list := listOf[E](s)
			out := make([]E, len(list))
			for i, x := range list {
				out[i] = r.Neg(x)
			}
			return sliceOf(out)
		},
		scale: func(c Any, s Slice) (_ Slice, vanished []int) {
			list := listOf[E](s)
			factor, out, n := Unbox[E](c), make([]E, len(list)), 0
			for i, x := range list {
				if out[n] = r.Mul(factor, x); r.IsZero(out[n]) {
					vanished = append(vanished, i)
				} else {
					n++
				}
			}
			return sliceOf(out[:n]), vanished
		},
		add: func(o order.Order, a, b terms) terms {
			x, y := listOf[E](a.coefficients), listOf[E](b.coefficients)
			monomials, out := make([]order.Monomial, len(x)+len(y)), make([]E, len(x)+len(y))
			i, j, n := 0, 0, 0
			for ; i < len(x) && j < len(y); n++ {
				switch o.Compare(a.monomials[i], b.monomials[j]) {
				case 1:
					monomials[n], out[n] = a.monomials[i], x[i]
					i++
				case -1:
					monomials[n], out[n] = b.monomials[j], y[j]
					j++
				default:
					if monomials[n], out[n] = a.monomials[i], r.Add(x[i], y[j]); r.IsZero(out[n]) {
						n--
					}
					i, j = i+1, j+1
				}
			}
			if j < len(y) {
				a, x, i = b, y, j
			}
			copy(monomials[n:], a.monomials[i:])
			n += copy(out[n:], x[i:])
			return terms{monomials[:n], sliceOf(out[:n])}
		},
		collect: func(a terms, origins []int32) terms {
			list, n := listOf[E](a.coefficients), 0
			if origins != nil {
				sorted := make([]E, len(list))
				for i, from := range origins {
					sorted[i] = list[from]
				}
				list = sorted
			}
			for i := 0; i < len(list); {
				m, c := a.monomials[i], list[i]
				for i++; i < len(list) && a.monomials[i] == m; i++ {
					c = r.Add(c, list[i])
				}
				if !r.IsZero(c) {
					a.monomials[n], list[n] = m, c
					n++
				}
			}
			if n == len(list) && origins == nil {
				return a
			}
			return terms{a.monomials[:n], sliceOf(list[:n])}
		},
		addMul: func(sums any, at []int32, c Any, s Slice) any {
			list, _ := sums.(*[]E)
			if list == nil {
				list = new([]E)
			}
			factor := Unbox[E](c)
			for i, x := range listOf[E](s) {
				if x = r.Mul(factor, x); int(at[i]) == len(*list) {
					*list = append(*list, x)
				} else {
					(*list)[at[i]] = r.Add((*list)[at[i]], x)
				}
			}
			return list
		},
		take: func(sums any, i int32, zero Any) Any {
			slot := &(*sums.(*[]E))[i]
			sum := *slot
			*slot = Unbox[E](zero)
			return Box(&sum)
		},
	}
}
