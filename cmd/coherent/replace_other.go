//go:build !unix

package main

import (
	"io/fs"
	"os"
)

// copyOwner has nothing to do where package os knows no owners.
func copyOwner(*os.File, fs.FileInfo) bool { return true }
