package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"sync/atomic"
)

// output is where the result goes. A regular file is written under another name
// and renamed at the end, so that it is never seen in part.
type output struct {
	w        io.Writer
	isStdout bool
	file     *os.File // nil for standard output
	path     string   // what the file is renamed to, or ""
	name     string   // for messages
	before   func()   // runs before the first write
	started  atomic.Bool
}

// openOutput opens path, if one is given, before any time is spent on the result.
func openOutput(path string, given bool, stdout io.Writer) (*output, error) {
	if !given || path == "-" {
		return &output{w: stdout, isStdout: true, name: "the result"}, nil
	}
	if path == "" {
		return nil, errors.New("--output needs the name of a file")
	}
	o := &output{name: path}
	old, err := os.Stat(path)
	if err == nil {
		// This refuses a directory, and a file that is protected from writing.
		if o.file, err = os.OpenFile(path, os.O_WRONLY, 0); err != nil {
			return nil, o.explain(err)
		}
		if o.w = o.file; !old.Mode().IsRegular() { // a device or a pipe cannot be replaced
			return o, nil
		}
		o.discard()
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return nil, o.explain(err)
		}
	}
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".coherent-%016x", rand.Uint64()))
	if o.file, err = os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err != nil {
		return nil, o.explain(err)
	}
	if old != nil {
		_ = o.file.Chmod(old.Mode().Perm()) // not every file system has modes
	}
	o.w, o.path = o.file, path
	return o, nil
}

func (o *output) explain(err error) error {
	var path *fs.PathError
	if errors.As(err, &path) {
		err = path.Err
	}
	return fmt.Errorf("cannot write %s: %w", o.name, err)
}

func (o *output) Write(p []byte) (int, error) {
	if !o.started.Swap(true) && o.before != nil {
		o.before()
	}
	n, err := o.w.Write(p)
	if err != nil {
		return n, failure{o.explain(err)}
	}
	return n, nil
}

// commit puts the file in its place.
func (o *output) commit() error {
	if o.path == "" {
		return nil
	}
	err := o.file.Sync()
	if err == nil {
		err = o.file.Close()
	}
	if err == nil {
		err = os.Rename(o.file.Name(), o.path)
	}
	if err != nil {
		return failure{o.explain(err)}
	}
	return nil
}

// discard closes the file, and removes it unless it was committed.
func (o *output) discard() {
	if o.file != nil {
		_ = o.file.Close()
	}
	if o.path != "" {
		_ = os.Remove(o.file.Name())
	}
}
