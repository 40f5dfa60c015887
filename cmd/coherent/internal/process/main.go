package process

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"runtime/pprof"
	"time"
)

// cleanupTime is well above the [patience] after which an interrupted run cleans up.
const cleanupTime = 4 * patience

// Main is [Program.Execute] with the arguments, the streams and the signals of this process.
func (p Program) Main() int {
	if path := os.Getenv("COHERENT_CPUPROFILE"); path != "" {
		profile, err := os.Create(path)
		if err == nil {
			defer func() { _ = profile.Close() }()
			err = pprof.StartCPUProfile(profile)
		}
		if err != nil {
			fmt.Fprintln(os.Stderr, "coherent: COHERENT_CPUPROFILE:", err)
			return ExitUsage
		}
		defer pprof.StopCPUProfile()
	}
	useHugePages()
	// The collector has little to scan, so it may as well run often and keep the heap small.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(50)
	}
	reportClosedPipes()
	ctx, stop := signal.NotifyContext(context.Background(), interrupts()...)
	defer stop()
	// A further signal kills, but not before the run has had the time to clean up:
	// a terminal that hangs up may send two at once.
	context.AfterFunc(ctx, func() { time.AfterFunc(cleanupTime, stop) })
	return p.Execute(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)
}
