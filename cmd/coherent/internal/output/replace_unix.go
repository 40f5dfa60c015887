//go:build unix

package output

import (
	"io/fs"
	"os"
	"syscall"
)

// copyOwner gives file the owner and the group of old, and reports whether it has them.
func copyOwner(file *os.File, old fs.FileInfo) bool {
	owner := func(info fs.FileInfo) [2]int {
		s := info.Sys().(*syscall.Stat_t)
		return [2]int{int(s.Uid), int(s.Gid)}
	}
	want := owner(old)
	if info, err := file.Stat(); err == nil && owner(info) == want {
		return true // even on a file system that refuses every change of owner
	}
	return file.Chown(want[0], want[1]) == nil
}
