package process

import (
	"os"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheConsoleObeysEscapes(t *testing.T) {
	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	require.NoError(t, err)
	assert.False(t, canRedraw(null))
	require.NoError(t, null.Close())

	console, err := os.OpenFile("CONOUT$", os.O_RDWR, 0)
	if err != nil {
		t.Skip("there is no console")
	}
	require.True(t, enableEscapes(console))
	var mode uint32
	require.NoError(t, syscall.GetConsoleMode(syscall.Handle(console.Fd()), &mode))
	assert.EqualValues(t, virtualTerminal, mode&virtualTerminal)
	require.NoError(t, console.Close())
}
