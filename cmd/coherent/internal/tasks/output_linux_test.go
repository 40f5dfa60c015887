package tasks

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
)

// nobody is a user, and a group, without privileges.
const nobody = 65534

// With COHERENT_TEST_AS in its environment, the test binary is the program.
func init() {
	role := os.Getenv("COHERENT_TEST_AS")
	if role == "" {
		return
	}
	if role == "nobody" && os.Getuid() == 0 {
		if err := cmp.Or(syscall.Setgroups(nil), syscall.Setgid(nobody), syscall.Setuid(nobody)); err != nil {
			panic(err)
		}
	}
	os.Exit(Program().Main())
}

// shell returns a command that runs script in folder. There, "$0" is the program, and
// the function gb runs it on smallProblem.
func shell(t *testing.T, folder, script string) *exec.Cmd {
	t.Helper()
	program, err := os.Executable()
	require.NoError(t, err)
	command := exec.Command("sh", "-c", `gb() { echo "$PROBLEM" | "$0" gb - "$@"; }; `+script, program)
	command.Dir, command.Env = folder, append(os.Environ(), "COHERENT_TEST_AS=self", "PROBLEM="+smallProblem)
	return command
}

// runShell returns all that script prints.
func runShell(t *testing.T, folder, script string) string {
	t.Helper()
	printed, err := shell(t, folder, script).CombinedOutput()
	require.NoError(t, err, "%s\n%s", script, printed)
	return string(printed)
}

func filesIn(t *testing.T, folder string) (names []string) {
	t.Helper()
	entries, err := os.ReadDir(folder)
	require.NoError(t, err)
	for _, e := range entries {
		names = append(names, e.Name())
	}
	return names
}

// publicFolder returns a new folder in which any user can write.
func publicFolder(t *testing.T) string {
	t.Helper()
	folder, err := filepath.EvalSymlinks(t.TempDir())
	require.NoError(t, err)
	require.NoError(t, os.Chmod(filepath.Dir(folder), 0o755))
	require.NoError(t, os.Chmod(folder, 0o777))
	return folder
}

func TestOutputToADescriptor(t *testing.T) {
	want := "before\n" + succeed(t, smallProblem, "gb", "-") + "after\n"
	for _, script := range []string{
		"gb -o /dev/stdout >> log",
		"gb -o /dev/stderr 2>> log",
		"gb -o /dev/fd/7 7>> log",
		"gb -o /proc/self/fd/1 >> log",
		"gb -o /proc/thread-self/fd/1 >> log",
		"exec 7>> log; (exec 7>&-; gb -o /proc/$$/fd/7)",
		"ln -s /dev/stdout a; ln -s a b; gb -o b >> log",
		"ln -s /dev/fd all; gb -o all/1 >> log",
	} {
		assert.Equal(t, want, runShell(t, t.TempDir(), "echo before > log; "+script+"; echo after >> log; cat log"), script)
	}
	assert.Equal(t, want, runShell(t, t.TempDir(), "{ echo before; gb -o /dev/stdout; echo after; } > log; cat log"))
	assert.Equal(t, want, runShell(t, t.TempDir(), "echo before; gb -o /dev/stdout; echo after"))
}

func TestOutputToABadDescriptor(t *testing.T) {
	assert.Equal(t, "coherent: cannot write /dev/fd/7: the descriptor is open only for reading\n2\nold\n",
		runShell(t, t.TempDir(), "echo old > log; gb -o /dev/fd/7 7< log; echo $?; cat log"))
	for fd := 3; fd < 7; fd++ { // the runtime may have taken these
		assert.Equal(t, fmt.Sprintf("coherent: cannot write /dev/fd/%d: the descriptor is not open\n2\n", fd),
			runShell(t, t.TempDir(), fmt.Sprintf("gb -o /dev/fd/%d %[1]d>&-; echo $?", fd)))
	}
}

func TestOutputThroughADanglingLink(t *testing.T) {
	want := succeed(t, smallProblem, "gb", "-")
	assert.Equal(t, want, runShell(t, t.TempDir(), "ln -s new a; ln -s a b; gb -o b && test -L a && test -L b && cat new"))
	assert.Equal(t, want, runShell(t, t.TempDir(), "mkdir -p a/b; ln -s a/b c; ln -s ../new c/link; gb -o c/link && cat a/new"))
	assert.Contains(t, runShell(t, t.TempDir(), "ln -s a a; ! gb -o a && test -L a"), "cannot write a: too many levels")
	assert.Contains(t, runShell(t, t.TempDir(), "ln -s gone/new a; ! gb -o a && test -L a"), "in the folder gone/: no such")
}

// startReading starts a script that ends in a run of gb, and returns once that has
// opened its output and is reading its input, which the caller then supplies.
func startReading(t *testing.T, folder, script string) (*exec.Cmd, *os.File) {
	t.Helper()
	fifo := filepath.Join(t.TempDir(), "input")
	require.NoError(t, syscall.Mkfifo(fifo, 0o600))
	command := shell(t, folder, script+` exec "$0" gb -o out "$INPUT"`)
	command.Env = append(command.Env, "INPUT="+fifo)
	require.NoError(t, command.Start())
	input, err := os.OpenFile(fifo, os.O_WRONLY, 0)
	require.NoError(t, err)
	t.Cleanup(func() { _ = input.Close() })
	return command, input
}

func TestSignalsLeaveNoFile(t *testing.T) {
	for sent, status := range map[syscall.Signal]int{
		syscall.SIGHUP: process.ExitStopped, syscall.SIGINT: process.ExitStopped, syscall.SIGTERM: process.ExitStopped,
		syscall.SIGQUIT: process.ExitStopped, syscall.SIGXCPU: process.ExitStopped, syscall.SIGKILL: -1,
	} {
		t.Run(sent.String(), func(t *testing.T) {
			if signal.Ignored(sent) {
				t.Skip("the program would inherit that the signal is ignored")
			}
			t.Parallel()
			folder := t.TempDir()
			command, _ := startReading(t, folder, "echo old > out;")
			require.NoError(t, command.Process.Signal(sent))
			require.Error(t, command.Wait())
			assert.Equal(t, status, command.ProcessState.ExitCode())
			assert.Equal(t, []string{"out"}, filesIn(t, folder))
			assert.Equal(t, "old\n", contentOf(t, filepath.Join(folder, "out")))
		})
	}
}

func TestAnIgnoredHangupStaysIgnored(t *testing.T) {
	folder := t.TempDir()
	command, input := startReading(t, folder, "trap '' HUP;")
	require.NoError(t, command.Process.Signal(syscall.SIGHUP))
	_, err := input.WriteString(smallProblem)
	require.NoError(t, cmp.Or(err, input.Close()))
	require.NoError(t, command.Wait())
	assert.Equal(t, succeed(t, smallProblem, "gb", "-"), contentOf(t, filepath.Join(folder, "out")))
}

func TestOutputToANamedPipe(t *testing.T) {
	newPipe := func() string {
		path := filepath.Join(t.TempDir(), "pipe")
		require.NoError(t, syscall.Mkfifo(path, 0o600))
		return path
	}
	path := newPipe()
	assert.Equal(t, outcome{process.ExitStopped, "", "coherent: the time budget of 10ms is spent; there is no result\n  reached: waiting for a reader of " + path + "\n"},
		invoke(t, smallProblem, "gb", "--timeout=10ms", "-o", path, "-"))

	ctx, interrupt := context.WithCancel(context.Background())
	interrupt()
	var stderr strings.Builder
	assert.Equal(t, process.ExitStopped, Program().Execute(ctx, []string{"gb", "-o", newPipe(), "-"}, strings.NewReader(smallProblem), io.Discard, &stderr))
	assert.Contains(t, stderr.String(), "interrupted")

	assert.Equal(t, succeed(t, smallProblem, "gb", "-"), runShell(t, t.TempDir(), "mkfifo pipe; gb -o pipe & cat pipe; wait $!"))
}

func TestOutputKeepsTheOwner(t *testing.T) {
	if os.Getuid() != 0 {
		t.Skip("only root can make a file of another user")
	}
	for _, role := range []string{"self", "nobody"} {
		folder := publicFolder(t)
		assert.Equal(t, "1234 5678 646\n"+succeed(t, smallProblem, "gb", "-"), runShell(t, folder,
			"seq 1000 > out; chown 1234:5678 out; chmod 646 out; COHERENT_TEST_AS="+role+"; gb -o out && stat -c '%u %g %a' out && cat out"), role)
		assert.Equal(t, []string{"out"}, filesIn(t, folder))
	}
}

func TestOutputBlamesWhatIsProtected(t *testing.T) {
	folder := publicFolder(t)
	const start = "COHERENT_TEST_AS=nobody; echo old > out; "
	assert.Equal(t, "coherent: cannot write out: no file can be made in the folder "+folder+": permission denied\n2\nold\n",
		runShell(t, folder, start+"chmod 666 out; chmod 555 .; gb -o out; echo $?; chmod 777 .; cat out"))
	assert.Equal(t, "coherent: cannot write out: permission denied\n2\nold\n",
		runShell(t, folder, start+"chmod 444 out; gb -o out; echo $?; cat out"))
}
