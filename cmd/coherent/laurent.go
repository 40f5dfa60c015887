package main

import (
	"errors"

	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
	"github.com/coherent-go/coherent/poly"
)

// solveLaurent runs c.task, whichever it is, on a file with a laurent header. See
// readGenerators, readTarget and newHeader.
func solveLaurent[E any](_ *call, file *source.File, _ *poly.Ring[E]) error {
	return file.Laurent[0].Locate(errors.ErrUnsupported)
}
