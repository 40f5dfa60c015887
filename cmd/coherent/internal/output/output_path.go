package output

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
)

// maxLinks is more than any system follows. It ends a loop of links that was made
// after the system had looked.
const maxLinks = 255

// followLinks returns the name that a chain of symbolic links ends in, which need
// not exist. It stops at the name of a descriptor, which only looks like a link.
//
// No path is cleaned: after a link to a folder, ".." is not what it seems.
func followLinks(path string) (string, error) {
	for range maxLinks {
		if info, err := os.Lstat(path); err != nil || info.Mode()&fs.ModeSymlink == 0 || isDescriptor(path) {
			return path, nil
		}
		target, err := os.Readlink(path)
		if err != nil {
			return "", err
		}
		if filepath.IsAbs(target) || target != "" && os.IsPathSeparator(target[0]) {
			path = target
		} else {
			folder, _ := filepath.Split(path)
			path = folder + target
		}
	}
	return "", errors.New("too many levels of symbolic links")
}

// realFolder returns the absolute name, without links, of the folder that holds path,
// or "" if there is none.
func realFolder(path string) string {
	folder, _ := filepath.Split(path)
	if !filepath.IsAbs(folder) {
		here, _ := os.Getwd()
		folder = here + string(filepath.Separator) + folder
	}
	folder, _ = filepath.EvalSymlinks(folder)
	return folder
}

// isDescriptor reports whether path is an entry in the list of a process's open files.
func isDescriptor(path string) bool {
	return regexp.MustCompile(`^(/dev|/proc/\d+(/task/\d+)?)/fd$`).MatchString(realFolder(path))
}
