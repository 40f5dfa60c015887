package process

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"runtime"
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
	if os.Getenv("GOGC") == "" {
		paceCollector()
	}
	reportClosedPipes()
	ctx, stop := signal.NotifyContext(context.Background(), interrupts()...)
	defer stop()
	// A further signal kills, but not before the run has had the time to clean up:
	// a terminal that hangs up may send two at once.
	context.AfterFunc(ctx, func() { time.AfterFunc(cleanupTime, stop) })
	return p.Execute(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)
}

// paceCollector lets the collector run often, which keeps the heap small and costs little, as there is little to scan.
// But the first cycle waits for 8 MB, or it would be a tenth of a short run.
func paceCollector() {
	const atFirst, later = 200, 50 // per cent, of 4 MB at the least
	debug.SetGCPercent(atFirst)
	runtime.SetFinalizer(new(*int), func(**int) { debug.SetGCPercent(later) })
}
