package output

import (
	"errors"
	"syscall"
)

// What Windows says of a pipe whose reader has gone.
const (
	errBrokenPipe       = syscall.Errno(109)
	errNoData           = syscall.Errno(232)
	errPipeNotConnected = syscall.Errno(233)
)

// IsClosedPipe reports whether err, on the system goos, says that the reader of a
// pipe has closed it.
func IsClosedPipe(err error, goos string) bool {
	var errno syscall.Errno
	if !errors.As(err, &errno) {
		return false
	}
	return errno == syscall.EPIPE ||
		goos == "windows" && (errno == errBrokenPipe || errno == errNoData || errno == errPipeNotConnected)
}
