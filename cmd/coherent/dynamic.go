package main

import "errors"

// dynamicOptions has the flag "dynamic" of gb.
var dynamicOptions []option

// dynamicBasis is the whole of gb --dynamic.
func dynamicBasis[E any](*call, *problem[E]) error { return errors.ErrUnsupported }
