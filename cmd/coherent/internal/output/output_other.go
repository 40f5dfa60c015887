//go:build !linux

package output

import "os"

// inheritedFile returns nil: here, opening /dev/fd/N is what copies the descriptor.
func inheritedFile(string) (*os.File, error) { return nil, nil }
