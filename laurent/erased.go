package laurent

import (
	"unsafe"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// The package is compiled once, for elements of any ring, and its exported types are handles that
// only convert: see package internal/core.
type element = ring.Any

type polyHandle interface {
	~struct {
		ring *localization
		num  poly.Poly[element]
		den  order.Monomial
	}
}

// polysAs returns a list of polynomials as one of other handles, in place.
func polysAs[To, From polyHandle](list []From) []To { return *(*[]To)(unsafe.Pointer(&list)) }

type vectorHandle interface {
	~struct {
		free *free
		num  module.Vector[element]
		den  order.Monomial
	}
}

// vectorsAs is polysAs for vectors.
func vectorsAs[To, From vectorHandle](list []From) []To { return *(*[]To)(unsafe.Pointer(&list)) }

// typedError gives a partial basis the caller's type.
func typedError[E any](err error) error {
	if e, ok := err.(*buchberger.PartialError[element]); ok { //nolint:errorlint // it has just been made
		return &buchberger.PartialError[E]{Partial: module.Matrix[E](e.Partial), Err: e.Err}
	}
	return err
}
