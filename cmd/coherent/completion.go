package main

import (
	"fmt"
	"slices"
	"strings"
)

var shells = []string{"bash", "zsh", "fish"}

func completionTask(c *call) error {
	switch c.args[0] {
	case "zsh":
		c.print("autoload -U +X compinit bashcompinit\n(( $+functions[compdef] )) || compinit\nbashcompinit\n")
		c.completeBash()
	case "bash":
		c.completeBash()
	case "fish":
		c.completeFish()
	default:
		return fmt.Errorf("there is no completion for %q; the shells are %s", c.args[0], strings.Join(shells, ", "))
	}
	return nil
}

func taskNames() (names []string) {
	for _, u := range usages() {
		names = append(names, u.name)
	}
	return names
}

func dashed(options []option) string { return "--" + strings.Join(optionNames(options), " --") }

// completeBash writes a function that leaves file names to the shell.
func (c *call) completeBash() {
	c.printf(`_coherent() {
  local cur=${COMP_WORDS[COMP_CWORD]} prev=${COMP_WORDS[COMP_CWORD-1]} task= words= word
  for word in "${COMP_WORDS[@]:1:$((COMP_CWORD-1))}"; do
    case $word in %s) task=$word; break ;; esac
  done
  case $prev:$task:$cur in
    --format:*) words=%q ;;
    --output:* | -o:*) ;;
    completion:completion:*) words=%q ;;
`, strings.Join(taskNames(), "|"), strings.Join(formats, " "), strings.Join(shells, " "))
	for _, u := range usages() {
		if len(u.options) > 0 {
			c.printf("    *:%s:-*) words=%q ;;\n", u.name, dashed(slices.Concat(u.options, commonOptions)))
		}
	}
	c.printf(`    *:-*) words=%q ;;
    *::* | help:help:*) words=%q ;;
  esac
  COMPREPLY=($(compgen -W "$words" -- "$cur"))
}
complete -o default -F _coherent coherent
`, dashed(commonOptions), strings.Join(taskNames(), " "))
}

func (c *call) completeFish() {
	quote := func(s string) string { return "'" + strings.NewReplacer(`\`, `\\`, "'", `\'`).Replace(s) + "'" }
	flags := func(condition string, options []option) {
		for _, o := range options {
			value := ""
			switch {
			case o.name == "format":
				value = " -x -a " + quote(strings.Join(formats, " "))
			case o.value == "FILE":
				value = " -r"
			case o.value != "":
				value = " -x"
			}
			c.printf("complete -c coherent%s -l %s%s -d %s\n", condition, o.name, value, quote(o.help))
		}
	}
	after := func(task string) string { return " -n " + quote("__fish_seen_subcommand_from "+task) }
	flags("", commonOptions)
	for _, u := range usages() {
		c.printf("complete -c coherent -f -n '__fish_use_subcommand; or __fish_seen_subcommand_from help' -a %s -d %s\n", u.name, quote(u.summary))
		flags(after(u.name), u.options)
	}
	c.printf("complete -c coherent -f%s -a %s\n", after("completion"), quote(strings.Join(shells, " ")))
}
