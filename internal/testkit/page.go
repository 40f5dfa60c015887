package testkit

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// ShowsExamples checks that the Go blocks of a page are the bodies of the examples in a file, in order.
func ShowsExamples(t *testing.T, page, file string) {
	t.Helper()
	blocks := func(path, pattern string) (found []string) {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(strings.ReplaceAll(string(text), "\t", ""), -1) {
			found = append(found, match[1])
		}
		return found
	}
	shown := blocks(page, "(?s)```go\n(.*?)```")
	require.NotEmpty(t, shown)
	require.Equal(t, blocks(file, `(?s)\nfunc Example\w+\(\) \{\n(.*?// Output:.*?\n)\}`), shown)
}
