package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"time"

	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// The exit statuses other than 0.
const (
	exitStopped = 1 // a spent budget, an interrupt, or a failure
	exitUsage   = 2 // bad usage or input
)

// failure marks an error that is no fault of the input: a result that could not be
// written, or that a check refused.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

// call is one run of the program.
type call struct {
	ctx     context.Context
	task    string
	args    []string // the operands; the first is usually the file
	flags   map[string]string
	format  string       // one of formats
	options []run.Option // for every long call of the library
	timeout time.Duration

	stdin     io.Reader
	readStdin bool
	out       *bufio.Writer // its error is reported at the end
	stderr    io.Writer
}

// execute runs the program and returns its exit status. Ending ctx interrupts it.
func execute(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	meter := newMeter(stderr, canRedraw(stderr))
	c := &call{ctx: ctx, flags: map[string]string{}, stdin: mutingReader{stdin, meter}, stderr: meter}
	err := c.parse(args)
	if err == nil {
		err = c.configure()
	}
	if err == nil {
		err = c.supervise(stdout, meter)
	}
	meter.stop()
	if err == nil || isClosedPipe(err, runtime.GOOS) { // the reader has all that it wants
		return 0
	}
	if reason := c.stopReason(err); reason != "" {
		reached := meter.describe()
		if errors.As(err, new(stalled)) {
			reached = "waiting for a reader of " + c.value("output")
		}
		fmt.Fprintf(stderr, "coherent: %s; there is no result\n  reached: %s\n", reason, reached)
		return exitStopped
	}
	fmt.Fprintln(stderr, "coherent:", err)
	if errors.As(err, new(failure)) {
		return exitStopped
	}
	return exitUsage
}

// stopReason names the budget or the interrupt behind err, if there is one.
func (c *call) stopReason(err error) string {
	var budget *run.BudgetError
	switch {
	case errors.As(err, &budget) && budget.Budget == run.Memory:
		return "the memory budget of " + c.value("max-memory") + " is spent"
	case budget != nil:
		return budget.Error()
	case errors.Is(err, context.DeadlineExceeded):
		return fmt.Sprintf("the time budget of %v is spent", c.timeout)
	case errors.Is(err, context.Canceled):
		return "interrupted"
	}
	return ""
}

// patience is how long a task has to notice that it must stop. Reading cannot.
const patience = 250 * time.Millisecond

// supervise runs the task under its time limit, and delivers its output.
func (c *call) supervise(stdout io.Writer, meter *meter) error {
	interrupt := c.ctx
	if c.timeout > 0 {
		var cancel context.CancelFunc
		c.ctx, cancel = context.WithTimeout(c.ctx, c.timeout)
		defer cancel()
	}
	out, err := openOutput(c.ctx, c.value("output"), c.has("output"), stdout)
	if err != nil {
		return err
	}
	defer out.discard()
	if out.onTerminal {
		out.before = meter.stop
	}
	c.out = bufio.NewWriterSize(out, 256<<10)
	c.options = append(c.options, run.OnProgress(meter.record))

	done := make(chan error, 1)
	go func() { done <- c.perform() }()
	for stop := c.ctx; ; stop = interrupt {
		select {
		case err = <-done:
		case <-stop.Done():
			select {
			case err = <-done:
			case <-time.After(patience):
				if interrupt.Err() == nil && out.started.Load() {
					continue // the time limit never cuts a result short
				}
				err = stop.Err()
			}
		}
		if err != nil {
			return err
		}
		return out.commit()
	}
}

// perform runs the task and flushes what it wrote.
func (c *call) perform() (err error) {
	if t, _ := findTask[ring.Int](c.task); t.plain != nil {
		err = t.plain(c)
	} else {
		err = c.solve()
	}
	if err != nil {
		return err
	}
	return c.out.Flush()
}
