//go:build !unix

package output

import (
	"io/fs"
	"os"
)

// copyOwner has nothing to do where package os knows no owners.
func copyOwner(*os.File, fs.FileInfo) bool { return true }
