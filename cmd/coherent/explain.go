package main

import "errors"

// explainOptions has the flag "explain" of gb.
var explainOptions []option

// explainBasis is the whole of gb --explain.
func explainBasis[E any](*call, *problem[E]) error { return errors.ErrUnsupported }
