package core

import (
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// These interfaces show package factor how a field is built. [Structure] finds them.

// Numbered is a ring of the kind [PrimePower]. Its elements are their numbers in package finite.
type Numbered interface {
	Finite() *finite.Field
	Element(number zint.Int) Any
}

// Simple is k[t]/(f), for a field k.
type Simple interface {
	// Defining returns f, which is monic.
	Defining() Poly
	// Decide finds out whether this is a field, unless that is known. Afterwards IsField returns at once.
	Decide(j *job.Job) error
	Representative(a Any) Poly
	Class(f Poly) Any
}

// Fractions is the field of fractions of a polynomial ring over a field.
type Fractions interface {
	Polynomials() *Ring
	Parts(a Any) (num, den Poly)
	Fraction(num, den Poly) Any
}

// Structure returns the ring, or the one inside it, as the interface A.
func Structure[A any](c *Coefficients) (a A, ok bool) {
	for _, link := range append([]any{c.Twinned}, c.Wrappers...) {
		if a, ok = link.(A); ok {
			break
		}
	}
	return a, ok
}
