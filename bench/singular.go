package main

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"
)

var singularFlags = []string{"-q", "-t", "--no-warn", "--no-rc", "--ticks-per-sec=1000000"}

// preamble is what a session of Singular reads first.
const preamble = `LIB "elim.lib";
proc numeratorOf(def h) { poly f; for (int i = 1; i <= size(h); i++) { f = f + h[i] * var(1)^(i - 1); } return(f); }
int start; int spent; int done; int batch; int k; intvec defaults = option(get);
`

// script returns what makes Singular print the microseconds for some repetitions of op, their number,
// and the answer. The time of the loop with a trivial body is taken off.
func (op operation) script(coefficients string, p problem) string {
	kind, row := "ideal", "%s"
	if p.rank > 1 {
		kind, row = "module", "[%s]"
	}
	rows := func(entries []string) string {
		var out []string
		for v := range slices.Chunk(entries, p.rank) {
			out = append(out, fmt.Sprintf(row, strings.Join(v, ",")))
		}
		return cmp.Or(strings.Join(out, ","), "0")
	}
	return strings.ReplaceAll(fmt.Sprintf(`ring R = %s,%s; short = 0; option(set, defaults);
SUB M = %s; SUB N = %s; ideal J = %s; %s
start = rtimer; done = 0; spent = 0;
for (batch = 1; spent < %d; batch = done) { for (k = batch; k; k--) { %s } done = done + batch; spent = rtimer - start; }
start = rtimer; for (k = done; k; k--) { batch = 0; } spent = spent - (rtimer - start);
def answer = %s; matrix A = matrix(answer);
if (typeof(answer) == "module") { A = matrix(answer, %d, ncols(answer)); }
print(string(spent) + " " + string(done) + " " + string(transpose(A))); kill answer; kill r; kill R;
`, coefficients, cmp.Or(op.variables, "(x,y,z),(dp,c)"), rows(p.M), rows(p.N), cmp.Or(strings.Join(p.J, ","), "0"), op.setup,
		window.Microseconds(), op.timed, cmp.Or(op.answer, "r"), p.rank), "SUB", kind)
}

// session is a running Singular. It is started again after a failure.
type session struct {
	path string
	cmd  *exec.Cmd
	in   io.Writer
	out  *bufio.Reader
}

type reply struct {
	seconds float64
	entries []string
}

func (s *session) start() error {
	cmd := exec.Command(s.path, singularFlags...)
	in, err := cmd.StdinPipe()
	if err != nil {
		return err
	}
	out, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	s.cmd, s.in, s.out = cmd, in, bufio.NewReader(out)
	_, err = s.exchange(preamble)
	return err
}

func (s *session) stop() {
	if s.cmd != nil {
		_ = s.cmd.Process.Kill() // it may have ended by itself
		_ = s.cmd.Wait()
		s.cmd = nil
	}
}

// exchange sends a script, and returns the lines that it prints, without comments.
func (s *session) exchange(script string) (lines []string, err error) {
	const end = "end of the reply"
	if _, err := fmt.Fprintf(s.in, "%sprint(%q);\n", script, end); err != nil {
		return nil, err
	}
	for {
		line, err := s.out.ReadString('\n')
		if line = strings.TrimSpace(line); err != nil || line == end {
			return lines, err
		}
		if line != "" && !strings.HasPrefix(line, "//") {
			lines = append(lines, line)
		}
	}
}

// ask runs the script of an operation. With errStopped, the reply has the time that was waited.
func (s *session) ask(ctx context.Context, script string) (r reply, err error) {
	defer func() {
		if err != nil {
			s.stop()
		}
	}()
	if s.cmd == nil {
		if err := s.start(); err != nil {
			return r, err
		}
	}
	start, process := time.Now(), s.cmd.Process
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	keep := context.AfterFunc(ctx, func() { _ = process.Kill() })
	lines, err := s.exchange(script)
	if !keep() {
		return reply{seconds: time.Since(start).Seconds()}, errStopped
	}
	if err != nil {
		return r, fmt.Errorf("no reply from Singular: %w", err)
	}
	return parseReply(lines)
}

func parseReply(lines []string) (reply, error) {
	if fields := strings.Fields(strings.Join(lines, " ")); len(fields) == 3 {
		microseconds, err := strconv.ParseFloat(fields[0], 64)
		repetitions, _ := strconv.ParseFloat(fields[1], 64)
		if err == nil && repetitions > 0 {
			return reply{max(microseconds, 1) / 1e6 / repetitions, strings.Split(fields[2], ",")}, nil
		}
	}
	return reply{}, fmt.Errorf("the reply of Singular is %.300q", strings.Join(lines, "\n"))
}
