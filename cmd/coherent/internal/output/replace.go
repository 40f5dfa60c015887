package output

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"sync"
)

// replacement is the sink for a regular file. The result is written under another
// name and renamed at the end, so that it is never seen in part. That temporary file
// is made at the first write, so a run that is killed while it computes leaves nothing.
type replacement struct {
	path string // not a link

	mu        sync.Mutex
	temporary *os.File
	foreign   bool // the temporary file could not be given the owner of the old one
	finished  bool // no file is to be made or removed any more
}

// newReplacement checks that path can be written and replaced, and changes nothing.
func newReplacement(path string) (sink, error) {
	if old, err := os.OpenFile(path, os.O_WRONLY, 0); err == nil {
		_ = old.Close()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	trial := &replacement{path: path}
	defer trial.discard()
	return &replacement{path: path}, trial.create()
}

// create makes the temporary file, if there is none yet, like the file that it replaces.
func (r *replacement) create() error {
	if r.finished {
		return fs.ErrClosed
	}
	if r.temporary != nil {
		return nil
	}
	mode := fs.FileMode(0o666)
	old, _ := os.Stat(r.path)
	if old != nil {
		mode = 0o600 // until it has the old file's group
	}
	folder, _ := filepath.Split(r.path)
	file, err := os.OpenFile(fmt.Sprintf("%s.coherent-%016x", folder, rand.Uint64()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return fmt.Errorf("no file can be made in the folder %s: %w", cmp.Or(realFolder(r.path), folder, "."), withoutPath(err))
	}
	r.temporary, r.foreign = file, old != nil && !copyOwner(file, old)
	if old != nil && !r.foreign {
		_ = file.Chmod(old.Mode().Perm()) // not every file system has modes
	}
	return nil
}

func (r *replacement) Write(p []byte) (int, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if err := r.create(); err != nil {
		return 0, err
	}
	return r.temporary.Write(p)
}

// commit renames the temporary file. Where that would change the owner, or cannot be
// done, as for a file that is mounted into a container, it copies it instead.
func (r *replacement) commit() error {
	r.mu.Lock()
	defer r.mu.Unlock()
	if err := r.create(); err != nil {
		return err
	}
	if err := cmp.Or(r.temporary.Sync(), r.temporary.Close()); err != nil {
		return err
	}
	r.finished = true
	name := r.temporary.Name()
	if !r.foreign && os.Rename(name, r.path) == nil {
		return nil
	}
	if err := overwrite(r.path, name); err != nil {
		return fmt.Errorf("%w; the result is in %s", withoutPath(err), name)
	}
	_ = os.Remove(name)
	return nil
}

func (r *replacement) discard() {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.temporary != nil && !r.finished {
		_ = r.temporary.Close()
		_ = os.Remove(r.temporary.Name())
	}
	r.finished = true
}

// overwrite gives the existing file path the content of the file from.
func overwrite(path, from string) error {
	in, err := os.Open(from)
	if err != nil {
		return err
	}
	defer func() { _ = in.Close() }()
	out, err := os.OpenFile(path, os.O_WRONLY|os.O_TRUNC, 0)
	if err != nil {
		return err
	}
	_, err = io.Copy(out, in)
	return cmp.Or(err, out.Sync(), out.Close())
}
