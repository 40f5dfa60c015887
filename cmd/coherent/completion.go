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

// flagsWithValues returns the names of the flags, of any task, that take a value.
func flagsWithValues() []string {
	all := slices.Clone(commonOptions)
	for _, u := range usages() {
		all = append(all, u.options...)
	}
	names := optionNames(slices.DeleteFunc(all, func(o option) bool { return o.value == "" }))
	slices.Sort(names)
	return slices.Compact(names)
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
				value = " -r -F"
			case o.value != "":
				value = " -x"
			}
			if o.name == "output" {
				value += " -s o"
			}
			c.printf("complete -c coherent%s -l %s%s -d %s\n", condition, o.name, value, quote(o.help))
		}
	}
	after := func(task string) string { return " -n " + quote("__fish_seen_subcommand_from "+task) }
	// The test that comes with fish would take the value of a flag for the task.
	c.printf(`function __coherent_wants_task
  set -l words
  set -l is_value
  for word in (commandline -poc)[2..]
    if set -q is_value[1]
      set is_value
    else if string match -qr -- %s $word
      set is_value yes
    else if not string match -q -- '-*' $word
      set -a words $word
    end
  end
  contains -- "$words" '' help
end
`, quote("^--?(o|"+strings.Join(flagsWithValues(), "|")+")$"))
	flags("", commonOptions)
	for _, u := range usages() {
		c.printf("complete -c coherent -f -n __coherent_wants_task -a %s -d %s\n", u.name, quote(u.summary))
		flags(after(u.name), u.options)
	}
	c.printf("complete -c coherent -f%s -a %s\n", after("completion"), quote(strings.Join(shells, " ")))
}
