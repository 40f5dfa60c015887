package output

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestClosedPipeOnWindows(t *testing.T) {
	for errno, closed := range map[syscall.Errno]bool{109: true, 232: true, 233: true, 112: false} {
		err := WriteError{&os.PathError{Op: "write", Path: "stdout", Err: errno}}
		assert.Equal(t, closed, IsClosedPipe(err, "windows"), errno)
		assert.False(t, IsClosedPipe(err, "linux"), errno)
	}
}

func TestAFileIsNoTerminal(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "file"))
	require.NoError(t, err)
	assert.False(t, IsTerminal(file))
	require.NoError(t, file.Close())
}
