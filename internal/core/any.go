package core

import (
	"fmt"
	"reflect"
	"unsafe"
)

// Any is an immutable element of any type: the library's one way to box. It points to the element,
// so a coefficient is read from its slice without a copy.
//
// A struct that embeds an Any and has no other field counts as that Any. So the element types of
// package algebra, which differ only for the type checker, box to the same values.
type Any struct {
	_     [0]func() // elements are compared by their ring, not with ==
	value any
}

func (a *Any) self() *Any { return a }

// embedded returns the Any that *p counts as, or nil.
func embedded[E any](p *E) *Any {
	if unsafe.Sizeof(*p) == unsafe.Sizeof(Any{}) {
		if holder, ok := any(p).(interface{ self() *Any }); ok && unsafe.Pointer(holder.self()) == unsafe.Pointer(p) {
			return holder.self()
		}
	}
	return nil
}

// Box returns *p, which must never change again, as an Any.
func Box[E any](p *E) Any {
	if a := embedded(p); a != nil {
		return *a
	}
	return Any{value: p}
}

// Slab has room for the next few boxes of one type, so that they share an allocation. One box that
// is kept keeps them all. The zero value is ready for use.
type Slab struct {
	list any // a []E
	used int
}

// maxSlab is where a slab stops doubling: by then its allocation costs less than filling it.
const maxSlab = 64

// BoxIn is [Box] for a copy of a, which it puts in s unless that is nil.
func BoxIn[E any](s *Slab, a E) Any {
	if s == nil {
		own := a
		return Box(&own)
	}
	list, _ := s.list.([]E)
	if s.used == len(list) {
		list = make([]E, min(2*s.used+4, maxSlab))
		s.list, s.used = list, 0
	}
	list[s.used] = a
	s.used++
	return Box(&list[s.used-1])
}

// Unbox undoes [Box], and gives the zero value for that of Any. It panics with [ErrMismatch] if
// a holds another type, which takes an explicit conversion between handles.
func Unbox[E any](a Any) E {
	if p, ok := a.value.(*E); ok {
		return *p
	}
	if !holdsAny((*E)(nil), unsafe.Sizeof(*new(E)), a) {
		return *new(E)
	}
	return *(*E)(unsafe.Pointer(&a))
}

// holdsAny reports whether the type that null points to, of the given size, counts as an Any.
// If not, a must be the zero value.
func holdsAny(null any, size uintptr, a Any) bool {
	if _, ok := null.(interface{ self() *Any }); a.value == nil || ok && size == unsafe.Sizeof(a) {
		return a.value != nil
	}
	panic(fmt.Errorf("%w: an element of type %v where one of type %v is needed", ErrMismatch, reflect.TypeOf(a.value).Elem(), reflect.TypeOf(null).Elem()))
}

// BoxAll boxes each element of a list, which must never change again.
func BoxAll[E any](list []E) []Any {
	if list == nil {
		return nil
	}
	out := make([]Any, len(list))
	for i := range list {
		out[i] = Box(&list[i])
	}
	return out
}

// UnboxAll undoes [BoxAll].
func UnboxAll[E any](list []Any) []E {
	if list == nil {
		return nil
	}
	out := make([]E, len(list))
	for i, a := range list {
		out[i] = Unbox[E](a)
	}
	return out
}

// String prints the element as package fmt does. The Format method of its ring may know better.
func (a Any) String() string {
	if a.value == nil {
		return "<nil>"
	}
	return fmt.Sprint(reflect.ValueOf(a.value).Elem())
}

// MarshalText implements encoding.TextMarshaler, with the text of [Any.String].
func (a Any) MarshalText() ([]byte, error) { return []byte(a.String()), nil }
