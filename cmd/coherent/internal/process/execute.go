// Package process runs a task as a process should: under its time limit and its signals, with a
// line of progress, and ending in a message and an exit status.
package process

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"time"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/output"
	"github.com/coherent-go/coherent/run"
)

// The exit statuses other than 0.
const (
	ExitStopped = 1 // a spent budget, an interrupt, or a failure
	ExitUsage   = 2 // bad usage or input
)

// FailureError marks an error that is no fault of the input, such as an answer that a check refused.
type FailureError struct{ Err error }

func (f FailureError) Error() string { return f.Err.Error() }
func (f FailureError) Unwrap() error { return f.Err }

// Streams are what a task reads and writes.
type Streams struct {
	Stdin  io.Reader
	Out    *bufio.Writer // its error is reported at the end
	Stderr io.Writer
}

// Program is a set of tasks.
type Program struct {
	Tasks flags.Table
	// Perform runs the task of a command line. An error gives [ExitUsage], unless it is a spent
	// budget, an interrupt, a failed write or a [FailureError].
	Perform func(ctx context.Context, line *flags.Line, streams Streams) error
}

// Execute runs the program and returns its exit status. Ending ctx interrupts it.
func (p Program) Execute(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	meter := newMeter(stderr, canRedraw(stderr))
	line, err := p.Tasks.Parse(args)
	if err == nil {
		err = p.supervise(ctx, line, stdin, stdout, meter)
	}
	meter.stop()
	if err == nil || output.IsClosedPipe(err, runtime.GOOS) { // the reader has all that it wants
		return 0
	}
	if reason := stopReason(line, err); reason != "" {
		reached := meter.describe()
		if errors.As(err, new(output.StalledError)) {
			reached = "waiting for a reader of " + line.Value("output")
		}
		fmt.Fprintf(stderr, "coherent: %s; there is no result\n  reached: %s\n", reason, reached)
		return ExitStopped
	}
	fmt.Fprintln(stderr, "coherent:", err)
	if errors.As(err, new(FailureError)) || errors.As(err, new(output.WriteError)) {
		return ExitStopped
	}
	return ExitUsage
}

// stopReason names the budget or the interrupt behind err, if there is one.
func stopReason(line *flags.Line, err error) string {
	var budget *run.BudgetError
	switch {
	case errors.As(err, &budget) && budget.Budget == run.Memory:
		return "the memory budget of " + line.Value("max-memory") + " is spent"
	case budget != nil:
		return budget.Error()
	case errors.Is(err, context.DeadlineExceeded):
		return fmt.Sprintf("the time budget of %v is spent", line.Timeout)
	case errors.Is(err, context.Canceled):
		return "interrupted"
	}
	return ""
}

// patience is how long a task has to notice that it must stop. Reading cannot.
const patience = 250 * time.Millisecond

// bufferSize makes the writes of a large result few.
const bufferSize = 256 << 10

// supervise runs the task under its time limit, and delivers its output.
func (p Program) supervise(interrupt context.Context, line *flags.Line, stdin io.Reader, stdout io.Writer, meter *meter) error {
	ctx := interrupt
	if line.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, line.Timeout)
		defer cancel()
	}
	out, err := output.Open(ctx, line.Value("output"), line.Has("output"), stdout)
	if err != nil {
		return err
	}
	defer out.Discard()
	if out.OnTerminal {
		out.Before = meter.stop
	}
	line.Options = append(line.Options, run.OnProgress(meter.record))

	done := make(chan error, 1)
	go func() {
		buffer := bufio.NewWriterSize(out, bufferSize)
		err := p.Perform(ctx, line, Streams{mutingReader{stdin, meter}, buffer, meter})
		if err == nil {
			err = buffer.Flush()
		}
		done <- err
	}()
	for stop := ctx; ; stop = interrupt {
		select {
		case err = <-done:
		case <-stop.Done():
			select {
			case err = <-done:
			case <-time.After(patience):
				if interrupt.Err() == nil && out.Started() {
					continue // the time limit never cuts a result short
				}
				err = stop.Err()
			}
		}
		if err != nil {
			return err
		}
		return out.Commit()
	}
}
