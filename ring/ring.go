// Package ring defines what the algorithms ask of a coefficient ring, and has
// the rings that come with the library.
//
// A ring is an object that does arithmetic on plain values of a type E. The
// interfaces follow Definition 2.1 of the paper on coherent rings: [Discrete],
// [StronglyDiscrete], [Coherent], and [Ring], which is all three. Optional
// abilities, such as [Bezout] and [Canonical], unlock faster or sharper
// algorithms; [As] finds them. [FromBezout] builds a whole Ring from a gcd and
// an annihilator.
//
// The constructors here return a [Principal], which is a Ring that is also Canonical.
//
// Every ring is commutative with 1 ≠ 0. Its methods never change their
// arguments and are safe to call from many goroutines.
package ring

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
)

// Discrete is a ring with a zero test. It is enough for polynomial arithmetic.
type Discrete[E any] interface {
	Zero() E
	One() E
	// FromInt returns the image of the integer n.
	FromInt(n Int) E
	Add(a, b E) E
	Sub(a, b E) E
	Mul(a, b E) E
	Neg(a E) E
	IsZero(a E) bool
	// Format writes a as an expression in integers and the ring's
	// generators (see [Generated]), so that it reads back equal.
	Format(a E) string
	// String names the ring. Rings of one type and one name are the same ring.
	String() string
}

// StronglyDiscrete is a ring with a membership test. It is enough for division.
type StronglyDiscrete[E any] interface {
	Discrete[E]
	// Member reports whether a lies in the ideal of gens, which may be empty.
	// If so, it returns cofactors with a = Σ cofactors[j]·gens[j].
	Member(ctx context.Context, a E, gens []E) (cofactors []E, ok bool, err error)
}

// Coherent is a ring whose syzygy modules are finitely generated. It is enough
// for syzygies of terms and for S-lists.
type Coherent[E any] interface {
	Discrete[E]
	// Syzygies returns generators of the module of all s with Σ s[j]·a[j] = 0.
	// The same a always gives the same generators.
	Syzygies(ctx context.Context, a []E) ([][]E, error)
	// Express returns c with s = Σ c[i]·Syzygies(a)[i], or [ErrNotSyzygy].
	Express(ctx context.Context, a, s []E) (c []E, err error)
}

// Ring is a strongly discrete coherent ring. It is enough for every algorithm.
type Ring[E any] interface {
	StronglyDiscrete[E]
	Coherent[E]
}

var (
	// ErrNotSyzygy is returned by Express for a vector that is not a syzygy.
	ErrNotSyzygy = errors.New("not a syzygy")
	// ErrInvalid is wrapped by the errors of constructors, such as GF(12).
	ErrInvalid = errors.New("invalid ring")
	// ErrUnable is wrapped by the error of an algorithm that needs an
	// interface or ability which the ring lacks.
	ErrUnable = core.ErrUnable
)

// As returns r as the interface A, if it has that ability. A ring that wraps
// another passes its abilities on by a method Unwrap() Discrete[E].
func As[A, E any](r Discrete[E]) (A, bool) {
	for {
		if a, ok := r.(A); ok {
			return a, true
		}
		wrapper, ok := r.(interface{ Unwrap() Discrete[E] })
		if !ok {
			var none A
			return none, false
		}
		r = wrapper.Unwrap()
	}
}

// Need is like [As], but says what is missing in an error that wraps [ErrUnable].
func Need[A, E any](r Discrete[E]) (A, error) {
	a, ok := As[A](r)
	if !ok {
		return a, lacks(r, (*A)(nil))
	}
	return a, nil
}

// lacks returns the error for a ring without the ability that null points to. The zero value of a
// polynomial or a matrix has no ring at all.
func lacks(r fmt.Stringer, null any) error {
	if r == nil {
		return fmt.Errorf("%w: a value of no ring", core.ErrMismatch)
	}
	ability, _, _ := strings.Cut(reflect.TypeOf(null).Elem().String(), "[")
	return fmt.Errorf("%w: %v is not a %s", ErrUnable, r, ability)
}

// Must returns r, and panics if err is not nil. It is for rings that are
// constants of a program, as in ring.Must(ring.IntegersMod(12)).
func Must[R any](r R, err error) R {
	if err != nil {
		panic(err)
	}
	return r
}

// Equal reports whether a = b in r.
func Equal[E any](r Discrete[E], a, b E) bool { return r.IsZero(r.Sub(a, b)) }
