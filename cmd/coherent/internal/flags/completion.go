package flags

import (
	"fmt"
	"io"
	"slices"
	"strings"
)

var shells = []string{"bash", "zsh", "fish"}

// Completion writes the completion script for a shell.
func (t Table) Completion(w io.Writer, shell string) error {
	switch shell {
	case "zsh":
		fmt.Fprint(w, "autoload -U +X compinit bashcompinit\n(( $+functions[compdef] )) || compinit\nbashcompinit\n")
		t.completeBash(w)
	case "bash":
		t.completeBash(w)
	case "fish":
		t.completeFish(w)
	default:
		return fmt.Errorf("there is no completion for %q; the shells are %s", shell, strings.Join(shells, ", "))
	}
	return nil
}

func dashed(options []Option) string { return "--" + strings.Join(optionNames(options), " --") }

// completeBash writes a function that leaves file names to the shell.
func (t Table) completeBash(w io.Writer) {
	fmt.Fprintf(w, `_coherent() {
  local cur=${COMP_WORDS[COMP_CWORD]} prev=${COMP_WORDS[COMP_CWORD-1]} task= words= word
  for word in "${COMP_WORDS[@]:1:$((COMP_CWORD-1))}"; do
    case $word in %s) task=$word; break ;; esac
  done
  case $prev:$task:$cur in
    --format:*) words=%q ;;
    --output:* | -o:*) ;;
    completion:completion:*) words=%q ;;
`, strings.Join(t.names(), "|"), strings.Join(formats, " "), strings.Join(shells, " "))
	for _, u := range t {
		if len(u.Options) > 0 {
			fmt.Fprintf(w, "    *:%s:-*) words=%q ;;\n", u.Name, dashed(slices.Concat(u.Options, Common)))
		}
	}
	fmt.Fprintf(w, `    *:-*) words=%q ;;
    *::* | help:help:*) words=%q ;;
  esac
  COMPREPLY=($(compgen -W "$words" -- "$cur"))
}
complete -o default -F _coherent coherent
`, dashed(Common), strings.Join(t.names(), " "))
}

// flagsWithValues returns the names of the flags, of any task, that take a value.
func (t Table) flagsWithValues() []string {
	names := optionNames(slices.DeleteFunc(t.options(), func(o Option) bool { return o.Value == "" }))
	slices.Sort(names)
	return slices.Compact(names)
}

func (t Table) completeFish(w io.Writer) {
	quote := func(s string) string { return "'" + strings.NewReplacer(`\`, `\\`, "'", `\'`).Replace(s) + "'" }
	flags := func(condition string, options []Option) {
		for _, o := range options {
			value := ""
			switch {
			case o.Name == "format":
				value = " -x -a " + quote(strings.Join(formats, " "))
			case o.Value == "FILE":
				value = " -r -F"
			case o.Value != "":
				value = " -x"
			}
			if o.Name == "output" {
				value += " -s o"
			}
			fmt.Fprintf(w, "complete -c coherent%s -l %s%s -d %s\n", condition, o.Name, value, quote(o.Help))
		}
	}
	after := func(task string) string { return " -n " + quote("__fish_seen_subcommand_from "+task) }
	// The test that comes with fish would take the value of a flag for the task.
	fmt.Fprintf(w, `function __coherent_wants_task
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
`, quote("^--?(o|"+strings.Join(t.flagsWithValues(), "|")+")$"))
	flags("", Common)
	for _, u := range t {
		fmt.Fprintf(w, "complete -c coherent -f -n __coherent_wants_task -a %s -d %s\n", u.Name, quote(u.Summary))
		flags(after(u.Name), u.Options)
	}
	fmt.Fprintf(w, "complete -c coherent -f%s -a %s\n", after("completion"), quote(strings.Join(shells, " ")))
}
