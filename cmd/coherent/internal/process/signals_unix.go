//go:build unix

package process

import (
	"os"
	"os/signal"
	"syscall"
)

// reportClosedPipes makes a write to a closed pipe fail, instead of ending the process.
func reportClosedPipes() { signal.Ignore(syscall.SIGPIPE) }

// interrupts returns the signals that ask the program to stop.
func interrupts() []os.Signal {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT, syscall.SIGXCPU}
	if !signal.Ignored(syscall.SIGHUP) { // to catch it would undo nohup
		signals = append(signals, syscall.SIGHUP)
	}
	return signals
}
