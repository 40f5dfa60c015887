// Package reading lends the evaluator of package poly, with its spellings and its
// limits, to a package whose values are built from polynomials.
package reading

import "github.com/coherent-go/coherent/internal/syntax"

// Evaluator computes with the polynomials P of one ring, within the budget of one text.
type Evaluator[P any] interface {
	syntax.Algebra[P]
	Names() []string
	Err() error
	// Locate turns a fault of the text into a *poly.ParseError.
	Locate(fault *syntax.Error) error
}

// Provider is set once, by package poly. Given a *poly.Ring[E], it returns an
// Evaluator[poly.Poly[E]].
var Provider func(polynomials any, text string) any

// New returns the evaluator of text in a ring whose polynomials are P.
func New[P any](polynomials any, text string) Evaluator[P] {
	in, _ := Provider(polynomials, text).(Evaluator[P])
	return in
}
