package main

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

// output is where the result goes.
type output struct {
	sink
	name       string // for messages
	onTerminal bool
	before     func() // runs before the first write
	started    atomic.Bool
}

// openOutput opens path, if one is given, before any time is spent on the result.
func openOutput(ctx context.Context, path string, given bool, stdout io.Writer) (*output, error) {
	if !given || path == "-" {
		return &output{sink: borrowed{stdout}, name: "the result", onTerminal: isTerminal(stdout)}, nil
	}
	if path == "" {
		return nil, errors.New("--output needs the name of a file")
	}
	o := &output{name: path}
	var err error
	if o.sink, err = openSink(ctx, path); err != nil {
		return nil, o.explain(err)
	}
	if s, ok := o.sink.(stream); ok {
		o.onTerminal = isTerminal(s.File)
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

// stalled says that the run was stopped while it waited to open its output.
type stalled struct{ error }

func (s stalled) Unwrap() error { return s.error }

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
		return nil, stalled{ctx.Err()}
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

func (o *output) explain(err error) error {
	return fmt.Errorf("cannot write %s: %w", o.name, withoutPath(err))
}

func (o *output) Write(p []byte) (int, error) {
	if !o.started.Swap(true) && o.before != nil {
		o.before()
	}
	n, err := o.sink.Write(p)
	if err != nil {
		return n, failure{o.explain(err)}
	}
	return n, nil
}

func (o *output) commit() error {
	if err := o.sink.commit(); err != nil {
		return failure{o.explain(err)}
	}
	return nil
}
