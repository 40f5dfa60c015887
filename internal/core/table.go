package core

import (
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

// terms is some monomials, and a coefficient for each.
type terms struct {
	monomials    []order.Monomial
	coefficients Slice
}

// table is the operations of a ring on whole slices. Every program compiles them again for each of
// its element types, so they are few and short.
type table interface {
	at(s Slice, i int) Any
	part(s Slice, from, to int) Slice
	pack(list []Any) Slice
	single(c Any) Slice
	// address and fromAddress go between a slice that is not empty and its memory.
	address(s Slice) unsafe.Pointer
	fromAddress(first unsafe.Pointer, n int) Slice

	equal(a, b Slice) bool
	neg(s Slice) Slice
	// scale returns c·a, without the terms that vanish.
	scale(c Any, a terms) terms
	// add returns the sum of two lists of decreasing terms.
	add(o order.Order, a, b terms) terms
	// collect adds up the runs of equal monomials, in place, and drops the zeros. The coefficient of
	// monomial i is the one at origins[i], or if that is nil at i.
	collect(a terms, origins []int32) terms
	// addMul adds c·s[i] to sums[at[i]], or appends it where at[i] is the length of sums. The
	// sums are nil at first, and then what it has returned.
	addMul(sums any, at []int32, c Any, s Slice) any
	// take moves one of those sums out, and leaves a zero.
	take(sums any, i int32) Any
}

// typed is the table of a ring with elements E.
type typed[E any] struct{ r Arithmetic[E] }

func (*typed[E]) at(s Slice, i int) Any            { return Box(&listOf[E](s)[i]) }
func (*typed[E]) part(s Slice, from, to int) Slice { return sliceOf(listOf[E](s)[from:to]) }
func (*typed[E]) pack(list []Any) Slice            { return sliceOf(UnboxAll[E](list)) }
func (*typed[E]) address(s Slice) unsafe.Pointer   { return unsafe.Pointer(&listOf[E](s)[0]) }

func (*typed[E]) single(c Any) Slice {
	if p, ok := c.value.(*E); ok {
		return Slice{p}
	}
	element := Unbox[E](c)
	return Slice{&element}
}

func (*typed[E]) fromAddress(first unsafe.Pointer, n int) Slice {
	return sliceOf(unsafe.Slice((*E)(first), n))
}

func (t *typed[E]) equal(a, b Slice) bool {
	others := listOf[E](b)
	for i, x := range listOf[E](a) {
		if !t.r.IsZero(t.r.Sub(x, others[i])) {
			return false
		}
	}
	return true
}

func (t *typed[E]) neg(s Slice) Slice {
	list := listOf[E](s)
	out := make([]E, len(list))
	for i, x := range list {
		out[i] = t.r.Neg(x)
	}
	return sliceOf(out)
}

func (t *typed[E]) scale(c Any, a terms) terms {
	factor, out, n := Unbox[E](c), make([]E, len(a.monomials)), 0
	var vanished []int
	for i, x := range listOf[E](a.coefficients) {
		if out[n] = t.r.Mul(factor, x); t.r.IsZero(out[n]) {
			vanished = append(vanished, i)
		} else {
			n++
		}
	}
	return terms{without(a.monomials, vanished), sliceOf(out[:n])}
}

// without returns the monomials other than those at some increasing indices.
func without(monomials []order.Monomial, indices []int) []order.Monomial {
	if len(indices) == 0 {
		return monomials
	}
	var kept []order.Monomial
	from := 0
	for _, i := range indices {
		kept, from = append(kept, monomials[from:i]...), i+1
	}
	return append(kept, monomials[from:]...)
}

func (t *typed[E]) add(o order.Order, a, b terms) terms {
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
			if monomials[n], out[n] = a.monomials[i], t.r.Add(x[i], y[j]); t.r.IsZero(out[n]) {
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
}

func (t *typed[E]) collect(a terms, origins []int32) terms {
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
			c = t.r.Add(c, list[i])
		}
		if !t.r.IsZero(c) {
			a.monomials[n], list[n] = m, c
			n++
		}
	}
	if n == len(list) && origins == nil {
		return a
	}
	return terms{a.monomials[:n], sliceOf(list[:n])}
}

func (t *typed[E]) addMul(sums any, at []int32, c Any, s Slice) any {
	list, _ := sums.(*[]E)
	if list == nil {
		list = new([]E)
	}
	factor := Unbox[E](c)
	for i, x := range listOf[E](s) {
		if x = t.r.Mul(factor, x); int(at[i]) == len(*list) {
			*list = append(*list, x)
		} else {
			(*list)[at[i]] = t.r.Add((*list)[at[i]], x)
		}
	}
	return list
}

func (t *typed[E]) take(sums any, i int32) Any {
	slot := &(*sums.(*[]E))[i]
	sum := *slot
	*slot = t.r.Zero()
	return Box(&sum)
}
