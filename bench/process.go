package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// cost is the time on the clock, and the peak memory or 0.
type cost struct{ seconds, megabytes float64 }

// measure runs a program on so many threads, and returns what it prints. That goes to a file, so that no reader
// competes with it.
func (b *bench) measure(ctx context.Context, limit time.Duration, threads int, args ...string) (c cost, printed []byte, err error) {
	limited, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	peak, output := filepath.Join(b.folder, "peak"), filepath.Join(b.folder, "output")
	if path, ok := b.peers[gnuTime]; ok { // a child of this process would start with the peak of its parent
		args = append([]string{path, "-f", "%M", "-o", peak}, args...)
	}
	file, err := os.Create(output)
	if err != nil {
		return c, nil, err
	}
	cmd, complaints := exec.CommandContext(limited, args[0], args[1:]...), new(strings.Builder)
	cmd.Env, cmd.Stdout, cmd.Stderr = append(os.Environ(), fmt.Sprint("GOMAXPROCS=", threads)), file, complaints
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	start := time.Now()
	err = cmd.Run()
	c.seconds = time.Since(start).Seconds()
	switch err = errors.Join(err, file.Close()); {
	case ctx.Err() != nil:
		return c, nil, ctx.Err()
	case limited.Err() != nil:
		return c, nil, errStopped
	case err != nil:
		return c, nil, fmt.Errorf("%w: %.200s", err, complaints)
	}
	if text, err := os.ReadFile(peak); err == nil {
		kilobytes, _ := strconv.ParseFloat(strings.TrimSpace(string(text)), 64) // or it is not known
		c.megabytes = kilobytes / 1024
	}
	printed, err = os.ReadFile(output)
	return c, printed, err
}
