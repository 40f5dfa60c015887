//go:build !unix

package process

import (
	"os"
	"syscall"
)

// reportClosedPipes has nothing to do where there is no SIGPIPE.
func reportClosedPipes() {}

// interrupts returns the signals that ask the program to stop. On Windows, SIGTERM
// also stands for a console that is closed.
func interrupts() []os.Signal { return []os.Signal{os.Interrupt, syscall.SIGTERM} }
