// Package wire frames the binary files of the library, and reads them as untrusted input.
//
// A file is a line that names its kind, its version and its body in unsigned varints (as encoding/binary has them),
// and the SHA-256 of all that.
package wire

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
)

// Start returns the beginning of a file.
func Start(kind string, version int) []byte {
	return binary.AppendUvarint([]byte(kind+"\n"), uint64(version))
}

// AppendBytes appends the length of a text, and the text.
func AppendBytes(out, text []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(text))), text...)
}

// End returns the whole file.
func End(out []byte) []byte {
	sum := sha256.Sum256(out)
	return append(out, sum[:]...)
}

// Reader reads a body. After its first fault it returns zeros, so a caller need only check Err at the end.
type Reader struct {
	data []byte
	at   int
	err  error
}

// Open checks the frame of a file whose version may be up to the newest.
func Open(data []byte, kind string, newest int) (*Reader, error) {
	if !bytes.HasPrefix(data, []byte(kind+"\n")) {
		return nil, fmt.Errorf("it does not start with the line %q", kind)
	}
	r := &Reader{data: data, at: len(kind) + 1}
	version := r.Below(1<<30, "the version")
	if r.err == nil && (version == 0 || version > newest) {
		return nil, fmt.Errorf("it has version %d, and this release reads up to version %d", version, newest)
	}
	end := len(data) - sha256.Size
	if end < r.at || sha256.Sum256(data[:end]) != [sha256.Size]byte(data[end:]) {
		return nil, errors.New("it is cut short or damaged: its checksum is wrong")
	}
	r.data = data[:end]
	return r, r.err
}

// Err returns the first fault.
func (r *Reader) Err() error { return r.err }

// Close returns the first fault. Bytes that were not read are one.
func (r *Reader) Close() error {
	r.Require(r.at == len(r.data), "there are bytes after the end")
	return r.err
}

// Require records a fault unless a condition holds.
func (r *Reader) Require(holds bool, otherwise string) {
	if !holds && r.err == nil {
		r.err = fmt.Errorf("at byte %d: %s", r.at, otherwise)
	}
}

// Below reads a number that is less than a limit.
func (r *Reader) Below(limit int, what string) int {
	if r.err != nil {
		return 0
	}
	n, size := binary.Uvarint(r.data[r.at:])
	if size <= 0 || limit <= 0 || n >= uint64(limit) {
		r.Require(false, what+" is missing or out of range")
		return 0
	}
	r.at += size
	return int(n)
}

// Count reads the number of some items that follow. Each takes a byte or more, so the caller may allocate for them.
func (r *Reader) Count(what string) int { return r.Below(len(r.data)-r.at, what) }

// Bytes reads what AppendBytes wrote.
func (r *Reader) Bytes(what string) []byte {
	n := r.Count(what)
	r.Require(n <= len(r.data)-r.at, what+" is cut short")
	if r.err != nil {
		return nil
	}
	r.at += n
	return r.data[r.at-n : r.at]
}
