package dynamic

import (
	"context"
	"reflect"
	"strings"
	"unsafe"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/ring"
)

// An erased ring offers the abilities of package ring, and no others. This file finds the others
// in the ring as its user gave it. Only reflection can call a method there that takes elements,
// as their type is not known here, and need not be known to the caller either.

// wrappers returns the ring that r stands for, and then each ring that the one before unwraps to.
func wrappers(r any) (chain []any) {
	for r != nil {
		if erased, ok := r.(core.Described); ok {
			r = erased.Description().Given
			continue
		}
		chain = append(chain, r)
		unwrap := reflect.ValueOf(r).MethodByName("Unwrap")
		if !unwrap.IsValid() || !returnsRing(unwrap.Type()) {
			break
		}
		r = unwrap.Call(nil)[0].Interface()
	}
	return chain
}

// returnsRing reports whether a function takes nothing and returns a ring.Discrete.
func returnsRing(f reflect.Type) bool {
	return f.NumIn() == 0 && f.NumOut() == 1 && isInstance(f.Out(0), reflect.TypeFor[ring.Discrete[scalar]]())
}

// isInstance reports whether t and model are instances of one generic type.
func isInstance(t, model reflect.Type) bool {
	name, _, _ := strings.Cut(model.Name(), "[")
	return t.PkgPath() == model.PkgPath() && strings.HasPrefix(t.Name(), name+"[")
}

// elementType returns the E of a ring.Discrete[E].
func elementType(r any) reflect.Type { return reflect.ValueOf(r).MethodByName("Zero").Type().Out(0) }

// given is ring.As for the ring that r stands for.
func given[A any](r ring.Discrete[scalar]) (ability A, ok bool) {
	for _, link := range wrappers(r) {
		if ability, ok = link.(A); ok {
			break
		}
	}
	return ability, ok
}

// kindOf tells which ring of package ring r is, or wraps.
func kindOf(r ring.Discrete[scalar]) core.Kind {
	if s, ok := given[core.Shaped](r); ok {
		return s.Shape().Kind
	}
	return core.Other
}

// hasFractions reports whether the elements of r are an algebra.Fraction.
func hasFractions(r ring.Discrete[scalar]) bool {
	return isInstance(elementType(wrappers(r)[0]), reflect.TypeFor[algebra.Fraction[scalar]]())
}

// ownSplit returns R with the method Split of the ring that r stands for, if that is a [Dedekind].
func ownSplit(R ring.StronglyDiscrete[scalar], r ring.Discrete[scalar]) (Dedekind[scalar], bool) {
	for _, link := range wrappers(r) {
		split := reflect.ValueOf(link).MethodByName("Split")
		if !split.IsValid() {
			continue
		}
		E, zero := elementType(link), r.Zero()
		in, out := []reflect.Type{reflect.TypeFor[context.Context](), E, E}, []reflect.Type{E, E, E, reflect.TypeFor[error]()}
		if split.Type() == reflect.FuncOf(in, out, false) {
			return splitByMethod{R, split, E, reflect.TypeOf(*contents(&zero)) != reflect.PointerTo(E)}, true
		}
	}
	return nil, false
}

// contents returns the one field of a box, which holds a pointer to the element.
func contents(a *scalar) *any { return (*any)(unsafe.Pointer(a)) }

// This fails to compile if a box gains a field.
var _ [unsafe.Sizeof(any(nil))]byte = [unsafe.Sizeof(scalar{})]byte{}

// splitByMethod splits by the ring's own method.
type splitByMethod struct {
	ring.StronglyDiscrete[scalar]
	split    reflect.Value
	elements reflect.Type
	boxed    bool // whether an element is itself a box, as those of package algebra are
}

func (r splitByMethod) Split(ctx context.Context, a, b scalar) (u, v, w scalar, err error) {
	out := r.split.Call([]reflect.Value{reflect.ValueOf(&ctx).Elem(), r.unbox(a), r.unbox(b)})
	err, _ = out[3].Interface().(error)
	return r.box(out[0]), r.box(out[1]), r.box(out[2]), err
}

func (r splitByMethod) unbox(a scalar) reflect.Value {
	if r.boxed {
		return reflect.NewAt(r.elements, unsafe.Pointer(&a)).Elem()
	}
	return reflect.ValueOf(*contents(&a)).Elem()
}

func (r splitByMethod) box(value reflect.Value) (a scalar) {
	p := reflect.New(r.elements)
	p.Elem().Set(value)
	if r.boxed {
		return *(*scalar)(p.UnsafePointer())
	}
	*contents(&a) = p.Interface()
	return a
}
