package main

import (
	"fmt"

	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
)

// note remarks on input that is legal but seldom meant so, in one line on standard
// error. With --strict it returns the remark as an error instead, so it comes before
// any output.
func (c *call) note(remark *source.Error) error {
	if c.has("strict") {
		return remark
	}
	fmt.Fprintln(c.stderr, "coherent: note:", remark.OneLine())
	return nil
}
