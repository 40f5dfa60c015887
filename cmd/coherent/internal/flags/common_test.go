package flags

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestUnits(t *testing.T) {
	for text, want := range map[string]int64{"2k": 2 << 10, "500MB": 500 << 20, "1.5 GiB": 3 << 29} {
		got, err := parseSize(text)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
	for text, want := range map[string]time.Duration{"90": 90 * time.Second, "0.5": time.Second / 2, "2m": 2 * time.Minute} {
		got, err := parseTime(text)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
}
