package main

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/run"
)

func contentOf(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func TestOutputFile(t *testing.T) {
	path := tempFile(t, "old")
	assert.Equal(t, exitUsage, invoke(t, "ring: ZZ", "gb", "-o", path, "-").status)
	assert.Equal(t, exitStopped, invoke(t, smallProblem, "gb", "--max-degree", "1", "-o", path, "-").status)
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
		status := execute(context.Background(), []string{"gb", "-"}, strings.NewReader(smallProblem), stdout, &stderr)
		return status, stderr.String()
	}
	status, message := attempt(syscall.EPIPE)
	assert.Zero(t, status)
	assert.Empty(t, message)
	status, message = attempt(syscall.ENOSPC)
	assert.Equal(t, exitStopped, status)
	assert.Equal(t, "coherent: cannot write the result: "+syscall.ENOSPC.Error()+"\n", message)
}

func TestClosedPipeOnWindows(t *testing.T) {
	for errno, closed := range map[syscall.Errno]bool{109: true, 232: true, 233: true, 112: false} {
		err := failure{&os.PathError{Op: "write", Path: "stdout", Err: errno}}
		assert.Equal(t, closed, isClosedPipe(err, "windows"), errno)
		assert.False(t, isClosedPipe(err, "linux"), errno)
	}
}

func TestSpentBudgets(t *testing.T) {
	for flag, reason := range map[string]string{
		"--max-degree=1": "the degree budget of 1 is spent; there is no result\n  reached: ",
		"--max-basis=1":  "the basis size budget of 1 is spent",
		"--timeout=1ns":  "the time budget of 1ns is spent",
	} {
		for _, task := range []string{"gb", "syz", "res"} {
			r := invoke(t, smallProblem, task, flag, "-")
			assert.Equal(t, exitStopped, r.status, task, flag)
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
	assert.Equal(t, exitStopped, execute(ctx, []string{"gb", "-o", path, "-"}, stdin, io.Discard, &stderr))
	assert.Contains(t, stderr.String(), "interrupted; there is no result")
	assert.Equal(t, "old", contentOf(t, path))
	require.NoError(t, keyboard.Close())
}

func TestProgressLine(t *testing.T) {
	p := run.Progress{Phase: "basis", Degree: 7, Pairs: 1, Rows: 30, Columns: 40, Basis: 12}
	assert.Equal(t, "basis: degree 7, 1 pair left, matrix 30 x 40, 12 elements, 2.5s", progressLine(p, 2500*time.Millisecond))

	var screen strings.Builder
	m := newMeter(&screen, true)
	m.record(p)
	m.draw()
	_, err := io.WriteString(m, "a note\n")
	require.NoError(t, err)
	m.draw()
	m.stop()
	m.draw()
	assert.Regexp(t, `degree 7.*\r\x1b\[Ka note\n.*degree 7.*\r\x1b\[K$`, screen.String())

	file, err := os.Open(tempFile(t, ""))
	require.NoError(t, err)
	assert.False(t, isTerminal(file))
	require.NoError(t, file.Close())
}
