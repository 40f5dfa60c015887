package output

import (
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

// inheritedFile returns a copy of the descriptor that path names, or nil if it is
// another process's. Linux would open the file anew, with an offset of its own, so
// that the next command to write to the descriptor would overwrite the result.
func inheritedFile(path string) (*os.File, error) {
	self, _ := filepath.EvalSymlinks("/proc/self")
	fd, err := strconv.Atoi(filepath.Base(path))
	if err != nil || !strings.HasPrefix(realFolder(path), self+"/") {
		return nil, nil
	}
	control := func(command uintptr) (uintptr, syscall.Errno) {
		result, _, errno := syscall.Syscall(syscall.SYS_FCNTL, uintptr(fd), command, 0)
		return result, errno
	}
	// One that closes on exec was not inherited: it belongs to the Go runtime.
	if flags, errno := control(syscall.F_GETFD); errno != 0 || flags&syscall.FD_CLOEXEC != 0 {
		return nil, errors.New("the descriptor is not open")
	}
	if flags, _ := control(syscall.F_GETFL); flags&syscall.O_ACCMODE == syscall.O_RDONLY {
		return nil, errors.New("the descriptor is open only for reading")
	}
	duplicate, errno := control(syscall.F_DUPFD_CLOEXEC)
	if errno != 0 {
		return nil, errno
	}
	return os.NewFile(duplicate, path), nil
}
