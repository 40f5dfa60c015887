// Coherent computes Gröbner bases, syzygies and free resolutions from problem files.
//
//	coherent TASK [flags] FILE
//
// "coherent help" lists the tasks. docs/command.md is the reference, and
// docs/format.md describes the files.
package main

import (
	"os"

	"github.com/coherent-go/coherent/cmd/coherent/internal/tasks"
)

func main() { os.Exit(tasks.Program().Main()) }
