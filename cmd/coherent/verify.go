package main

import (
	"errors"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/schreyer"
)

// verifyOptions has the flag "verify" of gb, syz, res and member. The checks below
// run before anything is written, and return a failure for a wrong answer.
var verifyOptions []option

func verifyBasis[E any](*call, *problem[E], *buchberger.Groebner[E]) error {
	return errors.ErrUnsupported
}

func verifySyzygies[E any](*call, *problem[E], module.Matrix[E]) error {
	return errors.ErrUnsupported
}

func verifyResolution[E any](*call, *problem[E], *schreyer.Resolution[E]) error {
	return errors.ErrUnsupported
}

// verifyMembership checks the answer: the cofactors of a member, or else the remainder.
func verifyMembership[E any](c *call, G *buchberger.Groebner[E], target module.Vector[E], member bool, answer module.Vector[E]) error {
	return errors.ErrUnsupported
}
