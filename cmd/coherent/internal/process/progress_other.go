//go:build !windows

package process

import "os"

// enableEscapes reports that a terminal obeys escape sequences without being asked.
func enableEscapes(*os.File) bool { return true }
