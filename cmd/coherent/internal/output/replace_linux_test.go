package output

import (
	"cmp"
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAResultThatIsDiscardedInPart(t *testing.T) {
	folder := t.TempDir()
	out, err := Open(context.Background(), filepath.Join(folder, "out"), true, nil)
	require.NoError(t, err)
	_, err = io.WriteString(out, "a part")
	require.NoError(t, err)
	out.Discard()
	_, err = io.WriteString(out, "from a task that is still running")
	require.Error(t, err)
	left, err := os.ReadDir(folder)
	require.NoError(t, err)
	assert.Empty(t, left)
}

func TestAFailedCopyKeepsTheResult(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out")
	out, err := Open(context.Background(), path, true, nil)
	require.NoError(t, err)
	_, err = io.WriteString(out, "the result")
	require.NoError(t, cmp.Or(err, os.Mkdir(path, 0o700)))
	err = out.Commit()
	out.Discard()
	require.ErrorContains(t, err, "is a directory; the result is in ")
	_, kept, _ := strings.Cut(err.Error(), "the result is in ")
	content, err := os.ReadFile(kept)
	require.NoError(t, err)
	assert.Equal(t, "the result", string(content))
}
