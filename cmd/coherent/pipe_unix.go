//go:build unix

package main

import (
	"os/signal"
	"syscall"
)

// reportClosedPipes makes a write to a closed pipe fail, instead of ending the process.
func reportClosedPipes() { signal.Ignore(syscall.SIGPIPE) }
