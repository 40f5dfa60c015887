package main

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
)

func helpTasks[E any]() []task[E] {
	return []task[E]{
		{plain: completionTask, usage: usage{
			name: "completion", operands: "SHELL", summary: "the completion script for bash, zsh or fish",
			details: "In ~/.bashrc:    eval \"$(coherent completion bash)\"\nIn ~/.zshrc:     eval \"$(coherent completion zsh)\"\nIn config.fish:  coherent completion fish | source",
			example: "coherent completion bash",
		}},
		{plain: versionTask, usage: usage{name: "version", summary: "the version of the program", example: "coherent --version"}},
		{plain: helpTask, usage: usage{name: "help", operands: "[TASK]", summary: "the flags of a task, and an example", example: "coherent help res"}},
	}
}

func (u usage) synopsis() string {
	return strings.TrimSpace(fmt.Sprintf("coherent %s [flags] %s", u.name, u.operands))
}

func overview() string {
	var b strings.Builder
	b.WriteString("Usage: coherent TASK [flags] FILE\n\nTasks:\n")
	for _, u := range usages() {
		fmt.Fprintf(&b, "  %-11s %s\n", u.name, u.summary)
	}
	return b.String()
}

func helpTask(c *call) error {
	if len(c.args) == 0 {
		c.print("Gröbner bases, syzygies and free resolutions over coherent rings.\n\n" + overview() + `
FILE is a problem file, or - for standard input:

  ring: ZZ/12
  vars: y, x
  order: lex

  y + 1
  x^3 + x^2 + 6
`)
		c.listOptions("Flags", commonOptions)
		c.print("\nThe exit status is 0 for an answer, 2 for bad usage or input, and 1 for a spent\nbudget, an interrupt, or a result that could not be verified or written.\n")
		return nil
	}
	u, err := findUsage(c.args[0])
	if err != nil {
		return err
	}
	c.printf("Usage: %s\n\n%s\n", u.synopsis(), wrap(u.name+": "+u.summary+"."))
	if u.details != "" {
		c.printf("%s\n", wrap(u.details))
	}
	c.printf("\nExample:\n  %s\n", u.example)
	c.listOptions("Flags", u.options)
	if strings.Contains(u.operands, "FILE") {
		c.listOptions("Flags of every task", commonOptions)
	}
	return nil
}

// wrap breaks the lines of text that are wider than a terminal.
func wrap(text string) string {
	const width = 79
	lines := strings.Split(text, "\n")
	for i, rest := range lines {
		lines[i] = ""
		for len(rest) > width && strings.Contains(rest[:width], " ") {
			at := strings.LastIndexByte(rest[:width], ' ')
			lines[i], rest = lines[i]+rest[:at]+"\n", rest[at+1:]
		}
		lines[i] += rest
	}
	return strings.Join(lines, "\n")
}

func (c *call) listOptions(title string, options []option) {
	if len(options) > 0 {
		c.printf("\n%s:\n", title)
	}
	for _, o := range options {
		c.printf("  --%-15s %s\n", o.name+" "+o.value, o.help)
	}
}

func versionTask(c *call) error {
	version := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		version = info.Main.Version
	}
	c.printf("coherent %s, file format %s, %s %s/%s\n", version, source.Version, runtime.Version(), runtime.GOOS, runtime.GOARCH)
	return nil
}
