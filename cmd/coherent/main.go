// Coherent computes Gröbner bases, syzygies and free resolutions from problem files.
//
//	coherent TASK [flags] FILE
//
// "coherent help" lists the tasks. docs/command.md is the reference, and
// docs/format.md describes the files.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"runtime/pprof"
	"slices"
	"strings"
	"syscall"
	"time"
)

func main() { os.Exit(runProcess()) }

func runProcess() int {
	if path := os.Getenv("COHERENT_CPUPROFILE"); path != "" {
		profile, err := os.Create(path)
		if err == nil {
			defer func() { _ = profile.Close() }()
			err = pprof.StartCPUProfile(profile)
		}
		if err != nil {
			fmt.Fprintln(os.Stderr, "coherent: COHERENT_CPUPROFILE:", err)
			return exitUsage
		}
		defer pprof.StopCPUProfile()
	}
	// The collector has little to scan, so it may as well run often and keep the heap small.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(50)
	}
	if !slices.ContainsFunc(os.Args, func(arg string) bool { return strings.Contains(arg, "max-memory") }) {
		time.AfterFunc(15*time.Millisecond, useHugePages) // a shorter run would not gain
	}
	reportClosedPipes()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second Ctrl-C kills
	return execute(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)
}
