package tasks

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCompletionInFish(t *testing.T) {
	fish, err := exec.LookPath("fish")
	if err != nil {
		t.Skip("there is no fish")
	}
	script, folder, home := succeed(t, "", "completion", "fish"), t.TempDir(), t.TempDir()
	require.NoError(t, os.WriteFile(folder+"/memo.txt", nil, 0o600))
	for line, want := range map[string]string{
		"mem": "member", "--json mem": "member", "--timeout 5 mem": "member", "--format=json mem": "member",
		"-threads 2 --length 3 mem": "member", "-o gb mem": "member", "--format json help mem": "member",
		"gb mem": "memo.txt", "--threads 2 gb mem": "memo.txt", "-o mem": "memo.txt", "--output mem": "memo.txt",
		"--format s": "sage singular", "--timeout 5 res --len": "--length", "gb --len": "", "completion f": "fish",
	} {
		command := exec.Command(fish, "--no-config", "-c", script+"complete -C 'coherent "+line+"'")
		command.Dir, command.Env = folder, append(os.Environ(), "HOME="+home)
		printed, err := command.CombinedOutput()
		require.NoError(t, err, string(printed))
		offers := regexp.MustCompile(`\t.*`).ReplaceAllString(string(printed), "")
		assert.ElementsMatch(t, strings.Fields(want), strings.Fields(offers), line)
	}
}
