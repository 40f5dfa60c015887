//go:build go1.25

package process

import (
	"os/exec"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheRuntimeFollowsTheCPUQuota(t *testing.T) {
	tool, err := exec.LookPath("go")
	if err != nil {
		t.Skip("there is no go command")
	}
	settings, err := exec.Command(tool, "list", "-f", "{{.DefaultGODEBUG}}", "../..").Output()
	require.NoError(t, err)
	assert.NotContains(t, string(settings), "containermaxprocs=0")
	assert.NotContains(t, string(settings), "updatemaxprocs=0")
}
