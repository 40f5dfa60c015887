// Package flags reads the command line against a table of tasks, and writes the help and the
// completion scripts from the same table.
package flags

import (
	"fmt"
	"slices"
)

// Usage is what the command line knows of a task.
type Usage struct {
	Name     string
	Operands string // such as "FILE TARGET"; the last may end in "..." for one or more
	Summary  string // one line, in lower case
	Details  string // optional: more for its help
	Example  string // a command line
	Options  []Option
}

// Option is a flag. One name takes a value in all tasks, or in none.
type Option struct {
	Name  string // without dashes
	Value string // such as "N", or "" for a switch
	Help  string
}

// Table has the usage of every task, in the order of the help. Two are named "help" and "version".
type Table []Usage

// Common has the flags of every task.
var Common = []Option{
	{"json", "", "print the result as JSON"},
	{"format", "NAME", "print it as text, json, singular, macaulay2, sage or latex; for member also lean"},
	{"output", "FILE", "write it to FILE, whole or not at all; -o for short"},
	{"timeout", "TIME", "stop after a time such as 90s or 5m"},
	{"max-degree", "D", "stop before a monomial of a degree above D"},
	{"max-basis", "N", "stop when the basis has more than N elements"},
	{"max-memory", "SIZE", "stop when the heap passes a size such as 500M or 4G"},
	{"threads", "N", "compute on N threads (default: one for each CPU that may be used)"},
	{"probabilistic", "", "over a prime field, be faster, with a small chance of error"},
	{"seed", "N", "draw the random numbers of --probabilistic from N (default 1)"},
	{"strict", "", "make each note on the input an error"},
	{"help", "", "show the help; -h for short"},
	{"version", "", "show the version"},
}

var formats = []string{"text", "json", "singular", "macaulay2", "sage", "latex", "lean"}

func optionNames(options []Option) (names []string) {
	for _, o := range options {
		names = append(names, o.Name)
	}
	return names
}

func (t Table) names() (names []string) {
	for _, u := range t {
		names = append(names, u.Name)
	}
	return names
}

func (t Table) find(name string) (Usage, error) {
	for _, u := range t {
		if u.Name == name {
			return u, nil
		}
	}
	return Usage{}, fmt.Errorf("there is no task %q%s", name, didYouMean(name, "", t.names()))
}

// options returns the common flags, then those of each task.
func (t Table) options() []Option {
	all := slices.Clone(Common)
	for _, u := range t {
		all = append(all, u.Options...)
	}
	return all
}
