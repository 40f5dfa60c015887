package main

import (
	"errors"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/run"
)

// minimalOptions has the flags "minimal" and "betti" of res.
var minimalOptions []option

// minimalResolution is res with --minimal or --betti, from the basis on. The options
// include that of --length.
func minimalResolution[E any](*call, *problem[E], *buchberger.Groebner[E], []run.Option) error {
	return errors.ErrUnsupported
}
