package process

import (
	"io"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/run"
)

func TestProgressLine(t *testing.T) {
	p := run.Progress{Phase: "basis", Degree: 7, Pairs: 1, Rows: 30, Columns: 40, Basis: 12}
	assert.Equal(t, "basis: degree 7, 1 pair left, matrix 30 x 40, 12 elements, 2.5s", progressLine(p, 2500*time.Millisecond))

	var screen strings.Builder
	m := newMeter(&screen, true)
	m.record(p)
	m.draw()
	_, err := io.WriteString(m, "a note\n")
	require.NoError(t, err)
	m.draw()
	m.stop()
	m.draw()
	assert.Regexp(t, `degree 7.*\r\x1b\[Ka note\n.*degree 7.*\r\x1b\[K$`, screen.String())
}
