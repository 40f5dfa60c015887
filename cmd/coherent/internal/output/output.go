// Package output delivers a result: to standard output, to a device or a pipe, or to a file that is
// replaced whole or not at all.
package output

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync/atomic"
)

// sink takes the bytes of a result. Its discard may run beside a Write.
type sink interface {
	io.Writer
	// commit says that the result is whole.
	commit() error
	// discard releases the sink, whether or not it was committed.
	discard()
}

// borrowed is a writer that stays open after the run.
type borrowed struct{ io.Writer }

func (borrowed) commit() error { return nil }
func (borrowed) discard()      {}

// stream is a device, a pipe or an open descriptor, none of which can be replaced.
type stream struct{ *os.File }

func (s stream) commit() error { return s.Close() }
func (s stream) discard()      { _ = s.Close() }

// Output is where the result goes.
type Output struct {
	OnTerminal bool
	Before     func() // if set, runs before the first write

	sink    sink
	name    string // for messages
	started atomic.Bool
}

// WriteError says that a result could not be written.
type WriteError struct{ error }

// Unwrap returns the cause.
func (e WriteError) Unwrap() error { return e.error }

// Open opens path, if one is given, before any time is spent on the result.
func Open(ctx context.Context, path string, given bool, stdout io.Writer) (*Output, error) {
	if !given || path == "-" {
		return &Output{sink: borrowed{stdout}, name: "the result", OnTerminal: IsTerminal(stdout)}, nil
	}
	if path == "" {
		return nil, errors.New("--output needs the name of a file")
	}
	o := &Output{name: path}
	var err error
	if o.sink, err = openSink(ctx, path); err != nil {
		return nil, o.explain(err)
	}
	if s, ok := o.sink.(stream); ok {
		o.OnTerminal = IsTerminal(s.File)
	}
	return o, nil
}

// openSink chooses how to write to path, by what it leads to.
func openSink(ctx context.Context, path string) (sink, error) {
	// The system follows the links first, so that its refusal to follow one is obeyed.
	info, err := os.Stat(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	target, err := followLinks(path)
	switch {
	case err != nil:
		return nil, err
	case isDescriptor(target):
		if file, err := inheritedFile(target); file != nil || err != nil {
			return stream{file}, err
		}
		return openStream(ctx, path, os.O_APPEND)
	case info != nil && !info.Mode().IsRegular():
		return openStream(ctx, path, 0) // which refuses a folder
	}
	return newReplacement(target)
}

// StalledError says that the run was stopped while it waited to open its output.
type StalledError struct{ error }

func (s StalledError) Unwrap() error { return s.error }

// openStream opens path for writing, unless ctx ends first: a named pipe does not
// open until it has a reader.
func openStream(ctx context.Context, path string, flags int) (sink, error) {
	var s stream
	opened := make(chan error)
	go func() {
		var err error
		s.File, err = os.OpenFile(path, os.O_WRONLY|flags, 0)
		select {
		case opened <- err:
		case <-ctx.Done():
			s.discard()
		}
	}()
	select {
	case err := <-opened:
		return s, err
	case <-ctx.Done():
		return nil, StalledError{ctx.Err()}
	}
}

// withoutPath returns the cause of an error of package os, whose path may be one
// that the user never gave. An error that has been put in words is left alone.
func withoutPath(err error) error {
	switch err.(type) { //nolint:errorlint // only the outermost error is meant
	case *fs.PathError, *os.LinkError:
		return errors.Unwrap(err)
	}
	return err
}

func (o *Output) explain(err error) error {
	return fmt.Errorf("cannot write %s: %w", o.name, withoutPath(err))
}

func (o *Output) Write(p []byte) (int, error) {
	if !o.started.Swap(true) && o.Before != nil {
		o.Before()
	}
	n, err := o.sink.Write(p)
	if err != nil {
		return n, WriteError{o.explain(err)}
	}
	return n, nil
}

// Commit says that the result is whole.
func (o *Output) Commit() error {
	if err := o.sink.commit(); err != nil {
		return WriteError{o.explain(err)}
	}
	return nil
}

// Discard releases the output, whether or not it was committed. It may run beside a Write.
func (o *Output) Discard() { o.sink.discard() }

// Started reports whether any of the result has been written.
func (o *Output) Started() bool { return o.started.Load() }

// IsTerminal reports whether w is a terminal.
func IsTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	if !ok || os.Getenv("TERM") == "dumb" {
		return false
	}
	info, err := f.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}
