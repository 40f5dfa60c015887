package main

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// Each folder testdata/formatN has problems in version N of the format, with the
// results that were printed for them. These files are never rewritten: users hold
// their like. A result may come to be spelled otherwise, but keeps its meaning.
func TestStoredFiles(t *testing.T) {
	problems, err := filepath.Glob("testdata/format*/*.problem")
	require.NoError(t, err)
	require.NotEmpty(t, problems)
	for _, problem := range problems {
		t.Run(problem, func(t *testing.T) {
			stem := strings.TrimSuffix(problem, "problem")
			for _, task := range []string{"gb", "syz"} {
				today := tempFile(t, succeed(t, "", task, problem))
				requireSpans(t, today, stem+task)
				requireSpans(t, stem+task, today)
			}
			for _, task := range []string{"gb", "syz", "res"} {
				var stored, today map[string]any
				require.NoError(t, json.Unmarshal([]byte(contentOf(t, stem+task+".json")), &stored))
				require.NoError(t, json.Unmarshal([]byte(succeed(t, "", task, "--json", problem)), &today))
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
	a, err := new(call).readFile(first)
	require.NoError(t, err)
	b, err := new(call).readFile(second)
	require.NoError(t, err)
	assert.Equal(t, fmt.Sprint(a.Ring.Value, a.Order, a.Position), fmt.Sprint(b.Ring.Value, b.Order, b.Position))
	require.NotEmpty(t, b.Generators)
	for _, g := range b.Generators {
		assert.Contains(t, succeed(t, "", "member", "--json", first, "--", g.Value), `"member": true`, g.Value)
	}
}

// shape returns the type of a JSON value, such as [][]string.
func shape(value any) string {
	if list, ok := value.([]any); ok && len(list) > 0 {
		return "[]" + shape(list[0])
	}
	return fmt.Sprintf("%T", value)
}
