package tasks

import (
	"context"
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/problem"
)

// Each folder testdata/formatN has problems in version N of the format, with the
// results that were printed for them. These files are never rewritten: users hold
// their like. A result may come to be spelled otherwise, but keeps its meaning.
func TestStoredFiles(t *testing.T) {
	problems, err := filepath.Glob("../../testdata/format*/*.problem")
	require.NoError(t, err)
	require.NotEmpty(t, problems)
	for _, path := range problems {
		t.Run(path, func(t *testing.T) {
			stem := strings.TrimSuffix(path, "problem")
			for _, task := range []string{"gb", "syz"} {
				today := tempFile(t, succeed(t, "", task, path))
				requireSpans(t, today, stem+task)
				requireSpans(t, stem+task, today)
			}
			for _, task := range []string{"gb", "syz", "res"} {
				var stored, today map[string]any
				require.NoError(t, json.Unmarshal([]byte(contentOf(t, stem+task+".json")), &stored))
				require.NoError(t, json.Unmarshal([]byte(succeed(t, "", task, "--json", path)), &today))
				for key, value := range stored {
					assert.Equal(t, shape(value), shape(today[key]), key)
				}
			}
		})
	}
}

// requireSpans checks that the headers of two problem files agree, and that the
// generators of the second lie in the span of the first.
func requireSpans(t *testing.T, first, second string) {
	t.Helper()
	read := func(path string) *problem.Problem {
		p, err := problem.Read(context.Background(), path, strings.NewReader(contentOf(t, path)))
		require.NoError(t, err)
		return p
	}
	a, b := read(first), read(second)
	assert.Equal(t, a.Header(), b.Header())
	ringLine := regexp.MustCompile(`(?m)^ring: .*`)
	assert.Equal(t, ringLine.FindString(contentOf(t, first)), ringLine.FindString(contentOf(t, second)))
	gens, err := problem.Generators[element](b)
	require.NoError(t, err)
	require.NotZero(t, gens.Len())
	for _, g := range gens.Rows() {
		assert.Contains(t, succeed(t, "", "member", "--json", first, "--", g.String()), `"member": true`, g.String())
	}
}

// shape returns the type of a JSON value, such as [][]string.
func shape(value any) string {
	if list, ok := value.([]any); ok && len(list) > 0 {
		return "[]" + shape(list[0])
	}
	return fmt.Sprintf("%T", value)
}
