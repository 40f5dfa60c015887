// Command bench races the library against Singular, Macaulay2 and msolve, as far as these are on PATH. It writes its
// systems from their formulas, checks that the answers agree, and prints the tables of docs/performance.md.
//
//	go -C bench run . -chart ../docs/ratios.svg   # all, in about twenty minutes
//	go -C bench run . -only 'QQ/katsura|small/QQ/Basis'
//
// It runs on Unix, and shows memory if GNU time is on PATH. The exit status is 1 if any answers differ.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"time"
)

// The programs that may be on PATH.
const (
	singular  = "Singular"
	macaulay2 = "M2"
	msolve    = "msolve"
	gnuTime   = "time"
)

var (
	errStopped = errors.New("stopped at its time limit")
	errDiffer  = errors.New("the answers differ")
)

// bench is one run.
type bench struct {
	only     *regexp.Regexp
	seed     int
	problems int           // of each small operation
	limit    time.Duration // of a process
	chart    string

	peers         map[string]string // their paths
	folder, owned string            // for temporary files, and the command in it
	log           io.Writer
	differences   []error
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	if stop(); err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, out, log io.Writer) error {
	b, err := newBench(args, log)
	if err != nil {
		return err
	}
	if b.folder, err = os.MkdirTemp("", "bench"); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.folder) }() // what is left is temporary
	races, err := b.raceGroups(ctx)
	if err != nil {
		return err
	}
	small, err := b.raceSmall(ctx)
	if err != nil {
		return err
	}
	if len(races)+len(small) == 0 {
		return fmt.Errorf("-only %q matches no label; they are like QQ/cyclic7 and small/QQ/Basis", b.only)
	}
	if _, err := io.WriteString(out, tables(races)+smallTable(small)); err != nil {
		return err
	}
	if b.chart != "" {
		if err := os.WriteFile(b.chart, []byte(chart(races)), 0o600); err != nil {
			return err
		}
	}
	return errors.Join(b.differences...)
}

func newBench(args []string, log io.Writer) (b *bench, err error) {
	b = &bench{log: log, peers: map[string]string{}}
	flags := flag.NewFlagSet("bench", flag.ContinueOnError)
	flags.SetOutput(log)
	only := flags.String("only", "", "run only the labels that match this regular expression")
	flags.IntVar(&b.seed, "seed", 1, "draw the random problems from this number")
	flags.IntVar(&b.problems, "problems", 25, "the problems for each small operation")
	flags.DurationVar(&b.limit, "limit", 2*time.Minute, "stop a process after this time")
	flags.StringVar(&b.chart, "chart", "", "draw the ratios into this SVG file")
	flags.StringVar(&b.owned, "command", "", "time this build of the command, and not the one of this checkout")
	if err := flags.Parse(args); err != nil {
		return nil, err
	}
	if flags.NArg() > 0 || b.problems < 1 {
		return nil, errors.New("it takes only flags, and at least one problem; see -help")
	}
	if b.only, err = regexp.Compile(*only); err != nil {
		return nil, fmt.Errorf("-only: %w", err)
	}
	for _, name := range []string{singular, macaulay2, msolve, gnuTime} {
		path, err := exec.LookPath(name)
		if err != nil || name == gnuTime && exec.Command(path, "-f", "%M", "true").Run() != nil {
			fmt.Fprintln(log, "going on without", name)
			continue
		}
		b.peers[name] = path
	}
	return b, nil
}

// command returns the path of the command, which it builds when it is first needed.
func (b *bench) command(ctx context.Context) (string, error) {
	if b.owned == "" {
		path := filepath.Join(b.folder, "coherent")
		if text, err := exec.CommandContext(ctx, "go", "build", "-o", path, "github.com/coherent-go/coherent/cmd/coherent").CombinedOutput(); err != nil {
			return "", fmt.Errorf("building the command: %w: %s", err, text)
		}
		b.owned = path
	}
	return b.owned, nil
}
