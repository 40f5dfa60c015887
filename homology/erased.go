package homology

import (
	"fmt"

	"github.com/coherent-go/coherent/internal/chain"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/schreyer"
)

// The algorithms are compiled once, on the types of package internal/core, and the exported functions
// only convert to these and back.
type matrix = core.Matrix

var errNil = fmt.Errorf("%w: an argument is nil", poly.ErrMismatch)

func mismatch(format string, args ...any) error {
	return fmt.Errorf("%w: %s", poly.ErrMismatch, fmt.Sprintf(format, args...))
}

// typedError gives a partial resolution the caller's type.
func typedError[E any](err error) error {
	if cut, ok := err.(*chain.Interrupted); ok { //nolint:errorlint // it has just been made
		return &schreyer.PartialError[E]{Partial: (*schreyer.Resolution[E])(cut.Partial), Err: cut.Cause}
	}
	return err
}
