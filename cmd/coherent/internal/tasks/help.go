package tasks

import (
	"runtime"
	"runtime/debug"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/problem"
)

func helpTasks() []task {
	return []task{
		{plain: completionTask, Usage: flags.Usage{
			Name: "completion", Operands: "SHELL", Summary: "the completion script for bash, zsh or fish",
			Details: "In ~/.bashrc:    eval \"$(coherent completion bash)\"\nIn ~/.zshrc:     eval \"$(coherent completion zsh)\"\nIn config.fish:  coherent completion fish | source",
			Example: "coherent completion bash",
		}},
		{plain: versionTask, Usage: flags.Usage{Name: "version", Summary: "the version of the program", Example: "coherent --version"}},
		{plain: helpTask, Usage: flags.Usage{Name: "help", Operands: "[TASK]", Summary: "the flags of a task, and an example", Example: "coherent help res"}},
	}
}

func completionTask(c *call) error { return usages().Completion(c.out, c.Operands[0]) }

func helpTask(c *call) error { return usages().Help(c.out, c.Operands) }

func versionTask(c *call) error {
	version := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		version = info.Main.Version
	}
	c.out.Printf("coherent %s, file format %s, %s %s/%s\n", version, problem.Version, runtime.Version(), runtime.GOOS, runtime.GOARCH)
	return nil
}
