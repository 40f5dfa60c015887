package coherent_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// documentedLayers returns the row of each package in the table of the import graph.
func documentedLayers(t *testing.T) map[string]int {
	page, err := os.ReadFile("docs/architecture.md")
	require.NoError(t, err)
	_, section, _ := strings.Cut(string(page), "## The import graph")
	section, _, _ = strings.Cut(section, "\n## ")
	layers := map[string]int{}
	for layer, line := range strings.Split(section, "\n") {
		if cells := strings.Split(line, "|"); len(cells) > 2 {
			for _, name := range regexp.MustCompile("`(.+?)`").FindAllStringSubmatch(cells[2], -1) {
				require.NotContains(t, layers, name[1], "listed twice")
				layers[name[1]] = layer
			}
		}
	}
	return layers
}

// importGraph returns the packages of this module that each imports, on any
// platform. Tests, nested modules and the root are left out.
func importGraph(t *testing.T) map[string][]string {
	graph := map[string][]string{}
	require.NoError(t, fs.WalkDir(os.DirFS("."), ".", func(name string, entry fs.DirEntry, err error) error {
		dir := path.Dir(name)
		switch {
		case err != nil || name == ".":
			return err
		case entry.IsDir():
			if _, err := os.Stat(name + "/go.mod"); err == nil || entry.Name() == "testdata" || entry.Name()[0] == '.' {
				return fs.SkipDir
			}
		case dir != "." && strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go"):
			file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
			if err != nil {
				return err
			}
			imports := graph[dir]
			for _, spec := range file.Imports {
				to, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "github.com/coherent-go/coherent/")
				if ours && !slices.Contains(imports, to) {
					imports = append(imports, to)
				}
			}
			graph[dir] = imports
		}
		return nil
	}))
	return graph
}

func TestImportsFollowTheLayers(t *testing.T) {
	layers, graph := documentedLayers(t), importGraph(t)
	require.Equal(t, slices.Sorted(maps.Keys(graph)), slices.Sorted(maps.Keys(layers)), "the table of docs/architecture.md must list every package")
	inside := func(name string) bool { return strings.HasPrefix(name, "internal/") }
	forTests := regexp.MustCompile(`testkit|enginetest`).MatchString
	for from, imports := range graph {
		for _, to := range imports {
			assert.Less(t, layers[to], layers[from], "%s imports %s, which is not above it in docs/architecture.md", from, to)
			assert.False(t, strings.HasPrefix(from, "cmd/") && inside(to), "the command imports %s", to)
			assert.False(t, inside(from) && !forTests(from) && !inside(to) && to != "order" && to != "run", "%s imports %s", from, to)
			assert.False(t, forTests(to) && !forTests(from), "%s is not a test, and imports %s", from, to)
		}
	}
	for trusted := []string{"verify"}; len(trusted) > 0; trusted = append(trusted[1:], graph[trusted[0]]...) {
		require.NotEqual(t, "internal/engine", trusted[0], "verify depends on the engine")
	}
}

// A library is a guest on its host's processors, and a goroutine that polls uses up their quota.
func TestNoGoroutineSpins(t *testing.T) {
	for dir := range importGraph(t) {
		for _, name := range value(filepath.Glob(dir + "/*.go")) {
			if !strings.HasSuffix(name, "_test.go") {
				assert.False(t, regexp.MustCompile(`runtime\.Gosched|\.TryLock`).Match(value(os.ReadFile(name))), name)
			}
		}
	}
}
