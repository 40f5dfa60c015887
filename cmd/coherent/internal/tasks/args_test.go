package tasks

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
)

const smallProblem = "ring: GF(7)\nvars: x, y\nx^2 - y\nx*y - 1"

// fromRoot splits a command line as a shell would, with paths that are relative to
// the root of the repository.
func fromRoot(line string) (args []string) {
	for _, word := range regexp.MustCompile(`"[^"]*"|'[^']*'|\S+`).FindAllString(line, -1) {
		if word = strings.Trim(word, `"'`); strings.HasPrefix(word, "examples/") {
			word = root + word
		}
		args = append(args, word)
	}
	return args
}

// runLine runs a pipeline of coherent commands.
func runLine(t *testing.T, line string) (output string) {
	t.Helper()
	for _, command := range strings.Split(line, " | ") {
		output = succeed(t, output, fromRoot(command)[1:]...)
	}
	return output
}

func TestFlagsStandAnywhere(t *testing.T) {
	want := succeed(t, smallProblem, "gb", "--json", "-")
	for _, line := range []string{
		"--json gb -", "gb - -json", "--format json gb -", "gb --format=JSON -o - -- -",
		"--probabilistic gb --seed 5 --threads 2 --timeout 1h --max-memory 1G --max-degree 9 --max-basis 9 --json -",
	} {
		assert.Equal(t, want, succeed(t, smallProblem, strings.Fields(line)...), line)
	}
}

func TestBadUsage(t *testing.T) {
	for line, cause := range map[string]string{
		"":                          "a task is needed",
		"memebr -":                  "member may be meant",
		"help nothing":              `there is no task "nothing"`,
		"gb":                        "gb needs FILE",
		"member - x + y":            "needs quotes",
		"gb --jsno -":               "--json may be meant",
		"gb --length 2 -":           "gb has no flag --length",
		"gb --json=yes -":           "takes no value",
		"gb - --threads":            "needs a value",
		"gb --threads 0 -":          "whole number from 1",
		"res --length -1 -":         "whole number from 0",
		"res --length 99999999 -":   "over the limit",
		"gb --timeout soon -":       "such as 90s",
		"gb --max-memory 500 -":     "with its unit",
		"gb --seed 2 -":             "without --probabilistic",
		"gb --format maple -":       "the formats are",
		"gb --json --format sage -": "disagree",
		"gb --output= -":            "needs the name",
		"gb no-such-file":           "cannot read no-such-file",
		"gb .":                      "cannot read .",
		"completion csh":            "the shells are",
	} {
		r := invoke(t, smallProblem, strings.Fields(line)...)
		assert.Equal(t, process.ExitUsage, r.status, line)
		assert.Empty(t, r.stdout, line)
		assert.Contains(t, r.stderr, cause, line)
	}
}

func TestEveryTaskHasHelpAndAWorkingExample(t *testing.T) {
	overview := succeed(t, "", "--help")
	for _, u := range usages() {
		assert.Contains(t, overview, u.Summary)
		help := succeed(t, "", u.Name, "-h")
		assert.Contains(t, help, u.Example)
		for _, o := range u.Options {
			assert.Contains(t, help, o.Help)
		}
		assert.NotEmpty(t, runLine(t, u.Example), u.Example)
	}
	assert.Regexp(t, `^coherent \S+, file format 1, go`, succeed(t, "", "--version"))
}

func TestAFlagTakesAValueInAllTasksOrNone(t *testing.T) {
	takesValue := map[string]bool{}
	for _, u := range append(usages(), flags.Usage{Options: flags.Common}) {
		for _, o := range u.Options {
			if earlier, ok := takesValue[o.Name]; ok {
				assert.Equal(t, earlier, o.Value != "", o.Name)
			}
			takesValue[o.Name] = o.Value != ""
		}
	}
}

func TestCompletion(t *testing.T) {
	assert.Contains(t, succeed(t, "", "completion", "fish"), "-n '__fish_seen_subcommand_from res' -l length -x")
	bash, err := exec.LookPath("bash")
	if err != nil {
		t.Skip("there is no bash")
	}
	script := succeed(t, "", "completion", "bash")
	for line, want := range map[string]string{
		"mem": "member", "--json res --len": "--length", "gb --len": "", "gb --format s": "singular sage",
		"gb ex": "", "help sy": "syz", "completion f": "fish",
	} {
		shell := exec.Command(bash, "-c", script+"COMP_WORDS=(coherent "+line+`); COMP_CWORD=$((${#COMP_WORDS[@]}-1)); _coherent; echo "${COMPREPLY[*]}"`)
		shell.Stderr = os.Stderr
		got, err := shell.Output()
		require.NoError(t, err)
		assert.Equal(t, want+"\n", string(got), line)
	}
}
