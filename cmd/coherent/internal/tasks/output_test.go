package tasks

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
)

func contentOf(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func TestOutputFile(t *testing.T) {
	path := tempFile(t, "old")
	assert.Equal(t, process.ExitUsage, invoke(t, "ring: ZZ", "gb", "-o", path, "-").status)
	assert.Equal(t, process.ExitStopped, invoke(t, smallProblem, "gb", "--max-degree", "1", "-o", path, "-").status)
	assert.Equal(t, "old", contentOf(t, path))

	assert.Empty(t, succeed(t, smallProblem, "gb", "-o", path, "-"))
	want := succeed(t, smallProblem, "gb", "-")
	assert.Equal(t, want, contentOf(t, path))
	succeed(t, "", "gb", "-o", path, path)
	assert.Equal(t, want, contentOf(t, path))

	left, err := os.ReadDir(filepath.Dir(path))
	require.NoError(t, err)
	assert.Len(t, left, 1)
	for _, bad := range []string{filepath.Dir(path), filepath.Join(path+"-missing", "out")} {
		assert.Contains(t, invoke(t, smallProblem, "gb", "-o", bad, "-").stderr, "cannot write "+bad)
	}
}

func TestOutputKeepsLinksAndModes(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("links need a privilege")
	}
	path := tempFile(t, "old")
	require.NoError(t, os.Symlink(path, path+".link"))
	succeed(t, smallProblem, "gb", "-o", path+".link", "-")
	assert.Contains(t, contentOf(t, path), "ring: GF(7)")
	info, err := os.Stat(path)
	require.NoError(t, err)
	assert.Equal(t, os.FileMode(0o600), info.Mode())
}

// writerFunc makes a function an io.Writer.
type writerFunc func([]byte) (int, error)

func (w writerFunc) Write(p []byte) (int, error) { return w(p) }

func TestClosedPipeAndFullDisk(t *testing.T) {
	attempt := func(cause error) (int, string) {
		var stderr strings.Builder
		stdout := writerFunc(func([]byte) (int, error) { return 0, &os.PathError{Op: "write", Path: "stdout", Err: cause} })
		status := Program().Execute(context.Background(), []string{"gb", "-"}, strings.NewReader(smallProblem), stdout, &stderr)
		return status, stderr.String()
	}
	status, message := attempt(syscall.EPIPE)
	assert.Zero(t, status)
	assert.Empty(t, message)
	status, message = attempt(syscall.ENOSPC)
	assert.Equal(t, process.ExitStopped, status)
	assert.Equal(t, "coherent: cannot write the result: "+syscall.ENOSPC.Error()+"\n", message)
}

func TestSpentBudgets(t *testing.T) {
	for flag, reason := range map[string]string{
		"--max-degree=1": "the degree budget of 1 is spent; there is no result\n  reached: ",
		"--max-basis=1":  "the basis size budget of 1 is spent",
		"--timeout=1ns":  "the time budget of 1ns is spent",
	} {
		for _, task := range []string{"gb", "syz", "res"} {
			r := invoke(t, smallProblem, task, flag, "-")
			assert.Equal(t, process.ExitStopped, r.status, task, flag)
			assert.Empty(t, r.stdout)
			assert.Contains(t, r.stderr, reason)
		}
	}
}

func TestInterruptWhileWaitingForInput(t *testing.T) {
	ctx, interrupt := context.WithCancel(context.Background())
	interrupt()
	stdin, keyboard := io.Pipe()
	var stderr strings.Builder
	path := tempFile(t, "old")
	assert.Equal(t, process.ExitStopped, Program().Execute(ctx, []string{"gb", "-o", path, "-"}, stdin, io.Discard, &stderr))
	assert.Contains(t, stderr.String(), "interrupted; there is no result")
	assert.Equal(t, "old", contentOf(t, path))
	require.NoError(t, keyboard.Close())
}
