package tasks

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
)

var update = flag.Bool("update", false, "rewrite the outputs and the picture that the docs show")

const root = "../../../../"

// blocks matches the code blocks of a language.
func blocks(language string) *regexp.Regexp {
	return regexp.MustCompile("(?ms)^```" + language + "\n(.*?)^```$")
}

// holdTrue checks that a file of the docs has the given content.
func holdTrue(t *testing.T, path, want string) {
	t.Helper()
	if *update {
		require.NoError(t, os.WriteFile(root+path, []byte(want), 0o644))
	}
	assert.Equal(t, want, contentOf(t, root+path), "%s is out of date: run go test ./cmd/coherent/internal/tasks -run Docs -update", path)
}

func TestDocsShowTrueOutput(t *testing.T) {
	for _, path := range []string{"README.md", "docs/command.md", "docs/factoring.md", "docs/rings.md"} {
		page := contentOf(t, root+path)
		require.Regexp(t, blocks("console"), page)
		holdTrue(t, path, blocks("console").ReplaceAllStringFunc(page, func(block string) string {
			shown := "```console\n"
			for _, line := range strings.Split(block, "\n") {
				if command, ok := strings.CutPrefix(line, "$ "); ok {
					shown += line + "\n" + runLine(t, strings.TrimPrefix(command, "go run ./cmd/"))
				}
			}
			return shown + "```"
		}))
	}
	holdTrue(t, "docs/staircase.svg", runLine(t, "coherent staircase examples/staircase.txt"))
}

func TestDocsSnippetRuns(t *testing.T) {
	tool, err := exec.LookPath("go")
	if err != nil {
		t.Skip("there is no go command")
	}
	snippet := blocks("go").FindStringSubmatch(contentOf(t, root+"README.md"))[1]
	path := filepath.Join(t.TempDir(), "main.go")
	require.NoError(t, os.WriteFile(path, []byte(snippet), 0o600))
	printed, err := exec.Command(tool, "run", path).CombinedOutput()
	require.NoError(t, err, string(printed))
	shown := regexp.MustCompile(`fmt\.Println.* // (.*\n)`).FindStringSubmatch(snippet)
	require.NotNil(t, shown)
	assert.Equal(t, shown[1], string(printed))
}

func TestDocsCoverEveryTaskAndFlag(t *testing.T) {
	page := contentOf(t, root+"docs/command.md")
	for _, u := range usages() {
		assert.Contains(t, page, "| `"+strings.TrimSpace(u.Name+" "+u.Operands)+"` |")
		for _, o := range append(u.Options, flags.Common...) {
			assert.Regexp(t, "`--"+o.Name+"[` ]", page)
		}
	}
}

func TestDocsSpellingsAreRead(t *testing.T) {
	page := contentOf(t, root+"docs/format.md")
	problems := blocks("problem").FindAllStringSubmatch(page, -1)
	require.NotEmpty(t, problems)
	for _, problem := range problems {
		succeed(t, problem[1], "gb", "-")
	}
	for heading, header := range map[string]string{"### Rings": "vars: x\nring: ", "### Orders": "ring: ZZ\nvars: x, y\norder: "} {
		_, section, _ := strings.Cut(page, heading)
		section, _, _ = strings.Cut(section, "\n#")
		table := regexp.MustCompile("(?m)^\\| `(.*?)` \\| (`.*`) \\|$").FindAllStringSubmatch(section, -1)
		require.NotEmpty(t, table)
		for _, row := range table {
			for _, other := range strings.Split(strings.Trim(row[2], "`"), "`, `") {
				assert.Equal(t, succeed(t, header+row[1], "gb", "-"), succeed(t, header+other, "gb", "-"), other)
			}
		}
	}
}

func TestExamplesAreRead(t *testing.T) {
	paths, err := filepath.Glob(root + "examples/*.txt")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		assert.Contains(t, succeed(t, "", "gb", path), "\nring: ")
	}
}
